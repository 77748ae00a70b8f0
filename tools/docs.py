"""Write the README from nbs/index.ipynb, or build the site without Quarto."""

import argparse
import base64
import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FIGURE = "nbs/images/readme.png"


def readme_files() -> dict[Path, bytes]:
    """The README and its figure, from the notebook's cells and saved outputs."""
    parts, files = [], {}
    for cell in json.loads((ROOT / "nbs/index.ipynb").read_text(encoding="utf-8"))["cells"]:
        source = "".join(cell["source"])
        if cell["cell_type"] == "markdown":
            parts.append(re.sub(r"\]\((\w+\.ipynb)\)", r"](nbs/\1)", source))
            continue
        code = re.sub(r"^# ?\|.*\n", "", source, flags=re.M)
        parts.append(f"```python\n{code}\n```")
        for output in cell["outputs"]:
            if image := output.get("data", {}).get("image/png"):
                files[ROOT / FIGURE] = base64.b64decode("".join(image))
                parts.append(f"![Quantiles of trade in 1986, as observed and with distances doubled]({FIGURE})")
    text = "\n\n".join(parts).replace("```\n\n```python\n", "\n")  # join neighbouring code cells
    return files | {ROOT / "README.md": f"<!-- Generated from nbs/index.ipynb. -->\n\n{text}\n".encode()}


def readme(check: bool) -> None:
    for path, contents in readme_files().items():
        if not check:
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(contents)
        elif not path.exists() or path.read_bytes() != contents:
            sys.exit(f"{path.name} is out of date. Run: python tools/docs.py readme")


def site() -> None:
    """Let nbdev process the notebooks and smalldocs render them, then check the pages."""
    from nbdev.serve import proc_nbs

    processed, target = proc_nbs(force=True), ROOT / "_docs"
    subprocess.run([sys.executable, "-m", "smalldocs.cli", "render", processed], check=True)
    shutil.rmtree(target, ignore_errors=True)
    shutil.move(processed / "_docs", target)

    faults = []
    for notebook in sorted((ROOT / "nbs").glob("*.ipynb")):
        page = (target / f"{notebook.stem}.html").read_text(encoding="utf-8")
        links = set(re.findall(r'(?:href|src)="(?!\w+:|#|//)([^"#?]+)', page))
        faults += [f"{notebook.stem}: broken link {link}" for link in links if not (target / link).exists()]
        faults += [f"{notebook.stem}: shows {text!r}" for text in ("Traceback (", "it/s]") if text in page]
    if faults:
        sys.exit("\n".join(faults))
    print("The site is in _docs/.")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["readme", "site"])
    parser.add_argument("--check", action="store_true", help="only check that the README is current")
    options = parser.parse_args()
    if options.what == "site":
        site()
    else:
        readme(options.check)
