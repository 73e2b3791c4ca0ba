#include "ui/dialogs/table_dialog.h"

#include "core/editing/edits.h"
#include "core/parameters/validation.h"
#include "ui/charts/model/auto_range.h"
#include "ui/common/wording.h"
#include "ui/plots/given_plot.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>

namespace ionfront {
namespace {

QString titleOf(const Address& address) {
    return address.section() == Section::Gas
               ? "Density profile"
               : QString("Source %1: ").arg(address.item + 1) +
                     (kindOf(address) == TableKind::Spectrum ? "spectrum" : "light curve");
}

/// Each of a thousand stretches keeps its lowest and its highest point, so a spike in a million rows still shows.
std::vector<Point> outlineOf(std::span<const Point> points, double unit) {
    const std::size_t stretch = 1 + points.size() / 1000;
    std::vector<Point> outline;
    for (std::size_t first = 0; first < points.size(); first += stretch) {
        const auto [low, high] =
            std::ranges::minmax_element(points.subspan(first, std::min(stretch, points.size() - first)), {}, &Point::y);
        for (const auto point : {std::min(low, high), std::max(low, high)}) {
            const Point next{point->x * unit, point->y};
            const Point last = outline.empty() ? next : outline.back();
            const int parts = points.size() < 100 ? 16 : 1; // A straight line is curved on a logarithmic axis.
            for (int part = 1; part <= parts; ++part) {
                outline.push_back(
                    {std::lerp(last.x, next.x, 1.0 * part / parts), std::lerp(last.y, next.y, 1.0 * part / parts)});
            }
        }
    }
    return outline;
}

/// Returns whether the size of a column's unit depends on the redshift.
bool hasCosmicUnit(const ColumnReading& column) {
    return followsRedshift(column.unit.unit) || info(column.unit.unit).dimension == Dimension::Speed;
}

Chart previewOf(const Scenario& scenario, const Address& address) {
    const Table table = std::get<Table>(address.get(scenario));
    const TableKind kind = kindOf(address);
    const Unit unit = rolesOf(kind).x.unit;
    const Gas& gas = scenario.gas;
    const double across = kind == TableKind::Density ? gas.tableLengthUnit.cgs() : info(unit).cgs;
    const Quantity density = gas.tableUnit.value_or(gas.ambient);
    const std::array along{AxisQuantity::like(gas.tableLengthUnit, "x", "x"), AxisQuantity::in(unit, "t", "t"),
                           AxisQuantity::in(unit, "λ", "wavelength")};
    const std::array up{AxisQuantity::in(density.unit, "N", "Ntot"), AxisQuantity{"factor", "", "factor"},
                        AxisQuantity{"photons per Å", "", "photons"}};
    const auto which = static_cast<std::size_t>(kind);
    const Interval span{table.points().front().x, table.points().back().x};
    Chart chart{.title = QLocale(QLocale::English).toString(static_cast<qulonglong>(table.points().size())) + " points",
                .x = {along.at(which), span.scaled(across)}};
    chart.add({"table",
               outlineOf(table.points(), across),
               {Ink::Gas, Stroke::Solid, Marker::None, Fill::Tint},
               Legend::Unlisted});
    kind == TableKind::Density ? fitDecades(chart, up.at(which), 10) : fitLinear(chart, up.at(which));
    return chart;
}

} // namespace

TableDialog::TableDialog(std::shared_ptr<const RawTable> table, const QString& name, Scenario scenario,
                         std::optional<Address> address, ViewState& state, QWidget* parent)
    : JobDialog("Import " + name, "Import", parent),
      table_(std::move(table)),
      scenario_(std::move(scenario)),
      form_(new QFormLayout),
      target_(new QComboBox),
      ordinate_(new QComboBox),
      block_(new QComboBox),
      redshift_(new QLineEdit),
      confirm_(new QCheckBox("These choices are right")),
      fit_(new QCheckBox("Fit the domain to the data")),
      alone_(new QCheckBox("Remove the ambient gas and the clumps")),
      preview_(new GivenPlot(state)) {
    const TableKind likely = guessKind(*table_);
    for (const Address& each : addressesIn(scenario_)) {
        if (each.parameter->form == Form::Table) {
            target_->addItem(titleOf(targets_.emplace_back(each)));
            if (address ? each == *address : kindOf(each) == likely && each.item == 0) {
                target_->setCurrentIndex(target_->count() - 1);
            }
        }
    }
    target_->setObjectName("target");
    fit_->setObjectName("fit");
    form_->addRow("&Use as", target_);
    x_ = addColumnControls(*form_, "Across");
    y_ = addColumnControls(*form_, "Up");
    form_->addRow("&Which gives", ordinate_);
    form_->addRow("&Block", block_);
    form_->addRow("&Redshift", redshift_);
    redshift_->setObjectName("redshift");
    form_->setRowVisible(redshift_, false);
    connect(redshift_, &QLineEdit::textEdited, this, &TableDialog::refresh);
    form_->addRow(confirm_);
    block_->setObjectName("block");
    confirm_->setObjectName("confirm");
    connect(confirm_, &QCheckBox::clicked, this, &TableDialog::refresh);
    for (QCheckBox* const option : {fit_, alone_}) {
        option->setChecked(true);
        form_->addRow(option);
        connect(option, &QCheckBox::clicked, this, &TableDialog::refresh);
    }
    auto* const row = new QHBoxLayout(body());
    row->setContentsMargins({});
    row->addLayout(form_);
    row->addWidget(preview_, 1);
    resize(QSize(58, 27) * fontMetrics().height());
    connect(target_, &QComboBox::activated, this, [this] { guess({}); });
    connect(ordinate_, &QComboBox::activated, this, &TableDialog::refresh);
    connect(block_, &QComboBox::activated, this, &TableDialog::refresh);
    connect(&converting_, &Task::failed, this, [this](const QString& cause) {
        preview_->display({.notice = "Nothing can be read this way"});
        complain(question() + cause);
    });
    target_->setFocus(); // Else Close takes the focus while Import waits for the table, and Enter would close.
    guess({});
}

TableDialog::ColumnControls TableDialog::addColumnControls(QFormLayout& form, const QString& name) {
    ColumnControls controls{new QComboBox, new QComboBox, new QComboBox};
    for (std::size_t i = 0; i < table_->columns.size(); ++i) {
        const QString heading = qt(table_->columns[i].heading).left(40);
        controls.column->addItem(QString("Column %1").arg(i + 1) + (heading.isEmpty() ? "" : ": " + heading));
    }
    controls.logarithm->addItems({"The value", "Its log₁₀", "Its natural logarithm", "A magnitude"});
    for (const auto& [box, label] :
         {std::pair{controls.column, name}, {controls.unit, QString("in")}, {controls.logarithm, QString("as")}}) {
        box->setObjectName(label == name ? name : name + " " + label);
        box->setAccessibleName(box->objectName());
        form.addRow(label, box);
        connect(box, &QComboBox::activated, this, [this, isColumn = label == name] {
            guessed_.assumptions.clear(); // All else is now the user's choice.
            isColumn
                ? guess({std::to_string(x_.column->currentIndex() + 1), std::to_string(y_.column->currentIndex() + 1)})
                : refresh();
        });
    }
    form.setLabelAlignment(Qt::AlignRight);
    return controls;
}

Address TableDialog::target() const {
    return targets_.at(target_->currentIndex());
}

void TableDialog::guess(const TableChoices& choices) {
    hold("Reading…");
    converting_.start([this, raw = table_, kind = kindOf(target()), choices](const JobControl&) {
        return [this, reading = guessReading(*raw, kind, choices)] { showReading(reading); };
    });
}

void TableDialog::showReading(const TableReading& reading) {
    const TableKind kind = kindOf(target());
    guessed_ = reading;
    const auto show = [this](ColumnControls& controls, const ColumnReading& column) {
        controls.units.clear();
        controls.unit->clear();
        const bool isSpeed = info(column.unit.unit).dimension == Dimension::Speed;
        for (const Unit unit :
             unitsOf(isSpeed ? Dimension::Length : info(column.unit.unit).dimension, UnitSet::WithComoving)) {
            controls.units.push_back({1, unit});
        }
        if (column.unit.number != 1 || isSpeed) {
            controls.units.push_back(column.unit);
        }
        for (const Quantity unit : controls.units) {
            controls.unit->addItem(qt(unit.number == 1 ? std::string(info(unit.unit).symbol) : prettyText(unit)));
        }
        form_->setRowVisible(controls.unit, column.unit.unit != Unit::None);
        controls.column->setCurrentIndex(static_cast<int>(column.column));
        controls.unit->setCurrentIndex(
            static_cast<int>(std::ranges::find(controls.units, column.unit) - controls.units.begin()));
        controls.logarithm->setCurrentIndex(static_cast<int>(column.logarithm));
    };
    show(x_, reading.x);
    show(y_, reading.y);
    ordinate_->clear();
    if (kind == TableKind::Spectrum) {
        for (const SpectrumOrdinate& each : spectrumOrdinates()) {
            ordinate_->addItem(qt(each.name).replace(0, 1, qt(each.name).front().toUpper()),
                               static_cast<int>(each.ordinate));
        }
    } else if (kind == TableKind::Density) {
        ordinate_->addItem("The density", static_cast<int>(Ordinate::AsItStands));
        ordinate_->addItem("The contrast δ, which is 1 less", static_cast<int>(Ordinate::Contrast));
    } else {
        ordinate_->addItem("A factor", static_cast<int>(Ordinate::AsItStands));
        ordinate_->addItem("A shape, to be scaled to 1", static_cast<int>(Ordinate::RelativeToPeak));
    }
    block_->clear();
    for (const TableBlock& block : reading.blocks) {
        block_->addItem(qt(table_->columns[block.column].heading).left(40) + " = " + pretty(block.value, 4));
    }
    confirm_->setChecked(!reading.doubt);
    form_->setRowVisible(confirm_, reading.doubt.has_value());
    form_->setRowVisible(block_, !reading.blocks.empty());
    ordinate_->setCurrentIndex(ordinate_->findData(static_cast<int>(reading.ordinate)));
    form_->setRowVisible(fit_, kind != TableKind::Spectrum);
    form_->setRowVisible(alone_, kind == TableKind::Density);
    refresh();
}

void TableDialog::refresh() {
    if (x_.units.empty()) { // The first guess is still to come.
        return;
    }
    const auto readingOf = [](const ColumnControls& controls) {
        return ColumnReading{static_cast<std::size_t>(controls.column->currentIndex()),
                             controls.units.at(controls.unit->currentIndex()),
                             static_cast<Logarithm>(controls.logarithm->currentIndex())};
    };
    TableReading reading = guessed_;
    reading.x = readingOf(x_);
    reading.y = readingOf(y_);
    reading.ordinate = static_cast<Ordinate>(ordinate_->currentData().toInt());
    reading.block = std::max(block_->currentIndex(), 0);
    const bool isDensity = kindOf(target()) == TableKind::Density;
    const bool ofTheMean = reading.y.unit.unit == Unit::MeanDensity;
    form_->setRowVisible(ordinate_, !isDensity || ofTheMean);
    reading.ordinate = isDensity && !ofTheMean ? Ordinate::AsItStands : reading.ordinate;
    const bool lacksRedshift = !scenario_.expands() && (hasCosmicUnit(reading.x) || hasCosmicUnit(reading.y));
    form_->setRowVisible(redshift_, lacksRedshift);
    const std::string redshift = lacksRedshift ? redshift_->text().trimmed().toStdString() : "";
    if (lacksRedshift && redshift.empty()) {
        converting_.cancel();
        preview_->display({.notice = "These units need a redshift"});
        hold(question() + "Give the redshift, on which the size of these units depends.");
        return;
    }
    const TablePlacing placing{fit_->isChecked(), alone_->isChecked()};
    hold("Reading…");
    converting_.start([this, raw = table_, scenario = scenario_, address = target(), reading, placing,
                       redshift](const JobControl&) {
        const ImportedTable imported = importedTable(*raw, kindOf(address), reading);
        Scenario next = redshift.empty()
                            ? scenario
                            : withValue(scenario, addressOf("cosmology.redshift"), parseQuantity(redshift, Unit::None));
        next = withTable(next, address, imported.table,
                         {placing.fitsDomain, placing.alone, lengthUnitOf(imported, next), imported.yUnit});
        validate(next);
        return [this, next, chart = previewOf(next, address), account = qt(imported.account)] {
            imported_ = next;
            preview_->display(chart);
            confirm_->isChecked() ? inform(account) : hold(question());
        };
    });
}

QString TableDialog::question() const {
    return confirm_->isChecked()
               ? ""
               : "Please check the choices, and confirm them: " + qt(guessed_.doubt.value_or("")) + ". ";
}

} // namespace ionfront
