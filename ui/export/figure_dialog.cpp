#include "ui/export/figure_dialog.h"

#include "ui/common/save_path.h"
#include "ui/common/wording.h"
#include "ui/export/file_size.h"
#include "ui/export/finished_charts.h"
#include "ui/export/plot_list.h"
#include "ui/export/video_encoder.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QScrollArea>
#include <QTabWidget>

namespace ionfront {

FigureDialog::FigureDialog(const PlotInputs& inputs, const Scenario& scenario, const std::vector<PlotChoice>& chosen,
                           Motion motion, QWidget* parent)
    : JobDialog(motion == Motion::Still ? "Export a figure" : "Export an animation", "Save…", parent),
      inputs_(inputs),
      scenario_(scenario),
      motion_(motion),
      plots_(new PlotList(inputs, chosen)),
      texts_(new TextForm(inputs.view.adjustments.texts)),
      size_(new QComboBox),
      type_(new QComboBox),
      preview_(new QLabel("Solving…")) {
    resize(parent->window()->size() * 0.85);
    plots_->setFrameShape(QFrame::NoFrame);
    auto* const scrolled = new QScrollArea;
    scrolled->setWidget(texts_);
    scrolled->setWidgetResizable(true);
    scrolled->setFrameShape(QFrame::NoFrame);
    auto* const tabs = new QTabWidget;
    tabs->setObjectName("tabs");
    tabs->addTab(plots_, "&Plots");
    tabs->addTab(scrolled, "T&ext");
    auto* const form = new QFormLayout;
    addFormatRows(*form);
    preview_->setObjectName("preview");
    preview_->setAccessibleName("Preview");
    preview_->setAlignment(Qt::AlignCenter);
    preview_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    preview_->setBackgroundRole(QPalette::Mid);
    preview_->setAutoFillBackground(true);
    auto* const row = new QHBoxLayout(body());
    row->setContentsMargins({});
    auto* const side = new QVBoxLayout;
    side->addWidget(tabs, 1);
    side->addLayout(form);
    row->addLayout(side);
    row->addWidget(preview_, 1);
    connect(plots_, &QListWidget::itemChanged, this, &FigureDialog::refresh);
    connect(texts_, &TextForm::edited, this, &FigureDialog::refresh);
    connect(size_, &QComboBox::activated, this, &FigureDialog::chooseSize);
    connect(&previewing_, &Task::failed, this, [this](const QString& cause) {
        preview_->clear();
        complain(cause + ".");
    });
    chooseSize(motion == Motion::Animated ? 2 : chosen.size() == 1 ? 0 : 1);
}

void FigureDialog::addFormatRows(QFormLayout& form) {
    for (const FigureSize& size : figureSizes()) {
        size_->addItem(size.title);
    }
    size_->addItem("Custom");
    size_->setObjectName("size");
    form.addRow("&Size", size_);
    const auto addNumber = [&](const QString& label, Interval limits, const QString& unit, int decimals) {
        auto* const box = new QDoubleSpinBox;
        box->setObjectName(QString(label).remove('&').toLower());
        box->setLocale(QLocale::c());
        box->setDecimals(decimals);
        box->setRange(limits.from, limits.to);
        box->setSuffix(" " + unit);
        box->setKeyboardTracking(false);
        form.addRow(label, box);
        connect(box, &QDoubleSpinBox::valueChanged, this, &FigureDialog::refresh);
        return box;
    };
    width_ = addNumber("&Width", FigureFormat::millimetreLimits, "mm", 1);
    height_ =
        addNumber("&Height", {FigureFormat::millimetreLimits.from - 1, FigureFormat::millimetreLimits.to}, "mm", 1);
    height_->setSpecialValueText("To fit the plots");
    font_ = addNumber("&Font", FigureFormat::pointLimits, "pt", 1);
    dpi_ = addNumber("&Resolution", FigureFormat::dpiLimits, "dpi", 0);
    for (const QDoubleSpinBox* const side : {width_, height_}) {
        connect(side, &QDoubleSpinBox::valueChanged, this, [this] { size_->setCurrentIndex(size_->count() - 1); });
    }
    addSwitches(form);
    if (motion_ == Motion::Still) {
        type_->addItem("PDF", "pdf");
        type_->addItem("SVG", "svg");
        type_->addItem("PNG", "png");
    } else {
        seconds_ = addNumber("&Length", {0.2, 120}, "s", 1);
        seconds_->setValue(6);
        if (canEncodeVideo()) {
            type_->addItem("MP4", "mp4");
            type_->addItem("GIF", "gif");
        }
        type_->addItem("Numbered PNG frames", "png");
    }
    type_->setObjectName("type");
    form.addRow("File &type", type_);
}

void FigureDialog::addSwitches(QFormLayout& form) {
    auto* const grid = new QGridLayout;
    const auto add = [&](const QString& text, const QString& name, bool on) {
        auto* const box = new QCheckBox(text);
        box->setObjectName(name);
        box->setChecked(on);
        grid->addWidget(box, grid->count() / 2, grid->count() % 2);
        connect(box, &QCheckBox::toggled, this, &FigureDialog::refresh);
        return box;
    };
    titles_ = add("T&itles", "titles", true);
    letters_ = add("Letters (&a), (b)", "letters", false);
    captions_ = add("&Captions", "captions", false);
    cursor_ = add("Ti&me cursor", "cursor", motion_ == Motion::Animated);
    cursor_->setEnabled(motion_ == Motion::Still);
    form.addRow("Panels", grid);
}

void FigureDialog::chooseSize(int index) {
    if (index < std::ssize(figureSizes())) {
        const FigureFormat format = figureSizes()[index].format;
        width_->setValue(format.width);
        height_->setValue(format.height.value_or(0));
        font_->setValue(format.fontPoints);
        dpi_->setValue(motion_ == Motion::Still ? format.dpi : 128);
    }
    size_->setCurrentIndex(index);
}

Animation FigureDialog::wanted() const {
    Animation animation{
        .inputs = inputs_,
        .format = {
            width_->value(), height_->value() > height_->minimum() ? std::optional(height_->value()) : std::nullopt,
            font_->value(), static_cast<int>(dpi_->value()), titles_->isChecked() ? Titles::Shown : Titles::Hidden,
            letters_->isChecked() ? Letters::Shown : Letters::None,
            captions_->isChecked() ? Captions::Shown : Captions::Hidden,
            cursor_->isChecked() ? TimeMark::Shown : TimeMark::Hidden}};
    animation.inputs.view.adjustments.texts = texts();
    animation.frames =
        seconds_ == nullptr ? 1 : static_cast<int>(std::lround(seconds_->value() * animation.framesPerSecond));
    animation.plots = plots_->ticked();
    return animation;
}

void FigureDialog::resizeEvent(QResizeEvent* /*event*/) {
    QMetaObject::invokeMethod(this, &FigureDialog::refresh, Qt::QueuedConnection); // The preview gets its size later.
}

void FigureDialog::refresh() {
    if (!isVisible()) {
        return;
    }
    const double ratio = devicePixelRatioF();
    previewing_.start([this, given = wanted(), scenario = scenario_, still = motion_ == Motion::Still, ratio,
                       room = QSizeF(preview_->size().shrunkBy({12, 12, 12, 12})) *
                              ratio](const JobControl& control) -> Task::Continuation {
        Animation whole = given;
        whole.inputs = finishedInputs(given.inputs, scenario, given.plots, control);
        const std::vector<Chart> charts = chartsOf(whole.inputs, whole.plots);
        std::vector<TextForm::Entry> entries;
        entries.reserve(charts.size());
        for (std::size_t i = 0; i < charts.size(); ++i) {
            entries.push_back({nameOf(whole.plots[i]), usualTextsOf(charts[i])});
        }
        const Figure figure = still ? Figure(charts, whole.format, control.stop)
                                    : whole.withSteadyAxes(control.stop).frameAt(whole.inputs.view.time, control.stop);
        QImage image = figure.image(figure.millimetres().scaled(room, Qt::KeepAspectRatio).toSize().expandedTo({1, 1}));
        image.setDevicePixelRatio(ratio);
        QString note = QString("%1 × %2 mm; %3 × %4 pixels")
                           .arg(pretty(figure.millimetres().width()), pretty(figure.millimetres().height()))
                           .arg(figure.pixels().width())
                           .arg(figure.pixels().height());
        note += still ? " as PNG."
                      : QString("; %1 frames, which take about %2 as PNG.")
                                .arg(whole.frames)
                                .arg(sizeText(1.0 * whole.frames * static_cast<double>(figure.png().size()))) +
                            (canEncodeVideo() ? "" : " Install ffmpeg for MP4 and GIF.");
        if (whole.format.captions == Captions::Hidden) {
            note = (QStringList{note} + notesForCaption(charts, whole.plots)).join('\n');
        }
        return [this, inputs = whole.inputs, image, note, entries] {
            inputs_ = inputs;
            texts_->offer(entries);
            preview_->setPixmap(QPixmap::fromImage(image));
            const QSize before = preview_->size();
            inform(note);
            layout()->activate();
            if (preview_->size() != before) { // The note has taken some of the preview's room, or given it back.
                refresh();
            }
        };
    });
}

void FigureDialog::start() {
    const QString suffix = type_->currentData().toString();
    SaveRequest request{windowTitle(), (motion_ == Motion::Still ? "figure." : "animation.") + suffix,
                        type_->currentText() + " (*." + suffix + ")"};
    for (int i = 0; i < type_->count(); ++i) {
        request.otherSuffixes << type_->itemData(i).toString();
    }
    if (motion_ == Motion::Animated) {
        request.affected = Animation::filesUnder;
    }
    const QString path = askSavePath(this, request);
    if (path.isEmpty()) {
        return;
    }
    run([this, given = wanted(), scenario = scenario_, still = motion_ == Motion::Still,
         path](const JobControl& control) {
        Animation whole = given;
        whole.inputs = finishedInputs(given.inputs, scenario, given.plots, control);
        if (!control.stop.stop_requested()) {
            still ? Figure(chartsOf(whole.inputs, whole.plots), whole.format, control.stop).save(path, control)
                  : whole.save(path, control);
        }
        return [this, path] {
            savedPath_ = path;
            accept();
        };
    });
}

} // namespace ionfront
