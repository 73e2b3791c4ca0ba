#include "ui/export/export_actions.h"

#include "core/io/atomic_file.h"
#include "ui/charts/plots/pages.h"
#include "ui/common/background.h"
#include "ui/common/save_path.h"
#include "ui/common/wording.h"
#include "ui/export/csv_dialog.h"
#include "ui/export/file_size.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>

namespace ionfront {
namespace {

int askAboutThinnedData(QWidget* window) {
    QMessageBox box(QMessageBox::Question, "A thinned plot",
                    "The grid is so large that this plot shows a thinned copy, with one value for each block of "
                    "cells and steps. The full results have every one.",
                    QMessageBox::SaveAll | QMessageBox::Save | QMessageBox::Cancel, window);
    box.button(QMessageBox::SaveAll)->setText("Export the full results…");
    box.button(QMessageBox::Save)->setText("Save the thinned data…");
    box.setDefaultButton(QMessageBox::SaveAll);
    return box.exec();
}

} // namespace

ExportActions::ExportActions(const Document& document, ViewState& state, QWidget* window)
    : QObject(window), document_(document), state_(state), menu_(new QMenu("&Export", window)) {
    menu_->addAction("&Figure…", QKeySequence("Ctrl+Shift+E"), this,
                     [this, window] { exportFigure(mapsOf(state_.inputs()), Motion::Still, window); });
    menu_->addAction("&Animation…", this, [this, window] {
        std::vector<PlotChoice> plots{{PlotKind::Scene}};
        std::ranges::copy(mapsOf(state_.inputs()), std::back_inserter(plots));
        exportFigure(plots, Motion::Animated, window);
    });
    menu_->addAction("Results as &CSV…", QKeySequence("Ctrl+E"), this, [this, window] { exportResults(window); });
    // The connection is queued, so that the plot's menu has closed before a dialog opens.
    connect(&state, &ViewState::exportWanted, this, &ExportActions::exportPlot, Qt::QueuedConnection);
}

void ExportActions::exportResults(QWidget* from) {
    if (CsvDialog dialog(document_.scenario(), from); dialog.exec() == QDialog::Accepted) {
        emit message("Exported to " + dialog.folder());
    }
}

void ExportActions::exportFigure(const std::vector<PlotChoice>& plots, Motion motion, QWidget* from) {
    FigureDialog dialog(state_.inputs(), document_.scenario(), plots, motion, from);
    const bool saved = dialog.exec() == QDialog::Accepted;
    state_.editView([&dialog](View& view) {
        view.adjustments.texts = dialog.texts();
        view.adjustments.texts.erase(nameOf(PlotChoice{PlotKind::Given})); // The next sweep may show something else.
    });
    if (saved) {
        emit message("Saved " + dialog.savedPath());
    }
}

void ExportActions::exportPlot(PlotExport how, const PlotChoice& plot, QWidget* from) {
    if (how == PlotExport::SaveFigure) {
        exportFigure({plot}, Motion::Still, from);
    } else if (how == PlotExport::CopyImage) {
        withChart(plot, from, [this](const Chart& chart, const JobControl& control) {
            const Figure figure({chart}, {.width = 120, .fontPoints = 10}, control.stop);
            return [this, image = figure.image(figure.pixels())] {
                QGuiApplication::clipboard()->setImage(image);
                emit message("Copied the plot to the clipboard");
            };
        });
    } else {
        exportData(plot, from);
    }
}

void ExportActions::exportData(const PlotChoice& plot, QWidget* from) {
    const int choice = isThinned(plot, document_.scenario()) ? askAboutThinnedData(from) : QMessageBox::Save;
    if (choice == QMessageBox::SaveAll) {
        exportResults(from);
    }
    if (choice != QMessageBox::Save) {
        return;
    }
    std::shared_ptr<const std::string> text;
    withChart(plot, from, [&text](const Chart& chart, const JobControl& /*control*/) {
        return [&text, whole = std::make_shared<const std::string>(chart.csvText())] { text = whole; };
    });
    if (!text) {
        return;
    }
    const QString title = "Save the plot's data (" + sizeText(static_cast<double>(text->size())) + ")";
    if (const QString path = askSavePath(from, {title, qt(nameOf(plot)) + ".csv", "CSV (*.csv)"}); !path.isEmpty()) {
        runInBackground(from, "Saving the plot's data", [this, path, text](const JobControl& control) {
            writeFile(path, *text, control);
            return [this, path] { emit message("Saved " + path); };
        });
    }
}

void ExportActions::withChart(const PlotChoice& plot, QWidget* from,
                              const std::function<Task::Continuation(const Chart&, const JobControl&)>& job) {
    runInBackground(from, "Exporting the plot",
                    [inputs = state_.inputs(), scenario = document_.scenario(), plot, job](const JobControl& control) {
                        const PlotInputs whole = finishedInputs(inputs, scenario, {plot}, control);
                        return control.stop.stop_requested() ? Task::Continuation()
                                                             : job(chartsOf(whole, {plot}).front(), control);
                    });
}

} // namespace ionfront
