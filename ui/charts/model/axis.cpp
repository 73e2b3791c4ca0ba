#include "ui/charts/model/axis.h"

#include "core/base/text.h"
#include "ui/common/wording.h"

#include <cmath>

namespace ionfront {

AxisQuantity AxisQuantity::in(Unit unit, const QString& symbol, const QString& name) {
    const QString suffix =
        qt(info(unit).written).remove("^-1").remove("^-").remove('^').replace(' ', '_').replace('/', '_');
    return {symbol, qt(info(unit).symbol), suffix.isEmpty() ? name : name + "_" + suffix, info(unit).cgs};
}

AxisQuantity AxisQuantity::like(Quantity quantity, const QString& symbol, const QString& name) {
    AxisQuantity measure = in(quantity.unit, symbol, name);
    measure.cgs *= quantity.factor;
    return measure;
}

AxisQuantity AxisQuantity::printedAs(const QString& printed) const {
    AxisQuantity measure = *this;
    measure.paperSymbol = printed;
    return measure;
}

QString AxisQuantity::text(double value, int digits) const {
    return (pretty(value / cgs, digits) + " " + unit).trimmed();
}

double Axis::shareOf(double value) const {
    if (scale == Scale::Logarithmic) {
        return std::log(std::clamp(value, 1e-200, 1e200) / range.from) / std::log(range.to / range.from);
    }
    if (scale == Scale::Signed) {
        const double start = std::asinh(range.from / linearWidth);
        return (std::asinh(value / linearWidth) - start) / (std::asinh(range.to / linearWidth) - start);
    }
    return (value - range.from) / range.size();
}

double Axis::valueAt(double share) const {
    if (scale == Scale::Signed) {
        return linearWidth *
               std::sinh(std::lerp(std::asinh(range.from / linearWidth), std::asinh(range.to / linearWidth), share));
    }
    return scale == Scale::Logarithmic ? range.from * std::pow(range.to / range.from, share) : range.at(share);
}

int Axis::powerLeftOut() const {
    const double top = std::max(std::abs(range.from), std::abs(range.to)) / measure.cgs;
    const bool shortEnough = ownLabel || scale != Scale::Linear || top == 0 || (top >= 0.05 && top < 1e4);
    return shortEnough ? 0 : static_cast<int>(std::floor(std::log10(top) + 1e-9));
}

QString Axis::unitText() const {
    const int power = powerLeftOut();
    return ((power == 0 ? QString() : powerText(power)) + " " + measure.unit).trimmed();
}

QString Axis::usualLabel() const {
    return unitText().isEmpty() ? measure.symbol : measure.symbol + " (" + unitText() + ")";
}

std::vector<TextRun> Axis::paperLabel() const {
    if (ownLabel || measure.paperSymbol.isEmpty()) {
        return {{label()}};
    }
    Axis printed = *this;
    printed.measure.symbol = measure.paperSymbol;
    std::vector<TextRun> runs;
    for (const QString& part : printed.usualLabel().replace("_{", "}").split('}')) {
        runs.push_back({part, runs.size() % 2 == 1});
    }
    return runs;
}

QString powerText(int power) {
    return qt("10" + superscript(std::to_string(power)));
}

} // namespace ionfront
