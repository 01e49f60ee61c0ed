"""The footings of a schedule."""

from functools import partial

import numpy as np

from sondage.catalogue.schedule import SCHEDULE
from sondage.design.compression.batches import ProfileBatch
from sondage.design.core import Calibrations, Results
from sondage.design.footing.judge import FootingJudge
from sondage.design.footing.loads import FootingLoads
from sondage.design.schedule.columns import Pairs, SiteColumns
from sondage.design.schedule.foundations import Findings, Foundations, States, rounded_up, states_of
from sondage.ground import Profiles
from sondage.messages.notes import Notes, Texts
from sondage.messages.schedule import design as say
from sondage.numerics.ragged import Floats, Indices, divide
from sondage.settings.footing import Footing

USUAL_TYPE_STEP_M = 0.1


class ScheduledFootings(Foundations):
    """The greater moment and the greater horizontal load both act across the width, which is the worst way."""

    prefix = "F"

    def __init__(self, case: Footing, columns: SiteColumns, profiles: Profiles, calibrations: Calibrations) -> None:
        self._case = case
        self.columns = columns
        widths_m, types_m = _widths_m(case)
        self.sizes_m = np.union1d(widths_m, types_m)
        self.is_type_size = np.isin(self.sizes_m, types_m)
        # Its own results would only list the methods that each location lacks the records for.
        batch = ProfileBatch(profiles, Results(case, profiles), calibrations, detailed=False)
        self._judge = FootingJudge(case, batch, self.sizes_m)
        self._moments_knm = columns.sideways("m{}_knm")
        self._horizontal_kn = columns.sideways("h{}_kn")
        loads = {"permanent_kn": columns.load("permanent_kn"), "variable_kn": columns.load("variable_kn")}
        self._vertical_loads = FootingLoads.of(len(columns), **loads)
        for nature, moment_knm, horizontal_kn in zip(
            ("permanent", "variable"), self._moments_knm, self._horizontal_kn, strict=True
        ):
            loads[f"{nature}_moment_knm"], loads[f"{nature}_moment_along_knm"] = moment_knm
            loads[f"{nature}_horizontal_kn"], loads[f"{nature}_horizontal_along_kn"] = horizontal_kn
        self._loads = FootingLoads.of(len(columns), **loads)
        self._refuse_overturning()

    def screen(self, pairs: Pairs, at: Indices, count: Indices) -> States:
        found = self._judge.screen(pairs.profile, self.sizes_m[at], self._loads[pairs.column])
        return states_of(found.passes, found.judged, found.unsuitable)

    def probe(self, pairs: Pairs, at: Indices) -> States:
        found = self._judge.screen(pairs.profile, self.sizes_m[at], self._vertical_loads[pairs.column])
        return states_of(found.passes, found.judged, found.unsuitable)

    def examine(self, pairs: Pairs, at: Indices, count: Indices) -> Findings:
        found = self._judge(pairs.profile, self.sizes_m[at], self._loads[pairs.column])

        def show_working(results: Results, context: Texts) -> None:
            show = partial(results.value, SCHEDULE.name, pairs.profile, context=context)
            show("B", say.WIDTH, self.sizes_m[at], "m")
            show("q", say.GROSS_PRESSURE, found.pressure_kpa, "kPa")
            found.show_working(results)

        return Findings(
            states_of(found.passes, found.judged, found.unsuitable),
            found.utilisation,
            found.method,
            found.limit_state,
            found.combination,
            lambda: found.settlement_mm,
            found.obstacles,
            found.warnings,
            found.store,
            show_working,
        )

    def quantity(self, at: Indices) -> Floats:
        return self.sizes_m[at] ** 2

    def dimensions(self, at: Indices) -> dict[str, Floats]:
        is_rectangle = self._case.shape == "rectangle"
        return {
            "width_m": self.sizes_m[at],
            "length_m": self.sizes_m[at] * (self._case.aspect if is_rectangle else np.nan),
        }

    def extent_m(self, at: Indices, count: Indices) -> Floats:
        return self.sizes_m[at] * self._case.aspect

    def remarks(self, at: Indices, count: Indices) -> Notes:
        moment_knm = np.sum(self._moments_knm, axis=0)[0]
        notes = Notes(len(at)).add(
            (moment_knm > 0) | (np.sum(self._horizontal_kn, axis=0)[0] > 0), say.SIDEWAYS_LOADS_ADD_UP
        )
        eccentricity_m = divide(moment_knm, self.columns.service_kn)
        return notes.add(
            eccentricity_m >= self.sizes_m[at] / 2, say.HELD_DOWN_BY_OWN_WEIGHT, eccentricity_m=eccentricity_m
        )

    def _refuse_overturning(self) -> None:
        columns = self.columns
        sideways = np.sum([self._moments_knm, self._horizontal_kn], axis=(0, 1, 2)) > 0
        if len(chosen := np.flatnonzero(sideways & ~columns.faults.said)):
            widest_m = np.full(len(chosen), self.sizes_m[-1])
            outside = self._judge(columns.profile[chosen], widest_m, self._loads[chosen]).outside_base
            refused = np.isin(np.arange(len(columns)), chosen[outside])
            columns.faults.add(refused, say.RESULTANT_OUTSIDE_ANY_BASE, width_m=self.sizes_m[-1])


def _widths_m(case: Footing) -> tuple[Floats, Floats]:
    """Those that are tried for the least width, and those that a type may have."""
    if case.width_m:
        return np.array([case.width_m]), np.array([case.width_m])
    steps = int((case.max_width_m - case.min_width_m) / case.width_step_m + 1e-9)
    widths_m = (case.min_width_m + case.width_step_m * np.arange(steps + 1)).round(6)
    if case.type_step_m is None and "width_step_m" in case.model_fields_set:
        return widths_m, widths_m
    return widths_m, rounded_up(widths_m, case.type_step_m or USUAL_TYPE_STEP_M)
