"""The faces between the pile and the soil, which may slip and part. Stiff springs keep them from passing each other.

Tractions are (3, points, angles): the pressure, the shear in the section, and the shear round the axis. They act on
the soil outwards or downwards, and towards a greater θ. The points of the shaft come first, from the top down.
"""

import numpy as np
from scipy.sparse import csr_array, diags_array

from sondage.fem.elements import SIDE_SHAPES, SIDE_WEIGHTS
from sondage.fem.pile.ground import PileGround
from sondage.fem.pile.rings import DOWN, RADIAL, ROUND, Sampler, Term, matrix
from sondage.fem.pile.section import Section
from sondage.numerics.ragged import Floats

SIDE_POINTS = len(SIDE_WEIGHTS)
# The springs, in E/B of the soil. Stiffer ones would slow the iteration, and these add about 1 % to a deflection.
_PRESSED = 50.0
_SHEARED = 20.0
_BONDED = 1e4


class Contact:
    def __init__(self, section: Section, ground: PileGround, diameter_m: float) -> None:
        sides = np.concatenate([section.shaft, section.toe])
        places_m = section.nodes_m[sides[:, 1]]
        self.radius_m, self.depth_m = (SIDE_SHAPES @ places_m).reshape(-1, 2).T
        length_m = np.linalg.norm(places_m[:, 1] - places_m[:, 0], axis=1)
        self.area_m2 = np.pi * self.radius_m * np.outer(length_m, SIDE_WEIGHTS).ravel()
        self.on_shaft = np.arange(len(self.depth_m)) < SIDE_POINTS * len(section.shaft)

        nodes = np.repeat(sides.reshape(-1, 6), SIDE_POINTS, axis=0)
        closing = np.tile(np.hstack([SIDE_SHAPES, -SIDE_SHAPES]), (len(sides), 1))
        shaft = closing * self.on_shaft[:, None]
        toe = closing - shaft
        terms: list[Term] = [
            (0, RADIAL, shaft),
            (0, DOWN, toe),
            (1, DOWN, shaft),
            (1, RADIAL, toe),
            (2, ROUND, closing),
        ]
        self.sampler = Sampler(
            section, matrix(section, nodes, 3, terms), matrix(section, nodes, 3, []), 2, self.area_m2
        )

        depth_m = self.depth_m + 1e-9  # The toe stands on the layer below it.
        self._opens = ground.opens
        self._friction = ground.at(ground.friction, depth_m)[:, None]
        self._adhesion_kpa = ground.at(ground.adhesion_kpa, depth_m)[:, None]
        touches = ~(ground.at(ground.idle, depth_m).astype(bool) & self.on_shaft)
        grips = ((self._friction > 0) | (self._adhesion_kpa > 0)).ravel()
        ratios = np.where(np.isinf(self._adhesion_kpa.T), _BONDED, [_PRESSED * touches, *[_SHEARED * grips] * 2])
        self._springs = ratios * touches * ground.at(ground.materials.young_kpa, depth_m) / diameter_m
        vertical_kpa, horizontal_kpa = ground.at_rest_kpa(depth_m)
        self.at_rest = np.zeros((3, len(depth_m), len(section.angles)))
        self.at_rest[0] = np.where(self.on_shaft, horizontal_kpa, vertical_kpa)[:, None]

    def stiffness(self) -> list[csr_array]:
        return self.sampler.stiffness(diags_array((self._springs * self.area_m2).ravel()).tocsr())

    def after(self, springs_kpa: Floats, amplitudes: Floats) -> tuple[Floats, Floats]:
        """What the springs hold after a movement, and the tractions. A spring's negative pressure measures its gap."""
        springs_kpa = springs_kpa + self._springs[..., None] * self.sampler.sample(amplitudes)
        pressure_kpa = np.maximum(springs_kpa[0], 0)
        limit_kpa = self._friction * pressure_kpa + self._adhesion_kpa
        if self._opens:
            limit_kpa = np.where(pressure_kpa > 0, limit_kpa, 0)
        shear_kpa = np.hypot(springs_kpa[1], springs_kpa[2])
        springs_kpa[1:] *= np.divide(limit_kpa, shear_kpa, out=np.ones_like(shear_kpa), where=shear_kpa > limit_kpa)
        traction_kpa = springs_kpa.copy()
        if self._opens:
            traction_kpa[0] = pressure_kpa
        return springs_kpa, traction_kpa
