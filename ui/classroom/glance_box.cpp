#include "ui/classroom/glance_box.h"

#include "core/scenario/cosmology.h"
#include "core/scenario/estimates.h"
#include "core/scenario/geometry.h"
#include "core/scenario/sources.h"
#include "ui/classroom/named_numbers.h"
#include "ui/common/card.h"
#include "ui/common/wording.h"

#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

namespace ionfront {
namespace {

enum class Estimate : std::uint8_t {
    OpticalDepth,
    PhotoionisationTime,
    RecombinationTime,
    CrossingTime,
    FrontSpeed,
    StromgrenLength,
    CosmicDensity,
};

struct Line {
    Estimate estimate;
    const char* name;
    const char* help;
    bool needsFronts = false;
};

constexpr auto glanceLines = std::to_array<Line>({
    {Estimate::OpticalDepth, "Optical depth",
     "τ = σ N₀ L at the start, for photons that can just ionise hydrogen. Above 1 the gas is thick, and a front "
     "forms."},
    {Estimate::PhotoionisationTime, "Photoionisation time",
     "1/(σI): how long an atom in the full light waits for its photon. In a sphere, at half the radius.", true},
    {Estimate::RecombinationTime, "Recombination time",
     "1/(αN) at the mean density: how long an ion waits for an electron."},
    {Estimate::CrossingTime, "Light-crossing time",
     "L/c. The speed of light matters unless this is short beside the run."},
    {Estimate::FrontSpeed, "Expected front speed",
     "I/N₀ at the mean density, or cI/(I + cN₀) with a finite speed of light. In a sphere, at half the radius. With "
     "light that goes both ways, of the faster front.",
     true},
    {Estimate::StromgrenLength, "Strömgren length",
     "How far the front gets at the mean density before recombination uses up every photon: I/(αN²), or ∛(3Q/4παN²). "
     "Clumps stop it sooner.",
     true},
    {Estimate::CosmicDensity, "Density",
     "The mean density of this gas against that of the whole universe, N = 1.9×10⁻⁷ (1 + z)³ cm⁻³. Beyond z = 30 there "
     "were no stars, so denser gas is a cloud in a galaxy."},
});

QString lineName(const Line& line, const Scenario& scenario) {
    const GeometryInfo::Words& words = geometryOf(scenario).words;
    return line.estimate == Estimate::OpticalDepth      ? qt(words.opticalDepth)
           : line.estimate == Estimate::StromgrenLength ? qt(words.stromgrenLength)
                                                        : line.name;
}

QString frontSpeedText(const Estimates& estimates, const Scenario& scenario) {
    if (std::isnan(estimates.frontSpeed)) {
        return "no front";
    }
    if (geometryOf(scenario).hasBubble && !scenario.expands() && estimates.stromgrenLength < scenario.length() / 2) {
        return "stops before R/2";
    }
    if (!scenario.physics.lightSpeed && estimates.frontSpeed > finiteLightSpeed(scenario)) {
        return std::isfinite(estimates.frontSpeed) ? "faster than light" : "no neutral gas";
    }
    return numberText(estimates.frontSpeed, Unit::CentimetrePerSecond);
}

/// A scenario that has a redshift is compared with the universe then, so that no second redshift appears.
QString densityText(const Estimates& estimates, const Scenario& scenario) {
    if (scenario.expands()) {
        const double mean = cosmicDensity(scenario.cosmology, scenario.expansion().redshiftAt(0));
        return pretty(estimates.density / mean) + " × the cosmic mean";
    }
    return estimates.redshift ? "as the universe at z = " + pretty(*estimates.redshift)
           : estimates.density < cosmicDensity(scenario.cosmology, 0) ? "below the universe's today"
                                                                      : "as a cloud in a galaxy";
}

QString textOf(Estimate estimate, const Estimates& estimates, const Scenario& scenario) {
    switch (estimate) {
    case Estimate::OpticalDepth:
        return numberText(estimates.opticalDepth, Unit::None) + " at 912 Å";
    case Estimate::PhotoionisationTime:
        return numberText(estimates.photoionisationTime, Unit::Megayear);
    case Estimate::RecombinationTime:
        return numberText(estimates.recombinationTime, Unit::Megayear);
    case Estimate::CrossingTime:
        return numberText(estimates.crossingTime, Unit::Megayear);
    case Estimate::FrontSpeed:
        return frontSpeedText(estimates, scenario);
    case Estimate::StromgrenLength:
        return scenario.physics.meanFreePath ? "no simple formula"
                                             : numberText(estimates.stromgrenLength, Unit::Kiloparsec);
    case Estimate::CosmicDensity:
        return densityText(estimates, scenario);
    }
    return {};
}

} // namespace

GlanceBox::GlanceBox(const Document& document, bool open, QWidget* parent)
    : QWidget(parent), document_(document), moment_(new QLabel) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred); // The panel above it sets the width.
    auto* const column = new QVBoxLayout(this);
    column->setContentsMargins(6, 4, 3, 6);
    auto* const body = new QWidget;
    auto* const rows = new QVBoxLayout(body);
    rows->setContentsMargins(0, 0, 0, 2);
    rows->setSpacing(2);
    moment_->setObjectName("glance moment");
    rows->addWidget(moment_);
    for (const Line& line : glanceLines) {
        QLabel* const name = names_.emplace_back(new QLabel);
        QLabel* const value = values_.emplace_back(new QLabel);
        name->setForegroundRole(QPalette::PlaceholderText);
        value->setObjectName(line.name);
        value->setAlignment(Qt::AlignRight);
        value->setMinimumWidth(1);
        value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        auto* const row = new QHBoxLayout;
        rows->addLayout(row);
        for (QLabel* const label : {name, value}) {
            label->setTextFormat(Qt::PlainText);
            label->setToolTip(asTooltip(line.help));
            row->addWidget(label, label == value ? 1 : 0);
        }
    }
    fold_ = addFold(*addCard(*column), {.text = "At a glance", .name = "At a glance", .open = open}, body);
    connect(&document, &Document::changed, this, &GlanceBox::refresh);
    refresh();
}

bool GlanceBox::isOpen() const {
    return fold_->isChecked();
}

void GlanceBox::refresh() {
    const Scenario& scenario = document_.scenario();
    const Estimates estimates = Estimates::of(scenario);
    moment_->setVisible(scenario.expands());
    moment_->setText("At the start of the run, z = " + pretty(scenario.expansion().redshiftAt(0)));
    for (std::size_t i = 0; i < glanceLines.size(); ++i) {
        const Line& line = glanceLines.at(i);
        names_[i]->setText(lineName(line, scenario));
        values_[i]->setText(textOf(line.estimate, estimates, scenario));
        for (QLabel* const label : {names_[i], values_[i]}) {
            label->setHidden(line.needsFronts && !geometryOf(scenario).hasFronts);
        }
    }
}

} // namespace ionfront
