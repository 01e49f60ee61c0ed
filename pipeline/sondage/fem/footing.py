"""A rigid, rough footing on level layers, loaded at its centre until the ground fails.

The mesh starts at the base. The ground above it is a surcharge, with no strength, as in the closed forms.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from sondage.fem.grading import graded
from sondage.fem.materials import Materials
from sondage.fem.mesh import Mesh, X, Z, grid_mesh
from sondage.fem.model import Model
from sondage.fem.stages import Status, solve
from sondage.numerics.ragged import Floats

HIGHEST_KPA = 100_000.0  # The search for failure stops here.
REACH_WIDTHS = 15  # Prandtl's mechanism reaches 12 widths from the edge at φ = 45°.
_FIRST_KPA = 10.0
_STEPS = 4
_STILL_RISING = 1.05  # Over the second half of the settlement.


@dataclass(frozen=True, eq=False)
class FootingGround:
    """`edges_m` are the depths of the layers' boundaries, from the base of the footing down."""

    width_m: float
    circular: bool
    edges_m: Floats
    soil: Materials  # Of each layer.
    overburden_kpa: float = 0.0  # Effective, at the base.
    water_m: float = np.inf
    k0: float = 0.5

    def mesh(self, refine: float = 1.0) -> Mesh:
        """The elements are smallest at the edge of the base, where the stress is singular."""
        edge_m = self.width_m / 2
        size_m = self.width_m / 150
        reach_m = max(REACH_WIDTHS * self.width_m, 2 * (self.edges_m[-1] - self.edges_m[0]))
        x_m = graded([0, edge_m, reach_m], fine_at=[edge_m], size_m=size_m, growth=1.5, refine=refine)
        z_m = graded(self.edges_m, fine_at=self.edges_m[:1], size_m=size_m, growth=1.5, refine=refine)
        return grid_mesh(x_m, z_m, axisymmetric=self.circular)

    def layer(self, mesh: Mesh) -> NDArray[np.intp]:
        """Of each element."""
        return np.searchsorted(self.edges_m, mesh.centres_m[:, Z]) - 1


@dataclass(frozen=True, eq=False)
class LoadCurve:
    """States in equilibrium, from rest. The pressures are net of the overburden.

    It ends `COLLAPSED` at the failure of the ground, `CONVERGED` if that still stood under `HIGHEST_KPA`, or `FAILED`.
    The ground fails when it flows, or when the base has sunk by its width, beyond which small strain means nothing.
    `still_rising` says that the pressure had not levelled off by then.
    """

    status: Status
    net_kpa: Floats
    settlement_m: Floats
    out_of_balance: float
    model: Model  # In the state of the point `nearly_failed`, or just past it.
    still_rising: bool = False

    @property
    def nearly_failed(self) -> int:
        """The first point within 1 % of the highest pressure. Those after it only prove that the ground fails."""
        return _nearly_failed(self.net_kpa)

    @property
    def ultimate_kpa(self) -> float:
        """NaN unless the ground was seen to fail."""
        return float(self.net_kpa.max()) if self.status is Status.COLLAPSED else np.nan

    def settlement_under_m(self, net_kpa: float) -> float:
        """NaN beyond the curve."""
        return float(np.interp(net_kpa, np.maximum.accumulate(self.net_kpa), self.settlement_m, right=np.nan))

    def pressure_for_kpa(self, settlement_m: float) -> float:
        """Beyond the curve, the pressure at failure."""
        return float(np.interp(settlement_m, self.settlement_m, self.net_kpa, right=self.ultimate_kpa))


def load_to_failure(
    ground: FootingGround,
    mesh: Mesh,
    stops_kpa: Sequence[float] = (),
    progress: Callable[[float], object] | None = None,
) -> LoadCurve:
    """The curve has a point at each net pressure of `stops_kpa` that stands. `progress` is given each pressure."""
    top_m = float(ground.edges_m[0])
    under = (0.0, ground.width_m / 2)
    base = mesh.nodes(x=under, z=top_m)
    model = Model(mesh, ground.soil.take(ground.layer(mesh)))
    model.box()
    model.geostatic(ground.k0, ground.water_m, ground.overburden_kpa)
    model.press("overburden", mesh.edges(z=top_m), ground.overburden_kpa)
    # Weak soil cannot hold every K0, and yields before the footing is placed.
    outcome = solve(model, steps=1)
    if not outcome.converged:
        return LoadCurve(Status.FAILED, np.zeros(1), np.zeros(1), outcome.out_of_balance, model)
    model.displacement_m[:] = 0
    model.fix(base, X)
    model.tie(base, Z)

    points = [(0.0, 0.0)]
    states = {0: model.copy()}
    out_of_balance = 0.0
    start_kpa = 0.0
    for end_kpa in sorted({*(stop for stop in stops_kpa if 0 < stop < HIGHEST_KPA), HIGHEST_KPA}):

        def watch(model: Model, share: float, start_kpa: float = start_kpa, end_kpa: float = end_kpa) -> bool:
            points.append((end_kpa - (1 - share) * (end_kpa - start_kpa), model.displacement_m[base[0], Z]))
            states[len(points) - 1] = model.copy()
            for passed in states.keys() & range(_nearly_failed(np.array(points)[:, 0])):
                del states[passed]
            if progress:
                progress(points[-1][0])
            return points[-1][1] > ground.width_m

        model.press("footing", mesh.edges(x=under, z=top_m), end_kpa)
        first = max(_FIRST_KPA, start_kpa / 3) / (end_kpa - start_kpa)
        outcome = solve(model, steps=_STEPS, first=first, watch=watch)
        out_of_balance = max(out_of_balance, outcome.out_of_balance)
        sunk = points[-1][1] > ground.width_m
        if sunk or not outcome.converged:
            break
        start_kpa = end_kpa
    net_kpa, settlement_m = np.array(points).T
    drawn = states[_nearly_failed(net_kpa)]
    if not sunk:
        return LoadCurve(outcome.status, net_kpa, settlement_m, out_of_balance, drawn)
    net_kpa[-1] = np.interp(ground.width_m, settlement_m, net_kpa)
    settlement_m[-1] = ground.width_m
    rising = net_kpa[-1] > _STILL_RISING * np.interp(ground.width_m / 2, settlement_m, net_kpa)
    return LoadCurve(Status.COLLAPSED, net_kpa, settlement_m, out_of_balance, drawn, bool(rising))


def _nearly_failed(net_kpa: Floats) -> int:
    return int(np.argmax(net_kpa >= 0.99 * net_kpa.max()))
