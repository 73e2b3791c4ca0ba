#include "core/io/volume_files.h"
#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/resident.h"
#include "tests/io/simulation_files.h"

#include <QTemporaryDir>

#include <cstdio>
#include <random>

namespace ionfront {
namespace {

void writeLargeCube(const QString& path, int side) {
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    file.write(QByteArray::fromStdString(npyHeader("'<f4'", QString("(%1, %1, %1)").arg(side).toStdString())));
    const QByteArray plane =
        QByteArray::fromStdString(bytesOf(std::vector<float>(static_cast<std::size_t>(side) * side, 1e-4F)));
    for (int layer = 0; layer < side; ++layer) {
        file.write(plane);
    }
}

/// Writes a million particles into each piece. They lie at random, which is the worst order for the cache.
void writeLargeSnapshot(const QString& stem, int pieces) {
    constexpr hsize_t each = 1'000'000;
    std::mt19937 engine(1);
    std::vector<float> places(3 * each);
    std::ranges::generate(places, [&engine] { return 8000 * std::ldexp(static_cast<float>(engine() >> 8U), -24); });
    for (int piece = 0; piece < pieces; ++piece) {
        gadgetPiece(stem + QString(".%1.hdf5").arg(piece), {1.0 * each * pieces, 0}, pieces)
            .array("PartType0/Coordinates", {each, 3}, places)
            .array("PartType0/Masses", {each}, std::vector<float>(each, 1));
    }
}

/// Returns the time in which the bytes of a folder's files are read and thrown away.
double plainReadingSeconds(const QDir& folder) {
    return secondsOf([&folder] {
        std::vector<char> bytes(1U << 22U);
        for (const QFileInfo& each : folder.entryInfoList(QDir::Files)) {
            QFile file(each.filePath());
            file.open(QIODevice::ReadOnly);
            while (file.read(bytes.data(), std::ssize(bytes)) > 0) {
            }
        }
    });
}

void reportImport(const QString& name, const QString& path, double values) {
    const double plain = plainReadingSeconds(QFileInfo(path).dir());
    QFile peak("/proc/self/clear_refs"); // Linux then forgets the highest memory so far.
    if (peak.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        peak.write("5");
    }
    const double seconds = secondsOf([&path] { readCube({path.toStdString(), {{"cells", "128"}}}); });
    std::printf("| %s | %.2f | %.1f | %.1f | %.0f |\n", qPrintable(name), seconds, 1e9 * seconds / values,
                seconds / plain, residentMegabytes("VmHWM"));
    std::fflush(stdout);
}

} // namespace

void benchmarkImports() {
    std::printf("\n| Onto 128³ | Seconds | ns per value or particle | Times reading the bytes | Peak memory (MB) "
                "|\n|---|---|---|---|---|\n");
    for (const int side : {512, 1024}) {
        const QTemporaryDir folder;
        writeLargeCube(folder.filePath("cube.npy"), side);
        reportImport("A cube of " + QString::number(side) + "³", folder.filePath("cube.npy"), std::pow(side, 3));
    }
    for (const int millions : {10, 100}) {
        const QTemporaryDir folder;
        writeLargeSnapshot(folder.filePath("snapshot"), millions);
        reportImport(QString("%1 million particles").arg(millions), folder.filePath("snapshot.0.hdf5"), 1e6 * millions);
    }
}

} // namespace ionfront
