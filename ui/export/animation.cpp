#include "ui/export/animation.h"

#include "core/io/atomic_file.h"
#include "ui/charts/view/field_scales.h"
#include "ui/export/video_encoder.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <filesystem>

namespace ionfront {
namespace {

QString frameName(const QString& stem, int frame) {
    return stem + QString("_%1.png").arg(frame + 1, 4, 10, QChar('0'));
}

void replaceFile(const QString& target, const QString& with) {
    if (QFile whole(with); isStream(target) && whole.open(QIODevice::ReadOnly)) {
        writeFile(target, whole.readAll().toStdString());
        return;
    }
    std::error_code error;
    std::filesystem::rename(with.toStdU16String(), target.toStdU16String(), error);
    if (error) {
        throw WriteError(target, QString::fromStdString(error.message()));
    }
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
    FigureFormat withCursor = format;
    withCursor.cursor = TimeMark::Shown;
    return {chartsOf(now, plots), withCursor, stop};
}

void Animation::save(const QString& path, const JobControl& control) const {
    const QFileInfo target(path);
    const std::optional<VideoEncoder> encoder =
        target.suffix().toLower() == "png" ? std::nullopt : std::optional(VideoEncoder(path, control.stop));
    // It lies beside the target, so that renaming works.
    const QTemporaryDir scratch(target.dir().filePath(".ionfront-XXXXXX"));
    if (!scratch.isValid()) {
        throw WriteError(path, scratch.errorString());
    }
    const Animation steady = withSteadyAxes(control.stop);
    for (int frame = 0; frame < frames && !control.stop.stop_requested(); ++frame) {
        steady.frameAt(timeOf(frame), control.stop).save(scratch.filePath(frameName("frame", frame)));
        control.progress((frame + 1.0) / frames * (encoder ? 0.9 : 1));
    }
    if (control.stop.stop_requested()) {
        return;
    }
    if (encoder) {
        if (const std::optional<QString> video = encoder->encode(scratch.path(), framesPerSecond);
            video && control.mayCommit()) {
            replaceFile(path, *video);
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

} // namespace ionfront
