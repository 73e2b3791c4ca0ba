#pragma once

// Comes before Highway's headers. Vectors are members of structs here, which those of unknown size cannot be, and the
// older x86 sets gain too little.
#define HWY_DISABLED_TARGETS                                                                                           \
    (HWY_SSSE3 | HWY_SSE4 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
