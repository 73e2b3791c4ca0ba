#pragma once

#include "ui/charts/model/theme.h"

namespace ionfront {

struct Appearance {
    ColourTheme shade = ColourTheme::Light;
    bool presenting = false; ///< A presentation has large text, thick lines and high contrast.

    /// Sets the application's style, colours and font for a screen of this height, and returns the plots' style. It is
    /// one look on every desktop, so that a lecture appears as it was prepared.
    [[nodiscard]] Style apply(int screenHeight) const;
};

} // namespace ionfront
