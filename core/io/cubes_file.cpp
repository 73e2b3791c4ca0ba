#include "core/io/cubes_file.h"

#include "core/io/atomic_file.h"
#include "core/physics/constants.h"
#include "core/scenario/cosmology.h"

#include <QUuid>

#include <cerrno>
#include <filesystem>
#include <hdf5.h>
#include <hdf5_hl.h>
#include <limits>

namespace ionfront {

namespace {

/// Returns the file that a path leads to, so that a link is written through and not replaced.
QString linkedFile(const QString& path) {
    const QFileInfo file(path);
    return file.isSymLink() ? file.symLinkTarget() : path;
}

float asFloat(double value) {
    return std::abs(value) > std::numeric_limits<float>::max() ? std::numeric_limits<float>::infinity()
                                                               : static_cast<float>(value);
}

} // namespace

CubesFile::PartFile::PartFile(const QString& target)
    : path(target + "." + QUuid::createUuid().toString(QUuid::Id128).first(8)) {}

CubesFile::PartFile::~PartFile() {
    QFile::remove(path);
}

CubesFile::CubesFile(QString path, const Scenario& scenario, const FieldsTable& table, const std::vector<int>& steps)
    : path_(std::move(path)), table_(table), part_(linkedFile(path_)) {
    if (const QFileInfo old(path_); old.exists() && (!old.isFile() || !old.isWritable())) {
        throw WriteError(path_, "it is not a plain file that may be replaced");
    }
    Hdf5Handle::prepareLibrary();
    // No one else knows the new file, and some file systems of clusters refuse locks.
    const Hdf5Handle access = checked(H5Pcreate(H5P_FILE_ACCESS));
    check(H5Pset_file_locking(access.id(), false, true) >= 0);
    file_ = checked(H5Fcreate(QFile::encodeName(part_.path).constData(), H5F_ACC_EXCL, H5P_DEFAULT, access.id()));
    const Grid grid = Grid::of(scenario);
    std::vector<double> times;
    std::vector<double> redshifts;
    for (const int step : steps) {
        times.push_back(grid.time(step) / constants::megayear);
        redshifts.push_back(scenario.expansion().redshiftAt(grid.time(step)));
    }
    std::vector<double> centres(grid.cells);
    std::ranges::generate(centres, [&grid, cell = 0]() mutable { return grid.centre(cell++) / constants::kiloparsec; });
    std::vector<Hdf5Handle> axes;
    for (const std::string name : {"t_Myr", "x_kpc", "y_kpc", "z_kpc"}) {
        axes.push_back(addSeries(name, name.substr(2), axes.empty() ? times : centres));
        check(H5DSset_scale(axes.back().id(), name.c_str()) >= 0);
    }
    if (scenario.expands()) {
        const Hdf5Handle redshift = addSeries("z", "1", redshifts);
        describe(redshift, "long_name", "redshift");
        check(H5DSattach_scale(redshift.id(), axes.front().id(), 0) >= 0);
        std::ranges::generate(centres,
                              [&, cell = 0]() mutable { return comovingMegaparsecs(scenario, grid.centre(cell++)); });
        for (const Coordinate axis : coordinates) {
            const Hdf5Handle comoving = addSeries(std::string(nameOf(axis)) + "_cMpc", "Mpc", centres);
            describe(comoving, "long_name", "comoving " + std::string(nameOf(axis)));
            check(H5DSattach_scale(comoving.id(), axes.at(1 + static_cast<std::size_t>(axis)).id(), 0) >= 0);
        }
        describe(file_, "comment",
                 "Places in kpc are proper lengths at t = 0. Densities and light are proper values at each time.");
    }
    const auto side = static_cast<hsize_t>(grid.cells);
    const std::array<hsize_t, 4> shape{times.size(), side, side, side};
    const Hdf5Handle space = checked(H5Screate_simple(shape.size(), shape.data(), nullptr));
    for (const FieldsTable::Column& column : table.cellColumns()) {
        cubes_.push_back(checked(H5Dcreate2(file_.id(), column.name.c_str(), H5T_IEEE_F32LE, space.id(), H5P_DEFAULT,
                                            H5P_DEFAULT, H5P_DEFAULT)));
        describe(cubes_.back(), "units", std::string(column.unit));
        for (unsigned axis = 0; axis < axes.size(); ++axis) {
            check(H5DSattach_scale(cubes_.back().id(), axes[axis].id(), axis) >= 0);
        }
    }
}

void CubesFile::check(bool succeeded) const {
    if (!succeeded) {
        throw WriteError(path_, errno != 0 ? qt_error_string(errno) : "the HDF5 library has failed");
    }
}

Hdf5Handle CubesFile::checked(std::int64_t id) const {
    check(id >= 0);
    return Hdf5Handle(id);
}

/// The text has a variable length, so that h5py gives a string and not bytes.
void CubesFile::describe(const Hdf5Handle& object, const char* attribute, const std::string& text) const {
    const Hdf5Handle type = checked(H5Tcopy(H5T_C_S1));
    check(H5Tset_size(type.id(), H5T_VARIABLE) >= 0 && H5Tset_cset(type.id(), H5T_CSET_UTF8) >= 0);
    const Hdf5Handle space = checked(H5Screate(H5S_SCALAR));
    const Hdf5Handle written =
        checked(H5Acreate2(object.id(), attribute, type.id(), space.id(), H5P_DEFAULT, H5P_DEFAULT));
    const char* const characters = text.c_str();
    check(H5Awrite(written.id(), type.id(), static_cast<const void*>(&characters)) >= 0);
}

Hdf5Handle CubesFile::addSeries(const std::string& name, const std::string& unit,
                                const std::vector<double>& values) const {
    const hsize_t count = values.size();
    check(H5LTmake_dataset_double(file_.id(), name.c_str(), 1, &count, values.data()) >= 0);
    Hdf5Handle series = checked(H5Dopen2(file_.id(), name.c_str(), H5P_DEFAULT));
    describe(series, "units", unit);
    return series;
}

/// The file runs along z first, and the mesh along x. A few planes of x at a time keep both near in memory.
void CubesFile::add(const Snapshot& snapshot, ThreadPool& threadPool, const std::stop_token& stop) {
    constexpr int planesAtATime = 8;
    const int side = snapshot.mesh.columns;
    const FieldsTable::Moment moment = table_.momentOf(snapshot);
    std::vector<std::vector<float>> blocks(cubes_.size(),
                                           std::vector<float>(static_cast<std::size_t>(planesAtATime) * side * side));
    for (int first = 0; first < side && !stop.stop_requested(); first += planesAtATime) {
        const int planes = std::min(planesAtATime, side - first);
        threadPool.run(side, [&](int y) {
            std::vector<double> values;
            for (int i = 0; i < side * planes; ++i) {
                const auto [z, x] = std::div(i, planes);
                table_.readCell(moment, (z * side + y) * side + first + x, values);
                for (std::size_t column = 0; column < values.size(); ++column) {
                    blocks[column][(x * side + y) * side + z] = asFloat(values[column]);
                }
            }
        });
        const std::array<hsize_t, 4> start{timesDone_, static_cast<hsize_t>(first), 0, 0};
        const std::array<hsize_t, 4> count{1, static_cast<hsize_t>(planes), static_cast<hsize_t>(side),
                                           static_cast<hsize_t>(side)};
        const Hdf5Handle inMemory = checked(H5Screate_simple(count.size(), count.data(), nullptr));
        const Hdf5Handle inFile = checked(H5Dget_space(cubes_.front().id()));
        check(H5Sselect_hyperslab(inFile.id(), H5S_SELECT_SET, start.data(), nullptr, count.data(), nullptr) >= 0);
        for (std::size_t column = 0; column < cubes_.size(); ++column) {
            check(H5Dwrite(cubes_[column].id(), H5T_NATIVE_FLOAT, inMemory.id(), inFile.id(), H5P_DEFAULT,
                           blocks[column].data()) >= 0);
        }
    }
    ++timesDone_;
}

void CubesFile::commit() {
    std::ranges::for_each(cubes_, [this](Hdf5Handle& cube) { check(cube.close()); });
    check(file_.close());
    std::error_code error;
    std::filesystem::rename(part_.path.toStdU16String(), linkedFile(path_).toStdU16String(), error);
    if (error) {
        throw WriteError(path_, QString::fromStdString(error.message()));
    }
}

} // namespace ionfront
