"""A load test on one column: a rigid round plate on its head, and the stiffness of soil that fits a measured one."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from sondage.fem.columns.ground import ColumnGround
from sondage.fem.grading import CLOSEST_BREAKS_M, graded
from sondage.fem.mesh import Mesh, X, Z, grid_mesh
from sondage.fem.model import Model
from sondage.fem.stages import Outcome, solve
from sondage.numerics.ragged import Floats

OUTER_RADII = 40  # Of the plate or of the column. The mesh is also at least as wide as the column is long.
EDGE_DIVISIONS = 40  # A rigid plate acts as if it were wider by part of the element at its edge.
GROWTH = 1.8
STEPS = 8
FIRST_STEP = 0.5  # Of the first load.
FIT_TOLERANCE = 0.005
FACTOR_RANGE = (0.02, 50.0)
MOST_TRIALS = 10


@dataclass(frozen=True, eq=False)
class PlateTest:
    """`settlements_m` has one value for each load that was carried, so it is short unless the `outcome` converged."""

    outcome: Outcome
    model: Model
    settlements_m: Floats
    carried_kn: float  # The greatest load that stood in equilibrium.


@dataclass(frozen=True, eq=False)
class PlateFit:
    """`factor` is on every modulus of the soil. It is NaN if none fits, or if a trial found no equilibrium."""

    factor: float
    test: PlateTest  # The last trial.


def plate_mesh(ground: ColumnGround, plate_radius_m: float, refine: float = 1.0) -> Mesh:
    """Finest at the edge of the plate, and fine again under a floating toe."""
    radius_m = ground.radius_m
    edges_m = [radius_m] if abs(plate_radius_m - radius_m) < CLOSEST_BREAKS_M else [radius_m, plate_radius_m]
    outer_m = max(OUTER_RADII * max(edges_m), ground.length_m)
    by_edge = {"size_m": edges_m[-1] / EDGE_DIVISIONS, "growth": GROWTH, "refine": refine}
    across_m = graded([0, *edges_m, outer_m], fine_at=edges_m[-1:], **by_edge)
    breaks_m = np.append(ground.edges_m, ground.length_m)
    down_m = graded(breaks_m[breaks_m <= ground.length_m], fine_at=[0], largest_m=2 * radius_m, **by_edge)
    if ground.floats:
        under_toe_m = breaks_m[breaks_m >= ground.length_m]
        under_toe_m = graded(under_toe_m, fine_at=[ground.length_m], size_m=radius_m / 2, growth=GROWTH, refine=refine)
        down_m = np.append(down_m, under_toe_m[1:])
    return grid_mesh(across_m, down_m, axisymmetric=True)


def load_plate(ground: ColumnGround, mesh: Mesh, plate_radius_m: float, loads_kn: Sequence[float]) -> PlateTest:
    """A first loading by a rough plate, through the rising loads.

    It is one stage, read as it passes each load, so that collapse is judged on the whole settlement.
    """
    model = ground.at_rest(mesh)
    outcome = solve(model, steps=1)
    model.displacement_m[:] = 0
    radii_m = mesh.nodes_m[mesh.nodes(z=0)[::2], X]
    under = (0.0, float(radii_m[np.abs(radii_m - plate_radius_m).argmin()]))
    plate = mesh.nodes(x=under, z=0)
    model.fix(plate, X)
    model.tie(plate, Z)
    path_kn, path_m = [0.0], [0.0]

    def read(now: Model, share: float) -> None:
        if share * loads_kn[-1] > path_kn[-1]:  # A band of shear can shed load for a while.
            path_kn.append(share * loads_kn[-1])
            path_m.append(now.displacement_m[plate[0], Z])

    if outcome.converged:
        model.press("plate", mesh.edges(x=under, z=0), loads_kn[-1] / (np.pi * under[1] ** 2))
        outcome = solve(model, steps=STEPS, first=FIRST_STEP * loads_kn[0] / loads_kn[-1], watch=read)
    carried_kn = [load_kn for load_kn in loads_kn if load_kn <= path_kn[-1]]
    return PlateTest(outcome, model, np.interp(carried_kn, path_kn, path_m), path_kn[-1])


def fit_plate(
    ground: ColumnGround, mesh: Mesh, plate_radius_m: float, loads_kn: Sequence[float], measured_m: Sequence[float]
) -> PlateFit:
    """The factor at which the computed and the measured settlements have the same geometric mean.

    The stone and every strength are kept. The logarithm of the settlement is nearly linear in that of the factor, so
    the secant method needs three or four trials.
    """
    least, most = np.log(FACTOR_RANGE)
    log_factor, slope = 0.0, -0.7
    before = None
    for _ in range(MOST_TRIALS):
        test = load_plate(ground.stiffened(np.exp(log_factor)), mesh, plate_radius_m, loads_kn)
        if not test.outcome.converged:
            break
        misfit = float(np.log(test.settlements_m / measured_m).mean())
        if abs(misfit) < FIT_TOLERANCE:
            return PlateFit(float(np.exp(log_factor)), test)
        if before is not None:
            slope = np.clip((misfit - before[1]) / (log_factor - before[0]), -1.0, -0.1)
        before = log_factor, misfit
        log_factor = float(np.clip(log_factor - misfit / slope, least, most))
        if log_factor == before[0]:
            break
    return PlateFit(np.nan, test)
