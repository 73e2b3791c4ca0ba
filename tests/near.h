#pragma once

#include <QTest>

#include <cmath>
#include <optional>
#include <string>

/// Lets a failed comparison print a std::string, which Qt 6.4 cannot do by itself.
template <>
inline char* QTest::toString(const std::string& text) {
    return qstrdup(text.c_str());
}

namespace ionfront {

/// Returns whether the value is within a relative tolerance of the expected one, and prints both if it is not.
inline bool near(std::optional<double> value, double expected, double tolerance) {
    if (!(std::abs(value.value_or(NAN) / expected - 1) < tolerance)) {
        qWarning("%.12g is not %.12g to a relative tolerance of %g", value.value_or(NAN), expected, tolerance);
        return false;
    }
    return true;
}

/// Returns whether the text contains the words, and prints both if it does not.
inline bool mentions(const std::string& text, const std::string& words) {
    if (text.find(words) == std::string::npos) {
        qWarning("\"%s\" does not contain \"%s\"", text.c_str(), words.c_str());
        return false;
    }
    return true;
}

} // namespace ionfront
