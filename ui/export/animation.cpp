#include "ui/export/animation.h"

#include "core/io/atomic_file.h"
#include "ui/charts/field_scales.h"

#include <QFileInfo>
#include <QProcess>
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

/// Turns the folder's frames into its video, and returns false if it was stopped.
bool encode(const QString& folder, const QString& video, int framesPerSecond, const QString& target,
            const std::stop_token& stop) {
    QStringList arguments{"-nostdin", "-loglevel",     "error", "-framerate", QString::number(framesPerSecond),
                          "-i",       "frame_%04d.png"};
    if (video.endsWith(".gif")) {
        arguments << "-vf" << "split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=none";
    } else { // players want even sizes
        arguments << "-vf" << "pad=ceil(iw/2)*2:ceil(ih/2)*2:color=white" << "-pix_fmt" << "yuv420p" << "-crf" << "16";
    }
    QProcess process;
    process.setWorkingDirectory(folder);
    process.start(encoder(), arguments << video);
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

} // namespace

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
            if (!chart.y.whole && !chart.square) {
                Interval& range = ranges.try_emplace(chart.y.id, chart.y.range).first->second;
                range = range.joinedWith(chart.y.range);
            }
        }
    }
    Animation steady = *this;
    steady.format.legends = LegendPlace::Above; // or they would dodge the curves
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
    const QTemporaryDir scratch(target.dir().filePath(".ionfront-XXXXXX")); // beside the target, so that renaming works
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
    if (suffix == "png") {
        for (int frame = 0; frame < frames; ++frame) {
            replaceFile(target.dir().filePath(frameName(target.completeBaseName(), frame)),
                        scratch.filePath(frameName("frame", frame)));
        }
    } else if (encode(scratch.path(), "video." + suffix, framesPerSecond, path, control.stop)) {
        replaceFile(path, scratch.filePath("video." + suffix));
    }
}

bool canEncodeVideo() {
    return !encoder().isEmpty();
}

} // namespace ionfront
