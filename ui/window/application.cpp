#include "ui/window/application.h"

#include "ui/window/main_window.h"
#include "ui/window/recovery.h"

#include <QApplication>
#include <QScreen>
#include <QSettings>
#include <QStandardPaths>

namespace ionfront {

int runWindow(int& argc, char** argv, const StartupState& startup) {
    const QApplication application(argc, argv);
    QApplication::setApplicationName("ionfront");
    QApplication::setDesktopFileName("ionfront");
    QApplication::setWindowIcon(QIcon(":/icons/ionfront.png"));
    QSettings settings(QSettings::IniFormat, QSettings::UserScope, "ionfront", "ionfront");
    const Preferences preferences = Preferences::load(settings);
    MainWindow window(startup.setup, startup.path, preferences);
    startup.unchosen && !preferences.welcomed ? window.welcome() : window.explainScenario();
    window.showRemarks(startup.remarks);
    if (window.restoreGeometry(preferences.geometry)) {
        window.show();
    } else {
        window.resize(window.screen()->availableSize());
        window.showMaximized();
    }
    Recovery recovery(window.document(), window.state(), window.workbench(),
                      QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    QObject::connect(&recovery, &Recovery::message, &window, &MainWindow::showMessage);
    QTimer::singleShot(0, &window, [&] { recovery.offerLostWork(&window); });
    const int status = QApplication::exec();
    window.preferences().store(settings);
    return status;
}

} // namespace ionfront
