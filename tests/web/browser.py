"""Works Debian's Chromium as a user does, by mouse, touch and keys, and watches its requests and its console."""

import base64
import json
import subprocess
import time

from selenium import webdriver
from selenium.webdriver import ActionChains
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import WebDriverWait

LAPTOP = (1366, 768)
PHONE = (390, 844)
PATIENCE_SECONDS = 60


class Browser:
    def __init__(self, downloads):
        options = webdriver.ChromeOptions()
        # Chromium's sandbox does not work for root, as whom a container runs.
        for argument in ("--headless=new", "--no-sandbox", "--disable-dev-shm-usage", "--disable-gpu"):
            options.add_argument(argument)
        options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
        self.driver = webdriver.Chrome(service=Service("/usr/bin/chromedriver"), options=options)
        self.downloads = downloads
        self.command("Browser.setDownloadBehavior", behavior="allow", downloadPath=str(downloads))
        self.driver.get("about:blank")
        self.requests()

    def command(self, name, **parameters):
        return self.driver.execute_cdp_cmd(name, parameters)

    def open(self, path, screen):
        """Opens a page with none of the answers that an earlier test has left."""
        phone = screen == PHONE
        self.command("Emulation.setDeviceMetricsOverride", width=screen[0], height=screen[1],
                     deviceScaleFactor=1, mobile=phone)
        self.command("Emulation.setTouchEmulationEnabled", enabled=phone)
        self.driver.get(path.as_uri())
        if self.evaluate("return localStorage.length"):
            self.evaluate("localStorage.clear()")
            self.driver.refresh()

    def evaluate(self, script, *arguments):
        return self.driver.execute_script(script, *arguments)

    def wait_for(self, condition):
        return WebDriverWait(self.driver, PATIENCE_SECONDS, poll_frequency=0.05).until(lambda _: condition())

    def all_shown(self, selector):
        return self.evaluate("return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility())",
                             selector)

    def shown(self, selector, text=""):
        return next(element for element in self.all_shown(selector) if text in element.text)

    def slider(self, label):
        return self.shown(f'input[aria-label="{label}"]')

    def text(self):
        return self.driver.find_element(By.TAG_NAME, "body").text

    def keys(self, *keys):
        ActionChains(self.driver).send_keys(*keys).perform()

    def focused(self):
        return self.driver.switch_to.active_element

    def pixels_in(self, element, shares):
        """Scrolls to an element, and returns the pixels at these shares of it, from its bottom left corner."""
        box = self.evaluate("arguments[0].scrollIntoView({block: 'center'});"
                            "return arguments[0].getBoundingClientRect().toJSON()", element)
        return [{"x": box["left"] + x * box["width"], "y": box["bottom"] - y * box["height"]} for x, y in shares]

    def drag(self, element, *shares, on_the_way=lambda: None):
        pixels = self.pixels_in(element, shares)
        held = {"button": "left", "buttons": 1, "clickCount": 1}
        self.command("Input.dispatchMouseEvent", type="mousePressed", **pixels[0], **held)
        for pixel in pixels[1:]:
            self.command("Input.dispatchMouseEvent", type="mouseMoved", **pixel, **held)
            on_the_way()
        self.command("Input.dispatchMouseEvent", type="mouseReleased", **pixels[-1], **held)

    def touch(self, element, *shares):
        """Draws a finger along these shares of an element, or taps its middle."""
        for i, pixel in enumerate(self.pixels_in(element, shares or [(0.5, 0.5)])):
            self.command("Input.dispatchTouchEvent", type="touchMove" if i else "touchStart", touchPoints=[pixel])
        time.sleep(0.2 if shares else 0)  # A finger that is lifted in motion flings, and the next tap only stops that.
        self.command("Input.dispatchTouchEvent", type="touchEnd", touchPoints=[])

    def downloaded(self, name):
        """Waits for a file, whose name Chromium reserves with an empty one."""
        path = self.downloads / name
        self.wait_for(lambda: path.exists() and path.stat().st_size > 0)
        return path

    def printed_text(self, button=None):
        """Returns what the browser prints, or what a button has it print. The dialog would block, so it is left out."""
        if button:
            self.evaluate("window.print = () => { window.printWanted = true; }; window.printWanted = false")
            button.click()
            assert self.evaluate("return window.printWanted"), "The button does not print."
        pdf = base64.b64decode(self.command("Page.printToPDF")["data"])
        return " ".join(subprocess.check_output(["pdftotext", "-", "-"], input=pdf).decode().split())

    def requests(self):
        """Returns the addresses that were asked for since the last call."""
        events = (json.loads(entry["message"])["message"] for entry in self.driver.get_log("performance"))
        return [event["params"]["request"]["url"] for event in events if event["method"] == "Network.requestWillBeSent"]

    def console(self):
        """Returns what has appeared in the console since the last call."""
        return [entry["message"][:300] for entry in self.driver.get_log("browser")]
