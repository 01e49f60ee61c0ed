"""Ring elements: eight-node quadrilaterals in the section, and Fourier series round the axis (Wilson 1965).

θ is measured from the direction of the load. The radial and vertical displacements are sums of cos nθ, and the
tangential one of sin nθ, which is the symmetry of a half-model. Amplitudes are arrays of (3 × nodes, harmonics).
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.sparse import coo_array, csr_array

from sondage.fem.elements import POINTS, SHAPES, Geometry
from sondage.fem.mesh import SAME_PLACE_M, X, Z
from sondage.fem.pile.section import Section
from sondage.numerics.ragged import Floats

RADIAL, DOWN, ROUND = range(3)
Term = tuple[int, int, ArrayLike]  # A component, the direction of displacement that it reads, and the weights.


class Sampler:
    """Takes amplitudes to quantities at points round the axis, as (components, points, angles), and forces back.

    In harmonic n the matrix is `plain` + n × `turning`. The first `cosines` components vary as cos nθ, the rest as
    sin nθ. `measure` is the volume or the area of the whole ring at each point.
    """

    def __init__(self, section: Section, plain: csr_array, turning: csr_array, cosines: int, measure: Floats) -> None:
        self.plain = plain
        self.turning = turning
        self.measure = measure
        self._plain_back = plain.T.tocsr()
        self._turning_back = turning.T.tocsr()
        self._orders = np.arange(section.harmonics + 1)
        phase = np.outer(self._orders, section.angles)
        sines = plain.shape[0] // len(measure) - cosines
        self._waves = np.array([np.cos(phase)] * cosines + [np.sin(phase)] * sines)
        self._means = np.ascontiguousarray(self._waves.transpose(0, 2, 1)) / len(section.angles)

    def sample(self, amplitudes: Floats) -> Floats:
        series = self.plain @ amplitudes + self.turning @ amplitudes * self._orders
        return series.reshape(len(self._waves), len(self.measure), -1) @ self._waves

    def forces(self, stress: Floats) -> Floats:
        series = (stress @ self._means * self.measure[:, None]).reshape(-1, len(self._orders))
        return self._plain_back @ series + self._turning_back @ series * self._orders

    def stiffness(self, moduli: csr_array) -> list[csr_array]:
        """Of each harmonic. `moduli` takes the quantities to stresses, and includes the measure."""
        constant = self._plain_back @ (moduli @ self.plain)
        turned = moduli @ self.turning
        mixed = self._plain_back @ turned
        linear = mixed + mixed.T
        quadratic = self._turning_back @ turned
        return [(constant + n * linear + n * n * quadratic) * (0.5 if n else 1.0) for n in self._orders.tolist()]


def matrix(section: Section, nodes: NDArray[np.intp], components: int, terms: Sequence[Term]) -> csr_array:
    """`nodes` has a row for each point, with the nodes that it reads."""
    points = np.broadcast_to(np.arange(len(nodes))[:, None], nodes.shape).ravel()
    rows = np.array([component * len(nodes) + points for component, _, _ in terms], dtype=np.intp)
    columns = np.array([3 * nodes.ravel() + direction for _, direction, _ in terms], dtype=np.intp)
    weights = np.array([np.broadcast_to(weight, nodes.shape).ravel() for _, _, weight in terms])
    shape = components * len(nodes), 3 * len(section.nodes_m)
    return coo_array((weights.ravel(), (rows.ravel(), columns.ravel())), shape=shape).tocsr()


def strains(section: Section, rings: Geometry) -> Sampler:
    """The components are rr, zz, θθ, rz, rθ and zθ, with compression positive."""
    nodes = np.repeat(section.elements, POINTS, axis=0)
    by_r = -rings.gradients[:, :, X].reshape(nodes.shape)
    by_z = -rings.gradients[:, :, Z].reshape(nodes.shape)
    over_r = -(SHAPES / rings.points_m[..., X, None]).reshape(nodes.shape)
    plain = [
        (0, RADIAL, by_r),
        (1, DOWN, by_z),
        (2, RADIAL, over_r),
        (3, RADIAL, by_z),
        (3, DOWN, by_r),
        (4, ROUND, by_r - over_r),
        (5, ROUND, by_z),
    ]
    turning = [(2, ROUND, over_r), (4, RADIAL, -over_r), (5, DOWN, -over_r)]
    matrices = matrix(section, nodes, 6, plain), matrix(section, nodes, 6, turning)
    return Sampler(section, *matrices, 4, rings.volume_m3.ravel())


def unknowns(section: Section) -> tuple[list[csr_array], int]:
    """For each harmonic, the matrix that takes its unknowns to its amplitudes; and the number of the head's deflection.

    The base is fixed and the wall is held horizontally. The pile's section at ground level is rigid. Its rotation is
    the unknown after its deflection. Unknowns are numbered row by row, which keeps the band narrow.
    """
    r_m, z_m = section.nodes_m.T
    count = len(r_m)
    on_axis = np.flatnonzero(r_m < SAME_PLACE_M)
    head = np.intersect1d(section.elements[section.in_pile], np.flatnonzero(z_m < SAME_PLACE_M))
    centre = head[r_m[head].argmin()]
    rank = np.argsort(np.lexsort((r_m, z_m.round(9))))
    spreads: list[csr_array] = []
    deflection = 0
    for n in range(section.harmonics + 1):
        number = 3 * rank[:, None] + np.arange(3)
        share = np.ones((count, 3))
        if n == 0:
            share[:, ROUND] = share[on_axis, RADIAL] = share[head, RADIAL] = 0
            number[head, DOWN] = number[centre, DOWN]
        elif n == 1:
            number[head] = number[centre]
            sideways = np.union1d(on_axis, head)
            number[sideways, ROUND] = number[sideways, RADIAL]
            share[sideways, ROUND] = -1
            share[on_axis, DOWN] = 0
            share[head, DOWN] = r_m[head]
        else:
            share[on_axis] = share[head] = 0
        share[r_m > r_m.max() - SAME_PLACE_M] *= [0, 1, 0]
        if len(section.toe):
            share[z_m > z_m.max() - SAME_PLACE_M] = 0
        else:
            share[np.setdiff1d(np.arange(count), head if n == 1 else []), DOWN] = 0
        free = np.flatnonzero(share)
        used, column = np.unique(number.ravel()[free], return_inverse=True)
        if n == 1:
            deflection = spreads[0].shape[1] + int(np.searchsorted(used, number[centre, RADIAL]))
        spreads.append(coo_array((share.ravel()[free], (free, column)), shape=(3 * count, len(used))).tocsr())
    return spreads, deflection
