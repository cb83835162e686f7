"""The system's Chromium, driven by Selenium."""

import os
import shutil
from contextlib import contextmanager

from selenium import webdriver
from selenium.common.exceptions import WebDriverException
from selenium.webdriver.common.by import By
from selenium.webdriver.support.ui import WebDriverWait

FLAGS = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync --disable-dev-shm-usage"
)


class Browser(webdriver.Chrome):
    def one(self, selector):
        return self.until(lambda: self.find_element(By.CSS_SELECTOR, selector))

    def until(self, condition):
        return WebDriverWait(self, 30, 0.05, [WebDriverException]).until(lambda _: condition())

    def shows(self, text, selector="body"):
        return self.until(lambda: text in self.find_element(By.CSS_SELECTOR, selector).text)

    def press(self, caption):
        path = f"(//button | //a | //summary)[contains(., '{caption}')]"
        self.until(lambda: self.find_element(By.XPATH, path)).click()

    def type(self, *keys):
        self.switch_to.active_element.send_keys(*keys)

    def set_size(self, width, height):
        metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": width < 600}
        self.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)

    def page_width(self):
        return self.execute_script("return document.documentElement.scrollWidth")

    def complaints(self):
        return [entry["message"] for entry in self.get_log("browser") if entry["level"] == "SEVERE"]


@contextmanager
def chromium(profile):
    binary, driver = shutil.which("chromium"), shutil.which("chromedriver")
    assert binary and driver, "Install chromium and chromium-driver, as ./run test does."
    options = webdriver.ChromeOptions()
    options.binary_location = binary
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    for flag in (*FLAGS.split(), f"--user-data-dir={profile}", *as_root):
        options.add_argument(flag)
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    with Browser(options, webdriver.ChromeService(driver)) as browser:
        yield browser
