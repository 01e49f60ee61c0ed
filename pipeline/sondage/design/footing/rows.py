"""Stores the bearing and the settlement of footings of known width, by every method."""

import numpy as np

from sondage.catalogue.compression import PMT_LAYER_SUM
from sondage.design.compression import Estimate, LayerSum, time
from sondage.design.compression.batches import CURVE_POINTS
from sondage.design.compression.differential import Differences
from sondage.design.compression.rows import store_settlements
from sondage.design.core import Verification
from sondage.design.footing.bands import bearing_band
from sondage.design.footing.bearing.remarks import row_warnings
from sondage.design.footing.checks import BearingLimit, SettlementCheck, characteristic_ratio, target_mm
from sondage.design.footing.menard import WIDEST_M
from sondage.design.footing.nearby import NearbyLimits
from sondage.design.footing.suitability import UnsuitableGround
from sondage.design.footing.trial import Trial
from sondage.design.footing.verifications import DRAINED, Decision, show_checked_settlement
from sondage.messages import footing as say
from sondage.messages import sizing as say_of_size
from sondage.messages.eurocode_footing import SETTLEMENT_ON_CHARACTERISTIC_MODULI, VERIFICATION_INCOMPLETE
from sondage.messages.ground_model import ORIGINS
from sondage.messages.notes import Notes
from sondage.numerics.ragged import Floats
from sondage.store.tables.footings import BEARING
from sondage.store.tables.footings_working import SETTLEMENT_CURVES


def store_bearing(decision: Decision, nearby: NearbyLimits) -> None:
    trial = decision.trial
    deciding = decision.bearing
    study = trial.study
    profile = trial.footings.profile
    results = study.batch.results
    applied_kpa = np.fmax.reduce(trial.footings.gross_kpa, axis=1, initial=np.nan)
    unsuitable = UnsuitableGround.under(trial.footings).warnings()
    of_loads = _load_remarks(decision)
    for name in study.bearing_methods:
        found = trial.bearing(name)
        ground = found.ground
        computed = ~ground.reasons.said
        results.skip(name, profile, ground.reasons)
        if not computed.any():
            continue
        rung = np.nan_to_num(ground.rung(), nan=1).astype(np.intp)
        doubts = nearby.cautions(name, np.where(computed, found.allowable_kpa, np.nan)).merge(unsuitable, computed)
        results.add(
            BEARING,
            profile,
            computed,
            method=name,
            ultimate_kpa=found.ultimate_kpa,
            allowable_kpa=found.allowable_kpa,
            net_allowable_kpa=found.net_allowable_kpa,
            design_kpa=found.design_kpa,
            width_m=trial.footings.width_m,
            in_range=ground.in_range,
            warnings=doubts.merge(of_loads, deciding.method == name).merge(row_warnings(found, trial.footings)),
            applied_kpa=applied_kpa,
            passes=Verification("bearing", "service", applied_kpa, found.allowable_kpa).verdict,
            selected=deciding.method == name,
            origin=np.array(list(ORIGINS), dtype=object)[rung - 1],
            characteristic_allowable_kpa=found.characteristic_kpa("service"),
            **bearing_band(study.batch.bands, found, trial.footings),
        )
        for one in found.values() if study.batch.detailed else ():
            results.value(name, profile, one.symbol, one.description, one.value, one.unit, where=computed)


def _load_remarks(decision: Decision) -> Notes:
    """What is said once of a footing under permanent and variable loads, beside the bearing that decides it."""
    trial = decision.trial
    notes = trial.stability.warnings().add(decision.lacking.said, VERIFICATION_INCOMPLETE).merge(decision.lacking)
    if trial.study.case.design_approach:
        notes.merge(wetter_ground(trial, decision.bearing, trial.footings.gross_kpa[:, 0]))
    return notes


def wetter_ground(trial: Trial, bearing: BearingLimit, gross_kpa: Floats) -> Notes:
    """A measured φ' goes with the recorded water, or with none. Says where the model's level would not do."""
    footings = trial.footings
    notes = Notes(len(footings))
    if DRAINED not in bearing.each_kpa or not footings.profiles.derives:
        return notes
    water_m = footings.profiles.modelled().water_depth_m[footings.profile]
    wetter = water_m < footings.profiles.water_depth_m[footings.profile]
    wetter &= ~np.isnan(bearing.each_kpa[DRAINED]) & ~trial.bearing(DRAINED).derived
    if not wetter.any():
        return notes
    found = trial.modelled_bearing(DRAINED)
    return notes.add(
        wetter & ~found.ground.reasons.said & (found.allowable_kpa < gross_kpa),
        say_of_size.WATER_WOULD_LOWER_BEARING,
        depth_m=water_m,
        method=DRAINED,
        allowable_kpa=found.allowable_kpa,
    )


