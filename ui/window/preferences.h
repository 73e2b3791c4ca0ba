#pragma once

#include "ui/charts/model/theme.h"
#include "ui/dialogs/presentation_chooser.h"

#include <QMap>
#include <QStringList>

class QSettings;

namespace ionfront {

/// What the window remembers from one start to the next.
struct Preferences {
    ColourTheme shade = ColourTheme::Light;
    bool lessonsShown = false;
    bool welcomed = false; ///< the first start's sentence has been dismissed
    QStringList stepsDone; ///< of lessons, the latest last
    QByteArray geometry;
    QMap<QString, QByteArray> splitters; ///< by object name
    QStringList recentFiles;
    std::set<std::string> sliders = usualSliders();

    static Preferences load(const QSettings& settings);
    void store(QSettings& settings) const;
    void noteUsed(const QString& path);
};

} // namespace ionfront
