"""The mesh of an embankment, its ground at rest, and the placing of its fill."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sondage.fem.grading import CLOSEST_BREAKS_M, graded
from sondage.fem.materials import Materials
from sondage.fem.mesh import SAME_PLACE_M, Mesh, X, Z, grid_mesh
from sondage.fem.model import Model
from sondage.numerics.ragged import Floats, Mask

DEPTHS_BEYOND_TOE = 2.0  # Where the mesh ends.
MOST_WALLS = 16  # Under half the fill, on the usual mesh.
_CELLS_IN_HEIGHT = 8
_CELLS_AMONG_WALLS = 20
_MOST_CELLS_TO_TOE = 60
_ROWS_IN_SLOW_GROUND = 8  # Between two faces that drain. The times are then within 2 % of Terzaghi's.
_NARROWEST_CREST = 0.01  # Of the base, since an element needs four corners.


@dataclass(frozen=True, eq=False)
class Fill:
    """Without a `material` it is a pressure on the ground, which neither spreads nor pushes outwards."""

    height_m: float
    crest_width_m: float
    side_slope: float
    unit_weight_kn_m3: float
    surcharge_kpa: float = 0.0
    lifts: int = 1
    material: Materials | None = None

    @property
    def toe_m(self) -> float:
        return self.crest_width_m / 2 + self.side_slope * self.height_m

    @property
    def heights_m(self) -> Floats:
        """After each lift."""
        return np.linspace(0, self.height_m, self.lifts + 1)[1:]

    def half_width_m(self, height_m: Any) -> Any:
        return np.maximum(self.toe_m - self.side_slope * height_m, _NARROWEST_CREST * self.toe_m)


@dataclass(frozen=True, eq=False)
class Ground:
    """`edges_m` runs from 0 to the rigid base. `materials` and `undrained` have an entry for each layer."""

    edges_m: Floats
    materials: Materials
    undrained: Any = False
    water_m: float = np.inf
    k0: float = 0.0

    @property
    def layer_k0(self) -> Floats:
        """K0 is at least 1 − sin φ, so that no layer starts at yield. That is 1 where the strength is cu."""
        jaky = 1 - np.sin(np.radians(self.materials.friction_deg))
        return np.maximum(self.k0, jaky)


@dataclass(frozen=True, eq=False)
class Walls:
    """Rows of columns or piles from the axis to the toe, as walls that take `share` of the plan.

    Where the rows are too many to mesh, fewer and thicker walls stand for them. The share `solid` of a wall weighs
    as its material does, and the rest as the ground. A `slab` replaces the ground down to `slab_m` under the fill.
    """

    length_m: float
    spacing_m: float
    share: float
    material: Materials
    solid: float = 1.0
    slab: Materials | None = None
    slab_m: float = 0.0


@dataclass(frozen=True, eq=False)
class Section:
    """The layers need an edge at the toes of the walls and under their slab. `refine` divides every size."""

    fill: Fill
    ground: Ground
    walls: Walls | None = None
    refine: float = 1.0
    associated: bool = False  # Whether all soil dilates as much as it rubs, whatever its materials say.
    slow: Any = False  # For each layer, whether its consolidation is followed, which needs rows enough.

    @cached_property
    def mesh(self) -> Mesh:
        fill = self.fill
        x_m = self._across_m()
        z_m = self._down_m()
        if fill.material is None:
            return grid_mesh(x_m, z_m)
        above_m = graded([0, *-fill.heights_m], size_m=fill.height_m / _CELLS_IN_HEIGHT, refine=self.refine)
        z_m = np.concatenate([above_m[:-1], z_m])
        narrowing = fill.half_width_m(np.maximum(-z_m, 0)) / fill.toe_m
        keep = (z_m[1:, None] > SAME_PLACE_M) | (x_m[1:] <= fill.toe_m + SAME_PLACE_M)
        return grid_mesh(narrowing[:, None] * x_m, z_m, keep=keep)

    @cached_property
    def layer(self) -> NDArray[np.intp]:
        """Of each element; the first for the fill."""
        return np.maximum(np.searchsorted(self.ground.edges_m, self.mesh.centres_m[:, Z]) - 1, 0)

    @cached_property
    def is_fill(self) -> Mask:
        return self.mesh.centres_m[:, Z] < 0

    @cached_property
    def is_treated(self) -> Mask:
        """The walls, and the ground between them."""
        x_m, z_m = self.mesh.centres_m.T
        return ~self.is_fill & (x_m < self.fill.toe_m) & (z_m < (self.walls.length_m if self.walls else 0))

    @cached_property
    def is_slab(self) -> Mask:
        return self.is_treated & (self.mesh.centres_m[:, Z] < (self.walls.slab_m if self.walls else 0))

    @cached_property
    def is_wall(self) -> Mask:
        inside = np.searchsorted(self._wall_faces_m, self.mesh.centres_m[:, X]) % 2 == 1
        return self.is_treated & ~self.is_slab & inside

    @property
    def axis_node(self) -> int:
        """On the surface of the ground."""
        return int(self.mesh.nodes(x=0, z=0)[0])

    def at_rest(self) -> Model:
        """The ground before any fill. What the walls weigh more than the ground comes with the first lift."""
        ground = self.ground
        model = Model(self.mesh, ground.materials.take(self.layer))
        model.box()
        model.active = ~self.is_fill
        model.geostatic(ground.layer_k0[self.layer], ground.water_m)
        is_soil = ~(self.is_fill | self.is_wall | self.is_slab)
        model.undrained = np.broadcast_to(ground.undrained, len(ground.materials))[self.layer] & is_soil
        model.materials = self.materials
        return model

    @cached_property
    def materials(self) -> Materials:
        """Of each element."""
        return self._own_materials.associated() if self.associated else self._own_materials

    @property
    def is_associated(self) -> bool:
        return bool((self.materials.dilation_deg == self.materials.friction_deg).all())

    @cached_property
    def _own_materials(self) -> Materials:
        """The surcharge is a weight in the top row of the fill.

        As a pressure, it would crumble the edge of any fill that has no cohesion, at a load that depends only on the
        size of the elements.
        """
        fill = self.fill
        materials = self.ground.materials.take(self.layer)
        if self.walls:
            wall = self.walls.material
            weight = self.walls.solid * wall.unit_weight_kn_m3 + (1 - self.walls.solid) * materials.unit_weight_kn_m3
            materials = materials.where(self.is_wall, replace(wall, unit_weight_kn_m3=weight))
            materials = materials.where(self.is_slab, self.walls.slab or wall)
        if fill.material is None:
            return materials
        is_top = self.mesh.row == 0
        row_m = 2 * (fill.height_m + self.mesh.centres_m[is_top, Z][0])
        row_m2 = row_m * fill.half_width_m(fill.height_m - np.array([0, row_m])).sum()
        weight = fill.unit_weight_kn_m3 + is_top * fill.surcharge_kpa * fill.crest_width_m / row_m2
        return materials.where(self.is_fill, replace(fill.material, unit_weight_kn_m3=weight))

    def place(self, model: Model, height_m: float) -> None:
        """Raise the fill to one of its `heights_m`. The surcharge comes with the last."""
        fill = self.fill
        mesh = self.mesh
        if fill.material is not None:
            model.active = mesh.centres_m[:, Z] > -height_m
            return
        edges = mesh.edges(x=(0, fill.toe_m), z=0)
        x_m = mesh.nodes_m[edges, X]
        above_m = np.minimum((fill.toe_m - x_m) / fill.side_slope, height_m) if fill.side_slope else height_m
        is_surcharged = (x_m[:, 2:] < fill.crest_width_m / 2) & (height_m == fill.heights_m[-1])
        model.press("fill", edges, fill.unit_weight_kn_m3 * above_m + fill.surcharge_kpa * is_surcharged)

    @property
    def _size_m(self) -> float:
        """At the toe. A low fill on a thin layer needs small elements, but a very wide one cannot afford them."""
        fill = self.fill
        size_m = min(fill.height_m / _CELLS_IN_HEIGHT, self.ground.edges_m[-1] / 4, fill.toe_m / 6)
        return max(size_m, fill.side_slope * fill.height_m / _MOST_CELLS_TO_TOE)

    @cached_property
    def _wall_faces_m(self) -> Floats:
        if not self.walls:
            return np.empty(0)
        rows = max(round(self.fill.toe_m / self.walls.spacing_m), 1)
        count = min(rows, round(MOST_WALLS * self.refine))
        pitch_m = self.fill.toe_m / count
        half_m = max(self.walls.share * pitch_m, CLOSEST_BREAKS_M) / 2
        return ((np.arange(count)[:, None] + 0.5) * pitch_m + [-half_m, half_m]).ravel()

    def _down_m(self) -> Floats:
        """The sizes are refined and not the counts, or each of many thin layers would be split for nothing."""
        edges_m = self.ground.edges_m
        z_m = graded(edges_m, size_m=self._size_m / self.refine, fine_at=[0], growth=1.2 ** (1 / self.refine))
        is_slow = np.broadcast_to(self.slow, len(edges_m) - 1)
        faces_m = edges_m[np.diff(is_slow, prepend=False, append=False)]
        for top_m, base_m in faces_m.reshape(-1, 2):
            first, last = np.searchsorted(z_m, [top_m - SAME_PLACE_M, base_m - SAME_PLACE_M])
            rows = last - first
            parts = math.ceil(_ROWS_IN_SLOW_GROUND * max(self.refine, 1) / rows)
            split_m = np.interp(np.linspace(first, last, rows * parts + 1), np.arange(len(z_m)), z_m)
            z_m = np.concatenate([z_m[:first], split_m, z_m[last + 1 :]])
        return z_m

    def _across_m(self) -> Floats:
        fill = self.fill
        toe_m = fill.toe_m
        size_m = self._size_m
        far_m = toe_m + DEPTHS_BEYOND_TOE * max(self.ground.edges_m[-1], fill.height_m)
        beyond_m = graded([toe_m, far_m], size_m=size_m, fine_at=[toe_m], growth=1.25, refine=self.refine)
        if self.walls:
            under_m = graded([0, *self._wall_faces_m, toe_m], size_m=toe_m / _CELLS_AMONG_WALLS / self.refine)
            return np.concatenate([under_m[:-1], beyond_m])
        edge_m = fill.crest_width_m / 2
        has_edge = fill.material is None and CLOSEST_BREAKS_M < edge_m < toe_m - CLOSEST_BREAKS_M
        breaks_m = [0, toe_m, *([edge_m] if has_edge else [])]
        under_m = graded(breaks_m, size_m=size_m, fine_at=[toe_m], growth=1.1, refine=self.refine)
        return np.concatenate([under_m[:-1], beyond_m])
