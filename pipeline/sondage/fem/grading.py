"""The lines of a grid: close together where stress changes quickly, and on every boundary between materials."""

from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.fem.errors import LayerTooThin, MeshTooLarge, ModelError
from sondage.fem.mesh import MOST_ELEMENTS, SAME_PLACE_M

CLOSEST_BREAKS_M = 0.01


def graded(
    breaks_m: ArrayLike,
    *,
    size_m: float,
    fine_at: ArrayLike = (),
    growth: float = 1.3,
    largest_m: float = np.inf,
    refine: float = 1.0,
) -> NDArray[np.float64]:
    """Lines from the least of `breaks_m` to the greatest, with one on each of them.

    Cells measure `size_m` at the places `fine_at`, or everywhere if there are none. Away from those places each is
    `growth` times its neighbour, up to `largest_m`. `refine` divides every size, for the check on a finer mesh.

    >>> graded([0, 1, 3], size_m=1, refine=2).tolist()
    [0.0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0]
    """
    breaks = np.sort(np.asarray(breaks_m, dtype=np.float64))
    if not (np.isfinite(breaks).all() and size_m > 0 and largest_m > 0 and growth >= 1 and refine > 0):
        raise ModelError("A grid needs finite boundaries, sizes above zero and a growth of at least 1.")
    breaks = breaks[np.diff(breaks, prepend=-np.inf) > SAME_PLACE_M]
    if len(breaks) < 2:
        raise ModelError("A grid needs two different boundaries.")
    fine = np.atleast_1d(np.asarray(fine_at, dtype=np.float64))
    lines = [breaks[:1]]
    for start, end in pairwise(breaks):
        if end - start < CLOSEST_BREAKS_M - SAME_PLACE_M:
            raise LayerTooThin(float(start), float(end - start), CLOSEST_BREAKS_M)
        along = _samples(start, end, fine, size_m)
        middles = (along[1:] + along[:-1]) / 2
        distance = np.abs(middles[:, None] - fine).min(axis=1) if fine.size else np.zeros_like(middles)
        sizes = np.minimum(size_m + np.log(growth) * distance, largest_m)
        cells = np.concatenate([[0], np.cumsum(np.diff(along) / sizes)])
        # Refining the whole count, not the size, divides a thin layer too.
        count = int(np.ceil(max(1, np.ceil(cells[-1] - 0.1)) * refine - 1e-9))
        if count > MOST_ELEMENTS:
            raise MeshTooLarge(count, MOST_ELEMENTS)
        lines.append(np.interp(np.linspace(0, cells[-1], count + 1)[1:], cells, along))
    return np.concatenate(lines).round(12)


def _samples(start: float, end: float, fine: NDArray[np.float64], size_m: float) -> NDArray[np.float64]:
    """Places at which to sum the density of cells, crowded where it peaks."""
    offsets = np.geomspace(size_m / 20, max(end - start, size_m), 200)
    crowded = (fine[:, None] + np.concatenate([-offsets, offsets])).ravel()
    return np.unique(np.concatenate([np.linspace(start, end, 200), crowded.clip(start, end)]))
