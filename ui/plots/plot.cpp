#include "ui/plots/plot.h"

#include "ui/common/icons.h"
#include "ui/render/text_width.h"

#include <QBoxLayout>
#include <QContextMenuEvent>
#include <QMenu>
#include <QToolButton>

namespace ionfront {
namespace {

/// Makes a call after so many turns of the event loop, each of which also takes the user's input.
void callAfterTurns(QObject& context, int turns, const std::function<void()>& call) {
    QMetaObject::invokeMethod(
        &context, [&context, turns, call] { turns > 1 ? callAfterTurns(context, turns - 1, call) : call(); },
        Qt::QueuedConnection);
}

} // namespace

Plot::Plot(ViewState& state, QWidget* parent)
    : QWidget(parent),
      state_(state),
      view_(*this, [this] { refresh(); }),
      buttons_(new QWidget(this)),
      maximise_(new QToolButton) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    auto* const row = new QHBoxLayout(buttons_);
    row->setContentsMargins({});
    row->addWidget(maximise_);
    buttons_->setCursor(Qt::ArrowCursor);
    maximise_->setObjectName("maximise");
    maximise_->setAutoRaise(true);
    maximise_->setFocusPolicy(Qt::NoFocus); // The plot itself takes Enter.
    showMaximised(false);
    connect(maximise_, &QToolButton::clicked, this, &Plot::maximiseToggled);
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what == Change::Style) {
            updateGeometry();
            invalidate();
        }
    });
}

const Chart& Plot::chart() const {
    if (!std::exchange(built_, true)) {
        chart_ = build(chart_);
    }
    return chart_;
}

ChartView& Plot::view() const {
    if (!std::exchange(laidOut_, true)) {
        updateButtons();
        placeButtons();
        showChart();
        if (view_.legendCoversACurve()) {
            legendMovedFor_ = chart().y.id;
            legendHeight_.reset();
            showChart();
        }
        showHeading();
    }
    return view_;
}

LegendPlace Plot::legendPlace() const {
    return legendMovedFor_ == chart().y.id ? LegendPlace::Above : LegendPlace::WhereItFits;
}

void Plot::showChart() const {
    const bool roomForLegend = height() - headroom() > 7 * chartStyle().line();
    view_.show(chart(), chartStyle(),
               {.frame = {size(), chartStyle().titleHeight() + 1 + (roomForLegend ? headroom() : 0)},
                .title = title_ == nullptr ? chart().heading() : QString(),
                .roomRightOfTitle = width() - buttons_->x(),
                .barLabel = chart().labelsItsBar() ? chart().right->label() : QString(),
                .legend = {.place = roomForLegend || legendHeight() == 0 ? legendPlace() : LegendPlace::Nowhere}});
}

Marks Plot::marks() const {
    return hasKeyboardFocus() ? Marks{BoxMark{QRectF(rect()).adjusted(1, 1, -1, -1), {}, QPen(theme().of(Ink::Gas), 2)}}
                              : Marks();
}

int Plot::legendHeight() const {
    if (!legendHeight_) {
        legendHeight_ = LegendPlan(chart(), width(), chartStyle(), {.place = legendPlace()}).heightAbove();
    }
    return *legendHeight_;
}

bool Plot::hasKeyboardFocus() const {
    return hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange);
}

void Plot::showMaximised(bool maximised) {
    const QString action = maximised ? "Show all plots again" : "Maximise this plot";
    maximise_->setIcon(iconOf(maximised ? Glyph::Restore : Glyph::Maximise));
    maximise_->setAccessibleName(action);
    maximise_->setToolTip(action + " (Enter)");
}

QSize Plot::minimumSizeHint() const {
    return QSize(15, 9) * state_.style().font.pixelSize();
}

QToolButton* Plot::addButton(const QString& text, const QString& help) {
    auto* const button = new QToolButton;
    button->setText(text);
    button->setObjectName(text);
    button->setToolTip(help);
    addBesideTitle(button);
    return button;
}

void Plot::addBesideTitle(QWidget* control) {
    auto* const row = static_cast<QHBoxLayout*>(buttons_->layout());
    row->insertWidget(row->count() - 1, control);
}

