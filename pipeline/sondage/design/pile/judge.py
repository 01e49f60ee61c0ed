"""Judges many piles at once, each under its own loads. The resistance of each profile and length is computed once."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from sondage.design.core import CaseContext, Results, Verification
from sondage.design.core.gaps import modelled_among
from sondage.design.core.results import Cells
from sondage.design.pile.capacity import PileCapacity, ResistanceModel
from sondage.design.pile.checks import design_resistances
from sondage.design.pile.eurocode import show_factors
from sondage.design.pile.lengths import LONGEST_SOUGHT_M, SHORTEST_WIDTHS
from sondage.design.pile.loads import PileLoads
from sondage.design.pile.models import case_downdrag, measured_models
from sondage.design.pile.service import ServiceSettlement
from sondage.design.pile.strata import Piles
from sondage.design.pile.verdicts import Verdict, may_decide, rank
from sondage.design.pile.working import store_working
from sondage.ground import Profiles
from sondage.ground.series import depth_key
from sondage.messages import NOTHING
from sondage.messages.notes import Notes
from sondage.messages.pile.verification import NO_DECIDING_METHOD, SHAFT_RESISTANCE, TIP_RESISTANCE
from sondage.numerics.ragged import Floats, Indices, Mask
from sondage.settings.pile import PileCase

_NO_METHOD = -1
_OF_A_PILE = ("model", "total_kn", "drag_kn", "weight_kn")


class PileJudge:
    """The methods of a case on a batch of profiles. The first that has a result in its range decides each pile."""

    def __init__(self, case: PileCase, profiles: Profiles, context: CaseContext) -> None:
        self.case = case
        self.shortest_m = SHORTEST_WIDTHS * case.diameter_m
        downdrag = case_downdrag(case, profiles, context)
        self._profiles = downdrag.strata.profiles
        self.models: list[ResistanceModel] = []
        for measured in sorted(measured_models(downdrag), key=lambda model: rank(model.method)):
            if not measured.rule.obstacle(case):
                self.models += [measured] * (not measured.needs_ground_model) + [measured.on_ground_model]
        # A row for each pile seen so far, with its design resistance in a column for each combination of its method.
        self._known = pd.DataFrame(columns=_OF_A_PILE, index=pd.Index([], dtype=np.int64), dtype=np.float64)

    def __call__(
        self, profile: ArrayLike, length_m: ArrayLike, permanent_kn: ArrayLike, variable_kn: ArrayLike = 0.0
    ) -> "Judgement":
        """The arguments broadcast to one flat array of piles. The loads are those on one pile."""
        number, *rest = np.broadcast_arrays(np.atleast_1d(profile), length_m, permanent_kn, variable_kn)
        tip_m, permanent, variable = (np.array(values, dtype=np.float64) for values in rest)
        piles = Piles(number.astype(np.intp), tip_m)
        keys, first, inverse = np.unique(depth_key(piles.profile, tip_m), return_index=True, return_inverse=True)
        if (new := self._known.index.get_indexer(keys) < 0).any():
            rows = self._resistances(piles[first[new]]).set_axis(keys[new])
            self._known = pd.concat([self._known, rows]) if len(self._known) else rows
        known = self._known.take(self._known.index.get_indexer(keys)[inverse])
        return Judgement(self, piles, PileLoads(self.case, permanent, variable), known)

    @cached_property
    def longest_m(self) -> Floats:
        """[profile] The depth that the deepest log of any method reaches; 0 if none has a log."""
        ends_m = [np.where(self.serves(model), model.log.end_m, 0.0) for model in self.models]
        return np.minimum(np.max([np.zeros(len(self._profiles)), *ends_m], axis=0), LONGEST_SOUGHT_M)

    def serves(self, model: ResistanceModel) -> Mask:
        """[profile] Whether the method has its records there, on the model's view."""
        if model.measured is None:
            return model.log.present
        is_modelled = modelled_among(self._profiles, self._profiles.numbers, True)
        return is_modelled & model.log.present if is_modelled.any() else is_modelled

    def _resistances(self, piles: Piles) -> pd.DataFrame:
        columns = {name: np.full(len(piles), np.nan) for name in _OF_A_PILE}
        columns["model"][:] = _NO_METHOD
        for number, model in enumerate(self.models):
            pending = np.flatnonzero(columns["model"] == _NO_METHOD)
            if not len(pending) or not len(pending := pending[self.serves(model)[piles.profile[pending]]]):
                continue
            capacity = PileCapacity(model, piles[pending])
            decides = may_decide(capacity)
            checks = [check.compression for check in design_resistances(capacity)]
            found: dict[str, ArrayLike] = dict(
                zip(_OF_A_PILE, (number, capacity.total_kn, capacity.drag.load_kn, capacity.weight_kn), strict=True)
            )
            for name, values in (found | {check.combination: check.design_resistance for check in checks}).items():
                column = columns.setdefault(name, np.full(len(piles), np.nan))
                column[pending[decides]] = np.broadcast_to(values, len(pending))[decides]
        return pd.DataFrame(columns)


