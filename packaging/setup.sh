# shellcheck shell=bash
# Shared by ./start, ./check and the other scripts. All chatter goes to stderr, so that the program's own output stays clean.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

build_packages=(g++ cmake ninja-build qt6-base-dev qt6-qpa-plugins qt6-wayland libgl-dev libtomlplusplus-dev
    libhwy-dev libboost-dev qt6-svg-dev libqcustomplot-dev libfast-float-dev libcerf-dev libhdf5-dev
    libfftw3-dev libcfitsio-dev libzip-dev zlib1g-dev fonts-dejavu-core)

install_missing() {
    if ! command -v apt-get >/dev/null; then
        echo "This is not Debian; assuming that the equivalents of these are installed: $*" >&2
        return
    fi
    local package missing=() as_root=()
    for package in "$@"; do
        [[ $(dpkg-query -W -f '${Status}' "$package" 2>/dev/null) == *"ok installed"* ]] || missing+=("$package")
    done
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}" >&2
    if ((EUID != 0)); then
        command -v sudo >/dev/null || { echo "That needs root or sudo." >&2; return 1; }
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

# Prints the widest vectors of this processor for which the solver can be built alone, or nothing.
host_vectors() {
    local flags
    flags=" $(grep -m 1 '^flags' /proc/cpuinfo 2>/dev/null || true) "
    has() { for flag; do [[ $flags == *" $flag "* ]] || return 1; done; }
    if has avx512f avx512vl avx512dq avx512bw avx512cd aes; then
        echo AVX512
    elif has avx2 fma bmi2 aes; then
        echo AVX2
    fi
}

# build TARGET [CMAKE OPTION...], in the folder $build_dir
build_dir=$root/build
build() {
    install_missing "${build_packages[@]}"
    if (($# > 1)) || [[ ! -f $build_dir/build.ninja ]]; then
        cmake -S "$root" -B "$build_dir" -G Ninja --log-level=WARNING "${@:2}" >&2
    fi
    cmake --build "$build_dir" --target "$1" --parallel "$(nproc)" >&2
}
