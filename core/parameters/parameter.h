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

using Value =
    std::variant<Quantity, Choice, bool, std::string, std::vector<Quantity>, Table, Matrix, Cube, SourceCatalogue>;

/// The kind of value that a parameter takes. Number and Count hold a Quantity, or a Choice if the parameter also has
/// words.
enum class Form : std::uint8_t { Number, Count, Word, Switch, Text, List, Table, Matrix, Cube, Catalogue };

struct Word {
    std::string_view written;
    std::string_view label;
};

enum class SliderScale : std::uint8_t {
    Linear,        ///< The slider is linear over `range`.
    Logarithmic,   ///< The slider is logarithmic over `range`.
    AroundValue,   ///< The slider is logarithmic over `range` times the scenario's original value.
    AlongLength,   ///< The slider is linear over `range` times the domain's length.
    AlongHeight,   ///< The slider is linear over `range` times the domain's height.
    AlongDuration, ///< The slider is linear over `range` times the run's duration.
    UpToMostCells, ///< The slider is logarithmic over as much of `range` as mostCells() allows.
    WithinLength,  ///< The slider is logarithmic over `range` times the domain's length.
    TowardsOne,    ///< The slider runs from 0 to 1, and is logarithmic in the last tenth that is left to 1.
};

struct Slider {
    SliderScale scale = SliderScale::AroundValue;
    Interval range{0.01, 100};
};

enum class Use : std::uint8_t {
    Applies,
    Idle,    ///< The value has no effect at present. It is hidden, but kept.
    Foreign, ///< The value belongs to another kind of scenario. It is hidden, not saved, and refused in a file.
    Barred,  ///< The value has no meaning here. It is disabled, and must be off, zero or its first word.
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

/// Holds all that is known about one key. Files, --set, the panel, validation and the reference page follow from it.
struct Parameter {
    std::string_view name;
    Access access;
    std::string_view label;
    std::string_view symbol;
    std::string_view help;
    Form form = Form::Number;
    Unit unit = Unit::None; ///< The unit of a number that is given without one.
    Interval limits;        ///< The allowed values, in `unit`.
    double typical = 0;     ///< The value, in `unit`, to start from when the present one is zero or a word.
    Slider slider;
    std::vector<Word> words;
    std::string_view numberLabel; ///< The panel's label for the choice of a number in place of a word.
    Tier tier = Tier::Basic;
    Relevance (*relevance)(const Scenario&, std::size_t item) = nullptr;
};

std::span<const Parameter> parameterTable();

/// Returns the empty value of a parameter that is loaded from a file, or nothing for any other.
std::optional<Value> unloaded(const Parameter& parameter);

/// Returns the value that a parameter must have where it is barred: off, zero or its first word.
Value switchedOff(const Parameter& parameter);

} // namespace ionfront
