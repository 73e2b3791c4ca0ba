#include "ui/charts/model/polyline.h"

#include <QLineF>
#include <QRectF>

#include <cmath>

namespace ionfront {

QList<QPolygonF> piecesOf(const QPolygonF& line) {
    constexpr double tolerance = 0.12;
    constexpr double far = 1e8; // The square of this does not overflow.
    QList<QPolygonF> pieces(1);
    pieces.front().reserve(line.size());
    for (const QPointF point : line) {
        if (!std::isnan(point.x() + point.y())) {
            pieces.back().append({std::clamp(point.x(), -far, far), std::clamp(point.y(), -far, far)});
        } else if (!pieces.back().isEmpty()) {
            pieces.emplace_back();
        }
    }
    for (QPolygonF& piece : pieces) {
        piece = simplified(piece, tolerance);
    }
    return pieces;
}

QList<QPolygonF> visibleStretches(const QPolygonF& line, QRectF inside) {
    QList<QPolygonF> stretches;
    for (const QPolygonF& piece : piecesOf(line)) {
        stretches << clipped(piece, inside.adjusted(-0.01, -0.01, 0.01, 0.01));
    }
    return stretches;
}

QList<QPolygonF> clipped(const QPolygonF& line, QRectF inside) {
    QList<QPolygonF> stretches;
    bool joined = false;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QPointF from = line[i - 1];
        const QPointF step = line[i] - from;
        double enters = 0;
        double leaves = 1;
        const auto limit = [&](double start, double move, double low, double high) {
            if (move == 0) {
                leaves = start < low || start > high ? -1 : leaves;
            } else {
                enters = std::max(enters, ((move > 0 ? low : high) - start) / move);
                leaves = std::min(leaves, ((move > 0 ? high : low) - start) / move);
            }
        };
        limit(from.x(), step.x(), inside.left(), inside.right());
        limit(from.y(), step.y(), inside.top(), inside.bottom());
        if (enters <= leaves) {
            if (!joined) {
                stretches.append(QPolygonF{from + enters * step});
            }
            stretches.back().append(from + leaves * step);
        }
        joined = enters <= leaves && leaves == 1;
    }
    return stretches;
}

QPolygonF areaBeneath(const QPolygonF& line, QRectF inside) {
    const QList<QPolygonF> within = clipped(line, inside.adjusted(0, -1e9, 0, 1e9));
    if (within.empty()) {
        return {};
    }
    const QPolygonF& top = within.front();
    QPolygonF outline{{top.front().x(), inside.bottom()}};
    for (qsizetype i = 1; i < top.size(); ++i) {
        const auto held = [&](QPointF point) {
            return QPointF(point.x(), std::clamp(point.y(), inside.top(), inside.bottom()));
        };
        outline << held(top[i - 1]) << clipped(QPolygonF{top[i - 1], top[i]}, inside).value(0);
        if (i + 1 == top.size()) {
            outline << held(top[i]) << QPointF(top[i].x(), inside.bottom());
        }
    }
    return outline;
}

QPolygonF pointsAlong(const QPolygonF& line, double spacing) {
    QPolygonF points;
    double next = 0;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QLineF segment(line[i - 1], line[i]);
        const double length = segment.length();
        while (next < length) {
            points << segment.pointAt(next / length);
            next += spacing;
        }
        next -= length;
    }
    return points;
}

/// This is the method of Douglas and Peucker.
QPolygonF simplified(const QPolygonF& line, double tolerance) {
    if (line.size() < 3) {
        return line;
    }
    QPolygonF kept{line.front()};
    std::vector<qsizetype> ends{line.size() - 1};
    for (qsizetype start = 0; !ends.empty();) {
        const QPointF chord = line[ends.back()] - line[start];
        const QPointF sharePerPixel = chord / std::max(QPointF::dotProduct(chord, chord), 1e-12);
        qsizetype furthest = start;
        double greatest = tolerance * tolerance;
        for (qsizetype i = start + 1; i < ends.back(); ++i) {
            const QPointF offset = line[i] - line[start];
            const QPointF miss = offset - chord * std::clamp(QPointF::dotProduct(offset, sharePerPixel), 0.0, 1.0);
            if (QPointF::dotProduct(miss, miss) > greatest) {
                greatest = QPointF::dotProduct(miss, miss);
                furthest = i;
            }
        }
        if (furthest == start) {
            start = ends.back();
            ends.pop_back();
            kept << line[start];
        } else {
            ends.push_back(furthest);
        }
    }
    return kept;
}

} // namespace ionfront
