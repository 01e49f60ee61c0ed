"""Finding equilibrium at the end of one step, by Newton's method or by relaxation.

A step has one parameter, its `level`: the share of a load, or the logarithm of a factor on strength. Near collapse the
level is an unknown and the movement is held instead, so that equilibrium exists even when the soil flows freely.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sondage.fem.equations import Equations, State
from sondage.fem.matrices import Singular
from sondage.fem.mohr_coulomb import Law
from sondage.numerics.ragged import Floats

_MOST_NEWTON = 40
_MOST_RELAXATIONS = 3000
_MOMENTUM = 0.8
_REVERSIBLE_RELAXATIONS = 40


class Control(NamedTuple):
    """Corrections keep to the plane `forces` · δu + `level` δλ = 0."""

    forces: Floats
    level: float = 0.0


@dataclass(frozen=True)
class Step:
    equations: Equations
    start: State
    load: Callable[[float], Floats]  # On the unknowns, at a level.
    law: Callable[[float], Law]
    scale: Callable[[State], float]  # The force that what is out of balance is measured against.
    tolerance: float
    control: Control | None = None  # None holds the level.


class Attempt(NamedTuple):
    movement: Floats
    level: float
    state: State
    residual: Floats
    out_of_balance: float
    iterations: int = 0


def attempt(step: Step, movement: Floats, level: float, start: State | None = None) -> Attempt:
    state = step.equations.after(start or step.start, movement, step.law(level))
    residual = step.load(level) - step.equations.gather(state.internal)
    return Attempt(movement, level, state, residual, float(np.linalg.norm(residual)) / step.scale(state))


def newton(step: Step, movement: Floats, level: float, *, symmetric: bool) -> Attempt:
    """The last attempt, from a first guess. It is in balance only if its `out_of_balance` says so."""
    equations = step.equations
    now = attempt(step, movement, level)
    stiffening = 1e-4
    least, stalled = np.inf, 0
    for iteration in range(_MOST_NEWTON):
        least, stalled = (now.out_of_balance, 0) if now.out_of_balance < 0.9 * least else (least, stalled + 1)
        if now.out_of_balance <= step.tolerance or stalled > (12 if symmetric else 4):
            return now._replace(iterations=iteration)
        try:
            solve = equations.tangent(now.state, step.law(now.level), stiffening, symmetric=symmetric)
        except Singular:
            stiffening = min(30 * stiffening, 1)
            continue
        correction, rise = solve(now.residual), 0.0
        if step.control:
            rate = (attempt(step, now.movement, now.level + 1e-6).residual - now.residual) / 1e-6
            correction, rise = _controlled(step.control, correction, solve(rate))
        now, length = _line_search(step, now, correction, rise, symmetric=symmetric)
        stiffening = float(np.clip(stiffening * (0.2 if length == 1 else 4 if length < 0.5 else 1), 1e-6, 0.1))
    return now._replace(iterations=_MOST_NEWTON)


def _controlled(control: Control, correction: Floats, per_level: Floats) -> tuple[Floats, float]:
    resistance = control.forces @ per_level + control.level
    rise = float(-(control.forces @ correction) / resistance) if resistance else 0.0
    return correction + rise * per_level, rise


def _line_search(
    step: Step, now: Attempt, correction: Floats, rise: float, *, symmetric: bool
) -> tuple[Attempt, float]:
    """Go along a correction until the forces out of balance stop doing work on it, or failing that, until they fall."""
    full = step.equations.spread(correction)
    first_work = now.residual @ correction
    by_work = symmetric and first_work > 0 and not (step.control and step.control.level)
    # A factor on strength that leapt further would leave the range in which it has a meaning.
    length = 0.3 / abs(rise) if abs(rise) > 0.3 and step.control and step.control.level else 1.0
    for _ in range(7):
        tried = attempt(step, now.movement + length * full, now.level + length * rise)
        if by_work:
            work = tried.residual @ correction
            if work > -0.5 * first_work:
                break
            length *= max(float(first_work / (first_work - work)), 0.2)
        elif np.linalg.norm(tried.residual) < np.linalg.norm(now.residual):
            break
        else:
            length *= 0.5
    return tried, length


def relax(step: Step, movement: Floats, level: float) -> Attempt:
    """Let the soil move under what is out of balance, with damped momentum, until it rests.

    Where dilation is less than friction, a step may have many solutions or none, and Newton's method cycles. Here the
    stresses are kept at each iteration, so the soil follows a path that it could really take. The first iterations are
    not kept, or the error of the first guess would stay in the soil as plastic strain.
    """
    equations = step.equations
    now = attempt(step, movement, level)
    velocity = np.zeros(equations.size)
    per_level = equations.solve_elastic(step.load(1.0) - step.load(0.0))
    for iteration in range(_MOST_RELAXATIONS):
        if now.out_of_balance <= step.tolerance:
            return now._replace(movement=movement, iterations=iteration)
        push, rise = equations.solve_elastic(now.residual), 0.0
        if step.control:
            push, rise = _controlled(step.control, push, per_level)
        velocity = _MOMENTUM * velocity + push
        full = equations.spread(velocity)
        movement = movement + full
        if iteration < _REVERSIBLE_RELAXATIONS:
            now = attempt(step, movement, now.level + rise)
        else:
            now = attempt(step, full, now.level + rise, now.state)
    return now._replace(movement=movement, iterations=_MOST_RELAXATIONS)
