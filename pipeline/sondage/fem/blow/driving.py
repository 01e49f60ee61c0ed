"""What is done to the tip: a steady push, the blow of a hammer, or a given pulse at the head of the rod."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from enum import Enum
from typing import NamedTuple

import numpy as np

from sondage.fem.blow.soil import Soil
from sondage.inputs import Progress, no_progress
from sondage.methods.insitu.rods import Driver, Hammer, Rods, quiet_steps
from sondage.numerics.ragged import Floats

SEATING_RADII = 12.0
GREATEST_SET_M = 0.3
MOST_STEPS = 200_000  # Of a push, or of a blow.
_PUSH_OVER_SHEAR_WAVE = 1 / 30  # Inertia then adds ρv² = G/900 to the resistance.
_STEADY_SHARE = 0.2  # The last part of a push, over which its force is averaged.
_UNLOADING_SHARE = 0.15  # Of the steps of the push.
_RIGID_KN_S_M = 1e6
_ADVANCE_M = 1e-5  # A smaller one does not prolong a blow.
_STEPS_BETWEEN_REPORTS = 500


class Ending(Enum):
    STOPPED = "stopped"
    SINKING = "sinking"  # The cone was still going down after `GREATEST_SET_M`.
    UNFINISHED = "unfinished"  # After `MOST_STEPS`.


class History(NamedTuple):
    """At each step. The force at the head leaves out the weight of the anvil."""

    time_s: Floats
    head_kn: Floats
    head_m_s: Floats
    tip_kn: Floats
    tip_m_s: Floats

    @property
    def head_m(self) -> Floats:
        return np.cumsum(self.head_m_s) * self.time_s[0]

    @property
    def tip_m(self) -> Floats:
        return np.cumsum(self.tip_m_s) * self.time_s[0]


@dataclass(frozen=True, eq=False)
class Blow:
    """`set_m` is measured from the deepest point that the cone had reached to the deepest that it now has."""

    ending: Ending
    set_m: float
    resistance_kn: float  # The mean force on the cone over its set; NaN if it has none.
    cone_kj: float  # The work of the cone on the soil, less what the soil gives back.
    impact_kj: float  # Lost between the hammer and the anvil.
    rebound_kj: float  # Still in the hammer, the anvil and the rods.
    imbalance: float  # The energy that no account holds, as a share of what was given.
    energy_ratio: float  # The work of the cone, over the hammer's energy and the work of the weights over the set.
    history: History


def seating_steps(soil: Soil, radii: float = SEATING_RADII) -> int:
    return math.ceil(radii * soil.mesh.radius_m / (_PUSH_OVER_SHEAR_WAVE * soil.shear_wave_m_s * soil.longest_step_s))


def seat(soil: Soil, resting_kn: float, progress: Progress = no_progress, radii: float = SEATING_RADII) -> float:
    """Pushes the cone in, as the earlier blows did, and unloads it to `resting_kn`. Returns the force of the push."""
    speed_m_s = _PUSH_OVER_SHEAR_WAVE * soil.shear_wave_m_s
    steps = seating_steps(soil, radii)
    forces_kn = np.empty(steps)
    for step in range(steps):
        _, forces_kn[step] = soil.advance(soil.longest_step_s, _RIGID_KN_S_M * speed_m_s, _RIGID_KN_S_M)
        if not step % _STEPS_BETWEEN_REPORTS:
            progress("seating the cone", step, steps)
    steady_kn = float(forces_kn[-math.ceil(_STEADY_SHARE * steps) :].mean())
    for _ in range(math.ceil(_UNLOADING_SHARE * steps)):
        soil.advance(soil.longest_step_s, min(resting_kn, steady_kn), steady_kn / speed_m_s)
    return steady_kn


def strike(soil: Soil, driver: Driver, rods_m: float, progress: Progress = no_progress) -> Blow:
    """Follows one blow, until the hammer is spent and the cone has stopped."""
    rods = _rods(soil, driver, rods_m)
    hammer = Hammer(driver, rods.step_s)
    resting_kn = float(driver.weight_kn(rods_m)) - driver.hammer_kn
    start_m = soil.tip_m
    earlier_m = marked_m = soil.deepest_m
    soil_kj = soil.energy_kj
    patience = int(quiet_steps(rods)[0])
    marked_step = 0
    rows = []
    ending = Ending.UNFINISHED
    for step in range(MOST_STEPS):
        rows.append(_advance(soil, rods, float(hammer.advance(rods.at_head_kn)[0]), resting_kn))
        if soil.deepest_m > marked_m + _ADVANCE_M:
            marked_m, marked_step = soil.deepest_m, step
        if step - marked_step > patience and hammer.is_spent[0]:
            ending = Ending.STOPPED
            break
        if soil.deepest_m - earlier_m > GREATEST_SET_M:
            ending = Ending.SINKING
            break
        if not step % _STEPS_BETWEEN_REPORTS:
            slowed = 1 - np.clip(hammer.velocity_m_s[0] / driver.impact_m_s, 0, 1)
            progress("following the blow", int(100 * slowed), 100)
    history = _history(rows, rods.step_s)
    given_kj = driver.energy_kj + driver.hammer_kn * hammer.fallen_m[0] + resting_kn * (soil.tip_m - start_m)
    rebound_kj = float(hammer.energy_kj[0] + rods.energy_kj[0])
    found_kj = hammer.lost_kj[0] + rebound_kj + soil.energy_kj - soil_kj
    set_m = soil.deepest_m - earlier_m
    gains_m = np.diff(np.maximum.accumulate(np.append(earlier_m, start_m + history.tip_m)))
    cone_kj = float(history.tip_kn @ history.tip_m_s * rods.step_s)
    return Blow(
        ending=ending,
        set_m=set_m,
        resistance_kn=float(history.tip_kn @ gains_m / set_m) if set_m > 0 else math.nan,
        cone_kj=cone_kj,
        impact_kj=float(hammer.lost_kj[0]),
        rebound_kj=rebound_kj,
        imbalance=float((given_kj - found_kj) / given_kj),
        energy_ratio=float(cone_kj / (driver.energy_kj + driver.weight_kn(rods_m) * set_m)),
        history=history,
    )


def pulse(soil: Soil, driver: Driver, rods_m: float, head_m_s: Callable[[float], float], until_s: float) -> History:
    """The head of a weightless rod moves at a given velocity, a function of time. Only the rods of `driver` count."""
    rods = _rods(soil, driver, rods_m)
    times_s = (np.arange(round(until_s / rods.step_s)) + 0.5) * rods.step_s
    return _history([_advance(soil, rods, head_m_s(time_s), 0.0) for time_s in times_s], rods.step_s)


def _rods(soil: Soil, driver: Driver, rods_m: float) -> Rods:
    travel_s = rods_m / driver.wave_m_s
    cells = math.ceil(travel_s / soil.longest_step_s)
    return Rods(driver.impedance_kn_s_m, travel_s / cells, cells)


def _advance(soil: Soil, rods: Rods, head_m_s: float, resting_kn: float) -> tuple[float, float, float, float]:
    """The soil's velocities fall between its forces in time. The rods take their mean, or energy would be made."""
    impedance = rods.impedance_kn_s_m
    before_m_s = soil.tip_m_s
    head_kn = 2 * rods.at_head_kn[0] + impedance * head_m_s
    tip_m_s, tip_kn = soil.advance(rods.step_s, 2 * rods.at_tip_kn[0] + resting_kn, impedance)
    rods.advance(head_m_s, (before_m_s + tip_m_s) / 2)
    return head_kn, head_m_s, tip_kn, tip_m_s


def _history(rows: list[tuple[float, float, float, float]], step_s: float) -> History:
    return History(step_s * np.arange(1, len(rows) + 1, dtype=np.float64), *np.array(rows).T)
