"""Bearing of a footing on strong ground with a weaker layer beneath, by a spread of the load."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.shallow.shear_bearing import UNDRAINED_NC
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, positive
from sondage.numerics.ragged import Floats


@broadcasting
def soft_layer_net_pressure_kpa(
    cu_kpa: ArrayLike, *, cover_m: ArrayLike, width_m: ArrayLike, width_over_length: ArrayLike
) -> Quantity:
    """The net pressure under a footing at which a soft layer fails, a depth h below its base.

        qnet = (π + 2) cu (1 + 0.2 (B + h)/(L + h)) (B + h) (L + h) / (B L)

    The load spreads at two down to one across. `cover_m` is h, and `cu_kpa` is the strength of the soft layer.
    `width_over_length` is 0 for a strip. The ground above the layer needs a check of its own, and the lower holds.

    Source: the 2:1 spread of general practice, with the undrained resistance of EN 1997-1, annex D. The standard was
    not consulted.

    Range: a vertical load. The shear on the sides of the block that punches through the cover is left out.

    The load in kN on a 2 m square, 1.5 m above the layer:

    >>> round(4 * soft_layer_net_pressure_kpa(30, cover_m=1.5, width_m=2, width_over_length=1))
    2267
    """
    across, along = spread_of_sides(
        between("cover_m", cover_m, 0),
        positive("width_m", width_m),
        between("width_over_length", width_over_length, 0, 1),
    )
    shape = 1 + 0.2 * np.multiply(width_over_length, across / along)
    return in_kind(UNDRAINED_NC * between("cu_kpa", cu_kpa, 0) * shape * across * along)


def spread_of_sides(cover_m: Floats, width_m: Floats, width_over_length: Floats | float) -> tuple[Floats, Floats]:
    """(B + h)/B and (L + h)/L."""
    growth = cover_m / width_m
    return 1 + growth, 1 + growth * width_over_length
