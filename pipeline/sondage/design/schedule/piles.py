"""The piles of a schedule: one under each column, or a group under a rigid cap where one will not do."""

from dataclasses import dataclass
from functools import partial

import numpy as np

from sondage.catalogue.schedule import SCHEDULE
from sondage.design.core import CaseContext, Results, Verification
from sondage.design.pile.judge import Judgement, PileJudge
from sondage.design.pile.lengths import LONGEST_SOUGHT_M, SHORTEST_WIDTHS, STEP_M
from sondage.design.schedule.columns import Pairs, SiteColumns
from sondage.design.schedule.foundations import Findings, Foundations, State, States, rounded_up, states_of
from sondage.ground import Profiles
from sondage.messages.notes import Notes, Texts
from sondage.messages.schedule import design as say
from sondage.methods.piles import cohesive_group_efficiency, converse_labarre_efficiency, dense_sand_group_efficiency
from sondage.numerics.ragged import Floats, Indices, Mask
from sondage.settings.pile import PileCase

USUAL_SPACING = 3  # In diameters.
USUAL_TYPE_STEP_M = 1.0
SETTLEMENT_EXPONENT = 0.5  # A group of n settles n^0.5 times as much as one of its piles (Fleming and others, 1992).


@dataclass(frozen=True, eq=False)
class Group:
    rows: int  # With `columns`, the grid that holds it, for its efficiency.
    columns: int
    plan: Floats  # [pile, axis] From its centre, in spacings. The longer side comes first.

    @classmethod
    def grid(cls, rows: int, columns: int) -> "Group":
        plan = np.argwhere(np.ones((columns, rows))).astype(np.float64)
        return cls(rows, columns, plan - plan.mean(axis=0))

    @property
    def lever(self) -> Floats:
        """[axis] The load on the outermost pile for a unit moment over the spacing; 0 where the group is a line."""
        inertia = (self.plan**2).sum(axis=0)
        return np.abs(self.plan).max(axis=0) / np.where(inertia > 0, inertia, np.inf)


_TRIANGLE = Group(2, 2, np.array([[-0.5, -(12**-0.5)], [0.5, -(12**-0.5)], [0, 3**-0.5]]))
_GRIDS = ((1, 1), (1, 2), (2, 2), (2, 3), (2, 4), (3, 3), (3, 4), (4, 4), (4, 5), (5, 5))
GROUPS = {len(group.plan): group for group in (*(Group.grid(*grid) for grid in _GRIDS), _TRIANGLE)}


