#include "core/simulations/snapshots.h"

#include "core/base/input_error.h"
#include "core/base/limits.h"
#include "core/base/numbers.h"
#include "core/physics/constants.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace ionfront {
namespace {

const QRegularExpression& pieceNumber() {
    static const QRegularExpression number(R"(\.\d+(\.[A-Za-z]\w*)$)");
    return number;
}

/// Returns a length in kpc or Mpc, whichever suits it, as the proper unit or as the comoving one.
Quantity boxSizeOf(double centimetres, Unit kiloparsecs, Unit megaparsecs) {
    const double size = centimetres / constants::kiloparsec;
    return size < 1e3 ? Quantity{size, kiloparsecs} : Quantity{size / 1e3, megaparsecs};
}

SnapshotUnits unitsOfSwift(ArrayFile& file, double length) {
    const double box = boxSidesOf(file)[0] * length;
    if (file.number("Cosmology", "Cosmological run").value_or(0) == 0) {
        const std::optional<double> mass = file.number("Units", "Unit mass in cgs (U_M)");
        return {{boxSizeOf(box, Unit::Kiloparsec, Unit::Megaparsec)},
                false,
                mass ? std::optional(*mass / std::pow(length, 3)) : std::nullopt};
    }
    const std::optional<double> baryons = file.number("Cosmology", "Omega_b");
    SimulationFacts facts{boxSizeOf(box, Unit::ComovingKiloparsec, Unit::ComovingMegaparsec),
                          headerNumber(file, "Redshift"), file.number("Cosmology", "h"),
                          file.number("Cosmology", "Omega_m"), baryons};
    if (const std::optional<double> dark = file.number("Cosmology", "Omega_cdm")) {
        facts.fillFrom({.matter = *dark + baryons.value_or(0)});
    }
    facts.fillFrom({.redshift = file.number("Cosmology", "Redshift")});
    return {facts, true};
}

} // namespace

bool hasSnapshotHeader(ArrayFile& file) {
    return std::ranges::count(file.groups(), "Header") > 0 && headerNumber(file, "BoxSize");
}

std::optional<double> headerNumber(ArrayFile& file, const std::string& name, std::size_t index) {
    const std::optional<double> number = file.number("Header", name, index);
    return number ? number : file.number("Parameters", name, index);
}

std::array<double, 3> boxSidesOf(ArrayFile& file) {
    std::array<double, 3> sides{};
    for (std::size_t axis = 0; axis < sides.size(); ++axis) {
        sides.at(axis) = headerNumber(file, "BoxSize", axis).value_or(sides[0]);
        if (!Interval{1e-30, 1e30}.contains(sides.at(axis))) {
            throw InputError("its BoxSize is " + exactNumber(sides.at(axis)) + ", so it has no box to put on a grid");
        }
    }
    return sides;
}

SnapshotUnits unitsOfSnapshot(ArrayFile& file, Inquiry& inquiry) {
    // GIZMO has no group of this name, and AREPO's has other attributes.
    if (const std::optional<double> length = file.number("Units", "Unit length in cgs (U_L)"); length > 0) {
        return unitsOfSwift(file, *length);
    }
    const double box = boxSidesOf(file)[0];
    const auto either = [&file](const char* name, const char* other) {
        return headerNumber(file, name) ? headerNumber(file, name) : headerNumber(file, other);
    };
    SimulationFacts facts{std::nullopt, headerNumber(file, "Redshift"), headerNumber(file, "HubbleParam"),
                          either("Omega0", "Omega_Matter"), either("OmegaBaryon", "Omega_Baryon")};
    const std::optional<double> length = headerNumber(file, "UnitLength_in_cm");
    if (headerNumber(file, "ComovingIntegrationOn").value_or(facts.matter > 0 || facts.redshift > 0 ? 1 : 0) != 0) {
        facts.size =
            length > 0 ? boxSizeOf(box * *length, Unit::ComovingKiloparsecPerH, Unit::ComovingMegaparsecPerH)
                       : sizeInAskedUnit(box, box > 3000 ? Unit::ComovingKiloparsecPerH : Unit::ComovingMegaparsecPerH,
                                         "its BoxSize of " + prettyNumber(box, 5) + " has no unit", inquiry);
        return {facts, true};
    }
    const std::optional<double> mass = headerNumber(file, "UnitMass_in_g");
    const double h = facts.littleH > 0 ? *facts.littleH : 1;
    if (length > 0 && mass > 0) {
        return {{boxSizeOf(box * *length / h, Unit::Kiloparsec, Unit::Megaparsec)},
                false,
                *mass * h * h / std::pow(*length, 3)};
    }
    return {
        {sizeInAskedUnit(box, Unit::Kiloparsec, "its BoxSize of " + prettyNumber(box, 5) + " has no unit", inquiry)}};
}

QString withoutPieceNumber(const QString& path) {
    return QString(path).replace(pieceNumber(), "\\1");
}

int readPieces(const DataFile& file, const JobControl& control,
               const std::function<void(ArrayFile&, const JobControl&)>& read) {
    const double promised = file.arrays()
                                .number("Header", "NumFilesPerSnapshot")
                                .value_or(file.arrays().number("Header", "NumFiles").value_or(1));
    if (promised <= 1) {
        read(file.arrays(), control);
        return 1;
    }
    if (promised > limits::arraysInAFile || !file.path().contains(pieceNumber())) {
        throw InputError("is one of " + exactNumber(promised) +
                         " pieces, but the others cannot be found, since its name "
                         "does not end as snapshot.0.hdf5 does");
    }
    QStringList paths;
    const QRegularExpressionMatch number = pieceNumber().match(file.path());
    for (int piece = 0; piece < promised; ++piece) {
        paths << file.path().left(number.capturedStart()) + '.' + QString::number(piece) + number.captured(1);
        if (!QFileInfo(paths.back()).isFile()) {
            throw InputError("is one of " + exactNumber(promised) + " pieces, but " +
                             QFileInfo(paths.back()).fileName().toStdString() + " is missing");
        }
    }
    for (int piece = 0; piece < paths.size(); ++piece) {
        try {
            const DataFile each(paths[piece], control);
            if (each.isText() || !hasSnapshotHeader(each.arrays()) ||
                boxSidesOf(each.arrays()) != boxSidesOf(file.arrays()) ||
                headerNumber(each.arrays(), "Redshift") != headerNumber(file.arrays(), "Redshift")) {
                throw InputError("belongs to another snapshot");
            }
            read(each.arrays(), {control.stop, [&](double share) { control.progress((piece + share) / promised); }});
        } catch (const InputError& error) {
            throw InputError("its piece " + QFileInfo(paths[piece]).fileName().toStdString() + ": " + error.what());
        }
    }
    return static_cast<int>(paths.size());
}

} // namespace ionfront
