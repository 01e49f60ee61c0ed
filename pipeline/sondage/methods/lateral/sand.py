"""Static P-Y curves for sand."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.methods.lateral.arguments import checked_friction_deg
from sondage.methods.lateral.coefficients import lookup
from sondage.methods.lateral.pile import PyCurves
from sondage.numerics.arguments import Quantity, between, broadcasting, flags, floats, in_kind, numeric, positive
from sondage.numerics.ragged import Floats, Values

DENSITY_BOUNDS_DEG = (30.0, 36.0)  # Between loose, medium and dense.
API_CHART_RANGE_DEG = (28.0, 40.0)
_K0 = 0.4


@broadcasting
def reese_sand_resistance_kn_m(
    depth_m: ArrayLike, *, sigma_v0_kpa: ArrayLike, friction_angle_deg: ArrayLike, diameter_m: ArrayLike
) -> Quantity:
    """The theoretical resistance of sand before any empirical factor, Ps = σ'v min(C1 z + C2 B, C3 B).

    It is the lesser of a wedge near the surface and a flow around the pile. C1, C2 and C3 depend on the friction
    angle, and are taken for K0 = 0.4. `sigma_v0_kpa` is the effective vertical stress σ'v at this depth.

    Source: Reese, Cox and Koop (1974), as given by Haouari (2014), equations 59 and 60, with a misprint corrected.

    Range: sand with a friction angle of 20 to 50°, under level ground.

    >>> round(reese_sand_resistance_kn_m(5, sigma_v0_kpa=80, friction_angle_deg=35, diameter_m=0.5), 1)
    1324.9
    """
    c1, c2, c3 = wedge_coefficients(checked_friction_deg(friction_angle_deg))
    b_m = positive("diameter_m", diameter_m)
    width_m = np.minimum(c1 * between("depth_m", depth_m, 0) + c2 * b_m, c3 * b_m)
    return in_kind(between("sigma_v0_kpa", sigma_v0_kpa, 0) * width_m)


@broadcasting
def api_sand_limit_kn_m(
    depth_m: ArrayLike, *, sigma_v0_kpa: ArrayLike, friction_angle_deg: ArrayLike, diameter_m: ArrayLike
) -> Quantity:
    """The API's ultimate resistance of sand under static loads, Pu = max(3 − 0.8 z/B, 0.9) Ps.

    Ps is `reese_sand_resistance_kn_m`, which has the same arguments.

    Source: Murchison and O'Neill (1984) and API RP 2A (1993), as given by Haouari (2014), equation 72, which misprints
    the sign.

    Range: sand with a friction angle of 20 to 50°, under static loads.

    >>> round(api_sand_limit_kn_m(5, sigma_v0_kpa=80, friction_angle_deg=35, diameter_m=0.5))
    1192
    """
    theoretical_kn_m = reese_sand_resistance_kn_m(
        depth_m, sigma_v0_kpa=sigma_v0_kpa, friction_angle_deg=friction_angle_deg, diameter_m=diameter_m
    )
    return in_kind(np.maximum(3 - 0.8 * floats(depth_m) / floats(diameter_m), 0.9) * theoretical_kn_m)


@broadcasting
def api_sand_kh_kn_m3(friction_angle_deg: ArrayLike, *, submerged: ArrayLike) -> Quantity:
    """The API's growth of the initial reaction modulus with depth, Kh in Eti = Kh z.

    `submerged` is true under the water table. Each curve of the chart is a parabola in the friction angle, and no
    less than 5400 kN/m³.

    Source: the chart of API RP 2A (1993), as fitted in the manual of openpile 1.0.3.

    Range: friction angles of 28 to 40°. Outside them the nearest end of the chart is used.

    >>> round(api_sand_kh_kn_m3(35, submerged=True))
    21005
    """
    phi = np.clip(checked_friction_deg(friction_angle_deg), *API_CHART_RANGE_DEG)
    wet, dry = (np.polyval(lookup("api_sand_kh", column), phi) for column in ("submerged", "above_water"))
    return in_kind(np.maximum(np.where(flags("submerged", submerged), wet, dry), 5400.0))


@broadcasting
def api_sand_reaction_kn_m(
    deflection_m: ArrayLike, *, depth_m: ArrayLike, limit_kn_m: ArrayLike, kh_kn_m3: ArrayLike
) -> Quantity:
    """The API's P-Y curve for sand, P = Pu tanh(Kh z y / Pu).

    `limit_kn_m` is Pu, from `api_sand_limit_kn_m`, and `kh_kn_m3` is Kh, as from `api_sand_kh_kn_m3`.

    Source: Murchison and O'Neill (1984) and API RP 2A (1993), as given by Haouari (2014), chapter 1.

    Range: sand, under static loads.

    >>> round(api_sand_reaction_kn_m(0.01, depth_m=5, limit_kn_m=1000, kh_kn_m3=20_000), 1)
    761.6
    """
    modulus_kpa = positive("kh_kn_m3", kh_kn_m3) * between("depth_m", depth_m, 0)
    return in_kind(
        api(modulus_kpa, between("limit_kn_m", limit_kn_m, 0)).reaction_kn_m(numeric("deflection_m", deflection_m))
    )


@broadcasting
def reese_sand_reaction_kn_m(
    deflection_m: ArrayLike,
    *,
    depth_m: ArrayLike,
    resistance_kn_m: ArrayLike,
    kh_kn_m3: ArrayLike,
    diameter_m: ArrayLike,
) -> Quantity:
    """Reese's P-Y curve for sand: the line Kh z y, a parabola to Bs Ps at y = B/60, and a line to As Ps at y = 3B/80.

    Beyond that the curve is level. `resistance_kn_m` is Ps, from `reese_sand_resistance_kn_m`. As and Bs fall with z/B,
    to 0.88 and 0.50 below 5 B.

    Source: Reese, Cox and Koop (1974), as given by Haouari (2014), chapter 1. As and Bs are a reading, to about 0.05,
    of figures 3.12 and 3.13 of the COM624P manual (FHWA-SA-91-048).

    Range: sand, under static loads.

    >>> round(reese_sand_reaction_kn_m(0.01, depth_m=5, resistance_kn_m=1000, kh_kn_m3=60_000, diameter_m=0.6), 1)
    500.0
    """
    z_m = between("depth_m", depth_m, 0)
    modulus_kpa = positive("kh_kn_m3", kh_kn_m3) * z_m
    curves = reese(z_m, modulus_kpa, between("resistance_kn_m", resistance_kn_m, 0), positive("diameter_m", diameter_m))
    return in_kind(curves.reaction_kn_m(numeric("deflection_m", deflection_m)))


def wedge_coefficients(friction_angle_deg: ArrayLike) -> tuple[Floats, Floats, Floats]:
    """C1 and C2 of the wedge near the surface and C3 of the flow at depth (Reese et al. 1974), for K0 = 0.4."""
    phi = np.radians(np.asarray(friction_angle_deg, dtype=np.float64))
    alpha = phi / 2
    beta = np.pi / 4 + phi / 2
    active = np.tan(np.pi / 4 - phi / 2) ** 2
    slip = np.tan(beta - phi)
    c1 = (
        _K0 * np.tan(phi) * np.sin(beta) / (slip * np.cos(alpha))
        + np.tan(beta) ** 2 * np.tan(alpha) / slip
        + _K0 * np.tan(beta) * (np.tan(phi) * np.sin(beta) - np.tan(alpha))
    )
    return c1, np.tan(beta) / slip - active, active * (np.tan(beta) ** 8 - 1) + _K0 * np.tan(phi) * np.tan(beta) ** 4


def _density(friction_angle_deg: Floats) -> NDArray[np.intp]:
    """0 for loose sand, 1 for medium and 2 for dense."""
    return np.searchsorted(DENSITY_BOUNDS_DEG, friction_angle_deg, side="right")


def reese_gradient_kn_m3(friction_angle_deg: Floats, submerged: NDArray[np.bool_]) -> Floats:
    """Reese's Kh for the density that the friction angle suggests."""
    density = _density(friction_angle_deg)
    wet, dry = (lookup("sand_kh", column)[density] for column in ("reese_submerged", "reese_above_water"))
    return np.where(submerged, wet, dry)


