#pragma once

#include "core/parameters/address.h"
#include "core/simulations/cube_import.h"
#include "ui/workbench/workbench.h"

namespace ionfront {

struct SimulationFiles;

/// Brings tables, planes and simulations into the window. Files are read on workers, and a failure or a cancelled
/// dialog leaves the open scenario as it was.
class ImportActions : public QObject {
    Q_OBJECT

public:
    /// `confirmDiscard` is asked before a simulation takes the place of the open scenario.
    ImportActions(Document& document, ViewState& state, Workbench& workbench, QWidget* window,
                  std::function<bool()> confirmDiscard);

    /// Asks for files and imports them: as the value at an address, or without one as whatever they hold.
    void chooseFiles(std::optional<Address> address);

    /// Imports one file as whatever it holds, or several as the gas and the sources of one simulation.
    void importPaths(const QStringList& paths);

signals:
    void message(const QString& text);
    void assumed(const std::vector<std::string>& remarks);

private:
    void importAs(const QString& path, const Address& address);
    void importSimulation(const SimulationFiles& files);
    void importPlane(const QString& path);
    void importTable(const QString& path, std::optional<Address> address);

    /// Calls `read` on a worker, and again with the user's answers for as long as it leaves doubts. Returns what it has
    /// read last, or nothing if that fails or is cancelled.
    template <class Result, class Read>
    std::optional<Result> readAsking(const QString& path, const QString& activity, const std::vector<Entry>& entries,
                                     Read read);

    Document& document_;
    ViewState& state_;
    Workbench& workbench_;
    QWidget* window_;
    std::function<bool()> confirmDiscard_;
};

} // namespace ionfront
