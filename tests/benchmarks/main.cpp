#include "tests/benchmarks/benchmarks.h"

#include <QApplication>

/// Runs the parts that are named (march, slices, lines, memory, window), or all.
int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    const QStringList wanted = QApplication::arguments().sliced(1);
    using namespace ionfront;
    for (const auto& [name, run] : {std::pair{"march", &benchmarkMarch},
                                    {"slices", &benchmarkSlices},
                                    {"lines", &benchmarkLines},
                                    {"memory", &benchmarkMemory},
                                    {"window", &benchmarkWindow}}) {
        if (wanted.isEmpty() || wanted.contains(name)) {
            run();
        }
    }
}
