"""Where the documentation's sources and results are."""

from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
NBS = ROOT / "nbs"
SITE = ROOT / "_docs"


def notebooks() -> list[Path]:
    """Every notebook, relative to nbs/."""
    found = [path.relative_to(NBS) for path in NBS.rglob("*.ipynb")]
    return sorted(path for path in found if ".ipynb_checkpoints" not in path.parts)


def pages() -> list[Path]:
    """The site's page for every notebook."""
    return [SITE / notebook.with_suffix(".html") for notebook in notebooks()]
