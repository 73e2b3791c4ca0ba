#include "ui/charts/model/ticks.h"

#include "ui/common/wording.h"

#include <cmath>

namespace ionfront {
namespace {

bool hasTwoLabels(const std::vector<Tick>& ticks) {
    return std::ranges::count_if(ticks, [](const Tick& tick) { return !tick.label.isEmpty(); }) >= 2;
}

std::vector<Tick> ticksEvery(double step, Interval range, double unit) {
    std::vector<Tick> ticks;
    const double first = std::ceil(range.from / unit / step - 1e-6);
    for (int i = 0; i < 100 && (first + i) * step <= range.to / unit + 1e-6 * step; ++i) {
        ticks.push_back({(first + i) * step * unit, pretty((first + i) * step + 0.0, 8)});
    }
    return ticks;
}

/// Returns ticks at the round step that suits the room, or at a finer one if that would give fewer than two.
std::vector<Tick> evenTicks(Interval range, double unit, double room) {
    const double least = range.size() / unit / std::max(room, 2.0);
    const double decade = std::pow(10, std::floor(std::log10(least)));
    const double round = least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10;
    std::vector<Tick> ticks;
    for (const double step : {10.0, 5.0, 4.0, 3.0, 2.0, 1.0, 0.5}) {
        ticks = step <= round && !hasTwoLabels(ticks) ? ticksEvery(step * decade, range, unit) : ticks;
    }
    return ticks;
}

std::vector<Tick> decadeTicks(Interval range, double unit, double room) {
    const double slack = 1e-6 * std::min(std::log10(range.to / range.from), 1.0);
    const Interval powers{std::log10(range.from / unit) - slack, std::log10(range.to / unit) + slack};
    const auto highest = static_cast<int>(std::floor(powers.to));
    const int decades = highest - static_cast<int>(std::ceil(powers.from));
    // Plain labels read 20, not 2×10¹.
    const bool plain = powers.size() < 2.01 && powers.from > -2.01 && powers.to < 3.01;
    const bool labelsBetween = decades < 1 || (plain && room > 4 * powers.size());
    const int stride = std::min(1 + static_cast<int>(powers.size() / std::max(room, 1.0)), std::max(decades, 1));
    std::vector<Tick> ticks;
    for (int power = highest; power + 1 > powers.from; --power) {
        for (int times = powers.size() < std::max(room / 3.2, 2.01) ? 9 : 1; times > 0; --times) {
            if (const double value = times * std::pow(10, power); powers.contains(std::log10(value))) {
                const bool labelled =
                    times == 1 ? (highest - power) % stride == 0 : labelsBetween && (times == 2 || times == 5);
                ticks.push_back({value * unit, !labelled            ? QString()
                                               : plain || times > 1 ? pretty(value)
                                                                    : powerText(power)});
            }
        }
    }
    return ticks;
}

/// Returns ticks at 1, 3, 10 and so on, for a signed scale of only a few decades.
std::vector<Tick> halfDecadeTicks(const Axis& axis, double room) {
    std::vector<Tick> ticks{{0, "0"}};
    double labelled = 0;
    for (int half = 0; half < 8; ++half) {
        const int decade = half / 2;
        const double number = std::pow(10, decade) * (half % 2 == 0 ? 1 : 3);
        const double value = number * axis.measure.cgs;
        const bool fits = axis.shareOf(value) - axis.shareOf(labelled) > 0.85 / room;
        labelled = fits ? value : labelled;
        ticks.insert(ticks.end(),
                     {{value, fits ? pretty(number) : QString()}, {-value, fits ? pretty(-number) : QString()}});
    }
    std::erase_if(ticks, [&axis](const Tick& tick) { return !axis.range.contains(tick.value); });
    return ticks;
}

std::vector<Tick> signedTicks(const Axis& axis, double room) {
    const double unit = axis.measure.cgs;
    const double top = std::max(-axis.range.from, axis.range.to);
    if (top < 1e4 * unit && axis.linearWidth > unit) {
        return halfDecadeTicks(axis, room);
    }
    const double span =
        (std::asinh(axis.range.to / axis.linearWidth) - std::asinh(axis.range.from / axis.linearWidth)) / std::log(10);
    const int stride = 1 + static_cast<int>(span / std::max(room, 1.0));
    const auto highest = static_cast<int>(std::floor(std::log10(top / unit) + 1e-6));
    std::vector<Tick> ticks{{0, "0"}};
    for (int power = highest; unit * std::pow(10, power) > 2 * axis.linearWidth; --power) {
        const double value = unit * std::pow(10, power);
        const bool clearOfZero = std::asinh(value / axis.linearWidth) > 0.8 * stride * std::log(10);
        const QString label = (highest - power) % stride == 0 && clearOfZero ? powerText(power) : QString();
        ticks.insert(ticks.end(), {{value, label}, {-value, label.isEmpty() ? label : "−" + label}});
    }
    std::erase_if(ticks,
                  [&axis](const Tick& tick) { return !Interval{-1e-6, 1 + 1e-6}.contains(axis.shareOf(tick.value)); });
    return ticks;
}

/// Finds round redshifts along an axis of time or frequency. They crowd towards its start, so each part is divided on
/// its own.
class RedshiftDivider {
public:
    RedshiftDivider(const Axis& time, double leastShare)
        : time_(time),
          leastShare_(leastShare),
          shown_{time.redshiftAt(time.range.to), time.redshiftAt(time.range.from)} {
        for (const double start : {-100.0, 0.0, 100.0}) {
            add(start);
            divide(start, 100);
        }
    }

