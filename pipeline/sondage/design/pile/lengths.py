"""Resistance against length, and the shortest pile that carries the load."""

from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from sondage.design.core import Results
from sondage.design.pile.capacity import PileCapacity, ResistanceModel
from sondage.design.pile.loads import PileLoads
from sondage.design.pile.strata import Piles
from sondage.design.pile.verdicts import Verdict, may_decide, rank
from sondage.messages.design import ON_GROUND_MODEL
from sondage.messages.notes import Notes
from sondage.messages.pile import resistance as say
from sondage.messages.pile.verification import SHORTER_PILES_REFUTED, TOO_SHALLOW_FOR_A_PILE, TOO_SHALLOW_TO_DECIDE
from sondage.numerics.ragged import Floats, Groups, Indices, Mask, expand, pick
from sondage.store.tables.piles import PILE_CAPACITY_CURVES, PILE_LENGTHS

STEP_M = 0.5
FINER_M = np.array([0.4, 0.3, 0.2, 0.1, 0.0])  # How much shorter than the first step that passes.
LONGEST_SOUGHT_M = 100.0
SHORTEST_WIDTHS = 3.0  # Anything stubbier is a footing.


@dataclass(frozen=True, eq=False)
class Outcome:
    """What one method found on one view, at some profiles: the shortest pile, or else the longest that it judged."""

    verdict: Verdict
    works: bool
    notes: Notes
    stands: Mask  # Cleared where the ground model has since had the last word.

    @property
    def model(self) -> ResistanceModel:
        return self.verdict.capacity.model

    @property
    def piles(self) -> Piles:
        return self.verdict.capacity.piles


