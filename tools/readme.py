"""The README and its figure, from the cells and saved outputs of nbs/index.ipynb."""

import base64
import json
import re
import sys
from pathlib import Path

from places import NBS, ROOT

FIGURE = "nbs/images/readme.png"
FIGURE_TEXT = (
    "Distributions, quantiles and their ratio for trade in 1986, as observed and with distance doubled"
)


def readme_files() -> dict[Path, bytes]:
    parts = ["<!-- Generated from nbs/index.ipynb. -->"]
    files = {}
    for cell in json.loads((NBS / "index.ipynb").read_text(encoding="utf-8"))["cells"]:
        source = "".join(cell["source"])
        if cell["cell_type"] == "markdown":
            parts.append(re.sub(r"\]\(([\w/]+\.ipynb)\)", r"](nbs/\1)", source))
            continue
        without_directives = re.sub(r"^# ?\|.*\n", "", source, flags=re.M)
        parts.append(f"```python\n{without_directives}\n```")
        for output in cell["outputs"]:
            if "image/png" in output.get("data", {}):
                files[ROOT / FIGURE] = base64.b64decode("".join(output["data"]["image/png"]))
                parts.append(f"![{FIGURE_TEXT}]({FIGURE})")
    text = "\n\n".join(parts).replace("```\n\n```python\n", "\n")  # join neighbouring code cells
    files[ROOT / "README.md"] = f"{text}\n".encode()
    return files


def write_readme(only_check: bool) -> None:
    for path, contents in readme_files().items():
        if not only_check:
            path.parent.mkdir(exist_ok=True)
            path.write_bytes(contents)
        elif not path.exists() or path.read_bytes() != contents:
            sys.exit(f"{path.name} is out of date. Run: python tools/docs.py readme")