@dataclass(frozen=True, eq=False)
class Judgement:
    """Some piles under their loads. Each part is computed when it is first read."""

    judge: PileJudge
    piles: Piles
    loads: PileLoads
    known: pd.DataFrame

    @property
    def judged(self) -> Mask:
        return self._model != _NO_METHOD

    @property
    def utilisation(self) -> Floats:
        """NaN for a pile that is not judged, and infinite where nothing resists.

        The settlement is left out for a pile that fails in bearing.
        """
        return np.fmax(self._bearing[0], self._in_settlement)

    @property
    def passes(self) -> Mask:
        return self.utilisation <= 1

    @property
    def total_kn(self) -> Floats:
        return self.known["total_kn"].to_numpy()

    @property
    def method(self) -> np.ndarray:
        """The method of resistance that decides; None for a pile that is not judged."""
        return np.array([*(model.method.name for model in self.judge.models), None], dtype=object)[self._model]

    @property
    def limit_state(self) -> np.ndarray:
        return self._governing(np.array("bearing", dtype=object), "settlement")

    @property
    def combination(self) -> np.ndarray:
        return self._governing(self._bearing[1], "service")

    @cached_property
    def settlement_mm(self) -> Floats:
        """Of a lone pile, as `pile_settlements` gives it; NaN where no method does."""
        return self._settlement_mm(self.judged, checked=False)

    @cached_property
    def checked_settlement_mm(self) -> Floats:
        """Likewise, but under the load and on the moduli that the check of settlement takes."""
        return self._settlement_mm(self.judged, checked=True)

    @cached_property
    def warnings(self) -> Notes:
        notes = Notes(len(self.piles))
        for rows, verdict in self._verdicts(self.judged):
            settling = ServiceSettlement.of(verdict.capacity, verdict.loads, checked=False).warnings
            notes[rows] = Notes(len(rows)).merge(verdict.capacity.warnings).merge(verdict.cautions).merge(settling)
        return notes

    @cached_property
    def reasons(self) -> Notes:
        """Why a pile is not judged: the reason of the best founded method that has its records."""
        notes = Notes(len(self.piles))
        # A method's reason on the ground model takes the place of that on the measurements.
        for model in sorted(self.judge.models, key=lambda model: (rank(model.method), not model.strata.is_modelled)):
            rows = np.flatnonzero(~self.judged & ~notes.said & self.judge.serves(model)[self.piles.profile])
            if len(rows):
                notes[rows] = PileCapacity(model, self.piles[rows]).reasons
        return notes.add_first(~self.judged, NO_DECIDING_METHOD)

    def store(self, results: Results, context: Cells = NOTHING, where: ArrayLike = True) -> None:
        """List the checks of the deciding method in `verifications`."""
        labels = np.broadcast_to(
            context.text if isinstance(context, Notes) else np.asarray(context, object), len(self.piles)
        )
        for rows, verdict in self._verdicts(self.judged & np.asarray(where)):
            verdict.store(results, selected=True, context=labels[rows])

    def show_working(self, results: Results) -> None:
        """What a checker needs to redo the checks by hand. No two of the piles may share a profile."""
        case = self.judge.case
        for _, verdict in self._verdicts(self.judged):
            capacity = verdict.capacity
            show = partial(results.value, capacity.model.method.name, capacity.piles.profile, where=capacity.detailed)
            store_working(results, capacity)
            show("Rb", TIP_RESISTANCE, capacity.tip_kn, "kN", context=capacity.piles.labels)
            show("Rs", SHAFT_RESISTANCE, capacity.shaft_kn, "kN", context=capacity.piles.labels)
            if case.design_approach:
                show_factors(results, case, capacity.piles.profile[capacity.detailed])
            ServiceSettlement.of(capacity, verdict.loads, checked=bool(case.allowable_settlement_mm), working=results)

    @cached_property
    def _model(self) -> Indices:
        return self.known["model"].to_numpy(dtype=np.intp)

    @cached_property
    def _bearing(self) -> tuple[Floats, np.ndarray]:
        """The largest utilisation of each pile, and the combination that gives it."""
        known = self.known
        largest = np.full(len(known), np.nan)
        governing = np.full(len(known), None, dtype=object)
        for combination in sorted(known.columns.difference(_OF_A_PILE)):
            effect_kn = self.loads.design_kn(combination, known["drag_kn"].to_numpy(), known["weight_kn"].to_numpy())
            utilisation = Verification("bearing", combination, effect_kn, known[combination].to_numpy()).utilisation
            governing[utilisation > np.nan_to_num(largest, nan=-1.0, posinf=np.inf)] = combination
            largest = np.fmax(largest, utilisation)
        return largest, governing

    @cached_property
    def _in_settlement(self) -> Floats:
        """The utilisation of the allowable settlement."""
        allowable_mm = self.judge.case.allowable_settlement_mm
        if not allowable_mm:
            return np.full(len(self.piles), np.nan)
        return self._settlement_mm(self._bearing[0] <= 1, checked=True) / allowable_mm

    def _governing(self, in_bearing: np.ndarray, in_settlement: str) -> np.ndarray:
        governing = np.where(self._in_settlement > self._bearing[0], in_settlement, in_bearing)
        return np.where(self.judged, governing, np.array(None))

    def _settlement_mm(self, wanted: Mask, *, checked: bool) -> Floats:
        settlement_mm = np.full(len(self.piles), np.nan)
        for rows, verdict in self._verdicts(wanted):
            found = ServiceSettlement.of(verdict.capacity, verdict.loads, checked=checked)
            settlement_mm[rows] = found.settlement_mm
        return settlement_mm

    def _verdicts(self, wanted: Mask) -> Iterator[tuple[Indices, Verdict]]:
        for number in np.unique(self._model[wanted]).tolist():
            rows = np.flatnonzero(wanted & (self._model == number))
            yield rows, Verdict(PileCapacity(self.judge.models[number], self.piles[rows]), self.loads[rows])
