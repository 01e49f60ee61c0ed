"""Assembling and factorising stiffness matrices, whose pattern stays the same throughout a stage.

A structured mesh gives a narrow band, which LAPACK factorises several times as fast as SuperLU does the same matrix.
SuperLU takes the meshes whose band is wide.
"""

from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import NDArray
from scipy.linalg import lapack
from scipy.sparse import csc_array
from scipy.sparse.linalg import splu

from sondage.numerics.ragged import Floats

Solver = Callable[[Floats], Floats]
_WIDEST_BAND = 420


class Singular(Exception):
    """The matrix has no inverse, or is not positive where it should be."""


def narrowest(unknowns: NDArray[np.intp], orders: Sequence[NDArray[np.intp]]) -> NDArray[np.intp]:
    """The new number of each unknown, from whichever of `orders` gives the narrowest band."""
    numberings = [np.argsort(order) for order in orders]
    return min(numberings, key=lambda numbers: _band(np.append(numbers, -1)[unknowns]))


def _band(unknowns: NDArray[np.intp]) -> int:
    highest = unknowns.max(axis=1, keepdims=True)
    return int((highest - np.where(unknowns < 0, highest, unknowns)).max())


class Assembler:
    """`unknowns` numbers the displacements of each element, with −1 for those that are held."""

    def __init__(self, unknowns: NDArray[np.intp], size: int) -> None:
        self._size = size
        self._band = _band(unknowns)
        rows = np.repeat(unknowns, unknowns.shape[1], axis=1).ravel()
        columns = np.tile(unknowns, unknowns.shape[1]).ravel()
        self._free = np.flatnonzero((rows >= 0) & (columns >= 0))
        self._rows, self._columns = rows[self._free], columns[self._free]
        lower = self._rows >= self._columns
        self._lower = self._free[lower]
        self._lower_places = (self._columns * self._band + self._rows)[lower]

    def factorise(self, blocks: Floats, *, symmetric: bool) -> Solver:
        """The solver of the matrix that the elements' `blocks` add up to."""
        if not self._size:
            return lambda forces: forces
        if self._band > (_WIDEST_BAND if symmetric else _WIDEST_BAND // 2):
            return self._sparse(blocks)
        return self._cholesky(blocks) if symmetric else self._banded(blocks)

    def _cholesky(self, blocks: Floats) -> Solver:
        band = np.bincount(self._lower_places, blocks.ravel()[self._lower], self._size * (self._band + 1))
        diagonal = band[:: self._band + 1].copy()
        factor, failed = lapack.dpbtrf(band.reshape(self._size, -1).T, lower=1, overwrite_ab=1)
        # Rounding may leave a pivot that should be zero just above it.
        if failed or not (factor[0] ** 2 > 1e-12 * diagonal).all():
            raise Singular
        return lambda forces: lapack.dpbtrs(factor, forces, lower=1)[0]

    def _banded(self, blocks: Floats) -> Solver:
        width = self._band
        places = self._columns * 3 * width + 2 * width + self._rows
        band = np.bincount(places, blocks.ravel()[self._free], self._size * (3 * width + 1))
        factor, pivots, failed = lapack.dgbtrf(band.reshape(self._size, -1).T, width, width, overwrite_ab=1)
        if failed:
            raise Singular
        return lambda forces: lapack.dgbtrs(factor, width, width, forces, pivots)[0]

    def _sparse(self, blocks: Floats) -> Solver:
        matrix = csc_array((blocks.ravel()[self._free], (self._rows, self._columns)), shape=(self._size, self._size))
        try:
            factor = splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0.001, options={"SymmetricMode": True})
        except RuntimeError as error:
            raise Singular from error
        return factor.solve
