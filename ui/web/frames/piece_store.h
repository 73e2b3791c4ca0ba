#pragma once

#include "ui/render/recording.h"

#include <QHash>
#include <QJsonArray>
#include <QJsonObject>

namespace ionfront {

/// Holds each text, image and piece of a drawing that a page needs, once. Frames refer to them by their indices.
class PieceStore {
public:
    int indexOf(const QString& text);

    /// Stores the recording of one chart, and returns it as a Picture of resources/web/data.d.ts.
    QJsonObject pictureOf(const Recording& recording, const Chart& chart);

    [[nodiscard]] const QJsonArray& pieces() const { return pieces_; }
    [[nodiscard]] double bytes() const { return bytes_; }

private:
    int append(const QString& piece);
    int indexOfMap(const Recording& recording, const Chart& chart);
    QJsonArray stretchesOf(const QStringList& drawing);

    QJsonArray pieces_;
    double bytes_ = 0;
    QHash<QString, int> texts_;
    QHash<QByteArray, int> digests_; ///< Images and pieces of drawings are known by their digests.
};

} // namespace ionfront
