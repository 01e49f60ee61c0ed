"""Driving formulas: from the set of a dynamic probe to its point resistance.

The set is the advance of the cone for one blow. Rod friction is ignored throughout.
"""

from functools import cache

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.constants import GRAVITY_M_S2
from sondage.methods.table_files import table_rows
from sondage.numerics.arguments import Quantity, between, broadcasting, floats, in_kind, positive
from sondage.numerics.ragged import Floats

STEEL_MODULUS_MPA = 210_000.0
STEEL_DENSITY_KG_M3 = 7_850.0
GONIN_EFFICIENCY = 0.8
DUTCH_MINIMUM_SET_M = 0.005  # Below it, the elastic shortening that the Dutch formula ignores is no longer small.
# The hand-held cone of TRL's Overseas Road Note 8. It fixes the hammer, the drop and the 20 mm cone. The masses of the
# anvil and the rods are our own estimates.
TRL = "TRL"
TRL_RIG = {"hammer_kg": 8.0, "drop_m": 0.575, "cone_area_cm2": 3.1416, "anvil_kg": 2.0, "rod_kg_m": 1.5}


def known_rigs() -> dict[str, dict[str, float]]:
    return iso_rigs() | {TRL: TRL_RIG}


@cache
def iso_rigs() -> dict[str, dict[str, float]]:
    """The hammer, drop, cone, anvil and rods of each class of ISO 22476-2."""
    rows = table_rows("insitu/iso_22476_2_rigs.csv")
    return {row["name"]: {key: float(value) for key, value in row.items() if key != "name"} for row in rows}


@broadcasting
def set_per_blow_m(increment_m: ArrayLike, blows: ArrayLike) -> Quantity:
    """The set of a dynamic probe, e = increment / blows.

    `blows` is the count that drove the cone through `increment_m`. With no blows the rods sank: the set is infinite,
    and every driving formula gives 0. With no advance the probe met refusal: the set is NaN, since the resistance is
    unknown and not infinite.

    Source: Rahmani (2012), chapter 1.

    Range: any count; usual increments are 0.10 and 0.20 m.

    >>> set_per_blow_m(0.2, 10)
    0.02
    """
    advance_m = between("increment_m", increment_m, 0)
    with np.errstate(divide="ignore"):
        return in_kind(np.where(advance_m > 0, advance_m, np.nan) / between("blows", blows, 0))


def rods_length_m(depth_m: ArrayLike, rod_length_m: ArrayLike = np.nan) -> Floats:
    """The length of the string that reaches a depth: whole rods, where the length of one is known."""
    depth = floats(depth_m)
    rod = floats(rod_length_m)
    return np.where(np.isnan(rod), depth, np.ceil(depth / rod - 1e-9) * rod)


def mass_factor(hammer_kg: ArrayLike, driven_kg: ArrayLike, restitution: ArrayLike = 0.0) -> Floats:
    """The share of the energy that is left after the impact, (M + ε² M') / (M + M')."""
    hammer = positive("hammer_kg", hammer_kg)
    driven = between("driven_kg", driven_kg, 0)
    return (hammer + np.square(between("restitution", restitution, 0, 1)) * driven) / (hammer + driven)


def checked_drop_m(drop_m: ArrayLike) -> Floats:
    """A drop above 5 m was given in cm or in mm."""
    return between("drop_m", positive("drop_m", drop_m), 0, 5)


def checked_cone_area_m2(cone_area_m2: ArrayLike) -> Floats:
    """An area above 0.5 m² was given in cm² or in mm²."""
    return between("cone_area_m2", positive("cone_area_m2", cone_area_m2), 0, 0.5)


def work_mpa_m(hammer_kg: ArrayLike, drop_m: ArrayLike, cone_area_m2: ArrayLike) -> Floats:
    """The work of one blow on a unit area of cone, M g h / A."""
    work_j = positive("hammer_kg", hammer_kg) * GRAVITY_M_S2 * checked_drop_m(drop_m)
    return work_j / checked_cone_area_m2(cone_area_m2) / 1e6


