"""Biot's coupled consolidation of elastic ground, under a load that is applied at once.

The excess pressure p is bilinear on the corners of the elements, and water does not compress:

    K u + Q p = f        Qᵀ du/dt = H p

Without u, this is S dp/dt + H p = 0, where S = Qᵀ K⁻¹ Q. That is linear, so p is a sum of modes that each decay on
their own. They are sought among a few dozen pressure fields, which are chosen to solve (S + τ H) p = Qᵀ K⁻¹ f at times
τ over the whole range. One factorisation of K then serves every time, and there is no error from steps of time.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.linalg import eigh
from scipy.sparse import csc_array, csr_array
from scipy.sparse.linalg import splu

from sondage.fem.elements import SHAPES
from sondage.fem.equations import Equations
from sondage.fem.errors import BadMaterial, ModelError
from sondage.fem.mesh import X, Z
from sondage.fem.model import Model
from sondage.methods.constants import WATER_KN_M3
from sondage.numerics.ragged import Floats

TOLERANCE = 1e-4
_MOST_FIELDS = 40  # For each time.
_TIME_RATIO = 5.0
# A bilinear field at the eight nodes of an element, from its four corners.
_FROM_CORNERS = np.vstack([np.eye(4), (np.eye(4) + np.roll(np.eye(4), 1, axis=1)) / 2])


@dataclass(frozen=True, eq=False)
class Consolidation:
    """What the load adds. `out_of_balance` is the worst error in the balance of water, as a share of its flow."""

    drained_m: Floats  # (nodes, 2): the displacement at the end.
    decay_s: Floats  # (modes)
    mode_m: Floats  # (nodes, 2, modes)
    mode_kpa: Floats  # (nodes, modes)
    out_of_balance: float

    @property
    def converged(self) -> bool:
        return self.out_of_balance <= TOLERANCE

    def displacement_m(self, node: int, axis: int, time_s: ArrayLike) -> Floats:
        return self.drained_m[node, axis] + self._left(time_s) @ self.mode_m[node, axis]

    def excess_kpa(self, node: int, time_s: ArrayLike) -> Floats:
        return self._left(time_s) @ self.mode_kpa[node]

    def _left(self, time_s: ArrayLike) -> Floats:
        return np.exp(-np.divide.outer(time_s, self.decay_s))


def consolidate(
    model: Model, permeability_m_s: ArrayLike, drained_nodes: ArrayLike, *, drains_per_m2: ArrayLike = 0.0
) -> Consolidation:
    """Apply whatever is out of balance in a model, whose elements stay elastic. The model itself is not changed.

    The permeability is one number or one for each element, and is infinite where water leaves at once. The excess
    pressure stays 0 there and at `drained_nodes`. `drains_per_m2` spreads vertical drains through an element: it is
    8/(De² F) in Barron's theory, times kh/kv.
    """
    model = model.copy()
    model.undrained[:] = False
    count = len(model.mesh.elements)
    permeability = np.broadcast_to(np.asarray(permeability_m_s, dtype=np.float64), count)
    for wrong in permeability[~(permeability > 0) & model.active][:1]:
        raise BadMaterial("permeability_m_s", float(wrong), 1e-20, np.inf)
    is_slow = model.active & np.isfinite(permeability)
    corners = model.mesh.elements[:, :4]
    drained = np.append(corners[model.active & ~is_slow], np.asarray(drained_nodes, dtype=np.intp))
    unknown = np.setdiff1d(corners[is_slow], drained)
    drains = np.broadcast_to(drains_per_m2, count)[is_slow]
    if not unknown.size or not (drained.size or drains.any()):
        raise ModelError("Consolidation needs ground that holds water, and somewhere for that water to go.")
    coupling, storage, flow = _matrices(model, is_slow, permeability[is_slow] / WATER_KN_M3, drains, unknown)

    equations = Equations(model)

    def moved(forces: Floats) -> Floats:
        return equations.spread(equations.solve_elastic(equations.gather(forces)))

    drained_m = moved((model.external_kn() - model.internal_kn()).ravel())
    squeezed_m3 = coupling.T @ drained_m
    fields, movements, out_of_balance = _pressure_fields(
        lambda p: moved(coupling @ p), coupling, storage, flow, squeezed_m3
    )
    decay_s, modes = eigh(fields.T @ (coupling.T @ movements), fields.T @ (flow @ fields))
    lasts = decay_s > 1e-13 * decay_s.max()
    weights = modes[:, lasts] * (squeezed_m3 @ fields @ modes[:, lasts] / decay_s[lasts])
    mode_kpa = np.zeros((len(model.mesh.nodes_m), lasts.sum()))
    mode_kpa[unknown] = fields @ weights
    mode_kpa[model.mesh.elements] = _FROM_CORNERS @ mode_kpa[corners]
    mode_m = -(movements @ weights).reshape(len(mode_kpa), 2, -1)
    return Consolidation(drained_m.reshape(-1, 2), decay_s[lasts], mode_m, mode_kpa, out_of_balance)


def _matrices(
    model: Model, is_slow: NDArray[np.bool_], conductivity: Floats, drains: Floats, unknown: NDArray[np.intp]
) -> tuple[csr_array, csr_array, csr_array]:
    """Q, the S of ground that could only move vertically, and H."""
    nodes = model.mesh.elements[is_slow]
    size = len(model.mesh.nodes_m)
    volume_m3 = model.geometry.volume_m3[is_slow]
    shapes = SHAPES @ _FROM_CORNERS
    gradients = model.geometry.gradients[is_slow] @ _FROM_CORNERS
    law = model.materials.law()

    def assembled(blocks: Floats, rows: NDArray[np.intp], height: int) -> csr_array:
        row, column = np.broadcast_arrays(rows[:, :, None], nodes[:, None, :4])
        return csc_array((blocks.ravel(), (row.ravel(), column.ravel())), shape=(height, size))[:, unknown].tocsr()

    shrinkage = model.geometry.strain[is_slow][:, :, :3].sum(axis=2)
    coupling = np.einsum("ep,epi,pj->eij", volume_m3, shrinkage, shapes)
    mass = np.einsum("ep,pi,pj->eij", volume_m3, shapes, shapes)
    seepage = np.einsum("ep,epai,epaj->eij", volume_m3, gradients, gradients) + drains[:, None, None] * mass
    modulus_kpa = (law.lame_kpa + 2 * law.shear_kpa)[is_slow]
    return (
        assembled(coupling, (2 * nodes[:, :, None] + np.array([X, Z])).reshape(-1, 16), 2 * size),
        assembled(mass / modulus_kpa[:, None, None], nodes[:, :4], size)[unknown],
        assembled(seepage * conductivity[:, None, None], nodes[:, :4], size)[unknown],
    )


def _pressure_fields(
    moved_by: Callable[[Floats], Floats], coupling: csr_array, storage: csr_array, flow: csr_array, squeezed_m3: Floats
) -> tuple[Floats, Floats, float]:
    """Fields that span the pressures at all times, K⁻¹ Q times each, and the worst error that they leave.

    Each new one is what uncoupled consolidation makes of the error of those before it.
    """
    fields = np.empty((len(squeezed_m3), 0))
    stored = fields.copy()
    movements = []
    worst = 0.0
    for time_s in _times_s(storage, flow):
        uncoupled = splu(csc_array(storage + time_s * flow)).solve
        size = squeezed_m3 @ uncoupled(squeezed_m3)
        for _ in range(_MOST_FIELDS):
            images = stored + time_s * (flow @ fields)
            error = squeezed_m3 - images @ np.linalg.solve(fields.T @ images, fields.T @ squeezed_m3)
            field = uncoupled(error)
            share = np.sqrt(abs(error @ field) / size)
            if share <= TOLERANCE or fields.shape[1] == len(field):
                break
            for _ in range(2):  # Once is not enough to keep them orthogonal.
                field -= fields @ (fields.T @ (storage @ field))
            field /= np.sqrt(field @ (storage @ field))
            movements.append(moved_by(field))
            fields = np.column_stack([fields, field])
            stored = np.column_stack([stored, coupling.T @ movements[-1]])
        worst = max(worst, float(share))
    return fields, np.column_stack(movements), worst


def _times_s(storage: csr_array, flow: csr_array) -> Floats:
    """From the time in which the quickest element drains to that of the whole ground."""
    quickest_s = (storage.diagonal() / flow.diagonal()).min()
    slowest_s = max(splu(csc_array(flow)).solve(storage @ np.ones(flow.shape[0])).max(), quickest_s)
    count = 2 + int(np.log(slowest_s / quickest_s) / np.log(_TIME_RATIO))
    return np.geomspace(3 * slowest_s, quickest_s / 10, count + 1)
