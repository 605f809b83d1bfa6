"""Headless Chromium on the viewer's page, for the tests and the benchmark."""

import os
import shutil
from importlib import import_module, util
from typing import Any, Callable

DESKTOP, PHONE = (1280, 800), (390, 780)
# Only a hang takes this many seconds.
PATIENCE = 120
FLAGS = ("--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
         "--disable-background-networking", "--disable-component-update",
         "--disable-dev-shm-usage", "--host-resolver-rules=MAP * ~NOTFOUND")
SETTLE = """const done = arguments[0], map = document.getElementById("map");
            (function look() {
                requestAnimationFrame(map.getAttribute("aria-busy") === "false" ? done : look);
            })();"""


def available() -> bool:
    return all((util.find_spec("selenium"), shutil.which("chromium"), shutil.which("chromedriver")))


def start() -> Any:
    """A Selenium driver that logs the console and the requests. End it with quit()."""
    # By name, so that what needs no browser runs without Selenium.
    webdriver = import_module("selenium.webdriver")
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in (*FLAGS, *(["--no-sandbox"] if os.geteuid() == 0 else [])):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL", "performance": "ALL"})
    service = webdriver.chrome.service.Service(shutil.which("chromedriver"))
    driver = webdriver.Chrome(service=service, options=options)
    driver.set_script_timeout(PATIENCE)
    emulate(driver, DESKTOP)
    return driver


def emulate(driver: Any, size: tuple[int, int]) -> None:
    phone = size == PHONE
    driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
        "width": size[0], "height": size[1], "mobile": phone,
        "deviceScaleFactor": 2 if phone else 1})
    driver.execute_cdp_cmd("Emulation.setTouchEmulationEnabled", {"enabled": phone})


def settle(driver: Any) -> None:
    """Waits until the picture is final."""
    driver.execute_async_script(SETTLE)


def wait_until(driver: Any, condition: Callable[[], bool]) -> None:
    waiting = import_module("selenium.webdriver.support.wait").WebDriverWait
    waiting(driver, PATIENCE, poll_frequency=0.02).until(lambda _: condition())
