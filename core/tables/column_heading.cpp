#include "core/tables/column_heading.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

#include <QRegularExpression>

namespace ionfront {
namespace {

QRegularExpression pattern(const char* text) {
    return QRegularExpression(text, QRegularExpression::CaseInsensitiveOption);
}

/// Removes a word such as "log10" or "ln" from a heading, and returns the kind of logarithm that it names.
Logarithm takeLogarithm(QString& text) {
    // At the start of a heading the word may run into a short name (logn, lognH). Elsewhere it has to stand alone.
    static const QRegularExpression word = pattern(
        R"((?:^(?!lnu)(log[_ ]?10|log[_ ]e\b|log|lg|ln)(?=[a-z]{0,4}(?![a-z])|dens|flux|lam|wave|rad|time)|(?<![a-z])(log[_ ]?10|log|lg|ln|dex)(?![a-z]))[_ ]*(of )?)");
    const QRegularExpressionMatch match = word.match(text);
    if (!match.hasMatch()) {
        return Logarithm::None;
    }
    const QString found = (match.captured(1) + match.captured(2)).toLower();
    text.remove(match.capturedStart(), match.capturedLength());
    static const QRegularExpression wrapped(R"(^\s*\(((?:[^()]|\([^()]*\))*)\))");
    text.replace(wrapped, "\\1");
    return found == "ln" || found.endsWith('e') ? Logarithm::Natural : Logarithm::Decimal;
}

} // namespace

ColumnHeading ColumnHeading::of(std::string_view text) {
    static const QRegularExpression typesetting(R"(\\(rm|mathrm|text)|[\\${}])");
    static const QRegularExpression argument = pattern(R"(\((x|r|t|h|hi|lambda|λ|nu|ν)?\)|\[-?\s*\])");
    static const QRegularExpression bracketed(R"(^(.*?)[\[(](.*)[\])]\s*$)");
    // This pattern splits a heading without brackets at the first word that belongs to a unit. Whatever follows a
    // slash, or starts with a power of ten, counts as a unit, so that it is refused if it is not known.
    static const QRegularExpression bare = pattern(
        R"(^(.*?)(?:\s+in\s+|\s*[/,]\s*|(?:^|[_ .]+)(?=(?:[cp]?[kmg]?(?:pc|yr|parsec)s?|co-?moving|code|per|cc|erg|[munµ]?jy|hz|ryd|days?|k?ev|[cknuµ]m|ly|au|ang\w*|microns?|years?|sec\w*|å)(?![a-z]))|[_ .]+(?=(?:[msagkd]|kg|[kmg]a|aa|msun)(?![a-z])|1e|10\^|1/))(.+)$)");
    QString rest =
        QString::fromStdString(replaced(asTyped(text.substr(0, 200)), "₁₀", "10")).remove(typesetting).trimmed();
    rest.replace(u'（', '(').replace(u'）', ')').replace(u'［', '[').replace(u'］', ']');
    ColumnHeading heading{.logarithm = takeLogarithm(rest)};
    // A unit may name the same logarithm again, as in "log_nH [dex(1 / cm3)]".
    static const QRegularExpression again = pattern(R"((?<=[\[(])\s*(log[_ ]?10|log|dex)(?![a-z])\s*)");
    if (heading.logarithm == Logarithm::Decimal) {
        rest.remove(again);
    }
    rest.remove(argument);
    for (const QRegularExpression& form : {bracketed, bare}) {
        if (const QRegularExpressionMatch match = form.match(rest); heading.unit.empty() && match.hasMatch()) {
            heading.unit = match.captured(2).replace('_', ' ').trimmed().toStdString();
            rest = match.captured(1);
        }
    }
    if (rest.contains("comoving", Qt::CaseInsensitive)) {
        heading.unit = "comoving " + heading.unit;
    }
    // A heading such as "n [dex(1 / cm3)]" leaves a pair of brackets around the unit.
    if (heading.unit.starts_with('(') && heading.unit.find(')') + 1 == heading.unit.size()) {
        heading.unit = heading.unit.substr(1, heading.unit.size() - 2);
    }
    static const QRegularExpression separators(R"([\s_.,/*·-]+)");
    for (const QString& word : rest.toLower().split(separators, Qt::SkipEmptyParts)) {
        heading.name += heading.words.emplace_back(word.toStdString());
    }
    static const QRegularExpression magnitude =
        pattern(R"((^|[\s_(])(ab|[a-z]p?)?mag(nitudes?|s|psf|ap|auto)?($|[\s_(]))");
    if (rest.contains(magnitude) || QString::fromStdString(heading.unit).contains(magnitude)) {
        heading.logarithm = Logarithm::Magnitude;
    }
    return heading;
}

bool ColumnHeading::hasWord(std::string_view among) const {
    const std::vector<std::string_view> wanted = split(among, ' ');
    return std::ranges::find_first_of(words, wanted) != words.end();
}

std::optional<Quantity> ColumnHeading::unitAs(Dimension dimension) const {
    const LeadingNumber factor =
        leadingNumber(unit.starts_with("1/") ? "" : unit.c_str()).value_or(LeadingNumber{1, unit});
    std::string spelling(trimmed(factor.rest));
    for (const std::string_view counted : {"H ", "H/", "particles", "proper ", "physical "}) {
        spelling.erase(0, spelling.starts_with(counted) ? counted.size() - (counted.ends_with('/') ? 1 : 0) : 0);
    }
    std::optional<Unit> found = findUnit(spelling, dimension, UnitSet::WithComoving);
    // Headings such as n_cm3 and n/cm^3 have lost the slash of their unit.
    if (!found && dimension == Dimension::Density) {
        found = findUnit("/" + spelling, dimension);
    }
    if (const std::optional<Unit> length = findUnit(spelling, Dimension::Length);
        !found && dimension == Dimension::Wavelength && (length == Unit::Metre || length == Unit::Centimetre)) {
        return Quantity{factor.value * info(*length).cgs / info(Unit::Angstrom).cgs, Unit::Angstrom};
    }
    return found && factor.value > 0 ? std::optional(Quantity{factor.value, *found}) : std::nullopt;
}

} // namespace ionfront
