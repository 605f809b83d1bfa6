"""What the tests of the viewer share: one browser, and a user's moves in it."""

import atexit
import json
import os
import unittest

import chromium
from program import ProgramTest


class PageTest(ProgramTest):
    """Every test fails on a word in the console, or on a request for anything but its pages."""

    driver = None

    @classmethod
    def setUpClass(cls):
        if not chromium.available() and not os.environ.get("STEINER_SPAN_REQUIRE_BROWSER"):
            raise unittest.SkipTest("needs Chromium: scripts/install-packages browser")
        if not PageTest.driver:
            PageTest.driver = chromium.start()
            atexit.register(PageTest.driver.quit)

    def setUp(self):
        super().setUp()
        self.opened = []
        self.size(chromium.DESKTOP)
        self.prefer("reduced-motion", "reduce")
        self.driver.get_log("performance")

    def tearDown(self):
        self.assertEqual(self.driver.get_log("browser"), [])
        events = [json.loads(entry["message"])["message"]
                  for entry in self.driver.get_log("performance")]
        requests = [event["params"]["request"]["url"] for event in events
                    if event["method"] == "Network.requestWillBeSent"]
        self.assertEqual([url for url in requests if not url.startswith("data:")], self.opened)

    def size(self, size):
        chromium.emulate(self.driver, size)

    def prefer(self, feature, value):
        self.driver.execute_cdp_cmd("Emulation.setEmulatedMedia",
                                    {"features": [{"name": f"prefers-{feature}", "value": value}]})

    def visit(self, name, fragment=""):
        self.opened.append((self.folder / name).as_uri())
        self.driver.get(self.opened[-1] + fragment)
        self.assertEqual(self.driver.get_log("browser"), [])
        chromium.settle(self.driver)

    def open(self, *arguments, **options):
        """Opens the page that the program writes, and returns the result of the same run."""
        self.span(*arguments, "-o", "page.html", "-o", "page.json", **options)
        self.visit("page.html")
        return json.loads(self.read("page.json"))

    def script(self, source, *arguments):
        return self.driver.execute_script(source, *arguments)

    def text(self, name):
        """What an element shows: nothing if it is hidden."""
        return self.script("""const found = document.getElementById(arguments[0]);
                              return found.offsetParent ? found.innerText : "";""", name)

    def rows(self, name):
        return dict(self.script("""return [...document.getElementById(arguments[0]).children]
            .map(row => [...row.children].map(cell => cell.textContent));""", name))

    def rectangle(self, name):
        return self.script("return document.getElementById(arguments[0]).getBoundingClientRect()",
                           name)

    def pins(self):
        """The pixels of the chosen points that are in view."""
        return self.script("""return [...document.querySelectorAll(".pin:not([hidden])")]
            .map(pin => pin.getBoundingClientRect()).map(({x, y}) => [x, y]);""")

    def colour_at(self, pixel, canvas="#front:not([hidden]), #back:not([hidden])"):
        """Red, green, blue and opacity in the picture, or in another canvas."""
        return self.script("""const [[x, y], selector] = arguments;
            const copy = new OffscreenCanvas(1, 1).getContext("2d");
            copy.drawImage(document.querySelector(selector), -Math.floor(x), -Math.floor(y));
            return [...copy.getImageData(0, 0, 1, 1).data];""", list(pixel), canvas)

    def mouse(self, kind, pixel, **details):
        self.driver.execute_cdp_cmd("Input.dispatchMouseEvent", {
            "type": f"mouse{kind}", "x": pixel[0], "y": pixel[1], **details})

    def hover(self, pixel):
        self.mouse("Moved", pixel)
        chromium.settle(self.driver)

    def drag(self, start, end):
        self.mouse("Pressed", start, button="left", clickCount=1)
        if end != start:
            self.mouse("Moved", end, button="left")
        self.mouse("Released", end, button="left", clickCount=1)
        chromium.settle(self.driver)

    def click(self, pixel):
        self.drag(pixel, pixel)

    def touch(self, *steps):
        """Each step has the pixels of the fingers."""
        for kind, fingers in zip(["Start", *["Move"] * (len(steps) - 1), "End"], [*steps, []]):
            self.driver.execute_cdp_cmd("Input.dispatchTouchEvent", {
                "type": f"touch{kind}", "touchPoints": [{"x": x, "y": y} for x, y in fingers]})
        chromium.settle(self.driver)

    def press(self, name):
        self.driver.find_element("id", name).click()
        chromium.settle(self.driver)

    def key(self, key):
        self.driver.execute_cdp_cmd("Input.dispatchKeyEvent", {"type": "rawKeyDown", "key": key})
        chromium.settle(self.driver)

    def choose(self, *names):
        """Types into the fields From and To."""
        self.key("Escape")
        for field, name in zip(("from", "to"), names):
            self.script("document.getElementById(arguments[0]).focus()", field)
            self.driver.execute_cdp_cmd("Input.insertText", {"text": str(name)})
            self.script("document.activeElement.blur()")
        chromium.settle(self.driver)

    def pixels_of(self, *points):
        """Where the page shows one point or two, in a view that it chooses. Clears the choice."""
        self.choose(*(f"#{point}" for point in points))
        pixels = self.pins()
        self.key("Escape")
        return pixels

    def assert_stretch(self, expected):
        self.assertEqual(self.text("stretch"), f"{expected:.6f}")
