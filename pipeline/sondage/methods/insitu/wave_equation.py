"""The one-dimensional wave equation: from the set of a dynamic probe to the resistance at its cone.

Blows are followed for a fixed table of rod lengths, resistances and shares of friction, once for each rig. Each
increment is then read from that table, so its result does not depend on what else is in the batch.
"""

from functools import lru_cache
from itertools import product

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.insitu.driving import checked_cone_area_m2, checked_drop_m
from sondage.methods.insitu.rods import Driver, Hammer, Rods, quiet_steps, solid_area_m2
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, positive
from sondage.numerics.ragged import Floats, Indices

QUAKE_M = 0.0025  # The cone's elastic travel before the soil yields: Smith's tenth of an inch.
_CELL_M = 0.25
_LENGTHS_M = np.array([0.5, 0.75, 1, 1.5, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 25, 32, 40, 50, 70, 100, 140, 200])
_FRICTION_SHARES = np.array([0, 0.1, 0.3, 0.6, 0.9])  # Of the whole resistance.
# The resistances, less the weight, are those that would take the hammer's whole energy over these sets.
_LOSSLESS_SETS_M = 0.1 / 1.3 ** np.arange(22)
_SET_OFFSET_M = 0.002  # Added to a set, it keeps the table nearly straight on logarithmic axes down to refusal.
_STEPS_BETWEEN_CHECKS = 16
_ADVANCE_M = 1e-6
_ITERATIONS = 12


@broadcasting
def wave_equation_qd_mpa(
    set_m: ArrayLike,
    *,
    hammer_kg: float,
    drop_m: float,
    cone_area_m2: ArrayLike,
    anvil_kg: float,
    rod_kg_m: float,
    total_rod_length_m: ArrayLike,
    rod_area_m2: float | None = None,
    restitution: float = 0.0,
    friction_kn: ArrayLike = 0.0,
) -> Quantity:
    """The resistance at the cone for which the wave equation, ∂²u/∂t² = c² ∂²u/∂z², gives this set.

    A rigid hammer strikes a rigid anvil, with the coefficient of `restitution`, on elastic rods whose section is by
    default that of steel of their mass. All three also act by their weight. The soil under the cone is elastic for
    2.5 mm and then plastic, with no damping, so the result is a dynamic resistance as the Dutch one is. `friction_kn`
    is spread along the rods. The result is 0 where it accounts for the whole set, and where the set is infinite.

    Source: the model of Smith (1960), solved along its characteristics.

    Range: one rig in a call; rods of 0.5 to 200 m, and others are taken at those lengths. Under 2 mm a blow, the
    result depends much on the elastic travel of the cone.

    Ten blows of a DPSH-B from 4.8 to 5.0 m, for which the Dutch formula gives 5.556 MPa:

    >>> rig = {"hammer_kg": 63.5, "drop_m": 0.75, "cone_area_m2": 20e-4, "anvil_kg": 30, "rod_kg_m": 8}
    >>> round(wave_equation_qd_mpa(0.02, **rig, total_rod_length_m=5), 1)
    6.9
    """
    rig = {
        "hammer_kg": positive("hammer_kg", hammer_kg),
        "drop_m": checked_drop_m(drop_m),
        "anvil_kg": between("anvil_kg", anvil_kg, 0),
        "rod_kg_m": positive("rod_kg_m", rod_kg_m),
        "rod_area_m2": positive("rod_area_m2", solid_area_m2(rod_kg_m) if rod_area_m2 is None else rod_area_m2),
        "restitution": between("restitution", restitution, 0, 1),
    }
    for name, value in rig.items():
        if value.size != 1:
            raise ValueError(f"{name} must be one number, since a call serves one rig.")
    driver = Driver(**{name: value.item() for name, value in rig.items()})
    sets_m, rods_m, rubbing_kn = np.broadcast_arrays(
        positive("set_m", set_m),
        between("total_rod_length_m", total_rod_length_m, 0),
        between("friction_kn", friction_kn, 0),
    )
    known = np.isfinite(sets_m + rods_m + rubbing_kn) & np.isfinite(driver).all()
    tip_kn = np.where(np.isinf(sets_m), 0.0, np.nan)
    if known.any():
        tip_kn[known] = _tip_kn(driver, sets_m[known], rods_m[known], rubbing_kn[known])
    return in_kind(tip_kn / checked_cone_area_m2(cone_area_m2) / 1000)


@broadcasting
def rod_friction_kn(torque_nm: ArrayLike, rod_diameter_m: ArrayLike) -> Quantity:
    """The friction on the rods from the torque that turns them, F = 2 T / d.

    Source: the balance of moments, if the soil resists sliding along the rods as it resists their turning.

    Range: a cone that turns freely, or whose share of the torque is small.

    >>> round(rod_friction_kn(80, 0.032), 1)
    5.0
    """
    return in_kind(2 * between("torque_nm", torque_nm, 0) / positive("rod_diameter_m", rod_diameter_m) / 1000)


def solid_diameter_m(rod_kg_m: ArrayLike) -> Floats:
    return np.sqrt(4 / np.pi * solid_area_m2(rod_kg_m))


