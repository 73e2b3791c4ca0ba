#pragma once

#include <QStringList>

#include <optional>
#include <stop_token>

namespace ionfront {

/// Returns whether ffmpeg is installed.
bool canEncodeVideo();

/// Turns numbered frames into an MP4 or a GIF with ffmpeg. Everything here throws WriteError, which names the target.
class VideoEncoder {
public:
    /// The target's suffix chooses the form. It throws at once if the installed ffmpeg cannot write that.
    VideoEncoder(const QString& target, const std::stop_token& stop);

    /// Encodes a folder's frame_0001.png and so on into a file in that folder. Returns its path, unless it was stopped.
    [[nodiscard]] std::optional<QString> encode(const QString& folder, int framesPerSecond) const;

private:
    QString run(const QString& folder, const QStringList& arguments) const;
    [[nodiscard]] QStringList bestMp4Options() const;

    QString target_;
    std::stop_token stop_;
    bool gif_;
    QStringList mp4Options_;
};

} // namespace ionfront
