"""A pile in an elastic continuum: the published fitted solutions, as given by Haouari (2014), chapter 1.

Each raises `OutOfRangeError` for a pile or a soil that it does not cover.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from sondage.messages import Declined
from sondage.messages.lateral_pile import reasons as say
from sondage.methods.lateral.coefficients import lookup
from sondage.methods.lateral.pile import Pile
from sondage.numerics.arguments import Quantity
from sondage.numerics.ragged import Floats

Shape = Literal["constant", "linear", "parabolic"]
_EXPONENTS: dict[Shape, float] = {"constant": 0.0, "linear": 1.0, "parabolic": 0.5}


class OutOfRangeError(Declined, ValueError):
    """The solution does not cover this pile."""


@dataclass(frozen=True)
class ElasticSoil:
    """Young's modulus E = E_B (z/B)^n, with n = 0, 1 or 1/2; `modulus_kpa` is E_B, the value at one diameter."""

    modulus_kpa: float
    shape: Shape = "constant"
    poisson_ratio: float = 0.3

    @property
    def shear_modulus_kpa(self) -> float:
        """Randolph's G* = G (1 + 3ν/4), at one diameter."""
        return self.modulus_kpa / (2 * (1 + self.poisson_ratio)) * (1 + 0.75 * self.poisson_ratio)


@dataclass(frozen=True)
class Flexibility:
    """How a pile moves at ground level under a force H and a moment M there.

    A free head deflects by y = yh H + ym M, and turns by θ = th H + tm M. By reciprocity th equals ym, though a fitted
    solution may set them slightly apart. A fixed head deflects by y = yf H. `fixed_lever_m` is the moment in a fixed
    head per unit load, and `free_lever_m` the largest moment per unit load under a free head.
    """

    yh: float
    ym: float
    th: float
    tm: float
    yf: float
    fixed_lever_m: float
    behaviour: Literal["rigid", "intermediate", "flexible"]
    active_length_m: float | None = None
    free_lever_m: float | None = None


@dataclass(frozen=True)
class ElasticResponse:
    """The movement of a pile in an elastic continuum. The head is where the load acts.

    `head_moment_knm` is the moment that was applied to a free head, or the one that keeps a fixed head from turning.
    """

    head_deflection_m: Quantity
    head_rotation_rad: Quantity
    head_moment_knm: Quantity
    ground_deflection_m: Quantity


def respond(pile: Pile, f: Flexibility, load_kn: Floats) -> ElasticResponse:
    """The movement under each load, with the bending of any length above the ground."""
    e = pile.load_height_m
    stiffness = pile.bending_stiffness_knm2
    if pile.fixed_head and e == 0:
        return ElasticResponse(f.yf * load_kn, 0 * load_kn, -f.fixed_lever_m * load_kn, f.yf * load_kn)
    if pile.fixed_head:
        ground_knm = load_kn * (e**2 / (2 * stiffness) - f.th) / (f.tm + e / stiffness)
    else:
        ground_knm = pile.moment_knm + load_kn * e
    ground_m = f.yh * load_kn + f.ym * ground_knm
    head_m, head_rad = pile.head_movement(load_kn, ground_knm, ground_m, f.th * load_kn + f.tm * ground_knm)
    return ElasticResponse(head_m, head_rad, ground_knm - load_kn * e, ground_m)


def fit_soil(
    depth_m: Floats, weight_m: Floats, modulus_kpa: Floats, diameter_m: float, shapes: tuple[Shape, ...]
) -> tuple[Shape, float, float]:
    """The shape nearest to a modulus profile, its E_B, and its root-mean-square miss as a share of the mean."""
    fits = []
    for shape in shapes:
        basis = (depth_m / diameter_m) ** _EXPONENTS[shape]
        scale_kpa = float((weight_m * basis) @ modulus_kpa / (weight_m @ basis**2))
        miss_kpa = np.sqrt(np.average((modulus_kpa - scale_kpa * basis) ** 2, weights=weight_m))
        fits.append((shape, scale_kpa, float(miss_kpa / np.average(modulus_kpa, weights=weight_m))))
    return min(fits, key=lambda fit: fit[2])


def active_length_m(pile: Pile, soil: ElasticSoil) -> float:
    """Poulos and Hull's Dc: below it the pile hardly moves."""
    ratio = pile.solid_modulus_kpa / soil.modulus_kpa
    return pile.diameter_m * (2.09 * ratio**0.25 if soil.shape == "constant" else 1.81 * ratio**0.2)


