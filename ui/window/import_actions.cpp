#include "ui/window/import_actions.h"

#include "core/io/table_file.h"
#include "core/io/volume_files.h"
#include "core/scenario/geometry.h"
#include "core/simulations/simulation_scenario.h"
#include "ui/charts/plots/view_entries.h"
#include "ui/common/background.h"
#include "ui/common/panel_words.h"
#include "ui/common/wording.h"
#include "ui/dialogs/question_rows.h"
#include "ui/dialogs/simulation_dialog.h"
#include "ui/dialogs/table_dialog.h"

#include <QFileDialog>

namespace ionfront {
namespace {

FileReference referenceTo(const QString& path) {
    return {QDir::cleanPath(QFileInfo(path).absoluteFilePath()).toStdString()};
}

/// Returns the source that a dropped catalogue is for: one that has a catalogue, the lone one that stands in for a
/// cube's sources, or else a new one.
std::size_t sourceForCatalogue(const Scenario& scenario) {
    const std::vector<Source>& sources = scenario.sources;
    return sources.size() == 1 && !scenario.gas.cube.empty()
               ? 0
               : std::ranges::find_if(sources, [](const Source& source) { return !source.catalogue.empty(); }) -
                     sources.begin();
}

/// Returns the view in which a new simulation opens. A box of the universe shows its history beside the cube.
View firstViewOf(const Scenario& scenario) {
    std::vector<ViewEntry> entries{{"maps", "fraction,change,light"}};
    if (scenario.expands() && geometryOf(scenario).hasDepth()) {
        entries.push_back({"page", "reionisation"});
    }
    return viewOf(entries, scenario);
}

/// Returns what each file holds, or nothing if one cannot be read or the user cancels.
std::vector<FileContent> contentsOf(QWidget* window, const QStringList& paths) {
    std::vector<FileContent> contents;
    runInBackground(window, "Reading the file", [&contents, paths](const JobControl& control) {
        std::vector<FileContent> found;
        for (const QString& path : paths) {
            found.push_back(contentOf(path, control));
        }
        return [&contents, found] { contents = found; };
    });
    return contents;
}

} // namespace

ImportActions::ImportActions(Document& document, ViewState& state, Workbench& workbench, QWidget* window,
                             std::function<bool()> confirmDiscard)
    : QObject(window),
      document_(document),
      state_(state),
      workbench_(workbench),
      window_(window),
      confirmDiscard_(std::move(confirmDiscard)) {}

void ImportActions::chooseFiles(std::optional<Address> address) {
    const QString filter =
        QString(simulationFilter).replace("*.in)", "*.in *.tsv *.tbl *.mrt *.sed *.con *.ovr *.out *.spectrum*)");
    const QString folder = QFileInfo(document_.path()).path();
    if (address) {
        if (const QString path = QFileDialog::getOpenFileName(window_, "Import a file", folder, filter);
            !path.isEmpty()) {
            importAs(path, *address);
        }
    } else if (const QStringList paths =
                   QFileDialog::getOpenFileNames(window_, "Import a table or a simulation", folder, filter);
               !paths.isEmpty()) {
        importPaths(paths);
    }
}

void ImportActions::importAs(const QString& path, const Address& address) {
    const Form form = address.parameter->form;
    if (form == Form::Cube || form == Form::Catalogue) {
        SimulationFiles files{.intoOpenScenario = true, .source = address.item};
        (form == Form::Cube ? files.gas : files.sources) = referenceTo(path);
        importSimulation(files);
        return;
    }
    bool isCube = false;
    if (address.section() == Section::Gas &&
        !runInBackground(window_, "Reading the file", [&isCube, path](const JobControl& control) {
            return [&isCube, cube = namingFile(path, [&] {
                                 requirePlainFile(path);
                                 return holdsCube(DataFile(path, control));
                             })] { isCube = cube; };
        })) {
        return;
    }
    if (isCube) {
        importSimulation({.gas = referenceTo(path),
                          .part = form == Form::Matrix ? CubePart::Plane : CubePart::Line,
                          .intoOpenScenario = true});
    } else {
        form == Form::Matrix ? importPlane(path) : importTable(path, address);
    }
}

void ImportActions::importPaths(const QStringList& paths) {
    QStringList distinct;
    for (const QString& path : paths) { // One piece of a snapshot stands for all.
        if (std::ranges::count(distinct, withoutPieceNumber(path), withoutPieceNumber) == 0) {
            distinct << path;
        }
    }
    const std::vector<FileContent> contents =
        distinct.size() <= 2 ? contentsOf(window_, distinct) : std::vector(3, FileContent::Table);
    if (contents.empty()) {
        return;
    }
    const Scenario& scenario = document_.scenario();
    const GeometryInfo& geometry = geometryOf(scenario);
    SimulationFiles files{.source = sourceForCatalogue(scenario)};
    for (std::size_t i = 0; i < contents.size(); ++i) {
        const bool likelySources = contents[i] == FileContent::Columns && (contents.size() > 1 || geometry.hasDepth());
        if (contents[i] == FileContent::Cube || contents[i] == FileContent::Sources || likelySources) {
            (contents[i] == FileContent::Cube ? files.gas : files.sources) =
                referenceTo(distinct[static_cast<qsizetype>(i)]);
        }
    }
    if (contents.size() > 1 && (files.gas.path.empty() || files.sources.path.empty())) {
        emit message("Drop one file at a time, or a simulation's gas together with its list of sources.");
    } else if (!files.gas.path.empty() || !files.sources.path.empty()) {
        files.intoOpenScenario = files.gas.path.empty() && geometry.hasDepth();
        // Sources that were dropped first, and still wait for their gas, are taken along.
        if (files.sources.path.empty() && geometry.hasDepth() && scenario.gas.cube.empty() &&
            files.source < scenario.sources.size()) {
            files.sources = scenario.sources[files.source].catalogue.file;
        }
        importSimulation(files);
    } else if (contents.front() == FileContent::Plane ||
               (geometry.dimensions == 2 && distinct.front().endsWith(".npy", Qt::CaseInsensitive))) {
        importPlane(distinct.front());
    } else {
        importTable(distinct.front(), std::nullopt);
    }
}

void ImportActions::importSimulation(const SimulationFiles& files) {
    SimulationDialog dialog(files, document_.scenario(), state_, window_);
    while (dialog.exec() == QDialog::Accepted) {
        const ImportedSimulation& imported = dialog.imported();
        if (dialog.keepsOpenScenario()) {
            document_.edit("Import " +
                               QFileInfo(qt(files.gas.path.empty() ? files.sources.path : files.gas.path)).fileName(),
                           imported.scenario);
            return;
        }
        if (confirmDiscard_()) {
            workbench_.restore({imported.scenario, firstViewOf(imported.scenario)}, {});
            return;
        }
    }
}

template <class Result, class Read>
std::optional<Result> ImportActions::readAsking(const QString& path, const QString& activity,
                                                const std::vector<Entry>& entries, Read read) {
    for (FileChoices choices;;) {
        std::optional<Result> result;
        std::vector<Question> questions;
        runInBackground(
            window_, activity, [&result, &questions, path, entries, choices, read](const JobControl& control) {
                Inquiry inquiry(choices, entries);
                const Result found = namingFile(path, [&] { return read(DataFile(path, control), inquiry, control); });
                return [&result, &questions, found, asked = inquiry.questions()] {
                    result = found;
                    questions = asked;
                };
            });
        if (doubtsAmong(questions).isEmpty()) {
            return result;
        }
        if (!askAboutFile(window_, QFileInfo(path).fileName(), questions, choices)) {
            return std::nullopt;
        }
    }
}

void ImportActions::importPlane(const QString& path) {
    if (geometryOf(document_.scenario()).dimensions != 2) {
        emit message("A plane of gas needs a slice: choose that under Domain and grid, and load it again.");
        return;
    }
    using DescribedPlane = std::pair<ImportedPlane, std::string>;
    const auto read = [](const DataFile& file, Inquiry& inquiry, const JobControl& control) {
        const ImportedPlane plane = planeIn(file, inquiry, control);
        return DescribedPlane{plane, inquiry.account()};
    };
    if (const auto plane = readAsking<DescribedPlane>(path, "Reading the plane", planeEntries(), read)) {
        Scenario next = document_.scenario();
        try {
            setPlaneFrom(next, plane->first);
        } catch (const InputError& error) {
            showFailure(window_, "Reading the plane failed", inPanelWords(error));
            return;
        }
        if (!document_.edit("Import " + QFileInfo(path).fileName(), next)) {
            emit assumed({noticeOfFile(path, plane->second)});
        }
    }
}

void ImportActions::importTable(const QString& path, std::optional<Address> address) {
    using SharedTable = std::shared_ptr<const RawTable>;
    const auto read = [](const DataFile& file, Inquiry& inquiry, const JobControl& control) {
        requirePlainFile(file.path());
        return std::make_shared<const RawTable>(rawTableIn(file, inquiry, control));
    };
    if (const auto table = readAsking<SharedTable>(path, "Reading the table", tableEntries(), read)) {
        const QString name = QFileInfo(path).fileName();
        if (TableDialog dialog(*table, name, document_.scenario(), address, state_, window_);
            dialog.exec() == QDialog::Accepted) {
            document_.edit("Import " + name, dialog.imported());
        }
    }
}

} // namespace ionfront
