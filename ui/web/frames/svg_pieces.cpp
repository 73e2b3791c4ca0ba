#include "ui/web/frames/svg_pieces.h"

#include <QBuffer>
#include <QPainter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace ionfront {
namespace {

/// Rounds the coordinates of all lines to a tenth of a unit, which is less than a third of a pixel on any screen.
QString withRoundedLines(const QString& piece) {
    static const QRegularExpression line(R"( (?:d|points)="[^"]*")");
    static const QRegularExpression decimal(R"(\d+\.\d\d+(?:e-\d+)?)");
    QString rounded;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& attribute : line.globalMatch(piece)) {
        const QString coordinates = attribute.captured();
        for (const QRegularExpressionMatch& number : decimal.globalMatch(coordinates)) {
            const qsizetype start = attribute.capturedStart() + number.capturedStart();
            rounded += QStringView(piece).sliced(copied, start - copied);
            rounded += QString::number(std::round(10 * number.capturedView().toDouble()) / 10);
            copied = start + number.capturedLength();
        }
    }
    return rounded + piece.sliced(copied);
}

} // namespace

QStringList svgPiecesOf(const Recording& recording) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(Recording::svgDotsPerInch);
    QPainter painter(&generator);
    recording.paintDrawing(painter);
    painter.end();

    // Qt starts a group whenever the painter's state changes, and most of them stay empty.
    const QString svg = QString::fromUtf8(buffer.data());
    QStringList pieces;
    for (const QStringView part : QStringView(svg).split(u"</g>")) {
        const qsizetype start = part.lastIndexOf(u"<g ");
        if (start >= 0 && part.indexOf(u'<', start + 1) >= 0) {
            pieces << part.sliced(start).toString() + "</g>";
        }
    }
    return pieces;
}

/// Qt escapes the quotation marks in a text, so every one that is left belongs to an attribute.
QString shortenedPiece(QString piece) {
    static const QRegularExpression usual(
        R"re(\s(?:font-family="[^"]*"|font-style="normal"|font-weight="400"|[a-z]+-opacity="1"|vector-effect="none"|)re"
        R"re(stroke-dashoffset="0"|transform="matrix\(1,0,0,1,0,0\)"|xml:space="preserve"))re");
    static const QRegularExpression font(R"(\sfont-[a-z]+="[^"]*")");
    piece.remove(usual);
    if (!piece.contains(u"<text")) {
        piece.remove(font);
    }
    return withRoundedLines(piece).replace('\n', ' ').replace('"', '\''); // JSON would have to escape both.
}

} // namespace ionfront
