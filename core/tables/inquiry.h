#pragma once

#include "core/base/file_reference.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace ionfront {

/// An entry of { file = "…", … }, by which the user says how a file is to be read.
enum class Entry : std::uint8_t {
    X,
    Y,
    Z,
    XUnit,
    YUnit,
    Block,
    Dataset,
    Index,
    Particles,
    Holds,
    Unit,
    LengthUnit,
    Axes,
    Cells,
    Cut,
    Labels,
    Column,
    Corner,
};

std::string keyOf(Entry entry);

/// Returns the whole number in a text. Throws an InputError about `name` if it is none, or lies outside the range.
std::size_t wholeNumberIn(std::string_view text, const std::string& name, std::size_t least, std::size_t most);

struct Answer {
    std::string written; ///< This is the entry's value.
    std::string label;   ///< The import dialog shows this.
};

/// A choice that had to be made while a file was read.
struct Question {
    Entry entry;
    std::string title;
    std::vector<Answer> answers;
    std::string taken; ///< The reading went on with this answer: the user's, or else the likeliest.
    std::string doubt; ///< This says why the user has to answer. It is empty if the file or the user has told.
    std::optional<Entry> follows; ///< The question arises from the answer to this one, and lapses with it.
};

/// Holds what the user has said about a file, and collects the choices and remarks of reading it. A reader goes on with
/// the likeliest answer where it is in doubt, so that the window can show a picture, and a command can refuse.
class Inquiry {
public:
    /// Throws InputError if an entry is not among those `allowed`.
    Inquiry(FileChoices given, const std::vector<Entry>& allowed);

    [[nodiscard]] std::optional<std::string> given(Entry entry) const;

    /// Returns an entry as wholeNumberIn() reads it.
    [[nodiscard]] std::optional<std::size_t> givenCount(Entry entry, std::size_t least, std::size_t most) const;

    /// Notes a question whose `taken` is the likeliest answer, and returns the user's answer, or else that one.
    std::string ask(Question question);

    /// Does as ask(), and returns the answer's place in the list. Throws InputError if the user's is not in it.
    std::size_t choose(const Question& question);

    void remark(const std::string& sentence) { remarks_.push_back(sentence); }

    [[nodiscard]] const std::vector<Question>& questions() const { return questions_; }
    [[nodiscard]] std::string account() const;

private:
    FileChoices given_;
    std::vector<Question> questions_;
    std::vector<std::string> remarks_;
};

/// Writes the answer that was taken for each doubt into the choices, unless they have one.
void settleDoubts(FileChoices& choices, const std::vector<Question>& questions);

/// Throws an InputError that lists the answers to each question that is in doubt.
void refuseDoubts(const std::vector<Question>& questions);

} // namespace ionfront
