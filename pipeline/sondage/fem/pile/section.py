"""The mesh of a vertical section from the pile's axis outwards. Swept round the axis, each element is a ring."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.fem.grading import graded
from sondage.fem.mesh import SAME_PLACE_M, X, Z, grid_mesh
from sondage.numerics.ragged import Floats

HARMONICS = 5  # The highest, on the usual mesh.


class Domain(NamedTuple):
    """The cylinder of soil: its radius, and the depth of its base."""

    radius_m: float
    depth_m: float


def thesis_domain(diameter_m: float, length_m: float) -> Domain:
    """That of Haouari (2014), whose wall is near enough to stiffen a long rigid pile."""
    return Domain(12 * diameter_m, length_m + 12 * diameter_m)


def wide_domain(diameter_m: float, length_m: float) -> Domain:
    reach_m = max(40 * diameter_m, 8 * length_m)
    return Domain(reach_m, length_m + reach_m / 2)


@dataclass(frozen=True, eq=False)
class Section:
    """The pile has nodes of its own, which face those of the soil along the `shaft` and under the `toe`.

    Both list sides as (sides, 2, 3): the pile's and then the soil's nodes, each as two ends and a middle.
    """

    nodes_m: Floats
    elements: NDArray[np.intp]
    in_pile: NDArray[np.bool_]  # For each element.
    shaft: NDArray[np.intp]
    toe: NDArray[np.intp]
    harmonics: int

    @property
    def unknowns(self) -> int:
        """Counting those that the boundaries hold."""
        return len(self.nodes_m) * (3 * self.harmonics + 2)

    @property
    def angles(self) -> Floats:
        """Where the stresses are followed, from the front of the pile to its back."""
        count = self.harmonics + 3
        return np.pi * (np.arange(count) + 0.5) / count


def pile_section(
    diameter_m: float, length_m: float, domain: Domain, boundaries_m: ArrayLike = (), refine: float = 1.0
) -> Section:
    """Finest at the shaft, the surface and the toe. `refine` divides the elements and multiplies the harmonics."""
    radius_m = diameter_m / 2
    across_m = graded(
        [0, radius_m, domain.radius_m], size_m=0.15 * diameter_m, fine_at=[radius_m], growth=1.7, refine=refine
    )
    cuts_m = np.asarray(boundaries_m, dtype=np.float64)
    size_m = min(0.3 * diameter_m, length_m / 10)
    along_m = graded(
        [0, *cuts_m[cuts_m < length_m], length_m],
        size_m=size_m,
        fine_at=[0, length_m],
        growth=1.35,
        largest_m=length_m / 16,  # A rigid pile turns about a depth at which the reaction reverses sharply.
        refine=refine,
    )
    below = (cuts_m > length_m) & (cuts_m < domain.depth_m)
    below_m = graded(
        [length_m, *cuts_m[below], domain.depth_m], size_m=size_m, fine_at=[length_m], growth=2.2, refine=refine
    )
    harmonics = max(2, round(HARMONICS * refine))
    return section_on(across_m, np.append(along_m, below_m[1:]), radius_m, length_m, harmonics)


def section_on(across_m: Floats, down_m: Floats, radius_m: float, length_m: float, harmonics: int) -> Section:
    """On any grid that has lines at the shaft and the toe. One that ends at the toe is a slice in plane strain."""
    mesh = grid_mesh(across_m, down_m, axisymmetric=True)
    in_pile = (mesh.centres_m[:, X] < radius_m) & (mesh.centres_m[:, Z] < length_m)
    shared = np.intersect1d(mesh.elements[in_pile], mesh.elements[~in_pile])
    twin = np.arange(len(mesh.nodes_m))
    twin[shared] = len(twin) + np.arange(len(shared))

    def sides(across: int, at_m: float, along: int) -> NDArray[np.intp]:
        line = shared[np.abs(mesh.nodes_m[shared, across] - at_m) < SAME_PLACE_M]
        line = line[np.argsort(mesh.nodes_m[line, along])]
        soil = np.column_stack([line[:-1:2], line[2::2], line[1::2]])
        return np.stack([twin[soil], soil], axis=1)

    return Section(
        nodes_m=np.vstack([mesh.nodes_m, mesh.nodes_m[shared]]),
        elements=np.where(in_pile[:, None], twin[mesh.elements], mesh.elements),
        in_pile=in_pile,
        shaft=sides(X, radius_m, Z),
        toe=sides(Z, length_m, X),
        harmonics=harmonics,
    )
