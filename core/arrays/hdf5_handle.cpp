#include "core/arrays/hdf5_handle.h"

#include <hdf5.h>

namespace ionfront {

/// The library's own cleaning up at exit can crash on a file that a full disk has kept from closing.
void Hdf5Handle::prepareLibrary() {
    H5dont_atexit();
    H5Eset_auto2(H5E_DEFAULT, nullptr, nullptr);
}

bool Hdf5Handle::close() {
    return !isValid() || H5Idec_ref(std::exchange(id_, -1)) >= 0;
}

} // namespace ionfront
