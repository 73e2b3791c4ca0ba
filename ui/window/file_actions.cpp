#include "ui/window/file_actions.h"

#include "core/base/input_error.h"
#include "core/io/atomic_file.h"
#include "ui/common/background.h"
#include "ui/common/panel_words.h"
#include "ui/common/save_path.h"
#include "ui/common/wording.h"
#include "ui/window/import_actions.h"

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
    : QObject(window),
      document_(document),
      state_(state),
      workbench_(workbench),
      window_(window),
      imports_(new ImportActions(document, state, workbench, window, [this] { return confirmDiscard(); })) {
    connect(imports_, &ImportActions::message, this, &FileActions::message);
    connect(imports_, &ImportActions::assumed, this, &FileActions::assumed);
}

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
    imports_->chooseFiles(address);
}

void FileActions::openPaths(const QStringList& paths) {
    const QString suffix = paths.size() == 1 ? QFileInfo(paths.front()).suffix().toLower() : "";
    suffix == "toml" ? openScenario(paths.front())
    : suffix == "md" ? readLesson(paths.front())
                     : imports_->importPaths(paths);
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
    // The job has its own copy of the moved files, since it may outlive this call once it is cancelled.
    const auto read = [&] {
        return runInBackground(window_, "Opening the scenario",
                               [&file, &missing, moved, path](const JobControl& control) -> Task::Continuation {
                                   try {
                                       return [&file, result = readSetup(path, moved, control)] { file = result; };
                                   } catch (const MissingFileError& error) {
                                       return [&missing, lost = error.path()] { missing = lost; };
                                   }
                               });
    };
    while (read() && !file) {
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
