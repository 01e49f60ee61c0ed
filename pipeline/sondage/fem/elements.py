"""Eight-node quadrilaterals with 2 × 2 points, which do not lock when soil flows at constant volume.

The four-node elements of a blow take their geometry from here too.

The shape functions and the rule are scikit-fem's. The matrices of strain are kept, since a plastic solve uses them
hundreds of times, and they follow the nodes when those move.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from skfem import ElementQuad1, ElementQuadS2
from skfem.quadrature import get_quadrature

from sondage.fem.errors import ModelError
from sondage.fem.mesh import X, Z
from sondage.numerics.ragged import Floats

POINTS = 4
LOCAL_POINTS, _WEIGHTS = get_quadrature(ElementQuadS2.refdom, 3)
_BASES = {
    nodes: [element.lbasis(LOCAL_POINTS, node) for node in range(nodes)]
    for nodes, element in ((4, ElementQuad1()), (8, ElementQuadS2()))
}
# By the number of an element's nodes. Shapes are (points, nodes), and their slopes (points, 2, nodes).
_SHAPES = {nodes: np.array([value for value, _ in basis]).T for nodes, basis in _BASES.items()}
_SLOPES = {nodes: np.array([slope for _, slope in basis]).transpose(2, 1, 0) for nodes, basis in _BASES.items()}
SHAPES, FOUR_NODE_SHAPES = _SHAPES[8], _SHAPES[4]

# Three points along a side, from −1 to 1, whose nodes are its two ends and then its middle.
_ALONG, SIDE_WEIGHTS = np.polynomial.legendre.leggauss(3)
SIDE_SHAPES = np.array([_ALONG * (_ALONG - 1) / 2, _ALONG * (_ALONG + 1) / 2, 1 - _ALONG**2]).T
_SIDE_SLOPES = np.array([_ALONG - 0.5, _ALONG + 0.5, -2 * _ALONG]).T


class InvertedElement(ModelError):
    """An element is inside out, or has no area."""


@dataclass(frozen=True, eq=False)
class Geometry:
    """An element's displacements are x and then z at each of its nodes."""

    points_m: Floats  # (elements, points, 2)
    volume_m3: Floats  # (elements, points)
    gradients: Floats  # (elements, points, 2, nodes): of the shape functions, by x and z
    strain: Floats  # (elements, points, 4, 2 × nodes): the matrix B, with compression positive


def geometry(nodes_m: Floats, elements: NDArray[np.intp], axisymmetric: bool) -> Geometry:
    nodes = elements.shape[1]
    shapes, slopes = _SHAPES[nodes], _SLOPES[nodes]
    places = nodes_m[elements]
    jacobian = slopes @ places[:, None]
    (a, b), (c, d) = jacobian.transpose(2, 3, 0, 1)
    area = a * d - b * c
    points_m = shapes @ places
    if not (area > 0).all() or (axisymmetric and not (points_m[..., X] > 0).all()):
        raise InvertedElement("An element is inside out, or has no area. The lines of a grid must rise.")
    gradients = (np.array([[d, -b], [-c, a]]) / area).transpose(2, 3, 0, 1) @ slopes
    strain = np.zeros((len(elements), POINTS, 4, nodes, 2))
    strain[:, :, 0, :, X] = strain[:, :, 3, :, Z] = -gradients[:, :, X]
    strain[:, :, 1, :, Z] = strain[:, :, 3, :, X] = -gradients[:, :, Z]
    volume_m3 = area * _WEIGHTS
    if axisymmetric:
        strain[:, :, 2, :, X] = -shapes / points_m[..., X, None]
        volume_m3 *= 2 * np.pi * points_m[..., X]
    return Geometry(points_m, volume_m3, gradients, strain.reshape(-1, POINTS, 4, 2 * nodes))


def pressure_forces(nodes_m: Floats, edges: NDArray[np.intp], pressure_kpa: Floats, axisymmetric: bool) -> Floats:
    """The forces at the nodes, as (nodes, 2), of a pressure given at the three nodes of each side."""
    places = nodes_m[edges]
    tangent = _SIDE_SLOPES @ places
    inwards = np.stack([-tangent[..., Z], tangent[..., X]], axis=-1)
    intensity = pressure_kpa @ SIDE_SHAPES.T * SIDE_WEIGHTS
    if axisymmetric:
        intensity = intensity * 2 * np.pi * (places[..., X] @ SIDE_SHAPES.T)
    forces = np.zeros_like(nodes_m)
    np.add.at(forces, edges, SIDE_SHAPES.T @ (inwards * intensity[..., None]))
    return forces
