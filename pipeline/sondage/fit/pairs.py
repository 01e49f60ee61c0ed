"""Puts each oedometer specimen beside a penetration test of each kind, or says why it cannot be."""

from dataclasses import dataclass
from itertools import compress

import numpy as np
import pandas as pd

from sondage.fit import screening
from sondage.fit.batch import FitBatch, or_null
from sondage.fit.matching import match
from sondage.fit.values import rows_of
from sondage.fit.variables import PENETRATION_VARIABLES, SPECIMENS, YIELD_STRESS
from sondage.messages import Message
from sondage.messages.fit import pairs as say
from sondage.messages.notes import Notes
from sondage.messages.soils import SOIL_CLASSES
from sondage.methods.insitu.penetration import TESTS
from sondage.settings.fit import Pairing
from sondage.store.tables.fits import SPECIMEN_KEY
from sondage.store.tables.pairs import PAIRS_BY_TEST
from sondage.store.tables.records import NOT_IN_PLACE
from sondage.store.wording import texts_of

KEY = list(SPECIMEN_KEY)
CANDIDATE = "estimator IS NOT NULL OR samples.initial_modulus_kpa > 0 OR samples.preconsolidation_kpa > 0"
COLUMNS = (
    "sample",
    "rejected_coded",
    "CASE WHEN estimator IS NULL THEN samples.initial_modulus_kpa ELSE oedometer_fits.initial_modulus_kpa END "
    "AS initial_modulus_kpa",
    f"{YIELD_STRESS.value} AS preconsolidation_kpa",
    "CASE WHEN samples.preconsolidation_kpa IS NOT NULL THEN 'laboratory' "
    "WHEN oedometer_fits.preconsolidation_kpa IS NOT NULL THEN 'curve' END AS preconsolidation_from",
)


@dataclass(frozen=True)
class PartnerReasons:
    """Why a specimen finds no usable test of one kind."""

    too_far: Message
    none_near: Message
    none_at_depth: Message
    refused: Message
    sank: Message


REASONS = {
    "dpt": PartnerReasons(
        say.PAIR_PROBING_TOO_FAR,
        say.PAIR_NO_PROBING_NEAR,
        say.PAIR_NO_PROBING_AT_DEPTH,
        say.PAIR_PROBING_REFUSED,
        say.PAIR_PROBING_SANK,
    ),
    "spt": PartnerReasons(
        say.PAIR_SPT_TOO_FAR, say.PAIR_NO_SPT_NEAR, say.PAIR_NO_SPT_AT_DEPTH, say.PAIR_SPT_REFUSED, say.PAIR_SPT_SANK
    ),
    "cpt": PartnerReasons(
        say.PAIR_CONE_TOO_FAR,
        say.PAIR_NO_CONE_NEAR,
        say.PAIR_NO_CONE_AT_DEPTH,
        say.PAIR_CONE_REFUSED,
        say.PAIR_CONE_SANK,
    ),
}


def search_radius_m(rules: Pairing) -> float:
    """Tests are sought further than they may pair, to tell what a wider radius would give."""
    return max(50.0, 2 * rules.distance_m)


def pair_specimens(batch: FitBatch) -> None:
    """The table of probings lists every specimen. The others list those of the sites that have their test."""
    specimens = rows_of(batch, SPECIMENS, COLUMNS, CANDIDATE)
    for test, table in PAIRS_BY_TEST.items():
        listed = specimens
        if test != "dpt" and len(specimens):
            tested = batch.query(f"SELECT DISTINCT site FROM {test} WHERE site IN (SELECT site FROM chosen)")["site"]
            wanted = specimens["site"].isin(tested) | (test == batch.settings.fit.calibration.test)
            listed = specimens[wanted].reset_index(drop=True)
        if len(listed):
            batch.db.insert(table, _pairs(batch, listed, test)[table.names])


