"""Four-node axisymmetric elements for explicit dynamics, with lumped masses.

The four points of an element share one change of volume (B-bar, after Hughes 1980), so that it does not lock.
"""

import numpy as np
from scipy import sparse

from sondage.fem import plane
from sondage.fem.blow.meshes import TipMesh
from sondage.fem.elements import FOUR_NODE_SHAPES, POINTS, geometry
from sondage.fem.mesh import X, Z
from sondage.fem.mohr_coulomb import Law
from sondage.numerics.ragged import Floats


class Elements:
    """Points are numbered element by element. A vector of the nodes holds x and then z for each."""

    def __init__(self, mesh: TipMesh) -> None:
        shape = geometry(mesh.nodes_m, mesh.elements, axisymmetric=True)
        gradients = shape.gradients
        self._volume_m3 = shape.volume_m3
        strain = shape.strain.reshape(-1, POINTS, 4, 4, 2)
        swelling = strain[:, :, :3].sum(axis=2)
        mean = np.einsum("ep,epna->ena", self._volume_m3, swelling) / self.element_volume_m3[:, None, None]
        strain[:, :, :3] += (mean[:, None] - swelling)[:, :, None] / 3
        self._strain = strain.reshape(-1, POINTS, 4, 8)
        self._unknowns = (2 * mesh.elements[..., None] + np.array([X, Z], dtype=np.intp)).reshape(-1, 8)
        self._size = mesh.nodes_m.size
        turn = np.stack([-gradients[:, :, Z], gradients[:, :, X]], axis=-1) / 2
        self.strain = self._assembled(self._strain)  # Gives (4, points), flattened.
        self.turn = self._assembled(turn.reshape(-1, POINTS, 1, 8))
        self.forces = (sparse.diags_array(np.tile(self._volume_m3.ravel(), 4)) @ self.strain).T.tocsr()

    @property
    def element_volume_m3(self) -> Floats:
        return self._volume_m3.sum(axis=1)

    def _assembled(self, local: Floats) -> sparse.csr_array:
        elements, _, components, _ = local.shape
        rows = np.arange(components * elements * POINTS).reshape(components, elements, POINTS).transpose(1, 2, 0)
        row, column = np.broadcast_arrays(rows[..., None], self._unknowns[:, None, None])
        return sparse.csr_array((local.ravel(), (row.ravel(), column.ravel())), shape=(rows.size, self._size))

    def _element_masses_t(self, density_t_m3: Floats) -> Floats:
        return np.repeat(density_t_m3[:, None] * (self._volume_m3 @ FOUR_NODE_SHAPES), 2, axis=1)

    def masses_t(self, density_t_m3: Floats) -> Floats:
        masses_t = np.zeros(self._size)
        np.add.at(masses_t, self._unknowns, self._element_masses_t(density_t_m3))
        return masses_t

    def critical_step_s(self, law: Law, density_t_m3: Floats) -> float:
        """No mode of a mesh is quicker than the quickest of its elements taken alone. `law` is of each element."""
        stresses = plane.elastic_moduli(law)[:, None] @ self._strain
        stiffness = np.einsum("ep,epci,epcj->eij", self._volume_m3, self._strain, stresses)
        scale = self._element_masses_t(density_t_m3) ** -0.5
        return float(2 / np.sqrt(np.linalg.eigvalsh(stiffness * scale[:, None] * scale[..., None]).max()))
