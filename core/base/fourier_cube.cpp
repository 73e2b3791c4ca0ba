#include "core/base/fourier_cube.h"

#include <fftw3.h>
#include <functional>
#include <mutex>
#include <new>

namespace ionfront {

namespace {

/// Only the execution of a plan is safe on several threads at once. The plans are estimated and not timed, so that the
/// results are the same from run to run.
void executePlan(const std::function<fftwf_plan()>& makePlan) {
    static std::mutex planner;
    std::unique_lock planning(planner);
    auto* const plan = makePlan();
    planning.unlock();
    fftwf_execute(plan);
    planning.lock();
    fftwf_destroy_plan(plan);
}

} // namespace

FourierCube::FourierCube(int side) : side_(side), modes_(nullptr, fftwf_free) {
    const std::size_t count = static_cast<std::size_t>(side) * side * (side / 2 + 1);
    modes_.reset(static_cast<std::complex<float>*>(fftwf_malloc(count * sizeof(std::complex<float>))));
    if (!modes_) {
        throw std::bad_alloc();
    }
    std::uninitialized_fill_n(modes_.get(), count, 0);
}

void FourierCube::toModes() {
    executePlan([this] {
        return fftwf_plan_dft_r2c_3d(side_, side_, side_, valuesOf(0).data(),
                                     reinterpret_cast<fftwf_complex*>(modes_.get()), FFTW_ESTIMATE);
    });
}

void FourierCube::toValues() {
    executePlan([this] {
        return fftwf_plan_dft_c2r_3d(side_, side_, side_, reinterpret_cast<fftwf_complex*>(modes_.get()),
                                     valuesOf(0).data(), FFTW_ESTIMATE);
    });
}

} // namespace ionfront