def poulos_hull(pile: Pile, soil: ElasticSoil) -> Flexibility:
    """Poulos and Hull (1989), constant or linear E. From Dc/3 to Dc it goes linearly from rigid to flexible."""
    active_m = active_length_m(pile, soil)

    def factors(kind: str, length_m: float) -> Floats:
        a, b = (lookup("poulos_hull", name, pile=kind, shape=soil.shape) for name in "ab")
        modulus_kpa = soil.modulus_kpa * (length_m / pile.diameter_m) ** _EXPONENTS[soil.shape]
        divisors = np.append(modulus_kpa * length_m ** np.array([1, 2, 3, 1]), 1 / length_m)
        return (a + b * np.log10(length_m / pile.diameter_m)) / divisors

    share = float(np.clip(1.5 * pile.length_m / active_m - 0.5, 0, 1))
    rigid = factors("rigid", min(pile.length_m, active_m / 3))
    yh, ym, tm, yf, lever_m = map(float, (1 - share) * rigid + share * factors("flexible", active_m))
    return Flexibility(
        yh, ym, ym, tm, yf, lever_m, "rigid" if share == 0 else "flexible" if share == 1 else "intermediate", active_m
    )


def davies_budhu(pile: Pile, soil: ElasticSoil) -> Flexibility:
    """Davies and Budhu (1986 to 1988) and Pender (1993), long piles."""
    b = pile.diameter_m
    ratio = pile.solid_modulus_kpa / soil.modulus_kpa

    def power(factor: str, shape: Shape = soil.shape) -> float:
        scale, exponent = (lookup("davies_budhu", name, shape=shape, factor=factor) for name in ("scale", "exponent"))
        return float(scale[0] * ratio ** exponent[0])

    yh, ym, tm = (power(name) / (soil.modulus_kpa * b**n) for n, name in enumerate(("yh", "ym", "tm"), 1))
    if soil.shape == "parabolic":  # Neither Dc nor the fixed head is published. Dc is the longer of the other two.
        active_m = b * max(power("dc", "constant"), power("dc", "linear"))
        yf = yh - ym**2 / tm
        lever_m = ym / tm
    else:
        active_m = b * power("dc")
        yf = power("yf") / (soil.modulus_kpa * b)
        lever_m = b * power("mf")
    _require_long(pile, active_m)
    return Flexibility(yh, ym, ym, tm, yf, lever_m, "flexible", active_m)


def davies_budhu_moment_knm(pile: Pile, soil: ElasticSoil, load_kn: float) -> float | None:
    """The largest moment under a free head, or None where no formula is published."""
    f = (pile.moment_knm + load_kn * pile.load_height_m) / (load_kn * pile.diameter_m)
    ratio = pile.solid_modulus_kpa / soil.modulus_kpa
    if soil.shape == "constant" and f >= 0:
        factor = (0.12 + 0.24 * f + 0.1 * f**2) * ratio ** np.exp(-1.3 - 0.34 * f)
        most = 6
    elif soil.shape == "linear" and f >= 0.1:  # The exponent grows without bound as f tends to 0.
        factor = 0.6 * f * ratio ** (0.17 * f**-0.3)
        most = 8
    else:
        return None
    return float(load_kn * pile.diameter_m * (f if factor > most and f > most else max(factor, f)))


def randolph(pile: Pile, soil: ElasticSoil) -> Flexibility:
    """Randolph (1981), long piles. For a power law of depth, Dc = B (Ep/Gc)^(2/7) has a closed form."""
    n = _EXPONENTS[soil.shape]
    ratio = pile.solid_modulus_kpa / soil.shear_modulus_kpa
    active_m = pile.diameter_m * (ratio * 2**n) ** (2 / (7 + 2 * n))
    _require_long(pile, active_m)
    half_m = active_m / 2
    rho = 0.5**n
    gc_kpa = soil.shear_modulus_kpa * (half_m / pile.diameter_m) ** n
    scale = (pile.solid_modulus_kpa / gc_kpa) ** (1 / 7) / (rho * gc_kpa)
    ym = 0.30 * scale / half_m**2
    root = rho**0.5
    yh = 0.27 * scale / half_m
    tm = 0.80 * root * scale / half_m**3
    yf = (0.27 - 0.11 / root) * scale / half_m
    return Flexibility(
        yh, ym, ym, tm, yf, 0.375 * half_m / root, "flexible", active_m, free_lever_m=0.1 * active_m / rho
    )


def carter_kulhawy_rigid_length_m(pile: Pile, soil: ElasticSoil) -> float:
    """The greatest length at which Carter and Kulhawy take the pile as rigid."""
    return 0.05 * pile.diameter_m * (pile.solid_modulus_kpa / soil.shear_modulus_kpa) ** 0.5


