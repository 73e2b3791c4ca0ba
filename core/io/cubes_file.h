#pragma once

#include "core/arrays/hdf5_handle.h"
#include "core/base/thread_pool.h"
#include "core/io/fields_table.h"

#include <QString>

#include <stop_token>

namespace ionfront {

/// Writes fields.h5 as a run goes. It has a dataset of shape [time, x, y, z] for each field of fields.csv, whose axes
/// are dimension scales. The old file stays whole until commit(). Everything here throws WriteError.
class CubesFile {
public:
    /// The snapshots of these steps must then be added in order.
    CubesFile(QString path, const Scenario& scenario, const FieldsTable& table, const std::vector<int>& steps);

    void add(const Snapshot& snapshot, ThreadPool& threadPool, const std::stop_token& stop);

    /// Closes the new file, and only then replaces the old one.
    void commit();

private:
    /// Names the new file, and removes it unless it has been renamed.
    struct PartFile {
        QString path;

        explicit PartFile(const QString& target);
        ~PartFile();
        PartFile(const PartFile&) = delete;
        PartFile& operator=(const PartFile&) = delete;
    };

    void check(bool succeeded) const;
    [[nodiscard]] Hdf5Handle checked(std::int64_t id) const;
    void describe(const Hdf5Handle& object, const char* attribute, const std::string& text) const;
    [[nodiscard]] Hdf5Handle addSeries(const std::string& name, const std::string& unit,
                                       const std::vector<double>& values) const;

    QString path_;
    const FieldsTable& table_;
    PartFile part_;
    Hdf5Handle file_;
    std::vector<Hdf5Handle> cubes_;
    std::size_t timesDone_ = 0;
};

} // namespace ionfront