def _pairs(batch: FitBatch, specimens: pd.DataFrame, test: str) -> pd.DataFrame:
    rules = batch.settings.fit.pairing.beside(test)
    water_m = batch.profiles.water_depth_m[specimens["profile"]]
    partner = match(batch, specimens, PENETRATION_VARIABLES[test], search_radius_m(rules))
    failures = {
        "listed": _ruled_out(specimens, rules),
        "duplicate": screening.repeated(batch, specimens, YIELD_STRESS),
        "condition": screening.spoilt(specimens, NOT_IN_PLACE),
        "soil": _wrong_soil(specimens, rules),
        "water": _under_water(specimens, water_m, rules),
        "distance": _too_far(partner, rules, REASONS[test]),
        "qd": _no_resistance(specimens, partner, REASONS[test]),
        "fit": _no_fit(specimens, rules),
        "plausible": screening.beyond_limits(
            specimens["initial_modulus_kpa"], "initial_modulus_kpa", specimens["soil_class"]
        ),
    }
    excluded = Notes(len(specimens))
    for reasons in failures.values():
        excluded.merge(reasons)

    paired = ~excluded.said
    warnings = Notes(len(specimens))
    warnings.add(paired & bool(rules.soils) & specimens["soil_class"].isna(), say.PAIR_SOIL_ASSUMED)
    warnings.add(paired & rules.above_water_only & np.isinf(water_m), say.PAIR_WATER_ASSUMED)
    divisor = TESTS[test].kpa_per_unit * partner["value"].where(paired)
    return specimens.assign(
        **{TESTS[test].column: partner["value"].where(~partner["bound"])},
        probe=partner["partner"],
        probe_test=partner["log"],
        distance_m=partner["distance_m"],
        modulus_ratio=specimens["initial_modulus_kpa"].where(lambda kpa: kpa > 0) / divisor,
        preconsolidation_ratio=specimens["preconsolidation_kpa"].where(lambda kpa: kpa > 0) / divisor,
        failed=_failed_criteria(failures),
        excluded=or_null(excluded),
        warnings=or_null(warnings),
    )


def _failed_criteria(failures: dict[str, Notes]) -> np.ndarray:
    """For each specimen, the identifiers of the criteria that it fails, with commas between; None for a pair."""
    fails = np.column_stack([reasons.said for reasons in failures.values()])
    patterns, of_specimen = np.unique(fails, axis=0, return_inverse=True)
    listed = [",".join(compress(failures, pattern)) or None for pattern in patterns]
    return np.array(listed, dtype=object)[of_specimen.ravel()]


def _ruled_out(specimens: pd.DataFrame, rules: Pairing) -> Notes:
    notes = Notes(len(specimens))
    for rule in rules.exclude:
        named = (specimens[KEY] == [rule.site, rule.location, rule.sample]).all(axis=1)
        notes.add(named, say.PAIR_RULED_OUT(reason=rule.reason.rstrip(".")))
    return notes


def _wrong_soil(specimens: pd.DataFrame, rules: Pairing) -> Notes:
    notes = Notes(len(specimens))
    soil = specimens["soil_class"]
    if rules.soils:
        for name in soil[~soil.isin(rules.soils)].dropna().unique():
            notes.add(soil == name, say.PAIR_SOIL_NOT_ADMITTED(soil=SOIL_CLASSES.term(name)))
        notes.add(soil.isna() & (not rules.admit_unknown_soil), say.PAIR_SOIL_UNKNOWN)
    return notes


def _under_water(specimens: pd.DataFrame, water_m: np.ndarray, rules: Pairing) -> Notes:
    notes = Notes(len(specimens))
    if rules.above_water_only:
        notes.add(specimens["depth_m"] > water_m, say.PAIR_UNDER_WATER, water_depth_m=water_m)
        notes.add(np.isinf(water_m) & (not rules.admit_unknown_water), say.PAIR_WATER_UNKNOWN)
    return notes


def _too_far(partner: pd.DataFrame, rules: Pairing, reasons: PartnerReasons) -> Notes:
    alone = ~partner["any_near"]
    notes = Notes(len(partner))
    notes.add(
        alone & partner["partner"].notna(),
        reasons.too_far,
        partner=partner["partner"],
        distance_m=partner["distance_m"],
        limit_m=rules.distance_m,
    )
    return notes.add_first(alone, reasons.none_near(limit_m=rules.distance_m))


def _no_resistance(specimens: pd.DataFrame, partner: pd.DataFrame, reasons: PartnerReasons) -> Notes:
    notes = Notes(len(partner))
    near = partner["near"]
    notes.add(partner["any_near"] & specimens["depth_m"].isna(), say.PAIR_DEPTH_UNKNOWN)
    notes.add_first(partner["any_near"] & ~near, reasons.none_at_depth)
    notes.add_first(near & partner["bound"], reasons.refused)
    return notes.add_first(near & (partner["value"] <= 0), reasons.sank)


def _no_fit(specimens: pd.DataFrame, rules: Pairing) -> Notes:
    needed = rules.require_fit | specimens["preconsolidation_kpa"].isna()
    rejected = texts_of(specimens["rejected_coded"])
    return Notes(len(specimens)).add(rejected.notna() & needed, say.PAIR_HYPERBOLA_REJECTED, reason=rejected)
