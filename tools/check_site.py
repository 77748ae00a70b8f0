"""Check the site that `nbdev_docs` built: its files as text and, if Chromium is installed, as it shows them."""

import re
import shutil
import sys
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

ROOT = Path(__file__).resolve().parent.parent
SITE = ROOT / "_docs"

LINK = re.compile(r'<\w[^<>]*?\s(?:href|src)="(?!\w+:|//)([^"#?]*)(?:#([^"]*))?')
OUTSIDE_RESOURCE = re.compile(r'<(?:script|link|img)\b[^>]*(?:href|src)="((?:https?:)?//[^"]+)')
UNWANTED_TEXT = ["Traceback (", "it/s]"]

ADDRESS = "http://site.invalid/"  # never contacted: the check answers the browser's requests from disk
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]
FIND_FAULTS = """() => {
    const find = (selector, isFault, fault) => [...document.querySelectorAll(`main :is(${selector})`)]
        .filter(isFault).map(element => `${fault}: ${JSON.stringify(element.textContent.slice(0, 60))}`);
    const isTooWide = element => element.scrollWidth > element.clientWidth + 2;
    return [
        ...find(".math", element => !element.querySelector(".katex-html"), "maths is not drawn"),
        ...find(".katex-display, div.sourceCode, pre", isTooWide, "too wide"),
    ];
}"""


@cache
def read(page: Path) -> str:
    return page.read_text(encoding="utf-8")


def faults_in_files(pages: list[Path]) -> Iterator[str]:
    """Missing pages, broken links, resources from other hosts, and output that should not be shown."""
    sidebar = read(SITE / "index.html").partition('id="quarto-sidebar"')[2].partition("<main")[0]
    yield from (f"nbs/sidebar.yml: there is no {name}" for name in re.findall(r"[\w/]+\.ipynb", sidebar))
    for page in pages:
        if not (SITE / page).exists():
            yield f"{page}: was not built"
            continue
        text = read(SITE / page)
        if f'/{page.as_posix()}"' not in sidebar:
            yield f"{page}: is not in nbs/sidebar.yml"
        for path, anchor in set(LINK.findall(text)):
            target = (SITE / page.parent / unquote(path)).resolve() if path else SITE / page
            if not target.exists() or anchor and f'id="{unquote(anchor)}"' not in read(target):
                yield f"{page}: broken link {path}{anchor and '#'}{anchor}"
        yield from (f"{page}: loads {address}" for address in OUTSIDE_RESOURCE.findall(text))
        yield from (f"{page}: shows {unwanted!r}" for unwanted in UNWANTED_TEXT if unwanted in text)
    if 'id="Fit.effect"' not in read(SITE / "reference/api.html"):
        yield "reference/api.html: has no entries"


def faults_in_browser(pages: list[Path], chromium: str) -> Iterator[str]:
    """Maths that is not drawn, lines that are too wide, requests that fail, and a failed search."""
    from playwright.sync_api import sync_playwright

    refused = set()

    def answer(route: Any) -> None:
        file = SITE / unquote(urlsplit(route.request.url).path).lstrip("/")
        if route.request.url.startswith(ADDRESS) and file.is_file():
            route.fulfill(path=file)
        else:
            refused.add(route.request.url)
            route.abort()

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, args=OFFLINE)
        tab = browser.new_page(viewport={"width": 1440, "height": 900})  # a laptop; narrower windows scroll
        tab.route("**", answer)
        for page in pages:
            tab.goto(ADDRESS + page.as_posix())
            tab.evaluate("document.fonts.ready")
            yield from (f"{page}: {fault}" for fault in set(tab.evaluate(FIND_FAULTS)))
        tab.click("#quarto-search button")
        tab.fill(".aa-Input", "predict_quantiles")
        tab.wait_for_selector(".aa-Item a[href*='reference/api.html']")  # raises if the search finds nothing
    yield from (f"a page asks for {address}" for address in refused)


def main() -> None:
    if not SITE.is_dir():
        sys.exit("There is no site in _docs/. Run: nbdev_docs")
    notebooks = [path.relative_to(ROOT / "nbs") for path in sorted(ROOT.glob("nbs/**/*.ipynb"))]
    notebooks = [path for path in notebooks if ".ipynb_checkpoints" not in path.parts]
    pages = [path.with_name(re.sub(r"^\d+_", "", path.stem) + ".html") for path in notebooks]  # as nbdev does
    faults = list(faults_in_files(pages))
    if chromium := shutil.which("chromium"):
        faults += faults_in_browser([page for page in pages if (SITE / page).exists()], chromium)
    if faults:
        sys.exit("\n".join(faults))
    print(f"All {len(pages)} pages pass", "in Chromium too." if chromium else "as text; Chromium is missing.")


if __name__ == "__main__":
    main()
