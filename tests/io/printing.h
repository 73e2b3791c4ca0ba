#pragma once

#include "core/io/scenario_writer.h"

#include <QTest>

// These specialisations let a failed QCOMPARE print the values that the readers produce.

template <>
inline char* QTest::toString(const ionfront::Quantity& quantity) {
    return qstrdup(ionfront::exactText(quantity).c_str());
}

template <>
inline char* QTest::toString(const ionfront::Table& table) {
    QString text;
    for (const ionfront::Point& point : table.points()) {
        text += QString::asprintf("(%.17g, %.17g) ", point.x, point.y);
    }
    return qstrdup(qPrintable(text));
}

template <>
inline char* QTest::toString(const ionfront::Scenario& scenario) {
    return qstrdup(ionfront::scenarioText(scenario).c_str());
}

template <>
inline char* QTest::toString(const ionfront::Matrix& matrix) {
    QString text;
    for (int row = 0; row < matrix.rows(); ++row) {
        for (const double value : matrix.row(row)) {
            text += QString::asprintf("%.17g ", value);
        }
        text += "; ";
    }
    return qstrdup(qPrintable(text));
}
