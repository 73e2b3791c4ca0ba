#include "ui/window/application.h"

#include "ui/plots/theme.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QFontDatabase>
#include <QScreen>

namespace ionfront {
namespace {

/// One look on every desktop, so that a lecture appears as it was prepared.
void applyTheme() {
    QApplication::setStyle("Fusion");
    QPalette palette(theme::chrome, theme::chrome);
    palette.setColor(QPalette::Base, theme::paper);
    palette.setColor(QPalette::Highlight, theme::gas);
    palette.setColor(QPalette::HighlightedText, theme::paper);
    palette.setColor(QPalette::PlaceholderText, theme::faintInk);
    for (const QPalette::ColorRole role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, theme::ink);
        palette.setColor(QPalette::Disabled, role, theme::faintInk.lighter(140));
    }
    QApplication::setPalette(palette);
    if (QFontDatabase::hasFamily("Inter")) { // it has all the superscripts and Greek letters
        QFont font("Inter");
        font.setPixelSize(QGuiApplication::primaryScreen()->size().height() >= 1000 ? 14 : 12);
        QApplication::setFont(font);
    }
}

} // namespace

int runWindow(int& argc, char** argv, const Scenario& scenario, const QString& path) {
    const QApplication application(argc, argv);
    QApplication::setApplicationName("Ionfront");
    applyTheme();
    MainWindow window(scenario, path);
    window.resize(window.screen()->availableSize());
    window.showMaximized();
    return QApplication::exec();
}

} // namespace ionfront
