#include "ui/classroom/gallery.h"

#include "core/analysis/runs/solve_sampled.h"
#include "core/scenario/geometry.h"
#include "ui/charts/plots/catalogue.h"
#include "ui/common/card.h"
#include "ui/common/wording.h"
#include "ui/render/recording.h"
#include "ui/workbench/setup.h"

#include <QAbstractButton>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QListWidget>
#include <QPainter>
#include <QScrollArea>
#include <QStackedWidget>

namespace ionfront {
namespace {

/// Solves an example coarsely, and returns the map that shows most of a slab, or the scene of any other geometry.
QImage thumbnailOf(std::string_view name, int side, const std::stop_token& stop) {
    constexpr int coarse = 160;
    const Setup setup = setupOfExample(name);
    const bool isLine = geometryOf(setup.scenario).isLine();
    const int cells = isLine ? coarse : std::min(side / 3, geometryOf(setup.scenario).hasDepth() ? 32 : coarse);
    const Grid grid{cells, isLine ? coarse : coarse / 8, setup.scenario.length(), setup.scenario.duration()};
    const PlotInputs inputs{.run = sampledRunOf({setup.scenario, {}, grid}, stop), .view = setup.view};
    const MapSettings second = inputs.possible(setup.view.maps.at(setup.view.maps[1].channel.group ? 0 : 1));
    Chart chart = chartOf(inputs, setup.scenario.domain.geometry != Geometry::Slab ? PlotChoice{PlotKind::Scene}
                                                                                   : PlotChoice{PlotKind::Map, second});
    chart.curves.clear();
    const double height = isLine ? 1 : std::min(setup.scenario.height() / setup.scenario.length(), 1.0);
    const QSize pixels(qRound(side / height), side);
    const QImage image =
        Recording({chart}, {.size = pixels, .decoration = Decoration::None}, stop).image(pixels, Qt::transparent);
    const int margin = isLine ? 0 : side / 20; // A slice's scene has a dark border.
    return image.copy(image.rect().adjusted(margin, margin, -margin, -margin));
}

} // namespace

/// Shows an example's picture with its title and notes: above them on a large card, and beside them on a small one.
class Gallery::Card : public QAbstractButton {
public:
    Card(std::string_view name, CardSize size) : large_(size == CardSize::Large) {
        const Scenario example = loadExample(name);
        setObjectName(qt(name));
        setText(qt(example.title));
        setAccessibleDescription(qt(example.notes));
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        setSizePolicy(QSizePolicy::Expanding, large_ ? QSizePolicy::Expanding : QSizePolicy::Fixed);
    }

    [[nodiscard]] QSize sizeHint() const override {
        return (large_ ? QSize(14, 15) : QSize(22, 7)) * fontMetrics().height();
    }
    [[nodiscard]] QSize minimumSizeHint() const override { return sizeHint(); }

    /// Returns the length of the picture's shorter side that looks sharp on a dense screen.
    [[nodiscard]] int pictureSide() const { return large_ ? 480 : 200; }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter ? click()
                                                                        : QAbstractButton::keyPressEvent(event);
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter.setPen(underMouse() || hasFocus() ? QPen(palette().link(), 2) : QPen(Qt::NoPen));
        painter.setBrush(palette().base());
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 5, 5);
        const QRect inside = rect().adjusted(8, 8, -8, -8);
        const QRect frame(inside.topLeft(), large_ ? inside.size() - QSize(0, 5 * fontMetrics().height())
                                                   : QSize(inside.height(), inside.height()));
        paintPicture(painter, frame);
        QRect words =
            large_ ? inside.adjusted(0, frame.height() + 6, 0, 6) : inside.adjusted(frame.width() + 10, -1, 0, 6);
        QRect title;
        painter.setPen(palette().color(QPalette::Text));
        painter.setFont(boldFont().resolve(font()));
        painter.drawText(words, Qt::TextWordWrap, text(), &title);
        words.setTop(title.bottom() + 4);
        painter.setFont(font());
        painter.drawText(words, Qt::TextWordWrap, accessibleDescription());
    }

