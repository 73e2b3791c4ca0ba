#include "ui/window/recovery.h"

#include "core/io/atomic_file.h"
#include "ui/common/background.h"

#include <QDateTime>
#include <QMessageBox>
#include <QPushButton>
#include <QUrl>
#include <QUuid>

namespace ionfront {
namespace {

/// A copy is a scenario, whose first line is a comment with the path that it belongs to.
constexpr QByteArrayView pathMark = "# ";

QString pathIn(const QString& copy) {
    QFile file(copy);
    return file.open(QIODevice::ReadOnly)
               ? QUrl::fromPercentEncoding(file.readLine(100'000).mid(pathMark.size()).trimmed())
               : QString();
}

/// Returns the host that holds the lock, or nothing for this one. There is no telling whether a process on another host
/// still lives.
QString otherHostOf(const QLockFile& lock) {
    QString host;
    return lock.getLockInfo(nullptr, &host, nullptr) && host != QSysInfo::machineHostName() ? host : QString();
}

} // namespace

Recovery::Recovery(const Document& document, const ViewState& state, Workbench& workbench, const QString& folder)
    : document_(document),
      workbench_(workbench),
      folder_(folder),
      copy_(folder_.filePath(QUuid::createUuid().toString(QUuid::Id128) + ".toml")),
      lock_(copy_ + ".lock") {
    folder_.mkpath(".");
    lock_.tryLock();
    writer_.setMaxThreadCount(1);
    copyTimer_.setSingleShot(true);
    copyTimer_.setInterval(700);
    const auto soon = [this] {
        if (!copyTimer_.isActive()) {
            copyTimer_.start();
        }
    };
    connect(&document, &Document::changed, this, soon);
    connect(&document, &Document::saved, this, soon);
    connect(&workbench, &Workbench::pinChanged, this, soon);
    connect(&state, &ViewState::viewChanged, this, soon);
    connect(&copyTimer_, &QTimer::timeout, this, &Recovery::keepCopy);
}

Recovery::~Recovery() {
    writer_.clear();
    writer_.waitForDone();
    QFile::remove(copy_);
}

void Recovery::keepCopy() {
    writer_.clear();
    const QString path = document_.path().isEmpty() ? QString() : QFileInfo(document_.path()).absoluteFilePath();
    writer_.start([this, modified = workbench_.isModified(), setup = workbench_.setup(), path] {
        try {
            if (modified) {
                writeFile(copy_, (pathMark.toByteArray() + QUrl::toPercentEncoding(path) + '\n').toStdString() +
                                     fileTextOf(setup));
            } else {
                QFile::remove(copy_);
            }
        } catch (const WriteError& error) {
            emit message(QString("Unsaved work is not safe from a crash: ") + error.what());
        }
    });
}

void Recovery::offerLostWork(QWidget* window) {
    removeOldLocks();
    for (const QFileInfo& copy : folder_.entryInfoList({"*.toml"}, QDir::Files, QDir::Time)) {
        QLockFile owner(copy.filePath() + ".lock");
        owner.setStaleLockTime(0); // A lock is stale only if its process has gone, however old it is.
        const QString host = otherHostOf(owner);
        if (copy.filePath() == copy_ || (host.isEmpty() && !owner.tryLock())) {
            continue;
        }
        const bool restored = offer(copy, host, window);
        if (!host.isEmpty() && !QFile::exists(copy.filePath())) {
            QFile::remove(owner.fileName());
        }
        if (restored) {
            return;
        }
    }
}

/// Removes the locks that guard no copy. Another host's may belong to a window that is still open, so it gets a day.
void Recovery::removeOldLocks() {
    for (const QFileInfo& file : folder_.entryInfoList({"*.toml.lock"}, QDir::Files)) {
        if (file.filePath() == lock_.fileName() || folder_.exists(file.completeBaseName())) {
            continue;
        }
        QLockFile lock(file.filePath());
        lock.setStaleLockTime(0);
        if (otherHostOf(lock).isEmpty()) {
            lock.tryLock(); // This takes the lock if its process has gone, and removes it on leaving.
        } else if (file.lastModified().addDays(1) < QDateTime::currentDateTime()) {
            QFile::remove(file.filePath());
        }
    }
}

bool Recovery::offer(const QFileInfo& copy, const QString& otherHost, QWidget* window) {
    const QString path = pathIn(copy.filePath());
    QMessageBox box(QMessageBox::Question, "Unsaved work",
                    "Ionfront ended unexpectedly" +
                        (otherHost.isEmpty() ? "" : " on " + otherHost + ", or is still open there") +
                        ", with unsaved changes to " + (path.isEmpty() ? "a scenario" : path) + " from " +
                        copy.lastModified().toString("yyyy-MM-dd hh:mm") + ".",
                    QMessageBox::Yes | QMessageBox::Discard | QMessageBox::Cancel, window);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Yes)->setText("Restore them");
    box.button(QMessageBox::Cancel)->setText("Ask next time");
    box.setDefaultButton(QMessageBox::Yes);
    const int answer = box.exec();
    if (answer == QMessageBox::Discard) {
        QFile::remove(copy.filePath());
    }
    return answer == QMessageBox::Yes &&
           runInBackground(window, "Restoring the scenario",
                           [this, from = copy.filePath(), path](const JobControl& control) {
                               return [this, from, path, setup = readSetup(from, {}, control).setup] {
                                   QFile::rename(from, copy_); // Renaming leaves a copy on disk at every moment.
                                   workbench_.restore(setup, path);
                               };
                           });
}

} // namespace ionfront
