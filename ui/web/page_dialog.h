#pragma once

#include "ui/common/job_dialog.h"
#include "ui/web/frames/page_cost.h"

namespace ionfront {

/// Says how large a web page will be and how long it will take, and then asks where to save it and makes it.
class PageDialog : public JobDialog {
    Q_OBJECT

public:
    [[nodiscard]] const QString& savedPath() const { return savedPath_; }

protected:
    /// Both jobs run on a worker, so they hold their data by value. The runs that the estimate has solved are passed
    /// on.
    struct Jobs {
        QString title; ///< The file is named after this.
        std::function<PageCost(RunStore&, const JobControl&)> estimate;
        std::function<QByteArray(RunStore&, const JobControl&)> make;
    };

    PageDialog(const QString& title, QWidget* parent);

    /// Returns the jobs for the page that the dialog's controls ask for. Throws InputError.
    [[nodiscard]] virtual Jobs wanted() const = 0;

    /// Estimates the page anew, or says what is wrong with it.
    void review();

private:
    void start() override;

    Task estimating_;
    RunStore runs_;
    QString savedPath_;
};

/// Asks where to save an HTML file with this title. Returns an empty path if the user cancels.
QString askHtmlPath(QWidget* dialog, const QString& title);

} // namespace ionfront
