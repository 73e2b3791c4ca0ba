#include "core/io/scenario_reader.h"
#include "core/physics/constants.h"
#include "tests/solver/references.h"
#include "tests/solver/solved.h"

#include <QTest>

#include <numeric>

using namespace ionfront;

namespace {

long stepOf(const Scenario& scenario, double myr) {
    return std::lround(myr * constants::megayear / Grid::of(scenario).dt());
}

Solved solveFor(const Scenario& scenario, const std::vector<std::vector<double>>& rows) {
    std::set<long> steps;
    for (const auto& row : rows) {
        steps.insert(stepOf(scenario, row[0]));
    }
    return Solved(scenario, steps);
}

} // namespace

class ReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void slabsAgree_data() {
        QTest::addColumn<int>("refinement");
        for (const char* name : {"a", "b", "c", "d", "b2", "b3", "b4", "s1", "facing", "b-three-colours"}) {
            QTest::newRow(name) << 1;
        }
        QTest::newRow("b1") << 16; // The reference's cells barely resolve the clump.
    }

    void slabsAgree() {
        QFETCH(const int, refinement);
        const QString name = QTest::currentDataTag();
        Scenario scenario = referenceScenario(name);
        scenario.domain.cells *= refinement;
        const auto rows = referenceRows(name);
        QCOMPARE_GE(rows.size(), 600U);
        const Solved solved = solveFor(scenario, rows);
        double inFraction = 0;
        double relative = 0;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const auto first = static_cast<long>(i % 200) * refinement;
            const auto density = solved.density.begin() + first;
            const double neutral =
                std::inner_product(density, density + refinement,
                                   solved.neutral(stepOf(scenario, rows[i][0])).begin() + first, 0.0) /
                refinement;
            inFraction = std::max(inFraction, std::abs(neutral - rows[i][3]) / rows[i][2]);
            relative = std::max(relative, std::abs(neutral / rows[i][3] - 1));
        }
        qInfo("N0/Ntot %.1e, N0 %.1e, budget %.0e", inFraction, relative, solved.budget.error());
        QCOMPARE_LT(inFraction, 2e-5);
        QCOMPARE_LT(relative, 6e-3);
        QCOMPARE_LT(solved.budget.error(), 1e-12);
    }

    void spheresAgree_data() {
        QTest::addColumn<bool>("heated");
        QTest::newRow("iliev1") << false;
        QTest::newRow("iliev2") << true;
        QTest::newRow("iliev2-helium") << true;
        QTest::newRow("fast-front") << true;
        QTest::newRow("expanding") << false;
        QTest::newRow("expanding-heat") << true;
        QTest::newRow("helium-photons") << true;
    }

    void spheresAgree() {
        QFETCH(const bool, heated);
        const QString name = QTest::currentDataTag();
        const Scenario scenario = referenceScenario(name);
        const auto rows = referenceRows(name);
        QCOMPARE_GE(rows.size(), 256U);
        const Solved solved = solveFor(scenario, rows);
        double inFraction = 0;
        double inTemperature = 0;
        for (std::size_t i = 0; i < rows.size(); ++i) {
            const auto ours = [&](Recorded what) {
                return solved.at(what, stepOf(scenario, rows[i][0])).at(i % scenario.domain.cells);
            };
            inFraction = std::max(inFraction, std::abs(ours(Recorded::NeutralFraction) - rows[i][3] / rows[i][2]));
            inTemperature =
                std::max(inTemperature, heated ? std::abs(ours(Recorded::Temperature) / rows[i][4] - 1) : 0);
            if (scenario.hasHelium()) {
                inFraction = std::max({inFraction, std::abs(ours(Recorded::HeliumI) - rows[i][5]),
                                       std::abs(ours(Recorded::HeliumII) - rows[i][6]),
                                       std::abs(ours(Recorded::HeliumIII) - rows[i][7])});
            }
        }
        qInfo("fractions %.1e, temperature %.1e, budget %.0e", inFraction, inTemperature, solved.budget.error());
        QCOMPARE_LT(inFraction, (name == "expanding-heat" ? 1.2e-3 : name == "helium-photons" ? 2e-4 : 1.1e-4));
        QCOMPARE_LT(inTemperature, (name == "expanding-heat" ? 0.018 : name == "helium-photons" ? 7e-3 : 5e-3));
        QCOMPARE_LT(solved.budget.error(), 1e-12);
    }
};

QTEST_GUILESS_MAIN(ReferenceTest)
#include "reference_test.moc"
