#include "core/physics/rates.h"

#include <QTest>

using namespace ionfront;

namespace {

bool near(double value, double expected) {
    return std::abs(value / expected - 1) < 1e-4;
}

} // namespace

/// Against values computed independently from the published coefficients.
class AtomicDataTest : public QObject {
    Q_OBJECT

private slots:
    void crossSections() {
        const std::array<std::array<double, 2>, 3> expected{
            {{6.3463e-18, 7.4553e-21}, {7.4347e-18, 2.9546e-20}, {1.5873e-18, 1.8647e-21}}};
        for (std::size_t i = 0; i < absorbers.size(); ++i) {
            const double threshold = thresholdEv(absorbers.at(i));
            QCOMPARE(vernerCrossSection(absorbers.at(i), 0.999 * threshold), 0.0);
            QVERIFY(near(vernerCrossSection(absorbers.at(i), threshold), expected.at(i)[0]));
            QVERIFY(near(vernerCrossSection(absorbers.at(i), 10 * threshold), expected.at(i)[1]));
        }
    }

    void ratesAt30000Kelvin() {
        using enum RecombinationCase;
        const double t = 3e4;
        const std::array<std::array<double, 6>, 3> expected{
            {{1.8989e-13, 9.8930e-14, 5.6532e-25, 2.3505e-25, 5.8858e-11, 1.2824e-21},
             {2.0595e-13, 1.1477e-13, 8.5303e-25, 4.7536e-25, 2.8651e-13, 1.1287e-23},
             {1.0537e-12, 6.5718e-13, 3.4256e-24, 1.8661e-24, 7.7190e-19, 6.7302e-29}}};
        for (std::size_t i = 0; i < absorbers.size(); ++i) {
            const Absorber s = absorbers.at(i);
            const std::array ours{radiativeRecombination(s, A, t),
                                  radiativeRecombination(s, B, t),
                                  radiativeRecombinationCooling(s, A, t),
                                  radiativeRecombinationCooling(s, B, t),
                                  collisionalIonisation(s, t),
                                  collisionalIonisationCooling(s, t)};
            QVERIFY(std::ranges::equal(ours, expected.at(i), near));
        }
        QVERIFY(near(dielectronicRecombination(t), 5.1522e-17));
        QVERIFY(near(dielectronicCooling(t), 3.3691e-27));
        QVERIFY(near(excitationCooling(Absorber::HI, t), 9.3756e-21));
        QVERIFY(near(excitationCooling(Absorber::HeII, t), 8.3140e-26));
        QVERIFY(near(freeFreeCooling(1, t), 3.3187e-25));
    }
};

QTEST_GUILESS_MAIN(AtomicDataTest)
#include "atomic_data_test.moc"
