"""The vertical stress that a flexible load adds in an elastic half-space, as a share of the load's pressure."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, finite, in_kind, numeric, positive
from sondage.numerics.ragged import Floats

_NODES, _WEIGHTS = np.polynomial.legendre.leggauss(8)


@broadcasting
def rectangle_corner_influence(depth_m: ArrayLike, *, width_m: ArrayLike, length_m: ArrayLike) -> Quantity:
    """Δσ/q under a corner of a loaded rectangle, I = [atan(B L / (z R)) + B L z/R (1/(B² + z²) + 1/(L² + z²))] / 2π.

    z is the depth below the loaded level, B and L are the sides, and R = √(B² + L² + z²). The stress under any other
    point is a sum or a difference of such rectangles.

    Source: Boussinesq (1885), integrated by Newmark (1935). Neither was consulted.

    Range: a uniform, flexible load on a homogeneous elastic half-space.

    >>> round(rectangle_corner_influence(1, width_m=1, length_m=1), 4)  # (π/6 + 1/√3) / 2π
    0.1752
    """
    return in_kind(_corner(_side("width_m", width_m), _side("length_m", length_m), between("depth_m", depth_m, 0)))


@broadcasting
def rectangle_influence(depth_m: ArrayLike, *, width_m: ArrayLike, length_m: ArrayLike) -> Quantity:
    """Δσ/q under the centre of a loaded rectangle: four times that under the corner of a quarter of it.

    `depth_m` counts from the loaded level, and `width_m` and `length_m` are the whole sides.

    Source: Boussinesq (1885), integrated by Newmark (1935). Neither was consulted.

    Range: a uniform, flexible load on a homogeneous elastic half-space.

    >>> round(rectangle_influence(1, width_m=1, length_m=1), 3)  # 4 × 0.0840
    0.336
    """
    depth = between("depth_m", depth_m, 0)
    return in_kind(4 * _corner(_side("width_m", width_m) / 2, _side("length_m", length_m) / 2, depth))


@broadcasting
def strip_influence(depth_m: ArrayLike, *, width_m: ArrayLike) -> Quantity:
    """Δσ/q under the centre line of an endless loaded strip, I = (θ + sin θ) / π, with θ = 2 atan(B / 2z).

    z is the depth below the loaded level and B the width of the strip.

    Source: the point load of Boussinesq (1885), which was not consulted, integrated over the strip.

    Range: a uniform, flexible load on a homogeneous elastic half-space.

    >>> round(strip_influence(1, width_m=2), 3)  # 1/2 + 1/π
    0.818
    """
    angle = 2 * np.arctan2(positive("width_m", width_m) / 2, between("depth_m", depth_m, 0))
    return in_kind((angle + np.sin(angle)) / np.pi)


@broadcasting
def circle_influence(depth_m: ArrayLike, *, diameter_m: ArrayLike) -> Quantity:
    """Δσ/q under the centre of a loaded circle, I = 1 − (z / √(R² + z²))³.

    z is the depth below the loaded level and R half of the diameter.

    Source: the point load of Boussinesq (1885), which was not consulted, integrated over the circle.

    Range: a uniform, flexible load on a homogeneous elastic half-space.

    >>> round(circle_influence(1, diameter_m=2), 3)  # 1 − 1/√8
    0.646
    """
    depth = between("depth_m", depth_m, 0)
    return in_kind(1 - (depth / np.hypot(positive("diameter_m", diameter_m) / 2, depth)) ** 3)


@broadcasting
def embankment_influence(
    depth_m: ArrayLike,
    *,
    crest_width_m: ArrayLike,
    slope_width_m: ArrayLike,
    offset_m: ArrayLike = 0.0,
    length_m: ArrayLike | None = None,
) -> Quantity:
    """Δσ/q under a symmetrical embankment. On its axis, I = (2/π) [((a + b)/a) atan((a + b)/z) − (b/a) atan(b/z)].

    q is the pressure under the crest and z the depth. a (`slope_width_m`) is the width of one slope in plan, 0 for a
    wall, and b is half of the crest. `offset_m` is the distance from the axis. The fill is endless unless it has a
    `length_m`; it then has vertical ends, and the stress is that of its middle section.

    Source: Osterberg (1957), which was not consulted, after Boussinesq (1885).

    Range: a flexible fill on a homogeneous elastic half-space.

    With a = b = z, I = (2/π) (2 atan 2 − atan 1):

    >>> round(embankment_influence(15, crest_width_m=30, slope_width_m=15), 3)
    0.91
    """
    z = between("depth_m", depth_m, 0)
    crest = between("crest_width_m", crest_width_m, 0)
    slope = between("slope_width_m", slope_width_m, 0)
    if (crest + slope == 0).any():
        raise ValueError("crest_width_m and slope_width_m are both 0, which leaves no fill.")
    x = numeric("offset_m", offset_m)
    endless = _trapezoid(crest / 2, slope, x, z)
    if length_m is None:
        return in_kind(endless)
    return in_kind(endless - _beyond_the_ends(crest, slope, _side("length_m", length_m), x, z))


def footing_influence(shape: str, width_m: ArrayLike, length_m: ArrayLike, depth_m: ArrayLike) -> Floats:
    """Δσ/q under the centre of a `rectangle`, a `strip` or a `circle`. Only the first has a length."""
    if shape == "strip":
        return strip_influence(depth_m, width_m=width_m)
    if shape == "circle":
        return circle_influence(depth_m, diameter_m=width_m)
    return rectangle_influence(depth_m, width_m=width_m, length_m=length_m)


def _side(name: str, values: ArrayLike) -> Floats:
    return finite(name, positive(name, values))


def _corner(b: Floats, a: Floats, z: Floats) -> Floats:
    """Under the corner of a rectangle. A negative side gives a negative stress, which is what a difference needs."""
    diagonal = np.sqrt(a**2 + b**2 + z**2)
    rim = a * b * z / diagonal * (1 / (a**2 + z**2) + 1 / np.maximum(b**2 + z**2, np.finfo(float).tiny))
    return (np.arctan2(a * b, z * diagonal) + rim) / (2 * np.pi)


def _uniform_strip(half_width: Floats, x: Floats, z: Floats) -> Floats:
    """At a distance x from the centre line of an endless strip."""
    left, right = np.arctan2(half_width + x, z), np.arctan2(half_width - x, z)
    return (left + right + (np.sin(2 * left) + np.sin(2 * right)) / 2) / np.pi


def _trapezoid(half_crest: Floats, slope: Floats, x: Floats, z: Floats) -> Floats:
    """At a distance x from the axis of an endless fill."""

    def ramp(u: Floats) -> Floats:
        return u * np.arctan2(u, z)

    walled = slope == 0
    left, right = (ramp(u + slope) - ramp(u) for u in (half_crest + x, half_crest - x))
    sloped = (left + right) / (np.pi * np.where(walled, 1.0, slope))
    return np.where(walled, _uniform_strip(half_crest, x, z), sloped) if walled.any() else sloped


def _beyond_the_ends(crest: Floats, slope: Floats, length: Floats, x: Floats, z: Floats) -> Floats:
    """The part of an endless fill's stress that a finite one lacks, summed over its lifts.

    Unlike the stress itself, this part is smooth at shallow depth, so a few lifts are enough.
    """
    lacking = np.zeros(np.broadcast(crest, slope, length, x, z).shape)
    for node, weight in zip(_NODES, _WEIGHTS, strict=True):
        half_width = (crest + slope * (1 + node)) / 2
        corners = _corner(half_width + x, length / 2, z) + _corner(half_width - x, length / 2, z)
        lacking += weight / 2 * (_uniform_strip(half_width, x, z) - 2 * corners)
    return lacking
