#include "core/tables/inquiry.h"

#include "core/base/lookup.h"
#include "core/base/numbers.h"

#include <array>

namespace ionfront {
namespace {

std::string listOfAnswers(const Question& question) {
    constexpr std::size_t mostListed = 20;
    std::vector<std::string> answers;
    for (std::size_t i = 0; i < std::min(question.answers.size(), mostListed); ++i) {
        answers.push_back('"' + question.answers[i].written + '"');
    }
    return joined(answers, ", ") + (question.answers.size() > mostListed ? ", …" : "");
}

} // namespace

std::string keyOf(Entry entry) {
    constexpr std::array keys{"x",       "y",     "z",         "x_unit", "y_unit", "block",
                              "dataset", "index", "particles", "holds",  "unit",   "length_unit",
                              "axes",    "cells", "cut",       "labels", "column", "corner"};
    static_assert(keys.size() == static_cast<std::size_t>(Entry::Corner) + 1);
    return keys.at(static_cast<std::size_t>(entry));
}

std::size_t wholeNumberIn(std::string_view text, const std::string& name, std::size_t least, std::size_t most) {
    const std::optional<LeadingNumber> number = leadingNumber(trimmed(text));
    if (!number || !number->rest.empty() || number->value != std::floor(number->value) ||
        number->value < static_cast<double>(least) || number->value > static_cast<double>(most)) {
        throw InputError(name + " must be a whole number from " + std::to_string(least) + " to " +
                         std::to_string(most) + ", not " + inQuotes(trimmed(text)));
    }
    return static_cast<std::size_t>(number->value);
}

Inquiry::Inquiry(FileChoices given, const std::vector<Entry>& allowed) : given_(std::move(given)) {
    for (const auto& [key, text] : given_) {
        if (std::ranges::count(allowed, key, keyOf) == 0) {
            throw InputError("cannot use " + inQuotes(key) + "; give file, " + listOf(allowed, keyOf));
        }
    }
}

std::optional<std::string> Inquiry::given(Entry entry) const {
    const auto found = given_.find(keyOf(entry));
    return found != given_.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<std::size_t> Inquiry::givenCount(Entry entry, std::size_t least, std::size_t most) const {
    const std::optional<std::string> text = given(entry);
    return text ? std::optional(wholeNumberIn(*text, keyOf(entry), least, most)) : std::nullopt;
}

std::string Inquiry::ask(Question question) {
    if (const std::optional<std::string> answer = given(question.entry)) {
        question.taken = *answer;
        question.doubt.clear();
    }
    if (std::ranges::count(question.answers, question.taken, &Answer::written) == 0) {
        question.answers.push_back({question.taken, question.taken});
    }
    return questions_.emplace_back(std::move(question)).taken;
}

std::size_t Inquiry::choose(const Question& question) {
    const std::string answer = ask(question);
    const auto found = std::ranges::find(question.answers, answer, &Answer::written);
    if (found == question.answers.end()) {
        throw InputError(keyOf(question.entry) + " cannot be " + inQuotes(answer) + "; the choices are " +
                         listOfAnswers(question));
    }
    return found - question.answers.begin();
}

std::string Inquiry::account() const {
    return joined(remarks_, " ");
}

void settleDoubts(FileChoices& choices, const std::vector<Question>& questions) {
    for (const Question& question : questions) {
        if (!question.doubt.empty()) {
            choices.try_emplace(keyOf(question.entry), question.taken);
        }
    }
}

void refuseDoubts(const std::vector<Question>& questions) {
    std::vector<std::string> doubts;
    std::string example;
    for (const Question& question : questions) {
        if (!question.doubt.empty()) {
            doubts.push_back(question.doubt + " (" + keyOf(question.entry) + " may be " + listOfAnswers(question) +
                             ")");
            example += ", " + keyOf(question.entry) + " = \"" + question.taken + '"';
        }
    }
    if (!doubts.empty()) {
        throw InputError(joined(doubts, "; ") + ". Say what is meant, as in { file = \"…\"" + example + " }");
    }
}

} // namespace ionfront
