"""Meshes of four-node quadrilaterals round the tip of a probe."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from sondage.fem.grading import graded
from sondage.fem.mesh import SAME_PLACE_M, X, Z, grid_mesh
from sondage.numerics.ragged import Floats

# Lengths are in radii of the tip.
WIDTH = 51.0  # Rahmani's 25.5 diameters.
REACH = 40.0  # Above and below the tip.
_SIZE = 1 / 3
_GROWTH = 1.35


@dataclass(frozen=True, eq=False)
class TipMesh:
    """z is the depth below ground. The corners of an element go from its top left to its top right, and round."""

    nodes_m: Floats
    elements: NDArray[np.intp]
    radius_m: float
    tip_m: float  # The depth of the widest part of the tip.

    @property
    def centres_m(self) -> Floats:
        return self.nodes_m[self.elements].mean(axis=1)

    def sides(self) -> tuple[NDArray[np.intp], NDArray[np.intp], NDArray[np.intp]]:
        """The two nodes of each side of each element, that element, and the one across it, or −1."""
        ends = np.stack([self.elements, np.roll(self.elements, -1, axis=1)], axis=-1).reshape(-1, 2)
        owner = np.repeat(np.arange(len(self.elements)), 4)
        owners = {(first, second): element for (first, second), element in zip(ends.tolist(), owner, strict=True)}
        return ends, owner, np.array([owners.get((second, first), -1) for first, second in ends.tolist()])

    def outward_areas_m2(self, ends: NDArray[np.intp]) -> Floats:
        """The share of each end in the area that a side sweeps round the axis, as vectors: (sides, 2, 2)."""
        places = self.nodes_m[ends]
        along = places[:, 1] - places[:, 0]
        outward = np.stack([along[:, Z], -along[:, X]], axis=-1)
        radii = places[..., X]
        return np.pi / 3 * (radii + radii.sum(axis=1, keepdims=True))[..., None] * outward[:, None]

    def on_probe(self, ends: NDArray[np.intp]) -> NDArray[np.bool_]:
        """Which of these sides of the outline lie along the axis, the tip or the shaft."""
        places = self.nodes_m[ends]
        above_base = places[..., Z].min(axis=1) < self.nodes_m[:, Z].max() - SAME_PLACE_M
        return (places[..., X].max(axis=1) < self.radius_m + SAME_PLACE_M) & above_base


def cone_mesh(radius_m: float, depth_m: float, *, apex_deg: float = 90.0, refine: float = 1.0) -> TipMesh:
    """The columns of the grid follow the axis, the face of the cone and the shaft, as the soil does."""
    height = 1 / np.tan(np.radians(apex_deg / 2))
    breaks = [-min(REACH, depth_m / radius_m), 0, height, REACH]
    z = graded(breaks, size_m=_SIZE, fine_at=[0, height / 2, height], growth=_GROWTH, refine=refine)
    out = graded([0, WIDTH], size_m=_SIZE, fine_at=[0], growth=_GROWTH, refine=refine)
    inner = np.clip(1 - z / height, 0, 1)
    return _scaled(out + inner[:, None] * (1 - out / WIDTH), z, None, radius_m, depth_m)


def flat_tip_mesh(radius_m: float, depth_m: float, *, refine: float = 1.0) -> TipMesh:
    z = graded([-min(REACH, depth_m / radius_m), 0, REACH], size_m=_SIZE, fine_at=[0], growth=_GROWTH, refine=refine)
    x = graded([0, 1, WIDTH], size_m=_SIZE, fine_at=[0, 0.5, 1], growth=_GROWTH, refine=refine)
    in_rod = (z[1:, None] < SAME_PLACE_M) & (x[1:] < 1 + SAME_PLACE_M)
    return _scaled(x, z, ~in_rod, radius_m, depth_m)


def _scaled(x: Floats, z: Floats, keep: NDArray[np.bool_] | None, radius_m: float, depth_m: float) -> TipMesh:
    mesh = grid_mesh(x, z, axisymmetric=True, keep=keep)
    used, corners = np.unique(mesh.elements[:, :4], return_inverse=True)
    return TipMesh(mesh.nodes_m[used] * radius_m + [0, depth_m], corners.reshape(-1, 4), radius_m, depth_m)
