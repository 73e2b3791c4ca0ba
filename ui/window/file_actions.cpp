#include "ui/window/file_actions.h"

#include "core/base/input_error.h"
#include "core/io/atomic_file.h"
#include "core/io/table_file.h"
#include "core/io/volume_files.h"
#include "core/scenario/geometry.h"
#include "ui/common/background.h"
#include "ui/common/panel_words.h"
#include "ui/common/save_path.h"
#include "ui/common/wording.h"
#include "ui/dialogs/table_dialog.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace ionfront {
namespace {

constexpr const char* scenarioFilter = "Scenarios (*.toml);;All files (*)";

/// Says that a scenario's file is missing, and returns the path that the user then chooses, or nothing.
QString askWhereFileIs(QWidget* window, const QString& missing, const QString& scenario) {
    QMessageBox box(QMessageBox::Warning, "A file is missing",
                    "The scenario needs " + missing + ", which is not there.", QMessageBox::Open | QMessageBox::Cancel,
                    window);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Open)->setText("Find it…");
    return box.exec() == QMessageBox::Open
               ? QFileDialog::getOpenFileName(window, "Find " + QFileInfo(missing).fileName(),
                                              QFileInfo(scenario).path())
               : QString();
}

} // namespace

FileActions::FileActions(Document& document, ViewState& state, Workbench& workbench, QWidget* window)
    : QObject(window), document_(document), state_(state), workbench_(workbench), window_(window) {}

void FileActions::newScenario() {
    if (confirmDiscard()) {
        workbench_.open({{.sources = {Source{}}}, {.page = Page::Setup}}, {});
    }
}

void FileActions::open() {
    if (const QString path = QFileDialog::getOpenFileName(window_, "Open a scenario", document_.path(), scenarioFilter);
        !path.isEmpty()) {
        openScenario(path);
    }
}

void FileActions::openExample(const QString& name) {
    if (confirmDiscard()) {
        workbench_.open(setupOfExample(name.toStdString()), {});
        emit opened();
    }
}

void FileActions::openLesson() {
    if (const QString path =
            QFileDialog::getOpenFileName(window_, "Open a lesson", {}, "Markdown (*.md);;All files (*)");
        !path.isEmpty()) {
        readLesson(path);
    }
}

void FileActions::importTable(std::optional<Address> address) {
    const QString path = QFileDialog::getOpenFileName(
        window_, "Import a table", QFileInfo(document_.path()).path(),
        "Tables (*.csv *.tsv *.txt *.dat *.ecsv *.tbl *.mrt *.sed *.con *.ovr *.out *.spectrum* *.npy);;All files (*)");
    if (!path.isEmpty()) {
        readTable(path, address);
    }
}

void FileActions::openPath(const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    suffix == "toml" ? openScenario(path) : suffix == "md" ? readLesson(path) : readTable(path, std::nullopt);
}

bool FileActions::followLink(const QString& link, LinkKind kind) {
    try {
        finishTyping();
        Setup next = afterLink(workbench_.setup(), link.toStdString());
        const bool keepsWork = !next.opened && workbench_.isModified();
        if (next.opened && !confirmDiscard()) {
            return false;
        }
        if (kind == LinkKind::Change && document_.path().isEmpty() && next.opened == document_.asOpened()) {
            next.opened.reset(); // The example is not opened again, so that the scales hold still.
        }
        if (!keepsWork) {
            document_.notePrepared(next.scenario);
            document_.notePrepared(next.pinned.value_or(next.scenario));
        }
        workbench_.moveTo(next, kind == LinkKind::SetUp ? "Set up the step" : "Lesson link");
        return true;
    } catch (const InputError& error) {
        emit message("That link does not fit the open scenario. " + inPanelWords(error));
        return false;
    }
}

/// Reads a scenario, and offers to find each file that it names and that has moved. Returns nothing if that fails or is
/// cancelled.
std::optional<SetupFile> FileActions::readScenarioFile(const QString& path, MovedFiles& moved) {
    std::optional<SetupFile> file;
    QString missing;
    const auto read = [&file, &missing, &moved, path](const JobControl&) -> Task::Continuation {
        try {
            return [&file, result = readSetup(path, moved)] { file = result; };
        } catch (const MissingFileError& error) {
            return [&missing, lost = error.path()] { missing = lost; };
        }
    };
    while (runInBackground(window_, "Opening the scenario", read) && !file) {
        const QString found = askWhereFileIs(window_, missing, path);
        if (found.isEmpty()) {
            break;
        }
        moved[missing] = found;
    }
    return file;
}

