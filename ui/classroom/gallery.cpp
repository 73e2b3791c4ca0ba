#include "ui/classroom/gallery.h"

#include "core/analysis/runs/solve_sampled.h"
#include "core/io/examples.h"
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
#include <QLabel>
#include <QPainter>
#include <QScrollArea>

namespace ionfront {
namespace {

constexpr int cardsInARow = 3;
constexpr QSize thumbnailPixels{200, 200};

class ExampleCard : public QAbstractButton {
public:
    explicit ExampleCard(const Scenario& example) {
        setText(qt(example.title));
        setAccessibleDescription(qt(example.notes));
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    }

    [[nodiscard]] QSize sizeHint() const override { return QSize(22, 7) * fontMetrics().height(); }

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
        const QRect thumbnail(8, 8, height() - 16, height() - 16);
        icon().isNull() ? painter.fillRect(thumbnail, palette().window())
                        : painter.drawPixmap(thumbnail, icon().pixmap(thumbnailPixels));
        QRect words = rect().adjusted(height() + 2, 7, -8, -2);
        QRect title;
        painter.setPen(palette().color(QPalette::Text));
        painter.setFont(boldFont().resolve(font()));
        painter.drawText(words, Qt::TextWordWrap, text(), &title);
        words.setTop(title.bottom() + 4);
        painter.setFont(font());
        painter.drawText(words, Qt::TextWordWrap, accessibleDescription());
    }
};

/// Solves an example coarsely, and returns the map that shows most of a slab, or the scene of any other geometry.
QImage thumbnailOf(std::string_view name, const std::stop_token& stop) {
    constexpr int coarse = 160;
    const Setup setup = setupOfExample(name);
    const bool isLine = geometryOf(setup.scenario).isLine();
    const Grid grid{isLine ? coarse : coarse / 2, isLine ? coarse : coarse / 8, setup.scenario.length(),
                    setup.scenario.duration()};
    const PlotInputs inputs{.run = sampledRunOf({setup.scenario, {}, grid}, stop), .view = setup.view};
    const MapSettings second = inputs.possible(setup.view.maps.at(setup.view.maps[1].channel.group ? 0 : 1));
    Chart chart = chartOf(inputs, setup.scenario.domain.geometry != Geometry::Slab ? PlotChoice{PlotKind::Scene}
                                                                                   : PlotChoice{PlotKind::Map, second});
    chart.curves.clear();
    return Recording({chart}, {.size = thumbnailPixels, .decoration = Decoration::None}, stop)
        .image(thumbnailPixels, Qt::transparent);
}

} // namespace

Gallery::Gallery(QWidget* parent) : QDialog(parent) {
    setWindowTitle("Examples");
    auto* const page = new QWidget;
    auto* const column = new QVBoxLayout(page);
    for (const auto& [group, title] :
         {std::pair{ExampleGroup::Paper, "The paper: Wehrse, Wickramasinghe & Davé (2005)"},
          {ExampleGroup::Classic, "Classic problems"},
          {ExampleGroup::Universe, "The universe, and what telescopes see"},
          {ExampleGroup::Slices, "Slices with many sources"},
          {ExampleGroup::ToTry, "Things to try"}}) {
        auto* const heading = new QLabel(title);
        auto* const grid = new QGridLayout;
        heading->setFont(boldFont());
        column->addWidget(heading);
        column->addLayout(grid);
        column->addSpacing(10);
        for (const Example& example : examples()) {
            if (example.group == group) {
                QAbstractButton* const card = cards_.emplace_back(new ExampleCard(loadExample(example.name)));
                card->setObjectName(qt(example.name));
                grid->addWidget(card, grid->count() / cardsInARow, grid->count() % cardsInARow);
                connect(card, &QAbstractButton::clicked, this, [this, card] {
                    accept();
                    emit chosen(card->objectName());
                });
            }
        }
    }
    auto* const scroller = new QScrollArea;
    scroller->setWidget(page);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    auto* const whole = new QVBoxLayout(this);
    whole->addWidget(scroller);
    whole->addWidget(buttons);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    resize(std::min(parent->width() * 95 / 100, 80 * fontMetrics().height()), parent->height() * 92 / 100);
    cards_.front()->setFocus();
    drawThumbnail(0);
}

void Gallery::drawThumbnail(std::size_t index) {
    if (index < cards_.size()) {
        drawing_.start([this, index, name = cards_[index]->objectName().toStdString()](const JobControl& control) {
            return [this, index, image = thumbnailOf(name, control.stop)] {
                cards_[index]->setIcon(QPixmap::fromImage(image));
                drawThumbnail(index + 1);
            };
        });
    }
}

} // namespace ionfront
