#!/usr/bin/python3
"""Checks Ionfront's web pages in a browser. Usage: pages_test.py PROGRAM [unittest's arguments]"""

import csv
import itertools
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from selenium.webdriver import Keys

from browser import LAPTOP, PHONE, Browser

SOURCES = Path(__file__).resolve().parents[2]
MARKUP = "</title></script><img src=x onerror=\"document.title='ran'\"><!--<b>"
FLUXES = ("1e5", "2e5", "3e5")
DENSITIES = ("1e-3", "1.7e-3")
VARIED = ["--example", "c", "--vary", "source.1.flux=" + ",".join(FLUXES),
          "--vary", "gas.ambient=" + ",".join(DENSITIES)]
SLAB_KPC = 20

# Returns the share of the x axis at which the curve on screen passes half the height of its axes.
CURVE_CROSSING = """
    const plot = document.querySelector("[data-plot=fraction-profile]");
    const axes = plot.querySelector(".axes").getBoundingClientRect();
    const lines = [...plot.querySelectorAll("g[stroke='#0068b2'] > *")];
    const curve = lines.reduce((a, b) => b.getTotalLength() > a.getTotalLength() ? b : a);
    for (let along = 0; along < curve.getTotalLength(); along += 0.2) {
        const point = curve.getPointAtLength(along).matrixTransform(curve.getScreenCTM());
        if (point.y < axes.top + axes.height / 2) {
            return (point.x - axes.left) / axes.width;
        }
    }"""

# Returns the share of the slab at which the scene's image is most golden. The image reaches 5 % beyond either end.
GOLDEN_PLACE = """
    const image = document.querySelector("[data-plot=scene] img");
    return image.decode().then(() => {
        const context = new OffscreenCanvas(440, 1).getContext("2d");
        context.drawImage(image, 0, 0.2 * image.naturalHeight, image.naturalWidth, 4, 0, 0, 440, 1);
        const colours = context.getImageData(0, 0, 440, 1).data;
        const gold = Array.from({length: 400}, (_, x) => colours[4 * (x + 20) + 1] - colours[4 * (x + 20) + 2]);
        return gold.indexOf(Math.max(...gold)) / 400;
    });"""


def ionfront(*arguments):
    subprocess.run([PROGRAM, *arguments], cwd=folder, check=True, stdout=subprocess.DEVNULL)


def setUpModule():
    global folder, browser
    scratch = tempfile.TemporaryDirectory()
    unittest.addModuleCleanup(scratch.cleanup)
    folder = Path(scratch.name)
    browser = Browser(folder / "downloads")
    unittest.addModuleCleanup(browser.driver.quit)


class PageTest(unittest.TestCase):
    def tearDown(self):
        self.assertEqual(browser.console(), [])
        requests = browser.requests()
        self.assertTrue(requests)
        pages = {path.as_uri() for path in folder.rglob("*.html")}
        self.assertEqual([url for url in requests if url not in pages and not url.startswith(("data:", "blob:"))], [])

    def assert_fits(self, screen):
        self.assertLessEqual(browser.evaluate("return document.documentElement.scrollWidth"), screen[0])

    def assert_lacks(self, selector):
        self.assertEqual(browser.evaluate("return document.querySelectorAll(arguments[0]).length", selector), 0)

    def assert_shows(self, text):
        browser.wait_for(lambda: text in browser.text())


