#pragma once

#include "core/parameters/address.h"
#include "ui/classroom/lesson.h"
#include "ui/workbench/workbench.h"

namespace ionfront {

class ImportActions;

/// Opens and saves scenarios, lessons and tables. A failure leaves the open scenario as it was.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Document& document, ViewState& state, Workbench& workbench, QWidget* window);

    void newScenario();
    void open();
    void openScenario(const QString& path);
    void openExample(const QString& name);
    void openLesson();
    void importTable(std::optional<Address> address);

    /// Opens a scenario or a lesson, if the suffix of the only path says so, and else imports the files.
    void openPaths(const QStringList& paths);

    /// Follows a lesson's link, and returns whether it did. Work is offered for saving before another scenario takes
    /// its place.
    bool followLink(const QString& link, LinkKind kind);

    bool save();
    bool saveAs();

    /// Offers to save any changes. Returns false if the user would rather keep the scenario open.
    bool confirmDiscard();

signals:
    void message(const QString& text);
    void opened(); ///< A file or an example has been opened.
    void assumed(const std::vector<std::string>& remarks);
    void used(const QString& scenarioPath);
    void lessonOpened(const ionfront::Lesson& lesson);

private:
    [[nodiscard]] std::optional<SetupFile> readScenarioFile(const QString& path, MovedFiles& moved);
    void readLesson(const QString& path);
    void finishTyping() const;
    bool saveTo(const QString& path);

    Document& document_;
    ViewState& state_;
    Workbench& workbench_;
    QWidget* window_;
    ImportActions* imports_;
};

} // namespace ionfront
