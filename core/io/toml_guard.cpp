#include "core/io/toml_guard.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"

#include <algorithm>

namespace ionfront {
namespace {

/// Returns the index of the last character of the TOML string that opens at `start`.
std::size_t endOfString(std::string_view toml, std::size_t start) {
    const char quote = toml[start];
    const std::string triple(3, quote);
    const bool multiline = toml.substr(start).starts_with(triple);
    for (std::size_t at = start + (multiline ? 3 : 1); at < toml.size(); ++at) {
        if (quote == '"' && toml[at] == '\\') {
            ++at;
        } else if (multiline && toml.substr(at).starts_with(triple)) {
            return std::min(toml.find_first_not_of(quote, at), toml.size()) - 1;
        } else if (!multiline && (toml[at] == quote || toml[at] == '\n')) {
            return at;
        }
    }
    return toml.size();
}

} // namespace

void checkTomlSize(std::string_view toml) {
    constexpr std::size_t mostValues = 8 * limits::tableRows;
    int depth = 0;
    int dots = 0;
    std::size_t values = 0;
    for (std::size_t at = 0; at < toml.size(); ++at) {
        const char c = toml[at];
        if (c == '"' || c == '\'') {
            at = endOfString(toml, at);
        } else if (c == '#') {
            at = std::min(toml.find('\n', at), toml.size()) - 1;
        }
        const bool separates = c == ',' || c == '=' || c == '\n';
        depth += static_cast<int>(c == '[' || c == '{') - static_cast<int>(c == ']' || c == '}');
        dots = separates ? 0 : dots + static_cast<int>(c == '.');
        values += c == ',' || c == '=' || c == '[' ? 1 : 0;
        if (std::max(depth, dots) > limits::nesting || values > mostValues) {
            throw InputError("line " + std::to_string(1 + std::ranges::count(toml.substr(0, at), '\n')) +
                             (values > mostValues
                                  ? ": a file may hold at most " + std::to_string(mostValues) + " values"
                                  : ": nested more than " + std::to_string(limits::nesting) + " deep"));
        }
    }
}

} // namespace ionfront
