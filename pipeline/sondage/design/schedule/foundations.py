"""What a schedule asks of a kind of foundation."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from sondage.design.core import Results
from sondage.design.schedule.columns import Pairs, SiteColumns
from sondage.messages.notes import Notes, Texts
from sondage.numerics.ragged import Floats, Indices, Mask

JUDGED_AT_ONCE = 25_000
States = NDArray[np.int8]


class State(IntEnum):
    PASSES = 0
    FAILS = 1
    UNSUITABLE = 2  # It loads ground that the case does not accept, as every greater size would.
    UNJUDGED = 3


def chunks(numbers: Indices) -> list[Indices]:
    """No more of them at once than the memory should hold."""
    return [numbers[start : start + JUDGED_AT_ONCE] for start in range(0, len(numbers), JUDGED_AT_ONCE)]


def rounded_up(sizes_m: Floats, step_m: float) -> Floats:
    """The distinct multiples of the step that the sizes round up to, within the greatest of them."""
    return np.unique(np.minimum((np.ceil(sizes_m / step_m - 1e-6) * step_m).round(6), sizes_m[-1]))


def states_of(passes: Mask, judged: Mask, unsuitable: Mask | bool = False) -> States:
    return np.select(
        [unsuitable, passes, judged], [State.UNSUITABLE, State.PASSES, State.FAILS], State.UNJUDGED
    ).astype(np.int8)


@dataclass(frozen=True, eq=False)
class Findings:
    """All that is known of some foundations, each under its column and at one location."""

    states: States
    utilisation: Floats
    method: NDArray[np.object_]
    limit_state: NDArray[np.object_]
    combination: NDArray[np.object_]
    settlement_mm: Callable[[], Floats]
    reasons: Callable[[], Notes]  # Why it cannot be judged, or why its ground is unsuitable.
    warnings: Callable[[], Notes]
    store: Callable[[Results, Texts], None]  # Lists the checks, each under its context.
    show_working: Callable[[Results, Texts], None]  # Likewise, for one foundation at most at each location.


class Foundations(ABC):
    """The foundations of some columns. A size goes by its position `at` in `sizes_m`; `count` is of piles, or 1."""

    prefix: str  # Of the names of its types.
    has_piles = False
    columns: SiteColumns
    sizes_m: Floats
    is_type_size: Mask  # By size: whether a type may have it.
    counts: tuple[int, ...] = (1,)

    @abstractmethod
    def screen(self, pairs: Pairs, at: Indices, count: Indices) -> States: ...

    @abstractmethod
    def examine(self, pairs: Pairs, at: Indices, count: Indices) -> Findings: ...

    @abstractmethod
    def quantity(self, at: Indices) -> Floats:
        """What one foundation costs, in any proportion."""

    @abstractmethod
    def dimensions(self, at: Indices) -> dict[str, Floats]:
        """Its `width_m` and `length_m`, as the tables have them."""

    @abstractmethod
    def extent_m(self, at: Indices, count: Indices) -> Floats:
        """Its longer side in plan."""

    @abstractmethod
    def remarks(self, at: Indices, count: Indices) -> Notes:
        """What was assumed or left out, for the foundation of each column."""

    def probe(self, pairs: Pairs, at: Indices) -> States:
        """As `screen`, to learn what a location can judge. It may leave out any loads that are slow to check."""
        return self.screen(pairs, at, np.ones_like(at))

    def screen_all(self, pairs: Pairs, at: Indices, count: Indices) -> States:
        """As `screen`, for any number of them."""
        states = np.empty(len(pairs), dtype=np.int8)
        for part in chunks(np.arange(len(pairs))):
            states[part] = self.screen(pairs[part], at[part], count[part])
        return states

    @cached_property
    def last_judged(self) -> Indices:
        """By profile, the greatest size that its records can judge; or -1."""
        return np.where(self._probed != State.UNJUDGED, np.arange(len(self.sizes_m)), -1).max(axis=1)

    @cached_property
    def weakness(self) -> Indices:
        """By profile, how many sizes fail. It sets only the order in which the locations are tried."""
        return np.sum(self._probed == State.FAILS, axis=1)

    @cached_property
    def _probed(self) -> States:
        """[profile, size] Under the heaviest column that may use each location."""
        columns = self.columns
        possible = columns.possible[~columns.faults.said[columns.possible.column]]
        heaviest = np.full(len(columns.profiles), -1)
        order = np.argsort(columns.service_kn[possible.column], kind="stable")
        heaviest[possible.profile[order]] = possible.column[order]
        states = np.full((len(heaviest), len(self.sizes_m)), State.UNJUDGED, dtype=np.int8)
        profile, at = np.nonzero(np.broadcast_to(heaviest[:, None] >= 0, states.shape))
        for part in chunks(np.arange(len(at))):
            states[profile[part], at[part]] = self.probe(Pairs(heaviest[profile[part]], profile[part]), at[part])
        return states