private:
    /// Fills the frame with the middle of the picture.
    void paintPicture(QPainter& painter, QRect frame) const {
        if (icon().isNull()) {
            painter.fillRect(frame, palette().window());
            return;
        }
        const QPixmap picture = icon().pixmap(icon().availableSizes().front(), 1);
        QRect part({}, frame.size().scaled(picture.size(), Qt::KeepAspectRatio));
        part.moveCenter(picture.rect().center());
        painter.drawPixmap(frame, picture, part);
    }

    bool large_;
};

Gallery::Gallery(QWidget* parent) : QDialog(parent), groups_(new QListWidget), pages_(new QStackedWidget) {
    setWindowTitle("Examples");
    addGroup("Showpieces", CardSize::Large, [](const Example& each) { return each.billing == Billing::Showpiece; });
    for (const auto& [topic, title] : {std::pair{Topic::Fronts, "How a front moves"},
                                       {Topic::Clumps, "Clumps and shadows"},
                                       {Topic::Sources, "Sources in space and time"},
                                       {Topic::Bubbles, "Bubbles around stars"},
                                       {Topic::Heat, "Hard photons, heat and helium"},
                                       {Topic::Universe, "The expanding universe"},
                                       {Topic::Telescopes, "What telescopes see"}}) {
        addGroup(title, CardSize::Small, [wanted = topic](const Example& each) { return each.topic == wanted; });
    }
    addGroup("The models of Wehrse et al. (2005)", CardSize::Small,
             [](const Example& each) { return each.billing == Billing::Paper; });
    groups_->setAccessibleName("Groups of examples");
    groups_->setFrameShape(QFrame::NoFrame);
    groups_->setFixedWidth(groups_->fontMetrics().horizontalAdvance(groups_->item(groups_->count() - 1)->text()) + 24);
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* const whole = new QGridLayout(this);
    whole->addWidget(groups_, 0, 0);
    whole->addWidget(pages_, 0, 1);
    whole->addWidget(buttons, 1, 0, 1, 2);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(groups_, &QListWidget::currentRowChanged, this, [this](int group) {
        pages_->setCurrentIndex(group);
        drawNextThumbnail();
    });
    resize(std::min(parent->width() * 95 / 100, 76 * fontMetrics().height()),
           std::min(parent->height() * 92 / 100, 46 * fontMetrics().height()));
    groups_->setCurrentRow(0);
    groups_->setFocus();
}

void Gallery::addGroup(const QString& title, CardSize size, const std::function<bool(const Example&)>& belongs) {
    const int columns = size == CardSize::Large ? 3 : 2;
    auto* const page = new QWidget;
    auto* const grid = new QGridLayout(page);
    grid->setContentsMargins({});
    std::vector<Card*>& cards = cards_.emplace_back();
    std::vector<Example> ordered(examples().begin(), examples().end());
    if (size == CardSize::Large) { // The later examples are the more striking ones.
        std::ranges::reverse(ordered);
    }
    for (const Example& example : ordered) {
        if (belongs(example)) {
            Card* const card = cards.emplace_back(new Card(example.name, size));
            grid->addWidget(card, grid->count() / columns, grid->count() % columns);
            connect(card, &QAbstractButton::clicked, this, [this, card] {
                accept();
                emit chosen(card->objectName());
            });
        }
    }
    if (size == CardSize::Small) {
        grid->setRowStretch(grid->rowCount(), 1);
    }
    auto* const scroller = new QScrollArea;
    scroller->setWidget(page);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setFocusPolicy(Qt::NoFocus);
    pages_->addWidget(scroller);
    (new QListWidgetItem(title, groups_))->setSizeHint({0, 2 * fontMetrics().height()});
}

void Gallery::drawNextThumbnail() {
    const std::vector<Card*>& cards = cards_.at(pages_->currentIndex());
    const auto blank = std::ranges::find_if(cards, [](const Card* card) { return card->icon().isNull(); });
    if (blank != cards.end()) {
        drawing_.start([this, card = *blank, name = (*blank)->objectName().toStdString(),
                        side = (*blank)->pictureSide()](const JobControl& control) {
            return [this, card, image = thumbnailOf(name, side, control.stop)] {
                card->setIcon(QPixmap::fromImage(image));
                drawNextThumbnail();
            };
        });
    }
}

} // namespace ionfront
