"""The factor of safety by strength reduction.

The cohesion and tan φ are divided by a rising factor, under constant loads. The path is followed by its length, so the
factor levels off through states in equilibrium as the mechanism forms. It is never read from a failure to converge.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from sondage.fem.equations import Equations
from sondage.fem.errors import ModelError
from sondage.fem.iteration import Control, Step, newton
from sondage.fem.model import Model
from sondage.fem.mohr_coulomb import Law
from sondage.fem.stages import TOLERANCE, Status, on_plateau
from sondage.numerics.ragged import Floats

_FIRST_RISE = 0.05
_LARGEST_RISE = 0.2
_PLATEAU_GAIN = 0.003
# A very soft seam under stiff soil can gain a little for ever. Past this many elastic movements, that is no strength.
_FAR_TRAVEL = 50
_FAR_PLATEAU_GAIN = 0.01
_MOST_STEPS = 80
_MOST_CUTS = 6


@dataclass(frozen=True)
class Safety:
    """`factor` is the greatest that stood in equilibrium.

    | `status` | the factor of safety is |
    | --- | --- |
    | `COLLAPSED` | `factor`: a mechanism formed |
    | `CONVERGED` | more than `factor`, at which the search stopped |
    | `FAILED` | unknown, but at least `factor` |

    `model` is a copy in its last state, and `mechanism_m` is the movement of its nodes in the last step.
    """

    status: Status
    factor: float
    out_of_balance: float
    steps: int
    iterations: int
    model: Model
    mechanism_m: Floats


def strength_reduction(model: Model, *, least: float = 1.0, most: float = 10.0, tolerance: float = TOLERANCE) -> Safety:
    """The factor of safety of a model that is in equilibrium, in small strain. The model itself is not changed.

    The flow is associated, as limit equilibrium supposes. With dilation below friction the factor is not unique, and
    falls as the mesh is refined. The search starts from the factor `least`, which is under 1 if the model was built
    with soil that much stronger.
    """
    if not model.stands:
        raise ModelError("Strength is reduced from equilibrium, and the last solve did not reach it.")
    model = model.copy()
    model.large_strain = False
    materials = model.materials
    equations = Equations(model)

    @lru_cache(maxsize=4)
    def law(level: float) -> Law:
        return equations.law_of(materials.weakened(np.exp(level)).associated())

    start = equations.present()
    load = equations.gather(start.internal)
    # The weight of deep ground would swamp a shallow mechanism, so forces are measured against those of shear alone.
    force_kn, length = equations.shear_measures(start)
    movement, rise = np.zeros_like(equations.imposed), _FIRST_RISE
    levels = [float(np.log(least))]
    travels = [0.0]
    mechanism, worst, iterations, cuts = movement, 0.0, 0, 0
    status = Status.FAILED
    for _ in range(_MOST_STEPS):
        forces = equations.gather(equations.elastic_forces(movement)) / length**2
        control = Control(forces, max(rise, 1e-9)) if forces.any() else None
        step = Step(equations, start, lambda _: load, law, lambda _: force_kn, tolerance, control)
        found = newton(step, movement, levels[-1] + rise, symmetric=True)
        iterations += found.iterations
        if not found.out_of_balance <= tolerance:
            cuts += 1
            if cuts > _MOST_CUTS:
                worst = found.out_of_balance
                break
            movement, rise = movement / 3, rise / 3
            continue
        cuts = max(cuts - 1, 0)
        equations.commit(start, found.state, found.movement)
        start, mechanism, worst = found.state, found.movement, max(worst, found.out_of_balance)
        rise = found.level - levels[-1]
        travel = math.sqrt(abs(mechanism @ equations.elastic_forces(mechanism))) / length
        levels.append(found.level)
        travels.append(travels[-1] + travel)
        if found.level >= np.log(most):
            status = Status.CONVERGED
            break
        gain = _PLATEAU_GAIN if travels[-1] < _FAR_TRAVEL else _FAR_PLATEAU_GAIN
        if travels[-1] > 1 and on_plateau(travels, levels, gain):
            status = Status.COLLAPSED
            break
        growth = min(2.0 if found.iterations < 12 else 1.0, _LARGEST_RISE / max(rise, 1e-9))
        movement, rise = mechanism * growth, rise * growth
    factor = min(math.exp(max(levels)), most)
    return Safety(status, factor, worst, len(levels) - 1, iterations, model, mechanism.reshape(-1, 2))