def blow_sets_m(driver: Driver, rods_m: ArrayLike, tip_kn: ArrayLike, friction_kn: ArrayLike = 0.0) -> Floats:
    """Follows each blow to its set. The rods are rounded to 0.25 m. The resistances must bear the weight."""
    lengths_m, limit_kn, rubbing_kn = (
        array.astype(np.float64).ravel() for array in np.broadcast_arrays(rods_m, tip_kn, friction_kn)
    )
    if not (limit_kn + rubbing_kn > driver.weight_kn(lengths_m)).all():
        raise ValueError("The rods would sink under their own weight.")
    step_s = _CELL_M / driver.wave_m_s
    impedance = driver.impedance_kn_s_m
    rods = Rods(impedance, step_s, np.maximum(np.rint(lengths_m / _CELL_M).astype(np.intp), 2), rubbing_kn)
    hammer = Hammer(driver, step_s, len(lengths_m))
    resting_kn = driver.weight_kn(lengths_m) - driver.hammer_kn
    # The cone's travel is counted from where the soil would start to yield.
    tip_m = QUAKE_M * (np.minimum(resting_kn / limit_kn, 1) - 1)
    deepest_m = np.zeros_like(tip_m)
    quiet = np.zeros(len(tip_m), dtype=np.intp)
    lanes = np.arange(len(tip_m))
    sets_m = np.empty(len(tip_m))
    while lanes.size:
        marked_m = deepest_m
        stiffness_kn_m = limit_kn / QUAKE_M
        yielding = stiffness_kn_m / (1 + stiffness_kn_m * step_s / (2 * impedance))
        for _ in range(_STEPS_BETWEEN_CHECKS):
            driving_kn = 2 * rods.at_tip_kn + resting_kn
            elastic_kn = yielding * (tip_m - deepest_m + QUAKE_M + driving_kn * (step_s / (2 * impedance)))
            tip_m_s = (driving_kn - np.maximum(np.minimum(elastic_kn, limit_kn), 0)) / impedance
            rods.advance(hammer.advance(rods.at_head_kn), tip_m_s)
            tip_m = tip_m + tip_m_s * step_s
            deepest_m = np.maximum(deepest_m, tip_m)
        quiet = np.where(deepest_m > marked_m + _ADVANCE_M, 0, quiet + _STEPS_BETWEEN_CHECKS)
        going = ~hammer.is_spent | (quiet <= quiet_steps(rods))
        if not going.all():
            sets_m[lanes[~going]] = deepest_m[~going]
            rods.keep(going)
            hammer.keep(going)
            lanes, tip_m, deepest_m, quiet = lanes[going], tip_m[going], deepest_m[going], quiet[going]
            limit_kn, resting_kn = limit_kn[going], resting_kn[going]
    return sets_m


def _tip_kn(driver: Driver, set_m: Floats, rods_m: Floats, friction_kn: Floats) -> Floats:
    rods_m = np.clip(rods_m, _LENGTHS_M[0], _LENGTHS_M[-1])
    shorter, towards_longer = _bracket(np.log(_LENGTHS_M), np.log(rods_m))
    shares = range(len(_FRICTION_SHARES))
    wanted = {(int(at), 0) for at in np.union1d(shorter, shorter + 1)}
    rubbed = shorter[friction_kn > 0]
    wanted |= set(product(np.union1d(rubbed, rubbed + 1).tolist(), shares))
    lines = _lines(driver, wanted)
    # The logarithm of the resistance less the weight that gives each set, at each share of friction.
    by_share = np.zeros((len(set_m), len(shares)))
    for length, share in sorted(wanted):
        weight = np.where(shorter == length, 1 - towards_longer, towards_longer * (shorter + 1 == length))
        rows = np.flatnonzero(weight)
        by_share[rows, share] += weight[rows] * _read(lines[length, share], driver, set_m[rows])
    weight_kn = driver.weight_kn(rods_m)
    total_kn = weight_kn + np.exp(by_share[:, 0])
    each = np.arange(len(set_m))
    for _ in range(_ITERATIONS if rubbed.size else 0):
        lower, towards_upper = _bracket(_FRICTION_SHARES, np.minimum(friction_kn / total_kn, _FRICTION_SHARES[-1]))
        logarithm = by_share[each, lower] * (1 - towards_upper) + by_share[each, lower + 1] * towards_upper
        total_kn = weight_kn + np.exp(logarithm)
    return np.maximum(total_kn - friction_kn, 0)


def _bracket(nodes: Floats, values: Floats) -> tuple[Indices, Floats]:
    """The node below each value, and the share of the way to the next."""
    below = np.clip(np.searchsorted(nodes, values, side="right") - 1, 0, len(nodes) - 2)
    return below, (values - nodes[below]) / (nodes[below + 1] - nodes[below])


def _read(sets_m: Floats, driver: Driver, set_m: Floats) -> Floats:
    """Past the largest set of a line, the work of the resistance stays the same."""
    falling_m = np.minimum.accumulate(sets_m)
    distinct = np.diff(falling_m, prepend=np.inf) < 0
    resistance = np.log(driver.energy_kj / _LOSSLESS_SETS_M[distinct])
    within = np.interp(-np.log(set_m + _SET_OFFSET_M), -np.log(falling_m[distinct] + _SET_OFFSET_M), resistance)
    return within - np.log(np.maximum(set_m / max(sets_m[0], _SET_OFFSET_M), 1))


@lru_cache(maxsize=64)
def _table(driver: Driver) -> dict[tuple[int, int], Floats]:
    """The lines that are known so far, by the positions of their length and their share of friction."""
    return {}


def _lines(driver: Driver, wanted: set[tuple[int, int]]) -> dict[tuple[int, int], Floats]:
    table = _table(driver)
    if lacking := sorted(wanted - table.keys()):
        length, share = np.array(lacking).T[..., None]
        total_kn = driver.weight_kn(_LENGTHS_M[length]) + driver.energy_kj / _LOSSLESS_SETS_M
        friction_kn = total_kn * _FRICTION_SHARES[share]
        sets_m = blow_sets_m(driver, _LENGTHS_M[length], total_kn - friction_kn, friction_kn)
        table.update(zip(lacking, sets_m.reshape(total_kn.shape), strict=True))
    return table