def carter_kulhawy(pile: Pile, soil: ElasticSoil, *, as_rigid: bool = False) -> Flexibility:
    """Carter and Kulhawy (1988), a rigid pile in uniform soil. `as_rigid` waives their criterion."""
    longest_m = carter_kulhawy_rigid_length_m(pile, soil)
    if pile.length_m > longest_m and not as_rigid:
        raise OutOfRangeError(say.PILE_NOT_RIGID(longest_m=longest_m))
    b = pile.diameter_m
    g_kpa = soil.shear_modulus_kpa
    s = 2 * pile.length_m / pile.diameter_m
    yh = 0.4 * s ** (-1 / 3) / b
    ym = 0.3 * s ** (-7 / 8) / b**2
    tm = 0.8 * s ** (-5 / 3) / b**3
    return Flexibility(yh / g_kpa, ym / g_kpa, ym / g_kpa, tm / g_kpa, (yh - ym**2 / tm) / g_kpa, ym / tm, "rigid")


def higgins(pile: Pile, soil: ElasticSoil, *, as_rigid: bool = False) -> Flexibility:
    """Higgins et al. (2013), rigid or long piles, constant or linear G*. `as_rigid` waives their criterion."""
    radius_m = pile.diameter_m / 2
    uniform = soil.shape == "constant"
    g_kpa = soil.shear_modulus_kpa * (1 if uniform else 0.5)
    ratio = pile.solid_modulus_kpa / g_kpa
    s = pile.length_m / radius_m
    rigid = as_rigid or ratio >= (44 * s**3.23 if uniform else 119 * s**3.45)
    active_m = 2 * radius_m * ratio ** (0.29 if uniform else 0.22)
    if not rigid and pile.length_m <= active_m:
        raise OutOfRangeError(say.PILE_NEITHER_RIGID_NOR_LONG(active_length_m=active_m))
    kind: Literal["rigid", "flexible"] = "rigid" if rigid else "flexible"
    scale, exponent = (lookup("higgins", name, pile=kind, shape=soil.shape) for name in ("scale", "exponent"))
    factors = scale * (s if rigid else ratio) ** exponent / (g_kpa * radius_m ** np.array([1, 2, 2, 3, 1]))
    yh, ym, th, tm, yf = map(float, factors)
    return Flexibility(yh, ym, th, tm, yf, th / tm, kind, active_m)


def higgins_two_layers_m_kn(pile: Pile, upper: ElasticSoil, lower_over_upper: float, thickness_m: float) -> float:
    """Higgins et al. (2013): deflection per unit load of a free head at ground level, in two uniform layers.

    The tabulated cases and the uniform one are interpolated in thickness and in the logarithm of the contrast.
    """
    uniform = higgins(pile, upper)
    rigid = uniform.behaviour == "rigid"
    radius_m = pile.diameter_m / 2
    share = thickness_m / (pile.length_m if rigid else uniform.active_length_m or pile.length_m)
    if not (0.5 <= lower_over_upper <= 2 and 0.1 <= share <= 0.5):
        raise OutOfRangeError(say.OUTSIDE_TWO_LAYER_TABLE)
    base = pile.length_m / radius_m if rigid else pile.solid_modulus_kpa / upper.shear_modulus_kpa

    def tabulated(contrast: str) -> float:
        grid, scale, exponent = (
            lookup("higgins_two_layers", name, pile=uniform.behaviour, contrast=contrast)
            for name in ("thickness_ratio", "scale", "exponent")
        )
        return float(np.interp(share, grid, scale * base**exponent)) / (upper.shear_modulus_kpa * radius_m)

    return float(np.interp(np.log2(lower_over_upper), [-1, 0, 1], [tabulated("0.5"), uniform.yh, tabulated("2.0")]))


def require_slender(pile: Pile) -> None:
    """No solution was fitted to a pile that is wider than it is long."""
    if pile.length_m < pile.diameter_m:
        raise OutOfRangeError(say.PILE_WIDER_THAN_LONG)


def _require_long(pile: Pile, active_m: float) -> None:
    if pile.length_m <= active_m:
        raise OutOfRangeError(say.PILE_NOT_LONG(active_length_m=active_m))


# Each solution, with the shapes of modulus profile that it covers.
SOLUTIONS: dict[str, tuple[Callable[[Pile, ElasticSoil], Flexibility], tuple[Shape, ...]]] = {
    "poulos_hull": (poulos_hull, ("constant", "linear")),
    "davies_budhu": (davies_budhu, ("constant", "linear", "parabolic")),
    "randolph": (randolph, ("constant", "linear", "parabolic")),
    "carter_kulhawy": (carter_kulhawy, ("constant",)),
    "higgins": (higgins, ("constant", "linear")),
}
