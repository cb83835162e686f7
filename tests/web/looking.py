"""What every page must hold to, at a phone's width and a desktop's."""

import os
from importlib.util import find_spec
from pathlib import Path

AXE = Path(find_spec("axe_playwright_python").origin).with_name("axe.min.js").read_text(encoding="utf-8")
RUN_AXE = """const done = arguments[0];
const named = (violation) => `${violation.id}: ${violation.nodes[0].html}`;
axe.run({resultTypes: ["violations"]}).then(({violations}) => done(violations.map(named)));"""


def faults_of_page(browser, name):
    """With SBORNIK_PICTURES naming a folder, the page's pictures are saved there."""
    browser.until(lambda: browser.execute_script("return document.readyState") == "complete")
    browser.execute_script(AXE)
    faults = []
    for width, height in ((360, 740), (1280, 800)):
        browser.set_size(width, height)
        faults += [f"{name} at {width}: is {browser.page_width()} wide"] * (browser.page_width() > width)
        faults += [f"{name} at {width}: {fault}" for fault in browser.execute_async_script(RUN_AXE)]
        if folder := os.environ.get("SBORNIK_PICTURES"):
            browser.set_size(width, min(browser.execute_script("return document.documentElement.scrollHeight"), 1700))
            browser.save_screenshot(str(Path(folder, f"{name}-{width}.png")))
            browser.set_size(width, height)
    return faults
