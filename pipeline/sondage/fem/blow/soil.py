"""The soil round a smooth, rigid tip, stepped through time by central differences.

A set is as large as the cone itself, which no fixed mesh could follow. So the mesh may travel with the cone, while the
soil flows through it and carries its stresses from element to element. The layers keep their places in the mesh.
"""

import numpy as np
from numpy.typing import ArrayLike

from sondage.fem import plane
from sondage.fem.blow.elements import Elements
from sondage.fem.blow.meshes import TipMesh
from sondage.fem.elements import POINTS
from sondage.fem.materials import Materials
from sondage.fem.mesh import SAME_PLACE_M, X, Z
from sondage.methods.constants import GRAVITY_M_S2
from sondage.numerics.ragged import Floats, Indices

_SHARE_OF_CRITICAL_STEP = 0.9
_FLOW_RADII = 0.01  # The stresses are carried along each time that the cone has gone this much deeper.


class Soil:
    """`materials` and the stresses at rest are of each element. With `flows` false, strains are small.

    The outer boundaries absorb waves with the dashpots of Lysmer and Kuhlemeyer (1969). Springs beside those stand
    for the ground beyond, as round a spherical cavity, and hold a steady load.
    """

    def __init__(
        self, mesh: TipMesh, materials: Materials, vertical_kpa: ArrayLike, k0: ArrayLike, *, flows: bool = True
    ) -> None:
        self.mesh = mesh
        self._flows = flows
        self._elements = Elements(mesh)
        count = len(mesh.elements)
        materials = materials.take(np.arange(count) % len(materials))
        self._element_law = materials.law()
        self._law = self._element_law.take(np.repeat(np.arange(count), POINTS))
        self._density_t_m3 = materials.unit_weight_kn_m3 / GRAVITY_M_S2
        self._mass_t = self._elements.masses_t(self._density_t_m3)
        critical_s = self._elements.critical_step_s(self._element_law, self._density_t_m3)
        self.longest_step_s = _SHARE_OF_CRITICAL_STEP * critical_s

        vertical = np.broadcast_to(vertical_kpa, count)
        at_rest = np.repeat([vertical * k0, vertical, vertical * k0, np.zeros(count)], POINTS, axis=1)
        self._at_rest_kpa, _ = plane.return_stress(at_rest, self._law)
        self.stress_kpa = self._at_rest_kpa.copy()
        self._internal_kn = -(self._elements.forces @ self.stress_kpa.ravel())
        self._held_kn = self._internal_kn.copy()  # The weight and the surroundings, which balance the stresses at rest.
        ends, owner, across = mesh.sides()
        areas_m2 = mesh.outward_areas_m2(ends)
        on_probe = (across < 0) & mesh.on_probe(ends)
        at_surface = mesh.nodes_m[ends, Z].max(axis=1) < SAME_PLACE_M
        outer = (across < 0) & ~on_probe & ~at_surface
        self._lay_tip(ends[on_probe], areas_m2[on_probe])
        self._lay_boundaries(ends[outer], owner[outer], areas_m2[outer])
        self._sides = (ends, areas_m2, np.where(across < 0, owner, across).reshape(-1, 4))

        self._velocity_m_s = np.zeros(mesh.nodes_m.size)
        self._moved_m = np.zeros(mesh.nodes_m.size)
        self._moved_at_flow_m = self._moved_m.copy()
        self._deepest_at_flow_m = 0.0
        self.tip_m = 0.0  # How far the tip has moved down.
        self.tip_m_s = 0.0
        self.deepest_m = 0.0
        self.strain_work_kj = 0.0  # Elastic and plastic.
        self.absorbed_kj = 0.0  # By the boundaries.

    def _lay_tip(self, ends: np.ndarray, areas_m2: Floats) -> None:
        """Each node of the tip has the mean normal of its sides, so that no soil leaks past the shoulder."""
        normals = np.zeros_like(self.mesh.nodes_m)
        np.add.at(normals, ends, -areas_m2)
        on_tip = normals[:, Z] > SAME_PLACE_M * self.mesh.radius_m**2
        on_axis = self.mesh.nodes_m[:, X] < SAME_PLACE_M
        sliding = np.isin(np.arange(len(normals)), ends) & ~on_tip
        self._is_free = np.ones(normals.shape)
        self._is_free[sliding | on_axis, X] = 0
        normals[on_axis, X] = 0
        self._tip: Indices = 2 * np.flatnonzero(on_tip)[:, None] + np.array([X, Z])
        self._normals = normals[on_tip] / np.linalg.norm(normals[on_tip], axis=1, keepdims=True)
        self._gaps_m = np.zeros(on_tip.sum())
        self._tip_mass_t = self._mass_t[self._tip[:, X]]
        self._held_kn[self._tip] -= self._normals * (self._held_kn[self._tip] * self._normals).sum(axis=1)[:, None]

    def _lay_boundaries(self, ends: np.ndarray, owner: np.ndarray, areas_m2: Floats) -> None:
        law = self._element_law.take(owner)
        density = self._density_t_m3[owner]
        normal_m2 = np.abs(areas_m2)
        tangent_m2 = normal_m2[..., ::-1]
        pressure_wave = np.sqrt(density * (law.lame_kpa + 2 * law.shear_kpa))[:, None, None]
        shear_wave = np.sqrt(density * law.shear_kpa)[:, None, None]
        distance_m = np.linalg.norm(self.mesh.nodes_m[ends] - [0, self.mesh.tip_m], axis=-1, keepdims=True)
        unknowns = (2 * ends[..., None] + [X, Z]).ravel()
        dashpots = pressure_wave * normal_m2 + shear_wave * tangent_m2
        springs = law.shear_kpa[:, None, None] / distance_m * (4 * normal_m2 + 2 * tangent_m2)
        self._dashpots_kn_s_m = np.bincount(unknowns, dashpots.ravel(), self._mass_t.size)
        self._springs_kn_m = np.bincount(unknowns, springs.ravel(), self._mass_t.size)

    @property
    def shear_wave_m_s(self) -> float:
        """That of the stiffest soil that touches the tip."""
        touching = np.isin(self.mesh.elements, self._tip // 2).any(axis=1)
        return float(np.sqrt(self._element_law.shear_kpa / self._density_t_m3)[touching].max())

    @property
    def energy_kj(self) -> float:
        """All that the soil has taken: its motion, the work of its stresses, and what has left by the boundaries."""
        kinetic_kj = self._mass_t @ self._velocity_m_s**2 / 2
        sprung_kj = self._springs_kn_m @ self._moved_m**2 / 2
        return float(kinetic_kj + self.strain_work_kj + self.absorbed_kj + sprung_kj + self._held_kn @ self._moved_m)

    def advance(self, step_s: float, driving_kn: float, impedance_kn_s_m: float) -> tuple[float, float]:
        """One step, in which the tip pushes with `driving_kn` less the impedance times its velocity.

        Returns that velocity and that force.
        """
        before_m_s = self._velocity_m_s
        inertia = self._mass_t / step_s
        damping = self._dashpots_kn_s_m / 2
        forces_kn = self._internal_kn - self._held_kn - self._springs_kn_m * self._moved_m
        velocity_m_s = ((inertia - damping) * before_m_s + forces_kn) / (inertia + damping) * self._is_free.ravel()
        tip_m_s = self._meet_tip(velocity_m_s, step_s, driving_kn, impedance_kn_s_m)
        self.absorbed_kj += self._dashpots_kn_s_m @ (before_m_s + velocity_m_s) ** 2 * step_s / 4
        self._velocity_m_s = velocity_m_s
        moved_m = velocity_m_s * step_s
        self._moved_m += moved_m
        self.tip_m_s = tip_m_s
        self.tip_m += tip_m_s * step_s
        self.deepest_m = max(self.deepest_m, self.tip_m)
        if self._flows and self.deepest_m - self._deepest_at_flow_m > _FLOW_RADII * self.mesh.radius_m:
            self._flow()
        strain = (self._elements.strain @ moved_m).reshape(4, -1)
        self.stress_kpa, _ = plane.return_stress(self.stress_kpa + self._law.elastic_stress(strain), self._law)
        internal_kn = -(self._elements.forces @ self.stress_kpa.ravel())
        self.strain_work_kj -= (self._internal_kn + internal_kn) @ moved_m / 2
        self._internal_kn = internal_kn
        return tip_m_s, driving_kn - impedance_kn_s_m * tip_m_s

    def _meet_tip(self, velocity_m_s: Floats, step_s: float, driving_kn: float, impedance_kn_s_m: float) -> float:
        """Pushes out the nodes that would enter the tip, and returns its velocity. The tip never pulls."""
        down = self._normals[:, Z]
        clear_m_s = (velocity_m_s[self._tip] * self._normals).sum(axis=1) + self._gaps_m / step_s
        weights = self._tip_mass_t * down / step_s
        touching = np.ones(len(down), dtype=bool)
        while True:
            held = weights * touching
            tip_m_s = (driving_kn + held @ clear_m_s) / (impedance_kn_s_m + held @ down)
            overlap_m_s = down * tip_m_s - clear_m_s
            if not (touching & (overlap_m_s < 0)).any():
                break
            touching &= overlap_m_s >= 0
        velocity_m_s[self._tip] += np.maximum(overlap_m_s, 0)[:, None] * self._normals
        self._gaps_m = np.maximum(-overlap_m_s, 0) * step_s
        return float(tip_m_s)

    def _flow(self) -> None:
        """Moves the mesh down to the tip. Each element takes in the stresses of the soil that enters it."""
        ends, areas_m2, neighbours = self._sides
        moved_m = self._moved_m - self._moved_at_flow_m
        relative_m = moved_m.reshape(-1, 2) - [0, self.deepest_m - self._deepest_at_flow_m]
        entering_m3 = np.maximum(-(relative_m[ends] * areas_m2).sum(axis=(1, 2)), 0).reshape(-1, 4)
        shares = entering_m3 / np.maximum(self._elements.element_volume_m3, entering_m3.sum(axis=1))[:, None]
        added_kpa = plane.rotated(self.stress_kpa, self._elements.turn @ moved_m) - self._at_rest_kpa
        added_kpa = added_kpa.reshape(4, -1, POINTS)
        added_kpa += np.einsum("es,cesp->cep", shares, added_kpa[:, neighbours] - added_kpa[:, :, None])
        self.stress_kpa = self._at_rest_kpa + added_kpa.reshape(4, -1)
        self._moved_at_flow_m = self._moved_m.copy()
        self._deepest_at_flow_m = self.deepest_m