void FileActions::openScenario(const QString& path) {
    MovedFiles moved;
    std::optional<SetupFile> file = readScenarioFile(path, moved);
    if (!file || !confirmDiscard()) {
        return;
    }
    if (path == document_.path()) { // Saving the changes may have rewritten this very file.
        file = readScenarioFile(path, moved);
    }
    if (file) {
        const std::optional<Scenario> pinnedBefore = workbench_.pinned();
        workbench_.open(file->setup, path);
        if (!moved.empty()) { // The new places of the files are changes to save.
            workbench_.restore(file->setup, path);
        }
        workbench_.offerFormerPin(file->setup.pinned ? std::nullopt : pinnedBefore);
        emit opened();
        emit assumed(file->notices);
        emit used(path);
    }
}

void FileActions::readLesson(const QString& path) {
    runInBackground(window_, "Opening the lesson", [this, path](const JobControl&) {
        return [this, lesson = Lesson::read(path)] { emit lessonOpened(lesson); };
    });
}

void FileActions::readMatrix(const QString& path) {
    if (geometryOf(document_.scenario()).dimensions != 2) {
        emit message(
            "A plane of gas needs a slice, and a cube a volume: choose that under Domain and grid, and load it again.");
        return;
    }
    runInBackground(window_, "Reading the plane", [this, path](const JobControl&) {
        std::vector<std::string> notices;
        const Matrix matrix = importMatrix(path, notices);
        return [this, path, matrix, notices] {
            Scenario next = document_.scenario();
            next.gas.plane = matrix;
            if (!document_.edit("Import " + QFileInfo(path).fileName(), next)) {
                emit assumed(notices);
            }
        };
    });
}

void FileActions::readVolumeFile(const QString& path, const Address& address) {
    runInBackground(window_, "Reading the " + qt(address.parameter->name), [this, path, address](const JobControl&) {
        const FileReference file{QFileInfo(path).absoluteFilePath().toStdString()};
        std::vector<std::string> notices;
        const Value value =
            address.parameter->form == Form::Cube ? Value(importCube(file, notices)) : importCatalogue(file, notices);
        return [this, path, address, value, notices] {
            Scenario next = document_.scenario();
            address.set(next, value);
            if (!document_.edit("Import " + QFileInfo(path).fileName(), next)) {
                emit assumed(notices);
            }
        };
    });
}

void FileActions::readTable(const QString& path, std::optional<Address> address) {
    if (!address && geometryOf(document_.scenario()).hasDepth() && path.endsWith(".npy", Qt::CaseInsensitive)) {
        address = addressOf("gas.cube");
    }
    if (address && (address->parameter->form == Form::Cube || address->parameter->form == Form::Catalogue)) {
        readVolumeFile(path, *address);
        return;
    }
    if (address ? address->parameter->form == Form::Matrix : path.endsWith(".npy", Qt::CaseInsensitive)) {
        readMatrix(path);
        return;
    }
    runInBackground(window_, "Reading the table", [this, path, address](const JobControl&) {
        return [this, path, address, table = std::make_shared<const RawTable>(readRawTable(path))] {
            const QString name = QFileInfo(path).fileName();
            if (TableDialog dialog(table, name, document_.scenario(), address, state_, window_);
                dialog.exec() == QDialog::Accepted) {
                document_.edit("Import " + name, dialog.imported());
            }
        };
    });
}

bool FileActions::save() {
    finishTyping();
    return document_.path().isEmpty() ? saveAs() : saveTo(document_.path());
}

bool FileActions::saveAs() {
    const QString path =
        askSavePath(window_, {"Save the scenario",
                              document_.path().endsWith(".toml") ? document_.path() : "scenario.toml", scenarioFilter});
    return !path.isEmpty() && saveTo(path);
}

bool FileActions::confirmDiscard() {
    finishTyping();
    if (!workbench_.isModified()) {
        return true;
    }
    const auto answer =
        QMessageBox::question(window_, "Unsaved changes", "Save the changes to this scenario first?",
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

/// A field hands over its text when it loses the focus, which a shortcut does not take from it.
void FileActions::finishTyping() const {
    if (QWidget* const focused = window_->focusWidget(); focused != nullptr && focused->inherits("QLineEdit")) {
        focused->clearFocus();
    }
}

bool FileActions::saveTo(const QString& path) {
    return runInBackground(window_, "Saving the scenario",
                           [this, path, setup = workbench_.setup()](const JobControl& control) {
                               writeFile(path, fileTextOf(setup, QFileInfo(path).path()), control);
                               return [this, path, setup] {
                                   workbench_.markSaved(setup, path);
                                   emit message("Saved " + path);
                                   emit used(path);
                               };
                           });
}

} // namespace ionfront
