"""The P-Y curves of a push, as points and as hyperbolas, on which the beam solver can take any load.

A beam on springs knows neither the friction that acts up and down the shaft nor the shear under the toe. The curves are
therefore those of the reaction that gives the same bending moments without them, as the gauges of a load test would.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from sondage.fem.pile.response import PileResponse
from sondage.methods.lateral import solver
from sondage.methods.lateral.curves import hyperbola, tabulated
from sondage.methods.lateral.measured_curves import FEWEST_STEPS, MeasuredCurves, fit_curves
from sondage.methods.lateral.pile import Pile, PyCurves, PyLaw, ToeSpring
from sondage.numerics.ragged import Floats

_LEAST_MOVEMENT = 1e-4  # Of the greatest deflection. A stiff layer holds a pile that it hardly lets move.


@dataclass(frozen=True, eq=False)
class PileSprings:
    """A curve for each element of the shaft that gives one. Those of ground that does not touch it are zero."""

    depth_m: Floats
    points: list[tuple[Floats, Floats]]  # Rising deflections and their reactions, at each depth.
    hyperbolas: MeasuredCurves  # At the middles of all the elements.
    toe_moment: ToeSpring | None

    def through_points(self, depth_m: Floats) -> PyCurves:
        return tabulated(depth_m, self.depth_m, self.points)

    def on_hyperbolas(self, depth_m: Floats) -> PyCurves:
        fits = self.hyperbolas
        kept = np.isfinite(fits.limit_kn_m)
        known = fits.initial_modulus_kpa[kept], fits.limit_kn_m[kept]
        if not kept.any():
            return hyperbola(np.zeros_like(depth_m), np.zeros_like(depth_m))
        return hyperbola(*(np.interp(depth_m, fits.depth_m[kept], values) for values in known))

    def head_deflections_m(self, pile: Pile, law: PyLaw, loads_kn: Sequence[float]) -> Floats:
        """By the beam solver, on one of the two laws and the toe's spring. NaN where they cannot carry the load."""
        on_toe = replace(pile, toe_shear=None, toe_moment=self.toe_moment)
        solved = solver.solve(on_toe, law, loads_kn, self.depth_m)
        return np.array([one.head_deflection_m if one else np.nan for one in solved])


def fit_springs(steps: Sequence[PileResponse]) -> PileSprings | None:
    """None if there are too few steps for a curve."""
    if len(steps) < FEWEST_STEPS:
        return None
    depth_m = steps[0].middle_m
    deflection_m = np.array([step.mean_deflection_m for step in steps])
    reaction_kn_m = np.array([_equivalent_reaction_kn_m(step) for step in steps])
    idle = ~np.any([step.reaction_kn_m for step in steps], axis=0)
    moves = np.abs(deflection_m) >= _LEAST_MOVEMENT * np.abs(deflection_m).max(axis=1, keepdims=True)
    resists = moves & (deflection_m * reaction_kn_m > 0)
    curves = np.flatnonzero(idle | (resists.sum(axis=0) >= FEWEST_STEPS))
    if idle[curves].all():
        return None
    kept = resists | idle
    reaction_kn_m[:, idle] = 0
    fits = fit_curves(depth_m, deflection_m, reaction_kn_m)
    fits.initial_modulus_kpa[idle] = fits.limit_kn_m[idle] = 0
    toe_rad, toe_knm = np.array([[step.toe_rotation_rad, step.moment_knm[-1]] for step in steps]).T
    return PileSprings(
        depth_m[curves],
        [_rising(deflection_m[kept[:, at], at], reaction_kn_m[kept[:, at], at]) for at in curves],
        fits,
        _toe_spring(toe_rad, toe_knm),
    )


def _equivalent_reaction_kn_m(step: PileResponse) -> Floats:
    """−d²M/dz². The last element takes the shear of the toe too."""
    shear_kn = step.shear_kn - np.interp(step.depth_m, step.middle_m, step.couple_knm_m)
    shear_kn[[0, -1]] = step.load_kn, 0.0
    return -np.diff(shear_kn) / np.diff(step.depth_m)


def _rising(deflection_m: Floats, reaction_kn_m: Floats) -> tuple[Floats, Floats]:
    """Without the steps at which the pile moved back, as it does where its point of rotation passes."""
    size_m = np.abs(deflection_m)
    further = size_m > np.append(0.0, np.maximum.accumulate(size_m)[:-1])
    return size_m[further], np.maximum.accumulate(np.abs(reaction_kn_m[further]))


def _toe_spring(movement: Floats, force: Floats) -> ToeSpring | None:
    fit = fit_curves(np.zeros(1), movement[:, None], force[:, None])
    return None if fit.rejected[0] else ToeSpring(float(fit.initial_modulus_kpa[0]), float(fit.limit_kn_m[0]))