@broadcasting
def unit_point_resistance_mpa(
    set_m: ArrayLike, *, hammer_kg: ArrayLike, drop_m: ArrayLike, cone_area_m2: ArrayLike
) -> Quantity:
    """The unit point resistance of a dynamic probe, rd = M g h / (A e).

    e is the set for one blow, M the mass of the hammer, h its drop and A the area of the cone.

    Source: ISO 22476-2, as given by Rahmani (2012), chapter 1.

    Range: any rig. It ignores the inertia of the rods, so it overstates the resistance more and more with depth.

    Ten blows of a DPSH-B over 0.2 m:

    >>> round(unit_point_resistance_mpa(0.02, hammer_kg=63.5, drop_m=0.75, cone_area_m2=20e-4), 2)
    11.68
    """
    return in_kind(work_mpa_m(hammer_kg, drop_m, cone_area_m2) / positive("set_m", set_m))


@broadcasting
def dutch_qd_mpa(
    set_m: ArrayLike, *, hammer_kg: ArrayLike, drop_m: ArrayLike, cone_area_m2: ArrayLike, driven_kg: ArrayLike
) -> Quantity:
    """The dynamic point resistance by the Dutch formula, qd = M g h / (A e) · M / (M + M').

    e is the set for one blow, M the mass of the hammer, h its drop and A the area of the cone. M' (`driven_kg`) is
    the mass of the anvil, the guide and the rods, so it grows with depth.

    Source: ISO 22476-2, as given by Rahmani (2012), chapter 1.

    Range: sets of 5 mm or more. Under that it overestimates qd, since it ignores the elastic shortening of the rods.

    Ten blows of a DPSH-B from 4.8 to 5.0 m:

    >>> round(dutch_qd_mpa(0.02, hammer_kg=63.5, drop_m=0.75, cone_area_m2=20e-4, driven_kg=70), 3)
    5.556
    """
    unit_mpa = unit_point_resistance_mpa(set_m, hammer_kg=hammer_kg, drop_m=drop_m, cone_area_m2=cone_area_m2)
    return in_kind(unit_mpa * mass_factor(hammer_kg, driven_kg))


@broadcasting
def crandall_qd_mpa(
    set_m: ArrayLike,
    *,
    hammer_kg: ArrayLike,
    drop_m: ArrayLike,
    cone_area_m2: ArrayLike,
    driven_kg: ArrayLike,
    elastic_set_m: ArrayLike,
    restitution: ArrayLike = 0.0,
) -> Quantity:
    """The dynamic point resistance by Crandall's formula, qd = M g h / (A (e + e1/2)) · (M + ε² M') / (M + M').

    e1 (`elastic_set_m`) is the measured rebound and ε the `restitution` of the impact, from 0 to 1. The other
    arguments are those of `dutch_qd_mpa`.

    Source: Rahmani (2012), chapter 1.

    Range: any set, where the rebound was measured.

    A rebound of 4 mm takes the Dutch formula's 5.556 MPa down by 20/22:

    >>> rig = {"hammer_kg": 63.5, "drop_m": 0.75, "cone_area_m2": 20e-4, "driven_kg": 70}
    >>> round(crandall_qd_mpa(0.02, **rig, elastic_set_m=0.004), 2)
    5.05
    """
    kept = work_mpa_m(hammer_kg, drop_m, cone_area_m2) * mass_factor(hammer_kg, driven_kg, restitution)
    return in_kind(kept / (positive("set_m", set_m) + between("elastic_set_m", elastic_set_m, 0) / 2))


