#pragma once

#include <QFile>

namespace ionfront {

/// Returns a process's resident memory as Linux reports it: the field VmRSS gives the present value, and VmHWM the
/// peak. On other systems it returns zero.
inline double residentMegabytes(const QString& field, const QString& process = "self") {
    QFile status("/proc/" + process + "/status");
    status.open(QIODevice::ReadOnly);
    return QString(status.readAll()).section(field + ':', 1).section("kB", 0, 0).toDouble() * 1024 / 1e6;
}

} // namespace ionfront
