"""The making of one column, as a cylindrical cavity that is pushed open in large strain."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from scipy.interpolate import RegularGridInterpolator

from sondage.fem.columns.ground import HORIZONTAL, VERTICAL, ColumnGround
from sondage.fem.elements import LOCAL_POINTS, SHAPES
from sondage.fem.errors import ModelError
from sondage.fem.grading import graded
from sondage.fem.mesh import Mesh, X, Z, grid_mesh
from sondage.fem.model import Model
from sondage.fem.stages import Outcome, solve
from sondage.numerics.ragged import Floats

STEPS = 20
OUTER_RADII = 32  # As in Six (2006): 8 m around a hole of 0.25 m.
FELT_M = 0.01
_TO_THE_SIDE = (np.sqrt(3) - 1) / 2  # From the nearer Gauss point, over the distance between the two.


@dataclass(frozen=True, eq=False)
class Installation:
    """The figures mean nothing unless the `outcome` converged.

    The arrays have a value for each row of elements along the column, at its depth before the ground moved.
    """

    outcome: Outcome
    model: Model
    first_kpa: Floats  # The stresses of the model before the expansion.
    depth_m: Floats
    at_rest_kpa: Floats  # σ'v0
    wall_kpa: Floats  # The radial effective stress at the wall.

    @property
    def mean_wall_kpa(self) -> float:
        """Over the length of the column."""
        mesh = self.model.mesh
        return float(
            np.average(self.wall_kpa, weights=np.ptp(mesh.nodes_m[mesh.elements[mesh.column == 0], Z], axis=1))
        )

    @property
    def heave_m(self) -> float:
        """The greatest, at the surface."""
        return float(-self.model.displacement_m[self.model.mesh.nodes(z=0), Z].min())

    @property
    def reach_m(self) -> float:
        """The greatest radius at which the soil has moved outwards by a centimetre; 0 if none has."""
        mesh = self.model.mesh
        radii_m, line = np.unique(mesh.nodes_m[:, X].round(9), return_inverse=True)
        moved_m = np.zeros_like(radii_m)
        np.maximum.at(moved_m, line, self.model.displacement_m[:, X])
        if moved_m.max() < FELT_M:
            return 0.0
        last = np.flatnonzero(moved_m >= FELT_M)[-1]
        return float(np.interp(FELT_M, moved_m[[last + 1, last]], radii_m[[last + 1, last]]))

    def added_kpa(self, layer: NDArray[np.bool_], points_m: Floats) -> Floats:
        """The stresses that the expansion added at some points, from the elements of the `layer` that they are in.

        A point is placed by its radius after the expansion and its depth before it, since the heave is graded away.
        """
        model = self.model
        columns = model.mesh.column.max() + 1
        first_m = (SHAPES @ model.mesh.nodes_m[model.mesh.elements[layer]]).round(9).reshape(-1, 2)
        in_rows = np.lexsort((first_m[:, X], first_m[:, Z])).reshape(-1, 2 * columns)
        added_kpa = (model.stress_kpa - self.first_kpa)[layer].reshape(-1, 4)[in_rows]
        now_m = model.geometry.points_m[layer, :, X].ravel()[in_rows]
        radii_m = np.unique(points_m[..., X])
        at_radii_kpa = [
            np.column_stack([np.interp(radii_m, row_m, component) for component in row_kpa.T])
            for row_m, row_kpa in zip(now_m, added_kpa, strict=True)
        ]
        depths_m = first_m[in_rows[:, 0], Z]
        between = RegularGridInterpolator((depths_m, radii_m), np.array(at_radii_kpa))
        return between((points_m[..., Z].clip(depths_m[0], depths_m[-1]), points_m[..., X]))


def installation_mesh(ground: ColumnGround, expansion_m: float, refine: float = 1.0) -> Mesh:
    """Of the soil alone, around a hole that is `expansion_m` narrower in radius than the column.

    It stops at the toe. Below a floating one, soil would have to flow round the tip, which no fixed mesh can follow.
    """
    radius_m = ground.radius_m
    if not 0 < expansion_m <= radius_m:
        raise ModelError("The expansion must be above 0, and at most the radius of the column.")
    hole_m = radius_m - expansion_m
    across_m = graded([hole_m, OUTER_RADII * radius_m], fine_at=[hole_m], size_m=0.8 * radius_m, refine=refine)
    breaks_m = np.minimum(ground.edges_m, ground.length_m)
    largest_m = max(2 * radius_m, ground.length_m / 20)
    down_m = graded(breaks_m, fine_at=[0], size_m=radius_m, largest_m=largest_m, refine=refine)
    return grid_mesh(across_m, down_m, axisymmetric=True)


def expand(ground: ColumnGround, mesh: Mesh, watch: Callable[[Model, float], None] | None = None) -> Installation:
    """Moves the inner edge of the mesh out to the radius of the column. The soil is free to heave along it."""
    model = Model(mesh, ground.soil.take(ground.layer(mesh)), large_strain=True)
    model.box(rough_base=False)
    model.geostatic(ground.k0_at_rest, ground.water_m)
    at_wall = mesh.column == 0
    at_rest_kpa = model.stress_kpa[at_wall, :, VERTICAL].mean(axis=1)
    first_kpa = model.stress_kpa.copy()
    outcome = solve(model, steps=1)
    if outcome.converged:
        hole_m = mesh.nodes_m[:, X].min()
        model.move(mesh.nodes(x=hole_m), X, ground.radius_m - hole_m)
        outcome = solve(model, steps=STEPS, watch=watch)
    nearer = LOCAL_POINTS[X] < 0.5
    near_kpa, far_kpa = (model.stress_kpa[at_wall][:, points, X].mean(axis=1) for points in (nearer, ~nearer))
    wall_kpa = near_kpa + _TO_THE_SIDE * (near_kpa - far_kpa)
    return Installation(outcome, model, first_kpa, mesh.centres_m[at_wall, Z], at_rest_kpa, wall_kpa)


def installed_cell(ground: ColumnGround, mesh: Mesh, installation: Installation) -> Model:
    """The cell before loading, with the stresses that the making of its own column left, in place of `k0`.

    Those of the neighbours are not added. The stone takes the radial stress at the wall. `load_cell` brings all this
    to balance within the wall of the cell, which lets some of it go.
    """
    model = replace(ground, k0=ground.k0_at_rest).at_rest(mesh)
    points_m = model.geometry.points_m
    added_kpa = np.zeros_like(model.stress_kpa)
    expanded = ground.layer(installation.model.mesh)
    for layer in np.unique(expanded):
        inside = (ground.layer(mesh) == layer) & (mesh.centres_m[:, Z] < ground.length_m)
        added_kpa[inside] = installation.added_kpa(expanded == layer, points_m[inside])
    stone = ground.is_stone(mesh)
    radial_kpa = added_kpa[stone, :, X, None]
    added_kpa[stone] = radial_kpa * np.isin(np.arange(4), HORIZONTAL)
    model.stress_kpa += added_kpa
    return model
