"""Lists the checks of footings in `verifications`, and shows the working of those on partial factors."""

from dataclasses import dataclass, replace
from functools import cached_property, partial

import numpy as np
from numpy.typing import ArrayLike

from sondage.catalogue.footing import SIZING
from sondage.catalogue.footing_eurocode import LOADS_AT_BASE
from sondage.design.compression.scatter import BAND_DEVIATIONS
from sondage.design.core import Results, Verification
from sondage.design.core.results import Cells
from sondage.design.footing.checks import BearingLimit, SettlementCheck, characteristic_ratio, part_of, target_mm
from sondage.design.footing.eurocode.bearing import FactoredBearing
from sondage.design.footing.eurocode.situation import combinations, if_any, uplift_kpa
from sondage.design.footing.limit_states import FootingCheck
from sondage.design.footing.trial import Trial
from sondage.messages import NOTHING
from sondage.messages import eurocode_footing as say
from sondage.messages.design import AT_PRESSURE
from sondage.messages.footing import NO_SIZING_RECORDS
from sondage.messages.notes import Notes
from sondage.messages.sizing import NO_BEARING_RECORDS
from sondage.messages.verification import COMBINATIONS
from sondage.methods.codes.factors import ResistanceFactors
from sondage.numerics.ragged import Floats, Mask

DRAINED = "c_phi_drained"


@dataclass(frozen=True, eq=False)
class Decision:
    """The methods that decide each footing of a trial."""

    trial: Trial
    bearing: BearingLimit
    settlement: SettlementCheck

    @cached_property
    def lacking(self) -> Notes:
        """Why a check that is due under permanent and variable loads could not be made."""
        trial = self.trial
        notes = Notes(len(trial.footings))
        if trial.footings.loads is None:
            return notes
        notes.merge(self.bearing.obstacles).add_first(np.isnan(self.bearing.allowable_kpa), NO_BEARING_RECORDS)
        notes.merge(trial.stability.obstacles, ~notes.said)
        if trial.study.case.allowable_settlement_mm:
            notes.merge(self.settlement.obstacles, ~notes.said)
            notes.add_first(np.equal(self.settlement.method, np.array(None)), NO_SIZING_RECORDS)
        return notes

    def follows_bearing(self, name: str) -> Mask:
        """Under permanent and variable loads, both checks of a clay decide. Otherwise only the lower one does."""
        if self.trial.footings.loads is None or name not in self.bearing.each_kpa:
            return self.bearing.method == name
        return ~np.isnan(self.bearing.each_kpa[name])

    def checks(self, pressure: int = 0) -> list[FootingCheck]:
        """Those that decide, under one of the pressures."""
        trial = self.trial
        found = [
            check.only(self.follows_bearing(name))
            for name in self.bearing.each_kpa
            for check in bearing_checks(trial, name, pressure)
        ]
        for name in self.settlement.names if trial.study.case.allowable_settlement_mm else ():
            here = self.settlement.method == name
            check = settlement_check(part_of(trial, here), name, pressure, peak=True)
            found.append(_spread(check, here))
        return [*found, *trial.stability.checks]


def bearing_checks(trial: Trial, name: str, pressure: int) -> list[FootingCheck]:
    found = trial.bearing(name)
    if isinstance(found, FactoredBearing):
        return found.checks
    check = found.verification("service", trial.footings.gross_kpa[:, pressure])
    return [FootingCheck(name, check, "kPa").only(~found.ground.reasons.said)]


def settlement_check(trial: Trial, name: str, pressure: int, *, peak: bool = False) -> FootingCheck:
    """A `confidence` shows as a factor on the limit. With `peak`, the settlement is as sizing takes it."""
    case = trial.study.case
    estimate = trial.estimate(name)
    net_kpa = trial.footings_of(estimate).net_kpa[:, pressure, None]
    found_mm = estimate.peak_mm(np.maximum(net_kpa, 0)) if peak else estimate.settlement_mm(net_kpa)
    ratio = characteristic_ratio(estimate, case)
    allowable_mm = case.allowable_settlement_mm or np.nan
    factor = np.maximum(allowable_mm / (ratio * target_mm(estimate, case)), 1) if case.confidence else 1.0
    check = Verification("settlement", "service", ratio * found_mm[:, 0], allowable_mm, ResistanceFactors(factor))
    return FootingCheck(name, check, "mm")


def ceiling_checks(gross_kpa: Floats, **ceilings_kpa: Floats) -> list[FootingCheck]:
    """By limit state, the pressure that a better-founded method allowed under a narrower footing, if it is exceeded."""
    return [
        FootingCheck(SIZING.name, Verification(state, "service", gross_kpa, kpa), "kPa").only(gross_kpa > kpa)
        for state, kpa in ceilings_kpa.items()
    ]


