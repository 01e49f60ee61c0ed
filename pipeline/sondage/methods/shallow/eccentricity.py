"""What an eccentric load does to a shallow footing. Each eccentricity is relative to its side: eB/B or eL/L."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, flag, floats, in_kind
from sondage.numerics.ragged import Floats, Mask

RECTANGLE_KERN = 1 / 6
CIRCLE_KERN = 1 / 8


@broadcasting
def effective_area_ratio(
    eccentricity_over_width: ArrayLike, eccentricity_over_length: ArrayLike = 0.0, *, circle: bool = False
) -> Quantity:
    """ie, the share of the base on which an eccentric load is centred: (1 − 2 eB/B) (1 − 2 eL/L) for a rectangle.

    `eccentricity_over_width` is eB/B and `eccentricity_over_length` is eL/L. For a `circle` they are over the diameter,
    and the effective area is the overlap of the base with its mirror image about the load.

    Source: Meyerhof's effective area, as in open transcriptions of NF P94-261. The circle is general practice.

    Range: any eccentricity. It is 0 for a load at or beyond the edge.

    >>> round(effective_area_ratio(0.4 / 2.8), 2)
    0.71
    """
    across = between("eccentricity_over_width", eccentricity_over_width, 0)
    along = between("eccentricity_over_length", eccentricity_over_length, 0)
    if flag("circle", circle):
        offset = np.minimum(2 * np.hypot(across, along), 1.0)
        return in_kind(2 / np.pi * (np.arccos(offset) - offset * np.sqrt(1 - offset**2)))
    return in_kind(effective_side_ratio(across) * effective_side_ratio(along))


def fascicule_62_eccentricity_factor(eccentricity_over_width: ArrayLike) -> Quantity:
    """The mean pressure over the reference pressure (3 qmax + qmin) / 4, under a rigid rectangle loaded off one axis.

    `eccentricity_over_width` is e/B. Inside the middle third the contact pressure is a trapezium, and the factor is
    1 / (1 + 3 e/B). Beyond, it is a triangle with qmin = 0, and the factor is 1 − 2 e/B.

    Source: Fascicule 62 titre V, from open transcriptions. The standard was not consulted.

    Range: any eccentricity. It is 0 for a load at or beyond the edge.

    >>> round(fascicule_62_eccentricity_factor(0.1), 3)  # qmax = 1.6 and qmin = 0.4, so 4 / 5.2.
    0.769
    """
    ratio = between("eccentricity_over_width", eccentricity_over_width, 0)
    return in_kind(np.where(ratio <= RECTANGLE_KERN, 1 / (1 + 3 * ratio), effective_side_ratio(ratio)))


def effective_side_ratio(eccentricity: ArrayLike) -> Floats:
    """B'/B = 1 − 2 e/B: what is left of a side once the base is cut down to be centred on the load."""
    return np.maximum(1 - 2 * floats(eccentricity), 0.0)


def lifts_off(across: ArrayLike, along: ArrayLike, *, circle: bool) -> Mask:
    """Whether the load lies outside the kern, so that part of a rigid base would have to pull on the ground."""
    return floats(across) + floats(along) > (CIRCLE_KERN if circle else RECTANGLE_KERN) + 1e-12
