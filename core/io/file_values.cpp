#include "core/io/file_values.h"

#include "core/base/numbers.h"
#include "core/base/text.h"
#include "core/io/table_file.h"
#include "core/io/volume_files.h"
#include "core/scenario/cosmology.h"
#include "core/simulations/simulation_scenario.h"

#include <QDir>

namespace ionfront {
namespace {

QString pathOf(std::string_view name, TableFolder& tables) {
    QString path = QDir::cleanPath(QDir(tables.path).filePath(QString::fromUtf8(name)));
    if (const auto moved = tables.moved.find(path); moved != tables.moved.end()) {
        return moved->second;
    }
    tables.missing = QFileInfo::exists(path) ? tables.missing : path;
    return path;
}

/// Sets one value from one file.
class FileSetting {
public:
    FileSetting(Scenario& scenario, const Address& address, const QString& path, const FileChoices& choices,
                TableFolder& tables)
        : scenario_(scenario),
          address_(address),
          path_(path),
          file_{QDir::cleanPath(QFileInfo(path).absoluteFilePath()).toStdString(), choices},
          tables_(tables) {}

    void setTable() {
        const bool isGas = kindOf(address_) == TableKind::Density;
        const bool namesColumns = file_.choices.contains(keyOf(Entry::X)) || file_.choices.contains(keyOf(Entry::Y));
        if (isGas && !namesColumns && isCubeFile()) {
            setCube(CubePart::Line, "gas.table_unit");
            return;
        }
        const Inquiry entries(file_.choices, tableEntries());
        const auto text = [&entries](Entry entry) { return entries.given(entry).value_or(""); };
        const ImportedTable imported = importTable(path_, kindOf(address_), tables_.notices,
                                                   {text(Entry::X), text(Entry::Y), text(Entry::XUnit),
                                                    text(Entry::YUnit), text(Entry::Block), text(Entry::Dataset)},
                                                   tables_.control);
        address_.set(scenario_, imported.table);
        if (isGas) {
            scenario_.gas.tableLengthUnit = namingFile(path_, [&] { return lengthUnitOf(imported, scenario_); });
            scenario_.gas.tableUnit = imported.yUnit;
            resolve(scenario_);
            noteOwnUnit("gas.table_x_unit", imported.ownXUnit, Gas().tableLengthUnit);
            noteOwnUnit("gas.table_unit", imported.ownYUnit, Gas().planeUnit);
        }
    }

    void setPlane() {
        if (isCubeFile()) {
            setCube(CubePart::Plane, "gas.plane_unit");
            return;
        }
        const ImportedPlane plane = namingFile(path_, [this] {
            Inquiry inquiry(file_.choices, planeEntries());
            ImportedPlane read = planeIn(DataFile(path_, tables_.control), inquiry, tables_.control);
            refuseDoubts(inquiry.questions());
            tables_.notices.push_back(noticeOfFile(path_, inquiry.account()));
            return read;
        });
        setPlaneFrom(scenario_, plane);
        if (plane.unit) {
            noteOwnUnit("gas.plane_unit", *plane.unit, {});
        }
    }

    void setCube(CubePart part, const std::string& unitKey) {
        const bool sizeIsGiven = tables_.givenKeys.contains("domain.length");
        const bool reusable = part == CubePart::Whole && tables_.lastCube && tables_.lastCube->cube.file == file_;
        ImportedCube imported = reusable
                                    ? *tables_.lastCube
                                    : readCube(file_, {part, tables_.givenKeys.contains(unitKey)}, tables_.control);
        if (sizeIsGiven && std::erase_if(imported.questions, [](const Question& question) {
                               return question.entry == Entry::LengthUnit && !question.doubt.empty();
                           }) > 0) {
            imported.facts.size.reset();
        }
        namingFile(path_, [&imported] { refuseDoubts(imported.questions); });
        std::vector<std::string> sentences = adoptFacts(scenario_, imported.facts, tables_.givenKeys);
        setGasFrom(scenario_, imported);
        sentences.insert(sentences.begin(), imported.account);
        sentences.push_back(unscaledDensityCaveat(scenario_, imported.facts));
        std::erase(sentences, "");
        if (!reusable) {
            tables_.notices.push_back(noticeOfFile(path_, joined(sentences, " ")));
        }
        if (part == CubePart::Whole) {
            tables_.lastCube = std::make_shared<const ImportedCube>(imported);
        }
    }

