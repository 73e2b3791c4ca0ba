#include "tests/benchmarks/benchmarks.h"

#include <QApplication>

/// Runs the benchmarks named on the command line (march, slices, volumes, imports, lines, memory, window), or all if
/// none is named.
int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QStringList wanted = QApplication::arguments().sliced(1);
    using namespace ionfront;
    useLaptopVectors();
    for (const auto& [name, run] : {std::pair{"march", &benchmarkMarch},
                                    {"slices", &benchmarkSlices},
                                    {"volumes", &benchmarkVolumes},
                                    {"imports", &benchmarkImports},
                                    {"lines", &benchmarkLines},
                                    {"memory", &benchmarkMemory},
                                    {"window", &benchmarkWindow}}) {
        if (wanted.isEmpty() || wanted.contains(name)) {
            run();
        }
    }
}
