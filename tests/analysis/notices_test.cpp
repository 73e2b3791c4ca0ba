#include "core/analysis/runs/solve_sampled.h"
#include "core/editing/notices.h"
#include "tests/near.h"
#include "tests/scenarios.h"

#include <QTest>

using namespace ionfront;

namespace {

std::vector<Notice> allNotices(const Scenario& scenario) {
    std::vector<Notice> notices = noticesFor(scenario);
    std::ranges::copy(sampledRunOf({scenario}).notices, std::back_inserter(notices));
    return notices;
}

/// Returns whether the first notice contains the words, and whether applying the offered remedies at most three times
/// then leaves no notice.
bool noticedAndRemedied(Scenario scenario, const std::string& words) {
    std::vector<Notice> notices = allNotices(scenario);
    if (notices.empty() || notices.front().text.find(words) == std::string::npos) {
        qWarning("%s", notices.empty() ? "no notice" : notices.front().text.c_str());
        return false;
    }
    for (int press = 0; press < 3 && !notices.empty() && !notices.front().remedy.empty(); ++press) {
        scenario = notices.front().remedied;
        validate(scenario);
        notices = allNotices(scenario);
    }
    return notices.empty();
}

} // namespace

class NoticesTest : public QObject {
    Q_OBJECT

private slots:
    void noExampleHasOne() {
        for (const Example& each : examples()) {
            QVERIFY2(reportOf(loadExample(each.name)).notices.empty(), each.name.data());
        }
    }

    void backwardSaysWhenItsStepsAreTooLong() {
        QVERIFY(noticedAndRemedied(example("b3", {"solver.scheme=backward", "domain.duration=1000"}), "too long"));
        QVERIFY(allNotices(example("b3", {"solver.scheme=backward"})).empty());
    }

    void theGridNoticeTellsAConvergedRunFromOneThatIsNot() {
        QVERIFY(allNotices(example("b", {"gas.ambient=0.1", "source.1.flux=1e8", "physics.recombination=0"})).empty());
        QVERIFY(allNotices(example("o-star", {"domain.cells=300"})).empty());
        QVERIFY(noticedAndRemedied(example("iliev1", {"gas.ambient=1"}), "too coarse"));
        int noticed = 0;
        for (const char* density : {"gas.ambient=0.02", "gas.ambient=0.1", "gas.ambient=0.3", "gas.ambient=0.5"}) {
            const double front = reportOf(example("iliev1", {density, "domain.cells=8000"})).end.firstFront().value();
            for (const char* cells : {"domain.cells=40", "domain.cells=100", "domain.cells=300"}) {
                const RunReport report = reportOf(example("iliev1", {density, cells}));
                QVERIFY(!report.notices.empty() || near(report.end.firstFront(), front, 0.05));
                noticed += report.notices.empty() ? 0 : 1;
            }
        }
        QCOMPARE_GT(noticed, 0);
        QCOMPARE_LT(noticed, 12);
    }

    void aMeasuredSpeedAboveThatOfLightIsNoticedOnce() {
        QVERIFY(noticedAndRemedied(example("b3", {"gas.ambient=1e-7"}), "outruns light"));
        QCOMPARE(allNotices(example("b3", {"source.1.flux=1e8"})).size(), 1U);
    }

    void aCoreWithinOneCellIsNoticed() {
        const Scenario halo = example("iliev1", {"gas.table=[[0, 60], [0.004, 60], [0.005, 0]]", "source.1.rate=2e49"});
        QVERIFY(noticedAndRemedied(halo, "of the recombinations"));
    }

    void firstOrderLightIsNoticedWhereItMatters() {
        const std::string notice = reportOf(example("facing", {"physics.light_speed=0.01"})).notices.at(0);
        QVERIFY2(notice.ends_with("lessens it."), notice.c_str());
        QVERIFY(allNotices(example("facing", {"physics.light_speed=1"})).empty());
        QVERIFY(noticedAndRemedied(example("slow-light", {"solver.scheme=backward"}), "ahead of its cone"));
    }

    void tooMuchLightInFlightIsSaidBeforeTheRun() {
        const Notice notice = noticesFor(example("slow-light", {"domain.cells=20000", "domain.steps=20000"})).at(0);
        QVERIFY(mentions(notice.text, "over the limit of 200 MB"));
        QVERIFY(noticesFor(notice.remedied).empty());
    }

    void recombinationAtAColdFixedTemperatureIsNoticed() {
        const Notice notice = noticesFor(example("patch", {"physics.recombination=case-b"})).at(0);
        QVERIFY(mentions(notice.text, "1000 K, and recombines 5.8 times"));
        QVERIFY(noticesFor(notice.remedied).empty());
        QVERIFY(noticedAndRemedied(example("iliev2", {"physics.heating=false"}), "stays at 100 K"));
    }

    void heatingWithThresholdPhotonsOffersAHotStar() {
        const Scenario cold = example("iliev2", {"source.1.spectrum.kind=lines"});
        QCOMPARE(noticesFor(cold).at(0).remedy, "Use a hot star");
        QVERIFY(noticedAndRemedied(cold, "no heat"));
        const double temperature = sampledRunOf({noticesFor(cold).at(0).remedied}).rows.back()->temperature.at(20);
        QCOMPARE_GT(temperature, 8000.0);
    }
};

QTEST_GUILESS_MAIN(NoticesTest)
#include "notices_test.moc"
