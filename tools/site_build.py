"""Build the site: nbdev processes the notebooks, and smalldocs renders them."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

from places import ROOT, SITE, pages
from site_check import check_files

KATEX = ROOT / "tools/node_modules/katex"
KATEX_FILES = ["katex.min.css", "katex.min.js", "contrib/auto-render.min.js"]


def add_reference(notebook: Path) -> None:
    """Append the entries of the API reference to the processed copy of its notebook."""
    from api_reference import reference_markdown

    contents = json.loads(notebook.read_text(encoding="utf-8"))
    contents["cells"].append({"cell_type": "markdown", "metadata": {}, "source": reference_markdown()})
    notebook.write_text(json.dumps(contents), encoding="utf-8")


def render(processed: Path) -> None:
    command = [sys.executable, "-m", "smalldocs.cli", "render", str(processed)]
    run = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    for line in run.stdout.splitlines():
        if "output-file is not read" not in line:  # nbdev sets it on every page, to the name it gets anyway
            print(line)
    run.check_returncode()


def serve_katex_from_site() -> None:
    """smalldocs links to KaTeX on another host. Copy it into the site, and point the pages there."""
    from smalldocs.layout import KATEX as KATEX_ADDRESS

    folder = SITE / "katex"
    fonts = [f"fonts/{path.name}" for path in (KATEX / "dist/fonts").glob("*.woff2")]
    for name in [*KATEX_FILES, *fonts]:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(KATEX / "dist" / name, folder / name)
    shutil.copy(KATEX / "LICENSE", folder)
    for page in pages():
        address = Path(os.path.relpath(folder, page.parent)).as_posix()
        page.write_text(page.read_text(encoding="utf-8").replace(KATEX_ADDRESS, address), encoding="utf-8")


def build_site() -> None:
    from nbdev.serve import proc_nbs

    if not KATEX.is_dir():
        sys.exit("KaTeX, which draws the maths, is not installed. Run: npm install --prefix tools")
    processed = proc_nbs(force=True)
    add_reference(processed / "reference/api.ipynb")
    render(processed)
    shutil.rmtree(SITE, ignore_errors=True)
    shutil.move(processed / "_docs", SITE)
    serve_katex_from_site()
    check_files()
    print("The site is in _docs/.")
