#pragma once

#include "ui/common/job_dialog.h"
#include "ui/export/animation.h"
#include "ui/export/text_form.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;

namespace ionfront {

class PlotList;

enum class Motion : std::uint8_t { Still, Animated };

/// Composes a figure or an animation, and shows it as it will be saved.
class FigureDialog : public JobDialog {
    Q_OBJECT

public:
    FigureDialog(const PlotInputs& inputs, const Scenario& scenario, const std::vector<PlotChoice>& chosen,
                 Motion motion, QWidget* parent);

    [[nodiscard]] const QString& savedPath() const { return savedPath_; }

    /// Returns the texts of all plots, as the user has left them.
    [[nodiscard]] const TextsByPlot& texts() const { return texts_->texts(); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void addFormatRows(QFormLayout& form);
    void addSwitches(QFormLayout& form);
    void chooseSize(int index);
    [[nodiscard]] Animation wanted() const;
    void refresh();
    void start() override;

    PlotInputs inputs_;
    Scenario scenario_;
    Motion motion_;
    Task previewing_;
    QString savedPath_;
    PlotList* plots_;
    TextForm* texts_;
    QComboBox* size_;
    QDoubleSpinBox* width_ = nullptr;
    QDoubleSpinBox* height_ = nullptr;
    QDoubleSpinBox* font_ = nullptr;
    QDoubleSpinBox* dpi_ = nullptr;
    QDoubleSpinBox* seconds_ = nullptr;
    QCheckBox* titles_ = nullptr;
    QCheckBox* letters_ = nullptr;
    QCheckBox* captions_ = nullptr;
    QCheckBox* cursor_ = nullptr;
    QComboBox* type_;
    QLabel* preview_;
};

} // namespace ionfront
