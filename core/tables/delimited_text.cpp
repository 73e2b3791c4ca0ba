#include "core/tables/delimited_text.h"

#include "core/base/numbers.h"
#include "core/base/text.h"

#include <algorithm>

namespace ionfront {
namespace {

constexpr std::string_view blanks = " \t";

/// Returns the index just past the quotation that the text starts with, or 0 if it starts with no closed quotation.
std::size_t endOfQuotation(std::string_view text) {
    if (text.empty() || (text[0] != '"' && text[0] != '\'')) {
        return 0;
    }
    for (std::size_t end = text.find(text[0], 1); end != std::string_view::npos; end = text.find(text[0], end + 2)) {
        // A doubled quotation mark stands for a literal one, and does not close the field.
        if (end + 1 == text.size() || text[end + 1] != text[0]) {
            return end + 1;
        }
    }
    return 0;
}

std::vector<std::string> nonEmptyParts(const std::string& text, char separator) {
    std::vector<std::string> parts;
    for (const std::string_view part : split(text, separator)) {
        if (!trimmed(part).empty()) {
            parts.emplace_back(trimmed(part));
        }
    }
    return parts;
}

} // namespace

std::vector<std::string_view> fieldsOfLine(std::string_view line, char delimiter) {
    const bool spaced = delimiter == ' ';
    const std::string_view separators = spaced ? blanks : std::string_view(&delimiter, 1);
    std::vector<std::string_view> fields;
    for (bool more = true; more;) {
        line.remove_prefix(std::min(line.find_first_not_of(delimiter == '\t' ? " " : blanks), line.size()));
        if (spaced && (line.empty() || line[0] == '#')) {
            break;
        }
        const std::size_t quotation = endOfQuotation(line);
        const std::size_t end = std::min(line.find_first_of(separators, quotation), line.size());
        const std::size_t comment = line.substr(0, end).find(" #", quotation);
        const std::string_view field = trimmed(line.substr(0, std::min(end, comment)));
        fields.push_back(quotation > 0 && field.size() == quotation ? trimmed(field.substr(1, quotation - 2)) : field);
        more = end < line.size() && comment == std::string_view::npos;
        line.remove_prefix(std::min(end + 1, line.size()));
    }
    return fields;
}

std::optional<std::string_view> commentOf(std::string_view line) {
    line = trimmed(line);
    // A spreadsheet may have put the comment in quotes.
    line.remove_prefix(line.starts_with("\"#") ? 1 : 0);
    if (!line.starts_with("//") && line.find_first_of("#%!") != 0) {
        return std::nullopt;
    }
    if (isSpreadsheetError(line) &&
        std::ranges::any_of(line.substr(std::min<std::size_t>(line.find_first_of(delimiters), line.size())), isDigit)) {
        // This is a row of data that starts with a spreadsheet's failed formula.
        return std::nullopt;
    }
    return line.substr(std::min(line.find_first_not_of("#%!/"), line.size()));
}

bool isSpreadsheetError(std::string_view text) {
    const std::string_view field = text.substr(0, text.find_first_of("\t;,|\""));
    // A cell that is too narrow for its number shows a run of #, but so does a rule across the line.
    const bool overflowed = field.starts_with("####") && field.size() < text.size() &&
                            field.find_first_not_of('#') == std::string_view::npos;
    return overflowed ||
           std::ranges::any_of(
               split("#N/A #NV #DIV/0! #VALUE! #WERT! #REF! #BEZUG! #NUM! #ZAHL! #NAME? #NULL! #SPILL! #CALC!", ' '),
               [text](std::string_view error) { return text.starts_with(error); });
}

bool startsWithNumbers(std::string_view text) {
    return std::ranges::any_of(delimiters, [text](char delimiter) {
        const std::vector<std::string_view> fields = fieldsOfLine(text, delimiter);
        return fields.size() > 1 && numberInField(fields[0]) && numberInField(fields[1]);
    });
}

std::string passedOver(const std::vector<int>& numbers, std::string_view noun, std::string_view reason) {
    constexpr std::size_t mostListed = 5;
    std::vector<std::string> listed;
    for (std::size_t i = 0; i < std::min(numbers.size(), mostListed); ++i) {
        listed.push_back(std::to_string(numbers[i]));
    }
    const std::string more =
        numbers.size() > mostListed ? " and " + std::to_string(numbers.size() - mostListed) + " more" : "";
    return "Passed over as " + std::string(reason) + ": " + std::string(noun) + (numbers.size() > 1 ? "s " : " ") +
           joined(listed, ", ") + more + ".";
}

bool isEmptyRow(std::string_view line) {
    return line.find_first_not_of(" \t;,|\"\x1a") == std::string_view::npos ||
           (line.find_first_not_of(" \t|+-=:") == std::string_view::npos && line.size() > 4);
}

std::optional<double> numberInField(std::string_view field) {
    const bool plain = std::ranges::all_of(field, [](char c) { return static_cast<unsigned char>(c) < 128; });
    const std::string typed = plain ? std::string() : asTyped(field);
    const std::optional<LeadingNumber> number = leadingNumber(plain ? field : trimmed(typed));
    return number && number->rest.empty() && !field.ends_with(',') && !field.starts_with(',')
               ? std::optional(number->value)
               : std::nullopt;
}

std::vector<std::string> spacedNames(std::string_view line, std::size_t wanted) {
    const std::string text(line);
    for (const std::string& marked :
         {text, replaced(text, "  ", "\t"), replaced(text, ",", "\t"), replaced(text, "|", "\t")}) {
        if (std::vector<std::string> names = nonEmptyParts(marked, '\t'); names.size() == wanted) {
            return names;
        }
    }
    std::vector<std::string> names;
    std::ptrdiff_t open = 0;
    bool continued = false;
    for (const std::string_view word : fieldsOfLine(line, ' ')) {
        const std::string lower = lowerCase(word);
        if (!names.empty() && (continued || open > 0 || lower == "in" || word.find_first_of("([/") == 0)) {
            names.back().append(" ").append(word);
        } else {
            names.emplace_back(word);
        }
        open += std::ranges::count(word, '(') + std::ranges::count(word, '[') - std::ranges::count(word, ')') -
                std::ranges::count(word, ']');
        continued =
            lower == "in" || lower == "/" || lower == "log" || lower == "log10" || lower == "lg" || lower == "ln";
    }
    return names;
}

} // namespace ionfront
