#pragma once

#include "core/arrays/hdf5_handle.h"
#include "core/base/input_error.h"
#include "core/io/atomic_file.h"

#include <QFile>

#include <hdf5.h>
#include <hdf5_hl.h>

#include <array>
#include <functional>

/// These functions write files as NumPy and the simulation codes do.
namespace ionfront {

template <class Number>
std::string bytesOf(const std::vector<Number>& values) {
    return {reinterpret_cast<const char*>(values.data()), sizeof(Number) * values.size()};
}

inline std::string npyHeader(const std::string& type, const std::string& shape, bool fortran = false) {
    std::string header =
        "{'descr': " + type + ", 'fortran_order': " + (fortran ? "True" : "False") + ", 'shape': " + shape + ", }";
    header.resize(header.size() + 63 - (header.size() + 10) % 64, ' ');
    header += '\n';
    return std::string("\x93NUMPY\x01\x00", 8) + bytesOf(std::vector{static_cast<std::uint16_t>(header.size())}) +
           header;
}

inline std::string npyOf(const std::string& shape, const std::vector<float>& values, bool fortran = false) {
    return npyHeader("'<f4'", shape, fortran) + bytesOf(values);
}

/// Returns the values of a cube with its last index fastest.
inline std::vector<float> cubeValues(int side, const std::function<double(int, int, int)>& valueAt) {
    std::vector<float> values(static_cast<std::size_t>(side) * side * side);
    for (int cell = 0; cell < std::ssize(values); ++cell) {
        values[cell] = static_cast<float>(valueAt(cell / side / side, cell / side % side, cell % side));
    }
    return values;
}

template <class Read>
std::string refusalOf(Read read) {
    try {
        read();
    } catch (const InputError& error) {
        return error.what();
    }
    return "nothing was refused";
}

/// Writes an HDF5 file, and makes groups as they are needed.
class Hdf5Writer {
public:
    explicit Hdf5Writer(const QString& path) {
        Hdf5Handle::prepareLibrary();
        file_ = Hdf5Handle(H5Fcreate(QFile::encodeName(path), H5F_ACC_TRUNC, H5P_DEFAULT, H5P_DEFAULT));
        links_ = Hdf5Handle(H5Pcreate(H5P_LINK_CREATE));
        H5Pset_create_intermediate_group(links_.id(), 1);
    }

    [[nodiscard]] hid_t id() const { return file_.id(); }

    Hdf5Writer& numbers(const char* owner, const char* name, const std::vector<double>& values) {
        H5LTset_attribute_double(id(), grouped(owner), name, values.data(), values.size());
        return *this;
    }

    Hdf5Writer& text(const char* owner, const char* name, const char* value) {
        H5LTset_attribute_string(id(), grouped(owner), name, value);
        return *this;
    }

    /// Adds a dataset of float32. Without values, it is declared and never written.
    Hdf5Writer& array(const char* name, const std::vector<hsize_t>& shape, const std::vector<float>& values,
                      hid_t layout = H5P_DEFAULT) {
        const Hdf5Handle space(H5Screate_simple(static_cast<int>(shape.size()), shape.data(), nullptr));
        const Hdf5Handle dataset(H5Dcreate2(id(), name, H5T_IEEE_F32LE, space.id(), links_.id(), layout, H5P_DEFAULT));
        if (!values.empty()) {
            H5Dwrite(dataset.id(), H5T_NATIVE_FLOAT, H5S_ALL, H5S_ALL, H5P_DEFAULT, values.data());
        }
        return *this;
    }

private:
    const char* grouped(const char* owner) {
        const Hdf5Handle group(
            H5Gcreate2(id(), owner, links_.id(), H5P_DEFAULT, H5P_DEFAULT)); // It may be there already.
        return owner;
    }

    Hdf5Handle file_;
    Hdf5Handle links_;
};

/// Writes 21cmFAST's perturbed field of version 3: δ in 48 cMpc at z = 9.
inline void write21cmFast3(const QString& path, hsize_t side, const std::vector<float>& contrast) {
    Hdf5Writer(path)
        .text("/", "version", "3.3")
        .numbers("/", "redshift", {9})
        .numbers("user_params", "BOX_LEN", {48})
        .numbers("user_params", "HII_DIM", {static_cast<double>(side)})
        .numbers("cosmo_params", "hlittle", {0.7})
        .numbers("cosmo_params", "OMm", {0.3})
        .numbers("cosmo_params", "OMb", {0.045})
        .array("PerturbedField/density", {side, side, side}, contrast)
        .array("PerturbedField/velocity", {side, side, side}, contrast);
}

/// Starts one piece of a snapshot of Gadget or AREPO, in a box of 8000 at z = 7.
inline Hdf5Writer gadgetPiece(const QString& path, const std::vector<double>& totals, double pieces = 1) {
    Hdf5Writer file(path);
    file.numbers("Header", "BoxSize", {8000})
        .numbers("Header", "Redshift", {7})
        .numbers("Header", "NumFilesPerSnapshot", {pieces})
        .numbers("Header", "NumPart_Total", totals)
        .numbers("Header", "MassTable", {0, 0.5, 0, 0, 0, 0})
        .numbers("Header", "HubbleParam", {0.7})
        .numbers("Header", "Omega0", {0.3})
        .numbers("Header", "OmegaBaryon", {0.045});
    return file;
}

/// A box of 16³ cells with a knot at each of 20 haloes, and no symmetry between its axes.
struct KnottedBox {
    static constexpr int side = 16;

    static std::array<int, 3> knot(int halo) {
        return {halo % side, (3 * halo + halo / side + 1) % side, (7 * halo + 5) % side};
    }

    /// Returns the multiples of the mean, indexed [x, y, z], or else [z, y, x].
    static std::string npy(bool swapped = false) {
        return npyOf("(16, 16, 16)", cubeValues(side, [swapped](int x, int y, int z) {
                         for (int halo = 0; halo < 20; ++halo) {
                             if (knot(halo) == (swapped ? std::array{z, y, x} : std::array{x, y, z})) {
                                 return 0.8 + 0.2 * side * side * side / 20;
                             }
                         }
                         return 0.8;
                     }));
    }

    /// Returns the list of haloes, in a box of 8 Mpc/h.
    static std::string haloes() {
        std::string text = "# x,y,z [Mpc/h], mass [Msun/h]\n";
        for (int halo = 0; halo < 20; ++halo) {
            for (const int cell : knot(halo)) {
                text += QString::number((cell + 0.5) / 2).toStdString() + ',';
            }
            text += "1e10\n";
        }
        return text;
    }
};

} // namespace ionfront
