#include "core/io/scenario_reader.h"
#include "core/io/scenario_writer.h"
#include "tests/near.h"
#include "tests/scenarios.h"
#include "tests/text_checks.h"
#include "tests/ui/driver.h"
#include "ui/common/wording.h"

#include <QLabel>
#include <QSlider>

using namespace ionfront;

class UniverseTest : public Driver {
    Q_OBJECT

    const Chart& chart(const char* name) { return findShown<Plot>(name)->chart(); }

private slots:
    void cleanup() { finish(); }

    void theTelescopeOffersARedshiftAndUndoTakesItBack() {
        openSolved("b3");
        const Scenario before = scenario();
        turnTo(Page::Telescope);
        click("set a redshift");
        QVERIFY(settle());
        QCOMPARE(scenario().gas.ambient, (Quantity{1, Unit::MeanDensity}));
        QVERIFY(!find<QWidget>("set a redshift")->isVisible());
        QVERIFY(!chart("lyman-alpha").curves.empty());
        QCOMPARE_LT(solution().rows.back()->summary.reionisation.value().neutralByVolume, 0.9);
        QVERIFY(solution().rows[solution().rows.size() / 4]->summary.firstFront());
        shortcut(Qt::Key_Z);
        QCOMPARE(scenario(), before);
    }

    void everyExampleCanMoveIntoTheUniverseAndBack() {
        for (const Example& each : examples()) {
            Document document(loadExample(each.name));
            const Scenario before = document.scenario();
            const Address redshift = addressOf("cosmology.redshift");
            const auto refusal = document.setValue(redshift, before.expands() ? Value(Choice{}) : Quantity{10});
            QVERIFY2(!refusal, qPrintable(qt(each.name) + ": " + refusal.value_or("")));
            QVERIFY(!document.setValue(redshift, redshift.get(before)));
            QVERIFY2(document.scenario() == before, std::string(each.name).c_str());
        }
    }

    void comovingValuesFollowTheRedshiftSlider() {
        openSolved("galaxy");
        auto* slider = find<QSlider>("cosmology.redshift.slider");
        drag(slider, {0.4 * slider->width(), 8}, {0.2 * slider->width(), 0});
        QVERIFY(settle());
        const double redshift = scenario().cosmology.redshift.value().number;
        QCOMPARE_GT(redshift, 15);
        QVERIFY(near(scenario().gas.ambient.cgs(), 1.899e-7 * std::pow(1 + redshift, 3), 1e-3));
        QVERIFY(near(solution().rows.back()->epoch.redshift, 6, 1e-9));
        QVERIFY(near(map(1)->chart().x.range.to / map(1)->chart().x.measure.cgs, 5, 1e-9));
        type("gas.ambient", "2");
        QVERIFY(near(scenario().gas.ambient.cgs(), 2 * 1.899e-7 * std::pow(1 + redshift, 3), 1e-3));
    }

    void theHistoryFollowsTheEscapeFraction() {
        openSolved("reionisation");
        QCOMPARE(chart("thomson").title, "Thomson depth τ = 0.0515");
        QVERIFY(contains(chart("thomson").caption, "before z = 20"));
        QVERIFY(contains(chart("reionisation").caption, "Fan+06"));
        type("source.1.escape_fraction", "0.5");
        QVERIFY(settle());
        QTRY_VERIFY(chart("thomson").title.contains("0.06"));
        QCOMPARE_NE(chart("reionisation").csvText().find("Davies et al. 2018"), std::string::npos);
    }

    void aWavelengthIsLinkedToItsPlace() {
        openSolved("quasar-z6");
        auto* plot = findShown<Plot>("quasar-spectrum");
        hover(plot, plot->pixelOf({8400e-8, 1}));
        const double velocity = (8400 / (1215.67 * 6.992) - 1) * 299792;
        QVERIFY(near(window->state().crosshair().value().x, -velocity / 700 * 3.086e24, 0.02));
        hover(plot, plot->pixelOf({8550e-8, 1}));
        QVERIFY(!window->state().crosshair());
    }

    void aSpectrumIsWithheldWhileItsLightIsStillInTheGas() {
        openSolved("quasar-z7.5");
        QVERIFY(startsWith(chart("lyman-alpha").caption, "The proximity zone measures"));
        QTest::keyClick(find<QSlider>("time"), Qt::Key_End);
        QTRY_VERIFY(chart("lyman-alpha").notice.contains("still in the gas"));
    }

    void aSliceHasTheHistoryWithItsWarning() {
        open(afterLink({}, "example=patch&domain.cells=32&domain.steps=20"));
        QVERIFY(settle());
        turnTo(Page::Reionisation);
        QVERIFY(startsWith(chart("thomson").title, "Thomson depth τ = 0.0"));
        for (const char* name : {"reionisation", "thomson"}) {
            QVERIFY(contains(chart(name).caveat, "more ionised than the volume"));
        }
        QTest::keyClick(find<QSlider>("time"), Qt::Key_End);
        QTRY_COMPARE(chart("reionisation").cursor.value().text, "z = 6");
    }

    void aSlicesSceneMarksThePlaceOfTheHistories() {
        open(afterLink({}, "example=two-bubbles&domain.cells=32&domain.steps=20"));
        QVERIFY(settle());
        const auto markedAt = [scene = findShown<Plot>("slice")] {
            for (const Mark& mark : scene->marks()) {
                if (const auto* text = std::get_if<TextMark>(&mark); text != nullptr && text->text == "this place") {
                    return std::optional(scene->pointAt(text->at).x);
                }
            }
            return std::optional<double>();
        };
        QVERIFY(!markedAt());
        turnTo(Page::History);

        clickAt(map(1), map(1)->pixelOf({0.3 * scenario().length(), 0.6 * scenario().duration()}));
        QVERIFY(near(markedAt(), 0.3 * scenario().length(), 0.05));
    }

    void the21cmMapKeepsItsSign() {
        openSolved("x-rays");
        const Raster& raster = map(1)->chart().raster.value();
        const double time = inputs().scenario().duration() / 2;
        QCOMPARE_GT(raster.valueAt({0.2 * scenario().length(), time}), 0.01);
        QCOMPARE_LT(raster.valueAt({0.95 * scenario().length(), time}), -0.1);
        QCOMPARE(map(1)->chart().right->shareOf(0), 0.5);
    }

    void aFileWithEveryKeyOpensAndSavesWhole() {
        const Setup setup = readSetup(IONFRONT_SOURCE_DIR "/tests/data/format-1-universe.toml").setup;
        QVERIFY(near(setup.scenario.length(), 3 / 0.7 / 13 * 3.0857e24, 1e-4));
        QVERIFY(near(setup.view.place, 2 * 0.7 / 3, 1e-9));
        QCOMPARE(parseScenario(scenarioText(setup.scenario)), setup.scenario);
        open(setup);
        QVERIFY(settle());
        QCOMPARE_LT(solution().rows.back()->summary.budget.error(), 1e-9);
    }
};

QTEST_MAIN(UniverseTest)

#include "universe_test.moc"
