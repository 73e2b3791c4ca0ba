#include "core/io/atomic_file.h"
#include "core/physics/constants.h"
#include "tests/near.h"
#include "tests/ui/driver.h"
#include "ui/charts/plots/view_entries.h"
#include "ui/editors/cube_view.h"

using namespace ionfront;
using constants::kiloparsec;

class VolumeWindowTest : public Driver {
    Q_OBJECT

    CubeView* cube() { return findShown<CubeView>("cube"); }
    HandleEditor* plane() { return findShown<HandleEditor>("plane"); }

    void openSmall(const std::string& link = "") {
        open(afterLink(setupOfExample("three-galaxies"), "domain.cells=16&domain.steps=12&view.time=10&" + link));
        QVERIFY(settle());
    }

    QImage picture() { return cube()->chart().raster.value().image({120, 120}, cube()->chart().axes()); }

    double neutralOnMap(double kpc) {
        return map(1)->chart().raster.value().valueAt({kpc * kiloparsec, inputs().time()});
    }

private slots:
    void cleanup() { finish(); }

    void theFirstScreenHasTheCubeThePlaneAndTheThreeMaps() {
        openSmall();
        QCOMPARE(plotsShown().size(), 5);
        QVERIFY(cube() != nullptr && plane() != nullptr && map(3)->isVisible());
        QVERIFY(mentions(find<QLabel>("status")->text().toStdString(), "16³ × 12"));
    }

    void nothingOfAVolumeShowsUntilOneIsChosen() {
        open(afterLink(setupOfExample("two-bubbles"), "domain.cells=24&domain.steps=6"));
        QVERIFY(settle());
        QVERIFY(cube() == nullptr && plane() == nullptr && !isOffered(Page::Volume, inputs()));
        QVERIFY(find<QCheckBox>("domain.periodic")->parentWidget()->isHidden());
        const Scenario slice = scenario();
        select(find<QComboBox>("domain.geometry.words"), "Volume");
        QVERIFY(settle());
        QVERIFY(cube() != nullptr);
        QCOMPARE(knob(plane(), "Place source 2").x(), plane()->pixelOf({8.7 * kiloparsec, 0}).x());
        select(find<QComboBox>("domain.geometry.words"), "Slice");
        QCOMPARE(scenario(), slice);
    }

    void aDragOrTheArrowsTurnTheCubeWithNoNewSolve() {
        openSmall();
        const auto solved = solution().sampledMesh;
        const QImage before = picture();
        drag(cube(), cube()->area().topLeft() + QPoint(30, 30), {60, 20});
        QCOMPARE_LT(inputs().view.turn.azimuth, 15);
        QCOMPARE_GT(inputs().view.turn.elevation, 25);
        QVERIFY(!inputs().turning && picture() != before);
        const double azimuth = inputs().view.turn.azimuth;
        press(Qt::Key_Left);
        QCOMPARE(inputs().view.turn.azimuth, azimuth + 5);
        QTest::mouseDClick(window->windowHandle(), Qt::LeftButton, {},
                           inWindow(cube(), cube()->area().topLeft() + QPoint(30, 30)));
        QCOMPARE(picture(), before);
        QCOMPARE(solution().sampledMesh, solved);
    }

    void aBubbleGlowsWhereItsGalaxyIs() {
        openSmall("source.2.rate=0&source.3.rate=0&view.turn=0,0");
        const QImage image = picture();
        const auto rednessAt = [&](Place place) {
            const Point at = CubeCamera(inputs().view.turn).pictureOf(inCube(scenario(), place));
            const QColor colour = image.pixelColor(qRound(60 + 60 * at.x / CubeCamera::reach),
                                                   qRound(60 - 60 * at.y / CubeCamera::reach));
            return colour.red() - colour.blue();
        };
        QCOMPARE_GT(rednessAt({2.5 * kiloparsec, 5 * kiloparsec, 9.5 * kiloparsec}), 20);
        QCOMPARE_LT(rednessAt({13 * kiloparsec, 5 * kiloparsec, 9.5 * kiloparsec}), 0);
    }