    void setCatalogue() {
        const SourceList list = readSourceList(file_, tables_.control);
        const ImportedCatalogue imported = namingFile(path_, [&] {
            ImportedCatalogue read =
                catalogueIn(list, file_, {scenario_, tables_.givenKeys.contains(address_.key() + "_unit")});
            refuseDoubts(read.questions);
            return read;
        });
        address_.set(scenario_, imported.catalogue);
        const char* const rule = " Every 10 Myr a halo gives photons_per_baryon photons for each of its baryons.";
        tables_.notices.push_back(
            noticeOfFile(path_, imported.account + (imported.catalogue.listsHaloes() ? rule : "")));
    }

private:
    [[nodiscard]] bool isCubeFile() const {
        return namingFile(path_, [this] {
            const DataFile file(path_, tables_.control);
            const auto named = file_.choices.find(keyOf(Entry::Dataset));
            const ArrayInfo* const array =
                named != file_.choices.end() && !file.isText() ? file.arrays().find(named->second) : nullptr;
            return holdsCube(file) && (named == file_.choices.end() || (array != nullptr && array->shape.size() > 2));
        });
    }

    /// Multiples of the mean may be given any other unit, since the user may mean another mean.
    void noteOwnUnit(const char* key, Quantity unit, Quantity usual) {
        if (unit != usual && unit.unit != Unit::MeanDensity) {
            tables_.unitsOfFiles.push_back({address_, addressOf(key), unit});
        }
    }

    Scenario& scenario_;
    Address address_;
    QString path_;
    FileReference file_;
    TableFolder& tables_;
};

void forgetUnitsOf(const Address& address, TableFolder& tables) {
    std::erase_if(tables.unitsOfFiles, [&address](const UnitOfFile& own) { return own.values == address; });
}

} // namespace

void setFromFile(Scenario& scenario, const Address& address, FileChoices entries, TableFolder& tables) {
    try {
        const std::string name = entries["file"];
        if (name.empty()) {
            throw InputError("needs file = \"…\"");
        }
        entries.erase("file");
        forgetUnitsOf(address, tables);
        FileSetting setting(scenario, address, pathOf(name, tables), entries, tables);
        const Form form = address.parameter->form;
        form == Form::Table    ? setting.setTable()
        : form == Form::Matrix ? setting.setPlane()
        : form == Form::Cube   ? setting.setCube(CubePart::Whole, "gas.cube_unit")
                               : setting.setCatalogue();
    } catch (const InputError& error) {
        throw InputError(address.key(), error.cause());
    }
}

bool repeatsUnitOfFile(const Address& address, const Value& value, TableFolder& tables) {
    forgetUnitsOf(address, tables);
    const auto own = std::ranges::find(tables.unitsOfFiles, address, &UnitOfFile::key);
    if (own == tables.unitsOfFiles.end()) {
        return false;
    }
    const auto* const unit = std::get_if<Quantity>(&value);
    const bool comparable = unit != nullptr && (unit->unit == own->unit.unit ||
                                                !(followsRedshift(unit->unit) || followsRedshift(own->unit.unit)));
    if (!comparable || relativeChange(unit->cgs(), own->unit.cgs()) > 1e-9) {
        throw InputError(address.key(), "the file gives these numbers a unit of its own, " + exactText(own->unit) +
                                            ", so they cannot take another");
    }
    return true;
}

} // namespace ionfront
