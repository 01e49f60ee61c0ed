"""The pile, its springs, and the depths at which they act."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.numerics.arguments import Quantity, broadcasting, in_kind, positive
from sondage.numerics.ragged import Floats

_GAUSS_FRACTIONS = 0.5 + np.array([-0.5, 0.5]) / np.sqrt(3)


@broadcasting
def pile_relative_stiffness(
    bending_stiffness_knm2: ArrayLike, *, soil_modulus_kpa: ArrayLike, length_m: ArrayLike
) -> Quantity:
    """The stiffness of a pile in bending relative to that of the soil, KR = EI / (E D⁴).

    `length_m` is the embedded length D. `soil_modulus_kpa` is the mean along it of the modulus that the method at hand
    uses: Young's modulus, or EM in Bouafia's law.

    Source: Haouari (2014), equations 54, 96 and 173.

    Range: any pile. One with a free head acts as rigid from KR = 0.1 upwards.

    >>> round(pile_relative_stiffness(56_600, soil_modulus_kpa=10_000, length_m=5), 6)
    0.009056
    """
    soil_knm2 = positive("soil_modulus_kpa", soil_modulus_kpa) * positive("length_m", length_m) ** 4
    return in_kind(positive("bending_stiffness_knm2", bending_stiffness_knm2) / soil_knm2)


@dataclass(frozen=True)
class PyCurves:
    """One P-Y curve for each of some depths.

    `backbone` takes positive deflections in m, with the depths on the last axis, and gives P in kN/m.
    `limit_kn_m` is the most that each curve gives; `softens` says that some fall after a peak.
    """

    backbone: Callable[[Floats], Floats]
    limit_kn_m: Floats
    softens: bool = False

    def reaction_kn_m(self, deflection_m: ArrayLike) -> Floats:
        """P for deflections of either sign: every curve is odd."""
        y_m = np.asarray(deflection_m, dtype=np.float64)
        return np.sign(y_m) * self.backbone(np.abs(y_m))


PyLaw = Callable[[Floats], PyCurves]
"""Gives the curves at any depths, so that a solver may refine its mesh."""


@dataclass(frozen=True)
class ToeSpring:
    """A hyperbola at the toe: kN/m and kN against deflection, or kN m/rad and kN m against rotation."""

    stiffness: float
    limit: float = np.inf

    def secant(self, movement: Floats) -> Floats:
        return self.stiffness / (1 + self.stiffness * np.abs(movement) / self.limit)


@dataclass(frozen=True)
class Pile:
    """A pile and the way it is loaded. Its head is where the load acts, `load_height_m` above the ground.

    `moment_knm` acts on a free head together with every load. A fixed head moves but does not turn.
    """

    diameter_m: float
    length_m: float
    bending_stiffness_knm2: float
    fixed_head: bool = False
    load_height_m: float = 0.0
    moment_knm: float = 0.0
    yield_moment_knm: float = np.inf
    toe_shear: ToeSpring | None = None
    toe_moment: ToeSpring | None = None

    @property
    def solid_modulus_kpa(self) -> float:
        """Ep, the Young's modulus of the solid round pile that bends alike."""
        return self.bending_stiffness_knm2 / (np.pi * self.diameter_m**4 / 64)

    def relative_stiffness(self, soil_modulus_kpa: float) -> float:
        """Its relative stiffness KR in soil of this modulus."""
        stiffness_knm2 = self.bending_stiffness_knm2
        return pile_relative_stiffness(stiffness_knm2, soil_modulus_kpa=soil_modulus_kpa, length_m=self.length_m)

    def bending_above_ground(self, load_kn: float, height_m: float) -> tuple[float, float]:
        """What the bending of a free length adds to the deflection and the rotation at some height."""
        e = self.load_height_m
        stiffness = self.bending_stiffness_knm2
        loaded_m = min(height_m, e)  # Above the load the pile stays straight.
        turn_rad = load_kn * (e * loaded_m - loaded_m**2 / 2) / stiffness
        sway_m = load_kn * (e * loaded_m**2 / 2 - loaded_m**3 / 6) / stiffness
        return sway_m + turn_rad * (height_m - loaded_m), turn_rad

    def head_movement(
        self, load_kn: Floats, ground_moment_knm: Floats, ground_deflection_m: Floats, ground_rotation_rad: Floats
    ) -> tuple[Floats, Floats]:
        """Deflection and rotation of the head: those at ground level, plus the bending of the length above it."""
        e = self.load_height_m
        stiffness = self.bending_stiffness_knm2
        bending_m = (ground_moment_knm * e**2 / 2 - load_kn * e**3 / 6) / stiffness
        rotation_rad = ground_rotation_rad + (ground_moment_knm * e - load_kn * e**2 / 2) / stiffness
        return (
            ground_deflection_m + ground_rotation_rad * e + bending_m,
            np.zeros_like(rotation_rad) if self.fixed_head else rotation_rad,
        )


@dataclass(frozen=True)
class Mesh:
    """Equal beam elements, cut into cells at the layer boundaries, with two Gauss points in each cell.

    Cutting cells and not elements lets a thin layer count in full without a short element spoiling the matrix.
    """

    elements: int
    edges_m: Floats
    depth_m: Floats
    weight_m: Floats

    @classmethod
    def of(cls, length_m: float, elements: int, boundaries_m: ArrayLike = ()) -> Self:
        nodes_m = np.linspace(0, length_m, elements + 1)
        cuts_m = np.unique(np.asarray(boundaries_m, dtype=np.float64).round(9))
        cuts_m = cuts_m[(cuts_m > 0) & (cuts_m < length_m - 1e-8)]
        position = cuts_m / length_m * elements
        edges_m = np.union1d(nodes_m, cuts_m[np.abs(position - np.round(position)) > 1e-6])
        cell_m = np.diff(edges_m)
        depth_m = (edges_m[:-1, None] + cell_m[:, None] * _GAUSS_FRACTIONS).ravel()
        return cls(elements, edges_m, depth_m, np.repeat(cell_m / 2, 2))

    @property
    def element_m(self) -> float:
        return float(self.edges_m[-1]) / self.elements

    def locate(self, depth_m: Floats) -> tuple[NDArray[np.intp], Floats]:
        """The element of each depth, and its four Hermite shape values: y and dy/dz at the top, then the base."""
        h = self.element_m
        element = np.minimum((depth_m / h).astype(np.intp), self.elements - 1)
        x = depth_m / h - element
        shapes = [1 - 3 * x**2 + 2 * x**3, h * x * (1 - x) ** 2, 3 * x**2 - 2 * x**3, h * x**2 * (x - 1)]
        return element, np.array(shapes)
