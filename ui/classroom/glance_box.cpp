#include "ui/classroom/glance_box.h"

#include "core/scenario/estimates.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "ui/classroom/named_numbers.h"
#include "ui/common/card.h"
#include "ui/common/wording.h"

#include <QGridLayout>
#include <QLabel>

namespace ionfront {
namespace {

struct Line {
    const char* name;
    const char* help;
    Unit unit;
    std::optional<double> (*of)(const Estimates&);
    std::string_view GeometryInfo::Words::* ownName = nullptr; ///< where the geometry names it
};

template <auto Member>
std::optional<double> member(const Estimates& estimates) {
    return estimates.*Member;
}

constexpr auto lines = std::to_array<Line>({
    {"Optical depth", "τ = σ N₀ L at the start. Above 1 the gas is thick, and a front forms.", Unit::None,
     member<&Estimates::opticalDepth>, &GeometryInfo::Words::opticalDepth},
    {"Photoionisation time",
     "1/(σI): how long an atom in the full light waits for its photon. In a sphere, at half the radius.",
     Unit::Megayear, member<&Estimates::photoionisationTime>},
    {"Recombination time", "1/(αN) at the mean density: how long an ion waits for an electron.", Unit::Megayear,
     member<&Estimates::recombinationTime>},
    {"Light-crossing time", "L/c. The speed of light matters unless this is short beside the run.", Unit::Megayear,
     member<&Estimates::crossingTime>},
    {"Expected front speed",
     "I/N₀ at the mean density, or cI/(I + cN₀) with a finite speed of light. In a sphere, at half the radius. With "
     "light that goes both ways, of the faster front.",
     Unit::CentimetrePerSecond, member<&Estimates::frontSpeed>},
    {"Strömgren length",
     "How far the front gets at the mean density before recombination uses up every photon: I/(αN²), or ∛(3Q/4παN²). "
     "Clumps stop it sooner.",
     Unit::Kiloparsec, member<&Estimates::stromgrenLength>, &GeometryInfo::Words::stromgrenLength},
    {"Cosmic mean at z",
     "When the whole universe was this dense: N = 1.9×10⁻⁷ (1 + z)³ cm⁻³. Beyond z = 30 there were no stars, so such "
     "gas is a cloud in a galaxy.",
     Unit::None, member<&Estimates::redshift>},
});

QString textOf(const Line& line, const Estimates& estimates, const Scenario& scenario) {
    if (line.of == member<&Estimates::frontSpeed> && geometryOf(scenario).hasBubble && !scenario.expands() &&
        estimates.stromgrenLength < scenario.length() / 2) {
        return "stops before R/2";
    }
    if (line.of == member<&Estimates::frontSpeed> && !scenario.physics.lightSpeed &&
        estimates.frontSpeed > finiteLightSpeed(scenario)) {
        return std::isfinite(estimates.frontSpeed) ? "faster than light" : "no neutral gas";
    }
    return numberText(line.of(estimates), line.unit);
}

} // namespace

GlanceBox::GlanceBox(const Document& document, QWidget* parent) : QWidget(parent), document_(document) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred); // the panel above it sets the width
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(6, 4, 3, 6);
    auto* const body = new QWidget;
    auto* const grid = new QGridLayout(body);
    grid->setContentsMargins(0, 0, 0, 2);
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);
    for (int row = 0; row < std::ssize(lines); ++row) {
        QLabel* const name = names_.emplace_back(new QLabel);
        QLabel* const value = values_.emplace_back(new QLabel);
        name->setForegroundRole(QPalette::PlaceholderText);
        value->setObjectName(lines.at(row).name);
        value->setAlignment(Qt::AlignRight);
        value->setMinimumWidth(1);
        value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        for (QLabel* const label : {name, value}) {
            label->setTextFormat(Qt::PlainText);
            label->setToolTip(asTooltip(lines.at(row).help));
            grid->addWidget(label, row, label == name ? 0 : 1);
        }
    }
    addFold(*addCard(*column), {.text = "At a glance", .name = "At a glance", .open = true}, body);
    connect(&document, &Document::changed, this, &GlanceBox::refresh);
    refresh();
}

void GlanceBox::refresh() {
    const Estimates estimates = Estimates::of(document_.scenario());
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const Line& line = lines.at(i);
        names_[i]->setText(line.ownName != nullptr ? qt(geometryOf(document_.scenario()).words.*line.ownName)
                                                   : line.name);
        const bool ofOneSource = line.of == member<&Estimates::photoionisationTime> ||
                                 line.of == member<&Estimates::frontSpeed> ||
                                 line.of == member<&Estimates::stromgrenLength>;
        for (QLabel* const label : {names_[i], values_[i]}) {
            label->setHidden(ofOneSource && !geometryOf(document_.scenario()).hasFronts);
        }
        values_[i]->setText(textOf(line, estimates, document_.scenario()));
    }
}

} // namespace ionfront