@broadcasting
def redtenbacher_qd_mpa(
    set_m: ArrayLike,
    *,
    hammer_kg: ArrayLike,
    drop_m: ArrayLike,
    cone_area_m2: ArrayLike,
    driven_kg: ArrayLike,
    total_rod_length_m: ArrayLike,
    rod_area_m2: ArrayLike,
    restitution: ArrayLike = 0.0,
) -> Quantity:
    """The dynamic point resistance by Redtenbacher's formula: Crandall's, with e1 = qd A L / (a E).

    The rebound e1 is the shortening of rods of length L (`total_rod_length_m`) and section a (`rod_area_m2`), which
    makes the formula a quadratic in qd. The other arguments are those of `crandall_qd_mpa`.

    Source: Rahmani (2012), chapter 1.

    Range: steel rods, E = 210 GPa. The rebound of the soil is ignored.

    Here e1 = 0.33 mm, so the Dutch formula's 5.556 MPa falls by 20/20.16:

    >>> rig = {"hammer_kg": 63.5, "drop_m": 0.75, "cone_area_m2": 20e-4, "driven_kg": 70}
    >>> round(redtenbacher_qd_mpa(0.02, **rig, total_rod_length_m=5, rod_area_m2=8e-4), 2)
    5.51
    """
    advance_m = positive("set_m", set_m)
    kept = work_mpa_m(hammer_kg, drop_m, cone_area_m2) * mass_factor(hammer_kg, driven_kg, restitution)
    stiffness_mn = positive("rod_area_m2", rod_area_m2) * STEEL_MODULUS_MPA
    half_compliance_m_mpa = (
        floats(cone_area_m2) * between("total_rod_length_m", total_rod_length_m, 0) / (2 * stiffness_mn)
    )
    return in_kind(2 * kept / (advance_m + np.sqrt(advance_m**2 + 4 * half_compliance_m_mpa * kept)))


@broadcasting
def delmag_qd_mpa(
    set_m: ArrayLike,
    *,
    hammer_kg: ArrayLike,
    drop_m: ArrayLike,
    cone_area_m2: ArrayLike,
    driven_kg: ArrayLike,
    total_rod_length_m: ArrayLike,
    rebound_mm_m: ArrayLike,
) -> Quantity:
    """The dynamic point resistance by Delmag's formula, qd = M g h / (A (e + C L)) · M / (M + M').

    C (`rebound_mm_m`) is the rebound in mm for each metre of the rods, whose length is L (`total_rod_length_m`). The
    other arguments are those of `dutch_qd_mpa`.

    Source: Rahmani (2012), chapter 1.

    Range: the source gives C from 0.3 to 6.6 with no unit; it is read here in mm/m.

    With C L = 3 mm, the Dutch formula's 5.556 MPa falls by 20/23:

    >>> rig = {"hammer_kg": 63.5, "drop_m": 0.75, "cone_area_m2": 20e-4, "driven_kg": 70}
    >>> round(delmag_qd_mpa(0.02, **rig, total_rod_length_m=5, rebound_mm_m=0.6), 2)
    4.83
    """
    kept = work_mpa_m(hammer_kg, drop_m, cone_area_m2) * mass_factor(hammer_kg, driven_kg)
    rebound_m = between("rebound_mm_m", rebound_mm_m, 0) / 1000 * between("total_rod_length_m", total_rod_length_m, 0)
    return in_kind(kept / (positive("set_m", set_m) + rebound_m))


@broadcasting
def gonin_qd_mpa(set_m: ArrayLike, *, hammer_kg: ArrayLike, drop_m: ArrayLike, cone_area_m2: ArrayLike) -> Quantity:
    """The dynamic point resistance by Gonin's formula, qd = 0.8 M g h / (A e).

    The arguments are those of `unit_point_resistance_mpa`.

    Source: Rahmani (2012), chapter 1.

    Range: it takes a fixed efficiency of 0.8, whatever the mass of the rods.

    >>> round(gonin_qd_mpa(0.02, hammer_kg=63.5, drop_m=0.75, cone_area_m2=20e-4), 2)
    9.34
    """
    return GONIN_EFFICIENCY * unit_point_resistance_mpa(
        set_m, hammer_kg=hammer_kg, drop_m=drop_m, cone_area_m2=cone_area_m2
    )