@dataclass(frozen=True, eq=False)
class LengthSearch:
    """Gathers the search of every method, since the one that decides is known only once all have run."""

    results: Results
    loads: PileLoads
    outcomes: list[Outcome] = field(default_factory=list)

    def run(self, model: ResistanceModel, tried: Indices, sought: Mask) -> Mask:
        """Try every half metre of length that the logs of the `tried` profiles allow.

        A shortest pile is kept only for the `sought` profiles. Returns those of them that still have none.
        """
        scan = Verdict(PileCapacity(model, self._steps(model, tried)), self.loads)
        if not self.loads.case.lengths_m:
            self._explain(scan.capacity, tried)
        if not len(scan.capacity.piles):
            return sought
        self._store_curves(scan)
        if not self.loads.given:
            return sought
        piles = scan.capacity.piles
        profiles = Groups(piles.profile, model.log.count)
        judged = sought & (profiles.sum(scan.capacity.computed) > 0)
        for earlier in self.outcomes:
            # The ground model tries the lengths that the measurements could not, and so has the last word on a failure.
            if earlier.model.method is model.method:
                earlier.stands[judged[earlier.piles.profile]] = False
        utilisation = np.where(scan.capacity.answered, np.inf, scan.utilisation)  # Or it would not still be sought.
        refuted_m = self._refuted_m(model) if model.rule.is_model_only else np.zeros(profiles.size)
        ruled_out = (piles.tip_m <= refuted_m[piles.profile]) & (utilisation <= 1)
        utilisation = np.where(judged[piles.profile], np.where(ruled_out, np.inf, utilisation), np.nan)
        notes = Notes(profiles.size).add(profiles.sum(ruled_out) > 0, SHORTER_PILES_REFUTED, length_m=refuted_m)
        self._keep_failures(scan.capacity, utilisation, notes)
        self._keep_shortest(scan.capacity, utilisation, refuted_m, notes)
        return sought & (profiles.first(utilisation <= 1) < 0)

    def store(self) -> list[PileCapacity]:
        """Store what each method found. Returns the deciding piles: the shortest, or else the longest that fails."""
        deciding = []
        selection = list(self._selection())
        usual_m = _usual_length_m(selection)
        for outcome, chosen in selection:
            verdict = outcome.verdict
            needed_m = usual_m[outcome.piles.profile]
            # A trial pit in which nothing works says nothing of the ground that the site's piles reach.
            too_shallow = chosen & (outcome.piles.tip_m < needed_m) & (not outcome.works)
            outcome.notes.add(too_shallow, TOO_SHALLOW_TO_DECIDE, length_m=needed_m)
            selected = chosen & ~too_shallow
            columns = {
                "length_m": outcome.piles.tip_m,
                "total_kn": verdict.capacity.total_kn,
                "limit_state": np.where(verdict.limit_state == "settlement", "settlement", verdict.combination),
                "utilisation": verdict.utilisation,
            }
            self.results.add(
                PILE_LENGTHS,
                outcome.piles.profile,
                outcome.stands,
                method=outcome.model.method.name,
                warnings=outcome.notes,
                selected=selected,
                **(columns if outcome.works else {}),
            )
            if selected.any():
                deciding.append(PileCapacity(outcome.model, outcome.piles[selected]))
        return deciding

    def _selection(self) -> Iterator[tuple[Outcome, Mask]]:
        """The best founded method decides. If it finds no pile, another may find one below all that it ruled out."""
        if not self.outcomes:
            return
        outcomes = sorted(self.outcomes, key=lambda outcome: rank(outcome.model.method))
        chosen = np.full(outcomes[0].model.log.count, -1)
        refuted_m = np.zeros(len(chosen))
        for number, outcome in enumerate(outcomes):
            piles = outcome.piles
            takes = outcome.stands & may_decide(outcome.verdict.capacity) & (piles.tip_m > refuted_m[piles.profile])
            chosen[piles.profile[takes]] = number
            refuted_m[piles.profile[takes]] = np.inf if outcome.works else piles.tip_m[takes]
        for number, outcome in enumerate(outcomes):
            yield outcome, chosen[outcome.piles.profile] == number

    def _refuted_m(self, model: ResistanceModel) -> Floats:
        """[profile] The depth down to which better founded methods rule out every length; 0 if one found a pile."""
        refuted_m = np.zeros(model.log.count)
        for outcome in self.outcomes:
            if rank(outcome.model.method) < rank(model.method):
                piles = outcome.piles[outcome.stands]
                np.maximum.at(refuted_m, piles.profile, np.inf if outcome.works else piles.tip_m)
        return np.where(np.isinf(refuted_m), 0.0, refuted_m)

    @property
    def _shortest_m(self) -> float:
        return SHORTEST_WIDTHS * self.loads.case.diameter_m

    def _steps(self, model: ResistanceModel, tried: Indices) -> Piles:
        last = np.floor(np.minimum(np.nan_to_num(model.log.end_m), LONGEST_SOUGHT_M) / STEP_M).astype(np.intp)
        last *= model.strata.detailed | self.loads.given  # With no load, only the curves need them.
        last *= np.isin(np.arange(len(last)), tried)
        profile, step = expand(np.full(len(last), int(np.ceil(self._shortest_m / STEP_M - 1e-9))), last + 1)
        return Piles(profile, step.astype(np.float64) * STEP_M)

    def _explain(self, scan: PileCapacity, tried: Indices) -> None:
        """Say why a method judges no length at all. A case that lists its lengths has the reason for each of those."""
        model = scan.model
        piles = scan.piles
        profiles = Groups(piles.profile, model.log.count)
        stepless = (profiles.count() == 0) & model.log.present
        notes = Notes(profiles.size)
        notes.add(stepless, TOO_SHALLOW_FOR_A_PILE, records=model.calculation.records, end_m=model.log.end_m)
        self.results.skip(model.method.name, tried, notes[tried])
        if len(piles):
            unjudged = profiles.sum(scan.computed | scan.answered) == 0
            is_first = np.diff(piles.profile, prepend=-1) != 0
            reasons = piles.at_length(scan.reasons, unjudged[piles.profile] & is_first)
            self.results.skip(model.method.name, piles.profile, reasons)

    def _store_curves(self, scan: Verdict) -> None:
        capacity = scan.capacity
        self.results.add(
            PILE_CAPACITY_CURVES,
            capacity.piles.profile,
            capacity.detailed,
            method=capacity.model.method.name,
            length_m=capacity.piles.tip_m,
            tip_kn=capacity.tip_kn,
            shaft_kn=capacity.shaft_kn,
            total_kn=capacity.total_kn,
            utilisation=np.where(np.isinf(scan.utilisation), np.nan, scan.utilisation),
            modelled=capacity.model.strata.is_modelled,
        )

    def _keep_failures(self, scan: PileCapacity, utilisation: Floats, of_profiles: Notes) -> None:
        """Say where no length carries the load, and why no longer pile could be tried."""
        piles = scan.piles
        profiles = Groups(piles.profile, scan.model.log.count)
        last = profiles.last(~np.isnan(utilisation))
        hopeless = np.flatnonzero((profiles.first(utilisation <= 1) < 0) & (last >= 0))
        if not len(hopeless):
            return
        deepest = piles[last[hopeless]]
        notes = Notes(len(deepest)).add(True, say.NO_LENGTH_WORKS, length_m=deepest.tip_m)
        notes.merge(of_profiles[hopeless]).add(scan.model.strata.is_modelled, ON_GROUND_MODEL)
        stopped = profiles.first(np.arange(len(piles)) > last[piles.profile])[hopeless]
        notes.merge(piles[stopped].at_length(scan.reasons[stopped], stopped >= 0))
        answered = scan.answered[last[hopeless]]
        for model, own in ((scan.model.measured, answered), (scan.model, ~answered)):
            if model and own.any():
                verdict = Verdict(PileCapacity(model, deepest[own]), self.loads)
                self.outcomes.append(Outcome(verdict, False, notes[own], np.ones(own.sum(), dtype=bool)))

    def _keep_shortest(self, scan: PileCapacity, utilisation: Floats, refuted_m: Floats, of_profiles: Notes) -> None:
        """Refine the first length that passes to 0.1 m."""
        model = scan.model
        piles = scan.piles
        profiles = Groups(piles.profile, model.log.count)
        first = profiles.first(utilisation <= 1)
        found = np.flatnonzero(first >= 0)
        if not len(found):
            return
        least_m = np.ceil(self._shortest_m * 10 - 1e-9) / 10
        tips_m = np.maximum(np.round(piles.tip_m[first[found], None] - FINER_M, 1), least_m)
        finer = Piles(np.repeat(found, len(FINER_M)), tips_m.ravel())
        passes = Verdict(PileCapacity(model, finer), self.loads).utilisation <= 1
        best = Groups(finer.profile, profiles.size).first(passes & (finer.tip_m > refuted_m[finer.profile]))[found]
        verdict = Verdict(PileCapacity(model, finer[best]), self.loads)
        longer = np.arange(len(piles)) > first[piles.profile]
        fails_m = pick(piles.tip_m, profiles.first((utilisation > 1) & longer))[found]
        notes = Notes(len(found)).add(~np.isnan(fails_m), say.LONGER_FAILS, length_m=fails_m)
        notes.merge(of_profiles[found]).merge(verdict.capacity.warnings).merge(verdict.cautions)
        self.outcomes.append(Outcome(verdict, True, notes, np.ones(len(found), dtype=bool)))


def _usual_length_m(selection: list[tuple[Outcome, Mask]]) -> Floats:
    """[profile] The median of the deciding shortest piles of its site; NaN if the site has none."""
    if not selection:
        return np.empty(0)
    sites = selection[0][0].model.strata.profiles.locations["site"].to_numpy()
    found_m = np.full(len(sites), np.nan)
    for outcome, chosen in selection:
        if outcome.works:
            found_m[outcome.piles.profile[chosen]] = outcome.piles.tip_m[chosen]
    return pd.Series(found_m).groupby(sites).transform("median").to_numpy()
