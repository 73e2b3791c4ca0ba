#include "ui/common/save_path.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>

namespace ionfront {

QString askSavePath(QWidget* parent, const SaveRequest& request) {
    const QString suffix = QFileInfo(request.suggestion).suffix();
    for (QString path = request.suggestion;;) {
        // The dialog's own suffix and question fail for a name with a dot in it.
        QFileDialog dialog(parent, request.title, path, request.filter);
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        dialog.setOption(QFileDialog::DontConfirmOverwrite);
        if (dialog.exec() != QDialog::Accepted) {
            return {};
        }
        path = dialog.selectedFiles().constFirst();
        if (!(request.otherSuffixes + QStringList(suffix)).contains(QFileInfo(path).suffix(), Qt::CaseInsensitive)) {
            path += (path.endsWith('.') ? "" : ".") + suffix;
        }
        if (mayReplace(parent, request.affected(path))) {
            return path;
        }
    }
}

bool mayReplace(QWidget* parent, QStringList paths) {
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    if (paths.isEmpty()) {
        return true;
    }
    const QFileInfo first(paths.front());
    const QString files = paths.size() == 1 ? first.fileName() + " is"
                                            : first.fileName() + QString(" and %1 more are").arg(paths.size() - 1);
    QMessageBox box(QMessageBox::Warning, "Replace?",
                    files + " already in " + QDir::toNativeSeparators(first.absolutePath()) + ".",
                    QMessageBox::Yes | QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    box.button(QMessageBox::Yes)->setText(paths.size() == 1 ? "Replace it" : "Replace them");
    box.setDefaultButton(QMessageBox::Cancel);
    return box.exec() == QMessageBox::Yes;
}

QString withHomeExpanded(const QString& typed) {
    return typed == "~" || QDir::fromNativeSeparators(typed).startsWith("~/") ? QDir::homePath() + typed.mid(1) : typed;
}

} // namespace ionfront