class ScenarioTest(PageTest):
    @classmethod
    def setUpClass(cls):
        ionfront("page", *VARIED, "--plot", "scene,fraction-profile,front", "--frames", "5", "--out", "varied.html",
                 "--view", "fraction-profile.scale=linear", "--view", "fraction-profile.range=0:1")

    def front_in_own_run(self, flux, density, time):
        """Returns the front's share of the slab, from a command that knows nothing of pages."""
        ionfront("run", "--example", "c", "--set", f"source.1.flux={flux}", "--set", f"gas.ambient={density}",
                 "--times", str(time), "--out", "run")
        with open(folder / "run/fields.csv") as fields:
            return next(float(row["x_kpc"]) for row in csv.DictReader(fields)
                        if float(row["N0_cm3"]) > float(row["Ntot_cm3"]) / 2) / SLAB_KPC

    def assert_front_is_at(self, share):
        self.assertAlmostEqual(browser.evaluate(CURVE_CROSSING), share, delta=0.004)
        self.assertAlmostEqual(browser.evaluate(GOLDEN_PLACE), share, delta=0.025)

    def test_the_keys_show_the_frames_of_the_right_runs(self):
        browser.open(folder / "varied.html", LAPTOP)
        for (i, flux), (j, density), time in itertools.product(enumerate(FLUXES), enumerate(DENSITIES), (3, 4)):
            with self.subTest(flux=flux, density=density, time=time):
                for label, stop in (("Flux I", i), ("Ambient density", j), ("Time", time)):
                    browser.slider(label).send_keys(Keys.HOME, *[Keys.RIGHT] * stop)
                self.assert_front_is_at(self.front_in_own_run(flux, density, time))
                description = browser.shown("[data-plot=fraction-profile] [role=img]").accessible_name
                self.assertIn(f"Neutral fraction at t = {time} Myr", description)

    def test_the_picture_follows_the_mouse_during_a_drag(self):
        browser.open(folder / "varied.html", LAPTOP)
        browser.drag(browser.shown("[data-plot=front] .axes"), (0.98, 0.5))
        seen = []
        browser.drag(browser.slider("Flux I"), (0.02, 0.5), (0.5, 0.5), (0.98, 0.5),
                     on_the_way=lambda: seen.append(browser.evaluate(CURVE_CROSSING)))
        for share, flux in zip(seen, FLUXES[1:], strict=True):
            self.assertAlmostEqual(share, self.front_in_own_run(flux, DENSITIES[0], 4), delta=0.004)
        self.assertLess(browser.evaluate("return document.querySelector('.controls').getBoundingClientRect().bottom"),
                        LAPTOP[1])

    def test_a_finger_moves_the_sliders_and_plays(self):
        browser.open(folder / "varied.html", PHONE)
        self.assert_fits(PHONE)
        browser.touch(browser.slider("Flux I"), (0.03, 0.5), (0.3, 0.5), (0.6, 0.5), (0.97, 0.5))
        self.assert_shows("3×10⁵")
        browser.touch(browser.shown("button", "Play"))
        self.assert_shows("The slab at t = 4 Myr")
        self.assert_shows("Play")
        self.assert_front_is_at(self.front_in_own_run(FLUXES[2], DENSITIES[0], 4))

    def test_the_page_offers_its_scenario_and_its_numbers(self):
        ionfront("page", *VARIED, "--set", "title=Offer", "--plot", "front", "--out", "offer.html")
        browser.open(folder / "offer.html", LAPTOP)
        browser.shown("button", "scenario file").click()
        scenario = browser.downloaded("offer.toml")
        browser.shown("button", "CSV").click()
        ionfront("sweep", scenario, *VARIED[2:], "--out", "sweep.csv")
        self.assertEqual(browser.downloaded("offer.csv").read_text(), (folder / "sweep.csv").read_text())

    def test_markup_in_a_title_does_nothing(self):
        ionfront("page", "--example", "c", "--set", "title=" + MARKUP, "--set", "notes=" + MARKUP, "--plot", "front",
                 "--view", "front.title=" + MARKUP, "--view", "front.x-label=<i>t</i>", "--out", "markup.html")
        browser.open(folder / "markup.html", LAPTOP)
        self.assertEqual(browser.driver.title, MARKUP)
        self.assertEqual([browser.shown(part).text for part in ("h1", ".notes")], [MARKUP, MARKUP])
        drawn = browser.evaluate("return [...document.querySelectorAll('text')].map(e => e.textContent).join('')")
        self.assertIn(MARKUP, drawn)
        self.assertIn("<i>t</i>", drawn)
        self.assert_lacks("b, i, [onerror]")


