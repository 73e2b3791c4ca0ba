#include "core/scenario/schedule.h"

#include "core/physics/constants.h"

#include <cmath>
#include <limits>

namespace ionfront {
namespace {

/// Calls `visit` with each stretch of the window in which the source is on, until `visit` returns false.
template <class Visit>
void visitPulses(const Source& source, Interval window, Visit visit) {
    const double on = source.on.cgs();
    const double off = source.off ? source.off->cgs() : std::numeric_limits<double>::infinity();
    const double period = source.repeat ? source.repeat->cgs() : 0;
    const auto pulseAt = [&](double time) {
        return period > 0 && time > on ? std::llround(std::floor((time - on) / period)) : 0;
    };
    for (long long pulse = pulseAt(window.from); pulse <= pulseAt(window.to); ++pulse) {
        const double shift = static_cast<double>(pulse) * period;
        const Interval lit{std::max(window.from, on + shift), std::min(window.to, off + shift)};
        if (lit.size() > 0 && !visit(lit)) {
            return;
        }
    }
}

} // namespace

std::vector<Interval> pulsesWithin(const Source& source, Interval window, std::size_t most) {
    std::vector<Interval> pulses;
    visitPulses(source, window, [&](Interval lit) {
        pulses.push_back(lit);
        return pulses.size() < most;
    });
    return pulses;
}

double nextSwitch(const Source& source, double time) {
    const double on = source.on.cgs();
    const double period = source.repeat ? source.repeat->cgs() : 0;
    const double shift = period > 0 && time > on ? period * std::floor((time - on) / period) : 0;
    for (const double next : {on + shift, source.off.value_or(source.on).cgs() + shift, on + shift + period}) {
        if (next > time) {
            return next;
        }
    }
    return std::numeric_limits<double>::infinity();
}

double exposure(const Source& source, Interval window) {
    double seconds = 0;
    visitPulses(source, window, [&](Interval lit) {
        const Table& curve = source.curve();
        seconds +=
            curve.empty() ? lit.size() : curve.integral(lit.scaled(1 / constants::megayear)) * constants::megayear;
        return true;
    });
    return seconds;
}

} // namespace ionfront
