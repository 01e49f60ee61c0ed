"""The hammer, the anvil and the rods of a dynamic probe, followed through a blow. Units are m, s, kN and tonnes.

The rods carry a wave that goes down and one that comes up. A cell is as long as a wave travels in one step, so the
waves move without error. The hammer and the anvil are rigid. Many blows are followed at once, each in its own lane.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.constants import GRAVITY_M_S2
from sondage.methods.insitu.driving import STEEL_DENSITY_KG_M3, STEEL_MODULUS_MPA
from sondage.numerics.ragged import Floats, Mask

SPENT_SHARE = 0.01  # Of the blow's energy. A hammer that has less left strikes no more.
QUIET_S = 0.003  # With two returns of the wave: the time without an advance after which the cone has stopped.
_LIGHTEST_ANVIL_T = 1e-9
_SAME_SPEED_M_S = 1e-9


class Driver(NamedTuple):
    """A rig, less its cone. The rods' section gives their stiffness, and their mass includes the couplings."""

    hammer_kg: float
    drop_m: float
    anvil_kg: float
    rod_kg_m: float
    rod_area_m2: float
    restitution: float = 0.0

    @property
    def impact_m_s(self) -> float:
        return float(np.sqrt(2 * GRAVITY_M_S2 * self.drop_m))

    @property
    def hammer_kn(self) -> float:
        return self.hammer_kg * GRAVITY_M_S2 / 1000

    @property
    def energy_kj(self) -> float:
        return self.hammer_kn * self.drop_m

    @property
    def wave_m_s(self) -> float:
        return float(np.sqrt(STEEL_MODULUS_MPA * 1e6 * self.rod_area_m2 / self.rod_kg_m))

    @property
    def impedance_kn_s_m(self) -> float:
        return self.rod_kg_m * self.wave_m_s / 1000

    def weight_kn(self, rods_m: ArrayLike) -> Floats:
        """That of the hammer, the anvil and the rods together."""
        return (self.hammer_kg + self.anvil_kg + self.rod_kg_m * np.asarray(rods_m)) * GRAVITY_M_S2 / 1000


def solid_area_m2(rod_kg_m: ArrayLike) -> Floats:
    """The section of steel rods of this mass."""
    return np.asarray(rod_kg_m, dtype=np.float64) / STEEL_DENSITY_KG_M3


class Rods:
    """Strings of `cells` cells each, laid end to end in one array. Compression and downward motion are positive.

    `friction_kn` is spread along a string, and opposes its motion.
    """

    def __init__(self, impedance_kn_s_m: float, step_s: float, cells: ArrayLike, friction_kn: ArrayLike = 0.0) -> None:
        self.impedance_kn_s_m = impedance_kn_s_m
        self.step_s = step_s
        self._lay_out(np.atleast_1d(cells))
        self._down_kn = np.zeros(self.cells.sum())
        self._up_kn = np.zeros(self.cells.sum())
        self._half_grip_kn = np.repeat(np.asarray(friction_kn) / np.maximum(self.cells - 1, 1) / 2, self.cells)
        self._rubs = bool(np.any(friction_kn))

    def _lay_out(self, cells: np.ndarray) -> None:
        self.cells = cells
        self._last = np.cumsum(cells) - 1
        self._first = self._last - cells + 1

    @property
    def at_head_kn(self) -> Floats:
        """The wave that is about to reach the head."""
        return self._up_kn[self._first]

    @property
    def at_tip_kn(self) -> Floats:
        return self._down_kn[self._last]

    @property
    def energy_kj(self) -> Floats:
        return np.add.reduceat(self._down_kn**2 + self._up_kn**2, self._first) * self.step_s / self.impedance_kn_s_m

    def advance(self, head_m_s: Floats | float, tip_m_s: Floats | float) -> None:
        """One step, in which the two ends move at these velocities."""
        from_head_kn = self.at_head_kn + self.impedance_kn_s_m * head_m_s
        from_tip_kn = self.at_tip_kn - self.impedance_kn_s_m * tip_m_s
        down_kn, up_kn = self._down_kn[:-1], self._up_kn[1:]
        if self._rubs:
            grip_kn = self._half_grip_kn[1:]
            held_kn = np.maximum(np.minimum(down_kn - up_kn, grip_kn), -grip_kn)
            down_kn, up_kn = down_kn - held_kn, up_kn + held_kn
        self._down_kn[1:] = down_kn
        self._up_kn[:-1] = up_kn
        self._down_kn[self._first] = from_head_kn
        self._up_kn[self._last] = from_tip_kn

    def keep(self, lanes: Mask) -> None:
        cells = np.repeat(lanes, self.cells)
        self._down_kn = self._down_kn[cells]
        self._up_kn = self._up_kn[cells]
        self._half_grip_kn = self._half_grip_kn[cells]
        self._lay_out(self.cells[lanes])


