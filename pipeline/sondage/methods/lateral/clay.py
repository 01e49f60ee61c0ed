"""Static P-Y curves for saturated clay."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.lateral.coefficients import lookup
from sondage.methods.lateral.pile import Pile, PyCurves
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, numeric, positive
from sondage.numerics.ragged import Floats, Values

SOFT_CLAY_J = 0.5
# Power laws start vertically. Below this share of y50 they follow their chord, which ends under 2.5 % of Pu.
_CHORD_END = 1e-4
_DEEP_BEARING_FACTOR = 9.0


@broadcasting
def matlock_limit_kn_m(
    depth_m: ArrayLike,
    *,
    sigma_v0_kpa: ArrayLike,
    cu_kpa: ArrayLike,
    diameter_m: ArrayLike,
    j: ArrayLike = SOFT_CLAY_J,
) -> Quantity:
    """Matlock's ultimate resistance of soft clay, Pu = cu B min(3 + σ'v/cu + J z/B, 9).

    `sigma_v0_kpa` is the effective vertical stress σ'v at this depth. `j` is 0.5 in soft clay, and 0.25 in medium clay.

    Source: Matlock (1970), as given by Haouari (2014), equation 42, which misprints σ'v.

    Range: soft saturated clay, under short-term static loads.

    >>> matlock_limit_kn_m(2, sigma_v0_kpa=16, cu_kpa=20, diameter_m=1)
    96.0
    """
    z_m, stress_kpa, cu, b_m = _checked(depth_m, sigma_v0_kpa, cu_kpa, diameter_m)
    wedge_kpa = 3 * cu + stress_kpa + between("j", j, 0) * cu * z_m / b_m
    return in_kind(b_m * np.minimum(wedge_kpa, _DEEP_BEARING_FACTOR * cu))


@broadcasting
def matlock_reaction_kn_m(
    deflection_m: ArrayLike, *, limit_kn_m: ArrayLike, eps50: ArrayLike, diameter_m: ArrayLike
) -> Quantity:
    """Matlock's P-Y curve for soft clay, P = 0.5 Pu (y/y50)^(1/3) up to 8 y50, with y50 = 2.5 ε50 B.

    `limit_kn_m` is Pu, from `matlock_limit_kn_m`. `eps50` is the strain at half the peak deviator stress, as a
    fraction. The cube root starts vertically, so the curve follows its chord below y50 / 10 000.

    Source: Matlock (1970), as given by Haouari (2014), chapter 1.

    Range: soft saturated clay, under short-term static loads.

    >>> round(matlock_reaction_kn_m(0.05, limit_kn_m=96, eps50=0.02, diameter_m=1), 1)
    48.0
    """
    curves = matlock(between("limit_kn_m", limit_kn_m, 0), _checked_eps50(eps50), positive("diameter_m", diameter_m))
    return in_kind(curves.reaction_kn_m(numeric("deflection_m", deflection_m)))


@broadcasting
def reese_clay_limit_kn_m(
    depth_m: ArrayLike,
    *,
    sigma_v0_kpa: ArrayLike,
    cu_kpa: ArrayLike,
    diameter_m: ArrayLike,
    mean_cu_kpa: ArrayLike | None = None,
) -> Quantity:
    """Reese's ultimate resistance of stiff clay, Pu = min(2 cum B + σ'v B + 2.83 cum z, 11 cu B).

    `sigma_v0_kpa` is the effective vertical stress σ'v at this depth. `mean_cu_kpa` is cum, the mean strength above
    this depth; by default it is `cu_kpa`. Pu only scales Reese's curve, whose peak is well below it.

    Source: Reese, Cox and Koop (1975), as given by Haouari (2014), chapter 1.

    Range: stiff clay under water, under short-term static loads.

    >>> reese_clay_limit_kn_m(5, sigma_v0_kpa=45, cu_kpa=100, diameter_m=0.5)
    550.0
    """
    z_m, stress_kpa, cu, b_m = _checked(depth_m, sigma_v0_kpa, cu_kpa, diameter_m)
    mean_cu = cu if mean_cu_kpa is None else positive("mean_cu_kpa", mean_cu_kpa)
    return in_kind(np.minimum((2 * mean_cu + stress_kpa) * b_m + 2.83 * mean_cu * z_m, 11 * cu * b_m))


@broadcasting
def reese_clay_reaction_kn_m(
    deflection_m: ArrayLike,
    *,
    depth_m: ArrayLike,
    limit_kn_m: ArrayLike,
    eps50: ArrayLike,
    kh_kn_m3: ArrayLike,
    diameter_m: ArrayLike,
    shape_factor: ArrayLike | None = None,
) -> Quantity:
    """Reese's P-Y curve for stiff clay, P = min(Kh z y, 0.5 Pu √(y/y50)) up to As y50, with y50 = ε50 B.

    Beyond that the curve peaks, falls until 18 As y50, and is then level. `limit_kn_m` is Pu, from
    `reese_clay_limit_kn_m`. `eps50` is the strain at half the peak deviator stress, as a fraction. `shape_factor` is
    As, from Reese's chart against z/B. By default it comes from an unverified fit to that chart, which runs from 0.2 at
    the surface to 0.6 below about 3 B.

    Source: Reese, Cox and Koop (1975), as given by Haouari (2014), chapter 1.

    Range: stiff clay under water, under short-term static loads.

    >>> clay = dict(limit_kn_m=550, eps50=0.005, kh_kn_m3=270_000)
    >>> round(reese_clay_reaction_kn_m(0.00075, depth_m=5, diameter_m=0.5, **clay), 1)
    150.6
    """
    curves = reese(
        between("depth_m", depth_m, 0),
        between("limit_kn_m", limit_kn_m, 0),
        _checked_eps50(eps50),
        positive("kh_kn_m3", kh_kn_m3),
        positive("diameter_m", diameter_m),
        None if shape_factor is None else positive("shape_factor", shape_factor),
    )
    return in_kind(curves.reaction_kn_m(numeric("deflection_m", deflection_m)))


@broadcasting
def dunnavant_oneill_limit_kn_m(
    depth_m: ArrayLike,
    *,
    sigma_v0_kpa: ArrayLike,
    cu_kpa: ArrayLike,
    diameter_m: ArrayLike,
    mean_cu_kpa: ArrayLike | None = None,
) -> Quantity:
    """Dunnavant and O'Neill's ultimate resistance of stiff clay, Pu = cu B min(2 + σ'v/cum + 0.4 z/B, 9).

    `sigma_v0_kpa` is the effective vertical stress σ'v at this depth. `mean_cu_kpa` is cum, the mean strength above
    this depth; by default it is `cu_kpa`.

    Source: Dunnavant and O'Neill (1989), as given by Haouari (2014), chapter 1. The cap of 9 is not in that thesis, and
    was not checked against the original.

    Range: stiff clay under water, under short-term static loads.

    >>> round(dunnavant_oneill_limit_kn_m(2, sigma_v0_kpa=20, cu_kpa=100, diameter_m=0.5), 1)
    190.0
    """
    z_m, stress_kpa, cu, b_m = _checked(depth_m, sigma_v0_kpa, cu_kpa, diameter_m)
    mean_cu = cu if mean_cu_kpa is None else positive("mean_cu_kpa", mean_cu_kpa)
    return in_kind(np.minimum(2 + stress_kpa / mean_cu + 0.4 * z_m / b_m, _DEEP_BEARING_FACTOR) * cu * b_m)


@broadcasting
def dunnavant_oneill_reaction_kn_m(
    deflection_m: ArrayLike,
    *,
    limit_kn_m: ArrayLike,
    eps50: ArrayLike,
    relative_stiffness: ArrayLike,
    diameter_m: ArrayLike,
) -> Quantity:
    """Dunnavant and O'Neill's P-Y curve for stiff clay, P = 1.02 Pu tanh(0.537 (y/y50)^0.7) up to 8 y50.

    y50 = 0.0063 ε50 B KR^−0.875. `limit_kn_m` is Pu, from `dunnavant_oneill_limit_kn_m`. `eps50` is the strain at half
    the peak deviator stress, as a fraction. `relative_stiffness` is KR, from `pile_relative_stiffness` with a length of
    no more than 3 B (EI / (E B⁴))^0.286. The curve starts vertically, so it follows its chord below y50 / 10 000.

    Source: Dunnavant and O'Neill (1989), as given by Haouari (2014), chapter 1.

    Range: stiff clay under water, under short-term static loads.

    >>> clay = dict(limit_kn_m=190, eps50=0.005, relative_stiffness=0.01)
    >>> round(dunnavant_oneill_reaction_kn_m(0.000886, diameter_m=0.5, **clay))  # At y50.
    95
    """
    curves = dunnavant_oneill(
        between("limit_kn_m", limit_kn_m, 0),
        _checked_eps50(eps50),
        positive("relative_stiffness", relative_stiffness),
        positive("diameter_m", diameter_m),
    )
    return in_kind(curves.reaction_kn_m(numeric("deflection_m", deflection_m)))


def typical_eps50(cu_kpa: Floats) -> Floats:
    """Strain at half the peak deviator stress, by class of cu."""
    return lookup("clay_eps50", "eps50")[np.searchsorted(lookup("clay_eps50", "cu_from_kpa"), cu_kpa, "right") - 1]


def typical_gradient_kn_m3(cu_kpa: Floats) -> Floats:
    """Kh of stiff clay by class of cu; a clay under 50 kPa takes the first class."""
    row = np.searchsorted(lookup("reese_clay_kh", "cu_from_kpa"), cu_kpa, "right") - 1
    return 1e3 * lookup("reese_clay_kh", "kh_mn_m3")[np.maximum(row, 0)]


def matlock(limit_kn_m: Floats, eps50: Floats, diameter_m: Values) -> PyCurves:
    """Matlock (1970), soft clay: a cube root that reaches Pu at 8 y50."""
    y50_m = 2.5 * eps50 * diameter_m

    def backbone(y_m: Floats) -> Floats:
        u = np.minimum(y_m / y50_m, 8)
        return 0.5 * limit_kn_m * np.minimum(np.cbrt(u), u * _CHORD_END ** (-2 / 3))

    return PyCurves(backbone, limit_kn_m)


def reese_shape_factor(depth_over_diameter: Floats) -> Floats:
    """Reese's factor As for static loads, from 0.2 at the surface to 0.6 below about 3 B."""
    return np.minimum(np.polyval(lookup("reese_clay_as", "coefficient"), depth_over_diameter), 0.6)


def reese(
    depth_m: Floats,
    pu_kn_m: Floats,
    eps50: Floats,
    gradient_kn_m3: Floats,
    diameter_m: Values,
    shape_factor: Floats | None = None,
) -> PyCurves:
    """Reese et al. (1975), stiff clay under water. It softens past its peak."""
    y50_m = eps50 * diameter_m
    a = reese_shape_factor(depth_m / diameter_m) if shape_factor is None else shape_factor

    def backbone(y_m: Floats) -> Floats:
        # Written as one expression, the four published branches join exactly; their 0.411 is 0.055 × 5^1.25.
        u = y_m / y50_m
        curved = np.minimum(u, 6 * a)
        share = 0.5 * np.sqrt(curved) - 0.055 * np.maximum(curved / a - 1, 0) ** 1.25
        share -= 0.0625 * (np.clip(u, 6 * a, 18 * a) - 6 * a)
        # Near the surface the published residual is slightly negative, which would pull the pile along.
        return np.minimum(gradient_kn_m3 * depth_m * y_m, pu_kn_m * np.maximum(share, 0))

    axes = np.broadcast(depth_m, pu_kn_m, y50_m, gradient_kn_m3, a).ndim
    peak_kn_m = backbone(np.linspace(1, 18, 137).reshape(-1, *[1] * axes) * a * y50_m).max(axis=0)
    return PyCurves(backbone, peak_kn_m, softens=True)


def dunnavant_relative_stiffness(pile: Pile, young_modulus_kpa: float) -> float:
    """The relative stiffness KR, with the length cut to that which takes part in the bending."""
    ratio = pile.bending_stiffness_knm2 / young_modulus_kpa
    active_m = 3 * pile.diameter_m * (ratio / pile.diameter_m**4) ** 0.286
    return ratio / min(pile.length_m, active_m) ** 4


def dunnavant_oneill(pu_kn_m: Floats, eps50: Floats, relative_stiffness: Values, diameter_m: Values) -> PyCurves:
    """Dunnavant and O'Neill (1989), stiff clay: a hyperbolic tangent that is level beyond 8 y50."""
    y50_m = 0.0063 * eps50 * diameter_m * relative_stiffness**-0.875

    def backbone(y_m: Floats) -> Floats:
        u = np.minimum(y_m / y50_m, 8)
        return 1.02 * pu_kn_m * np.tanh(0.537 * np.minimum(u**0.7, u * _CHORD_END**-0.3))

    return PyCurves(backbone, backbone(8 * y50_m))


def _checked(
    depth_m: ArrayLike, sigma_v0_kpa: ArrayLike, cu_kpa: ArrayLike, diameter_m: ArrayLike
) -> tuple[Floats, Floats, Floats, Floats]:
    return (
        between("depth_m", depth_m, 0),
        between("sigma_v0_kpa", sigma_v0_kpa, 0),
        positive("cu_kpa", cu_kpa),
        positive("diameter_m", diameter_m),
    )


def _checked_eps50(eps50: ArrayLike) -> Floats:
    """A strain above 0.1 is a percentage that was given for a fraction."""
    return between("eps50", positive("eps50", eps50), 0, 0.1)
