#pragma once

#include "core/scenario/scenario.h"

namespace ionfront {

/// Something that is valid but probably not meant.
struct Notice {
    std::string text;
    std::string remedy; ///< what a button would say; empty if there is none
    Scenario remedied;
};

/// The gravest first.
std::vector<Notice> noticesFor(const Scenario& scenario);

} // namespace ionfront
