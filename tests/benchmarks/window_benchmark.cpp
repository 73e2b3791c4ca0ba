#include "core/io/examples.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/resident.h"
#include "ui/charts/plots/pages.h"
#include "ui/editors/cube_view.h"
#include "ui/editors/handle_editor.h"
#include "ui/export/animation.h"
#include "ui/plots/heat_map.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QSlider>
#include <QTemporaryDir>
#include <QTest>

#include <cstdio>
#include <ctime>

namespace ionfront {
namespace {

class Bench : public QObject {
public:
    explicit Bench(const Setup& setup) : window(setup) {
        window.resize(1920, 1080);
        window.show();
        std::ignore = QTest::qWaitForWindowExposed(&window);
        for (HeatMap* const map : window.findChildren<HeatMap*>()) {
            map->view().widget().installEventFilter(this);
        }
    }

    void settle() {
        std::ignore = QTest::qWaitFor([this] { return !window.runner().busy(); }, 60'000);
        QTest::qWait(100);
    }

    /// Drags the slider, and returns the milliseconds from each move until the three maps show its result.
    std::vector<double> drag(int moves) {
        auto* const slider = window.findChild<QSlider*>("gas.ambient.slider");
        auto* const slice = window.findChild<HandleEditor*>("slice");
        const bool byGalaxy = slice->isVisible() && slice->handles().front().knob == Knob::Ring;
        const QPoint middle =
            byGalaxy ? slice->mapTo(&window, slice->pixelOf(slice->handles().front().at).toPoint() + QPoint(0, 1))
                     : slider->mapTo(&window, slider->rect().center());
        QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, middle);
        std::vector<double> latencies;
        for (int move = 1; move <= moves; ++move) {
            const int offset = (std::abs((move + 20) % 80 - 40) - 20) * (byGalaxy ? 3 : 1);
            mapsPainted_ = 0;
            latencies.push_back(1e3 * secondsOf([&] {
                                    QTest::mouseMove(window.windowHandle(), middle + QPoint(offset, 0));
                                    while (mapsPainted_ < 3) {
                                        QApplication::processEvents(QEventLoop::WaitForMoreEvents);
                                    }
                                }));
        }
        QTest::mouseRelease(window.windowHandle(), Qt::LeftButton);
        std::ranges::sort(latencies);
        return latencies;
    }

    void moveUntilPainted(QPoint pixel, Plot& plot) {
        watched_ = &plot.view().widget();
        watched_->installEventFilter(this);
        QTest::mouseMove(window.windowHandle(), pixel);
        while (watched_ != nullptr) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        plot.view().widget().removeEventFilter(this);
    }