def store_settlement(trial: Trial, bearing: BearingLimit, followed: SettlementCheck, differences: Differences) -> None:
    study = trial.study
    case = study.case
    batch = study.batch
    footings = trial.footings
    gross_kpa = footings.gross_kpa
    overloads = Notes(gross_kpa.shape).add(
        bearing.exceeded_by(gross_kpa),
        say.PRESSURE_ABOVE_BEARING,
        allowable_kpa=bearing.allowable_kpa[:, None],
        method=bearing.method[:, None],
    )
    narrow = footings.width_m[:, None] <= WIDEST_M
    for name in study.settlement_methods:
        estimate = trial.estimate(name)
        net_kpa = trial.footings_of(estimate).net_kpa
        remarks = Notes(gross_kpa.shape).add(narrow & (name == PMT_LAYER_SUM.name), say.LAYER_SUM_UNDER_NARROW_LOAD)
        remarks.merge(settlement_remarks(trial, estimate)[:, None]).merge(overloads)
        remarks.merge(characteristic_remarks(trial, name))
        settlement_mm = store_settlements(
            batch,
            estimate,
            gross_kpa,
            net_kpa,
            width_m=footings.width_m[:, None],
            remarks=remarks.text,
            allowable_mm=case.allowable_settlement_mm,
            target_mm=target_mm(estimate, case)[:, None] if case.allowable_settlement_mm else np.nan,
            selected=(followed.method == name)[:, None],
        )
        differences.note(estimate, gross_kpa, settlement_mm)
        if isinstance(estimate, LayerSum):
            time.store_times(batch, estimate, gross_kpa, net_kpa, drained_base=case.drained_base)
        if batch.detailed:
            _store_curve(trial, estimate, settlement_mm)
            show_checked_settlement(batch.results, trial, name)


def characteristic_remarks(trial: Trial, name: str) -> Notes:
    """[footing, pressure] Gives the settlement that is checked, where that is more than the method's own result."""
    case = trial.study.case
    estimate = trial.estimate(name)
    net_kpa = trial.footings_of(estimate).net_kpa
    notes = Notes(net_kpa.shape)
    ratio = characteristic_ratio(estimate, case)[:, None]
    if case.allowable_settlement_mm and (ratio > 1).any():
        checked_mm = ratio * estimate.settlement_mm(net_kpa)
        notes.add((ratio > 1) & ~np.isnan(checked_mm), SETTLEMENT_ON_CHARACTERISTIC_MODULI, settlement_mm=checked_mm)
    return notes


def settlement_remarks(trial: Trial, estimate: Estimate | None = None) -> Notes:
    """What every settlement method leaves out of these footings, and what another test has found under them."""
    case = trial.study.case
    footings = trial.footings_of(estimate) if estimate else trial.footings
    notes = UnsuitableGround.under(trial.footings).warnings()
    notes.add(footings.offset.off_centre | bool(case.slope_deg), say.TILT_NOT_COMPUTED)
    notes.add(
        np.any([trial.bearing(name).ground.strengthless for name in trial.study.bearing_methods], axis=0),
        say.STRENGTHLESS_GROUND_IGNORED,
    )
    return notes.add(footings.profiles.water_depth_m[footings.profile] < case.depth_m, say.UPLIFT_NOT_DEDUCTED)


def _store_curve(trial: Trial, estimate: Estimate, settlement_mm: Floats) -> None:
    """The curve runs up to the highest pressure that has a result."""
    footings = trial.footings_of(estimate)
    highest_kpa = np.where(np.isnan(settlement_mm), 0, footings.net_kpa).max(axis=1, keepdims=True)
    net_kpa = highest_kpa * np.linspace(0, 1, CURVE_POINTS)
    curve_mm = estimate.settlement_mm(net_kpa)
    lower_mm, upper_mm = estimate.band_mm(curve_mm)
    trial.study.batch.results.add(
        SETTLEMENT_CURVES,
        footings.profile[:, None],
        highest_kpa > 0,
        method=estimate.method.name,
        pressure_kpa=net_kpa + footings.effective_overburden_kpa[:, None],
        settlement_mm=curve_mm,
        lower_mm=lower_mm,
        upper_mm=upper_mm,
    )
