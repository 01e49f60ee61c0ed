"""The equations of a pile in its cylinder of soil.

The ground is level, so its elastic matrix is one narrow band for each harmonic. Yield, slip and gaps couple the
harmonics, but only through the forces, which are summed at points all round the pile.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import lapack
from scipy.sparse import block_diag, csr_array, diags_array, kron, tril

from sondage.fem import solid
from sondage.fem.elements import POINTS, geometry
from sondage.fem.materials import Materials
from sondage.fem.matrices import Singular
from sondage.fem.mesh import Z
from sondage.fem.mohr_coulomb import Law
from sondage.fem.pile import rings
from sondage.fem.pile.contact import Contact
from sondage.fem.pile.ground import PileGround
from sondage.fem.pile.section import Section
from sondage.methods.lateral.pile import Pile
from sondage.numerics.ragged import Floats

PILE_POISSON = 0.15
_NORMAL = np.array([1.0, 1, 1, 0, 0, 0])
_SHORTEST_FREE_LENGTH = 1e-5  # In diameters. A head that is fixed at ground level is held by so short a length.


class State(NamedTuple):
    movement: Floats  # Of the unknowns, since the ground was at rest.
    stress_kpa: Floats  # (6, points × angles)
    springs_kpa: Floats
    traction_kpa: Floats
    yielding: NDArray[np.intp]
    internal: Floats  # The forces on the unknowns, less those at rest.


class PileModel:
    """The pile is an elastic solid of the same EI, which stands in the ground without having disturbed it.

    Its length above the ground is a beam, which is condensed onto the section at ground level.
    """

    def __init__(self, pile: Pile, ground: PileGround, section: Section) -> None:
        self.pile = pile
        self.ground = ground
        self.section = section
        shape = geometry(section.nodes_m, section.elements, axisymmetric=True)
        depth_m = shape.points_m[..., Z]
        self.layer = ground.layer(depth_m.mean(axis=1))
        materials = ground.materials.take(self.layer)
        materials = materials.where(section.in_pile, Materials(pile.solid_modulus_kpa, PILE_POISSON))
        law = materials.law().take(np.repeat(np.arange(len(materials)), POINTS))
        self._law = law.take(np.repeat(np.arange(depth_m.size), len(section.angles)))
        self._strains = rings.strains(section, shape)
        self.contact = Contact(section, ground, pile.diameter_m)

        spreads, self.deflection = rings.unknowns(section)
        self.rotation = self.deflection + 1
        self._spread = csr_array(block_diag(spreads, format="csr"))
        self._gather = self._spread.T.tocsr()
        self.size = self._spread.shape[1]
        free_m = max(pile.load_height_m, _SHORTEST_FREE_LENGTH * pile.diameter_m)
        self.restraint_knm = pile.bending_stiffness_knm2 / free_m if pile.fixed_head else 0.0
        self.lever_m = pile.load_height_m / (2 if pile.fixed_head else 1)
        self._factor = self._factorised(law, spreads)

        vertical_kpa, horizontal_kpa = ground.at_rest_kpa(depth_m.ravel())
        stress_kpa = np.zeros((6, depth_m.size, len(section.angles)))
        stress_kpa[:3] = np.array([horizontal_kpa, vertical_kpa, horizontal_kpa])[..., None]
        pressed_kpa = self.contact.at_rest
        nothing = np.zeros(self.size)
        self.at_rest = State(nothing, stress_kpa.reshape(6, -1), pressed_kpa, pressed_kpa, np.arange(0), nothing)

    def load(self, force_kn: float, moment_knm: float) -> Floats:
        """The forces on the unknowns, of those on the head."""
        forces = np.zeros(self.size)
        forces[[self.deflection, self.rotation]] = force_kn, moment_knm + force_kn * self.lever_m
        return forces

    def solve_elastic(self, forces: Floats) -> Floats:
        return lapack.dpbtrs(self._factor, forces, lower=1)[0]

    def amplitudes(self, movement: Floats) -> Floats:
        return np.ascontiguousarray((self._spread @ movement).reshape(self.section.harmonics + 1, -1).T)

    def after(self, start: State, movement: Floats) -> State:
        amplitudes = self.amplitudes(movement)
        strain = self._strains.sample(amplitudes)
        trial_kpa = start.stress_kpa + self._law.elastic_stress(strain.reshape(6, -1))
        stress_kpa, yielding = solid.return_stress(trial_kpa, self._law)
        springs_kpa, traction_kpa = self.contact.after(start.springs_kpa, amplitudes)
        forces = self._strains.forces((stress_kpa - self.at_rest.stress_kpa).reshape(strain.shape))
        forces += self.contact.sampler.forces(traction_kpa - self.contact.at_rest)
        internal = self._gather @ forces.T.ravel()
        movement = start.movement + movement
        internal[self.rotation] += self.restraint_knm * movement[self.rotation]
        return State(movement, stress_kpa, springs_kpa, traction_kpa, yielding, internal)

    def _factorised(self, law: Law, spreads: list[csr_array]) -> Floats:
        volume_m3 = self._strains.measure
        moduli = kron(np.outer(_NORMAL, _NORMAL), diags_array(law.lame_kpa * volume_m3), format="csr")
        moduli += kron(np.diag(1 + _NORMAL), diags_array(law.shear_kpa * volume_m3), format="csr")
        parts = zip(spreads, self._strains.stiffness(csr_array(moduli)), self.contact.stiffness(), strict=True)
        lower = tril(block_diag([spread.T @ (body + faces) @ spread for spread, body, faces in parts]), format="coo")
        band = np.zeros((int((lower.row - lower.col).max()) + 1, self.size), order="F")
        band[lower.row - lower.col, lower.col] = lower.data
        band[0, self.rotation] += self.restraint_knm
        factor, failed = lapack.dpbtrf(band, lower=1, overwrite_ab=1)
        if failed:
            raise Singular
        return factor
