#pragma once

// This header must come before Highway's. It turns off the instruction sets with vectors of unknown size, which cannot
// be members of structs, and the older x86 sets, which gain too little.
#define HWY_DISABLED_TARGETS                                                                                           \
    (HWY_SSSE3 | HWY_SSE4 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)

// Every arm64 has NEON, so there is nothing to choose at run time. If Highway prepares to choose, g++ cannot inline a
// vector's constructor into std::array's. The second name is how Highway 1.0 is told.
#ifdef __aarch64__
#define HWY_COMPILE_ONLY_STATIC
#define TOOLCHAIN_MISS_SYS_AUXV_H
#endif
