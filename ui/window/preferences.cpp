#include "ui/window/preferences.h"

#include "ui/common/wording.h"

#include <QFileInfo>
#include <QSettings>

namespace ionfront {

Preferences Preferences::load(const QSettings& settings) {
    Preferences loaded{.shade = settings.value("dark").toBool() ? ColourTheme::Dark : ColourTheme::Light,
                       .lessonsShown = settings.value("lessons").toBool(),
                       .glanceOpen = settings.value("glance").toBool(),
                       .welcomed = settings.value("welcomed").toBool(),
                       .stepsDone = settings.value("steps").toStringList(),
                       .geometry = settings.value("geometry").toByteArray(),
                       .recentFiles = settings.value("recent").toStringList()};
    for (const QString& key : settings.allKeys()) {
        if (key.startsWith("splitters/")) {
            loaded.splitters[key.section('/', 1)] = settings.value(key).toByteArray();
        }
    }
    if (settings.contains("sliders")) {
        loaded.sliders.clear();
        for (const QString& key : settings.value("sliders").toStringList()) {
            loaded.sliders.insert(key.toStdString());
        }
    }
    return loaded;
}

void Preferences::store(QSettings& settings) const {
    QStringList keys;
    std::ranges::transform(sliders, std::back_inserter(keys), qt);
    settings.setValue("dark", shade == ColourTheme::Dark);
    settings.setValue("lessons", lessonsShown);
    settings.setValue("glance", glanceOpen);
    settings.setValue("welcomed", welcomed);
    settings.setValue("steps", stepsDone);
    settings.setValue("geometry", geometry);
    settings.setValue("recent", recentFiles);
    settings.setValue("sliders", keys);
    for (const QString& name : splitters.keys()) {
        settings.setValue("splitters/" + name, splitters[name]);
    }
}

void Preferences::noteUsed(const QString& path) {
    constexpr qsizetype mostRecent = 8;
    recentFiles.prepend(QFileInfo(path).absoluteFilePath());
    recentFiles.removeDuplicates();
    recentFiles = recentFiles.mid(0, mostRecent);
}

} // namespace ionfront
