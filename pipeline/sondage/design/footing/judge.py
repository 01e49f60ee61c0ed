"""Judges many footings at once, each under loads of its own, by the methods that sizing follows."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.design.compression.base import SliceSum
from sondage.design.compression.batches import ProfileBatch
from sondage.design.compression.dpt import DptSum, is_published
from sondage.design.core import Results
from sondage.design.core.results import Cells
from sondage.design.footing.checks import SettlementCheck, at_any_pressure, characteristic_ratio, part_of, under_load
from sondage.design.footing.geometry import Footings
from sondage.design.footing.ladder import MethodLadder
from sondage.design.footing.limit_states import FootingCheck, any_fails
from sondage.design.footing.loads import FootingLoads
from sondage.design.footing.rows import settlement_remarks
from sondage.design.footing.screening import Capacities
from sondage.design.footing.search import UNJUDGED
from sondage.design.footing.suitability import UnsuitableGround
from sondage.design.footing.trial import FootingStudy, Trial
from sondage.design.footing.verifications import (
    Decision,
    ceiling_checks,
    show_checked_settlement,
    show_working,
    store_check,
)
from sondage.messages.eurocode_footing import SETTLEMENT_CHECKED_ABOVE_MEDIAN
from sondage.messages.footing import NET_PRESSURE, PRELIMINARY_ON_PUBLISHED_CALIBRATION
from sondage.messages.notes import Notes
from sondage.messages.sizing import SETTLEMENT_NOT_CHECKED
from sondage.numerics.arguments import floats
from sondage.numerics.ragged import Floats, Mask
from sondage.settings.footing import Footing


@dataclass(frozen=True, eq=False)
class Screening:
    passes: Mask
    judged: Mask  # Every check that is due could be made, or the footing slides or is too eccentric.
    unsuitable: Mask  # It loads made ground or peat, which the case does not accept. It never passes.


@dataclass(frozen=True, eq=False)
class FootingVerdicts:
    """Arrays have one element for each footing. The governing check is the one with the highest utilisation."""

    decision: Decision
    checks: list[FootingCheck]
    settling: SettlementCheck  # The method that gives `settlement_mm`, whether or not the case limits it.
    unsuitable: Mask

    @cached_property
    def judged(self) -> Mask:
        """As `Screening` has it."""
        stability = self.decision.trial.stability
        return ~self.decision.lacking.said | stability.slides | stability.too_eccentric

    def obstacles(self) -> Notes:
        """What is unsuitable under a footing, and how deep it lies; else why a check that is due cannot be made."""
        ground = UnsuitableGround.under(self.decision.trial.footings).warnings()
        return Notes(len(self.unsuitable)).merge(ground, self.unsuitable).merge(self.decision.lacking, ~self.unsuitable)

    @property
    def passes(self) -> Mask:
        return self.judged & ~self.unsuitable & ~any_fails(self.checks, len(self.unsuitable))

    @property
    def utilisation(self) -> Floats:
        """Infinite where nothing resists, and NaN where the footing is not judged."""
        return np.where(self.judged, self._utilisations.max(axis=0), np.nan)

    @property
    def method(self) -> NDArray[np.object_]:
        return self._of_governing([check.method for check in self.checks])

    @property
    def limit_state(self) -> NDArray[np.object_]:
        return self._of_governing([check.verification.limit_state for check in self.checks])

    @property
    def combination(self) -> NDArray[np.object_]:
        return self._of_governing([check.verification.combination for check in self.checks])

    @property
    def pressure_kpa(self) -> Floats:
        """Gross, in service."""
        return self.decision.trial.footings.gross_kpa[:, 0]

    @property
    def outside_base(self) -> Mask:
        """Whether the resultant of the unfactored loads misses the base."""
        return self.decision.trial.footings.centred_share <= 0

    @cached_property
    def settlement_mm(self) -> Floats:
        """On the medians of any derived moduli."""
        found_mm = np.full(len(self.unsuitable), np.nan)
        for name, here, part in self._by_settlement_method:
            estimate = part.estimate(name)
            found_mm[here] = estimate.settlement_mm(np.maximum(part.footings_of(estimate).net_kpa, 0))[:, 0]
        return found_mm

    def warnings(self) -> Notes:
        trial = self.decision.trial
        case = trial.study.case
        notes = trial.stability.warnings().add(not case.allowable_settlement_mm, SETTLEMENT_NOT_CHECKED)
        settling = Notes(len(trial.footings))
        for name, here, part in self._by_settlement_method:
            estimate = part.estimate(name)
            outcome = estimate.outcome(np.maximum(part.footings_of(estimate).net_kpa, 0))
            published = isinstance(estimate, DptSum) and is_published(estimate.constants)
            outcome.warnings.add(published, PRELIMINARY_ON_PUBLISHED_CALIBRATION)
            if case.allowable_settlement_mm:
                outcome.warnings.add(characteristic_ratio(estimate, case)[:, None] > 1, SETTLEMENT_CHECKED_ABOVE_MEDIAN)
            settling[here] = outcome.warnings[:, 0].merge(settlement_remarks(part, estimate))
        return notes.merge(settling).merge(settlement_remarks(trial)).merge(self.decision.bearing.warnings(trial))

    def store(self, results: Results, context: Cells, where: ArrayLike = True) -> None:
        """List the checks that decide in `verifications`."""
        for check in self.checks:
            selected = check.verification.fails | self.judged
            store_check(results, self.decision.trial, check, selected=selected, where=where, context=context)

    def show_working(self, results: Results) -> None:
        """What a checker needs to redo the checks by hand. No two of the footings may share a profile."""
        trial = self.decision.trial
        profile = trial.footings.profile
        for name in self.decision.bearing.each_kpa:
            for one in trial.bearing(name).values():
                follows = self.decision.follows_bearing(name)
                results.value(name, profile, one.symbol, one.description, one.value, one.unit, where=follows)
        show_working(results, trial)
        for name, _, part in self._by_settlement_method:
            estimate = part.estimate(name)
            footings = part.footings_of(estimate)
            if isinstance(estimate, SliceSum):  # The other methods show their own net pressure.
                results.value(name, footings.profile, "Δq", NET_PRESSURE, footings.net_kpa[:, 0], "kPa")
            estimate.show_working(results, footings.gross_kpa, footings.net_kpa)
            show_checked_settlement(results, part, name)

    @cached_property
    def _by_settlement_method(self) -> list[tuple[str, Mask, Trial]]:
        """The name of each method, the footings that follow it, and the trial of those alone."""
        following = {name: self.settling.method == name for name in self.settling.names}
        return [(name, here, part_of(self.decision.trial, here)) for name, here in following.items()]

    @cached_property
    def _utilisations(self) -> Floats:
        """[check, footing] With one more check, which stands for none."""
        each = [*(check.verification.utilisation for check in self.checks), np.zeros(len(self.unsuitable))]
        return np.where(np.isnan(each), -np.inf, each)

    def _of_governing(self, names: list[str]) -> NDArray[np.object_]:
        return np.array([*names, None], dtype=object)[np.where(self.judged, self._utilisations.argmax(axis=0), -1)]


class FootingJudge:
    """The footings of one case on one batch. `widths_m` holds, in rising order, all that it will be asked about."""

    def __init__(self, case: Footing, batch: ProfileBatch, widths_m: ArrayLike) -> None:
        self._study = FootingStudy.of(case, batch)
        self._ladder = MethodLadder.of(self._study)
        self._capacities = Capacities(self._study, self._ladder, floats(widths_m))

    def __call__(self, profile: ArrayLike, width_m: ArrayLike, loads: FootingLoads) -> FootingVerdicts:
        """Every check in full, which is for the sizes that are kept."""
        return self._verdicts(self._footings(profile, width_m, loads))

    def screen(self, profile: ArrayLike, width_m: ArrayLike, loads: FootingLoads) -> Screening:
        """Only whether each footing passes. One that fails under its vertical loads alone is not looked at further."""
        case = self._study.case
        capacities = self._capacities
        footings = self._footings(profile, width_m, loads)
        places = capacities.places(footings)
        gross_kpa = footings.gross_kpa[:, 0]
        judged = capacities.bearing_rank[places] < UNJUDGED
        fails = capacities.centred_utilisation(places, loads) > 1
        for ceiling_kpa in capacities.ceilings_kpa(footings).values():
            fails |= gross_kpa > ceiling_kpa
        in_doubt = np.zeros(len(footings), dtype=bool)
        if case.allowable_settlement_mm:
            judged &= capacities.settlement_rank[places] < UNJUDGED
            in_doubt = ~((gross_kpa > capacities.nil_kpa[places]) & (gross_kpa < capacities.end_kpa[places]))
            fails |= ~in_doubt & (gross_kpa > capacities.limit_kpa[places])
        unsuitable = _unsuitable(footings)
        passes = judged & ~fails & ~unsuitable

        if (again := passes & in_doubt).any():
            check = self._ladder.settlement_check(Trial(self._study, footings.take(again)), under_load)
            judged[again] = ~check.obstacles.said
            passes[again] = ~check.obstacles.said & ~check.fails
        if (again := passes & footings.offset.off_centre).any():
            stability = Trial(self._study, footings.take(again)).stability
            stable = ~stability.slides & ~stability.too_eccentric
            judged[again] = ~(stable & stability.obstacles.said)
            passes[again] = stable & ~stability.obstacles.said
        if (again := passes & (loads.sideways | bool(case.inclination_deg))).any():
            part = footings.take(again)
            limit = self._ladder.bearing_limit(Trial(self._study, part))
            judged[again] = ~limit.obstacles.said
            passes[again] = ~limit.obstacles.said & ~limit.exceeded_by(part.gross_kpa)[:, 0]
        return Screening(passes, judged, unsuitable)

    def _footings(self, profile: ArrayLike, width_m: ArrayLike, loads: FootingLoads) -> Footings:
        return replace(self._study.trial(profile, width_m).footings, loads=loads)

    def _verdicts(self, footings: Footings) -> FootingVerdicts:
        trial = Trial(self._study, footings)
        ladder = self._ladder
        decision = Decision(trial, ladder.bearing_limit(trial), ladder.settlement_check(trial, under_load))
        held = ceiling_checks(footings.gross_kpa[:, 0], **self._capacities.ceilings_kpa(footings))
        settling = decision.settlement
        if not self._study.case.allowable_settlement_mm:
            settling = ladder.best_settlement(trial, at_any_pressure)
        return FootingVerdicts(decision, [*decision.checks(), *held], settling, _unsuitable(footings))


def _unsuitable(footings: Footings) -> Mask:
    if footings.case.accept_unsuitable_ground:
        return np.zeros(len(footings), dtype=bool)
    return UnsuitableGround.under(footings).loaded
