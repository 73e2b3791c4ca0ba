#pragma once

#include "ui/document/picture.h"

#include <QImage>

namespace ionfront {

struct MapWindow {
    Interval x;
    Interval time;
    Interval values;
    QSize pixels;
};

/// Colours a field logarithmically, with time upwards. A pixel shows the largest of its samples, so that thin features
/// survive shrinking, and is transparent where nothing is computed. QCPColorMap does neither, and is ten times slower.
QImage mapImage(const Picture& picture, Field field, const MapWindow& window);

} // namespace ionfront
