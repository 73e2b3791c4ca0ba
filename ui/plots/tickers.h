#pragma once

#include <QSharedPointer>

class QCPAxis;
class QCPAxisTicker;

/// Axis ticks with real superscripts, as many as the axis has room for.
namespace ionfront {

QSharedPointer<QCPAxisTicker> linearTicker(const QCPAxis* axis);
QSharedPointer<QCPAxisTicker> decadeTicker(const QCPAxis* axis);

} // namespace ionfront