class OwnLessonTest(PageTest):
    def test_its_text_stays_text_and_its_links_and_numbers_work(self):
        ionfront("page", "--lesson", SOURCES / "tests/data/lesson-of-all-kinds.md", "--out", "own.html")
        browser.open(folder / "own.html", LAPTOP)
        self.assertTrue(browser.driver.title.startswith('<b>Odd</b> & "quoted" </script>'))
        self.assert_lacks("b, i, u, [onerror], a[href^=http]")
        self.assertEqual(browser.shown("ol ul code").text, "code <i>")
        self.assert_shows("The density is 10⁻³ cm⁻³")
        browser.shown("a", "thin gas").click()
        self.assert_shows("The density is 10⁻⁴ cm⁻³")
        browser.shown("button", "Show the explanation").click()
        browser.slider("Time").send_keys(Keys.END)
        browser.slider("Ambient density").send_keys(Keys.END)
        self.assert_shows("The time is 4 Myr, and the step's own density 10⁻⁴ cm⁻³")
        browser.shown("a", "a sphere").click()
        self.assert_shows("Through the sphere")
        browser.shown("button", "Next step").click()
        browser.shown(".choice", "No").click()
        browser.shown("button", "Show the result").click()
        self.assert_shows("Not quite. It is </p> text.")


