#include "ui/charts/axis.h"

#include "core/base/text.h"
#include "ui/common/wording.h"

#include <cmath>

namespace ionfront {
namespace {

constexpr int signedDecades = 6;

double signedPosition(double shareOfTop) {
    const double steep = std::pow(10, signedDecades) / 2;
    return std::asinh(shareOfTop * steep) / std::asinh(steep);
}

QString powerText(int power) {
    return qt("10" + superscript(std::to_string(power)));
}

/// Of a linear axis whose numbers would be long.
int powerLeftOut(const Axis& axis) {
    const double top = std::max(std::abs(axis.range.from), std::abs(axis.range.to)) / axis.measure.cgs;
    const bool shortEnough = axis.scale != Scale::Linear || top == 0 || (top >= 0.05 && top < 1e4);
    return shortEnough ? 0 : static_cast<int>(std::floor(std::log10(top) + 1e-9));
}

std::vector<Tick> evenTicks(Interval range, double unit, double room) {
    const double least = range.size() / unit / std::max(room, 2.0);
    const double decade = std::pow(10, std::floor(std::log10(least)));
    const double step = decade * (least <= decade ? 1 : least <= 2 * decade ? 2 : least <= 5 * decade ? 5 : 10);
    std::vector<Tick> ticks;
    const double first = std::ceil(range.from / unit / step - 1e-6);
    for (int i = 0; i < 100 && (first + i) * step <= range.to / unit + 1e-6 * step; ++i) {
        ticks.push_back({(first + i) * step * unit, pretty((first + i) * step + 0.0, 8)});
    }
    const bool givesNoScale = ticks.size() < 2 && room < 4;
    return givesNoScale ? evenTicks(range, unit, 1.2 * std::max(room, 2.0)) : ticks;
}

std::vector<Tick> decadeTicks(Interval range, double unit, double room) {
    const Interval powers{std::log10(range.from / unit) - 1e-6, std::log10(range.to / unit) + 1e-6};
    if (powers.size() < 0.9) {
        return evenTicks(range, unit, room * 0.6);
    }
    const bool few = powers.size() < 2.01 && powers.from > -2.01 && powers.to < 3.01;
    const auto highest = static_cast<int>(std::floor(powers.to));
    const int stride = 1 + static_cast<int>(powers.size() / (2 * std::max(room, 1.0)));
    std::vector<Tick> ticks;
    for (int power = highest; power + 1 > powers.from; --power) {
        for (const double times : {5.0, 2.0, 1.0}) {
            const double value = times * std::pow(10, power);
            if (powers.contains(std::log10(value)) && (times == 1 || powers.size() < 2.01)) {
                const bool labelled = times == 1 ? (highest - power) % stride == 0 : few && room > 2 * powers.size();
                ticks.push_back({value * unit, !labelled ? QString() : few ? pretty(value) : powerText(power)});
            }
        }
    }
    return ticks;
}

std::vector<Tick> signedTicks(double top, double unit, double room) {
    const int stride = room > 8 ? 1 : room > 4 ? 2 : 3;
    const auto highest = static_cast<int>(std::floor(std::log10(top / unit) + 1e-6));
    std::vector<Tick> ticks{{0, "0"}};
    for (int down = 0; down < signedDecades; ++down) {
        const QString label = down % stride == 0 ? powerText(highest - down) : QString();
        ticks.push_back({unit * std::pow(10, highest - down), label});
        ticks.push_back({-ticks.back().value, label.isEmpty() ? label : "−" + label});
    }
    return ticks;
}

} // namespace

AxisQuantity AxisQuantity::in(Unit unit, const QString& symbol, const QString& name) {
    const QString suffix = qt(info(unit).written).remove("^-1").remove("^-").remove('^').replace(' ', '_');
    return {symbol, qt(info(unit).symbol), suffix.isEmpty() ? name : name + "_" + suffix, info(unit).cgs};
}

QString AxisQuantity::text(double value) const {
    return (pretty(value / cgs) + " " + unit).trimmed();
}

double Axis::shareOf(double value) const {
    if (scale == Scale::Logarithmic) {
        return std::log(std::clamp(value, 1e-200, 1e200) / range.from) / std::log(range.to / range.from);
    }
    return scale == Scale::Signed ? (1 + signedPosition(value / range.to)) / 2 : (value - range.from) / range.size();
}

double Axis::valueAt(double share) const {
    if (scale == Scale::Signed) {
        const double steep = std::pow(10, signedDecades) / 2;
        return range.to * std::sinh((2 * share - 1) * std::asinh(steep)) / steep;
    }
    return scale == Scale::Logarithmic ? range.from * std::pow(range.to / range.from, share) : range.at(share);
}

QString Axis::unitText() const {
    const int power = powerLeftOut(*this);
    return ((power == 0 ? QString() : powerText(power)) + " " + measure.unit).trimmed();
}

QString Axis::label() const {
    return unitText().isEmpty() ? measure.symbol : measure.symbol + " (" + unitText() + ")";
}

std::vector<Tick> Axis::ticks(double room) const {
    if (scale == Scale::Linear) {
        return evenTicks(range, measure.cgs * std::pow(10, powerLeftOut(*this)), room);
    }
    return scale == Scale::Signed ? signedTicks(range.to, measure.cgs, room) : decadeTicks(range, measure.cgs, room);
}

} // namespace ionfront
