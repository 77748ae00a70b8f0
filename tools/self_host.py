"""Make the built pages load nothing from another host. Quarto runs this at the end of `nbdev_docs`."""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

KATEX = "katex@0.16.11"
# Quarto adds these to every page with HTML output, for widgets. Our HTML outputs are plain tables.
WIDGET_SCRIPTS = re.compile(
    r"""<script src="https://[^"]*/(?:requirejs|jquery)@.*?</script>|<script[^>]*>define\('jquery'.*?</script>"""
)


def copy_katex(folder: Path) -> None:
    """Fetch KaTeX with npm, and put its script, style sheet, fonts and licence into the folder."""
    npm = shutil.which("npm")
    if npm is None:
        sys.exit("The site's maths needs KaTeX, which is fetched with npm. Install npm.")
    with tempfile.TemporaryDirectory() as scratch:
        options = ["--silent", "--no-audit", "--ignore-scripts", "--prefer-offline", "--prefix", scratch]
        subprocess.run([npm, "install", *options, KATEX], check=True)
        package = Path(scratch, "node_modules/katex")
        shutil.copytree(
            package / "dist/fonts", folder / "fonts", ignore=shutil.ignore_patterns("*.ttf", "*.woff")
        )
        for name in ["dist/katex.min.js", "dist/katex.min.css", "LICENSE"]:
            shutil.copy(package / name, folder)


if __name__ == "__main__":
    site = Path(os.environ["QUARTO_PROJECT_OUTPUT_DIR"])
    pages = list(site.rglob("*.html"))  # none for the README alone
    for page in pages:
        page.write_text(WIDGET_SCRIPTS.sub("", page.read_text(encoding="utf-8")), encoding="utf-8")
    if pages and not (site / "katex").exists():
        copy_katex(site / "katex")
