#pragma once

#include <functional>
#include <stop_token>

namespace ionfront {

/// How a long job is stopped, and says how far it is.
struct JobControl {
    std::stop_token stop;
    std::function<void(double share)> progress = [](double) {};
};

} // namespace ionfront
