"""The unit cell of a wide grid: one column and its ring of soil, inside a smooth wall and under a rigid raft."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from sondage.fem.columns.ground import VERTICAL, ColumnGround
from sondage.fem.errors import ModelError
from sondage.fem.grading import graded
from sondage.fem.mesh import SIDES, Mesh, X, Z, grid_mesh
from sondage.fem.model import Model
from sondage.fem.stages import Outcome, solve
from sondage.numerics.ragged import Floats

STEPS = 6  # To the greatest load.
Influence = Callable[[Floats], Floats]  # The share of the load that reaches each depth.


@dataclass(frozen=True, eq=False)
class CellState:
    """The cell under one load. The figures mean nothing unless the `outcome` converged.

    The arrays have a value for each row of elements along the column. Their stresses are those that the load added.
    """

    outcome: Outcome
    model: Model
    settlement_m: float  # Of the raft.
    toe_m: float  # The mean settlement of the cell at the level of the toe.
    depth_m: Floats
    column_kpa: Floats
    soil_kpa: Floats
    confinement_kpa: Floats
    first_confinement_kpa: Floats  # The radial stress at the wall of the column before any load.
    radial_strain: Floats
    yielded_share: Floats  # Of the stone.

    @property
    def treated_m(self) -> float:
        """The compression of the treated depth."""
        return self.settlement_m - self.toe_m


def cell_mesh(ground: ColumnGround, area_ratio: float, refine: float = 1.0) -> Mesh:
    """Finest at the wall of the column, at its head and at a floating toe. `area_ratio` is Ac/A."""
    if not 0 < area_ratio < 1:
        raise ModelError("The area ratio of a cell must lie between 0 and 1.")
    radius_m = ground.radius_m
    outer_m = radius_m / np.sqrt(area_ratio)
    at_toe = [ground.length_m] if ground.floats else []
    across_m = graded([0, radius_m, outer_m], fine_at=[radius_m], size_m=radius_m / 3, growth=1.5, refine=refine)
    down_m = graded(
        [*ground.edges_m, ground.length_m],
        fine_at=[0, *at_toe],
        size_m=radius_m / 3,
        largest_m=max(radius_m, ground.depth_m / 30),
        refine=refine,
    )
    return grid_mesh(across_m, down_m, axisymmetric=True)


def load_cell(
    ground: ColumnGround, model: Model, pressures_kpa: Sequence[float], influence: Influence | None = None
) -> Iterator[CellState]:
    """The state under each of the rising pressures, as far as the first that finds no equilibrium.

    `model` is the cell before loading, such as `ground.at_rest(cell_mesh(...))`. Stone or soil that cannot bear its
    first stresses sheds them before the raft is placed. Under a load of finite width, what `influence` says does not
    reach a depth is taken off there, as the ground around the cell would take it.
    """
    outcome = solve(model, steps=1)
    unloaded_kpa = model.stress_kpa.copy()
    for reached in _under_raft(model, pressures_kpa, influence) if outcome.converged else [outcome]:
        yield _state(ground, model, reached, unloaded_kpa)


def untreated_m(
    ground: ColumnGround, mesh: Mesh, pressures_kpa: Sequence[float], influence: Influence | None = None
) -> Iterator[tuple[float, float]]:
    """The settlement of the surface and of the level of the toe with no column, on the rows of the cell's mesh.

    It stops short at the first pressure that finds no equilibrium.
    """
    rows_m = mesh.nodes_m[mesh.nodes(x=0)[::2], Z]
    model = replace(ground, k0=ground.k0_at_rest).at_rest(grid_mesh([ground.radius_m, 2 * ground.radius_m], rows_m))
    model.fix(model.mesh.nodes(), X)
    surface, toe = (model.mesh.nodes(z=depth_m)[0] for depth_m in (0, ground.length_m))
    if solve(model, steps=1).converged:
        for outcome in _under_raft(model, pressures_kpa, influence):
            if outcome.converged:
                yield float(model.displacement_m[surface, Z]), float(model.displacement_m[toe, Z])


def _under_raft(model: Model, pressures_kpa: Sequence[float], influence: Influence | None) -> Iterator[Outcome]:
    model.displacement_m[:] = 0
    model.tie(model.mesh.nodes(z=0), Z)
    tops, shares = _loaded_sides(model.mesh, influence)
    for before_kpa, pressure_kpa in pairwise([0.0, *pressures_kpa]):
        model.press("raft", tops, pressure_kpa * shares[:, None])
        outcome = solve(model, steps=max(round(STEPS * (pressure_kpa - before_kpa) / pressures_kpa[-1]), 1))
        yield outcome
        if not outcome.converged:
            return


def _loaded_sides(mesh: Mesh, influence: Influence | None) -> tuple[np.ndarray, Floats]:
    """The top side of each element, and the share of the load that is put on it."""
    rows_m = mesh.centres_m[mesh.column == 0, Z]
    reaching = np.ones_like(rows_m) if influence is None else influence(rows_m)
    return mesh.elements[:, SIDES[0]], np.diff(reaching, prepend=0.0)[mesh.row]


def _state(ground: ColumnGround, model: Model, outcome: Outcome, unloaded_kpa: Floats) -> CellState:
    mesh = model.mesh
    stone = ground.is_stone(mesh)
    beside = ~stone & (mesh.centres_m[:, Z] < ground.length_m)
    added_kpa = model.stress_kpa - unloaded_kpa
    volume_m3 = model.geometry.volume_m3

    def by_row(values: Floats, chosen: np.ndarray) -> Floats:
        rows = mesh.row[chosen]
        return np.bincount(rows, (values * volume_m3)[chosen].sum(axis=1)) / np.bincount(rows, volume_m3[chosen].sum(1))

    outer_stone = stone & (mesh.column == mesh.column[stone].max())
    wall = mesh.elements[outer_stone][:, SIDES[1, 2]]
    return CellState(
        outcome=outcome,
        model=model.copy(),
        settlement_m=float(model.displacement_m[mesh.nodes(z=0)[0], Z]),
        toe_m=_mean_settlement_m(model, ground.length_m),
        depth_m=mesh.centres_m[outer_stone, Z],
        column_kpa=by_row(added_kpa[..., VERTICAL], stone),
        soil_kpa=by_row(added_kpa[..., VERTICAL], beside),
        confinement_kpa=by_row(added_kpa[..., X], outer_stone),
        first_confinement_kpa=by_row(unloaded_kpa[..., X], outer_stone),
        radial_strain=model.displacement_m[wall, X] / ground.radius_m,
        yielded_share=by_row(model.plastic.astype(np.float64), stone),
    )


def _mean_settlement_m(model: Model, depth_m: float) -> float:
    """Over the area of the cell, by Simpson's rule on each side of an element, which is exact."""
    nodes = model.mesh.nodes(z=depth_m)
    radius_m = model.mesh.nodes_m[nodes, X]
    moment = radius_m * model.displacement_m[nodes, Z]
    integral = np.diff(radius_m[::2]) @ (moment[:-1:2] + 4 * moment[1::2] + moment[2::2]) / 6
    return float(2 * integral / radius_m[-1] ** 2)
