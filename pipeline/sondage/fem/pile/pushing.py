"""Pushing a pile sideways, in steps of deflection that grow, with a stop at each stated load."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from sondage.fem.pile.balance import Balance, Loading, balance
from sondage.fem.pile.model import PileModel, State
from sondage.fem.pile.response import PileResponse, response, shaft_deflection_m
from sondage.fem.stages import Status
from sondage.numerics.ragged import Floats

FURTHEST = 0.5  # In diameters. Small strains mean little beyond it.
_FIRST_STEP = 1e-3  # In diameters.
_MOST_EARLIER_STEPS = 8
_GROWTH = 10**0.25  # Of the deflection, from step to step. One of them ends at a tenth of the diameter.
_PLATEAU = 0.015  # The ground has collapsed if doubling the deflection would add less than this share to the load.
_MOST_HALVINGS = 3


@dataclass(eq=False)
class Push:
    """Every response is in equilibrium. `at_loads` lacks the stated loads that were not reached.

    `status` says why the push ended. COLLAPSED is a plateau of the load, shown by steps in equilibrium, whereas FAILED
    says nothing of the ground. With CONVERGED, a load that was not reached moves the pile by more than `FURTHEST`.
    """

    status: Status = Status.CONVERGED
    steps: list[PileResponse] = field(default_factory=list)
    at_loads: dict[float, PileResponse] = field(default_factory=dict)
    state: State | None = None  # Under the greatest stated load that was reached, or else at the last step.

    @property
    def greatest_kn(self) -> float:
        return max((step.load_kn for step in self.steps), default=0.0)

    def load_at_kn(self, deflection_m: float) -> float:
        """At this deflection at ground level; NaN if the push ended short of it, other than by collapse."""
        reached_m = np.maximum.accumulate([0.0, *(step.deflection_m[0] for step in self.steps)])
        beyond_kn = self.greatest_kn if self.status is Status.COLLAPSED else np.nan
        loads_kn = [0.0, *(step.load_kn for step in self.steps)]
        return float(np.interp(deflection_m, reached_m * (1 + 1e-9), loads_kn, right=beyond_kn))


def push(
    model: PileModel, loads_kn: Sequence[float] = (), to_m: float = 0.0, watch: Callable[[Push], None] | None = None
) -> Push:
    """Until the pile carries every load and has moved by `to_m`. A moment on the head grows with the least load.

    One more step follows that which passes the greatest load, so that the P-Y curves reach well beyond it.
    """
    pile = model.pile
    pending = sorted(loads_kn)
    moment_up_to_kn = pending[0] if pending and pile.moment_knm else 0.0
    loading = _loading(model, 0.0, pile.moment_knm / moment_up_to_kn if moment_up_to_kn else 0.0)
    done = Push()
    now = Balance(model.at_rest, 0.0, 0.0)
    direction = loading.elastic
    first_m = _first_step_m(pile.diameter_m, min(pending, default=np.inf) * _size_m(model, direction))
    travel_m = 0.0
    halvings = 0

    def read(found: Balance) -> PileResponse:
        share = min(found.load_kn / moment_up_to_kn, 1.0) if moment_up_to_kn else 0.0
        return response(model, found, share * pile.moment_knm)

    passed: list[float] = []
    while pending or passed or travel_m < to_m * (1 - 1e-3):
        step_m = max(travel_m * (_GROWTH - 1), first_m * (not travel_m)) / 2**halvings
        found = balance(model, loading, now.state, direction * step_m / _size_m(model, direction))
        direction_found = found.state.movement - now.state.movement
        passed = [load_kn for load_kn in pending if found.holds and load_kn <= found.load_kn]
        ends_moment = moment_up_to_kn in passed
        stops = [_stop_at(model, loading, now, found, load_kn) for load_kn in (passed[:1] if ends_moment else passed)]
        if not all(one.holds for one in (found, *stops)):
            halvings += 1
            if halvings > _MOST_HALVINGS:
                done.status = Status.FAILED
                break
            continue
        halvings = max(halvings - 1, 0)
        for stop in stops:
            done.at_loads[pending.pop(0)] = read(stop)
            done.state = stop.state
        direction = direction_found
        if ends_moment:
            step_m *= (moment_up_to_kn - now.load_kn) / (found.load_kn - now.load_kn)
            found = stops[0]
            loading = _loading(model, pile.moment_knm, 0.0)
            direction = loading.elastic
        gain = (found.load_kn - now.load_kn) / found.load_kn
        collapses = travel_m > 0 and not ends_moment and gain < _PLATEAU * np.log2(1 + step_m / travel_m)
        travel_m += step_m
        now = found
        done.steps.append(read(now))
        if not done.at_loads:
            done.state = now.state
        if watch:
            watch(done)
        if collapses and _has_flowed(done):
            done.status = Status.COLLAPSED
            break
        if _size_m(model, now.state.movement) >= FURTHEST * pile.diameter_m:
            break
    return done


def _first_step_m(diameter_m: float, least_m: float) -> float:
    """Under light loads the push starts some steps earlier, so that the curves have points near their deflections."""
    earlier_m = _FIRST_STEP * diameter_m / _GROWTH ** np.arange(_MOST_EARLIER_STEPS + 1)
    return float(max(earlier_m[earlier_m <= least_m], default=earlier_m[-1]))


def _has_flowed(done: Push) -> bool:
    """Whether the last step was far softer than the first. Under a large moment, a small load adds little too."""
    first, before, last = done.steps[0], done.steps[-2], done.steps[-1]
    at_first = first.load_kn / np.abs(first.deflection_m).max()
    return bool(last.load_kn - before.load_kn < 0.05 * at_first * np.abs(last.deflection_m - before.deflection_m).max())


def _loading(model: PileModel, moment_knm: float, moment_per_kn_m: float) -> Loading:
    per_kn = model.load(1.0, moment_per_kn_m)
    return Loading(model.load(0.0, moment_knm), per_kn, model.solve_elastic(per_kn))


def _size_m(model: PileModel, movement: Floats) -> float:
    return float(np.abs(shaft_deflection_m(model, movement)).max())


def _stop_at(model: PileModel, loading: Loading, before: Balance, after: Balance, load_kn: float) -> Balance:
    share = (load_kn - before.load_kn) / (after.load_kn - before.load_kn)
    return balance(model, loading, before.state, share * (after.state.movement - before.state.movement), load_kn)


def elastic_response(model: PileModel, load_kn: float) -> PileResponse:
    """Of ground that is elastic and bonded to the pile, in one solve. Its `out_of_balance` shows whether it is so."""
    forces = model.load(load_kn, model.pile.moment_knm)
    state = model.after(model.at_rest, model.solve_elastic(forces))
    left = float(np.linalg.norm(forces - state.internal)) / load_kn
    return response(model, Balance(state, load_kn, left), model.pile.moment_knm)
