"""A stone column and the layers around it, and their stresses before any load."""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from sondage.fem.errors import ModelError
from sondage.fem.materials import Materials
from sondage.fem.mesh import SAME_PLACE_M, Mesh, X, Z
from sondage.fem.model import Model
from sondage.numerics.ragged import Floats

HORIZONTAL = [0, 2]  # The radial and the hoop stress.
VERTICAL = 1


@dataclass(frozen=True, eq=False)
class ColumnGround:
    """The column starts at the surface, and is bonded to the soil. It floats if the layers go on below its toe."""

    edges_m: Floats  # Of the layers, from 0 down to a rigid base.
    soil: Materials  # One for each layer.
    stone: Materials
    radius_m: float
    length_m: float
    k0: float = 0.5  # Beside the column, once it is made.
    k0_at_rest: float = 0.5  # Before that, and under its toe.
    water_m: float = np.inf

    def __post_init__(self) -> None:
        if len(self.soil) != len(self.edges_m) - 1:
            raise ModelError(f"There are {len(self.soil)} soils for {len(self.edges_m) - 1} layers.")
        if not 0 < self.length_m <= self.depth_m + SAME_PLACE_M:
            raise ModelError("The toe of the column must lie between the surface and the base of the layers.")

    @property
    def depth_m(self) -> float:
        return float(self.edges_m[-1])

    @property
    def floats(self) -> bool:
        return self.length_m < self.depth_m - SAME_PLACE_M

    def stiffened(self, factor: float) -> "ColumnGround":
        """With every modulus of the soil multiplied."""
        return replace(self, soil=replace(self.soil, young_kpa=factor * self.soil.young_kpa))

    def layer(self, mesh: Mesh) -> NDArray[np.intp]:
        """That of each element."""
        return np.searchsorted(self.edges_m, mesh.centres_m[:, Z]) - 1

    def is_stone(self, mesh: Mesh) -> NDArray[np.bool_]:
        return (mesh.centres_m[:, X] < self.radius_m) & (mesh.centres_m[:, Z] < self.length_m)

    def at_rest(self, mesh: Mesh) -> Model:
        """The column in its ground, on rollers.

        Stone and soil each carry their own weight, and share the soil's horizontal stress, so they are in balance.
        """
        model = Model(mesh, self.soil.take(self.layer(mesh)).where(self.is_stone(mesh), self.stone))
        model.box(rough_base=False)
        model.geostatic(np.where(mesh.centres_m[:, Z] < self.length_m, self.k0, self.k0_at_rest), self.water_m)
        outermost = model.stress_kpa[mesh.column == mesh.column.max()]
        model.stress_kpa[..., HORIZONTAL] = outermost[mesh.row][..., HORIZONTAL]
        return model
