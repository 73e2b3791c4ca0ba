#include "tests/benchmarks/benchmarks.h"
#include "tests/benchmarks/resident.h"

#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>

namespace ionfront {
namespace {

/// Runs the program until it ends or the given seconds have passed, and prints how much memory it used.
void report(const char* name, const QString& arguments, int seconds) {
    const QTemporaryDir folder;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("XDG_CONFIG_HOME", folder.path());
    environment.insert("XDG_DATA_HOME", folder.path());
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder.path());
    process.start(IONFRONT_PROGRAM, arguments.split(' '));
    double peak = 0;
    for (int tick = 0; tick < 50 * seconds && !process.waitForFinished(20); ++tick) {
        peak = std::max(peak, residentMegabytes("VmHWM", QString::number(process.processId())));
    }
    process.kill();
    process.waitForFinished();
    std::printf("| %s | %.0f |\n", name, peak);
}

} // namespace

void benchmarkMemory() {
    const QString run = "run --example b3 --out out --times 4 --set domain.cells=10000 --set domain.steps=";
    const QString all = "--example iliev2-helium --pin source.1.rate=1e48 --view maps=light-1,light-2,light-3 ";
    std::printf("\n| | Peak memory (MB) |\n|---|---|\n");
    report("`run --times`, 10,000 × 100,000", run + "100000", 600);
    report("`run --times`, 10,000 × 1,000,000", run + "1000000", 600);
    report("The window on b3, 100,000 × 10,000", "--set domain.cells=100000 --set domain.steps=10000", 20);
    report("The window with every field and a pinned run, 2048 × 732",
           all + "--set domain.cells=2048 --set domain.steps=732", 8);
    report("The window with every field and slow light from both sides, 100,000 × 1024",
           "--example facing --set source.1.spectrum.kind=black-body --set source.2.spectrum.kind=black-body --set "
           "physics.light_speed=0.1 "
           "--set physics.cross_section=verner --set physics.recombination=case-b --set physics.heating=true --set "
           "gas.helium=0.08 "
           "--set solver.groups=8 --set source.2.on=0 --set domain.cells=100000 --set domain.steps=1024 --view "
           "maps=light-1,light-2,light-3",
           20);
    report("`run --times` on a volume, 128³ × 60", "run --example universe --set domain.cells=128 --out out --times 60",
           600);
    report("The window on that volume", "--example universe --set domain.cells=128", 45);
    report("The window on `patch`, 512 × 384 × 100, with a pinned run",
           "--example patch --set domain.cells=512 --pin source.1.rate=1e53", 30);
    report("The window on the largest slices with every field, one of them pinned",
           "--example two-bubbles --set domain.height=12 --set domain.cells=512 --set domain.steps=4 --set "
           "domain.duration=0.01 --set gas.ionised_fraction=1 "
           "--set physics.cross_section=verner --set physics.recombination=case-b --set physics.heating=true --set "
           "gas.helium=0.08 --set source.2.on=0 "
           "--set solver.groups=16 --set source.1.spectrum.kind=black-body --pin source.1.rate=1e48",
           20);
}

} // namespace ionfront
