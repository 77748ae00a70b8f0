"""Time one whole analysis, and then each peer's logits on the same data. Prints one line of JSON.

nbs/evidence/performance.ipynb runs this in a fresh process for each measurement.
"""

import argparse
import json
import signal
import sys
import threading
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
from fedr_nb._design.datasets import GRAVITY, matched_panel, staggered_panel, three_way_network

FIVE_TERMS = "y ~ x1 + x2 + x3 + x4 + x5 | i + j"
DECILES = tuple(np.arange(1, 10) / 10)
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


def _network(scale: float, terms: int = 5) -> pd.DataFrame:
    side = round(1000 * scale**0.5)
    return fedr.simulate_network(side, side, terms=terms)


def _with_outcome(i: np.ndarray, j: np.ndarray, rng: np.random.Generator) -> pd.DataFrame:
    "Give these pairs five covariates and an outcome."
    x = rng.standard_normal((5, len(i)))
    effects = 0.7 * (rng.standard_normal(i.max() + 1)[i] + rng.standard_normal(j.max() + 1)[j])
    y = 0.3 * x.sum(axis=0) + effects + rng.logistic(size=len(i))
    return pd.DataFrame({"i": i, "j": j, "y": y} | {f"x{term}": each for term, each in enumerate(x, start=1)})


def _unequal_network(scale: float) -> pd.DataFrame:
    "On both sides a unit's size is inversely proportional to its rank (Zipf's law)."
    rng = np.random.default_rng(0)
    sizes = 1 / np.arange(1, round(20_000 * scale) + 1)
    i, j = rng.choice(len(sizes), (2, 15 * len(sizes)), p=sizes / sizes.sum())
    return _with_outcome(i, j, rng)


def _separate_markets(scale: float) -> pd.DataFrame:
    "Each market has ten sellers and ten buyers of its own."
    market, seller, buyer = np.indices((round(3000 * scale), 10, 10)).reshape(3, -1)
    return _with_outcome(10 * market + seller, 10 * market + buyer, np.random.default_rng(0))


def _sparse_network(scale: float) -> pd.DataFrame:
    side = round(20_000 * scale)
    return fedr.simulate_network(side, side, rows=50 * side, terms=5)


def _short_panel(scale: float) -> pd.DataFrame:
    units = round(12_500 * scale)
    return staggered_panel(units, 8, treated=units // 2, effect=1).assign(x2=np.sin(np.arange(8 * units)))


def _matched(workers: int, firms: int, sets: str, **mobility: Any) -> Design:
    return Design(
        data=lambda scale: matched_panel(round(workers * scale), round(firms * scale), **mobility),
        formula=f"y ~ x1 + x2 | {sets}",
        quantiles=DECILES,
        peer_thresholds=len(DECILES),
    )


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
    "matched": _matched(5000, 600, "i + j", movers=0.3),
    "chain": _matched(5000, 600, "i + j", movers=1, reach=2),
    "matched with years": _matched(10_000, 1000, "i + j + t", movers=0.5),
    "firm-years": _matched(10_000, 1000, "i + j^t", movers=0.5),
    "local moves": _matched(50_000, 5000, "i + j", movers=0.5, reach=20),
    "unequal": Design(data=_unequal_network, quantiles=DECILES),
    "components": Design(data=_separate_markets, quantiles=DECILES),
    "fifty terms": Design(
        data=lambda scale: _network(scale / 10, terms=50),
        formula=f"y ~ {' + '.join(f'x{term}' for term in range(1, 51))} | i + j",
        quantiles=DECILES,
    ),
    "one threshold": Design(data=_network, quantiles=(0.5,), peer_thresholds=1),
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


def interrupt_seconds(design: Design, data: pd.DataFrame, duration: float) -> float:
    "Press Ctrl-C at several points of an analysis of this duration, and return the longest wait."
    waits = []
    for delay in duration * np.array([0.1, 0.25, 0.4, 0.55, 0.7]):
        due = time.perf_counter() + delay
        threading.Timer(delay, signal.raise_signal, [signal.SIGINT]).start()
        with suppress(KeyboardInterrupt):
            while True:  # in case this run is quicker than the timed one
                analyse(design, data, design.quantiles)
        waits.append(time.perf_counter() - due)
    return max(waits)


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
    parser.add_argument("--interrupt", action="store_true", help="also time the response to Ctrl-C")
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
    if arguments.interrupt:
        signal.signal(signal.SIGINT, signal.default_int_handler)  # a background job ignores it otherwise
        result["interrupt"] = interrupt_seconds(design, data, result["fedr_nb"])
    for package in arguments.peers:
        result[package] = peer_seconds(package, design, data, fit)
    print(json.dumps(result))


if __name__ == "__main__":
    main()
