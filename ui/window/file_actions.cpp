#include "ui/window/file_actions.h"

#include "core/io/atomic_file.h"
#include "core/io/examples.h"
#include "core/io/scenario_reader.h"
#include "core/io/scenario_writer.h"
#include "ui/plots/figure.h"
#include "ui/window/background.h"

#include <QFileDialog>
#include <QMessageBox>

namespace ionfront {
namespace {

constexpr const char* scenarioFilter = "Scenarios (*.toml);;All files (*)";

} // namespace

FileActions::FileActions(Document& document, QWidget* window) : QObject(window), document_(document), window_(window) {}

void FileActions::newScenario() {
    if (confirmDiscard()) {
        document_.reset({.sources = {Source{}}}, {});
    }
}

void FileActions::open() {
    const QString path = QFileDialog::getOpenFileName(window_, "Open a scenario", document_.path(), scenarioFilter);
    Scenario scenario;
    const auto read = [&] { scenario = readScenario(path); };
    if (path.isEmpty() || !runInBackground(window_, "The scenario was not opened", read) || !confirmDiscard()) {
        return;
    }
    // Saving the changes may just have rewritten this very file.
    if (path != document_.path() || runInBackground(window_, "The scenario was not opened", read)) {
        document_.reset(scenario, path);
    }
}

void FileActions::openExample(const std::string& name) {
    if (confirmDiscard()) {
        document_.reset(loadExample(name), {});
        emit message(QString::fromStdString(document_.scenario().notes));
    }
}

bool FileActions::save() {
    finishTyping();
    return document_.path().isEmpty() ? saveAs() : saveTo(document_.path());
}

bool FileActions::saveAs() {
    const QString path = askSavePath("Save the scenario",
                                     document_.path().isEmpty() ? "scenario.toml" : document_.path(), scenarioFilter);
    return !path.isEmpty() && saveTo(path);
}

void FileActions::exportPng(const QImage& figure) {
    const QString path = askSavePath("Export PNG", "figure.png", "PNG images (*.png)");
    if (!path.isEmpty() && runInBackground(window_, "The figure was not saved", [&] { savePng(figure, path); })) {
        emit message("Saved " + path);
    }
}

bool FileActions::confirmDiscard() {
    finishTyping();
    if (!document_.isModified()) {
        return true;
    }
    const auto answer =
        QMessageBox::question(window_, "Unsaved changes", "Save the changes to this scenario first?",
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

/// A field hands over its text when it loses the focus, which a shortcut does not take from it.
void FileActions::finishTyping() const {
    if (QWidget* const focused = window_->focusWidget()) {
        focused->clearFocus();
    }
}

QString FileActions::askSavePath(const QString& title, const QString& suggestion, const QString& filter) const {
    QFileDialog dialog(window_, title, suggestion, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().constFirst() : QString();
}

bool FileActions::saveTo(const QString& path) {
    const Scenario scenario = document_.scenario();
    if (!runInBackground(window_, "The scenario was not saved", [&] { writeFile(path, scenarioText(scenario)); })) {
        return false;
    }
    document_.markSaved(scenario, path);
    emit message("Saved " + path);
    return true;
}

} // namespace ionfront
