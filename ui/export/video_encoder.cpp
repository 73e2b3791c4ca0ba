#include "ui/export/video_encoder.h"

#include "core/io/atomic_file.h"

#include <QDir>
#include <QProcess>
#include <QStandardPaths>

namespace ionfront {
namespace {

QString ffmpeg() {
    return QStandardPaths::findExecutable("ffmpeg");
}

} // namespace

bool canEncodeVideo() {
    return !ffmpeg().isEmpty();
}

VideoEncoder::VideoEncoder(const QString& target, const std::stop_token& stop)
    : target_(target), stop_(stop), gif_(target.endsWith(".gif", Qt::CaseInsensitive)) {
    if (!canEncodeVideo()) {
        throw WriteError(target, "a video needs ffmpeg, which is not installed");
    }
    mp4Options_ = gif_ ? QStringList() : bestMp4Options();
}

/// Runs ffmpeg in a folder, and returns what it has printed.
QString VideoEncoder::run(const QString& folder, const QStringList& arguments) const {
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(ffmpeg(), QStringList{"-nostdin", "-loglevel", "error"} + arguments);
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(20)) {
        if (stop_.stop_requested()) {
            process.kill();
        }
    }
    const bool failed = process.error() == QProcess::FailedToStart || process.exitStatus() != QProcess::NormalExit ||
                        process.exitCode() != 0;
    if (failed && !stop_.stop_requested()) {
        const QString complaint = QString::fromLocal8Bit(process.readAllStandardError()).trimmed().section('\n', 0, 0);
        throw WriteError(target_, "ffmpeg failed: " + (complaint.isEmpty() ? process.errorString() : complaint));
    }
    return QString::fromLocal8Bit(process.readAllStandardOutput());
}

/// Returns the options for the best encoder that this ffmpeg has. Builds that avoid patents lack libx264, but nearly
/// all have the older MPEG-4.
QStringList VideoEncoder::bestMp4Options() const {
    const QString offered = run({}, {"-encoders"});
    for (const QStringList& options : {QStringList{"libx264", "-crf", "16", "-rc-lookahead", "8"},
                                       QStringList{"libopenh264", "-b:v", "8M"}, QStringList{"mpeg4", "-q:v", "2"}}) {
        if (offered.contains(" " + options.front() + " ")) {
            return QStringList("-c:v") + options;
        }
    }
    if (stop_.stop_requested()) {
        return {};
    }
    throw WriteError(
        target_, "this ffmpeg has no encoder for MP4 (libx264, libopenh264 or mpeg4); choose GIF or numbered frames");
}

std::optional<QString> VideoEncoder::encode(const QString& folder, int framesPerSecond) const {
    // Few threads keep the memory small.
    const QStringList frames{"-threads", "1", "-framerate", QString::number(framesPerSecond), "-i", "frame_%04d.png"};
    const QString video = gif_ ? "video.gif" : "video.mp4";
    if (gif_) { // In one pass, every frame would wait in memory for the palette.
        run(folder, frames + QStringList{"-vf", "palettegen", "palette.png"});
        run(folder, frames + QStringList{"-i", "palette.png", "-lavfi", "paletteuse=dither=none", video});
    } else {
        // Players want even sizes, and read HD video as BT.709.
        const QStringList forPlayers{
            "-vf",
            "pad=ceil(iw/2)*2:ceil(ih/2)*2:color=white,scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd",
            "-pix_fmt",
            "yuv420p",
            "-colorspace",
            "bt709",
            "-color_primaries",
            "bt709",
            "-color_trc",
            "iec61966-2-1",
            "-color_range",
            "tv"};
        run(folder, frames + forPlayers + mp4Options_ + QStringList{"-threads", "2", video});
    }
    return stop_.stop_requested() ? std::nullopt : std::optional(QDir(folder).filePath(video));
}

} // namespace ionfront
