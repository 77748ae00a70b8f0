"""Distribution regression with two-way fixed effects for network and panel data.

The names in `__all__` are the public interface. The modules are exported from the notebooks, and are private.
"""

__version__ = "0.1.0"

from ._bands import Band
from ._calibration import Process, calibrate
from ._coefficients import Threshold
from ._datasets import load_trade, simulate_trade
from ._effects import Effect
from ._explorer import explore
from ._parametric import ImpliedEffect, Poisson, Tobit, poisson, tobit
from ._presentation import FedrWarning
from ._results import Fit, fit
from ._simulation import Study, study
from ._tables import Table

__all__ = [
    "Band",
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
    "explore",
    "fit",
    "load_trade",
    "poisson",
    "simulate_trade",
    "study",
    "tobit",
]
