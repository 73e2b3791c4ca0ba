#pragma once

#include "core/io/scenario_writer.h"

#include <QTest>

/// These overloads let a failed QCOMPARE print the values that the readers produce.
namespace ionfront {

inline char* toString(const Quantity& quantity) {
    return qstrdup(exactText(quantity).c_str());
}

inline char* toString(const Table& table) {
    QString text;
    for (const Point& point : table.points()) {
        text += QString::asprintf("(%.17g, %.17g) ", point.x, point.y);
    }
    return qstrdup(qPrintable(text));
}

inline char* toString(const Scenario& scenario) {
    return qstrdup(scenarioText(scenario).c_str());
}

inline char* toString(const Matrix& matrix) {
    QString text;
    for (int row = 0; row < matrix.rows(); ++row) {
        for (const double value : matrix.row(row)) {
            text += QString::asprintf("%.17g ", value);
        }
        text += "; ";
    }
    return qstrdup(qPrintable(text));
}

} // namespace ionfront
