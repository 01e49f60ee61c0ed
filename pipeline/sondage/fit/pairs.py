"""Puts each oedometer specimen beside a probing, or says why it cannot be."""

import numpy as np
import pandas as pd

from sondage.fit.batch import Batch, or_null
from sondage.fit.matching import match
from sondage.fit.variables import SPECIMENS, column
from sondage.ground import Notes
from sondage.settings.fit import Pairing
from sondage.store.schema import SEPARATOR
from sondage.store.tables.fits import PAIRS, SPECIMEN_KEY

KEY = list(SPECIMEN_KEY)
CANDIDATES = f"""
    SELECT site, location, sample, profile, {SPECIMENS.top} AS top_m, {SPECIMENS.base} AS base_m,
        {SPECIMENS.depth} AS depth_m, samples.soil_class, rejected,
        CASE WHEN estimator IS NULL THEN samples.initial_modulus_kpa ELSE fits.initial_modulus_kpa END
            AS initial_modulus_kpa,
        coalesce(samples.preconsolidation_kpa, fits.preconsolidation_kpa) AS preconsolidation_kpa,
        CASE WHEN samples.preconsolidation_kpa IS NOT NULL THEN 'laboratory'
            WHEN fits.preconsolidation_kpa IS NOT NULL THEN 'curve' END AS preconsolidation_from
    FROM samples JOIN chosen USING (site, location) LEFT JOIN oedometer_fits AS fits USING (site, location, sample)
    WHERE estimator IS NOT NULL OR samples.initial_modulus_kpa > 0 OR samples.preconsolidation_kpa > 0
    ORDER BY profile, sample
"""


def search_radius_m(rules: Pairing) -> float:
    """Probings are sought further than they may pair, to tell what a wider radius would give."""
    return max(50.0, 2 * rules.distance_m)


def pair_specimens(batch: Batch) -> None:
    specimens = batch.query(CANDIDATES)
    if specimens.empty:
        return
    rules = batch.settings.fit.pairing
    specimens["soil_class"] = batch.soil_classes(specimens)
    water_m = batch.profiles.water_depth_m[specimens["profile"]]
    probing = match(batch, specimens, column("dpt.qd_mpa"), search_radius_m(rules))
    failures = {
        "listed": _ruled_out(specimens, rules),
        "soil": _wrong_soil(specimens, rules),
        "water": _under_water(specimens, water_m, rules),
        "distance": _too_far(probing, rules),
        "qd": _no_qd(specimens, probing),
        "fit": _no_fit(specimens, rules),
    }
    excluded, failed = Notes(len(specimens)), Notes(len(specimens))
    for criterion, reasons in failures.items():
        excluded.merge(reasons)
        failed.add(reasons.said, criterion)

    paired = ~excluded.said
    warnings = Notes(len(specimens))
    warnings.add(paired & bool(rules.soils) & specimens["soil_class"].isna(), "Its soil is unknown; it was admitted.")
    warnings.add(paired & rules.above_water_only & np.isinf(water_m), "The water table is unknown; it was admitted.")
    qd_kpa = 1000 * probing["value"].where(paired)
    pairs = specimens[[name for name in PAIRS.names if name in specimens]].assign(
        probe=probing["partner"],
        probe_test=probing["log"],
        distance_m=probing["distance_m"],
        qd_mpa=probing["value"].where(~probing["bound"]),
        modulus_ratio=specimens["initial_modulus_kpa"].where(lambda kpa: kpa > 0) / qd_kpa,
        preconsolidation_ratio=specimens["preconsolidation_kpa"].where(lambda kpa: kpa > 0) / qd_kpa,
        failed=or_null(pd.Series(failed.text).str.replace(SEPARATOR, ",", regex=False).to_numpy(dtype=object)),
        excluded=or_null(excluded.text),
        warnings=or_null(warnings.text),
    )
    batch.db.insert(PAIRS, pairs)


def _ruled_out(specimens: pd.DataFrame, rules: Pairing) -> Notes:
    notes = Notes(len(specimens))
    for rule in rules.exclude:
        named = (specimens[KEY] == [rule.site, rule.location, rule.sample]).all(axis=1)
        notes.add(named, "The settings rule it out: {}.", rule.reason.rstrip("."))
    return notes


def _wrong_soil(specimens: pd.DataFrame, rules: Pairing) -> Notes:
    notes, soil = Notes(len(specimens)), specimens["soil_class"]
    if rules.soils:
        notes.add(soil.notna() & ~soil.isin(rules.soils), "Its soil, {}, is not among those admitted.", soil)
        notes.add(soil.isna() & (not rules.admit_unknown_soil), "Its soil is unknown.")
    return notes


def _under_water(specimens: pd.DataFrame, water_m: np.ndarray, rules: Pairing) -> Notes:
    notes = Notes(len(specimens))
    if rules.above_water_only:
        notes.add(specimens["depth_m"] > water_m, "It lies below the water table, which is at {:g} m.", water_m)
        notes.add(np.isinf(water_m) & (not rules.admit_unknown_water), "The water table is unknown.")
    return notes


def _too_far(probing: pd.DataFrame, rules: Pairing) -> Notes:
    alone = ~probing["any_near"]
    notes = Notes(len(probing)).add(
        alone & probing["partner"].notna(),
        "The nearest probing with qd at its depth, {}, is {:.1f} m away; the limit is {:g} m.",
        *(probing["partner"], probing["distance_m"], rules.distance_m),
    )
    return notes.add_first(
        alone, "No probing with qd is known to lie within {:g} m, and none is declared as its pair.", rules.distance_m
    )


def _no_qd(specimens: pd.DataFrame, probing: pd.DataFrame) -> Notes:
    notes, near = Notes(len(probing)), probing["near"]
    notes.add(probing["any_near"] & specimens["depth_m"].isna(), "Its depth is unknown.")
    notes.add_first(probing["any_near"] & ~near, "No probing beside it gives qd at its depth.")
    notes.add_first(near & probing["bound"], "The probing refused at its depth, so qd is only a lower bound.")
    return notes.add_first(near & (probing["value"] <= 0), "The rods sank at its depth, so qd is 0.")


def _no_fit(specimens: pd.DataFrame, rules: Pairing) -> Notes:
    needed = rules.require_fit | specimens["preconsolidation_kpa"].isna()
    rejected = specimens["rejected"]
    return Notes(len(specimens)).add(rejected.notna() & needed, "Its hyperbola was rejected. {}", rejected)
