#include "ui/web/frames/piece_store.h"

#include "ui/web/frames/svg_pieces.h"

#include <QBuffer>
#include <QCryptographicHash>
#include <QPainter>

namespace ionfront {
namespace {

QByteArray digestOf(const void* data, qsizetype bytes) {
    return QCryptographicHash::hash(QByteArrayView(static_cast<const char*>(data), bytes), QCryptographicHash::Md5);
}

/// Returns the map of a recording's only chart, on white.
QImage mapImageOf(const Recording& recording, const Chart& chart) {
    constexpr double mostPixels = 170'000;
    const QRectF inside = recording.areas().front().inside;
    const double density = std::min(std::sqrt(mostPixels / inside.width() / inside.height()), chart.picture ? 1.5 : 2);
    QImage image((inside.size() * density).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(image.width() / inside.width(), image.height() / inside.height());
    painter.translate(-inside.topLeft());
    recording.paintMaps(painter, density);
    return image;
}

/// A map's colours are read off its bar, so it gets a quality above 90, at which Qt keeps the colour of every pixel.
QString dataAddressOf(const QImage& image, const Chart& chart) {
    QBuffer buffer;
    if (!image.save(&buffer, "JPEG", chart.picture ? 72 : 91)) {
        throw std::runtime_error("Qt's plug-in for JPEG images is missing");
    }
    return "data:image/jpeg;base64," + QString::fromLatin1(buffer.data().toBase64());
}

} // namespace

int PieceStore::append(const QString& piece) {
    pieces_.append(piece);
    bytes_ += static_cast<double>(piece.size());
    return static_cast<int>(pieces_.size()) - 1;
}

int PieceStore::indexOf(const QString& text) {
    if (!texts_.contains(text)) {
        texts_[text] = append(text);
    }
    return texts_[text];
}

int PieceStore::indexOfMap(const Recording& recording, const Chart& chart) {
    const QImage image = mapImageOf(recording, chart);
    const QByteArray digest = digestOf(image.constBits(), image.sizeInBytes());
    if (!digests_.contains(digest)) {
        digests_[digest] = append(dataAddressOf(image, chart));
    }
    return digests_[digest];
}

/// Stores the pieces of a drawing, and returns the first index and the length of each stretch of consecutive ones.
QJsonArray PieceStore::stretchesOf(const QStringList& drawing) {
    QJsonArray stretches;
    int next = -1;
    for (const QString& piece : drawing) {
        const QByteArray digest = digestOf(piece.constData(), piece.size() * static_cast<qsizetype>(sizeof(QChar)));
        if (!digests_.contains(digest)) {
            digests_[digest] = append(shortenedPiece(piece));
        }
        if (const int index = digests_[digest]; std::exchange(next, index + 1) == index) {
            stretches[stretches.size() - 1] = stretches.last().toInt() + 1;
        } else {
            stretches << index << 1;
        }
    }
    return stretches;
}

QJsonObject PieceStore::pictureOf(const Recording& recording, const Chart& chart) {
    const QRectF inside = recording.areas().front().inside;
    QJsonObject picture{{"axes", QJsonArray{inside.x(), inside.y(), inside.width(), inside.height()}},
                        {"drawing", stretchesOf(svgPiecesOf(recording))}};
    if (chart.raster) {
        picture["map"] = indexOfMap(recording, chart);
    }
    return picture;
}

} // namespace ionfront
