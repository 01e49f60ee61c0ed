"""The footing model, on its own meshes, against the exact bearing factors of a rough base."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from benchmarks.fem import Check
from sondage.fem import UNDRAINED_POISSON, Materials
from sondage.fem.footing import FootingGround, load_to_failure

WIDTH_M = 2.0


def ultimate_kpa(soil: Materials, *, circular: bool = False, overburden_kpa: float = 0, refine: float = 1) -> float:
    ground = FootingGround(WIDTH_M, circular, np.array([0, 3 * WIDTH_M]), soil, overburden_kpa)
    return load_to_failure(ground, ground.mesh(refine)).ultimate_kpa


def cohesion_factor(circular: bool, refine: float = 1) -> float:
    clay = Materials(20_000, UNDRAINED_POISSON, unit_weight_kn_m3=18, cohesion_kpa=50)
    return ultimate_kpa(clay, circular=circular, overburden_kpa=20, refine=refine) / 50


def overburden_factor(refine: float = 1) -> float:
    return 1 + ultimate_kpa(Materials(30_000, 0.3, 0, 0, 30, 30), overburden_kpa=20, refine=refine) / 20


def weight_factor(refine: float = 1) -> float:
    return ultimate_kpa(Materials(30_000, 0.3, 18, 0, 30, 30), refine=refine) / (18 * WIDTH_M / 2)


def steep_weight_factor() -> float:
    """The sand is stiffer too, or the base would sink by its width before the ground failed."""
    return ultimate_kpa(Materials(100_000, 0.3, 18, 0, 40, 40)) / (18 * WIDTH_M / 2)


def checks() -> Iterator[Check]:
    yield Check("Footing model, strip on clay: Nc", partial(cohesion_factor, False), 2 + np.pi, 0.03)
    yield Check("Footing model, circle on clay: Nc of Eason and Shield", partial(cohesion_factor, True), 6.05, 0.03)
    yield Check("Footing model, strip, φ = ψ = 30°: Nq", overburden_factor, 18.40, 0.05)
    yield Check("Footing model, strip, φ = ψ = 30°: Nγ of Martin", weight_factor, 14.75, 0.10)
    yield Check("Footing model, strip, φ = ψ = 40°: Nγ of Martin", steep_weight_factor, 85.57, 0.12)
