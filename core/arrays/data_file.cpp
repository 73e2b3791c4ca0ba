#include "core/arrays/data_file.h"

#include "core/arrays/fits_file.h"
#include "core/arrays/hdf5_file.h"
#include "core/arrays/packed_files.h"
#include "core/base/input_error.h"
#include "core/base/limits.h"

#include <QFileInfo>
#include <QStringConverter>

#include <array>
#include <zlib.h>

namespace ionfront {
namespace {

constexpr qint64 tellingBytes = 4096;

/// Returns whether the bytes could begin a text. In UTF-16 without a mark, every other byte of ASCII is zero.
bool couldBeText(std::string_view bytes) {
    const auto isPrinted = [](char c) {
        return static_cast<unsigned char>(c) >= ' ' || (c >= '\t' && c <= '\r') || c == '\x1a';
    };
    if (std::ranges::all_of(bytes, isPrinted) || QStringConverter::encodingForData(bytes)) {
        return true;
    }
    std::array<std::size_t, 2> wide{};
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
        wide[0] += bytes[i] == 0 && isPrinted(bytes[i + 1]) ? 1 : 0;
        wide[1] += bytes[i + 1] == 0 && isPrinted(bytes[i]) ? 1 : 0;
    }
    // A text with a stray control character is still text, whereas about a tenth of a cube's bytes are such.
    return 3 * std::ranges::max(wide) > bytes.size() ||
           (bytes.find('\0') == std::string_view::npos &&
            100 * std::ranges::count_if(bytes, isPrinted) > 99 * std::ssize(bytes));
}

FileFormat formatOfBytes(std::string_view bytes) {
    using namespace std::string_view_literals;
    for (const auto& [mark, format] : {std::pair{"\x93NUMPY"sv, FileFormat::Npy},
                                       {"PK\3\4", FileFormat::Npz},
                                       {"PK\5\6", FileFormat::Npz},
                                       {"SIMPLE  =", FileFormat::Fits},
                                       {"\x1f\x8b\x08", FileFormat::Gzip}}) {
        if (bytes.starts_with(mark)) {
            return format;
        }
    }
    for (const std::size_t start : {0U, 512U, 1024U, 2048U}) { // HDF5 lets a block of the user's come first.
        if (bytes.substr(std::min(start, bytes.size())).starts_with("\x89HDF\r\n")) {
            return FileFormat::Hdf5;
        }
    }
    for (const auto& [mark, refusal] :
         {std::pair{"\xd0\xcf\x11\xe0"sv, "is a spreadsheet's workbook; save the sheet as CSV"},
          {"\x80\x04\x95", "is a Python pickle, which is never unpickled; save the array with numpy.save"},
          {"\x80\x05\x95", "is a Python pickle, which is never unpickled; save the array with numpy.save"},
          {"\xfd"
           "7zXZ",
           "is packed with xz; unpack it first"},
          {"BZh91AY", "is packed with bzip2; unpack it first"},
          {"\x28\xb5\x2f\xfd", "is packed with zstd; unpack it first"},
          {"PAR1\x15", "is a Parquet table; save it as CSV, FITS or HDF5"},
          {"\x08\0\0\0HEAD"sv, "is in Gadget's old binary format; save the snapshot as HDF5"}}) {
        if (bytes.starts_with(mark)) {
            throw InputError(refusal);
        }
    }
    return couldBeText(bytes) ? FileFormat::Text : FileFormat::Raw;
}

FileFormat formatOfFile(const QString& path) {
    if (const QFileInfo about(path); about.exists() && !about.isFile()) {
        return FileFormat::Text; // A pipe can be read only once.
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError("cannot be read: " + file.errorString().toStdString());
    }
    return formatOfBytes(file.read(tellingBytes).toStdString());
}

} // namespace

DataFile::DataFile(const QString& path, const JobControl& control) : path_(path), format_(formatOfFile(path)) {
    if (format_ == FileFormat::Gzip) {
        unpack(control);
    }
    if (!isText()) {
        arrays_ = (format_ == FileFormat::Npy    ? openNpy
                   : format_ == FileFormat::Npz  ? openNpz
                   : format_ == FileFormat::Hdf5 ? openHdf5
                   : format_ == FileFormat::Fits ? openFits
                                                 : openRawCube)(plainPath());
    }
}

bool DataFile::hasSuffix(const QString& suffix) const {
    return path_.endsWith(suffix, Qt::CaseInsensitive) || path_.endsWith(suffix + ".gz", Qt::CaseInsensitive);
}

void DataFile::unpack(const JobControl& control) {
    const std::unique_ptr<gzFile_s, int (*)(gzFile)> packed(gzopen(QFile::encodeName(path_), "rb"), gzclose);
    if (!packed || !unpacked_.open()) {
        throw InputError("cannot be unpacked into the temporary folder: " + unpacked_.errorString().toStdString());
    }
    const auto packedBytes = static_cast<double>(QFileInfo(path_).size());
    std::vector<char> bytes(1U << 20U);
    std::size_t total = 0;
    for (int count = 0; (count = gzread(packed.get(), bytes.data(), static_cast<unsigned>(bytes.size()))) > 0;) {
        reportReading(control, static_cast<double>(gzoffset(packed.get())) / packedBytes);
        if (total == 0) {
            format_ = formatOfBytes({bytes.data(), static_cast<std::size_t>(std::min<qint64>(count, tellingBytes))});
        }
        total += count;
        if (const std::size_t most = isText() ? limits::fileMebibytes : limits::unpackedMebibytes;
            total > most << 20U) {
            throw InputError("unpacks to more than the limit of " + std::to_string(most) + " MiB" +
                             (isText() ? "" : "; unpack it with gunzip first"));
        }
        if (unpacked_.write(bytes.data(), count) != count || !unpacked_.flush()) {
            throw InputError("cannot be unpacked into the temporary folder: " + unpacked_.errorString().toStdString());
        }
    }
    int status = Z_OK;
    gzerror(packed.get(), &status);
    if (status != Z_OK) {
        throw InputError("is a gzip file that is cut short or damaged");
    }
    if (format_ == FileFormat::Gzip) {
        throw InputError(total == 0 ? "is empty" : "is packed with gzip twice; unpack it first");
    }
}

} // namespace ionfront
