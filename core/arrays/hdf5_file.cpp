#include "core/arrays/hdf5_file.h"

#include "core/arrays/hdf5_handle.h"
#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/text.h"

#include <QFile>

#include <array>
#include <cmath>
#include <hdf5.h>
#include <map>
#include <set>

namespace ionfront {
namespace {

bool isNumericType(hid_t type) {
    return H5Tget_class(type) == H5T_FLOAT || H5Tget_class(type) == H5T_INTEGER;
}

struct Hdf5Link {
    std::string path;
    H5L_type_t type;
};

/// Returns the links of a file. The library's walk goes through hard links alone, which cannot leave the file.
std::vector<Hdf5Link> linksIn(hid_t file) {
    std::vector<Hdf5Link> links;
    const auto note = [](hid_t /*group*/, const char* path, const H5L_info_t* link, void* list) -> herr_t {
        auto& found = *static_cast<std::vector<Hdf5Link>*>(list);
        found.push_back({path, link->type});
        return found.size() < limits::arraysInAFile ? 0 : 1;
    };
    if (H5Lvisit(file, H5_INDEX_NAME, H5_ITER_INC, note, &links) < 0) {
        throw InputError("is an HDF5 file whose list of contents is damaged");
    }
    return links;
}

class Hdf5File : public ArrayFile {
public:
    explicit Hdf5File(const QString& path) : fileBytes_(static_cast<double>(QFile(path).size())) {
        Hdf5Handle::prepareLibrary();
        const Hdf5Handle access(H5Pcreate(H5P_FILE_ACCESS));
        // The cache keeps the chunk in which one piece of particles ends and the next begins.
        H5Pset_cache(access.id(), 0, 521, 64U << 20U, 1);
        file_ = Hdf5Handle(H5Fopen(QFile::encodeName(path), H5F_ACC_RDONLY, access.id()));
        if (!file_.isValid()) {
            throw InputError("is an HDF5 file that is cut short, damaged, or still being written");
        }
        for (const Hdf5Link& link : linksIn(file_.id())) {
            if (link.type == H5L_TYPE_HARD) {
                addObject(link.path);
            } else if (link.type != H5L_TYPE_SOFT) {
                leftOut_.push_back(inQuotes(link.path) + " is a link to another file, which is not followed");
            }
        }
    }

    std::optional<double> number(const std::string& owner, const std::string& name, std::size_t index) override {
        const Hdf5Handle attribute = attributeOf(owner, name);
        const auto count = H5Sget_simple_extent_npoints(Hdf5Handle(H5Aget_space(attribute.id())).id());
        if (count <= static_cast<hssize_t>(index) || count > 1000 ||
            !isNumericType(Hdf5Handle(H5Aget_type(attribute.id())).id())) {
            return std::nullopt;
        }
        std::vector<double> values(count);
        return H5Aread(attribute.id(), H5T_NATIVE_DOUBLE, values.data()) >= 0 && std::isfinite(values[index])
                   ? std::optional(values[index])
                   : std::nullopt;
    }

    std::optional<std::string> text(const std::string& owner, const std::string& name) override {
        return textOf(attributeOf(owner, name));
    }

    ArrayShape prepare(const ArrayInfo& array) override {
        const std::string& path = sources_.at(indexOf(array)).dataset;
        const hid_t dataset = (open_[path] = Hdf5Handle(H5Dopen2(file_.id(), path.c_str(), H5P_DEFAULT))).id();
        const Hdf5Handle layout(H5Dget_create_plist(dataset));
        const double bytes =
            valueCount(array.shape) * static_cast<double>(H5Tget_size(Hdf5Handle(H5Dget_type(dataset)).id()));
        const auto stored = static_cast<double>(H5Dget_storage_size(dataset));
        std::vector<hsize_t> chunk(array.shape.size(), 1);
        bool whole = stored <= fileBytes_ && (stored >= bytes || H5Pget_nfilters(layout.id()) > 0);
        if (H5Pget_layout(layout.id()) == H5D_CHUNKED) {
            H5Pget_chunk(layout.id(), static_cast<int>(chunk.size()), chunk.data());
            double wanted = 1;
            for (std::size_t axis = 0; axis < chunk.size(); ++axis) {
                chunk[axis] = std::max<hsize_t>(chunk[axis], 1);
                wanted *= std::ceil(static_cast<double>(array.shape[axis]) / static_cast<double>(chunk[axis]));
            }
            hsize_t chunks = 0;
            H5Dget_num_chunks(dataset, Hdf5Handle(H5Dget_space(dataset)).id(), &chunks);
            whole = whole && static_cast<double>(chunks) >= wanted;
        }
        if (!whole) {
            throw InputError(inQuotes(path) + " promises " + shapeText(array.shape) +
                             " values, but the file does not hold them all");
        }
        if (valueCount({chunk.begin(), chunk.end()}) > limits::chunkValues) {
            throw InputError(inQuotes(path) + " is stored in chunks of more than " +
                             std::to_string(limits::chunkValues) + " values; save it with smaller ones");
        }
        refuseUnknownFilters(layout.id(), path);
        return {chunk.begin(), chunk.end()};
    }

