#pragma once

#include <QLocale>

namespace ionfront {

/// Returns a size such as "147 MB".
inline QString sizeText(double bytes) {
    return QLocale::c().formattedDataSize(static_cast<qint64>(bytes), 0, QLocale::DataSizeSIFormat);
}

} // namespace ionfront
