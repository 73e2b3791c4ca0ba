#include "core/io/toml_values.h"

#include "core/base/input_error.h"
#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/parameters/values.h"
#include "core/tables/matrix_formats.h"

namespace ionfront {
namespace {

Table tableFrom(const toml::array& rows, const std::string& key) {
    std::vector<Point> points;
    for (const toml::node& row : rows) {
        const toml::array* const pair = row.as_array();
        if (pair == nullptr || pair->size() != 2 || !numberIn((*pair)[0]) || !numberIn((*pair)[1])) {
            throw InputError(key,
                             "point " + std::to_string(points.size() + 1) + " is not a pair of numbers such as [0, 1]");
        }
        points.push_back({*numberIn((*pair)[0]), *numberIn((*pair)[1])});
    }
    return Table(std::move(points));
}

std::vector<Quantity> listFrom(const toml::array& entries, const Address& address) {
    std::vector<Quantity> list;
    for (const toml::node& entry : entries) {
        if (const std::optional<double> number = numberIn(entry)) {
            list.push_back({*number, address.parameter->unit});
        } else if (const auto* const text = entry.as_string(); text != nullptr && !trimmed(text->get()).empty()) {
            std::ranges::copy(
                std::get<std::vector<Quantity>>(parseValue(address, text->get(), address.parameter->unit)),
                std::back_inserter(list));
        } else {
            throw InputError(address.key(), "entry " + std::to_string(list.size() + 1) + " is not a number");
        }
    }
    return list;
}

/// Returns the entries of a table such as { file = "halo.dat", y = 4 }, each as text.
FileChoices entriesAsText(const toml::table& entries) {
    FileChoices texts;
    for (const auto& [key, node] : entries) {
        const std::optional<double> number = numberIn(node);
        if (!number && !node.is_string()) {
            throw InputError("cannot use " + inQuotes(key.str()) + "; give it as text or a number");
        }
        texts.emplace(key.str(), number ? exactNumber(*number) : node.as_string()->get());
    }
    return texts;
}

Matrix matrixFrom(const toml::array& rows) {
    std::vector<MatrixRow> numbers;
    for (const toml::node& node : rows) {
        MatrixRow& next = numbers.emplace_back(MatrixRow{"row " + std::to_string(numbers.size() + 1)});
        const toml::array* const row = node.as_array();
        if (row == nullptr || row->empty() ||
            !std::ranges::all_of(*row, [](const toml::node& entry) { return entry.is_number(); })) {
            throw InputError(next.place + " is not a list of numbers such as [1, 2]");
        }
        std::ranges::transform(*row, std::back_inserter(next.values),
                               [](const toml::node& entry) { return numberIn(entry).value_or(0); });
    }
    return rows.empty() ? Matrix() : matrixOf(numbers);
}

template <class Read>
auto underKey(const Address& address, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(address.key(), error.what());
    }
}

} // namespace

std::optional<double> numberIn(const toml::node& node) {
    if (const auto* const whole = node.as_integer()) {
        return static_cast<double>(whole->get());
    }
    return node.is_floating_point() ? node.value<double>() : std::nullopt;
}

std::optional<FileChoices> fileEntriesIn(const toml::node& node, const Address& address) {
    if (!unloaded(*address.parameter) || !(node.is_string() || node.is_table())) {
        return std::nullopt;
    }
    return node.is_string() ? FileChoices{{"file", node.as_string()->get()}}
                            : underKey(address, [&node] { return entriesAsText(*node.as_table()); });
}

Value valueFrom(const toml::node& node, const Address& address) {
    const Parameter& parameter = *address.parameter;
    if (const auto* const text = node.as_string()) {
        return parseValue(address, text->get(), parameter.unit);
    }
    if (const std::optional<double> number = numberIn(node);
        number && (parameter.form == Form::Number || parameter.form == Form::Count)) {
        return Quantity{*number, parameter.unit};
    }
    if (const auto* const whole = node.as_integer();
        whole != nullptr && parameter.form == Form::Word && isDigit(parameter.words.back().written.front())) {
        return parseValue(address, std::to_string(whole->get()), parameter.unit);
    }
    if (node.is_boolean() && parameter.form == Form::Switch) {
        return node.as_boolean()->get();
    }
    if (node.is_array() && parameter.form == Form::Table) {
        return tableFrom(*node.as_array(), address.key());
    }
    if (node.is_array() && parameter.form == Form::Matrix) {
        return underKey(address, [&] { return matrixFrom(*node.as_array()); });
    }
    if (node.is_array() && parameter.form == Form::List) {
        return listFrom(*node.as_array(), address);
    }
    constexpr std::array expected{"a number, or a quantity in quotes",
                                  "a whole number",
                                  "a word in quotes",
                                  "true or false",
                                  "text in quotes",
                                  "a list such as [1, 2]",
                                  "points such as [[0, 1], [2, 3]], or a path in quotes",
                                  "rows such as [[1, 2], [3, 4]], or a path in quotes",
                                  "a path in quotes",
                                  "a path in quotes"};
    throw InputError(address.key(), std::string("expected ") + expected.at(static_cast<std::size_t>(parameter.form)));
}

} // namespace ionfront
