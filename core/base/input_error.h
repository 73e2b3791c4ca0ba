#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace ionfront {

/// An error in what the user gave. The message is for the user, and the key lets a file reader add the line number.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& message) : std::runtime_error(message), cause_(message) {}
    InputError(std::string key, const std::string& cause)
        : std::runtime_error(key + ": " + cause), key_(std::move(key)), cause_(cause) {}

    [[nodiscard]] const std::string& key() const { return key_; }
    [[nodiscard]] const std::string& cause() const { return cause_; }

private:
    std::string key_;
    std::string cause_;
};

} // namespace ionfront