class ScheduledPiles(Foundations):
    """The checks are those of the most loaded pile, whose loads are divided by the efficiency of its group."""

    prefix = "P"
    has_piles = True

    def __init__(self, case: PileCase, columns: SiteColumns, profiles: Profiles, context: CaseContext) -> None:
        self._case = case
        self._judge = PileJudge(case, profiles, context)
        self._spacing_m = case.spacing_m or USUAL_SPACING * case.diameter_m
        self.columns = columns
        lengths_m, types_m = _lengths_m(case)
        self.sizes_m = np.union1d(lengths_m, types_m)
        self.is_type_size = np.isin(self.sizes_m, types_m)
        self.counts = tuple(count for count in sorted(GROUPS) if count <= case.max_piles)
        self._vertical_kn = np.array([columns.load("permanent_kn"), columns.load("variable_kn")])
        self._moments_knm = np.array(columns.sideways("m{}_knm"))  # [nature, axis, column]
        # These three are by the number of piles.
        self._efficiency = np.ones(max(GROUPS) + 1)
        self._lever_per_m = np.zeros((2, max(GROUPS) + 1))
        self._extent_m = np.zeros(max(GROUPS) + 1)
        for count, group in GROUPS.items():
            self._efficiency[count] = self._efficiency_of(group) if count > 1 else 1
            self._lever_per_m[:, count] = group.lever / self._spacing_m
            self._extent_m[count] = np.ptp(group.plan[:, 0]) * self._spacing_m + case.diameter_m

    def screen(self, pairs: Pairs, at: Indices, count: Indices) -> States:
        found = self._judge(pairs.profile, self.sizes_m[at], *self._checked_kn(pairs.column, count))
        return states_of(found.passes & ~self._group_check(pairs, at, count, found.passes).fails, found.judged)

    def probe(self, pairs: Pairs, at: Indices) -> States:
        """No pile is worked out below the deepest record."""
        states = np.full(len(pairs), State.UNJUDGED, dtype=np.int8)
        within = self.sizes_m[at] <= self._judge.longest_m[pairs.profile]
        if within.any():
            states[within] = super().probe(pairs[within], at[within])
        return states

    def examine(self, pairs: Pairs, at: Indices, count: Indices) -> Findings:
        length_m = self.sizes_m[at]
        found = self._judge(pairs.profile, length_m, *self._checked_kn(pairs.column, count))
        group = self._group_check(pairs, at, count, found.passes)
        governs = group.utilisation > found.utilisation

        def store(results: Results, context: Texts) -> None:
            found.store(results, context=context)
            results.verify(SCHEDULE.name, pairs.profile, group, "mm", context=context, length_m=length_m)

        def show_working(results: Results, context: Texts) -> None:
            show = partial(results.value, SCHEDULE.name, pairs.profile, context=context)
            show("L", say.LENGTH, length_m, "m")
            show("n", say.PILE_COUNT, count)
            show("Ce", say.EFFICIENCY, self._efficiency[count])
            show("Gk,1", say.PERMANENT_ON_PILE, found.loads.permanent_kn, "kN")
            show("Qk,1", say.VARIABLE_ON_PILE, found.loads.variable_kn, "kN")
            show("s1", say.SETTLEMENT_OF_MEAN_PILE, np.divide(group.effect, count**SETTLEMENT_EXPONENT), "mm")
            found.show_working(results)

        return Findings(
            states_of(found.passes & ~group.fails, found.judged),
            np.fmax(found.utilisation, group.utilisation),
            np.where(governs, SCHEDULE.name, found.method),
            np.where(governs, group.limit_state, found.limit_state),
            np.where(governs, group.combination, found.combination),
            lambda: self._mean_pile(pairs, at, count).settlement_mm * count**SETTLEMENT_EXPONENT,
            lambda: found.reasons,
            lambda: found.warnings,
            store,
            show_working,
        )

    def quantity(self, at: Indices) -> Floats:
        return self.sizes_m[at]

    def dimensions(self, at: Indices) -> dict[str, Floats]:
        return {"length_m": self.sizes_m[at]}

    def extent_m(self, at: Indices, count: Indices) -> Floats:
        return self._extent_m[count]

    def remarks(self, at: Indices, count: Indices) -> Notes:
        every = np.arange(len(count))
        notes = Notes(len(count))
        notes.add(
            count > 1,
            say.PILE_GROUP_ASSUMED,
            count=count,
            spacing_m=self._spacing_m,
            efficiency=self._efficiency[count],
        )
        notes.add(
            bool(self._case.design_approach and self._case.allowable_settlement_mm), say.PILE_CHECKED_ABOVE_LIKELY
        )
        unresisted = (self._moments_knm.sum(axis=0) > 0) & (self._lever_per_m[:, count] == 0)
        notes.add(unresisted.any(axis=0), say.PILE_MOMENT_UNCHECKED)
        notes.add(np.sum(self.columns.sideways("h{}_kn"), axis=(0, 1)) > 0, say.PILE_HORIZONTAL_LOAD_UNCHECKED)
        pulled = self._from_moments_kn(every, count).sum(axis=0) > self._vertical_kn[0] / count
        return notes.add(pulled, say.PILE_IN_TENSION)

    def _mean_pile(self, pairs: Pairs, at: Indices, count: Indices) -> Judgement:
        return self._judge(pairs.profile, self.sizes_m[at], *self._vertical_kn[:, pairs.column] / count)

    def _group_check(self, pairs: Pairs, at: Indices, count: Indices, passes: Mask) -> Verification:
        """The allowable settlement of the groups whose piles pass one by one."""
        allowable_mm = self._case.allowable_settlement_mm
        settlement_mm = np.full(len(pairs), np.nan)
        if allowable_mm and (due := passes & (count > 1)).any():
            mean = self._mean_pile(pairs[due], at[due], count[due])
            settlement_mm[due] = mean.checked_settlement_mm * count[due] ** SETTLEMENT_EXPONENT
        return Verification("settlement", "service", settlement_mm, allowable_mm or np.nan)

    def _from_moments_kn(self, column: Indices, count: Indices) -> Floats:
        """[nature, foundation] What the moments add to the outermost pile."""
        return (self._moments_knm[:, :, column] * self._lever_per_m[:, count]).sum(axis=1)

    def _checked_kn(self, column: Indices, count: Indices) -> Floats:
        return (self._vertical_kn[:, column] / count + self._from_moments_kn(column, count)) / self._efficiency[count]

    def _efficiency_of(self, group: Group) -> float:
        rule = self._case.group_efficiency
        diameter_m = self._case.diameter_m
        if rule == "converse_labarre":
            return float(
                converse_labarre_efficiency(
                    self._spacing_m, diameter_m=diameter_m, rows=group.rows, columns=group.columns
                )
            )
        if isinstance(rule, str):
            by_spacing = cohesive_group_efficiency if rule == "cohesive" else dense_sand_group_efficiency
            return float(by_spacing(self._spacing_m, diameter_m=diameter_m))
        return rule


def _lengths_m(case: PileCase) -> tuple[Floats, Floats]:
    """Those that are tried for the least length, and those that a type may have."""
    if case.lengths_m:
        lengths_m = np.array(case.lengths_m)
        return lengths_m, rounded_up(lengths_m, case.type_step_m) if case.type_step_m else lengths_m
    lengths_m = np.arange(STEP_M, LONGEST_SOUGHT_M + STEP_M, STEP_M)
    lengths_m = lengths_m[lengths_m >= SHORTEST_WIDTHS * case.diameter_m - 1e-9]
    return lengths_m, rounded_up(lengths_m, case.type_step_m or USUAL_TYPE_STEP_M)
