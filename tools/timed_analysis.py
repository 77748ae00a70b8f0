"""Time one whole analysis, and then each peer's logits on the same data. Prints one line of JSON.

nbs/evidence/performance.ipynb runs this in a fresh process for each measurement.
"""

import argparse
import json
import sys
import time
import warnings
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from importlib import import_module
from typing import Any

import numpy as np
import pandas as pd

import fedr_nb as fedr
from fedr_nb._design.datasets import GRAVITY, staggered_panel, three_way_network

FIVE_TERMS = "y ~ x1 + x2 + x3 + x4 + x5 | i + j"
WARM_UP_SCALE = 0.01
PEER_THRESHOLDS = 5  # on large data


def _distributions(fit: fedr.Fit) -> fedr.Band:
    return fit.effect("x1", shift=1).distributions()


@dataclass(frozen=True)
class Design:
    "One benchmark: its data, model, grid and band."

    data: Callable[[float], pd.DataFrame]  # given a multiple of the usual number of rows
    formula: str = FIVE_TERMS
    band: Callable[[fedr.Fit], fedr.Band] = _distributions
    quantiles: tuple[float, ...] = tuple(np.linspace(0.05, 0.95, 30))
    estimator: str = "likelihood"
    peer_thresholds: int = PEER_THRESHOLDS


def _network(scale: float) -> pd.DataFrame:
    side = round(1000 * scale**0.5)
    return fedr.simulate_network(side, side, terms=5)


def _sparse_network(scale: float) -> pd.DataFrame:
    side = round(20_000 * scale)
    return fedr.simulate_network(side, side, rows=50 * side, terms=5)


def _short_panel(scale: float) -> pd.DataFrame:
    units = round(12_500 * scale)
    return staggered_panel(units, 8, treated=units // 2, effect=1).assign(x2=np.sin(np.arange(8 * units)))


DESIGNS = {
    "trade": Design(
        data=lambda scale: fedr.load_trade(),
        formula=GRAVITY,
        band=lambda fit: fit.effect("ldist", shift=np.log(2)).quantile_effect(),
        quantiles=tuple(np.arange(54, 96) / 100),
        peer_thresholds=42,
    ),
    "network": Design(data=_network),
    "panel": Design(data=lambda scale: fedr.simulate_network(round(50_000 * scale), 20, terms=5)),
    "sparse": Design(data=_sparse_network),
    "three-way": Design(
        data=lambda scale: three_way_network(round(200 * scale**0.5), 25),
        formula="y ~ x1 + x2 | i^t + j^t + i^j",
    ),
    "conditional": Design(
        data=_short_panel,
        formula="y ~ x1 + x2 | i + j",
        band=lambda fit: fit.effect("x1").distribution_effect(),
        estimator="conditional",
    ),
}


def analyse(design: Design, data: pd.DataFrame, quantiles: Any) -> fedr.Fit:
    "Fit the model and compute the design's band."
    fit = fedr.fit(design.formula, data, quantiles=quantiles, estimator=design.estimator, progress=False)
    design.band(fit)
    return fit


def peer_seconds(package: str, design: Design, data: pd.DataFrame, fit: fedr.Fit) -> float:
    "Estimate a peer's time for all thresholds from a few of them. Raise if its coefficients differ from ours."
    outcome, right = design.formula.split(" ~ ")
    count = len(fit.thresholds)
    positions = ((np.arange(design.peer_thresholds) + 0.5) * count / design.peer_thresholds).astype(int)
    ours = fit.coef(corrected=False)
    seconds = []
    for threshold in fit.thresholds[[count // 2, *positions]]:  # the first only warms up
        start = time.perf_counter()
        frame = data.assign(below=(data[outcome] <= threshold).astype(float))
        theirs = None
        with suppress(RuntimeError):  # pyfixest can fail to converge where rows are separated
            theirs = import_module(package).feglm(f"below ~ {right}", frame, family="logit").coef()
        seconds.append(time.perf_counter() - start)
        if theirs is not None:
            finite = ours.loc[threshold].dropna()
            np.testing.assert_allclose(finite, theirs[finite.index], atol=1e-3)
    return count * float(np.mean(seconds[1:]))


def peak_gigabytes() -> float:
    "Return the peak memory of this process, or NaN if the system is not Linux."
    if sys.platform != "linux":
        return np.nan
    with open("/proc/self/status") as file:
        status = dict(line.split(":", 1) for line in file)
    return int(status["VmHWM"].split()[0]) * 1024e-9


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("design", choices=DESIGNS)
    parser.add_argument("--scale", type=float, default=1, help="a multiple of the usual number of rows")
    parser.add_argument("--default-grid", action="store_true")
    parser.add_argument("--peers", nargs="*", default=[], choices=["fereg", "pyfixest"])
    arguments = parser.parse_args()
    design = DESIGNS[arguments.design]
    warnings.simplefilter("ignore")

    analyse(design, design.data(WARM_UP_SCALE), design.quantiles[::4])  # pays for the imports
    data = design.data(arguments.scale)
    start = time.perf_counter()
    fit = analyse(design, data, None if arguments.default_grid else design.quantiles)
    result = {
        "rows": len(data),
        "thresholds": len(fit.thresholds),
        "fedr_nb": time.perf_counter() - start,
        "peak_GB": peak_gigabytes(),
    }
    for package in arguments.peers:
        result[package] = peer_seconds(package, design, data, fit)
    print(json.dumps(result))


if __name__ == "__main__":
    main()