class Hammer:
    """The hammer and the anvil, from the instant of impact. They may part, and meet again.

    The weight of the anvil and the rods is at rest on the cone, so it is for the caller to add there.
    """

    def __init__(self, driver: Driver, step_s: float, lanes: int = 1) -> None:
        self.driver = driver
        self.velocity_m_s = np.full(lanes, driver.impact_m_s)
        self.anvil_m_s = np.zeros(lanes)
        self.gap_m = np.zeros(lanes)
        self.fallen_m = np.zeros(lanes)
        self.lost_kj = np.zeros(lanes)  # In impacts.
        self._step_s = step_s
        self._hammer_t = driver.hammer_kg / 1000
        self._anvil_t = max(driver.anvil_kg / 1000, _LIGHTEST_ANVIL_T)
        self._impedance = driver.impedance_kn_s_m
        self._alone = self._decay(self._anvil_t)
        self._together = self._decay(self._anvil_t + self._hammer_t)

    def _decay(self, mass_t: float) -> tuple[float, float]:
        """The rods brake a mass as a dashpot does. This is the share of its speed left after a step, and on average."""
        rate = self._impedance * self._step_s / mass_t
        return float(np.exp(-rate)), float(-np.expm1(-rate) / rate)

    @property
    def energy_kj(self) -> Floats:
        return (self._hammer_t * self.velocity_m_s**2 + self._anvil_t * self.anvil_m_s**2) / 2

    @property
    def is_spent(self) -> Mask:
        """Whether it has rebounded, or has too little energy left to drive the cone."""
        left_kj = self.energy_kj + self._hammer_t * GRAVITY_M_S2 * self.gap_m
        return (self.velocity_m_s < 0) | (left_kj < SPENT_SHARE * self.driver.energy_kj)

    def advance(self, arriving_kn: Floats) -> Floats:
        """One step against the wave that reaches the head. Returns the mean velocity of the head."""
        touching = self.gap_m <= 0
        self._collide(np.maximum(self.velocity_m_s - self.anvil_m_s, 0) * touching)
        free_m_s = -2 * arriving_kn / self._impedance
        loaded_m_s = free_m_s + self._hammer_t * GRAVITY_M_S2 / self._impedance
        joint_m_s = loaded_m_s + (self.velocity_m_s - loaded_m_s) * self._together[0]
        falling_m_s = self.velocity_m_s + GRAVITY_M_S2 * self._step_s
        pressing = touching & (self.anvil_m_s - self.velocity_m_s < _SAME_SPEED_M_S) & (joint_m_s <= falling_m_s)
        head_m_s = np.where(
            pressing,
            loaded_m_s + (self.velocity_m_s - loaded_m_s) * self._together[1],
            free_m_s + (self.anvil_m_s - free_m_s) * self._alone[1],
        )
        mean_m_s = np.where(pressing, head_m_s, (self.velocity_m_s + falling_m_s) / 2)
        self.anvil_m_s = np.where(pressing, joint_m_s, free_m_s + (self.anvil_m_s - free_m_s) * self._alone[0])
        self.velocity_m_s = np.where(pressing, joint_m_s, falling_m_s)
        self.gap_m = self.gap_m + (head_m_s - mean_m_s) * self._step_s
        self.fallen_m = self.fallen_m + mean_m_s * self._step_s
        return head_m_s

    def _collide(self, closing_m_s: Floats) -> None:
        """Newton's impact."""
        reduced_t = self._hammer_t * self._anvil_t / (self._hammer_t + self._anvil_t)
        restitution = self.driver.restitution
        impulse = (1 + restitution) * reduced_t * closing_m_s
        self.velocity_m_s = self.velocity_m_s - impulse / self._hammer_t
        self.anvil_m_s = self.anvil_m_s + impulse / self._anvil_t
        self.lost_kj = self.lost_kj + (1 - restitution) / 2 * impulse * closing_m_s

    def keep(self, lanes: Mask) -> None:
        for name in ("velocity_m_s", "anvil_m_s", "gap_m", "fallen_m", "lost_kj"):
            setattr(self, name, getattr(self, name)[lanes])


def quiet_steps(rods: Rods) -> np.ndarray:
    """A blow is over when the hammer is spent, and the cone has gone no deeper for this many steps."""
    return 4 * rods.cells + round(QUIET_S / rods.step_s)
