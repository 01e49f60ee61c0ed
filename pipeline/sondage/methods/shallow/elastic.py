"""Settlement of elastic layers under the centre of a flexible load, in one dimension or in three."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, choice, finite, in_kind, positive
from sondage.numerics.ragged import Floats

SHAPES = ("rectangle", "strip", "circle")


@broadcasting
def modulus_settlement_mm(
    added_kpa: ArrayLike, *, thickness_m: ArrayLike, constrained_modulus_kpa: ArrayLike
) -> Quantity:
    """The compression of a slice that cannot spread sideways, s = H Δσ / M. The settlement is the sum over the slices.

    M is the constrained modulus, which is 1/mv.

    Source: Terzaghi's one-dimensional compression.

    Range: the stresses over which M was measured. Creep is not included.

    >>> modulus_settlement_mm(100, thickness_m=0.5, constrained_modulus_kpa=5000)
    10.0
    """
    added = between("added_kpa", added_kpa, 0)
    thickness = between("thickness_m", thickness_m, 0)
    return in_kind(1000 * thickness * added / positive("constrained_modulus_kpa", constrained_modulus_kpa))


@broadcasting
def steinbrenner_settlement_mm(
    net_kpa: ArrayLike,
    *,
    width_m: ArrayLike,
    thickness_m: ArrayLike,
    young_modulus_kpa: ArrayLike,
    poisson_ratio: ArrayLike,
    length_over_width: ArrayLike = 1.0,
    shape: str = "rectangle",
) -> Quantity:
    """The settlement at the centre of a flexible footing, s = 2 q B / E · [(1 − ν²) F1 + (1 − ν − 2ν²) F2].

    A rigid base lies `thickness_m` = H below the footing. With m = L/B, n = 2H/B and r = √(m² + n² + 1):

        π F1 = m ln[(1 + √(m² + 1)) √(m² + n²) / (m (1 + r))] + ln[(m + √(m² + 1)) √(1 + n²) / (m + r)]
        2π F2 = n atan(m / (n r))

    `shape` is "rectangle", "strip" or "circle", and only the first has a length. A strip is the limit of a long
    rectangle. A circle of diameter B has 2 F1 = 1 − 1/√(1 + n²) and 4 F2 = n (1 − n/√(1 + n²)). A buried layer settles
    by the difference between the results for its base and for its top.

    Source: Steinbrenner (1934), which was not consulted.

    Range: working loads. E' and ν' give the whole settlement, and Eu with ν = 0.5 its immediate part: never add them.

    >>> round(steinbrenner_settlement_mm(150, width_m=2, thickness_m=4, young_modulus_kpa=15_000, poisson_ratio=0.2), 2)
    16.75
    """
    width = finite("width_m", positive("width_m", width_m))
    factor = steinbrenner_factor(
        choice("shape", shape, SHAPES),
        finite("length_over_width", between("length_over_width", length_over_width, 1)),
        finite("thickness_m", between("thickness_m", thickness_m, 0)) / width,
        between("poisson_ratio", poisson_ratio, 0, 0.5),
    )
    modulus = positive("young_modulus_kpa", young_modulus_kpa)
    return in_kind(1000 * between("net_kpa", net_kpa, 0) * width * factor / modulus)


def steinbrenner_factor(shape: str, aspect: Floats | float, depth_over_width: Floats, nu: Floats) -> Floats:
    """s E / (q B), for the ground between the base and this depth below it."""
    f1, f2 = _terms(shape, aspect, 2 * depth_over_width)
    return 2 * ((1 - nu**2) * f1 + (1 - nu - 2 * nu**2) * f2)


def _terms(shape: str, m: Floats | float, n: Floats) -> tuple[Floats, Floats]:
    """F1 and F2."""
    slant = np.hypot(1, n)
    if shape == "circle":
        return (1 - 1 / slant) / 2, n * (1 - n / slant) / 4
    if shape == "strip":
        return np.log(slant) / np.pi, n * np.arctan2(1, n) / (2 * np.pi)
    diagonal = np.hypot(1, m)
    r = np.hypot(diagonal, n)
    along = m * np.log((1 + diagonal) * np.hypot(m, n) / (m * (1 + r)))
    across = np.log((m + diagonal) * slant / (m + r))
    return (along + across) / np.pi, n * np.arctan2(m, n * r) / (2 * np.pi)
