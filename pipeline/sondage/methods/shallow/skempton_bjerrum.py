"""Skempton and Bjerrum's correction of an oedometer settlement for lateral strain."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.numerics.arguments import Quantity, between, broadcasting, finite, in_kind, positive


@broadcasting
def skempton_bjerrum_factor(
    pore_pressure_a: ArrayLike, *, thickness_over_width: ArrayLike, width_over_length: ArrayLike
) -> Quantity:
    """The factor that corrects an oedometer settlement for lateral strain, μ = A + α (1 − A).

    `pore_pressure_a` is Skempton's coefficient A. α is the ratio of the integrals of Δσ3 and Δσ1 down the footing's
    axis, through a layer whose thickness is `thickness_over_width` times B. It is computed for an incompressible
    half-space, and is linear in B/L between a strip (0) and a circle or a square (1).

    Source: Skempton and Bjerrum (1957), which was not consulted.

    Range: saturated clay. μ gives the settlement of consolidation alone, without the immediate one.

    Under a circle on a very deep layer, α = 1/4:

    >>> round(skempton_bjerrum_factor(0.4, thickness_over_width=1e4, width_over_length=1), 2)
    0.55
    """
    thickness = finite("thickness_over_width", positive("thickness_over_width", thickness_over_width))
    alpha = geometry_factor(thickness, between("width_over_length", width_over_length, 0, 1))
    return in_kind(settlement_factor(between("pore_pressure_a", pore_pressure_a, -1, 3), alpha))


def geometry_factor(thickness_over_width: ArrayLike, width_over_length: ArrayLike) -> NDArray[np.float64]:
    """α for a layer of positive thickness, linear in B/L between the strip (0) and the circle or square (1)."""
    h = 2 * np.asarray(thickness_over_width, dtype=np.float64)  # In half-widths.
    slant = np.hypot(1, h)
    # The integrals over depth of z / slant and of its cube.
    cosine = slant - 1
    cosine_cubed = slant + 1 / slant - 2
    circle = (h - 1.5 * cosine + 0.5 * cosine_cubed) / (h - cosine_cubed)
    angle = h * np.arctan(1 / h)
    strip = angle / (angle + np.log1p(h**2))
    return strip + (circle - strip) * np.asarray(width_over_length)


def settlement_factor(pore_pressure_a: ArrayLike, alpha: float | NDArray[np.float64]) -> NDArray[np.float64]:
    """μ = A + α (1 − A), for Skempton's pore-pressure coefficient A."""
    a = np.asarray(pore_pressure_a, dtype=np.float64)
    return a + (1 - a) * alpha
