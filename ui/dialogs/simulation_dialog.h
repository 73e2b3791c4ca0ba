#pragma once

#include "core/simulations/simulation_import.h"
#include "ui/common/job_dialog.h"
#include "ui/workbench/view_state.h"

class QCheckBox;
class QComboBox;
class QFormLayout;
class QLineEdit;
class QProgressBar;
class QPushButton;

namespace ionfront {

class GivenPlot;
class QuestionRows;

/// The files with which the dialog opens, of which one may have no path.
struct SimulationFiles {
    FileReference gas, sources;
    CubePart part = CubePart::Whole;
    bool intoOpenScenario = false;
    std::size_t source = 0; ///< This source of the open scenario would get the catalogue.
};

/// The filter of a file dialog for the files of simulations.
inline constexpr const char* simulationFilter = "Simulations and tables (*.npy *.npz *.h5 *.hdf5 *.fits *.fit *.gz "
                                                "*.bin *.cbin *.dat *.csv *.ecsv *.txt *.in);;All files (*)";

/// Shows a simulation's gas with its sources on it, and asks for what its files leave in doubt.
class SimulationDialog : public JobDialog {
    Q_OBJECT

public:
    SimulationDialog(const SimulationFiles& files, Scenario open, ViewState& state, QWidget* parent);

    /// These describe the result, once the dialog has been accepted.
    [[nodiscard]] const ImportedSimulation& imported() const { return imported_; }
    [[nodiscard]] bool keepsOpenScenario() const;

private:
    /// The controls of the file of the gas, or of the sources.
    struct FileControls {
        QString path;
        QPushButton* button = nullptr;
        QuestionRows* questions = nullptr;

        [[nodiscard]] FileReference reference() const;
    };

    void addFileRow(FileControls& file, const QString& name);
    void addBoxRows();
    void chooseFile(FileControls& file, const QString& name);
    [[nodiscard]] CubePart part() const;

    /// Reads the files whose choices have changed, and then composes.
    void read();
    void prefill();
    void compose();
    void present(const ImportedSimulation& simulation, const std::optional<std::string>& betterAxes,
                 const QString& fault);
    void showRows();
    void start() override { accept(); }

    Scenario open_;
    SimulationParts parts_;
    FileReference gasAsRead_;
    ImportedSimulation imported_;
    QString turnedAxes_; ///< This says that the dialog has changed the order of the axes, if it has.
    bool sizeIsTyped_ = false;
    bool redshiftIsTyped_ = false;
    bool readable_ = false; ///< The files have been read with the present choices.
    Task reading_;
    Task composing_;
    QFormLayout* form_;
    FileControls gas_, sources_;
    QComboBox* part_;
    QLineEdit* size_;
    QComboBox* sizeUnit_;
    QLineEdit* redshift_;
    QCheckBox* keep_;
    QCheckBox* all_;
    QProgressBar* progress_;
    GivenPlot* preview_;
};

} // namespace ionfront