    std::vector<Tick> ticks;

private:
    [[nodiscard]] Interval shownPartOf(double start, double step) const {
        return {shown_.clamp(start), shown_.clamp(start + step)};
    }

    [[nodiscard]] double timeOf(double redshift) const { return time_.range.clamp(time_.valueAtRedshift(redshift)); }

    /// Returns whether ticks at both ends of a step would be far enough apart, judging by what is shown of it.
    [[nodiscard]] bool isWideEnough(double start, double step) const {
        const Interval part = shownPartOf(start, step);
        const double share = time_.shareOf(timeOf(part.from)) - time_.shareOf(timeOf(part.to));
        return part.size() < 1e-4 * step || share * step / part.size() >= leastShare_;
    }

    void add(double redshift) {
        if (std::abs(shown_.clamp(redshift) - redshift) < 1e-4 * shown_.size()) {
            ticks.push_back({timeOf(redshift), pretty(std::round(redshift * 1e9) / 1e9 + 0.0, 10)});
        }
    }

    /// Divides a step of 1, 2 or 5 times a power of ten into steps of that kind, for as long as they fit.
    void divide(double start, double step) {
        if (shownPartOf(start, step).size() <= 1e-4 * shown_.size() || step < 1e-8) {
            return;
        }
        const long digit = std::lround(step / std::pow(10, std::floor(std::log10(step) + 0.01)));
        for (const int parts : digit == 1 ? std::vector{5, 2} : std::vector{static_cast<int>(digit)}) {
            const double finer = step / parts;
            const auto fits = [&](int part) { return isWideEnough(start + part * finer, finer); };
            if (std::ranges::all_of(std::array{0, 1, 2, 3, 4}, [&](int part) { return part >= parts || fits(part); })) {
                for (int part = 0; part < parts; ++part) {
                    if (part > 0) {
                        add(start + part * finer);
                    }
                    divide(start + part * finer, finer);
                }
                return;
            }
        }
    }

    const Axis& time_;
    double leastShare_;
    Interval shown_;
};

} // namespace

std::vector<Tick> ticksOf(const Axis& axis, double room) {
    if (axis.scale == Scale::Linear) {
        return evenTicks(axis.range, axis.measure.cgs * std::pow(10, axis.powerLeftOut()), room);
    }
    for (const double crowding : {1.0, 2.0, 4.0}) {
        std::vector<Tick> ticks = axis.scale == Scale::Signed
                                      ? signedTicks(axis, 1.7 * room * crowding)
                                      : decadeTicks(axis.range, axis.measure.cgs, 2 * room * crowding);
        if (hasTwoLabels(ticks)) {
            std::ranges::sort(ticks, {}, &Tick::value);
            return ticks;
        }
    }
    return evenTicks(axis.range, axis.measure.cgs, 0.6 * room); // The axis spans less than a decade.
}

std::vector<Tick> redshiftTicksOf(const Axis& time, double room) {
    std::vector<Tick> ticks;
    for (const double crowding : {1.0, 1.3, 1.7, 2.5, 4.0, 8.0}) {
        ticks = hasTwoLabels(ticks) ? ticks : RedshiftDivider(time, 1 / (std::max(room, 1.0) * crowding)).ticks;
    }
    std::ranges::sort(ticks, {}, &Tick::value);
    return ticks;
}

} // namespace ionfront