QToolButton* Plot::addTitleButton() {
    QFont bold;
    bold.setWeight(QFont::DemiBold);
    title_ = new QToolButton(this);
    title_->setFont(bold);
    title_->setAutoRaise(true);
    title_->setCursor(Qt::ArrowCursor);
    return title_;
}

void Plot::forbidMaximising() {
    maximise_->hide();
}

void Plot::invalidate() {
    built_ = laidOut_ = false;
    legendHeight_.reset();
    if (!isVisible()) { // The chart and the raster may hold on to a whole run.
        chart_ = {};
        view_.dropRaster();
    }
    updateMarks();
}

/// Plots that go stale together are all laid out in one turn of the event loop, which starts their maps' images. They
/// are drawn in the next, and appear together in the third. Plots that give way begin after that, so in a drag they are
/// drawn while the next edit is solved.
void Plot::updateMarks() {
    constexpr int turnsToAppear = 3;
    const auto layOutAndDraw = [this] {
        if (isVisible()) {
            std::ignore = view();
            callAfterTurns(*this, 1, [this] { refresh(); });
        }
    };
    if (std::exchange(drawn_, false)) {
        callAfterTurns(*this, 1 + (!built_ && givesWayToMaps() ? turnsToAppear : 0), layOutAndDraw);
    }
}

void Plot::refresh() {
    if (!drawn_ && isVisible() && !size().isEmpty()) {
        view().replot(marks());
        drawn_ = true;
        setAccessibleName(chart_.heading());
    }
}

void Plot::placeButtons() const {
    const int height = chartStyle().titleHeight() - 4;
    for (QToolButton* const button : buttons_->findChildren<QToolButton*>()) {
        button->setFixedHeight(height);
    }
    maximise_->setFixedWidth(height);
    maximise_->setIconSize(QSize(height, height) * 0.55);
    buttons_->layout()->setSpacing(chart().raster && chart().right
                                       ? 2 * chartStyle().line()
                                       // The wide gap keeps a button clear of a colour bar's numbers.
                                       : 4);
    buttons_->adjustSize();
    buttons_->move(width() - buttons_->width() - 6, 2);
}

void Plot::showHeading() const {
    if (title_ != nullptr) {
        const QFont& font = title_->font();
        const int padding = qRound(textWidth(" ▾", font)) + 14;
        const QString text = elided(chart_.heading(), font, buttons_->x() - padding - 2);
        const int wide = qRound(textWidth(text, font)) + padding;
        title_->setText(QString(text).replace("&", "&&") + " ▾");
        title_->setGeometry(
            std::clamp(static_cast<int>(view_.area().inside.left()) - 7, 0, std::max(buttons_->x() - wide, 0)), 2, wide,
            buttons_->height());
    }
}

bool Plot::event(QEvent* event) {
    if (event->type() == QEvent::KeyPress && maximise_->isVisible()) {
        if (const int key = static_cast<QKeyEvent*>(event)->key(); key == Qt::Key_Return || key == Qt::Key_Enter) {
            emit maximiseToggled();
            return true;
        }
    }
    if (event->type() == QEvent::Resize || event->type() == QEvent::Show ||
        event->type() == QEvent::ScreenChangeInternal) {
        view_.widget().resize(size());
        legendMovedFor_.reset();
        invalidate();
    } else if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
        updateMarks();
    }
    return QWidget::event(event);
}

void Plot::contextMenuEvent(QContextMenuEvent* event) {
    auto* const menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->setToolTipsVisible(true);
    fillMenu(*menu, event->pos());
    menu->addSeparator();
    for (const auto& [text, how] : {std::pair{"&Copy image", PlotExport::CopyImage},
                                    {"Save &figure…", PlotExport::SaveFigure},
                                    {"Save its &data as CSV…", PlotExport::SaveData}}) {
        menu->addAction(text, this, [this, chosen = how] { emit state_.exportWanted(chosen, choice(), window()); });
    }
    if (maximise_->isVisible()) {
        menu->addSeparator();
        menu->addAction(maximise_->accessibleName(), this, &Plot::maximiseToggled);
    }
    menu->popup(event->globalPos());
}

} // namespace ionfront
