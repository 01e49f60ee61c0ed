"""Tip factors and unit friction of NF P94-262, from the pressuremeter or the cone."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.piles.coefficients import (
    SOIL_COLUMNS,
    STATIC_TESTS,
    SoilColumn,
    StaticTest,
    by_soil,
    numbered,
    pile_category,
)
from sondage.methods.piles.resistance import FULL_EMBEDMENT_WIDTHS, WEAK_CONE_MPA, UnitFriction, unit_friction
from sondage.numerics.arguments import Quantity, between, broadcasting, choice, flag, in_kind, positive
from sondage.numerics.ragged import Floats, Indices

EMBEDMENT_REACH_WIDTHS = 10.0  # The effective embedment is taken over this height above the tip.
LONG_SHAFT_M = 25.0  # Some bored piles lose half their friction more than this far above the tip.
LONG_SHAFT_CATEGORIES = (1, 2, 5)
UNTABULATED_CATEGORIES = (17, 18)  # Micropiles of types I and II, whose friction comes from load tests.
VIBRATED_CATEGORIES = (13, 14, 16)
_VIBRATED_TIP_SHARE = 0.5
_VIBRATED_SHAFT_SHARE = 0.7
_COLUMNS = {"pmt": SOIL_COLUMNS, "cpt": SOIL_COLUMNS | {"intermediate": SoilColumn.INTERMEDIATE}}


def nf_p94_262_least_anchorage_m(diameter_m: ArrayLike) -> Quantity:
    """How far a pile should enter its bearing layer: 3 B, or 1.5 m for a pile wider than 0.5 m.

    `diameter_m` is the diameter B.

    Source: the Cerema guide to NF P94-262, as github.com/ahmedksentini-bit/fondation gives it.

    Range: piles that count on their tip.

    >>> nf_p94_262_least_anchorage_m([0.25, 0.8]).tolist()
    [0.75, 1.5]
    """
    return in_kind(np.minimum(3 * positive("diameter_m", diameter_m), 1.5))


def nf_p94_262_tip_factor_max(
    soil: ArrayLike, *, test: StaticTest, category: int | str, vibrated: bool = False
) -> Quantity:
    """The tip factor of a fully embedded pile: kp,max in qb = kp ple*, or kc,max in qb = kc qce.

    `soil` is that of the bearing layer, and `test` is "pmt" for kp or "cpt" for kc. A pile that is `vibrated` rather
    than driven has half the factor.

    Source: a French course on deep foundations, section 5.3, tables 4 and 10. The standard was not consulted.

    Range: an effective embedment of 5 B or more. NaN in peat, fill, topsoil and unknown soil. Only categories 13, 14
    and 16 can be vibrated.

    >>> nf_p94_262_tip_factor_max("marl", test="pmt", category="FB")
    1.45
    """
    return in_kind(_factor_max(test, category, _columns(test, soil), vibrated))


@broadcasting
def nf_p94_262_tip_factor(
    relative_embedment: ArrayLike, *, test: StaticTest, category: int | str, soil: ArrayLike, vibrated: bool = False
) -> Quantity:
    """The tip factor kp or kc at any embedment: k = kmin + (kmax − kmin) min(Def/5B, 1).

    `relative_embedment` is Def/B. The effective embedment Def is the integral of pl* or qc over 10 B above the tip,
    divided by its equivalent value at the tip. kmin is 1 for the pressuremeter, and 0.1 to 0.3 for the cone. The other
    arguments are those of `nf_p94_262_tip_factor_max`.

    Source: the Cerema guide to NF P94-262, as github.com/ahmedksentini-bit/fondation gives it.

    Range: the factor never exceeds kmax, even for a vibrated pile whose kmax is below kmin. NaN where kmax is.

    Half way from 1 to the 3.1 of a driven precast pile in sand:

    >>> round(nf_p94_262_tip_factor(2.5, test="pmt", category=9, soil="sand"), 2)
    2.05
    """
    column = _columns(test, soil)
    largest = _factor_max(test, category, column, vibrated)
    least = np.minimum(by_soil(f"nf262_{test}_soil", "k_min", column), largest)
    embedded_share = np.minimum(between("relative_embedment", relative_embedment, 0) / FULL_EMBEDMENT_WIDTHS, 1.0)
    return in_kind(least + (largest - least) * embedded_share)


@broadcasting
def nf_p94_262_friction(
    reading_mpa: ArrayLike,
    *,
    test: StaticTest,
    category: int | str,
    soil: ArrayLike,
    vibrated: bool = False,
    weak_cone_friction: bool = False,
) -> UnitFriction:
    """The limit friction on a shaft: qs = min(α fsol, qs,max), with fsol = (a x + b)(1 − exp(−c x)).

    `reading_mpa` is x: the net limit pressure pl* if `test` is "pmt", or qc if it is "cpt". A pile that is `vibrated`
    rather than driven has 70 % of the friction. Ground with qc below 1 MPa gives none, unless `weak_cone_friction` is
    set. The `factor` of the result is α.

    Source: a French course on deep foundations, section 5.3, tables 5 to 7, 11 and 12. The standard was not consulted.
    In the example, 1.25 × 46 kPa × (1 − exp(−7)) is the friction of the course's exercise 2.

    Range: NaN where the tables give no α, as for categories 17 and 18. Categories 1, 2 and 5 keep only half of this
    friction more than 25 m above the tip, which is left to the caller.

    >>> friction = nf_p94_262_friction(2.0, test="pmt", category="FB", soil="clay")
    >>> round(friction.qs_kpa, 1), friction.factor, friction.cap_kpa
    (57.4, 1.25, 90.0)
    """
    x = between("reading_mpa", reading_mpa, 0)
    column = _columns(test, soil)
    number = pile_category(category).number
    a, b, c = _curve(test, column)
    alpha = by_soil(f"nf262_{test}_alpha", number, column)
    cap_kpa = by_soil("nf262_qs_max", number, column)
    qs_kpa = np.minimum(1000 * alpha * (a * x + b) * -np.expm1(-c * x), cap_kpa)
    if not flag("weak_cone_friction", weak_cone_friction) and test == "cpt":
        qs_kpa = np.where(x < WEAK_CONE_MPA, 0.0, qs_kpa)
    return unit_friction(qs_kpa * _share_kept(category, vibrated, _VIBRATED_SHAFT_SHARE), alpha, cap_kpa)


def friction_curve_parameters(test: StaticTest, soil: ArrayLike) -> tuple[Floats, ...]:
    """The parameters a, b in MPa and c in 1/MPa of the curve fsol in each soil."""
    return _curve(test, _columns(test, soil))


def _curve(test: StaticTest, column: Indices) -> tuple[Floats, ...]:
    return tuple(by_soil(f"nf262_{test}_soil", row, column) for row in ("a", "b_mpa", "c_per_mpa"))


def _columns(test: StaticTest, soil: ArrayLike) -> Indices:
    choice("test", test, STATIC_TESTS)
    return numbered("soil", soil, _COLUMNS[test])


def _factor_max(test: StaticTest, category: int | str, column: Indices, vibrated: bool) -> Floats:
    table = "nf262_pmt_kp_max" if test == "pmt" else "nf262_cpt_kc_max"
    driven = by_soil(table, pile_category(category).pile_class, column)
    return driven * _share_kept(category, vibrated, _VIBRATED_TIP_SHARE)


def _share_kept(category: int | str, vibrated: bool, share: float) -> float:
    """What a pile keeps of the resistance that it would have if it were driven."""
    if flag("vibrated", vibrated) and pile_category(category).number not in VIBRATED_CATEGORIES:
        raise ValueError(f"Only categories 13, 14 and 16 can be vibrated, not {category}.")
    return share if vibrated else 1.0
