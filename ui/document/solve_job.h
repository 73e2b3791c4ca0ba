#pragma once

#include "core/analysis/plane.h"

#include <functional>
#include <stop_token>

namespace ionfront {

struct Outcome {
    double budgetError = 0;
    double seconds = 0;
    std::string failure; ///< empty if the march reached the end
};

struct Delivery {
    std::vector<float> density;
    Rows rows;                      ///< those since the last delivery
    std::optional<Outcome> outcome; ///< in the last delivery, unless the job was stopped
};

/// The worker's side of a run: marches, and hands over the finished rows about once a frame.
void solveInDeliveries(const Scenario& scenario, const std::stop_token& stop,
                       const std::function<void(Delivery)>& deliver);

} // namespace ionfront
