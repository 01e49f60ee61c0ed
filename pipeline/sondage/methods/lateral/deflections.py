"""The deflection of a pile from plain arguments: in an elastic continuum, or on P-Y curves."""

from collections.abc import Callable
from dataclasses import astuple, dataclass, fields
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.lateral import elastic, solver
from sondage.methods.lateral.arguments import for_each_pile, pile_fields
from sondage.methods.lateral.elastic import ElasticResponse, ElasticSoil, Shape
from sondage.methods.lateral.pile import Pile, PyCurves
from sondage.numerics.arguments import between, broadcasting, choice, finite, floats, numeric, positive
from sondage.numerics.ragged import Floats

_PROBED_DIAMETERS = np.geomspace(1e-3, 10, 9)  # Deflections at which a curve is read, for the size of its reaction.


@dataclass(frozen=True, eq=False)
class DeflectedPile:
    """A pile in equilibrium on P-Y curves.

    The head is where the load acts. `max_moment_knm` is the largest bending moment of either sign, and
    `max_moment_depth_m` its depth, which is negative above the ground. The arrays run from the ground to the toe.
    """

    head_deflection_m: float
    head_rotation_rad: float
    max_moment_knm: float
    max_moment_depth_m: float
    depth_m: Floats
    deflection_m: Floats
    moment_knm: Floats
    shear_kn: Floats
    reaction_kn_m: Floats


@broadcasting
def elastic_pile_response(
    load_kn: ArrayLike,
    *,
    solution: Literal["poulos_hull", "davies_budhu", "randolph", "carter_kulhawy", "higgins"],
    diameter_m: ArrayLike,
    length_m: ArrayLike,
    bending_stiffness_knm2: ArrayLike,
    young_modulus_kpa: ArrayLike,
    profile: Shape = "constant",
    poisson_ratio: ArrayLike = 0.3,
    fixed_head: ArrayLike = False,
    load_height_m: ArrayLike = 0.0,
    moment_knm: ArrayLike = 0.0,
) -> ElasticResponse:
    """The movement of a pile in an elastic continuum, y = fyh H + fym M and θ = fym H + fθm M at ground level.

    `solution` names the published fit of the flexibility factors f. `young_modulus_kpa` is the soil's modulus at a
    depth of one diameter. With the `profile` "constant" it holds at every depth; with "linear" or "parabolic" it grows
    as z/B or √(z/B). `length_m` is the embedded length. The load, and `moment_knm` on a free head, act at
    `load_height_m` above the ground, and the bending of that free length is added.

    Source: Poulos and Hull (1989); Davies and Budhu (1986) with Pender (1993); Randolph (1981); Carter and Kulhawy
    (1988); Higgins et al. (2013). All are as given by Haouari (2014), chapter 1, with its misprints corrected.

    Range: loads up to about a third of the capacity. "poulos_hull" covers any length, and "higgins" rigid or long
    piles, both in a constant or linear profile. "davies_budhu" and "randolph" cover long piles in any profile, and
    "carter_kulhawy" rigid piles in a constant one. Any other pile raises a ValueError that says why.

    >>> pile = dict(diameter_m=0.5, length_m=20, bending_stiffness_knm2=56_600)
    >>> found = elastic_pile_response(100, solution="randolph", young_modulus_kpa=10_000, **pile)
    >>> round(1000 * found.head_deflection_m, 2)
    7.03
    """
    choice("solution", solution, elastic.SOLUTIONS)
    flexibility, shapes = elastic.SOLUTIONS[solution]
    choice(f"With {solution}, profile", profile, shapes)

    def respond(pile: Pile, load: Floats, modulus_kpa: float, nu: float) -> tuple[float, ...]:
        elastic.require_slender(pile)
        return astuple(elastic.respond(pile, flexibility(pile, ElasticSoil(modulus_kpa, profile, nu)), load))

    piles = pile_fields(
        diameter_m,
        length_m,
        bending_stiffness_knm2,
        fixed_head=fixed_head,
        load_height_m=load_height_m,
        moment_knm=moment_knm,
    )
    young_kpa = finite("young_modulus_kpa", positive("young_modulus_kpa", young_modulus_kpa))
    soil = (young_kpa, between("poisson_ratio", poisson_ratio, 0, 0.5))
    return ElasticResponse(
        *for_each_pile(respond, piles, numeric("load_kn", load_kn), *soil, results=len(fields(ElasticResponse)))
    )


def pile_on_springs(
    load_kn: float,
    reaction_kn_m: Callable[[Floats, Floats], ArrayLike],
    *,
    diameter_m: float,
    length_m: float,
    bending_stiffness_knm2: float,
    fixed_head: bool = False,
    load_height_m: float = 0.0,
    moment_knm: float = 0.0,
    boundaries_m: ArrayLike = (),
) -> DeflectedPile:
    """One pile under one load on any P-Y curves: the solution of EI d⁴y/dz⁴ + P(y, z) = 0, with a free toe.

    `reaction_kn_m(deflection_m, depth_m)` gives P for arrays that broadcast. It is asked for positive deflections
    only, since every curve is odd. `boundaries_m` are the depths at which the curves jump. `length_m` is the embedded
    length. The load, and `moment_knm` on a free head, act at `load_height_m` above the ground.

    Source: the beam on non-linear springs, as in Haouari (2014), chapter 1. It is solved with Hermite elements and
    Newton's method, and the mesh is halved until the deflection and the largest moment change by under 0.2 %.

    Range: a static load on a pile that stays elastic. Where there is no converged solution, as above the capacity, it
    raises a ValueError.

    >>> def springs(deflection_m, depth_m):
    ...     return 13_610 * depth_m * deflection_m
    >>> found = pile_on_springs(100, springs, diameter_m=0.5, length_m=5, bending_stiffness_knm2=56_600)
    >>> round(1000 * found.head_deflection_m, 1), round(found.max_moment_knm)
    (10.2, 101)
    """
    given = pile_fields(
        diameter_m,
        length_m,
        bending_stiffness_knm2,
        fixed_head=fixed_head,
        load_height_m=load_height_m,
        moment_knm=moment_knm,
    )
    finite("bending_stiffness_knm2", given["bending_stiffness_knm2"])
    for name, value in {"load_kn": finite("load_kn", numeric("load_kn", load_kn)), **given}.items():
        if value.ndim or np.isnan(value):
            raise ValueError(f"{name} must be one known number: the solver takes one pile and one load.")

    if not callable(reaction_kn_m):
        raise ValueError("reaction_kn_m must be a function of the deflection and the depth.")
    jumps_m = between("boundaries_m", boundaries_m, 0)

    def law(depth_m: Floats) -> PyCurves:
        def backbone(y_m: Floats) -> Floats:
            return floats(reaction_kn_m(*np.broadcast_arrays(y_m, depth_m)))

        probed_kn_m = backbone(diameter_m * _PROBED_DIAMETERS[:, None])
        if not (np.isfinite(probed_kn_m) & (probed_kn_m >= 0)).all():
            raise ValueError("reaction_kn_m must give a finite reaction, at least 0, at every depth of the pile.")
        return PyCurves(backbone, probed_kn_m.max(axis=0))

    (found,) = solver.solve(Pile(**{name: value.item() for name, value in given.items()}), law, load_kn, jumps_m)
    if found is None:
        raise ValueError(f"There is no converged solution under {load_kn:g} kN, which may be above the capacity.")
    return DeflectedPile(**{field.name: getattr(found, field.name) for field in fields(DeflectedPile)})
