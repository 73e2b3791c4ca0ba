#include "core/base/text.h"

#include "core/base/input_error.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace ionfront {
namespace {

struct Spelling {
    char typed;
    std::string_view typeset;
};

constexpr std::array<Spelling, 12> superscripts{{{'0', "⁰"},
                                                 {'1', "¹"},
                                                 {'2', "²"},
                                                 {'3', "³"},
                                                 {'4', "⁴"},
                                                 {'5', "⁵"},
                                                 {'6', "⁶"},
                                                 {'7', "⁷"},
                                                 {'8', "⁸"},
                                                 {'9', "⁹"},
                                                 {'-', "⁻"},
                                                 {'+', "⁺"}}};
constexpr std::array<Spelling, 7> symbols{
    {{'-', "−"}, {'-', "–"}, {'x', "×"}, {'*', "·"}, {' ', "\u00a0"}, {' ', "\u2009"}, {' ', "\u202f"}}};

constexpr std::size_t longestQuotation = 60;

std::size_t levenshteinDistance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j < row.size(); ++j) {
            const std::size_t substitution = diagonal + (letter == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({substitution, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

} // namespace

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const std::size_t first = text.find_first_not_of(blanks);
    return first == std::string_view::npos ? "" : text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string lowerCase(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
    }
    return lower;
}

std::string withinASentence(std::string_view label) {
    constexpr std::array names{"He ", "Hubble", "Lyman", "UV", "X-"};
    const bool beginsWithAName =
        std::ranges::any_of(names, [label](const char* name) { return label.starts_with(name); });
    return beginsWithAName || label.empty() ? std::string(label)
                                            : lowerCase(label.substr(0, 1)).append(label.substr(1));
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
    std::string result;
    std::size_t done = 0;
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, done)) {
        result.append(text, done, at - done).append(to);
        done = at + from.size();
    }
    return done == 0 ? std::move(text) : result.append(text, done);
}

std::vector<std::string_view> split(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.push_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
    std::string text;
    for (std::size_t i = 0; i < parts.size(); ++i) {
        text.append(i == 0 ? "" : separator).append(parts[i]);
    }
    return text;
}

std::pair<std::string_view, std::string_view> keyAndValue(std::string_view setting) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string_view::npos) {
        throw InputError(inQuotes(setting) + " is not of the form KEY=VALUE");
    }
    return {trimmed(setting.substr(0, equals)), trimmed(setting.substr(equals + 1))};
}

std::string inQuotes(std::string_view text) {
    std::size_t length = std::min(text.size(), longestQuotation);
    while (length > 0 && length < text.size() && (static_cast<unsigned char>(text[length]) & 0xC0U) == 0x80U) {
        // The cut must not fall inside a UTF-8 character.
        --length;
    }
    std::string shown(text.substr(0, length));
    std::ranges::replace_if(shown, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
    return "“" + shown + (length < text.size() ? "…”" : "”");
}

std::string nearestWord(std::string_view word, const std::vector<std::string>& candidates) {
    const std::string lower = lowerCase(word.substr(0, longestQuotation));
    return *std::ranges::min_element(candidates, {},
                                     [&lower](const std::string& other) { return levenshteinDistance(lower, other); });
}

std::string superscript(std::string_view digits) {
    std::string text;
    for (const char digit : digits) {
        text += std::ranges::find(superscripts, digit, &Spelling::typed)->typeset;
    }
    return text;
}

std::string asTyped(std::string_view text) {
    std::string typed;
    bool raised = false;
    while (!text.empty()) {
        const auto leads = [text](const Spelling& spelling) { return text.starts_with(spelling.typeset); };
        const auto high = std::ranges::find_if(superscripts, leads);
        const auto symbol = std::ranges::find_if(symbols, leads);
        Spelling next{text[0], text.substr(0, 1)};
        if (high != superscripts.end()) {
            typed += raised ? "" : "^";
            next = *high;
        } else if (symbol != symbols.end()) {
            next = *symbol;
        }
        raised = high != superscripts.end();
        typed += next.typed;
        text.remove_prefix(next.typeset.size());
    }
    return typed;
}

} // namespace ionfront
