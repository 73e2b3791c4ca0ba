#include "core/solver/stepping/aligned_values.h"

#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace ionfront {
namespace {

constexpr std::size_t cacheLine = 64;
constexpr std::size_t hugePage = std::size_t{2} << 20U;

std::align_val_t alignmentFor(std::size_t bytes) {
    return std::align_val_t{bytes >= hugePage ? hugePage : cacheLine};
}

} // namespace

/// A large block asks for huge pages, since the page faults of small pages take a tenth of a run's time.
void* allocateAligned(std::size_t bytes) {
    void* const memory = ::operator new(bytes, alignmentFor(bytes));
#ifdef __linux__
    if (bytes >= hugePage) {
        madvise(memory, bytes, MADV_HUGEPAGE);
    }
#endif
    return memory;
}

void freeAligned(void* memory, std::size_t bytes) {
    ::operator delete(memory, alignmentFor(bytes));
}

} // namespace ionfront
