#include "core/tables/density_meaning.h"

#include "core/base/lookup.h"
#include "core/base/numbers.h"
#include "core/physics/constants.h"

#include <QRegularExpression>

namespace ionfront {
namespace {

struct HoldsRow {
    Holds holds;
    std::string_view word, label, phrase;
    bool ofTheMean;
};

constexpr auto holdsRows = std::to_array<HoldsRow>({
    {Holds::Density, "density", "Densities of hydrogen", "densities", false},
    {Holds::Multiples, "multiples", "Multiples of the mean, Δ", "multiples of the cosmic mean", true},
    {Holds::Contrast, "contrast", "The contrast δ = Δ − 1", "the contrast δ", true},
    {Holds::Relative, "relative", "Any unit: divide by their mean", "Δ, once divided by their own mean", true},
    {Holds::LogDensity, "log-density", "log₁₀ of the density", "log₁₀ of densities", false},
    {Holds::LogMultiples, "log-multiples", "log₁₀ Δ", "log₁₀ Δ", true},
    {Holds::LnDensity, "ln-density", "ln of the density", "natural logarithms of densities", false},
    {Holds::LnMultiples, "ln-multiples", "ln Δ", "ln Δ", true},
});

const HoldsRow& rowOf(Holds holds) {
    return rowWith(holdsRows, &HoldsRow::holds, holds);
}

DensityMeaning meaningWith(Holds holds, std::optional<Quantity> unit = {}, const std::string& doubt = "") {
    return {holds, !unit && rowOf(holds).ofTheMean ? Quantity{1, Unit::MeanDensity} : unit, doubt};
}

} // namespace

std::string wordOf(Holds holds) {
    return std::string(rowOf(holds).word);
}

bool isLinear(Holds holds) {
    return holds == Holds::Density || holds == Holds::Multiples || holds == Holds::Relative;
}

double linearValue(double value, Holds holds) {
    return isLinear(holds)                                              ? value
           : holds == Holds::Contrast                                   ? 1 + value
           : holds == Holds::LogDensity || holds == Holds::LogMultiples ? std::pow(10, value)
                                                                        : std::exp(value);
}

std::optional<Quantity> densityUnitIn(std::string_view text) {
    static const QRegularExpression mass(R"(^(k?)g\s*(/?\s*c?m.*)$)");
    const std::string typed = asTyped(trimmed(text));
    const LeadingNumber factor = leadingNumber(typed.starts_with("1/") || typed.starts_with("1 /") ? "" : typed.c_str())
                                     .value_or(LeadingNumber{1, typed});
    const QRegularExpressionMatch grams = mass.match(QString::fromUtf8(trimmed(factor.rest)));
    const std::optional<Unit> unit =
        findUnit(grams.hasMatch() ? grams.captured(2).toStdString() : std::string(factor.rest), Dimension::Density,
                 UnitSet::WithComoving);
    const double atoms = !grams.hasMatch() ? 1
                                           : (grams.captured(1).isEmpty() ? 1 : 1e3) * (1 - constants::heliumByMass) /
                                                 constants::hydrogenMass;
    return unit && factor.value > 0 ? std::optional(Quantity{factor.value * atoms, *unit}) : std::nullopt;
}

std::optional<DensityMeaning> DensityMeaning::declaredIn(std::string_view text) {
    const auto caseless = [](const char* expression) {
        return QRegularExpression(expression, QRegularExpression::CaseInsensitiveOption);
    };
    static const QRegularExpression logarithm = caseless(
        R"((?<![a-z])(?:(ln|natural log\w*)|log_?10|log|lg)[\s_]*(?:\(|of\b|n_?h?\b|rho|ρ|δ|delta|(?:over|number |gas )?dens|c?m\W*3)|\blog_?10\b|\bdex\b|\blogarithms?\b)");
    static const QRegularExpression multiples = caseless(
        R"(over-?densit|1\s*\+\s*(delta|δ)|(units|multiples) of the (cosmic )?mean|/\s*(<|mean|\w+_?(mean|bar))|\[mean\]|^mean$|(?-i:Δ(?!\w)|\bDelta\b(?! ?[xyzt]\b)))");
    static const QRegularExpression contrast = caseless(R"((?<!web )\bcontrast\b|^\W*(?-i:δ|delta)\W*$)");
    static const QRegularExpression unitText =
        caseless(R"((?<![\w.])(?:(?:1e[-+]?\d+|10\^-?\d+)\s*)?(?:k?g\s*|1\s*)?(?:/\s*c?m[\^*]*3|c?m[\^*{]*-3))");
    static const QRegularExpression foreign = caseless(
        R"((msun|m_sun|solmass|M☉)\S*\s*/?\s*\(?c?[km]?pc|comoving (number )?dens|comoving c?m|code[_ ](units|dens|mass))");
    const QString words =
        QString::fromStdString(asTyped(replaced(std::string(text.substr(0, 4000)), "₁₀", "10"))).trimmed();
    const QRegularExpressionMatch log = logarithm.match(words);
    const bool natural = log.hasCaptured(1);
    const std::optional<Quantity> unit = densityUnitIn(unitText.match(words).captured().toStdString());
    if (const QRegularExpressionMatch other = foreign.match(words); other.hasMatch()) {
        return meaningWith(Holds::Relative, {},
                           "it speaks of " + inQuotes(other.captured().toStdString()) +
                               ", which gives no proper density of hydrogen");
    }
    if (words.contains(multiples) || words.contains(contrast)) {
        const bool isContrast = words.contains(contrast) && !words.contains(multiples);
        return meaningWith(!log.hasMatch() ? (isContrast ? Holds::Contrast : Holds::Multiples)
                           : natural       ? Holds::LnMultiples
                                           : Holds::LogMultiples,
                           {}, unit ? "it speaks both of a unit of density and of the mean" : "");
    }
    if (log.hasMatch()) {
        return meaningWith(natural ? Holds::LnDensity : Holds::LogDensity, unit);
    }
    return unit ? std::optional(meaningWith(Holds::Density, unit)) : std::nullopt;
}

std::string DensityMeaning::phrase() const {
    if (unit && unit->cgs() > 1e12) {
        return replaced(std::string(rowOf(holds).phrase), "densities", "proper densities of mass") +
               ", of which hydrogen has its cosmic share";
    }
    const bool implied = !unit || (rowOf(holds).ofTheMean && unit == Quantity{1, Unit::MeanDensity});
    return std::string(rowOf(holds).phrase) + (implied             ? ""
                                               : unit->number == 1 ? " in " + std::string(info(unit->unit).symbol)
                                                                   : " in units of " + prettyText(*unit));
}

DensityMeaning meaningOfNegatives(const ValueSummary& values) {
    const std::string lowest = "the lowest value is " + prettyNumber(values.least);
    if (values.least < -1.001) {
        return meaningWith(values.mean() < -2 ? Holds::LogDensity : Holds::LogMultiples, {},
                           lowest + ", which is neither a density nor a contrast, so the values may be logarithms");
    }
    // A contrast averages to zero over a whole box, and a logarithm to less.
    const bool balanced = values.count >= 64 && std::abs(values.mean()) < -1e-3 * values.least;
    return meaningWith(Holds::Contrast, {},
                       balanced ? ""
                                : lowest + ", which is no density, so the values may be a contrast δ or logarithms");
}

std::optional<DensityMeaning> givenMeaning(const Inquiry& inquiry, const std::optional<DensityMeaning>& declared) {
    const std::optional<std::string> word = inquiry.given(Entry::Holds);
    const std::optional<std::string> unitText = inquiry.given(Entry::Unit);
    if (!word && !unitText) {
        return std::nullopt;
    }
    std::optional<Quantity> unit = unitText ? densityUnitIn(*unitText) : std::nullopt;
    if (unitText && !unit) {
        unit = leadingNumber(*unitText)
                   ? parseQuantity(*unitText, Unit::PerCubicCentimetre, UnitSet::WithComoving)
                   : throw InputError(wrongUnitMessage(*unitText, Dimension::Density, UnitSet::WithComoving));
    }
    const Holds holds = word                                  ? rowNamed(holdsRows, &HoldsRow::word, *word).holds
                        : declared && declared->doubt.empty() ? declared->holds
                                                              : Holds::Density;
    const bool keepsOwnUnit = !unit && declared && rowOf(holds).ofTheMean == rowOf(declared->holds).ofTheMean;
    return meaningWith(holds, keepsOwnUnit ? declared->unit : unit);
}

void noteMeaning(Inquiry& inquiry, const DensityMeaning& meaning) {
    Question question{
        .entry = Entry::Holds, .title = "The values are", .taken = wordOf(meaning.holds), .doubt = meaning.doubt};
    for (const HoldsRow& row : holdsRows) {
        question.answers.push_back({std::string(row.word), std::string(row.label)});
    }
    inquiry.ask(question);
    if (!rowOf(meaning.holds).ofTheMean && (!meaning.unit || inquiry.given(Entry::Unit))) {
        inquiry.ask({.entry = Entry::Unit,
                     .title = "in",
                     .answers = {{"cm^-3", "cm⁻³"}, {"m^-3", "m⁻³"}, {"g/cm^3", "g/cm³"}},
                     .taken = "cm^-3",
                     .follows = Entry::Holds});
    }
}

} // namespace ionfront
