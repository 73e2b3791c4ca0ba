#pragma once

#include "core/base/input_error.h"
#include "core/base/text.h"

#include <algorithm>
#include <functional>

/// Tables are searched by a member of their rows, so that nothing depends on the order of an enum.
namespace ionfront {

/// Returns the row in which `member` has this value. The table must have such a row.
template <class Rows, class Member, class Value>
const auto& rowWith(const Rows& rows, Member member, const Value& value) {
    const auto row = std::ranges::find(rows, value, member);
    if (row == std::ranges::end(rows)) {
        throw std::logic_error("a table lacks a row");
    }
    return *row;
}

/// Returns the keys of all rows as one text, such as "one, two, three".
template <class Rows, class Member>
std::string listOf(const Rows& rows, Member key) {
    std::vector<std::string> keys;
    std::ranges::transform(rows, std::back_inserter(keys),
                           [key](const auto& row) { return std::string(std::invoke(key, row)); });
    return joined(keys, ", ");
}

/// Returns the row whose key the user has typed. If there is none, it throws an InputError that lists the keys.
template <class Rows, class Member>
const auto& rowNamed(const Rows& rows, Member key, std::string_view typed) {
    const auto row = std::ranges::find(rows, trimmed(typed), key);
    if (row == std::ranges::end(rows)) {
        throw InputError(inQuotes(typed) + " is not one of " + listOf(rows, key));
    }
    return *row;
}

} // namespace ionfront