    void thePlaneIsDraggedAlongAnyAxisAndTheMapsFollow() {
        openSmall();
        QCOMPARE_LT(neutralOnMap(4), 0.01);
        Place grip = cube()->gripPlace();
        const QPointF from = cube()->pixelOfPlace(grip);
        grip.z = kiloparsec;
        drag(cube(), from, cube()->pixelOfPlace(grip) - from);
        QVERIFY(near(inputs().sight().plane.depth, kiloparsec, 0.3));
        QCOMPARE_GT(neutralOnMap(4), 0.99);
        QVERIFY(std::ranges::count(plane()->handles(), "Place source 1", &Handle::name) == 0);

        click("plane axis");
        choose({"The y–z plane"});
        QCOMPARE(map(1)->chart().x.measure.symbol, "y");
        QCOMPARE(map(1)->chart().sightLine, "z = 8 kpc, x = 4 kpc");
        QCOMPARE_LT(neutralOnMap(7), 0.05);
        QCOMPARE_GT(neutralOnMap(11), 0.99);
        QTest::keyClick(findShown<QSlider>("plane depth"), Qt::Key_End);
        QCOMPARE(inputs().sight().plane.depth, scenario().length());
        QVERIFY(!window->runner().busy());
        QVERIFY(viewOf(entriesOf(inputs().view, scenario()), scenario()).planeNormal == Coordinate::X);
    }

    void aClickOnAGalaxyBringsThePlaneToItWhereItIsDragged() {
        openSmall("view.plane=y");
        clickAt(cube(), cube()->pixelOfPlace(placeOf(scenario(), scenario().sources[1]).value()));
        QCOMPARE(inputs().sight().plane.depth, 12 * kiloparsec);
        const QPointF from = knob(plane(), "Place source 2");
        drag(plane(), from, plane()->pixelOf({10 * kiloparsec, 3 * kiloparsec}) - from);
        const Place moved = placeOf(scenario(), scenario().sources[1]).value();
        QVERIFY(near(moved.x, 10 * kiloparsec, 0.02) && near(moved.z, 3 * kiloparsec, 0.04));
        QCOMPARE(moved.y, 12 * kiloparsec);
        QTest::mouseDClick(window->windowHandle(), Qt::LeftButton, {},
                           inWindow(plane(), plane()->pixelOf({2 * kiloparsec, 14 * kiloparsec})));
        QCOMPARE(placeOf(scenario(), scenario().sources.at(3)).value().y, 12 * kiloparsec);
        QVERIFY(settle());
        QVERIFY(solution().scenario() == scenario());
    }

    void thePlaneShowsAnyFieldAndThePinnedFront() {
        openSmall("pin.source.1.rate=1e49");
        QTRY_VERIFY_WITH_TIMEOUT(inputs().pinned.has_value(), patience);
        click("plane chooser");
        choose({"Neutral fraction"});
        QCOMPARE_LT(plane()->chart().raster.value().valueAt({4 * kiloparsec, 5 * kiloparsec}), 1e-3);
        QCOMPARE(plane()->chart().curves.at(0).legend, Legend::Pinned);
    }

    void aPresentationHasTheCubeToTurn() {
        openSmall("view.present=scene,plane");
        shortcut(Qt::Key_F11, {});
        letLayoutSettle();
        QTRY_COMPARE(plotsShown().size(), 2);
        drag(cube(), cube()->area().topLeft() + QPoint(30, 30), {60, 0});
        QCOMPARE_LT(inputs().view.turn.azimuth, 25);
    }

    void aMissingCubeIsOfferedToBeFound() {
        openSmall();
        QVERIFY(
            QFile::copy(IONFRONT_SOURCE_DIR "/tests/data/reference/small-lumpy-box.npy", folder.filePath("moved.npy")));
        writeFile(folder.filePath("box.toml"),
                  "[domain]\ngeometry = 'volume'\ncells = 6\nsteps = 2\n[gas]\ncube = 'old.npy'\n");
        QString text;
        willChoose("box.toml");
        willClick(QMessageBox::Open, &text);
        willChoose("moved.npy");
        shortcut(Qt::Key_O);
        QTRY_VERIFY_WITH_TIMEOUT(!scenario().gas.cube.empty(), patience);
        QVERIFY(mentions(text.toStdString(), "old.npy, which is not there"));
        QVERIFY(window->isWindowModified());
        shortcut(Qt::Key_S);
        QTRY_VERIFY(read("box.toml").contains("cube = \"moved.npy\""));
    }
};

QTEST_MAIN(VolumeWindowTest)
#include "volume_window_test.moc"
