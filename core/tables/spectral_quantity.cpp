#include "core/tables/spectral_quantity.h"

#include "core/base/text.h"

#include <QRegularExpression>

namespace ionfront {
namespace {

bool isAmong(const QString& word, const char* words) {
    return QString(words).split(' ').contains(word);
}

struct UnitFactor {
    QString symbol;
    int power = 1;
};

/// Splits a unit into symbols and their powers, dropping numerical factors. It reads "erg / (Angstrom cm2 s)", "W m-2
/// nm-1" and "erg/cm^2/s/A" alike.
std::vector<UnitFactor> factorsOf(std::string_view unit) {
    static const QRegularExpression number(
        R"((?<![\p{L}\d^*-])\d[\d.]*(e[-+]?\d+|(\^|\*\*)?\(?[-+]\d+\)?|\^\d+)?\s*[x×*]?)");
    static const QRegularExpression token(R"(([/()])|(\p{L}+)\s*(?:(?:\^|\*\*)\(([-+]?\d)\)|(?:\^|\*\*)?([-+]?\d))?)");
    std::vector<UnitFactor> factors;
    // Each open bracket has a sign, which is -1 if the bracket is in the denominator.
    std::vector<int> signs{1};
    int sign = 1;
    for (const QRegularExpressionMatch& match :
         token.globalMatch(QString::fromStdString(asTyped(unit)).toLower().remove(number))) {
        const QString text = match.captured(1) + match.captured(2);
        if (text == "/" || text == "per") {
            sign = -1;
        } else if (text == "(") {
            signs.push_back(signs.back() * std::exchange(sign, 1));
        } else if (text == ")") {
            signs.resize(std::max<std::size_t>(signs.size() - 1, 1));
            sign = 1;
            // Everything after a slash is in the denominator, as in "erg/s cm2 A".
        } else {
            const QString written = match.captured(3) + match.captured(4);
            const int power = written.isEmpty() ? 1 : written.toInt();
            factors.push_back({text, power < 0 ? power : signs.back() * sign * power});
        }
    }
    if (factors.size() > 2 && std::ranges::all_of(factors, [](const UnitFactor& factor) { return factor.power > 0; })) {
        std::for_each(factors.begin() + 1, factors.end(),
                      // In a unit without slashes or negative powers, such as erg_s_cm2_Hz, all factors after the first
                      // divide.
                      [](UnitFactor& factor) { factor.power *= -1; });
    }
    return factors;
}

} // namespace

SpectralQuantity SpectralQuantity::ofName(const ColumnHeading& heading) {
    static const QRegularExpression perLogarithm("^((nu|ν|n)[fljis](nu|ν|n)|(lambda|lam|λ)[flji](lambda|lam|λ))$");
    static const QRegularExpression density(
        "^(?:([fljish]|flux|lum|luminosity|intensity)|n|q|phi|photons?)(?:(nu|ν|e)|lambda|lam|λ)$");
    std::vector<std::string> candidates{heading.name};
    for (std::size_t i = 0; i < heading.words.size(); ++i) {
        candidates.push_back(heading.words[i] + (i + 1 < heading.words.size() ? heading.words[i + 1] : ""));
        candidates.push_back(heading.words[i]);
    }
    const bool photons = heading.hasWord("photon photons ph phot counts n dn");
    for (const std::string& candidate : candidates) {
        const QString name = QString::fromStdString(candidate);
        if (name.contains(perLogarithm)) {
            return {Amount::Energy, Per::Logarithm};
        }
        if (const QRegularExpressionMatch match = density.match(name);
            match.hasMatch() && (name.size() > 2 || !name.endsWith('e'))) {
            return {match.hasCaptured(1) && !photons ? Amount::Energy : Amount::Photons,
                    match.hasCaptured(2) ? Per::Frequency : Per::Wavelength};
        }
    }
    if (heading.logarithm == Logarithm::Magnitude) {
        const bool ab = heading.hasWord("ab abmag") || lowerCase(heading.unit).find("ab") != std::string::npos;
        return ab ? SpectralQuantity{Amount::Energy, Per::Frequency} : SpectralQuantity{};
    }
    return {photons                                                       ? std::optional(Amount::Photons)
            : heading.hasWord("flux f l luminosity intensity irradiance") ? std::optional(Amount::Energy)
                                                                          : std::nullopt};
}

std::optional<SpectralQuantity> SpectralQuantity::ofUnit(std::string_view unit) {
    SpectralQuantity quantity;
    int energy = 0;
    int length = 0;
    bool dimensioned = false;
    for (const auto& [symbol, power] : factorsOf(unit)) {
        const bool photonEnergy = isAmong(symbol, "ev kev mev ryd ry");
        if (isAmong(symbol, "jy mjy ujy µjy μjy njy jansky")) {
            quantity = {Amount::Energy, Per::Frequency};
        } else if (isAmong(symbol, "flam fnu photlam photnu")) {
            quantity = {symbol.startsWith('f') ? Amount::Energy : Amount::Photons,
                        symbol.endsWith("nu") ? Per::Frequency : Per::Wavelength};
        } else if (isAmong(symbol, "de dnu dν") || (power < 0 && (photonEnergy || isAmong(symbol, "hz ghz thz")))) {
            quantity.per = Per::Frequency;
        } else if (isAmong(symbol, "dlambda dλ") ||
                   (power < 0 &&
                    isAmong(symbol, "a aa å ang angstrom angstroms ångström nm um µm μm micron microns"))) {
            quantity.per = Per::Wavelength;
        } else if (power > 0 && (photonEnergy || isAmong(symbol, "erg ergs j w mw nw watt watts lsun lsol sollum l"))) {
            energy += power;
        } else if (isAmong(symbol, "photon photons ph phot count counts ct")) {
            quantity.amount = Amount::Photons;
        } else if (isAmong(symbol, "m cm")) {
            length += power;
        } else if (isAmong(symbol, "s sec sr")) {
            dimensioned = true;
        } else if (!isAmong(symbol, "arcsec deg msun solmass sun yr pc kpc mpc arb arbitrary au u unit units rel "
                                    "relative normalised normalized mag ab abmag")) {
            return std::nullopt;
        }
    }
    // An odd power of length, as in W m-3, means that the quantity is per wavelength.
    if (length % 2 != 0 && !quantity.per) {
        quantity.per = Per::Wavelength;
    }
    // X-ray astronomers write νF_ν in keV² cm⁻² s⁻¹ keV⁻¹.
    if (energy == 2 && quantity.per == Per::Frequency) {
        return SpectralQuantity{Amount::Energy, Per::Logarithm};
    }
    quantity.amount = energy > 0                                        ? Amount::Energy
                      : !quantity.amount && dimensioned && quantity.per ? Amount::Photons
                                                                        : quantity.amount;
    return quantity;
}

SpectralQuantity SpectralQuantity::ofProse(std::string_view comments) {
    static const QRegularExpression unit(
        R"(\b(ergs?|photons|W|[mu]?Jy)\b(\s*/\s*[\p{L}\d^*-]+|\s+\p{L}+(\^|\*\*)?-\d)*)");
    static const QRegularExpression phrase(
        R"(\b(?:(energy)|photons) per (?:unit )?(?:of )?(?:(wavelength|angstrom|nm)|frequency|energy)\b)",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression symbol(R"([\p{L}_*]+)");
    const QString text = QString::fromStdString(asTyped(comments));
    for (const QRegularExpressionMatch& match : unit.globalMatch(text)) {
        if (const std::optional<SpectralQuantity> quantity = ofUnit(match.captured().toStdString());
            quantity && quantity->amount && quantity->per) {
            return *quantity;
        }
    }
    if (const QRegularExpressionMatch match = phrase.match(text); match.hasMatch()) {
        return {match.hasCaptured(1) ? Amount::Energy : Amount::Photons,
                match.hasCaptured(2) ? Per::Wavelength : Per::Frequency};
    }
    std::optional<Amount> amount;
    for (const QRegularExpressionMatch& word : symbol.globalMatch(text.left(2000))) {
        const SpectralQuantity named =
            word.capturedLength() > 2 ? ofName(ColumnHeading::of(word.captured().toStdString())) : SpectralQuantity{};
        // If the comments also speak of photons, a symbol such as F_nu may be only a remark in passing.
        if (named.per) {
            return named.amount == Amount::Energy && text.contains("photon", Qt::CaseInsensitive)
                       ? SpectralQuantity{Amount::Energy}
                       : named;
        }
        amount = amount == Amount::Photons || !named.amount ? amount : named.amount;
    }
    return {amount};
}

bool isSpectralQuantity(const ColumnHeading& heading) {
    const SpectralQuantity unit = SpectralQuantity::ofUnit(heading.unit).value_or(SpectralQuantity{});
    return SpectralQuantity::ofName(heading).per || (unit.amount && !heading.unitAs(Dimension::Wavelength));
}

} // namespace ionfront
