"""Distribution regression with fixed effects for network and panel data.

The names in `__all__` are the public interface. The modules are exported from the notebooks, and are private.
"""

__version__ = "0.1.0"

from ._core.messages import FedrWarning
from ._design.datasets import load_trade, simulate_network, simulate_trade
from ._results.bands import Band
from ._results.compare import compare
from ._results.decomposition import Decomposition, decompose
from ._results.did import Did, did
from ._results.effect import Effect
from ._results.explorer import explore
from ._results.fit import Fit, fit
from ._results.parametric import Poisson, Tobit, poisson, tobit
from ._results.parametric import ImpliedEffect
from ._report.tables import Table
from ._results.summary import Threshold
from ._studies.calibration import Process, calibrate
from ._studies.study import Study, study

__all__ = [
    "Band",
    "Decomposition",
    "Did",
    "Effect",
    "FedrWarning",
    "Fit",
    "ImpliedEffect",
    "Poisson",
    "Process",
    "Study",
    "Table",
    "Threshold",
    "Tobit",
    "calibrate",
    "compare",
    "decompose",
    "did",
    "explore",
    "fit",
    "load_trade",
    "poisson",
    "simulate_network",
    "simulate_trade",
    "study",
    "tobit",
]
