"""The factors that the French and Algerian codes apply to the loads and resistances of a pile."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.codes.factors import ResistanceFactors
from sondage.methods.piles.coefficients import STATIC_TESTS, StaticTest, pile_category
from sondage.numerics.arguments import Quantity, between, broadcasting, choice, flags, in_kind, positive

Direction = Literal["compression", "tension"]
Route = Literal["ground_model", "model_pile"]

DIRECTIONS = ("compression", "tension")
ULTIMATE_STATES = ("uls_persistent", "uls_accidental")
SERVICE_STATES = ("sls_characteristic", "sls_quasi_permanent")
LIMIT_STATES = (*ULTIMATE_STATES, *SERVICE_STATES)
DYNAMIC = "dynamic"  # Stands for a code in the methods that rest on blows, which have one allowable load.
DYNAMIC_FACTORS = ResistanceFactors(6.0)
GLOBAL = "global"  # Stands for a code in a method that belongs to none, and takes one factor on the working load.
GLOBAL_FACTORS = ResistanceFactors(3.0)
GLOBAL_ACCIDENTAL_FACTORS = ResistanceFactors(2.0)

_PERMANENT_FACTOR = 1.35
_VARIABLE_FACTOR = 1.5
_PARTIAL_FACTORS = {  # In the order of LIMIT_STATES.
    "nf_p94_262": {"compression": (1.1, 1.0, 0.9, 1.1), "tension": (1.15, 1.05, 1.1, 1.5)},
    "fascicule_62": {"compression": (1.4, 1.2, 1.1, 1.4), "tension": (1.4, 1.3, 1.4, math.inf)},
    "dtr_in_situ": {"compression": (1.4, 1.25, 1.1, 1.4), "tension": (1.5, 1.5, 3.0, math.inf)},
    "dtr_laboratory": {"compression": (3.0, 2.5, 2.2, 3.0), "tension": (2.0, 2.0, 3.0, math.inf)},
}
_MODEL_FACTORS = {  # γRd1 in general, and with the tip in chalk.
    "pmt": {"compression": (1.15, 1.4), "tension": (1.4, 1.7)},
    "cpt": {"compression": (1.18, 1.45), "tension": (1.45, 1.75)},
}
_GROUTED_CATEGORIES = (10, 15, 17, 18, 19, 20)
_GROUTED_MODEL_FACTOR = 2.0
_GROUND_MODEL_FACTOR = 1.1  # γRd2
_CORRELATION_FACTORS = {  # ξ'3 and ξ'4, by the number of soundings.
    1: (1.40, 1.40),
    2: (1.35, 1.27),
    3: (1.33, 1.23),
    4: (1.31, 1.20),
    5: (1.29, 1.15),
    7: (1.27, 1.12),
    10: (1.25, 1.08),
}
_SMALLEST_SITE_M2 = 100.0
_LARGEST_SITE_M2 = 2500.0


@dataclass(frozen=True)
class PileCorrelationFactors:
    """`xi3` divides the mean of the resistances that the soundings of a site give, and `xi4` divides the least."""

    xi3: Quantity
    xi4: Quantity


@broadcasting
def pile_design_load_kn(
    permanent_kn: ArrayLike,
    *,
    limit_state: str,
    variable_kn: ArrayLike = 0.0,
    accidental_kn: ArrayLike = 0.0,
    downdrag_kn: ArrayLike = 0.0,
    quasi_permanent_share: ArrayLike = 0.77,
) -> Quantity:
    """The design load on a pile in compression, in one `limit_state`.

        uls_persistent       1.35 G + max(1.35 Gn, 1.5 Q)
        uls_accidental       G + max(Gn, Q + A)
        sls_characteristic   G + max(Gn, Q)
        sls_quasi_permanent  G + Gn + ψ Q

    G is the permanent load, Q the variable load, A the accidental load and Gn the downdrag, all unfactored. ψ is the
    `quasi_permanent_share`. A brief load first undoes the drag, so only the larger of the two counts.

    Source: DTR-BC 2.33.2, in Goudjil and Mersel (2024), table II.11. Its accidental combination has no downdrag; ours
    keeps it where it is the larger.

    Range: one variable load, and no load that relieves the pile.

    >>> round(pile_design_load_kn(1000, limit_state="uls_persistent", variable_kn=300, downdrag_kn=200))
    1800
    """
    choice("limit_state", limit_state, LIMIT_STATES)
    permanent, variable, accidental, drag, share = np.broadcast_arrays(
        between("permanent_kn", permanent_kn, 0),
        between("variable_kn", variable_kn, 0),
        between("accidental_kn", accidental_kn, 0),
        between("downdrag_kn", downdrag_kn, 0),
        between("quasi_permanent_share", quasi_permanent_share, 0, 1),
    )
    if limit_state == "uls_persistent":
        return in_kind(
            _PERMANENT_FACTOR * permanent + np.maximum(_PERMANENT_FACTOR * drag, _VARIABLE_FACTOR * variable)
        )
    if limit_state == "sls_quasi_permanent":
        return in_kind(permanent + drag + share * variable)
    brief = variable + accidental if limit_state == "uls_accidental" else variable
    return in_kind(permanent + np.maximum(drag, brief))


def pile_partial_factor(code: str, *, limit_state: str, direction: Direction = "compression") -> float:
    """The divisor from the characteristic to the design resistance of a pile.

    It divides the limit load in the `limit_state` "uls_persistent" or "uls_accidental", and the creep load in
    "sls_characteristic" or "sls_quasi_permanent". `code` is "nf_p94_262", "fascicule_62", "dtr_in_situ" or
    "dtr_laboratory". The last two are DTR-BC 2.33.2, by the kind of test behind the resistance. `direction` is
    "compression" or "tension".

    Source: for the French codes, github.com/ahmedksentini-bit/fondation, after the Cerema guide. For the DTR, Goudjil
    and Mersel (2024), tables II.12 and II.13. The codes themselves were not consulted.

    Range: the factor is infinite where a code allows no tension. Under NF P94-262, apply `pile_model_factor` first.

    >>> round(1482.08 / pile_partial_factor("dtr_in_situ", limit_state="uls_accidental"), 2)
    1185.66
    """
    choice("code", code, _PARTIAL_FACTORS)
    choice("limit_state", limit_state, LIMIT_STATES)
    choice("direction", direction, DIRECTIONS)
    return _PARTIAL_FACTORS[code][direction][LIMIT_STATES.index(limit_state)]


def pile_model_factor(
    test: StaticTest,
    *,
    category: int | str,
    route: Route,
    direction: Direction = "compression",
    tip_in_chalk: ArrayLike = False,
) -> Quantity:
    """The model factor of NF P94-262, which divides a computed resistance to give the characteristic one.

    It is γRd1 γRd2 on the `route` "ground_model", where one cautious log stands for the site, and γRd2 is 1.1. It is
    γRd1 alone on the route "model_pile", which starts from `model_pile_resistance_kn`. `test` is "pmt" or "cpt",
    `category` is that of the pile, and `direction` is "compression" or "tension".

    Source: the Cerema guide to NF P94-262, as github.com/ahmedksentini-bit/fondation gives it.

    Range: the coated and grouted categories 10, 15 and 17 to 20 have a γRd1 of 2 in every soil, which is the safer of
    two transcriptions.

    >>> round(pile_model_factor("pmt", category="FB", route="ground_model"), 3)
    1.265
    """
    choice("test", test, STATIC_TESTS)
    choice("route", route, ("ground_model", "model_pile"))
    choice("direction", direction, DIRECTIONS)
    general, in_chalk = _MODEL_FACTORS[test][direction]
    if pile_category(category).number in _GROUTED_CATEGORIES:
        general = in_chalk = _GROUTED_MODEL_FACTOR
    return in_kind(
        np.where(flags("tip_in_chalk", tip_in_chalk), in_chalk, general)
        * (_GROUND_MODEL_FACTOR if route == "ground_model" else 1)
    )


@broadcasting
def pile_correlation_factors(soundings: ArrayLike, *, site_area_m2: ArrayLike) -> PileCorrelationFactors:
    """The correlation factors ξ3 and ξ4 of NF P94-262: ξ = 1 + (ξ' − 1) √(S/2500 m²).

    ξ' is tabulated against the number of `soundings`. S is the `site_area_m2` that holds the piles and the soundings.

    Source: the Cerema guide to NF P94-262, as github.com/ahmedksentini-bit/fondation gives it.

    Range: S is held between 100 and 2500 m². A number of soundings between two rows of the table takes the row with
    fewer, which is safer.

    >>> factors = pile_correlation_factors(4, site_area_m2=625)
    >>> round(factors.xi3, 3), round(factors.xi4, 3)
    (1.155, 1.1)
    """
    count = between("soundings", soundings, 1)
    row = np.searchsorted(list(_CORRELATION_FACTORS), count, side="right") - 1
    area_m2 = np.clip(positive("site_area_m2", site_area_m2), _SMALLEST_SITE_M2, _LARGEST_SITE_M2)
    scale = np.where(np.isnan(count), np.nan, np.sqrt(area_m2 / _LARGEST_SITE_M2))
    xi3, xi4 = np.array(list(_CORRELATION_FACTORS.values())).T
    return PileCorrelationFactors(in_kind(1 + (xi3[row] - 1) * scale), in_kind(1 + (xi4[row] - 1) * scale))


@broadcasting
def model_pile_resistance_kn(
    mean_kn: ArrayLike, least_kn: ArrayLike, *, soundings: ArrayLike, site_area_m2: ArrayLike
) -> Quantity:
    """The resistance of the model pile of NF P94-262, before its model factor: min(mean R/ξ3, least R/ξ4).

    `mean_kn` and `least_kn` are the mean and the least of the limit resistances that the soundings give to one pile.
    The other arguments are those of `pile_correlation_factors`.

    Source: the Cerema guide to NF P94-262, as github.com/ahmedksentini-bit/fondation gives it. The example is the
    guide's first, which has a γRd1 of 1.45; it prints 1098 kN, which is within 0.2 %.

    Range: soundings in one homogeneous zone.

    >>> round(model_pile_resistance_kn(1830, 1830, soundings=1, site_area_m2=338) / 1.45)
    1100
    """
    factors = pile_correlation_factors(soundings, site_area_m2=site_area_m2)
    mean = between("mean_kn", mean_kn, 0)
    least = between("least_kn", least_kn, 0)
    if (least > mean * (1 + 1e-9)).any():  # The mean of equal values may fall short of them by rounding.
        raise ValueError("least_kn cannot exceed mean_kn.")
    return in_kind(np.minimum(mean / factors.xi3, least / factors.xi4))
