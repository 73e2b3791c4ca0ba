#include "ui/export/animation.h"

#include "core/io/atomic_file.h"
#include "ui/charts/view/field_scales.h"

#include <QFileInfo>
#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <filesystem>

namespace ionfront {
namespace {

QString encoder() {
    return QStandardPaths::findExecutable("ffmpeg");
}

QString frameName(const QString& stem, int frame) {
    return stem + QString("_%1.png").arg(frame + 1, 4, 10, QChar('0'));
}

void replaceFile(const QString& target, const QString& with) {
    std::error_code error;
    std::filesystem::rename(with.toStdU16String(), target.toStdU16String(), error);
    if (error) {
        throw WriteError(target, QString::fromStdString(error.message()));
    }
}

/// Runs ffmpeg in a folder, and returns false if it was stopped.
bool runEncoder(const QString& folder, const QStringList& arguments, const QString& target,
                const std::stop_token& stop) {
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(encoder(), QStringList{"-nostdin", "-loglevel", "error"} + arguments);
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(20)) {
        if (stop.stop_requested()) {
            process.kill();
        }
    }
    const bool failed = process.error() == QProcess::FailedToStart || process.exitStatus() != QProcess::NormalExit ||
                        process.exitCode() != 0;
    if (failed && !stop.stop_requested()) {
        const QString complaint = QString::fromLocal8Bit(process.readAllStandardError()).trimmed().section('\n', 0, 0);
        throw WriteError(target, "ffmpeg failed: " + (complaint.isEmpty() ? process.errorString() : complaint));
    }
    return !stop.stop_requested();
}

/// Turns the folder's frames into its video, and returns false if it was stopped. Few threads keep the memory small.
bool encode(const QString& folder, const QString& video, int framesPerSecond, const QString& target,
            const std::stop_token& stop) {
    const QStringList frames{"-threads", "1", "-framerate", QString::number(framesPerSecond), "-i", "frame_%04d.png"};
    const auto run = [&](const QStringList& more) { return runEncoder(folder, frames + more, target, stop); };
    if (video.endsWith(".gif")) { // In one pass, every frame would wait in memory for the palette.
        return run({"-vf", "palettegen", "palette.png"}) &&
               run({"-i", "palette.png", "-lavfi", "paletteuse=dither=none", video});
    }
    // Players want even sizes, and read HD video as BT.709.
    return run(
        {"-vf",
         "pad=ceil(iw/2)*2:ceil(ih/2)*2:color=white,scale=out_color_matrix=bt709:out_range=tv:flags=accurate_rnd",
         "-pix_fmt", "yuv420p", "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc", "iec61966-2-1",
         "-color_range", "tv", "-crf", "16", "-threads", "2", "-rc-lookahead", "8", video});
}

} // namespace

QStringList Animation::filesUnder(const QString& path) {
    const QFileInfo target(path);
    if (target.suffix().toLower() != "png") {
        return {path};
    }
    const QRegularExpression frame(
        QRegularExpression::anchoredPattern(QRegularExpression::escape(target.completeBaseName()) + R"(_\d{4}\.png)"));
    QStringList paths;
    for (const QString& name : target.dir().entryList(QDir::Files).filter(frame)) {
        paths << target.dir().filePath(name);
    }
    return paths;
}

double Animation::timeOf(int frame) const {
    return inputs.view.adjustments.appliedTo(timeAxisOf(inputs)).valueAt(frame / (frames - 1.0)) /
           inputs.scenario().duration();
}

Animation Animation::withSteadyAxes(const std::stop_token& stop) const {
    std::map<std::string, Interval> ranges;
    PlotInputs now = inputs;
    for (int frame = 0; frame < frames && !stop.stop_requested(); frame += 1 + frames / 200) {
        now.view.time = timeOf(frame);
        for (const Chart& chart : chartsOf(now, plots)) {
            if (!chart.y.whole && !chart.square && !chart.picture) {
                Interval& range = ranges.try_emplace(chart.y.id, chart.y.range).first->second;
                range = range.joinedWith(chart.y.range);
            }
        }
    }
    Animation steady = *this;
    steady.format.legends = LegendPlace::Above; // Legends inside the axes would jump about to dodge the curves.
    for (const auto& [id, range] : ranges) {
        steady.inputs.view.adjustments.axes[id].range = range;
    }
    return steady;
}

Figure Animation::frameAt(double timeShare, const std::stop_token& stop) const {
    PlotInputs now = inputs;
    now.view.time = timeShare;
    std::vector<Chart> charts = chartsOf(now, plots);
    for (std::size_t i = 0; i < plots.size(); ++i) {
        const double time = now.time();
        Chart& chart = charts[i];
        if (info(plots[i].kind).up == Along::Time) {
            chart.add({"now",
                       {{chart.x.range.from, time}, {chart.x.range.to, time}},
                       {Ink::OnMap, Stroke::Thin},
                       Legend::Unlisted});
        } else if (info(plots[i].kind).along == Along::Time) {
            chart.add({"now",
                       {{time, chart.y.range.from}, {time, chart.y.range.to}},
                       {Ink::Faint, Stroke::Thin},
                       Legend::Unlisted});
        }
    }
    return {charts, format, stop};
}

void Animation::save(const QString& path, const JobControl& control) const {
    const QFileInfo target(path);
    const QString suffix = target.suffix().toLower();
    // It lies beside the target, so that renaming works.
    const QTemporaryDir scratch(target.dir().filePath(".ionfront-XXXXXX"));
    if (!scratch.isValid()) {
        throw WriteError(path, scratch.errorString());
    }
    const Animation steady = withSteadyAxes(control.stop);
    for (int frame = 0; frame < frames && !control.stop.stop_requested(); ++frame) {
        steady.frameAt(timeOf(frame), control.stop).save(scratch.filePath(frameName("frame", frame)));
        control.progress((frame + 1.0) / frames * (suffix == "png" ? 1 : 0.9));
    }
    if (control.stop.stop_requested()) {
        return;
    }
    if (suffix != "png") {
        if (encode(scratch.path(), "video." + suffix, framesPerSecond, path, control.stop) && control.mayCommit()) {
            replaceFile(path, scratch.filePath("video." + suffix));
        }
    } else if (control.mayCommit()) {
        QStringList stale = filesUnder(path);
        for (int frame = 0; frame < frames; ++frame) {
            const QString name = target.dir().filePath(frameName(target.completeBaseName(), frame));
            replaceFile(name, scratch.filePath(frameName("frame", frame)));
            stale.removeOne(name);
        }
        std::ranges::for_each(stale, [](const QString& name) { QFile::remove(name); });
    }
}

bool canEncodeVideo() {
    return !encoder().isEmpty();
}

} // namespace ionfront
