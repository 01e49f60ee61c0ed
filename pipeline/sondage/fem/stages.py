"""Bringing a model to equilibrium after a change, and telling collapse from a failure of the solver.

Collapse is declared only on evidence: states in equilibrium, between which the movement doubles while the load gains
next to nothing. Iterations that do not converge prove nothing, and are reported as a failure.

Where dilation is less than friction, a band of shear sheds load for a while, and a small stage can lie wholly within
that dip. There the movement that must double includes that of the earlier stages.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

import numpy as np

from sondage.fem.elements import InvertedElement
from sondage.fem.equations import Equations, State
from sondage.fem.errors import ModelError
from sondage.fem.iteration import Attempt, Control, Step, newton, relax
from sondage.fem.model import Model
from sondage.numerics.ragged import Floats

TOLERANCE = 1e-3
_MOST_CUTS = 6
_MOST_EXTRA_STEPS = 200
_PLATEAU_GAIN = 0.005


class Status(StrEnum):
    CONVERGED = "converged"
    COLLAPSED = "collapsed"
    FAILED = "failed"


@dataclass(frozen=True)
class Outcome:
    """`reached` is the greatest share of the stage that stood in equilibrium.

    `out_of_balance` is the norm of the forces left over, as a share of the norm of those that the stage added, with
    their reactions. It is the worst of the steps that were kept, or after a failure, that of the step that failed.
    """

    status: Status
    reached: float
    out_of_balance: float
    steps: int
    iterations: int

    @property
    def converged(self) -> bool:
        return self.status is Status.CONVERGED


Watch = Callable[[Model, float], bool | None]


def solve(
    model: Model, *, steps: int = 4, first: float = 1.0, tolerance: float = TOLERANCE, watch: Watch | None = None
) -> Outcome:
    """Apply what has changed since the last solve: loads, imposed movements, elements, materials and drainage.

    It takes at least about `steps` steps. After each, `watch` is given the model and the share that is applied; by
    returning true it ends the stage there. The model is left in its last state of equilibrium. A stage that imposes a
    movement never ends in collapse: its reactions level off instead. Where the load may be far above collapse, give
    the `first` step a small share of it. The steps grow from there.
    """
    if steps < 1 or not tolerance > 0 or not first > 0:
        raise ModelError("A stage needs at least one step, and a first step and a tolerance above zero.")
    for dug_out in (model.stress_kpa, model.excess_kpa, model.plastic, model.plastic_strain):
        dug_out[~model.active] = 0
    stage = _Stage(model, tolerance)
    status = stage.run(steps, min(first, 1 / steps), watch)
    model.to_move_m[:] = 0
    model.stands = status is Status.CONVERGED
    return Outcome(status, float(max(stage.levels)), stage.out_of_balance, len(stage.levels) - 1, stage.iterations)


def on_plateau(movements: Sequence[float], levels: Sequence[float], gain: float) -> bool:
    """Whether the last doubling of the movement has raised the highest level by less than `gain`."""
    earlier = [level for movement, level in zip(movements, levels, strict=True) if movement <= movements[-1] / 2]
    return len(earlier) > 1 and max(levels) - max(earlier) < gain


class _Stage:
    def __init__(self, model: Model, tolerance: float) -> None:
        self.model = model
        self.tolerance = tolerance
        self.equations = equations = Equations(model)
        self.first = equations.present()
        self.target = equations.gather(model.external_kn().ravel())
        # Stresses that lie outside a new envelope shed their excess as part of the load.
        self.first = equations.after(self.first, np.zeros_like(equations.imposed), equations.law)
        self.change = self.target - equations.gather(self.first.internal)
        pull = equations.gather(equations.elastic_forces(equations.imposed))
        self.elastic = equations.imposed + equations.spread(equations.solve_elastic(self.change - pull))
        self.least_force = 1e-6 * float(np.linalg.norm(self.first.internal)) + 1e-12
        self.by_load = not equations.imposed.any() and np.linalg.norm(self.change) > self.least_force
        self.work_forces = equations.spread(self.change / equations.gather(np.ones_like(self.elastic)))
        self.levels = [0.0]
        self.works = [0.0]  # The movement along the load, as a multiple of the elastic one under all of it.
        self.earlier_work = 0.0  # The movement before this stage, likewise, where it counts towards collapse.
        if self.by_load and not equations.associated:
            self.earlier_work = float(np.abs(model.displacement_m).max() / np.abs(self.elastic).max())
        self.relaxing = False
        self.out_of_balance = 0.0
        self.iterations = 0
        self.start = self.first

    def run(self, steps: int, first: float, watch: Watch | None) -> Status:
        movement, rise = self.elastic * first, first
        cuts = 0
        for _ in range(steps + _MOST_EXTRA_STEPS):
            shape = self.model.geometry
            found = self._advance(movement, rise)
            if found is None or not found.out_of_balance <= self.tolerance:
                self.model.geometry = shape
                cuts += 1
                if cuts > _MOST_CUTS:
                    self.out_of_balance = found.out_of_balance if found else np.inf
                    return Status.FAILED
                movement, rise = movement / 3, rise / 3
                continue
            cuts = max(cuts - 1, 0)
            rise = found.level - self.levels[-1]
            if not self._keep(found):
                return Status.FAILED
            if (watch and watch(self.model, found.level)) or found.level == 1:
                return Status.CONVERGED
            if self.by_load and self._collapsed(min(first, 0.1)):
                return Status.COLLAPSED
            growth = min(2.0 if found.iterations < 12 or self.relaxing else 1.0, 1 / steps / max(rise, 1e-9))
            if self.by_load:
                growth = min(growth, max(0.5 * self.works[-1], first) / self._work(found.movement))
            movement, rise = found.movement * growth, rise * growth
        return Status.FAILED

    def _advance(self, movement: Floats, rise: float) -> Attempt | None:
        """One step, from a guess of its movement and of the rise in its level. None if the mesh turns inside out."""
        left = 1 - self.levels[-1]
        last = rise >= left * (1 - 1e-9)
        if last:
            movement, rise = movement * left / rise, left
        try:
            step = self._step(movement / 2)
        except InvertedElement:
            return None
        if not self.by_load:
            return self._iterate(step, movement, 1.0 if last else self.levels[-1] + rise)
        # Even the last step is first taken by its movement, since the full load may be more than the soil can bear.
        found = self._iterate(replace(step, control=Control(self.change)), movement, self.levels[-1] + rise)
        if found.out_of_balance <= self.tolerance and found.level > 1 - max(0.02 * left, 0.1 * self.tolerance):
            share = left / (found.level - self.levels[-1])
            exact = self._iterate(step, found.movement * share, 1.0)
            if exact.out_of_balance <= self.tolerance or found.level >= 1:
                return exact
        return found

    def _step(self, ahead: Floats) -> Step:
        """In large strain the step is taken on its shape half-way, which makes its strain exact to the second order."""
        equations = self.equations
        if self.model.large_strain:
            equations.reshape(ahead)
            self.start = equations.present()
        return Step(equations, self.start, self._load, lambda _: equations.law, self._scale, self.tolerance)

    def _iterate(self, step: Step, movement: Floats, level: float) -> Attempt:
        if not self.relaxing:
            found = newton(step, movement, level, symmetric=self.equations.associated)
            self.iterations += found.iterations
            if found.out_of_balance <= self.tolerance or self.equations.associated:
                return found
            self.relaxing = True
        found = relax(step, movement, level)
        self.iterations += found.iterations
        return found

    def _keep(self, found: Attempt) -> bool:
        self._commit(found)
        self.levels.append(found.level)
        self.works.append(self.works[-1] + (self._work(found.movement) if self.by_load else 0))
        if not self.model.large_strain:
            return True
        # The reactions that a caller reads must balance on the shape that the step ended with.
        rest = np.zeros_like(found.movement)
        try:
            step = self._step(rest)
        except InvertedElement:
            self.out_of_balance = np.inf
            return False
        if found.level == 1:
            plastic = self.model.plastic.copy()
            found = self._iterate(step, rest, 1.0)
            self._commit(found)
            self.model.plastic |= plastic
        return found.out_of_balance <= self.tolerance

    def _commit(self, found: Attempt) -> None:
        self.equations.commit(self.start, found.state, found.movement)
        self.start = found.state
        self.out_of_balance = max(self.out_of_balance, found.out_of_balance)

    def _collapsed(self, least: float) -> bool:
        reached = max(self.levels)
        works = [self.earlier_work + work for work in self.works]
        return self.works[-1] > 5 * reached and on_plateau(works, self.levels, _PLATEAU_GAIN * max(reached, least))

    def _work(self, movement: Floats) -> float:
        return float(self.work_forces @ movement / (self.work_forces @ self.elastic))

    def _load(self, level: float) -> Floats:
        return self.target - (1 - level) * self.change

    def _scale(self, state: State) -> float:
        return max(float(np.linalg.norm(state.internal - self.first.internal)), self.least_force)
