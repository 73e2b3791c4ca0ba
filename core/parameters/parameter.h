#pragma once

#include "core/scenario/scenario.h"

#include <functional>
#include <span>

namespace ionfront {

enum class Section : std::uint8_t { Top, Domain, Gas, Clump, Source, Spectrum, Physics, Solver, Cosmology };

/// The index of one of a parameter's words, such as "left" or "case-b".
struct Choice {
    int index = 0;
    bool operator==(const Choice&) const = default;
};

using Value = std::variant<Quantity, Choice, bool, std::string, std::vector<Quantity>, Table, Matrix>;

/// Number and Count hold a Quantity, or a Choice if the parameter also has words.
enum class Form : std::uint8_t { Number, Count, Word, Switch, Text, List, Table, Matrix };

struct Word {
    std::string_view written;
    std::string_view label;
};

enum class SliderScale : std::uint8_t {
    Linear,        ///< over `range`
    Logarithmic,   ///< over `range`
    AroundValue,   ///< logarithmic, over the factors `range` of the value that the scenario came with
    AlongLength,   ///< linear, over the shares `range` of the domain
    AlongHeight,   ///< the same, up a slice
    AlongDuration, ///< linear, over the shares `range` of the run
    UpToMostCells, ///< logarithmic, over as much of `range` as the scenario allows
    WithinLength,  ///< logarithmic, over the shares `range` of the domain
};

struct Slider {
    SliderScale scale = SliderScale::AroundValue;
    Interval range{0.01, 100};
};

enum class Use : std::uint8_t {
    Applies,
    Idle,    ///< has no effect at present: hidden, but kept
    Foreign, ///< belongs to another kind of scenario: hidden, not saved, and refused in a file
    Barred,  ///< has no meaning here: disabled, and must be off, zero or its first word
};

struct Relevance {
    Use use = Use::Applies;
    std::string_view reason;
};

enum class Tier : std::uint8_t { Basic, Advanced };

/// Reads and writes one member of a scenario. `item` counts clumps or sources from 0.
struct Access {
    Section section = Section::Top;
    std::function<Value(const Scenario&, std::size_t item)> get;
    std::function<void(Scenario&, std::size_t item, const Value&)> set;
};

/// All that is known about one key. Files, --set, the panel, validation and the reference page follow from it.
struct Parameter {
    std::string_view name;
    Access access;
    std::string_view label;
    std::string_view symbol;
    std::string_view help;
    Form form = Form::Number;
    Unit unit = Unit::None; ///< of a bare number
    Interval limits;        ///< in `unit`
    double typical = 0;     ///< in `unit`: where to start from when the value is zero or a word
    Slider slider;
    std::vector<Word> words;
    std::string_view numberLabel; ///< what the panel calls the alternative to the words
    Tier tier = Tier::Basic;
    Relevance (*relevance)(const Scenario&, std::size_t item) = nullptr;
};

std::span<const Parameter> parameterTable();

/// What a parameter must be where it is barred.
Value switchedOff(const Parameter& parameter);

} // namespace ionfront
