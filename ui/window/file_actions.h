#pragma once

#include "ui/document/document.h"

#include <QImage>

namespace ionfront {

/// New, Open, Save and the export of figures. A failure leaves the open scenario as it was.
class FileActions : public QObject {
    Q_OBJECT

public:
    FileActions(Document& document, QWidget* window);

    void newScenario();
    void open();
    void openExample(const std::string& name);
    bool save();
    bool saveAs();
    void exportPng(const QImage& figure);

    /// Offers to save any changes. Returns false if the user would rather keep the scenario open.
    bool confirmDiscard();

signals:
    void message(const QString& text);

private:
    void finishTyping() const;
    [[nodiscard]] QString askSavePath(const QString& title, const QString& suggestion, const QString& filter) const;
    bool saveTo(const QString& path);

    Document& document_;
    QWidget* window_;
};

} // namespace ionfront
