"""Test the notebooks on any system, each in a process of its own and with a time limit.

A parallel `nbdev_test` forks on macOS, where the system's libraries are not safe after a fork, and it
waits for ever on a notebook that hangs.
"""

import argparse
import os
import shutil
import subprocess
import sys
import sysconfig
import tempfile
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MINUTES_FOR_A_NOTEBOOK = 30  # far more than the slowest takes, unless it hangs


def failure(notebook: Path, program: str, flags: str, minutes: float) -> str | None:
    "What went wrong in the notebook, if anything."
    command = [program, "--path", str(notebook), "--flags", flags]
    environment = os.environ | {"PYTHONIOENCODING": "utf-8"}
    with tempfile.TemporaryFile() as log:  # not a pipe, which a notebook's own workers could hold open
        try:
            status = subprocess.call(
                command, cwd=ROOT, env=environment, stdout=log, stderr=log, timeout=60 * minutes
            )
        except subprocess.TimeoutExpired:
            return f"It was still running after {minutes:g} minutes."
        log.seek(0)
        output = log.read().decode("utf-8", errors="replace")
    if status == 0 and "Success." in output:  # nbdev_test also ends with 0 if it finds no notebook
        return None
    return f"{output}\nnbdev_test ended with status {status}."


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("notebooks", nargs="*", type=Path, help="by default, all")
    parser.add_argument("--flags", default="", help="the optional cells to run, as for nbdev_test")
    parser.add_argument("--minutes", type=float, default=MINUTES_FOR_A_NOTEBOOK, help="for each notebook")
    arguments = parser.parse_args()
    every = [path for path in sorted(ROOT.glob("nbs/**/*.ipynb")) if ".ipynb_checkpoints" not in path.parts]
    chosen = [path.resolve() for path in arguments.notebooks] or every
    program = shutil.which("nbdev_test", path=sysconfig.get_path("scripts"))  # this Python's own
    if program is None:
        parser.error('nbdev is not installed. Run: pip install -e ".[dev]"')

    failed = 0
    test = partial(failure, program=program, flags=arguments.flags, minutes=arguments.minutes)
    with ThreadPoolExecutor(os.cpu_count()) as threads:
        for notebook, trouble in zip(chosen, threads.map(test, chosen)):
            print("ok    " if trouble is None else "FAILED", notebook.parent.name, notebook.name, flush=True)
            if trouble is not None:
                failed += 1
                print(trouble.encode("ascii", "backslashreplace").decode(), flush=True)  # for any console
    print(f"{len(chosen) - failed} passed, {failed} failed")
    return 1 if failed or not chosen else 0


if __name__ == "__main__":
    sys.exit(main())
