#include "ui/web/page_dialog.h"

#include "core/base/input_error.h"
#include "core/io/atomic_file.h"
#include "ui/common/panel_words.h"
#include "ui/common/save_path.h"
#include "ui/web/pages/html.h"

#include <QDialogButtonBox>
#include <QPushButton>

namespace ionfront {

PageDialog::PageDialog(const QString& title, QWidget* parent) : JobDialog(title, "Save…", parent) {
    buttons().button(QDialogButtonBox::Close)->setAutoDefault(false); // It has the focus while Save has to wait.
    connect(&estimating_, &Task::failed, this, [this](const QString& cause) { complain(cause + "."); });
}

void PageDialog::review() {
    try {
        estimating_.start([this, estimate = wanted().estimate, known = runs_](const JobControl& control) {
            RunStore runs = known;
            const PageCost cost = estimate(runs, control);
            return [this, runs, cost] {
                runs_ = runs;
                inform(cost.text());
            };
        });
        hold("Drawing a few frames, to estimate the size and the time…");
    } catch (const InputError& error) {
        estimating_.cancel();
        complain(inPanelWords(error) + ".");
    }
}

void PageDialog::start() {
    const Jobs jobs = wanted();
    const QString path = askHtmlPath(this, jobs.title);
    if (path.isEmpty()) {
        return;
    }
    run([this, make = jobs.make, known = runs_, path](const JobControl& control) {
        AtomicFile file(path); // It is opened first, so that a wrong path does not cost the wait.
        RunStore runs = known;
        file.write(make(runs, control).toStdString());
        if (control.mayCommit()) {
            file.commit();
        }
        return [this, path] {
            savedPath_ = path;
            accept();
        };
    });
}

QString askHtmlPath(QWidget* dialog, const QString& title) {
    return askSavePath(dialog, {dialog->windowTitle(), fileStemOf(title) + ".html", "Web page (*.html)", {"htm"}});
}

} // namespace ionfront
