#include "core/physics/rates.h"
#include "tests/near.h"

#include <QTest>

using namespace ionfront;

namespace {

/// The expected values are given to five digits.
constexpr double tolerance = 1e-4;

} // namespace

/// The expected values were computed independently from the published coefficients.
class AtomicDataTest : public QObject {
    Q_OBJECT

private slots:
    void crossSectionsAtOneTwoAndTenThresholds() {
        using Values = std::array<double, 3>;
        const std::array expected{Values{6.3463e-18, 9.3080e-19, 7.4553e-21},
                                  Values{7.4347e-18, 2.0919e-18, 2.9546e-20},
                                  Values{1.5873e-18, 2.3281e-19, 1.8647e-21}};
        for (std::size_t i = 0; i < absorbers.size(); ++i) {
            const auto at = [i](double thresholds) {
                return vernerCrossSection(absorbers.at(i), thresholds * thresholdEv(absorbers.at(i)));
            };
            QCOMPARE(at(0.999), 0.0);
            QVERIFY(near(at(1), expected.at(i)[0], tolerance));
            QVERIFY(near(at(2), expected.at(i)[1], tolerance));
            QVERIFY(near(at(10), expected.at(i)[2], tolerance));
        }
    }

    void rates() {
        using enum Absorber;
        using enum RecombinationCase;
        for (const auto& [column, t] : {std::pair{0, 1e4}, {1, 3e4}, {2, 1e5}}) {
            const auto gives = [at = column](double ours, const std::array<double, 3>& expected) {
                return near(ours, expected.at(at), tolerance);
            };
            QVERIFY(gives(radiativeRecombination(HI, A, t), {4.2970e-13, 1.8989e-13, 7.0650e-14}));
            QVERIFY(gives(radiativeRecombination(HI, B, t), {2.5918e-13, 9.8930e-14, 3.0564e-14}));
            QVERIFY(gives(radiativeRecombination(HeI, A, t), {4.2247e-13, 2.0595e-13, 9.3712e-14}));
            QVERIFY(gives(radiativeRecombination(HeI, B, t), {2.6161e-13, 1.1477e-13, 4.6522e-14}));
            QVERIFY(gives(dielectronicRecombination(t), {5.1168e-30, 5.1522e-17, 5.8827e-13}));
            QVERIFY(gives(radiativeRecombination(HeII, A, t), {2.2256e-12, 1.0537e-12, 4.3721e-13}));
            QVERIFY(gives(radiativeRecombination(HeII, B, t), {1.5453e-12, 6.5718e-13, 2.3384e-13}));
            QVERIFY(gives(collisionalIonisation(HI, t), {8.9640e-16, 5.8858e-11, 4.1243e-09}));
            QVERIFY(gives(collisionalIonisation(HeI, t), {7.4874e-22, 2.8651e-13, 4.8479e-10}));
            QVERIFY(gives(collisionalIonisation(HeII, t), {2.3155e-37, 7.7190e-19, 3.4015e-12}));
            QVERIFY(gives(radiativeRecombinationCooling(HI, A, t), {4.5903e-25, 5.6532e-25, 6.1543e-25}));
            QVERIFY(gives(radiativeRecombinationCooling(HI, B, t), {2.3759e-25, 2.3505e-25, 1.9651e-25}));
            QVERIFY(gives(radiativeRecombinationCooling(HeI, A, t), {5.8328e-25, 8.5303e-25, 1.2938e-24}));
            QVERIFY(gives(radiativeRecombinationCooling(HeI, B, t), {3.6120e-25, 4.7536e-25, 6.4231e-25}));
            QVERIFY(gives(dielectronicCooling(t), {3.3460e-40, 3.3691e-27, 3.8468e-23}));
            QVERIFY(gives(radiativeRecombinationCooling(HeII, A, t), {2.5145e-24, 3.4256e-24, 4.4031e-24}));
            QVERIFY(gives(radiativeRecombinationCooling(HeII, B, t), {1.6177e-24, 1.8661e-24, 1.9029e-24}));
            QVERIFY(gives(collisionalIonisationCooling(HI, t), {1.9530e-26, 1.2824e-21, 8.9860e-20}));
            QVERIFY(gives(collisionalIonisationCooling(HeI, t), {2.9496e-32, 1.1287e-23, 1.9098e-20}));
            QVERIFY(gives(collisionalIonisationCooling(HeII, t), {2.0189e-47, 6.7302e-29, 2.9658e-22}));
            QVERIFY(gives(excitationCooling(HI, t), {4.1269e-24, 9.3756e-21, 1.1482e-19}));
            QVERIFY(gives(excitationCooling(HeII, t), {2.9270e-39, 8.3140e-26, 2.5148e-21}));
            QVERIFY(gives(freeFreeCooling(1, t), {1.8027e-25, 3.3187e-25, 6.3888e-25}));
        }
    }
};

QTEST_GUILESS_MAIN(AtomicDataTest)
#include "atomic_data_test.moc"
