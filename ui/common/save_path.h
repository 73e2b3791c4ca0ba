#pragma once

#include <QStringList>

#include <functional>

class QWidget;

/// These functions ask where to save, and whether to replace what is there.
namespace ionfront {

struct SaveRequest {
    QString title;
    QString suggestion; ///< Its suffix is added to a name that has none of the accepted ones.
    QString filter;
    QStringList otherSuffixes;

    /// Returns the files that saving under a path would replace or remove.
    std::function<QStringList(const QString& path)> affected = [](const QString& path) { return QStringList(path); };
};

/// Asks where to save, and whether to replace what is there. Returns an empty path if the user cancels.
QString askSavePath(QWidget* parent, const SaveRequest& request);

/// Returns whether the files may be replaced. It asks only if some of them exist.
bool mayReplace(QWidget* parent, QStringList paths);

/// Returns a typed path with the home folder in place of a leading ~.
QString withHomeExpanded(const QString& typed);

} // namespace ionfront
