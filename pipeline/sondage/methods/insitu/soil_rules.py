"""Textbook rules for the parameters of fine soil. They are the yardstick of the fitted soil models.

The papers were not consulted; these are the usual forms of their rules.
"""

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, floats, in_kind, positive

LEAST_PLASTICITY_PCT = 15.0  # Below it the curves fitted to Stroud and Butler's charts rise without bound.
STROUD_PLASTICITY_PCT = 30.0  # For the modulus, where it is not known.
USUAL_STRENGTH_KPA = 4.5  # For one blow.
CONE_FACTOR = 14.0  # Nkt
GREATEST_MODULUS_OVER_NET_CONE = 14.0


@broadcasting
def stroud_undrained_strength_kpa(n60: ArrayLike, *, plasticity_index_pct: ArrayLike = np.nan) -> Quantity:
    """The undrained strength of a clay from the SPT, cu = (4.36 + 8910/Ip³) N60.

    Where the plasticity index Ip is left out or NaN, cu = 4.5 N60.

    Source: a curve through the chart of Stroud and Butler (1975), which was not consulted.

    Range: insensitive overconsolidated clay. An Ip under 15 % is taken as 15 %.

    >>> round(stroud_undrained_strength_kpa(20, plasticity_index_pct=30), 1)
    93.8
    """
    plasticity = np.maximum(between("plasticity_index_pct", plasticity_index_pct, 0), LEAST_PLASTICITY_PCT)
    per_blow_kpa = np.where(np.isnan(plasticity), USUAL_STRENGTH_KPA, 4.36 + 8910 / plasticity**3)
    return in_kind(per_blow_kpa * between("n60", n60, 0))


@broadcasting
def stroud_constrained_modulus_kpa(n60: ArrayLike, *, plasticity_index_pct: ArrayLike = np.nan) -> Quantity:
    """The constrained modulus of a clay from the SPT, M = 1/mv = (435 + 56000/Ip^2.07) N60.

    Where the plasticity index Ip is left out or NaN, it is taken as 30 %.

    Source: a curve through the chart of Stroud and Butler (1975), which was not consulted.

    Range: insensitive overconsolidated clay, and only as a rough guide. An Ip under 15 % is taken as 15 %.

    >>> round(1000 / stroud_constrained_modulus_kpa(20, plasticity_index_pct=30), 3)  # mv in m²/MN
    0.103
    """
    plasticity = np.nan_to_num(between("plasticity_index_pct", plasticity_index_pct, 0), nan=STROUD_PLASTICITY_PCT)
    per_blow_kpa = 435 + 56000 / np.maximum(plasticity, LEAST_PLASTICITY_PCT) ** 2.07
    return in_kind(per_blow_kpa * between("n60", n60, 0))


@broadcasting
def cone_undrained_strength_kpa(qt_net_mpa: ArrayLike, *, cone_factor: ArrayLike = CONE_FACTOR) -> Quantity:
    """The undrained strength of a clay from the cone, cu = qn / Nkt.

    `qt_net_mpa` is the net resistance qn = qt − σv0, where σv0 is the total vertical stress. Nkt is the `cone_factor`.

    Source: Robertson (2009), which was not consulted.

    Range: uncemented clay. Nkt usually lies between 10 and 20.

    >>> cone_undrained_strength_kpa(0.91)
    65.0
    """
    return in_kind(1000 * between("qt_net_mpa", qt_net_mpa, 0) / positive("cone_factor", cone_factor))


@broadcasting
def cone_constrained_modulus_kpa(qt_net_mpa: ArrayLike, *, sigma_v0_kpa: ArrayLike) -> Quantity:
    """The constrained modulus of a fine soil from the cone, M = qn min(qn/σ'v0, 14).

    `qt_net_mpa` is the net resistance qn = qt − σv0, where σv0 is the total vertical stress. `sigma_v0_kpa` is the
    effective one.

    Source: Robertson (2009), which was not consulted.

    Range: uncemented fine soil, whose behaviour index Ic is above 2.2.

    >>> round(cone_constrained_modulus_kpa(0.91, sigma_v0_kpa=90))
    9201
    """
    net = 1000 * between("qt_net_mpa", qt_net_mpa, 0)
    return in_kind(net * np.minimum(net / positive("sigma_v0_kpa", sigma_v0_kpa), GREATEST_MODULUS_OVER_NET_CONE))


def cone_preconsolidation_kpa(qt_net_mpa: ArrayLike) -> Quantity:
    """The preconsolidation stress of a clay from the cone, σc = 0.33 qn.

    `qt_net_mpa` is the net resistance qn = qt − σv0, where σv0 is the total vertical stress.

    Source: Kulhawy and Mayne (1990), which was not consulted.

    Range: intact clay, and not fissured clay.

    >>> round(cone_preconsolidation_kpa(0.91))
    300
    """
    return in_kind(0.33 * 1000 * between("qt_net_mpa", qt_net_mpa, 0))


def spt_preconsolidation_kpa(n60: ArrayLike) -> Quantity:
    """The preconsolidation stress of a clay from the SPT, σc = 47 N60.

    `n60` is the blow count at 60 % of the hammer's free-fall energy.

    Source: Kulhawy and Mayne (1990), which was not consulted.

    Range: intact clay, and only as a rough guide.

    >>> spt_preconsolidation_kpa(10)
    470.0
    """
    return in_kind(47 * between("n60", n60, 0))


def compression_index(liquid_limit_pct: ArrayLike) -> Quantity:
    """The compression index of a clay of low sensitivity, Cc = 0.009 (wL − 10), after Terzaghi and Peck (1967)."""
    return in_kind(0.009 * (floats(liquid_limit_pct) - 10))