    MainWindow window;

protected:
    bool eventFilter(QObject* widget, QEvent* event) override {
        watched_ = widget == watched_ && event->type() == QEvent::Paint ? nullptr : watched_;
        const SampledRun& shown = window.state().inputs().run;
        mapsPainted_ +=
            event->type() == QEvent::Paint && shown.complete() && shown.scenario() == window.document().scenario() ? 1
                                                                                                                   : 0;
        return false;
    }

private:
    int mapsPainted_ = 0;
    QObject* watched_ = nullptr;
};

/// Returns the examples that the command line names.
std::vector<Example> namedExamples() {
    std::vector<Example> named;
    std::ranges::copy_if(examples(), std::back_inserter(named), [](const Example& example) {
        return QApplication::arguments().contains(QString::fromStdString(std::string(example.name)));
    });
    return named;
}

void reportLatency(std::span<const Example> chosen) {
    constexpr int moves = 100;
    std::printf("\nOn the platform %s:\n\n| From a slider event to three repainted maps | Shows | Median (ms) | 99th "
                "percentile (ms) | In full, after the hand rests (ms) | Quickest (ms) | Processor time (ms) |\n"
                "|---|---|---|---|---|---|---|\n",
                qPrintable(QApplication::platformName()));
    for (const Example& example : chosen) {
        const std::string name(example.name);
        Bench bench(setupOfExample(name));
        bench.settle();
        const std::clock_t start = std::clock();
        const std::vector<double> latencies = bench.drag(moves);
        const double processorSeconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / moves;
        Runner& runner = bench.window.runner();
        const bool preview = runner.solution().isPreview();
        const double rest = secondsOf([&] {
            while (runner.busy()) {
                QApplication::processEvents(QEventLoop::WaitForMoreEvents);
            }
        });
        std::printf("| `%s` | %s | %.1f | %.1f | %.0f | %.1f | %.1f |\n", name.c_str(),
                    preview ? "a preview" : "the full grid", latencies[moves / 2], latencies[moves * 98 / 100],
                    1e3 * rest, latencies.front(), 1e3 * processorSeconds);
    }
}

/// Returns the longest time, in milliseconds, for which the GUI thread takes no event. The function `start` must
/// arrange for the event loop to quit.
qint64 longestWaitUntil(const std::function<void(QEventLoop&)>& start) {
    QElapsedTimer sinceTick;
    qint64 longestWait = 0;
    QTimer ticks;
    ticks.callOnTimeout([&] { longestWait = std::max(longestWait, sinceTick.restart()); });
    ticks.setTimerType(Qt::PreciseTimer);
    sinceTick.start();
    ticks.start(1);
    QEventLoop loop;
    start(loop);
    loop.exec();
    return longestWait;
}

void reportExports(const char* name) {
    Bench bench(setupOfExample(name));
    bench.settle();
    const PlotInputs inputs = bench.window.state().inputs();
    std::vector<PlotChoice> six = mapsOf(inputs);
    std::ranges::copy(plotsOn(inputs.view.page, inputs), std::back_inserter(six));
    std::vector<PlotChoice> all = mapsOf(inputs);
    for (const PageInfo& page : pageTable()) {
        std::ranges::copy(plotsOn(page.page, inputs), std::back_inserter(all));
    }
    const QTemporaryDir folder;
    const auto waitDuring = [](const std::function<void(const JobControl&)>& job) {
        Task task;
        return longestWaitUntil([&](QEventLoop& loop) {
            QObject::connect(&task, &Task::failed, [](const QString& cause) { qFatal("%s", qPrintable(cause)); });
            task.start([&](const JobControl& control) {
                job(control);
                return [&loop] { loop.quit(); };
            });
        });
    };
    const auto figureOf = [&](const std::vector<PlotChoice>& plots) {
        return waitDuring([&](const JobControl& control) {
            Figure(chartsOf(inputs, plots), {}, control.stop).save(folder.filePath("figure.pdf"));
        });
    };
    const Animation animation{inputs, six, figureSizes().back().format, 50};
    std::printf("| `%s` | %lld | %lld (%zu plots) | %lld |\n", name, figureOf(six), figureOf(all), all.size(),
                waitDuring([&](const JobControl& control) { animation.save(folder.filePath("frames.png"), control); }));
}

void reportStreaming(const char* name, int cells, int steps) {
    Bench bench({onGrid(loadExample(name), cells, steps)});
    QTest::qWait(400);
    const qint64 longestWait =
        longestWaitUntil([](QEventLoop& loop) { QTimer::singleShot(4000, &loop, &QEventLoop::quit); });
    const bool streaming = bench.window.runner().busy();
    const double stop = secondsOf([&] {
        bench.window.runner().stop();
        QApplication::processEvents();
    });
    // The next preview cannot start until the worker thread has stopped its present run.
    const double free = secondsOf([&] {
        bench.window.runner().solve({onGrid(loadExample("b"), 10, 10)});
        while (bench.window.runner().busy()) {
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    });
    std::printf("| `%s`, %d × %d%s | %lld | %.0f | %.0f |\n", name, cells, steps, streaming ? "" : " (finished early)",
                longestWait, 1e3 * stop, 1e3 * free);
}

/// Turns the cube of a volume by the mouse, and prints the milliseconds from each move to its new picture.
void reportTurning(const char* name) {
    Bench bench(setupOfExample(name));
    bench.settle();
    auto* const cube = bench.window.findChild<CubeView*>("cube");
    const auto turn = [&](const char* size) {
        const QPoint start = cube->mapTo(&bench.window, cube->area().topLeft() + QPoint(20, 20));
        QTest::mousePress(bench.window.windowHandle(), Qt::LeftButton, {}, start);
        std::vector<double> frames;
        for (int move = 1; move <= 60; ++move) {
            frames.push_back(1e3 * secondsOf([&] { bench.moveUntilPainted(start + QPoint(5 * move, move), *cube); }));
        }
        QTest::mouseRelease(bench.window.windowHandle(), Qt::LeftButton);
        std::ranges::sort(frames);
        std::printf("| `%s`, %s | %.1f | %.1f |\n", name, size, frames[frames.size() / 2], frames[frames.size() - 2]);
    };
    turn("beside the plane");
    emit cube->maximiseToggled();
    bench.settle();
    turn("maximised");
}

void reportCubes(std::span<const Example> chosen) {
    std::printf("\n| A frame as the cube is turned | Median (ms) | Second slowest of 60 (ms) |\n|---|---|---|\n");
    for (const Example& example : chosen) {
        if (needsDepth.metBy(loadExample(example.name))) {
            reportTurning(std::string(example.name).c_str());
        }
    }
}

void reportLeak() {
    Bench bench(setupOfExample("b3"));
    bench.settle();
    bench.drag(200);
    bench.settle();
    const double before = residentMegabytes("VmRSS");
    bench.drag(1000);
    bench.settle();
    std::printf("\nResident memory before and after 1000 edits: %.0f and %.0f MB.\n", before,
                residentMegabytes("VmRSS"));
}

} // namespace

void benchmarkWindow() {
    if (const std::vector<Example> named = namedExamples(); !named.empty()) {
        reportLatency(named);
        reportCubes(named);
        return;
    }
    reportLatency(examples());
    reportCubes(examples());
    std::printf("\n| While a run streams | Longest wait of an event (ms) | Stop, repainted (ms) | Next solve done (ms) "
                "|\n|---|---|---|---|\n");
    reportStreaming("b3", 100'000, 10'000);
    reportStreaming("b3", 2000, 400'000);
    reportStreaming("iliev2-helium", 40'000, 1000);
    reportStreaming("facing", 100'000, 1000);
    reportStreaming("patch", 512, 1000);
    std::printf("\n| Longest wait of an event during an export (ms) | Six plots as PDF | Every page as PDF | 50 frames "
                "of six plots |\n|---|---|---|---|\n");
    for (const char* const name : {"b3", "clumpy", "quasar"}) {
        reportExports(name);
    }
    reportLeak();
}

} // namespace ionfront
