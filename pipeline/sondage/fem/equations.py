"""The equations of one stage: the active elements of a model, and the displacements that are free.

A vector is either "full", with x and z at every node, or has one entry for each unknown. The arrays of points are flat.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sondage.fem import plane
from sondage.fem.elements import POINTS, geometry
from sondage.fem.errors import ModelError
from sondage.fem.materials import UNDRAINED_POISSON, Materials
from sondage.fem.matrices import Assembler, Singular, Solver, narrowest
from sondage.fem.mesh import X, Z
from sondage.fem.model import Model
from sondage.fem.mohr_coulomb import Law
from sondage.numerics.ragged import Floats


class State(NamedTuple):
    """The soil at the active points, after some movement."""

    stress: Floats  # (4, points)
    excess: Floats
    trial: Floats  # What the stress would be if nothing had yielded.
    yielding: NDArray[np.intp]
    internal: Floats  # Full.


class Equations:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.elements = np.flatnonzero(model.active)
        if not self.elements.size:
            raise ModelError("The model has no active element.")
        self._nodes = model.mesh.elements[self.elements]
        self._dofs: NDArray[np.intp] = (2 * self._nodes[:, :, None] + np.array([X, Z])).reshape(-1, 16)
        self._element_of_point = np.repeat(self.elements, POINTS)
        self.law = self.law_of(model.materials)
        self.associated = bool(((self.law.passive == self.law.dilatancy) | np.isinf(self.law.unconfined_kpa)).all())
        # Water is as stiff as gives the soil its undrained Poisson's ratio.
        undrained_lame_kpa = 2 * self.law.shear_kpa * UNDRAINED_POISSON / (1 - 2 * UNDRAINED_POISSON)
        self._undrained = model.undrained[self._element_of_point]
        self._water_kpa = np.maximum(undrained_lame_kpa - self.law.lame_kpa, 0) * self._undrained
        self._pore_kpa = model.pore_kpa[self.elements].ravel()
        self._number_unknowns()
        self._assembler = Assembler(self._unknown[self._dofs], self.size)
        self._take_geometry()

    def _number_unknowns(self) -> None:
        model = self.model
        leader = model.leader.ravel()
        held = np.isin(leader, leader[model.fixed.ravel()])
        used = np.zeros(len(leader), dtype=bool)
        used[self._dofs] = True
        self._free = np.flatnonzero(used & ~held)
        _, first, numbers = np.unique(leader[self._free], return_index=True, return_inverse=True)
        self.size = len(first)
        self._unknown = np.full(len(leader), -1)
        self._unknown[self._free] = numbers
        # Each node's place in the grid, in half cells.
        across, down = np.zeros((2, len(leader) // 2), dtype=np.intp)
        across[model.mesh.elements] = 2 * model.mesh.column[:, None] + [0, 2, 2, 0, 1, 2, 1, 0]
        down[model.mesh.elements] = 2 * model.mesh.row[:, None] + [0, 0, 2, 2, 0, 1, 2, 1]
        nodes = self._free[first] // 2
        orders = [np.lexsort((across[nodes], down[nodes])), np.lexsort((down[nodes], across[nodes]))]
        self._unknown[self._free] = narrowest(self._unknown[self._dofs], orders)[numbers]
        moves = np.zeros(len(leader))
        moved = np.flatnonzero(model.to_move_m)
        moves[leader[moved]] = model.to_move_m.ravel()[moved]
        self.imposed = moves[leader]

    def _take_geometry(self) -> None:
        self._strain = self.model.geometry.strain[self.elements]
        self._volume = self.model.geometry.volume_m3[self.elements].ravel()
        moduli = plane.elastic_moduli(self.law._replace(lame_kpa=self.law.lame_kpa + self._water_kpa))
        self._elastic_blocks = self._blocks(np.arange(len(self.elements)), moduli)
        try:
            self.solve_elastic = self._assembler.factorise(self._elastic_blocks, symmetric=True)
        except Singular:
            raise ModelError("Part of the model is free to move as a rigid body. Fix its boundaries.") from None

    def reshape(self, ahead: Floats) -> None:
        """Put the nodes where they will be after moving by `ahead`."""
        model = self.model
        model.geometry = geometry(model.nodes_m + ahead.reshape(-1, 2), model.mesh.elements, model.mesh.axisymmetric)
        self._take_geometry()

    def law_of(self, materials: Materials) -> Law:
        return materials.law().take(self._element_of_point)

    def gather(self, full: Floats) -> Floats:
        """The forces on the unknowns."""
        return np.bincount(self._unknown[self._free], full[self._free], self.size).astype(np.float64, copy=False)

    def spread(self, unknowns: Floats) -> Floats:
        """The full displacements."""
        return np.append(unknowns, 0.0)[self._unknown]

    def present(self) -> State:
        """The model's state, with no excess pressure left where it drains."""
        stress = np.ascontiguousarray(self.model.stress_kpa[self.elements].reshape(-1, 4).T)
        excess = self.model.excess_kpa[self.elements].ravel() * self._undrained
        yielding = np.flatnonzero(self.model.plastic[self.elements])
        return State(stress, excess, stress, yielding, self._internal(stress, excess))

    def after(self, start: State, movement: Floats, law: Law) -> State:
        strain = self._strain_of(movement)
        trial = start.stress + law.elastic_stress(strain)
        excess = start.excess + self._water_kpa * (strain[0] + strain[1] + strain[2])
        stress, yielding = plane.return_stress(trial, law)
        return State(stress, excess, trial, yielding, self._internal(stress, excess))

    def elastic_forces(self, movement: Floats) -> Floats:
        return self._summed(self._elastic_blocks @ movement[self._dofs][:, :, None])

    def shear_measures(self, state: State) -> tuple[float, float]:
        """The size of the shear stresses: as a norm of forces at the nodes, and as the root of twice their energy."""
        shear = state.stress - plane.NORMAL[:, None] * state.stress[:3].mean(axis=0)
        forces = self._summed((shear * self._volume).T.reshape(-1, 1, 16) @ self._strain.reshape(-1, 16, 16))
        energy = (shear * self.law.elastic_strain(shear)).sum(axis=0) @ self._volume
        return float(np.linalg.norm(self.gather(forces))) + 1e-9, float(np.sqrt(energy)) + 1e-9

    def tangent(self, state: State, law: Law, stiffening: float, *, symmetric: bool) -> Solver:
        """The consistent tangent. Yielding soil keeps the share `stiffening` of its elastic stiffness."""
        if not state.yielding.size:
            return self.solve_elastic
        yielding_law = law.take(state.yielding)
        loss = plane.tangent_moduli(state.trial[:, state.yielding], yielding_law) - plane.elastic_moduli(yielding_law)
        if symmetric:
            loss = (loss + loss.transpose(0, 2, 1)) / 2
        softened, place = np.unique(state.yielding // POINTS, return_inverse=True)
        moduli = np.zeros((len(softened), POINTS, 4, 4))
        moduli[place, state.yielding % POINTS] = loss * (1 - stiffening)
        blocks = self._elastic_blocks.copy()
        blocks[softened] += self._blocks(softened, moduli)
        return self._assembler.factorise(blocks, symmetric=symmetric)

    def commit(self, start: State, end: State, movement: Floats) -> None:
        """Make `end` the model's state."""
        model = self.model
        flow = self._strain_of(movement) - self.law.elastic_strain(end.stress - start.stress)
        flow[:3] -= flow[:3].mean(axis=0)
        shear = np.sqrt(2 * (flow[:3] ** 2).sum(axis=0) + flow[3] ** 2)
        plastic = shear > 1e-12
        stress = end.stress
        if model.large_strain:
            slopes = model.geometry.gradients[self.elements] @ movement[self._dofs].reshape(-1, 1, 8, 2)
            stress = plane.rotated(stress, (slopes[..., X, Z] - slopes[..., Z, X]).ravel() / 2)
        model.stress_kpa[self.elements] = stress.T.reshape(-1, POINTS, 4)
        model.excess_kpa[self.elements] = end.excess.reshape(-1, POINTS)
        model.plastic[self.elements] = plastic.reshape(-1, POINTS)
        model.plastic_strain[self.elements] += (shear * plastic).reshape(-1, POINTS)
        model.displacement_m += movement.reshape(-1, 2)

    def _strain_of(self, movement: Floats) -> Floats:
        strain = self._strain.reshape(-1, 16, 16) @ movement[self._dofs][:, :, None]
        return np.ascontiguousarray(strain.reshape(-1, 4).T)

    def _internal(self, stress: Floats, excess: Floats) -> Floats:
        total = stress * self._volume
        total[:3] += (self._pore_kpa + excess) * self._volume
        return self._summed(total.T.reshape(-1, 1, 16) @ self._strain.reshape(-1, 16, 16))

    def _summed(self, by_element: Floats) -> Floats:
        return np.bincount(self._dofs.ravel(), by_element.ravel(), len(self._unknown)).astype(np.float64, copy=False)

    def _blocks(self, elements: NDArray[np.intp], moduli: Floats) -> Floats:
        strain = self._strain[elements]
        weighted = moduli.reshape(-1, POINTS, 4, 4) * self._volume.reshape(-1, POINTS, 1, 1)[elements]
        return strain.reshape(-1, 16, 16).transpose(0, 2, 1) @ (weighted @ strain).reshape(-1, 16, 16)
