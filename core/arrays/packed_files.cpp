#include "core/arrays/packed_files.h"

#include "core/arrays/npy_format.h"
#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/text.h"

#include <QFile>

#include <array>
#include <cmath>
#include <zip.h>

namespace ionfront {
namespace {

/// Decodes the arrays of a file that can give any run of its bytes.
class PackedFile : public ArrayFile {
public:
    void read(const ArrayInfo& array, const ArrayBlock& block, std::span<double> values) override {
        constexpr std::size_t mostBytes = 1U << 22U;
        const PackedArray& packed = packed_.at(indexOf(array));
        const std::size_t most = std::max<std::size_t>(mostBytes / packed.stride, 1);
        for (std::size_t done = 0; done < values.size(); done += most) {
            const std::span<double> part = values.subspan(done, std::min(most, values.size() - done));
            bytes_.resize((part.size() - 1) * packed.stride + packed.type.bytes);
            readBytes(indexOf(array), packed.start + (block.offsetIn(array) + done) * packed.stride, bytes_);
            packed.type.decode(bytes_.data(), packed.stride, part);
        }
    }

protected:
    void add(const PackedArray& array) {
        arrays_.push_back(array.info);
        packed_.push_back(array);
    }

    virtual void readBytes(std::size_t array, std::uint64_t start, std::span<char> bytes) = 0;

private:
    std::vector<PackedArray> packed_;
    std::vector<char> bytes_;
};

class PlainPackedFile : public PackedFile {
public:
    using Parser = std::vector<PackedArray> (*)(std::string_view firstBytes, std::uint64_t fileBytes);

    PlainPackedFile(const QString& path, Parser parse) : file_(path) {
        if (!file_.open(QIODevice::ReadOnly)) {
            throw InputError("cannot be read: " + file_.errorString().toStdString());
        }
        for (const PackedArray& array : parse(file_.read(longestNpyHeader).toStdString(), file_.size())) {
            add(array);
        }
    }

private:
    void readBytes(std::size_t /*array*/, std::uint64_t start, std::span<char> bytes) override {
        if (!file_.seek(static_cast<qint64>(start)) ||
            file_.read(bytes.data(), std::ssize(bytes)) != std::ssize(bytes)) {
            throw InputError("cannot be read to its end: " + file_.errorString().toStdString());
        }
    }

    QFile file_;
};

class NpzFile : public PackedFile {
public:
    explicit NpzFile(const QString& path) : archive_(zip_open(QFile::encodeName(path), ZIP_RDONLY, nullptr)) {
        if (!archive_) {
            throw InputError("is a zip archive that is cut short or damaged");
        }
        for (const char* mark : {"xl/workbook.xml", "xl/workbook.bin", "content.xml"}) {
            if (zip_name_locate(archive_.get(), mark, 0) >= 0) {
                throw InputError("is a spreadsheet's workbook; save the sheet as CSV");
            }
        }
        const auto count = static_cast<zip_uint64_t>(zip_get_num_entries(archive_.get(), 0));
        for (zip_uint64_t entry = 0; entry < std::min<zip_uint64_t>(count, limits::arraysInAFile); ++entry) {
            addEntry(entry);
        }
        if (arrays_.empty() && leftOut_.empty()) {
            throw InputError("is a zip archive without NumPy's arrays; unpack it first");
        }
    }

    ArrayShape prepare(const ArrayInfo& array) override {
        if (members_.at(indexOf(array)).bytes > limits::archiveGibibytes << 30U) {
            throw InputError(inQuotes(array.name) + " unpacks to more than the limit of " +
                             std::to_string(limits::archiveGibibytes) + " GiB; save it as .npy");
        }
        return ArrayFile::prepare(array);
    }

private:
    struct Member {
        zip_uint64_t entry = 0;
        std::uint64_t bytes = 0;
    };

    struct Closer {
        void operator()(zip_t* archive) const { zip_discard(archive); }
        void operator()(zip_file_t* member) const { zip_fclose(member); }
    };

    void addEntry(zip_uint64_t entry) {
        zip_stat_t about{};
        if (zip_stat_index(archive_.get(), entry, 0, &about) != 0 || !std::string_view(about.name).ends_with(".npy")) {
            return;
        }
        const std::string name(about.name, std::string_view(about.name).size() - 4);
        // Deflate cannot pack more than 1032 bytes into one.
        if (about.size / 1100 > about.comp_size) {
            throw InputError(inQuotes(name) + " promises more bytes than the archive can hold");
        }
        std::string header(std::min<std::uint64_t>(about.size, longestNpyHeader), '\0');
        readMember({entry, about.size}, 0, header);
        try {
            for (PackedArray& array : arraysInNpy(header, about.size)) {
                array.info.name = name + (array.info.name.empty() ? "" : "/" + array.info.name);
                add(array);
                members_.push_back({entry, about.size});
            }
        } catch (const InputError& error) {
            leftOut_.push_back("in " + inQuotes(name) + ", " + error.what());
        }
    }