def store_check(
    results: Results,
    trial: Trial,
    check: FootingCheck,
    *,
    selected: ArrayLike = True,
    where: ArrayLike = True,
    context: Cells = NOTHING,
) -> None:
    footings = trial.footings
    results.verify(
        check.method,
        footings.profile,
        check.verification,
        check.unit,
        selected=selected,
        where=where,
        context=context,
        width_m=footings.width_m,
    )


def store_every_method(decision: Decision) -> None:
    """Where a check that is due is lacking, the others can fail the footing but cannot pass it."""
    trial = decision.trial
    study = trial.study
    gross_kpa = trial.footings.gross_kpa
    for pressure in range(gross_kpa.shape[1]):
        context = Notes(len(gross_kpa)).add(gross_kpa.shape[1] > 1, AT_PRESSURE, pressure_kpa=gross_kpa[:, pressure])
        found: list[tuple[FootingCheck, Mask | bool]] = [(check, True) for check in trial.stability.checks]
        for name in study.bearing_methods:
            found += [(check, decision.follows_bearing(name)) for check in bearing_checks(trial, name, pressure)]
        for name in study.settlement_methods if study.case.allowable_settlement_mm else ():
            found.append((settlement_check(trial, name, pressure), decision.settlement.method == name))
        for check, followed in found:
            selected = followed & (check.verification.fails | ~decision.lacking.said)
            store_check(study.batch.results, trial, check, selected=selected, context=context)


def show_working(results: Results, trial: Trial) -> None:
    """The factors and the loads of each combination, then each check in it."""
    footings = trial.footings
    case = trial.study.case
    checks = [check for name in trial.study.bearing_methods for check in bearing_checks(trial, name, 0)]
    checks += trial.stability.checks
    made = [~np.isnan(check.verification.utilisation) for check in checks]
    if not checks:
        return
    show = partial(results.value, LOADS_AT_BASE.name, footings.profile, where=np.any(made, axis=0))
    show("A", say.AREA, footings.area_m2, footings.area_unit)
    show("W", say.WEIGHT, footings.weight_kn, footings.unit)
    # Of the checks of bearing, only those of a design approach deduct the uplift.
    lightened = [
        where
        for check, where in zip(checks, made, strict=True)
        if check.method == DRAINED and (case.design_approach or check.verification.limit_state == "sliding")
    ]
    if lightened:
        uplift_kn = if_any(uplift_kpa(footings) * footings.area_m2)
        show("U", say.UPLIFT, uplift_kn, footings.unit, where=np.any(lightened, axis=0))
    for combination in combinations(case) if case.design_approach else ():
        context = COMBINATIONS[combination.name]
        show("γG,sup", say.ON_PERMANENT, combination.actions["permanent"], context=context)
        show("γQ,sup", say.ON_VARIABLE, combination.actions["variable"], context=context)
        show("γφ'", say.ON_FRICTION, combination.strengths["tan_phi"], context=context)
        show("γc'", say.ON_COHESION, combination.strengths["cohesion"], context=context)
        show("γcu", say.ON_CU, combination.strengths["cu"], context=context)
    for check, where in zip(checks, made, strict=True):
        named = COMBINATIONS[check.verification.combination]
        heading = say.SLIDING_IN(combination=named) if check.verification.limit_state == "sliding" else named
        for one in check.working() if where.any() else ():
            line = one.symbol, one.description, one.value, one.unit
            results.value(check.method, footings.profile, *line, context=heading, where=where)


def show_checked_settlement(results: Results, trial: Trial, name: str) -> None:
    """The step from a method's own settlement to the one that is checked, where they differ."""
    estimate = trial.estimate(name)
    ratio = characteristic_ratio(estimate, trial.study.case)
    if not (trial.study.case.allowable_settlement_mm and (ratio > 1).any()):
        return
    checked_mm = ratio * estimate.settlement_mm(trial.footings_of(estimate).net_kpa)[:, 0]
    show = partial(results.value, name, trial.footings.profile, where=(ratio > 1) & ~np.isnan(checked_mm))
    show("exp(z √(τ² + σ²))", say.CHARACTERISTIC_RATIO(deviations=BAND_DEVIATIONS), ratio)
    show("sk", say.CHARACTERISTIC_SETTLEMENT, checked_mm, "mm")


def _spread(check: FootingCheck, here: Mask) -> FootingCheck:
    """A check of some of the footings, as one of them all."""

    def spread(values: ArrayLike) -> Floats:
        whole = np.full(len(here), np.nan)
        whole[here] = values
        return whole

    found = check.verification
    factors = ResistanceFactors(spread(found.factors.partial))
    return replace(check, verification=replace(found, effect=spread(found.effect), factors=factors))