def georgiadis_gradient_kn_m3(friction_angle_deg: Floats) -> Floats:
    """Georgiadis's Kh: the middle of the published range for the density that the friction angle suggests."""
    return (lookup("sand_kh", "georgiadis_min") + lookup("sand_kh", "georgiadis_max"))[_density(friction_angle_deg)] / 2


def terzaghi_modulus_kpa(friction_angle_deg: Floats, stress_kpa: Floats) -> Floats:
    """Terzaghi (1955): Es = 0.74 A σ'v, with A in the middle of the range of each class."""
    a = (lookup("sand_kh", "terzaghi_a_min") + lookup("sand_kh", "terzaghi_a_max"))[_density(friction_angle_deg)] / 2
    return 0.74 * a * stress_kpa


def api(initial_modulus_kpa: Floats, limit_kn_m: Floats) -> PyCurves:
    """Murchison and O'Neill (1984), API (1993): P = Pu tanh(Kh z y / Pu), where Pu includes the factor A."""
    rate = initial_modulus_kpa / np.where(limit_kn_m > 0, limit_kn_m, np.inf)
    return PyCurves(lambda y_m: limit_kn_m * np.tanh(rate * y_m), limit_kn_m)


def reese(depth_m: Floats, initial_modulus_kpa: Floats, theoretical_kn_m: Floats, diameter_m: Values) -> PyCurves:
    """Reese et al. (1974): the line Kh z y, a parabola to Bs Ps at B/60, a line to As Ps at 3B/80, then level."""
    grid = lookup("reese_sand_ab", "depth_over_diameter")
    a, b = (np.interp(depth_m / diameter_m, grid, lookup("reese_sand_ab", name)) for name in ("a_static", "b_static"))
    ym_m = diameter_m / 60
    yu_m = 3 * diameter_m / 80
    slope = (a - b) / (yu_m - ym_m)
    exponent = slope * ym_m / b

    def backbone(y_m: Floats) -> Floats:
        share = b * np.minimum(y_m / ym_m, 1) ** exponent + slope * (np.clip(y_m, ym_m, yu_m) - ym_m)
        return np.minimum(initial_modulus_kpa * y_m, theoretical_kn_m * share)

    return PyCurves(backbone, a * theoretical_kn_m)
