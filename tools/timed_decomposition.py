"""Time a decomposition with its table, and then `fit` on the same rows and grid. Prints one line of JSON.

nbs/evidence/performance.ipynb runs this in a fresh process.
"""

import argparse
import json
import time
import warnings

import numpy as np
import pandas as pd
from timed_analysis import peak_gigabytes

import fedr_nb as fedr

FIXED_EFFECTS = 50
FORMULA = "y ~ x1 + x2 + x3 + x4 + x5 + union | region"
WARM_UP_ROWS = 4000


def two_groups(rows: int) -> pd.DataFrame:
    "Simulate the log wages of two groups, which differ in their covariates and in their pay."
    rng = np.random.default_rng(0)
    group = np.arange(rows) % 2
    x = rng.normal(0.2 * group, size=(5, rows))
    union = rng.random(rows) < 0.3 - 0.1 * group
    region = rng.integers(FIXED_EFFECTS, size=rows)
    y = 0.1 * x.sum(axis=0) + 0.2 * union + 0.1 * group + rng.normal(0, 0.2, FIXED_EFFECTS)[region]
    covariates = {f"x{number}": values for number, values in enumerate(x, start=1)}
    return pd.DataFrame(
        {"y": rng.normal(y, 0.4), **covariates, "union": union, "region": region, "group": group}
    )


def timings(data: pd.DataFrame) -> dict[str, float]:
    start = time.perf_counter()
    parts = fedr.decompose(FORMULA, data, by="group", progress=False)
    parts.table(transform=np.exp, poverty_line=0.6)
    ours = time.perf_counter() - start
    peak = peak_gigabytes()
    grid = parts.total.distribution_effect().tidy()["at"]

    start = time.perf_counter()
    fit = fedr.fit(FORMULA, data, thresholds=grid, progress=False)
    fitting = time.perf_counter() - start
    result = {"rows": len(data), "thresholds": len(grid), "seconds": ours, "peak_GB": peak}
    for name, band in [
        ("coefficient", lambda: fit.coef_band("union")),
        ("quantile effect", lambda: fit.effect("union").quantile_effect()),
    ]:
        start = time.perf_counter()
        band()
        result[f"over fit and {name}"] = ours / (fitting + time.perf_counter() - start)
    return result


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", type=int, default=200_000)
    arguments = parser.parse_args()
    warnings.simplefilter("ignore")

    timings(two_groups(WARM_UP_ROWS))  # pays for the imports
    print(json.dumps(timings(two_groups(arguments.rows))))


if __name__ == "__main__":
    main()