class CourseTest(PageTest):
    @classmethod
    def setUpClass(cls):
        ionfront("page", "--lesson", "all", "--out", "site")
        cls.lesson = folder / "site/2-front-speed.html"

    def test_a_lesson_is_played_by_touch_and_its_first_predictions_are_saved(self):
        browser.open(self.lesson, PHONE)
        self.assertFalse(browser.slider("Flux I").is_enabled())
        browser.touch(browser.shown(".pad"), (0.02, 0.02), (0.3, 0.12), (0.6, 0.24), (0.98, 0.4))
        browser.touch(browser.shown("a", "double it"))
        self.assert_shows("Your sketch is close to the result.")
        self.assert_shows("v = I/N = 2×10⁸ cm s⁻¹")
        self.assertEqual(browser.slider("Flux I").get_attribute("aria-valuetext"), "2×10⁵ cm⁻² s⁻¹")
        browser.touch(browser.shown("button", "Next step"))
        self.assert_shows("A smaller cross-section")
        browser.touch(browser.shown(".choice", "Slower"))
        browser.wait_for(browser.slider("Cross-section σ").is_enabled)
        browser.shown("textarea").send_keys(MARKUP)
        browser.touch(browser.slider("Cross-section σ"), (0.66, 0.5), (0.5, 0.5), (0.2, 0.5))
        browser.touch(browser.shown(".choice", "At the same speed"))  # This comes too late.
        browser.driver.refresh()
        browser.touch(browser.shown("button", "Show the result"))
        self.assert_shows("Not quite. A photon that misses one atom hits the next.")
        browser.touch(browser.shown(".after button", "Hand in"))
        self.assert_shows("Your name")
        browser.shown(".field input").send_keys("<i>Student</i>")
        browser.touch(browser.shown("button", "Save my answers"))

        browser.open(browser.downloaded("i-student-i-how-fast-does-a-front-move.html"), LAPTOP)
        self.assertEqual(browser.shown(".student").text, "<i>Student</i>")
        self.assertEqual([each.text for each in browser.all_shown(".prediction")],
                         ["the sketch", "Slower, since photons miss more often"])
        self.assertEqual(browser.all_shown(".reason")[-1].text, MARKUP)
        end = browser.shown(".stroke").get_attribute("points").split()[-1]
        for found, drawn in zip(end.split(","), (0.98, 1 - 0.4)):
            self.assertAlmostEqual(float(found), drawn, delta=0.01)
        self.assert_lacks("script, b, i, img")

    def test_a_step_is_played_by_keys_alone(self):
        def tab_to(name):
            for _ in range(20):
                browser.keys(Keys.TAB)
                if browser.focused().accessible_name.startswith(name):
                    return
            self.fail("Tab does not reach " + name)

        browser.open(self.lesson, LAPTOP)
        tab_to("Your sketch")
        browser.keys(*[Keys.RIGHT, Keys.UP, Keys.UP] * 8)
        tab_to("Flux")
        browser.keys(Keys.RIGHT)
        tab_to("Show the result")
        browser.keys(Keys.ENTER)
        self.assert_shows("Your sketch lies above the result.")
        tab_to("Next step")
        browser.keys(Keys.ENTER)
        tab_to("Faster")
        browser.keys(Keys.DOWN, Keys.DOWN)
        tab_to("Show the result")
        browser.keys(Keys.SPACE)
        self.assert_shows("Yes.")

    def test_a_step_that_holds_its_run_back_shows_nothing_before_the_prediction(self):
        browser.open(folder / "site/8-stromgren.html", LAPTOP)
        self.assertFalse(browser.slider("Time").is_enabled())
        self.assertRegex(browser.shown("[data-plot=front] [role=img]").accessible_name, r"kpc at 30 Myr\.$")
        browser.drag(browser.shown(".pad"), (0.1, 0.5), (0.9, 0.5))
        browser.slider("Time").send_keys(Keys.END)
        self.assertRegex(browser.shown("[data-plot=front] [role=img]").accessible_name, r"5\.59 kpc at 500 Myr\.$")

    def test_the_cube_turns_before_the_prediction(self):
        browser.open(next(folder.glob("site/*-a-plane-misleads.html")), LAPTOP)
        first = browser.shown("[data-plot=scene] img").get_attribute("src")
        browser.drag(browser.shown("[data-plot=scene] .axes"), (0.6, 0.5), (0.4, 0.5))
        self.assertEqual(browser.slider("Cube").get_attribute("aria-valuetext"), "from the side")
        self.assertNotEqual(browser.shown("[data-plot=scene] img").get_attribute("src"), first)
        self.assertTrue(browser.shown(".choice input").is_enabled())

    def test_it_prints_a_worksheet_with_or_without_the_answers(self):
        browser.open(self.lesson, LAPTOP)
        blank = browser.printed_text()
        browser.shown("nav button", "Hand in").click()
        answered = browser.printed_text(browser.shown("button", "with the answers"))
        for text in ("More light", "A smaller cross-section", "At the same speed", "Position of the front"):
            self.assertIn(text, blank)
            self.assertIn(text, answered)
        self.assertIn("My reasoning:", blank)
        self.assertNotIn("The speed has no", blank)
        self.assertIn("The speed has no", answered)
        self.assertNotIn("Step 1", answered)
        browser.shown(".field input").send_keys("Student")
        self.assertIn("Name: Student", browser.printed_text(browser.shown("button", "Print my answers")))

    def test_the_index_leads_through_every_lesson_on_a_phone(self):
        browser.open(folder / "site/index.html", PHONE)
        lessons = len(list((SOURCES / "resources/lessons").glob("*.md")))
        self.assertEqual(len(browser.all_shown("li a")), lessons)
        browser.shown("li a").click()
        for number in range(1, lessons + 1):
            page = next(folder.glob(f"site/{number}-*.html"))
            self.assertEqual(browser.driver.current_url, page.as_uri())
            self.assertLess(page.stat().st_size, 10e6)
            for _ in browser.all_shown("nav button")[:-1]:
                browser.shown(".after button", "Show").click()
                self.assert_fits(PHONE)
                self.assertNotRegex(browser.shown(".outcome").text, r"…|\{\{|undefined")
                for picture in browser.all_shown("[role=img]"):
                    self.assertGreater(len(picture.accessible_name), 15)
                browser.shown(".after button.main").click()
            browser.shown("a", "Next lesson" if number < lessons else "All lessons").click()
        self.assertEqual(browser.driver.current_url, (folder / "site/index.html").as_uri())


if __name__ == "__main__":
    PROGRAM = Path(sys.argv.pop(1)).resolve()
    unittest.main()
