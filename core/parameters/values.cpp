#include "core/parameters/values.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"

#include <cmath>

namespace ionfront {
namespace {

std::string wordList(const Parameter& parameter) {
    std::vector<std::string> words;
    words.reserve(parameter.words.size());
    for (const Word& word : parameter.words) {
        words.push_back(inQuotes(word.written));
    }
    return joined(words, ", ");
}

/// Reads a list whose items are separated by semicolons, or else by commas. If some commas have a space after them,
/// only those separate items, so that "2,5, 3" holds a decimal comma.
std::vector<Quantity> parseList(std::string_view text, Unit bareUnit) {
    std::string items(trimmed(text));
    if (items.find(';') == std::string::npos) {
        items = replaced(items, items.find(", ") == std::string::npos ? "," : ", ", ";");
    }
    std::vector<Quantity> list;
    if (!items.empty()) {
        for (const std::string_view item : split(items, ';')) {
            list.push_back(parseQuantity(item, bareUnit));
        }
    }
    return list;
}

Value parseUnchecked(const Parameter& parameter, std::string_view text, Unit bareUnit) {
    const std::string word = lowerCase(trimmed(text));
    const auto known = std::ranges::find(parameter.words, word, &Word::written);
    if (known != parameter.words.end()) {
        return Choice{static_cast<int>(known - parameter.words.begin())};
    }
    switch (parameter.form) {
    case Form::Text:
        return std::string(text);
    case Form::List:
        return parseList(text, bareUnit);
    case Form::Switch:
        if (word != "true" && word != "false") {
            throw InputError("expected true or false, not " + inQuotes(text));
        }
        return word == "true";
    case Form::Word:
        throw InputError(inQuotes(text) + " is not one of " + wordList(parameter));
    case Form::Table:
        throw InputError("expected points such as [[0, 1], [2, 3]]; no file can be read from here");
    case Form::Matrix:
        throw InputError("expected rows such as [[1, 2], [3, 4]]; no file can be read from here");
    case Form::Cube:
    case Form::Catalogue:
        throw InputError("expected the path of a file, but no file can be read from here");
    case Form::Number:
    case Form::Count:
        break;
    }
    if (!parameter.words.empty() && !word.empty() && isLetter(word[0])) {
        throw InputError(inQuotes(text) + " is neither a number nor one of " + wordList(parameter));
    }
    return parseQuantity(text, bareUnit, UnitSet::WithComoving);
}

std::string faultOf(const Parameter& parameter, Quantity quantity) {
    const double value = quantity.in(parameter.unit);
    const auto limit = [&parameter](double number) { return exactText({number, parameter.unit}); };
    if (!std::isfinite(quantity.number)) {
        return "must be a finite number, not " + exactNumber(quantity.number);
    }
    if (value < 0 && parameter.limits.from == 0) {
        return "must not be negative, but is " + exactText(quantity);
    }
    if (value < parameter.limits.from) {
        return "must be at least " + limit(parameter.limits.from) + ", but is " + exactText(quantity);
    }
    if (value > parameter.limits.to) {
        return "must be at most " + limit(parameter.limits.to) + ", but is " + exactText(quantity);
    }
    if (parameter.form == Form::Count && value != std::floor(value)) {
        return "must be a whole number, but is " + exactText(quantity);
    }
    return "";
}

std::string faultOf(const Parameter& parameter, const std::vector<Quantity>& list) {
    if (list.size() > limits::groups) {
        return "may have at most " + std::to_string(limits::groups) + " entries";
    }
    for (const Quantity quantity : list) {
        if (const std::string fault = faultOf(parameter, quantity); !fault.empty()) {
            return "each entry " + fault;
        }
    }
    return "";
}

std::string faultOf(const Parameter& parameter, const Table& table) {
    if (table.fault().empty() && table.largest() > parameter.limits.to) {
        return "values must be at most " + exactNumber(parameter.limits.to) + ", but one is " +
               exactNumber(table.largest());
    }
    return table.fault();
}

std::string faultOf(const Parameter& parameter, const Matrix& matrix) {
    return matrix.largest() > parameter.limits.to ? "values must be at most " + exactNumber(parameter.limits.to) +
                                                        ", but one is " + exactNumber(matrix.largest())
                                                  : "";
}

std::string faultOf(const Parameter& /*parameter*/, const std::string& text) {
    return text.size() > limits::textBytes ? "may be at most " + std::to_string(limits::textBytes) + " bytes long" : "";
}

template <class Unlimited>
std::string faultOf(const Parameter& /*parameter*/, const Unlimited& /*value*/) {
    return "";
}

} // namespace

Value parseValue(const Address& address, std::string_view text, Unit bareUnit) {
    try {
        return parseUnchecked(*address.parameter, text, bareUnit);
    } catch (const InputError& error) {
        throw InputError(address.key(), error.what());
    }
}

void checkLimits(const Address& address, const Value& value) {
    const std::string fault = std::visit([&](const auto& held) { return faultOf(*address.parameter, held); }, value);
    if (!fault.empty()) {
        throw InputError(address.key(), fault);
    }
}

std::string prettyValue(const Parameter& parameter, const Value& value) {
    if (const auto* const quantity = std::get_if<Quantity>(&value)) {
        const int digits = parameter.slider.scale == SliderScale::TowardsOne && quantity->number > 0.999 ? 8 : 5;
        return parameter.form == Form::Count ? std::to_string(std::lround(quantity->number))
                                             : prettyText(*quantity, digits);
    }
    if (const auto* const choice = std::get_if<Choice>(&value)) {
        return std::string(parameter.words.at(choice->index).label);
    }
    if (const auto* const on = std::get_if<bool>(&value)) {
        return *on ? "on" : "off";
    }
    if (const auto* const table = std::get_if<Table>(&value)) {
        return table->empty() ? "none" : std::to_string(table->points().size()) + " points";
    }
    if (const auto* const matrix = std::get_if<Matrix>(&value)) {
        return matrix->empty() ? "none"
                               : std::to_string(matrix->columns()) + " × " + std::to_string(matrix->rows()) + " values";
    }
    if (const auto* const cube = std::get_if<Cube>(&value)) {
        return cube->empty() ? "none" : sidesText(cube->sides()) + " values";
    }
    if (const auto* const catalogue = std::get_if<SourceCatalogue>(&value)) {
        return catalogue->empty() ? "none" : std::to_string(catalogue->entries().size()) + " points";
    }
    if (const auto* const list = std::get_if<std::vector<Quantity>>(&value)) {
        std::vector<std::string> items;
        for (const Quantity item : *list) {
            items.push_back(prettyText(item, 5));
        }
        return joined(items, "; ");
    }
    return std::get<std::string>(value);
}

} // namespace ionfront
