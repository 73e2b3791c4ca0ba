#pragma once

#include "ui/workbench/workbench.h"

#include <QDir>
#include <QLockFile>
#include <QThreadPool>
#include <QTimer>

namespace ionfront {

/// Keeps a copy of unsaved work for as long as the program runs. A copy whose lock nobody holds is left from a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    Recovery(const Document& document, const ViewState& state, Workbench& workbench, const QString& folder);
    ~Recovery() override;

    /// Asks about each copy that is left, until one is restored.
    void offerLostWork(QWidget* window);

signals:
    void message(const QString& text);

private:
    void keepCopy();
    void removeOldLocks();
    bool offer(const QFileInfo& copy, const QString& otherHost, QWidget* window);

    const Document& document_;
    Workbench& workbench_;
    QDir folder_;
    QString copy_;
    QLockFile lock_;
    QTimer copyTimer_;
    QThreadPool writer_; ///< It has one thread, so that writes and removals keep their order.
};

} // namespace ionfront
