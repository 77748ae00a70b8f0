"""Time a difference in differences, and then `fit` on the same data. Prints one line of JSON.

nbs/evidence/performance.ipynb runs this in a fresh process for each measurement.
"""

import argparse
import json
import time
import warnings

import numpy as np
import pandas as pd
from timed_analysis import peak_gigabytes

import fedr_nb as fedr

GROUPS = 50
PERIODS = 20
WARM_UP_ROWS = 2000


def cross_sections(design: str, rows: int) -> pd.DataFrame:
    "Simulate repeated cross-sections in which 30 groups adopt a law, two in each period from the fifth."
    rng = np.random.default_rng(0)
    unit, period = np.divmod(np.arange(rows) % (GROUPS * PERIODS), PERIODS)
    law = period >= 5 + unit // 2
    y = 0.3 * rng.normal(size=GROUPS)[unit] + 0.03 * period + 0.2 * law + rng.normal(size=rows)
    if design == "counts":
        y = np.floor(np.exp(y / 2))
    return pd.DataFrame({"unit": unit, "period": period, "law": law, "y": y})


def castle_laws() -> pd.DataFrame:
    from causaldata import castle

    names = {"sid": "unit", "year": "period", "post": "law", "l_homicide": "y"}
    return castle.load_pandas().data[list(names)].rename(columns=names)


def timings(data: pd.DataFrame) -> dict[str, float]:
    start = time.perf_counter()
    did = fedr.did("y ~ 1 | unit + period", data, treatment="law", progress=False)
    did.effect().quantile_effect()
    to_band = time.perf_counter() - start
    did.event_study()
    did.pretrend().test()
    result = {"did": to_band, "with event study": time.perf_counter() - start, "peak_GB": peak_gigabytes()}

    start = time.perf_counter()
    fit = fedr.fit("y ~ law | unit + period", data, vcov={"cluster": "unit"}, progress=False)
    fit.effect("law", where="law").quantile_effect()
    by_fit = time.perf_counter() - start
    return {"rows": len(data), **result, "fit": by_fit, "fit over did": by_fit / to_band}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("design", choices=["castle", "groups", "counts"])
    parser.add_argument("--rows", type=int, default=1_000_000, help="of a synthetic design")
    arguments = parser.parse_args()
    design = arguments.design
    warnings.simplefilter("ignore")

    timings(cross_sections(design, WARM_UP_ROWS))  # pays for the imports
    data = castle_laws() if design == "castle" else cross_sections(design, arguments.rows)
    print(json.dumps(timings(data)))


if __name__ == "__main__":
    main()
