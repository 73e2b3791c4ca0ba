#include "core/parameters/parameter_sections.h"

namespace ionfront {

std::optional<Value> unloaded(const Parameter& parameter) {
    switch (parameter.form) {
    case Form::Table:
        return Table();
    case Form::Matrix:
        return Matrix();
    case Form::Cube:
        return Cube();
    case Form::Catalogue:
        return SourceCatalogue();
    default:
        return std::nullopt;
    }
}

Value switchedOff(const Parameter& parameter) {
    return parameter.form == Form::Switch ? Value(false)
           : parameter.words.empty()      ? Value(Quantity{0, parameter.unit})
                                          : Choice{};
}

std::span<const Parameter> parameterTable() {
    static const std::vector<Parameter> table = [] {
        std::vector<Parameter> all;
        for (const auto& part :
             {domainParameters(), gasParameters(), sourceParameters(), physicsParameters(), cosmologyParameters()}) {
            all.insert(all.end(), part.begin(), part.end());
        }
        return all;
    }();
    return table;
}

} // namespace ionfront
