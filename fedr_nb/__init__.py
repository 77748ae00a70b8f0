"""Distribution regression with two-way fixed effects for network and panel data."""

__version__ = "0.1.0"

from ._bands import Band
from ._coefficients import Threshold
from ._datasets import load_trade, simulate_trade
from ._effects import Effect
from ._parametric import Poisson, PoissonEffect, Tobit, poisson, tobit
from ._presentation import FedrWarning
from ._results import Fit, fit
from ._tables import Table
