"""Equilibrium at the end of one step: corrections by the elastic matrix, with Anderson's (1965) acceleration."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sondage.fem.pile.model import PileModel, State
from sondage.numerics.ragged import Floats

TOLERANCE = 2e-3  # The norm of the forces out of balance, as a share of the load.
_MEMORY = 20
_ITERATIONS = 120  # In one round.
_ROUNDS = 6


@dataclass(frozen=True, eq=False)
class Loading:
    """The forces are `constant` + H × `per_kn`. The second alone would move elastic ground by `elastic`."""

    constant: Floats
    per_kn: Floats
    elastic: Floats


class Balance(NamedTuple):
    state: State
    load_kn: float
    out_of_balance: float

    @property
    def holds(self) -> bool:
        return self.out_of_balance <= TOLERANCE


def balance(model: PileModel, loading: Loading, start: State, guess: Floats, load_kn: float | None = None) -> Balance:
    """Under `load_kn`; or without it, with the head held where `guess` moves it, which has a solution even at collapse.

    Soil that dilates less than its friction can make the iteration cycle. The plastic strains are therefore kept after
    each round, and the next starts from them.
    """
    for _ in range(_ROUNDS):
        best = _round(model, loading, start, guess, load_kn)
        if best.holds:
            break
        start = best.state
        guess = np.zeros(model.size)
    return best


def _round(model: PileModel, loading: Loading, start: State, movement: Floats, load_kn: float | None) -> Balance:
    """The attempt that came nearest to equilibrium."""
    changes = np.zeros((3, _MEMORY, model.size))  # Of the residual, its correction and the corrected movement.
    products = np.zeros((_MEMORY, _MEMORY))
    before = np.zeros((3, model.size))
    best = Balance(start, np.nan, np.inf)
    for iteration in range(_ITERATIONS):
        state = model.after(start, movement)
        carried = state.internal - loading.constant
        level_kn = load_kn or float(loading.elastic @ carried / (loading.elastic @ loading.per_kn))
        residual = level_kn * loading.per_kn - carried
        scale_kn = abs(level_kn) + abs(loading.constant[model.rotation]) / model.pile.length_m
        now = Balance(state, level_kn, float(np.linalg.norm(residual)) / scale_kn)
        if now.out_of_balance < best.out_of_balance:
            best = now
        if best.holds or not np.isfinite(now.out_of_balance):
            break
        correction = model.solve_elastic(residual)
        movement = movement + correction
        latest = np.array([residual, correction, movement])
        if iteration:
            slot = (iteration - 1) % _MEMORY
            kept = min(iteration, _MEMORY)
            changes[:, slot] = latest - before
            products[slot, :kept] = products[:kept, slot] = changes[0, :kept] @ changes[1, slot]
            normal = products[:kept, :kept] * (1 + 1e-8 * np.eye(kept)) + 1e-300 * np.eye(kept)
            movement = movement - np.linalg.solve(normal, changes[0, :kept] @ correction) @ changes[2, :kept]
        before = latest
    return best
