"""Shapes of P-Y curve that several laws share."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.methods.lateral.pile import PyCurves
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, numeric
from sondage.numerics.ragged import Floats


@broadcasting
def hyperbolic_reaction_kn_m(
    deflection_m: ArrayLike, *, initial_modulus_kpa: ArrayLike, limit_kn_m: ArrayLike
) -> Quantity:
    """A hyperbolic P-Y curve, P = y / (1/Eti + |y|/Pu).

    `initial_modulus_kpa` is its initial slope Eti, and `limit_kn_m` its asymptote Pu. An infinite Pu gives a linear
    spring. Where either is 0 there is no reaction.

    Source: Haouari (2014), who fits it to load tests and finite elements. With Eti = Kh z and the limit of
    `api_sand_limit_kn_m`, it is the law of Georgiadis, Anagnostopoulos and Saflekou (1992) for sand.

    Range: static loads, in soil that does not soften.

    >>> round(hyperbolic_reaction_kn_m(0.01, initial_modulus_kpa=37_226, limit_kn_m=142.74), 2)
    103.18
    """
    slope_kpa = between("initial_modulus_kpa", initial_modulus_kpa, 0)
    return in_kind(
        hyperbola(slope_kpa, between("limit_kn_m", limit_kn_m, 0)).reaction_kn_m(numeric("deflection_m", deflection_m))
    )


def linear(modulus_kpa: Floats) -> PyCurves:
    """P = Es y, without limit."""
    return PyCurves(lambda y_m: modulus_kpa * y_m, np.where(modulus_kpa > 0, np.inf, 0.0))


def hyperbola(initial_modulus_kpa: Floats, limit_kn_m: Floats) -> PyCurves:
    """P = y / (1/Eti + y/Pu). An infinite Pu gives a line; where either is zero there is no reaction."""
    resists = ~((initial_modulus_kpa <= 0) | (limit_kn_m <= 0))  # A value that is not known stays so.
    slope_kpa = np.where(resists, initial_modulus_kpa, 0.0)
    bend = slope_kpa / np.where(resists, limit_kn_m, 1.0)
    return PyCurves(lambda y_m: slope_kpa * y_m / (1 + bend * y_m), np.where(resists, limit_kn_m, 0.0))


def elastic_plastic(modulus_kpa: Floats, limit_kn_m: Floats) -> PyCurves:
    """P = min(Es y, Pu)."""
    return PyCurves(lambda y_m: np.minimum(modulus_kpa * y_m, limit_kn_m), limit_kn_m)


def tabulated(depth_m: Floats, given_depth_m: ArrayLike, points: list[tuple[Floats, Floats]]) -> PyCurves:
    """Curves given as points (y, P) at increasing depths: straight between points and depths, level beyond them."""
    grid_m = np.unique(np.concatenate([[0.0], *(y_m for y_m, _ in points)]))
    given = np.array([np.interp(grid_m, np.append(0.0, y_m), np.append(0.0, p)) for y_m, p in points])
    table = np.column_stack([np.interp(depth_m, np.asarray(given_depth_m), column) for column in given.T])
    slopes = np.column_stack([np.diff(table, axis=1) / np.diff(grid_m), np.zeros(len(depth_m))])
    rows = np.arange(len(depth_m))

    def backbone(y_m: Floats) -> Floats:
        piece = np.searchsorted(grid_m, y_m, side="right") - 1
        return table[rows, piece] + slopes[rows, piece] * (y_m - grid_m[piece])

    return PyCurves(backbone, table.max(axis=1), softens=bool((np.diff(given, axis=1) < 0).any()))


def either(use_first: NDArray[np.bool_], first: PyCurves, second: PyCurves) -> PyCurves:
    """Joins curves made for the depths where `use_first` holds with curves made for the other depths."""

    def backbone(y_m: Floats) -> Floats:
        y_m = np.broadcast_to(y_m, np.broadcast_shapes(y_m.shape, use_first.shape))
        reaction = np.empty(y_m.shape)
        reaction[..., use_first] = first.backbone(y_m[..., use_first])
        reaction[..., ~use_first] = second.backbone(y_m[..., ~use_first])
        return reaction

    limit_kn_m = np.empty(len(use_first))
    limit_kn_m[use_first] = first.limit_kn_m
    limit_kn_m[~use_first] = second.limit_kn_m
    return PyCurves(backbone, limit_kn_m, first.softens or second.softens)
