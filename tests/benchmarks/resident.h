#pragma once

#include <QFile>

namespace ionfront {

/// From Linux's account of a process: VmRSS now, or VmHWM at its peak. Zero elsewhere.
inline double residentMegabytes(const QString& field, const QString& process = "self") {
    QFile status("/proc/" + process + "/status");
    status.open(QIODevice::ReadOnly);
    return QString(status.readAll()).section(field + ':', 1).section("kB", 0, 0).toDouble() * 1024 / 1e6;
}

} // namespace ionfront
