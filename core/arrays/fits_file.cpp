#include "core/arrays/fits_file.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/base/text.h"

#include <QFileInfo>

#include <array>
#include <fitsio.h>
#include <map>
#include <mutex>

namespace ionfront {
namespace {

/// CFITSIO is safe on several threads only if it was built so, so one thread at a time has files open.
std::recursive_mutex& fitsMutex() {
    static std::recursive_mutex mutex;
    return mutex;
}

void requireFits(int status) {
    if (status != 0) {
        std::array<char, FLEN_STATUS> cause{};
        fits_get_errstatus(status, cause.data());
        fits_clear_errmsg();
        throw InputError(std::string("is a FITS file that is cut short or damaged: ") + cause.data());
    }
}

class FitsFile : public ArrayFile {
public:
    explicit FitsFile(const QString& path) {
        fitsfile* opened = nullptr;
        int status = 0;
        fits_open_diskfile(&opened, QFile::encodeName(QFileInfo(path).absoluteFilePath()), READONLY, &status);
        file_.reset(opened);
        requireFits(status);
        int type = 0;
        for (int hdu = 1; arrays_.size() < limits::arraysInAFile && fits_movabs_hdu(opened, hdu, &type, &status) == 0;
             ++hdu) {
            LONGLONG end = 0;
            fits_get_hduaddrll(opened, nullptr, nullptr, &end, &status);
            if (end > QFileInfo(path).size() || end < 0) {
                throw InputError("is a FITS file that is cut short: its header promises " + std::to_string(end) +
                                 " bytes, but it holds " + std::to_string(QFileInfo(path).size()));
            }
            std::string name = keyword("EXTNAME").value_or("");
            name = name.empty() || hdus_.contains(name) ? "HDU " + std::to_string(hdu - 1) : name;
            hdus_[name] = hdu;
            type == IMAGE_HDU ? addImage(name) : addColumns(name);
        }
        fits_clear_errmsg();
    }

    std::optional<double> number(const std::string& owner, const std::string& name, std::size_t index) override {
        const std::string written = text(owner, name).value_or("");
        const std::optional<LeadingNumber> value = leadingNumber(written);
        return index == 0 && value && value->rest.empty() ? std::optional(value->value) : std::nullopt;
    }

    std::optional<std::string> text(const std::string& owner, const std::string& name) override {
        moveTo(hdus_.contains(owner) ? hdus_.at(owner) : 1);
        return keyword(name);
    }

    void read(const ArrayInfo& array, const ArrayBlock& block, std::span<double> values) override {
        const auto [hdu, column] = places_.at(indexOf(array));
        moveTo(hdu);
        double null = NAN;
        int anyNull = 0;
        int status = 0;
        const auto first = static_cast<LONGLONG>(block.offsetIn(array));
        const auto perRow = static_cast<LONGLONG>(array.shape.size() > 1 ? array.shape[1] : 1);
        requireFits(column == 0 ? fits_read_img(file_.get(), TDOUBLE, first + 1, std::ssize(values), &null,
                                                values.data(), &anyNull, &status)
                                : fits_read_col(file_.get(), TDOUBLE, column, first / perRow + 1, first % perRow + 1,
                                                std::ssize(values), &null, values.data(), &anyNull, &status));
    }

private:
    struct ArrayPlace {
        int hdu = 1;
        int column = 0; ///< Columns count from 1, and an image has 0.
    };

    struct Closer {
        void operator()(fitsfile* file) const {
            int status = 0;
            fits_close_file(file, &status);
        }
    };

    void moveTo(int hdu) {
        int status = 0;
        requireFits(fits_movabs_hdu(file_.get(), hdu, nullptr, &status));
    }

    [[nodiscard]] std::optional<std::string> keyword(const std::string& name) const {
        std::array<char, FLEN_VALUE> value{};
        int status = 0;
        return fits_read_key(file_.get(), TSTRING, name.c_str(), value.data(), nullptr, &status) == 0
                   ? std::optional<std::string>(trimmed(value.data()))
                   : std::nullopt;
    }

    void addImage(const std::string& name) {
        std::array<LONGLONG, 9> sides{};
        int rank = 0;
        int status = 0;
        requireFits(fits_get_img_paramll(file_.get(), sides.size(), nullptr, &rank, sides.data(), &status));
        if (rank > 0 && rank <= std::ssize(sides)) {
            arrays_.push_back(
                {.name = name, .shape = {sides.rend() - rank, sides.rend()}, .unit = keyword("BUNIT").value_or("")});
            places_.push_back({hdus_.at(name)});
        }
    }

    void addColumns(const std::string& table) {
        LONGLONG rows = 0;
        int columns = 0;
        int status = 0;
        fits_get_num_rowsll(file_.get(), &rows, &status);
        requireFits(fits_get_num_cols(file_.get(), &columns, &status));
        for (int column = 1; column <= columns; ++column) {
            int type = 0;
            LONGLONG repeat = 0;
            requireFits(fits_get_coltypell(file_.get(), column, &type, &repeat, nullptr, &status));
            if (type > TBIT && type != TLOGICAL && type != TSTRING && type != TCOMPLEX && type != TDBLCOMPLEX) {
                const std::string number = std::to_string(column);
                ArrayShape shape{static_cast<std::size_t>(rows), static_cast<std::size_t>(repeat)};
                shape.resize(repeat == 1 ? 1 : 2);
                arrays_.push_back(
                    {.name = table + "/" + replaced(keyword("TTYPE" + number).value_or(number), "/", " per "),
                     .shape = shape,
                     .unit = keyword("TUNIT" + number).value_or("")});
                places_.push_back({hdus_.at(table), column});
            }
        }
    }

    std::scoped_lock<std::recursive_mutex> lock_{fitsMutex()};
    std::unique_ptr<fitsfile, Closer> file_;
    std::map<std::string, int> hdus_;
    std::vector<ArrayPlace> places_;
};

} // namespace

std::unique_ptr<ArrayFile> openFits(const QString& path) {
    return std::make_unique<FitsFile>(path);
}

} // namespace ionfront
