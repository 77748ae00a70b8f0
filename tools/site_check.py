"""Check the built site: its files as text, and its pages as a browser shows them."""

import re
import shutil
import sys
from pathlib import Path
from typing import Any

from places import NBS, SITE, notebooks, pages

LOCAL_LINK = re.compile(r'(?:href|src)="(?!\w+:|#|//)([^"#?]+)')
OUTSIDE_RESOURCE = re.compile(r'<(?:script|link|img)\b[^>]*(?:href|src)="((?:https?:)?//[^"]+)')
DEBRIS = ("Traceback (", "it/s]")

WINDOW_WIDTH = 1440  # a laptop; in a narrower window, code and equations scroll
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
FIND_FAULTS = """() => {
    const faults = [];
    const each = (selector, isFault, fault) => {
        for (const element of document.querySelectorAll(`main ${selector}`)) {
            if (isFault(element)) faults.push(`${fault}: ${element.textContent.slice(0, 60)}`);
        }
    };
    const overflows = element => element.scrollWidth > element.clientWidth + 2;
    const alignment = cell => getComputedStyle(cell).textAlign.replace("start", "left");
    const headerOf = cell => cell.closest("table").querySelector("thead th:last-child");
    each(".math", element => !element.querySelector(".katex-html"), "maths is not drawn");
    each(".katex-display", overflows, "an equation is too wide");
    each("pre.sourceCode code", code => getComputedStyle(code).whiteSpace != "pre", "code may wrap");
    each("div.sourceCode", box => overflows(box) || overflows(box.querySelector("pre")), "code is too wide");
    each("tbody tr:first-child td:last-child", cell => alignment(cell) != alignment(headerOf(cell)),
         "a header is not aligned with its column");
    return faults;
}"""


def stop_if(faults: list[str]) -> None:
    if faults:
        sys.exit("\n".join(faults))


def faults_in_text(page: Path) -> list[str]:
    text = page.read_text(encoding="utf-8")
    faults = [
        f"broken link {link}" for link in set(LOCAL_LINK.findall(text)) if not (page.parent / link).exists()
    ]
    faults += [f"loads {address} from outside" for address in OUTSIDE_RESOURCE.findall(text)]
    faults += [f"shows {debris!r}" for debris in DEBRIS if debris in text]
    return faults


def check_files() -> None:
    sidebar = (NBS / "_quarto.yml").read_text(encoding="utf-8")
    faults = [f"{path}: not in the sidebar" for path in notebooks() if f" {path.as_posix()}\n" not in sidebar]
    for page in pages():
        faults += [f"{page.relative_to(SITE)}: {fault}" for fault in faults_in_text(page)]
    stop_if(faults)


def check_in_browser() -> None:
    """Open every page from disk, with every other address refused."""
    from playwright.sync_api import sync_playwright

    chromium = shutil.which("chromium")
    if chromium is None or not SITE.is_dir():
        sys.exit("This check needs chromium on the PATH, and the site built: python tools/docs.py site")
    faults = []
    asked_for = []

    def refuse(route: Any) -> None:
        asked_for.append(route.request.url)
        route.abort()

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=OFFLINE)
        tab = browser.new_page(viewport={"width": WINDOW_WIDTH, "height": 900})
        tab.route(lambda address: not address.startswith("file:"), refuse)
        for page in pages():
            tab.goto(page.as_uri())
            tab.evaluate("document.fonts.ready")
            faults += [f"{page.relative_to(SITE)}: {fault}" for fault in tab.evaluate(FIND_FAULTS)]
    stop_if(faults + [f"a page loads {address} from outside" for address in set(asked_for)])
    print(f"All {len(pages())} pages show their maths, code and tables, and ask no other host.")