    void read(const ArrayInfo& array, const ArrayBlock& block, std::span<double> values) override {
        const auto& [path, member] = sources_.at(indexOf(array));
        const hid_t dataset = open_.at(path).id();
        const std::vector<hsize_t> first(block.first.begin(), block.first.end());
        const std::vector<hsize_t> count(block.count.begin(), block.count.end());
        const Hdf5Handle inFile(H5Dget_space(dataset));
        const Hdf5Handle inMemory(H5Screate_simple(static_cast<int>(count.size()), count.data(), nullptr));
        const Hdf5Handle type(member.empty() ? H5Tcopy(H5T_NATIVE_DOUBLE) : H5Tcreate(H5T_COMPOUND, sizeof(double)));
        if (!member.empty()) {
            H5Tinsert(type.id(), member.c_str(), 0, H5T_NATIVE_DOUBLE);
        }
        if (H5Sselect_hyperslab(inFile.id(), H5S_SELECT_SET, first.data(), nullptr, count.data(), nullptr) < 0 ||
            H5Dread(dataset, type.id(), inMemory.id(), inFile.id(), H5P_DEFAULT, values.data()) < 0) {
            throw InputError(inQuotes(path) + " is damaged, and cannot be read");
        }
    }

private:
    /// Says where an array's values are. A column of a table is a member of its dataset's records.
    struct ArraySource {
        std::string dataset, member;
    };

    static void refuseUnknownFilters(hid_t layout, const std::string& path) {
        for (int i = 0; i < H5Pget_nfilters(layout); ++i) {
            std::array<char, 40> name{};
            if (H5Zfilter_avail(
                    H5Pget_filter2(layout, i, nullptr, nullptr, nullptr, name.size() - 1, name.data(), nullptr)) <= 0) {
                throw InputError(inQuotes(path) + " is packed with " + inQuotes(name.data()) +
                                 ", which HDF5 here cannot unpack; save it with gzip");
            }
        }
    }

    static std::optional<std::string> textOf(const Hdf5Handle& attribute) {
        const Hdf5Handle type(H5Aget_type(attribute.id()));
        if (H5Tget_class(type.id()) != H5T_STRING || H5Tget_size(type.id()) > limits::textBytes ||
            H5Sget_simple_extent_npoints(Hdf5Handle(H5Aget_space(attribute.id())).id()) != 1) {
            return std::nullopt;
        }
        if (H5Tis_variable_str(type.id()) > 0) {
            char* letters = nullptr;
            H5Aread(attribute.id(), type.id(), static_cast<void*>(&letters));
            const std::unique_ptr<char, herr_t (*)(void*)> owned(letters, H5free_memory);
            return letters != nullptr ? letters : "";
        }
        std::vector<char> letters(H5Tget_size(type.id()) + 1);
        H5Aread(attribute.id(), type.id(), letters.data());
        return std::string(trimmed(letters.data()));
    }

    /// Only an owner that the walk has found is opened, since another name could lead through a link.
    [[nodiscard]] Hdf5Handle attributeOf(const std::string& owner, const std::string& name) const {
        return Hdf5Handle(
            owner.empty() || owners_.contains(owner)
                ? H5Aopen_by_name(file_.id(), ("/" + owner).c_str(), name.c_str(), H5P_DEFAULT, H5P_DEFAULT)
                : -1);
    }

    void addObject(const std::string& path) {
        const Hdf5Handle object(H5Oopen(file_.id(), path.c_str(), H5P_DEFAULT));
        owners_.insert(path);
        if (H5Iget_type(object.id()) == H5I_GROUP) {
            groups_.push_back(path);
        } else if (H5Iget_type(object.id()) == H5I_DATASET) {
            addDataset(object.id(), path);
        } else if (!object.isValid()) {
            leftOut_.push_back(inQuotes(path) + " is damaged");
        }
    }

    void addDataset(hid_t dataset, const std::string& path) {
        // This comes first, because even the shape of a virtual dataset can make the library open its other files.
        if (const Hdf5Handle layout(H5Dget_create_plist(dataset));
            H5Pget_layout(layout.id()) == H5D_VIRTUAL || H5Pget_external_count(layout.id()) != 0) {
            leftOut_.push_back(inQuotes(path) + " keeps its values in other files, which are not followed");
            return;
        }
        std::array<hsize_t, H5S_MAX_RANK> sides{};
        const int rank = H5Sget_simple_extent_dims(Hdf5Handle(H5Dget_space(dataset)).id(), sides.data(), nullptr);
        const ArrayShape shape(sides.begin(), sides.begin() + std::max(rank, 0));
        const Hdf5Handle type(H5Dget_type(dataset));
        if (rank > 0 && isNumericType(type.id())) {
            const std::string unit = textOf(attributeOf(path, "unit")).value_or("");
            arrays_.push_back(
                {.name = path, .shape = shape, .unit = textOf(attributeOf(path, "units")).value_or(unit)});
            sources_.push_back({path});
        }
        const int members = rank == 1 && H5Tget_class(type.id()) == H5T_COMPOUND ? H5Tget_nmembers(type.id()) : 0;
        for (int i = 0; i < members; ++i) {
            const std::unique_ptr<char, herr_t (*)(void*)> name(H5Tget_member_name(type.id(), i), H5free_memory);
            if (name && isNumericType(Hdf5Handle(H5Tget_member_type(type.id(), i)).id())) {
                arrays_.push_back({path + "/" + name.get(), shape});
                sources_.push_back({path, name.get()});
            }
        }
    }

    double fileBytes_;
    Hdf5Handle file_;
    std::set<std::string> owners_;
    std::vector<ArraySource> sources_;
    std::map<std::string, Hdf5Handle> open_;
};

} // namespace

std::unique_ptr<ArrayFile> openHdf5(const QString& path) {
    return std::make_unique<Hdf5File>(path);
}

} // namespace ionfront
