#pragma once

#include <QStringList>

#include <functional>

class QWidget;

/// Where the window saves, and the question before it replaces anything.
namespace ionfront {

struct SaveRequest {
    QString title;
    QString suggestion; ///< whose suffix is added to a name that has none of the accepted ones
    QString filter;
    QStringList otherSuffixes;

    /// The files that saving under a path would replace or remove, where that is not just the path.
    std::function<QStringList(const QString& path)> affected = [](const QString& path) { return QStringList(path); };
};

/// Empty if cancelled. The user has agreed to whatever it replaces.
QString askSavePath(QWidget* parent, const SaveRequest& request);

/// Asks only if some of the files exist.
bool mayReplace(QWidget* parent, QStringList paths);

/// Of a typed path that begins with ~.
QString withHomeExpanded(const QString& typed);

} // namespace ionfront
