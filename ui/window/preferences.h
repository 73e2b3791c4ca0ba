#pragma once

#include "ui/charts/model/theme.h"
#include "ui/dialogs/presentation_chooser.h"

#include <QMap>
#include <QStringList>

class QSettings;

namespace ionfront {

/// Holds what the window remembers from one start to the next.
struct Preferences {
    ColourTheme shade = ColourTheme::Light;
    bool lessonsShown = false;
    bool glanceOpen = false;
    bool welcomed = false; ///< The welcome of the first start has been dismissed.
    QStringList stepsDone; ///< These name the lessons' finished steps, the latest last.
    QByteArray geometry;
    QMap<QString, QByteArray> splitters; ///< Each splitter's state is kept under its object name.
    QStringList recentFiles;
    std::set<std::string> sliders = usualSliders();

    static Preferences load(const QSettings& settings);
    void store(QSettings& settings) const;
    void noteUsed(const QString& path);
};

} // namespace ionfront
