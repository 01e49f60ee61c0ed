"""The ground as it stands: its supports, its loads, and the state that the last solve left."""

import copy

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.fem.elements import POINTS, SHAPES, geometry, pressure_forces
from sondage.fem.errors import ModelError
from sondage.fem.materials import Materials
from sondage.fem.mesh import Mesh, X, Z
from sondage.methods.constants import WATER_KN_M3
from sondage.numerics.ragged import Floats


class Model:
    """Change anything here, and then `solve`. That applies whatever is out of balance, a step at a time.

    | attribute | shape | holds |
    | --- | --- | --- |
    | `materials` | elements | what each is made of |
    | `active` | elements | false for what is not yet built, or is dug out. A new element starts with no stress. |
    | `undrained` | elements | true where water cannot leave. Where it is false, a solve drains the excess pressure. |
    | `displacement_m` | nodes, 2 | since the start |
    | `stress_kpa` | elements, 4 points, 4 | effective: xx, zz, yy and xz |
    | `pore_kpa`, `excess_kpa` | elements, 4 points | the steady pressure of water, and what loading has added |
    | `plastic` | elements, 4 points | true where the soil yielded in the last step |
    | `plastic_strain` | elements, 4 points | the plastic shear strain so far, √(2 e:e), summed over the steps |
    | `stands` | | false if the last solve ended short of equilibrium under its whole load |
    | `geometry` | | `points_m` and `volume_m3` of the same points |

    With `large_strain`, the mesh moves with the soil and the stresses turn with it. Each element keeps its weight, and
    a pressure acts on the shape that its stage began with.
    """

    def __init__(self, mesh: Mesh, materials: Materials, *, large_strain: bool = False) -> None:
        elements, nodes = len(mesh.elements), len(mesh.nodes_m)
        self.mesh = mesh
        self.materials = materials
        self.large_strain = large_strain
        self.geometry = self._first_geometry = geometry(mesh.nodes_m, mesh.elements, mesh.axisymmetric)
        self.active = np.ones(elements, dtype=bool)
        self.undrained = np.zeros(elements, dtype=bool)
        self.displacement_m = np.zeros((nodes, 2))
        self.stress_kpa = np.zeros((elements, POINTS, 4))
        self.pore_kpa = np.zeros((elements, POINTS))
        self.excess_kpa = np.zeros((elements, POINTS))
        self.plastic = np.zeros((elements, POINTS), dtype=bool)
        self.plastic_strain = np.zeros((elements, POINTS))
        self.stands = True
        self.fixed = np.zeros((nodes, 2), dtype=bool)
        self.to_move_m = np.zeros((nodes, 2))
        self.leader = np.arange(2 * nodes).reshape(nodes, 2)  # The displacement that each one is tied to.
        self._pressures: dict[str, tuple[NDArray[np.intp], Floats]] = {}

    @property
    def materials(self) -> Materials:
        return self._materials

    @materials.setter
    def materials(self, materials: Materials) -> None:
        elements = len(self.mesh.elements)
        if len(materials) not in (1, elements):
            raise ModelError(f"There are {len(materials)} materials for {elements} elements.")
        self._materials = materials.take(np.arange(elements) % len(materials))

    @property
    def nodes_m(self) -> Floats:
        """Where the nodes are taken to be."""
        return self.mesh.nodes_m + self.displacement_m if self.large_strain else self.mesh.nodes_m

    def copy(self) -> "Model":
        shared = (self.mesh, self.geometry, self._first_geometry, self._materials)
        return copy.deepcopy(self, {id(part): part for part in shared})

    def fix(self, nodes: ArrayLike, *axes: int) -> None:
        """Hold nodes where they are, along `X`, `Z` or both."""
        for axis in axes or (X, Z):
            self.fixed[np.asarray(nodes), axis] = True

    def box(self, *, rough_base: bool = True) -> None:
        """Rollers on both sides, and a base that cannot settle."""
        x_m, z_m = self.mesh.nodes_m.T
        self.fix(self.mesh.nodes(x=x_m.min()), X)
        self.fix(self.mesh.nodes(x=x_m.max()), X)
        self.fix(self.mesh.nodes(z=z_m.max()), *((X, Z) if rough_base else (Z,)))

    def tie(self, nodes: ArrayLike, axis: int) -> None:
        """Make nodes move as one along an axis, as under a rigid raft."""
        leaders = self.leader[np.asarray(nodes), axis]
        self.leader[np.isin(self.leader, leaders)] = leaders.min()

    def move(self, nodes: ArrayLike, axis: int, by_m: ArrayLike) -> None:
        """Have the next solve move nodes by this much more. They stay held afterwards."""
        self.fix(nodes, axis)
        self.to_move_m[np.asarray(nodes), axis] = _finite(by_m, "displacement")

    def press(self, name: str, edges: NDArray[np.intp], pressure_kpa: ArrayLike) -> None:
        """Put a pressure on `Mesh.edges`, in place of any with that name. It is one number, or one for each node."""
        self._pressures[name] = edges, np.broadcast_to(_finite(pressure_kpa, "pressure"), edges.shape)

    def geostatic(self, k0: ArrayLike, water_m: float = np.inf, surcharge_kpa: float = 0.0) -> None:
        """Set the stresses of level ground at rest: σ'h = K0 σ'v, under the weight of the active elements above.

        `k0` is one number, or one for each element. `surcharge_kpa` adds to the total vertical stress, and the caller
        must `press` it on the surface too. Water above the surface is taken at the surface, which leaves the effective
        stresses as they are.
        """
        mesh = self.mesh
        corners_z = mesh.nodes_m[mesh.elements[:, :4], Z]
        top_m, base_m = corners_z[:, :2].mean(axis=1), corners_z[:, 2:].mean(axis=1)
        unit_weight = self.materials.unit_weight_kn_m3 * self.active
        weights_kpa = np.zeros((mesh.row.max() + 2, mesh.column.max() + 1))
        weights_kpa[mesh.row + 1, mesh.column] = unit_weight * (base_m - top_m)
        above_kpa = weights_kpa.cumsum(axis=0)[mesh.row, mesh.column] + surcharge_kpa
        z_m = self._first_geometry.points_m[..., Z]
        total_kpa = above_kpa[:, None] + unit_weight[:, None] * (z_m - top_m[:, None])
        head_m = np.maximum(z_m - np.maximum(water_m, top_m[self.active].min()), 0)
        self.pore_kpa = _finite(WATER_KN_M3 * head_m, "water level") * self.active[:, None]
        vertical_kpa = (total_kpa - self.pore_kpa) * self.active[:, None]
        horizontal_kpa = _finite(k0, "K0").reshape(-1, 1) * vertical_kpa
        self.stress_kpa = np.stack([horizontal_kpa, vertical_kpa, horizontal_kpa, np.zeros_like(z_m)], axis=-1)
        self.excess_kpa = np.zeros_like(z_m)

    def external_kn(self) -> Floats:
        """The weight and the pressures, as (nodes, 2)."""
        weights = self._first_geometry.volume_m3 @ SHAPES * (self.materials.unit_weight_kn_m3 * self.active)[:, None]
        forces = np.zeros_like(self.displacement_m)
        forces[:, Z] = np.bincount(self.mesh.elements.ravel(), weights.ravel(), len(forces))
        for edges, pressure_kpa in self._pressures.values():
            forces += pressure_forces(self.nodes_m, edges, pressure_kpa, self.mesh.axisymmetric)
        return forces

    def internal_kn(self) -> Floats:
        """The forces that the total stresses balance, as (nodes, 2)."""
        total_kpa = self.stress_kpa.copy()
        total_kpa[..., :3] += (self.pore_kpa + self.excess_kpa)[..., None]
        total_kpa *= (self.geometry.volume_m3 * self.active[:, None])[..., None]
        by_element = total_kpa.reshape(-1, 1, 16) @ self.geometry.strain.reshape(-1, 16, 16)
        forces = np.zeros_like(self.displacement_m)
        np.add.at(forces, self.mesh.elements, by_element.reshape(-1, 8, 2))
        return forces

    def reaction_kn(self, nodes: ArrayLike, axis: int) -> float:
        """The force with which held nodes push on the soil, beyond any pressure that is applied there."""
        return float((self.internal_kn() - self.external_kn())[np.asarray(nodes), axis].sum())


def _finite(values: ArrayLike, name: str) -> Floats:
    numbers = np.asarray(values, dtype=np.float64)
    if not np.isfinite(numbers).all():
        raise ModelError(f"The {name} is missing or infinite.")
    return numbers
