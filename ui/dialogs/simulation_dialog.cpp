#include "ui/dialogs/simulation_dialog.h"

#include "core/base/text.h"
#include "core/editing/import_notices.h"
#include "core/io/volume_files.h"
#include "core/parameters/validation.h"
#include "core/scenario/geometry.h"
#include "ui/common/panel_words.h"
#include "ui/common/wording.h"
#include "ui/dialogs/question_rows.h"
#include "ui/dialogs/simulation_preview.h"
#include "ui/plots/given_plot.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>

namespace ionfront {
namespace {

constexpr std::array boxUnits{Unit::ComovingMegaparsec,
                              Unit::ComovingMegaparsecPerH,
                              Unit::ComovingKiloparsec,
                              Unit::ComovingKiloparsecPerH,
                              Unit::Megaparsec,
                              Unit::Kiloparsec,
                              Unit::Parsec};

void showUnit(QComboBox& box, Unit unit) {
    if (box.findData(static_cast<int>(unit)) < 0) {
        box.addItem(qt(unitLabel(unit)), static_cast<int>(unit));
    }
    box.setCurrentIndex(box.findData(static_cast<int>(unit)));
}

/// Returns what is typed in a field, or nothing if it is empty. Throws an InputError about the key.
std::optional<Quantity> typedIn(const QLineEdit& field, Unit unit, const std::string& key) {
    try {
        return field.text().trimmed().isEmpty()
                   ? std::nullopt
                   : std::optional(parseQuantity(field.text().toStdString(), unit, UnitSet::WithComoving));
    } catch (const InputError& error) {
        throw InputError(key, error.what());
    }
}

} // namespace

FileReference SimulationDialog::FileControls::reference() const {
    return {path.toStdString(), questions->choices()};
}

SimulationDialog::SimulationDialog(const SimulationFiles& files, Scenario open, ViewState& state, QWidget* parent)
    : JobDialog("Import a simulation", "Import", parent),
      open_(std::move(open)),
      parts_{.source = files.source},
      form_(new QFormLayout),
      gas_{qt(files.gas.path)},
      sources_{qt(files.sources.path)},
      part_(new QComboBox),
      size_(new QLineEdit),
      sizeUnit_(new QComboBox),
      redshift_(new QLineEdit),
      keep_(new QCheckBox("&Keep the rest of the open scenario")),
      all_(new QCheckBox("Show &all choices")),
      progress_(new QProgressBar),
      preview_(new GivenPlot(state)) {
    using enum Entry;
    addFileRow(gas_, "Gas");
    part_->addItems({"A volume", "A slice, from one plane", "A slab, from one line"});
    part_->setCurrentIndex(static_cast<int>(files.part));
    part_->setObjectName("part");
    form_->addRow("&Use as", part_);
    gas_.questions =
        new QuestionRows(*form_, "gas", {Dataset, Index, Particles, Cut, Holds, Entry::Unit, LengthUnit, Axes});
    addFileRow(sources_, "Sources");
    sources_.questions = new QuestionRows(*form_, "sources", {Dataset, X, Y, Z, Column, Holds, Entry::Unit, Corner});
    sources_.questions->setChoices(files.sources.choices);
    addBoxRows();
    keep_->setChecked(files.intoOpenScenario);
    form_->setLabelAlignment(Qt::AlignRight | Qt::AlignVCenter);
    form_->setContentsMargins(0, 0, fontMetrics().height(), 0);
    auto* const controls = new QScrollArea;
    controls->setWidget(new QWidget);
    controls->widget()->setLayout(form_);
    controls->setWidgetResizable(true);
    controls->setFrameShape(QFrame::NoFrame);
    controls->setFocusPolicy(Qt::NoFocus);
    controls->setFixedWidth(27 * fontMetrics().height());
    auto* const row = new QHBoxLayout(body());
    row->setContentsMargins({});
    row->addWidget(controls);
    row->addWidget(preview_, 1);
    buttons().button(QDialogButtonBox::Close)->setText("Cancel");
    resize(QSize(62, 38) * fontMetrics().height());

    connect(part_, &QComboBox::activated, this, [this] {
        FileChoices choices = gas_.questions->choices();
        choices.erase(keyOf(Entry::Cut));
        gas_.questions->setChoices(choices);
        read();
    });
    for (const FileControls* const file : {&gas_, &sources_}) {
        connect(file->questions, &QuestionRows::answered, this, &SimulationDialog::read);
    }
    connect(&reading_, &Task::progressed, progress_, &QProgressBar::setValue);
    for (const Task* const task : {&reading_, &composing_}) {
        connect(task, &Task::failed, this, [this](const QString& cause) {
            form_->setRowVisible(progress_, false);
            preview_->display({.notice = "Nothing can be read this way"});
            complain(cause);
        });
    }
    size_->setFocus(); // Else Cancel takes the focus while Import waits for the files, and Enter would cancel.
    read();
}

void SimulationDialog::addFileRow(FileControls& file, const QString& name) {
    file.button = new QPushButton;
    file.button->setObjectName(name.toLower() + " file");
    file.button->setAutoDefault(false);
    form_->addRow('&' + name, file.button);
    connect(file.button, &QPushButton::clicked, this, [this, &file, name] { chooseFile(file, name); });
}

void SimulationDialog::addBoxRows() {
    for (const Unit unit : boxUnits) {
        sizeUnit_->addItem(qt(unitLabel(unit)), static_cast<int>(unit));
    }
    for (const auto& [widget, name] : std::initializer_list<std::pair<QWidget*, const char*>>{{size_, "size"},
                                                                                              {sizeUnit_, "size unit"},
                                                                                              {redshift_, "redshift"},
                                                                                              {keep_, "keep"},
                                                                                              {all_, "all"},
                                                                                              {preview_, "preview"}}) {
        widget->setObjectName(name);
    }
    form_->addRow("Side of the &box", size_);
    form_->addRow("in", sizeUnit_);
    sizeUnit_->setAccessibleName("The unit of the box's side");
    form_->addRow("&Redshift", redshift_);
    redshift_->setToolTip("The run starts at this redshift. Without one, space is static.");
    form_->addRow("", keep_);
    form_->addRow("", all_);
    form_->addRow("", progress_);
    const auto sizeTyped = [this] {
        sizeIsTyped_ = true;
        compose();
    };
    connect(size_, &QLineEdit::textEdited, this, sizeTyped);
    connect(sizeUnit_, &QComboBox::activated, this, sizeTyped);
    connect(redshift_, &QLineEdit::textEdited, this, [this] {
        redshiftIsTyped_ = true;
        compose();
    });
    connect(keep_, &QCheckBox::clicked, this, &SimulationDialog::read);
    connect(all_, &QCheckBox::clicked, this, &SimulationDialog::showRows);
}

void SimulationDialog::chooseFile(FileControls& file, const QString& name) {
    const QString folder = QFileInfo(gas_.path.isEmpty() ? sources_.path : gas_.path).path();
    if (const QString path =
            QFileDialog::getOpenFileName(this, "Choose the " + name.toLower(), folder, simulationFilter);
        !path.isEmpty()) {
        file.path = path;
        file.questions->setChoices({});
        if (&file == &gas_) {
            parts_.gas.reset();
            turnedAxes_.clear();
        } else {
            parts_.sources.reset();
            imported_.sourceQuestions.clear();
        }
        read();
    }
}

CubePart SimulationDialog::part() const {
    return gas_.path.isEmpty() ? CubePart::Whole : static_cast<CubePart>(part_->currentIndex());
}

bool SimulationDialog::keepsOpenScenario() const {
    return keep_->isChecked() && geometryOf(open_).dimensions == 3 - static_cast<int>(part());
}

void SimulationDialog::showRows() {
    const bool takesSources = part() == CubePart::Whole;
    for (const FileControls* const file : {&gas_, &sources_}) {
        const QString name =
            fontMetrics().elidedText(QFileInfo(file->path).fileName(), Qt::ElideMiddle, 13 * fontMetrics().height());
        file->button->setText(name.isEmpty() ? "Choose…" : QString(name).replace('&', "&&"));
        file->button->setToolTip(name.isEmpty() ? "" : asTooltip(file->path));
    }
    form_->setRowVisible(part_, !gas_.path.isEmpty());
    form_->setRowVisible(sources_.button, takesSources);
    form_->setRowVisible(keep_, geometryOf(open_).dimensions == 3 - static_cast<int>(part()));
    form_->setRowVisible(progress_, reading_.running());
    gas_.questions->show(parts_.gas ? parts_.gas->questions : std::vector<Question>(), all_->isChecked());
    sources_.questions->show(takesSources ? imported_.sourceQuestions : std::vector<Question>(), all_->isChecked());
}

void SimulationDialog::read() {
    composing_.cancel();
    readable_ = false;
    hold("Reading…");
    progress_->setValue(0);
    const FileReference gas = gas_.reference();
    const FileReference sources = sources_.reference();
    const auto datasetOf = [](FileReference file) { return file.choices[keyOf(Entry::Dataset)]; };
    SimulationParts kept = parts_;
    if (gas != gasAsRead_ || (kept.gas && kept.gas->part != part())) {
        kept.gas.reset();
    }
    if (datasetOf(sources) != datasetOf(kept.sourcesFile)) {
        kept.sources.reset();
    }
    reading_.start([this, kept, gas, sources, wanted = part()](const JobControl& control) {
        SimulationParts parts = kept;
        if (!parts.sources && !sources.path.empty() && wanted == CubePart::Whole) {
            parts.sources = std::make_shared<const SourceList>(readSourceList(sources, control));
        }
        if (!parts.gas && !gas.path.empty()) {
            parts.gas = readCube(gas, {wanted}, control);
        }
        parts.sourcesFile = sources;
        parts.title = QFileInfo(qt(gas.path.empty() ? sources.path : gas.path)).fileName().toStdString();
        return [this, parts, gas] {
            parts_ = parts;
            gasAsRead_ = gas;
            readable_ = true;
            prefill();
            showRows();
            compose();
        };
    });
    form_->setRowVisible(progress_, true);
    if (!parts_.gas && !parts_.sources) {
        preview_->display({.notice = "Reading…"});
        showRows();
    }
}

/// Fills in the size and the redshift from the files, or else from the scenario that is kept, until the user types
/// them.
void SimulationDialog::prefill() {
    SimulationFacts facts = parts_.facts();
    if (keepsOpenScenario()) {
        const SimulationFacts own{open_.domain.length,
                                  open_.expands() ? std::optional(open_.cosmology.redshift->number) : std::nullopt};
        // New sources go into the box as it is, but new gas brings its own.
        parts_.gas ? facts.fillFrom(own) : void(facts = own);
    }
    if (!sizeIsTyped_) {
        size_->setText(facts.size ? qt(exactNumber(roundedToDigits(facts.size->number, 6))) : "");
        showUnit(*sizeUnit_, facts.size.value_or(Quantity{0, boxUnits.front()}).unit);
    }
    if (!redshiftIsTyped_) {
        redshift_->setText(
            facts.redshift ? qt(exactNumber(std::abs(*facts.redshift) < 1e-6 ? 0 : roundedToDigits(*facts.redshift, 6)))
                           : "");
    }
}

void SimulationDialog::compose() {
    if (!readable_) {
        return;
    }
    composing_.cancel();
    SimulationParts parts = parts_;
    parts.base = keepsOpenScenario() ? std::optional(open_) : std::nullopt;
    try {
        parts.size = typedIn(*size_, static_cast<Unit>(sizeUnit_->currentData().toInt()), "domain.length");
        const std::optional<Quantity> redshift = typedIn(*redshift_, Unit::None, "cosmology.redshift");
        parts.redshift = redshift ? std::optional(redshift->number) : std::nullopt;
    } catch (const InputError& error) {
        complain(inPanelWords(error));
        return;
    }
    // A unit that is typed after the number goes before the list's.
    const std::string typed = asTyped(size_->text().trimmed().toStdString());
    sizeUnit_->setEnabled(leadingNumber(typed).value_or(LeadingNumber()).rest.empty());
    if (parts.size && std::ranges::count(boxUnits, parts.size->unit) > 0) {
        showUnit(*sizeUnit_, parts.size->unit);
    }
    buttons().findChild<QPushButton*>("go")->setEnabled(false);
    composing_.start([this, parts](const JobControl&) -> Task::Continuation {
        ImportedSimulation simulation;
        QString fault;
        try {
            simulation = importedSimulation(parts);
        } catch (const InputError& error) {
            return [this, cause = error.key().empty() ? qt(error.what()) : inPanelWords(error)] { complain(cause); };
        }
        const Scenario& scenario = simulation.scenario;
        try {
            validate(scenario);
        } catch (const InputError& error) {
            fault = inPanelWords(error);
        }
        const std::optional<std::string> axes =
            parts.gas && parts.sources && !scenario.sources.empty()
                ? betterOrderOfAxes(scenario, scenario.sources[parts.base ? parts.source : 0])
                : std::nullopt;
        return [this, simulation, axes, fault, chart = previewOfSimulation(simulation)] {
            preview_->display(chart);
            present(simulation, axes, fault);
        };
    });
}

void SimulationDialog::present(const ImportedSimulation& simulation, const std::optional<std::string>& betterAxes,
                               const QString& fault) {
    imported_ = simulation;
    if (FileChoices choices = gas_.questions->choices(); betterAxes && !choices.contains(keyOf(Entry::Axes))) {
        std::string axes = std::ranges::find(parts_.gas->questions, Entry::Axes, &Question::entry)->taken;
        std::ranges::transform(axes, axes.begin(), [&betterAxes](char axis) { return betterAxes->at(axis - 'x'); });
        choices[keyOf(Entry::Axes)] = axes;
        gas_.questions->setChoices(choices);
        turnedAxes_ = "Check “Order of the indices”: in the usual order the sources would avoid the dense gas.";
        read();
        return;
    }
    showRows();
    const Quantity standIn = simulation.scenario.domain.length;
    const bool spanned = simulation.lacking == Lacking::Size && parts_.sources && part() == CubePart::Whole &&
                         std::ranges::any_of(simulation.scenario.sources, [](const Source& source) {
                             return !source.catalogue.empty() && source.catalogueUnit;
                         });
    size_->setPlaceholderText(spanned ? "The sources span " + pretty(standIn.number) : "");
    if (spanned && !sizeIsTyped_) {
        showUnit(*sizeUnit_, standIn.unit);
    }
    QStringList asked{turnedAxes_, parts_.gas ? doubtsAmong(parts_.gas->questions) : "",
                      doubtsAmong(simulation.sourceQuestions), qt(joined(simulation.warnings, " "))};
    asked.prepend(simulation.lacking == Lacking::Nothing    ? ""
                  : simulation.lacking == Lacking::Redshift ? "Give the redshift at which the run starts."
                  : redshift_->text().isEmpty()
                      ? "Give the side of the box and the redshift, which the files do not say."
                      : "Give the side of the box, which the files do not say.");
    asked.removeAll("");
    if (simulation.lacking != Lacking::Nothing) {
        hold(asked.join(' '));
    } else if (!fault.isEmpty()) {
        complain(fault);
    } else {
        inform((asked.join(' ') + '\n' + qt(joined(simulation.sentences, " "))).trimmed());
    }
}

} // namespace ionfront
