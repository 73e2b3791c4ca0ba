#include "ui/plots/plot.h"

#include "ui/charts/chart_painter.h"
#include "ui/common/icons.h"
#include "ui/common/wording.h"

#include <QBoxLayout>
#include <QContextMenuEvent>
#include <QMenu>
#include <QPainter>
#include <QToolButton>
#include <QToolTip>
#include <QtConcurrentMap>

namespace ionfront {

Plot::Plot(ViewState& state, QWidget* parent)
    : QWidget(parent), state_(state), buttons_(new QWidget(this)), maximise_(new QToolButton) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    auto* const row = new QHBoxLayout(buttons_);
    row->setContentsMargins({});
    row->setSpacing(4);
    row->addWidget(maximise_);
    buttons_->setCursor(Qt::ArrowCursor);
    maximise_->setObjectName("maximise");
    maximise_->setAutoRaise(true);
    maximise_->setFocusPolicy(Qt::NoFocus); // the plot itself takes Enter
    showMaximised(false);
    connect(maximise_, &QToolButton::clicked, this, &Plot::maximiseToggled);
    connect(&state, &ViewState::changed, this, [this](Change what) {
        if (what == Change::Style) {
            axesFrame_ = {};
            updateGeometry();
            placeButtons();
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

const Frame& Plot::frame() const {
    if (!std::exchange(framed_, true)) {
        frame_ = Frame(chart(), rect(), state_.style(), headroom());
    }
    return frame_;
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
    auto* const row = static_cast<QHBoxLayout*>(buttons_->layout());
    row->insertWidget(row->count() - 1, button);
    return button;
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
    built_ = framed_ = painted_ = false;
    if (!isVisible()) {
        chart_ = {}; // it may hold on to a whole run
    }
    update();
}

void Plot::placeButtons() {
    const int height = static_cast<int>(Frame::titleHeight(state_.style())) - 4;
    for (QToolButton* const button : buttons_->findChildren<QToolButton*>()) {
        button->setFixedHeight(height);
    }
    maximise_->setFixedWidth(height);
    maximise_->setIconSize(QSize(height, height) * 0.55);
    buttons_->adjustSize();
    buttons_->move(width() - buttons_->width() - 6, 2);
}

/// The window's plots go stale together, and are painted side by side on all cores.
void Plot::paintStalePlots() {
    QList<Plot*> stale = window()->findChildren<Plot*>();
    stale.removeIf([this](const Plot* plot) { return !plot->isStale() || (plot != this && !plot->isVisible()); });
    for (const Plot* const plot : stale) {
        std::ignore = plot->frame(); // built here, where the document may be read
    }
    QtConcurrent::blockingMap(stale, &Plot::paintContent);
    std::ranges::for_each(stale, &Plot::showHeading);
}

bool Plot::isStale() const {
    return !size().isEmpty() && (!painted_ || content_.devicePixelRatio() != devicePixelRatioF());
}

void Plot::paintContent() {
    const Style& style = state_.style();
    if (!frame_.looksLike(axesFrame_) || axes_.devicePixelRatio() != devicePixelRatioF()) {
        axesFrame_ = frame_;
        axes_ = QImage(size() * devicePixelRatioF(), QImage::Format_RGB32);
        axes_.setDevicePixelRatio(devicePixelRatioF());
        axes_.fill(style.theme.paper);
        content_ = axes_.copy();
        QPainter painter(&axes_);
        paintAxes(painter, frame_, style);
    }
    std::copy_n(axes_.constBits(), axes_.sizeInBytes(), content_.bits());
    QPainter painter(&content_);
    paintData(painter, chart_, frame_, style, devicePixelRatioF());
    if (title_ == nullptr) {
        paintTitle(painter, chart_.heading(), frame_, style, buttons_->x());
    }
    painted_ = true;
}

void Plot::showHeading() {
    const QString heading = chart_.heading();
    if (title_ != nullptr) {
        const QFontMetrics metrics = title_->fontMetrics();
        const int padding = metrics.horizontalAdvance(" ▾") + 14;
        const QString text = metrics.elidedText(heading, Qt::ElideRight, buttons_->x() - padding - 2);
        const int wide = metrics.horizontalAdvance(text) + padding;
        title_->setText(text + " ▾");
        title_->setGeometry(std::clamp(area().left() - 7, 0, std::max(buttons_->x() - wide, 0)), 2, wide,
                            buttons_->height());
    }
    setAccessibleName(heading);
}

bool Plot::event(QEvent* event) {
    if (event->type() == QEvent::ToolTip && !help().isEmpty()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), asTooltip(help()), this);
        return true;
    }
    if (event->type() == QEvent::KeyPress && maximise_->isVisible()) {
        if (const int key = static_cast<QKeyEvent*>(event)->key(); key == Qt::Key_Return || key == Qt::Key_Enter) {
            emit maximiseToggled();
            return true;
        }
    }
    if (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Show) {
        placeButtons();
    }
    return QWidget::event(event);
}

void Plot::paintEvent(QPaintEvent* /*event*/) {
    if (isStale()) {
        paintStalePlots();
    }
    QPainter painter(this);
    painter.drawImage(QPointF(), content_);
    painter.setRenderHint(QPainter::Antialiasing);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(QPen(theme().of(Ink::Gas), 2));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 4, 4);
    }
    paintOverlay(painter);
}

void Plot::resizeEvent(QResizeEvent* /*event*/) {
    placeButtons();
    invalidate();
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