    void readBytes(std::size_t array, std::uint64_t start, std::span<char> bytes) override {
        readMember(members_.at(array), start, bytes);
    }

    /// A packed member can only be read forwards, so going back opens it again.
    void readMember(Member member, std::uint64_t start, std::span<char> bytes) {
        if (!open_ || openEntry_ != member.entry || start < position_) {
            open_.reset(zip_fopen_index(archive_.get(), member.entry, 0));
            openEntry_ = member.entry;
            position_ = 0;
        }
        if (!open_) {
            throw InputError(std::string("the archive cannot be unpacked: ") + zip_strerror(archive_.get()));
        }
        std::vector<char> skipped(std::min<std::uint64_t>(start - position_, 1U << 20U));
        while (position_ < start) {
            readOn(std::span(skipped).first(std::min<std::uint64_t>(start - position_, skipped.size())));
        }
        readOn(bytes);
        // The library compares the checksum only when it is asked for more than there is.
        if (char beyond = 0; position_ == member.bytes && zip_fread(open_.get(), &beyond, 1) != 0) {
            throw InputError("the archive is damaged: a checksum is wrong");
        }
    }

    void readOn(std::span<char> bytes) {
        if (zip_fread(open_.get(), bytes.data(), bytes.size()) != std::ssize(bytes)) {
            throw InputError("the archive is damaged, or holds less than it promises");
        }
        position_ += bytes.size();
    }

    std::unique_ptr<zip_t, Closer> archive_;
    std::vector<Member> members_;
    std::unique_ptr<zip_file_t, Closer> open_;
    zip_uint64_t openEntry_ = 0;
    std::uint64_t position_ = 0;
};

/// Finds a cube of float32 or float64 by the size of its file.
std::vector<PackedArray> arraysInRawCube(std::string_view firstBytes, std::uint64_t fileBytes) {
    constexpr std::size_t headerBytes = 12;
    const auto cube = [](std::string_view name, const ArrayShape& shape, NumberType type, std::size_t start) {
        return std::vector<PackedArray>{{{std::string(name), shape}, type, start, type.bytes}};
    };
    for (const std::endian order : {std::endian::little, std::endian::big}) {
        std::array<double, 3> sides{};
        if (firstBytes.size() >= headerBytes) {
            NumberType{NumberType::Kind::Signed, 4, order}.decode(&firstBytes.front(), 4, sides);
        }
        if (std::ranges::all_of(sides, [](double side) { return side >= 1 && side <= 1 << 15; })) {
            const ArrayShape shape(sides.rbegin(), sides.rend());
            const double each = static_cast<double>(fileBytes - headerBytes) / valueCount(shape);
            if (each != 4 && each != 8) {
                throw InputError("begins as C²-Ray's cubes do, but does not hold the " + shapeText(shape) +
                                 " values that its header promises; it may be cut short");
            }
            return cube(c2rayCubeName, shape, {.bytes = each == 4 ? 4U : 8U, .order = order}, headerBytes);
        }
    }
    for (const std::size_t bytes : {4U, 8U}) {
        const auto side = static_cast<std::size_t>(std::lround(std::cbrt(static_cast<double>(fileBytes) / bytes)));
        if (side > 1 && side * side * side * bytes == fileBytes) {
            return cube(bareCubeName, {side, side, side}, {.bytes = bytes}, 0);
        }
    }
    throw InputError("is not text, nor .npy, .npz, HDF5 or FITS, and no bare cube has its size of " +
                     std::to_string(fileBytes) + " bytes; it may be cut short");
}

} // namespace

std::unique_ptr<ArrayFile> openNpy(const QString& path) {
    return std::make_unique<PlainPackedFile>(path, arraysInNpy);
}

std::unique_ptr<ArrayFile> openNpz(const QString& path) {
    return std::make_unique<NpzFile>(path);
}

std::unique_ptr<ArrayFile> openRawCube(const QString& path) {
    return std::make_unique<PlainPackedFile>(path, arraysInRawCube);
}

} // namespace ionfront
