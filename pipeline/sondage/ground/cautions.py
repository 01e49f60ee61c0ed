"""Warnings about the ground that a result rests on: what was borrowed, assumed, or only bounded.

Each function speaks of the depth ranges `top_m` to `base_m` of the profiles numbered `profile`. The argument `what`
names a series in the plural; the names are declared in `sondage.messages.ground`.
"""

from collections.abc import Mapping

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from sondage.ground.model.belief import Rung
from sondage.ground.profiles import Profiles
from sondage.ground.readings import CONSOLIDATED_TESTS
from sondage.ground.records import ASSUMED
from sondage.ground.series import Series
from sondage.ground.set_aside import set_aside_cautions
from sondage.ground.steps import from_intervals
from sondage.messages import Message, Text, decoded
from sondage.messages import ground as say
from sondage.messages import ground_model as of_model
from sondage.messages.notes import Notes
from sondage.numerics.ragged import Floats, Indices
from sondage.store.tables.records import NEARLY_VERTICAL_DEG

FIRST_TEST_M = 2.0
FAR_SPECIMEN_M = 3.0
# What a result says when it uses a record that has one of these flags set.
FLAGS = {
    "refusal": say.REFUSAL_AS_LOWER_BOUND,
    "small_set": say.PROBING_SET_TOO_SMALL,
    "hand_held": say.PROBING_HAND_HELD,
    "energy_assumed": say.N_TAKEN_AS_N60,
    "uncorrected": say.QC_TAKEN_AS_QT,
    "digitised": say.DIGITISED_READINGS_USED,
    "pl_is_bound": say.PL_AS_LOWER_BOUND,
    "cu_is_bound": say.CU_AS_LOWER_BOUND,
    "em_is_bound": say.EM_AS_LOWER_BOUND,
}
# The same for the parameters of the ground model. The first are stored with the parameters too.
PARAMETER_FLAGS = {
    "contradicted": of_model.VALUE_CONTRADICTED,
    "conflict": of_model.RUNGS_DISAGREE,
    "soft_derived": of_model.SOFT_GROUND_DERIVED,
    "synthetic_model": of_model.MODEL_IS_SYNTHETIC,
    "extrapolated": of_model.MODEL_EXTRAPOLATED,
    "lower_bound": of_model.ROCK_AT_LOWER_BOUND,
    "soil_assumed": of_model.SOIL_UNKNOWN_IN_MODEL,
    "by_stroud": of_model.YOUNG_MODULUS_BY_STROUD,
}
MODEL_FLAGS = PARAMETER_FLAGS | {"inferred": of_model.STRATA_INFERRED, "out_of_region": of_model.MODEL_OUT_OF_REGION}
WEAKEST_RUNG = {
    Rung.STRATUM: of_model.FROM_STRATUM,
    Rung.CORRELATION: of_model.FROM_CORRELATION,
    Rung.DESCRIPTION: of_model.FROM_DESCRIPTION,
}


def stress_cautions(profiles: Profiles, profile: ArrayLike, base_m: ArrayLike) -> Notes:
    """For a result that uses the stresses in the ground, down to `base_m`."""
    profile, base_m = np.broadcast_arrays(profile, base_m)
    notes = Notes(profile.shape)
    assumed = profiles.unit_weight_kn_m3.flagged("assumed")
    notes.add(
        assumed.touches(profile, 0.0, base_m),
        say.UNIT_WEIGHT_ASSUMED,
        unit_weight_kn_m3=assumed.mean(profile, 0.0, base_m),
    )
    notes.merge(lender_cautions(profiles, profiles.unit_weight_kn_m3, say.UNIT_WEIGHTS, profile, 0.0, base_m))
    notes.merge(_limit_cautions(profiles, profiles.unit_weight_kn_m3, say.UNIT_WEIGHTS, profile, 0.0, base_m))
    inclination_deg = profiles.locations["inclination_deg"].to_numpy(dtype=np.float64)[profile]
    notes.add(inclination_deg < NEARLY_VERTICAL_DEG, say.HOLE_INCLINED, inclination_deg=inclination_deg)
    if profiles.has_model:
        notes.merge(profiles.model.cavities[profiles.rows[profile]])
    derived = profiles.is_modelled and profiles.derives
    if derived:
        weights = profiles.unit_weight_kn_m3
        estimated = weights.where(weights.field("rung") > Rung.MEASURED)
        notes.add(estimated.touches(profile, 0.0, base_m), of_model.UNIT_WEIGHTS_DERIVED)
    if profiles.design_water_m is None and derived:
        notes.merge(profiles.model.water.notes[profiles.rows[profile]])
    elif profiles.design_water_m is None:
        depth_m = profiles.water_depth_m[profile]
        recorded_m, owner = profiles.recorded_water
        lender = profiles.lender_names(owner[profile], profile)
        notes.add(np.isinf(depth_m), say.WATER_UNKNOWN)
        notes.add(np.isnan(recorded_m[profile]) & np.isfinite(depth_m), say.WATER_ASSUMED, depth_m=depth_m)
        notes.add(lender != "", say.WATER_BORROWED, lender=lender)
    return notes


def reading_cautions(
    profiles: Profiles, series: Series, what: Text, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike
) -> Notes:
    """For a result that uses a series: whose it is, and all that its records are flagged with."""
    profile, top_m, base_m = np.broadcast_arrays(profile, top_m, base_m)
    notes = lender_cautions(profiles, series, what, profile, top_m, base_m)
    for flag, message in FLAGS.items():
        if flag in series.records:
            notes.add(series.flagged(flag).touches(profile, top_m, base_m), message)
    if "rung" in series.records:
        notes.merge(_model_cautions(series, what, profile, top_m, base_m))
    notes.merge(_limit_cautions(profiles, series, what, profile, top_m, base_m))
    if what is say.UNDRAINED_STRENGTHS:
        notes.add(_after_consolidation(series).touches(profile, top_m, base_m), say.CU_AFTER_CONSOLIDATION)
    if ASSUMED in series.records:
        notes.merge(_assumptions(series, profile, top_m, base_m))
    if "em_mpa" in series.records:
        first_m = series.field_at("depth_m", profile, 0.0)
        far = (first_m > FIRST_TEST_M) & (top_m < first_m - FIRST_TEST_M / 2)
        notes.add(far, say.FIRST_PMT_DEEP, depth_m=first_m)
        notes.merge(_rejected_tests(profiles, series, profile, top_m, base_m))
    if "sample" in series.records:
        pieces = series.pieces(profile, top_m, base_m)
        depth_m = series.field("depth_m")[pieces.step].astype(np.float64)
        reach_m = pieces.ranges.max(np.maximum(depth_m - pieces.top_m, pieces.base_m - depth_m)).reshape(profile.shape)
        notes.add(reach_m > FAR_SPECIMEN_M, say.SPECIMEN_FAR, reach_m=reach_m)
    return notes


def lender_cautions(
    profiles: Profiles, series: Series, what: Text, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike
) -> Notes:
    """Names the location that a series was borrowed from."""
    profile, top_m, base_m = np.broadcast_arrays(profile, top_m, base_m)
    owner = series.field("owner").astype(np.intp)
    borrowed = series.with_values(np.where((owner >= 0) & (owner != profiles.rows[series.profile]), owner, np.nan))
    notes = Notes(profile.shape)
    if not len(borrowed.value):
        return notes
    first, last = borrowed.minimum(profile, top_m, base_m), borrowed.maximum(profile, top_m, base_m)
    for lender in (first, np.where(last > first, last, np.nan)):
        name = profiles.lender_names(np.nan_to_num(lender, nan=-1).astype(np.intp), profile)
        notes.add(name != "", say.RECORDS_BORROWED, records=what, lender=name)
    return notes


def record_cautions(
    series: Series, concerned: Mapping[Message, pd.Series], profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike
) -> Notes:
    """Says each message wherever a range meets one of the records that its mask selects."""
    notes = Notes(np.broadcast(profile, top_m, base_m).shape)
    for message, mask in concerned.items():
        notes.add(series.where(mask.to_numpy(dtype=bool)[series.record]).touches(profile, top_m, base_m), message)
    return notes


def weakest_rung(series: Series, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike) -> Floats:
    """The `Rung` of the least well founded value of a modelled parameter in each range; NaN if it has none."""
    return series.with_values(series.field("rung").astype(np.float64)).maximum(profile, top_m, base_m)


def _model_cautions(series: Series, what: Text, profile: Indices, top_m: ArrayLike, base_m: ArrayLike) -> Notes:
    notes = Notes(profile.shape)
    weakest = weakest_rung(series, profile, top_m, base_m)
    for rung, message in WEAKEST_RUNG.items():
        notes.add(weakest == rung, message(records=what))
    for flag, message in MODEL_FLAGS.items():
        if flag in series.records:
            notes.add(series.flagged(flag).touches(profile, top_m, base_m), message)
    return notes


def _limit_cautions(
    profiles: Profiles, series: Series, what: Text, profile: Indices, top_m: ArrayLike, base_m: ArrayLike
) -> Notes:
    notes = set_aside_cautions(profiles, what, profile, top_m, base_m)
    if "unusual" in series.records:
        notes.add(series.flagged("unusual").touches(profile, top_m, base_m), say.UNUSUAL_VALUE_USED, records=what)
    return notes


def _after_consolidation(series: Series) -> Series:
    """The steps whose cu is that of a consolidated specimen. The test of a layer speaks of its c' and φ'."""
    records = series.records.reindex(columns=["shear_test", "cu_kpa", "sample", "rung"])
    of_specimen = records["sample"].notna() | (records["rung"] == Rung.MEASURED)
    consolidated = of_specimen & records["cu_kpa"].notna() & records["shear_test"].isin(CONSOLIDATED_TESTS)
    return series.where(consolidated.to_numpy(dtype=bool)[series.record])


def _assumptions(series: Series, profile: Indices, top_m: ArrayLike, base_m: ArrayLike) -> Notes:
    """Repeats what was assumed when the readings were converted, such as the mass of the hammer."""
    number, distinct = pd.factorize(series.records[ASSUMED])
    parts = [set(decoded(coded).parts) for coded in distinct]
    notes = Notes(profile.shape)
    for assumption in sorted(set().union(*parts)):
        holds = np.array([*(assumption in part for part in parts), False])
        notes.add(series.where(holds[number[series.record]]).touches(profile, top_m, base_m), assumption)
    return notes


def _rejected_tests(profiles: Profiles, series: Series, profile: Indices, top_m: ArrayLike, base_m: ArrayLike) -> Notes:
    """A raw test that could not be reduced is no row of `pmt`, so its neighbours stand for its ground."""
    tests = profiles.records("pmt_reductions")
    tests = tests[tests["rejected"].notna()]
    notes = Notes(profile.shape)
    if tests.empty:
        return notes
    where = tests["profile"].to_numpy(dtype=np.intp)
    depth_m = tests["depth_m"].to_numpy(dtype=np.float64)
    is_of_log = series.field_at("owner", where, depth_m) == tests["owner"].to_numpy()
    is_reported = series.field_at("depth_m", where, depth_m) == depth_m
    lost = from_intervals(len(profiles), tests.assign(top_m=depth_m - 0.5, base_m=depth_m + 0.5), depth_m)
    first_m = lost.where((is_of_log & ~is_reported)[lost.record]).minimum(profile, top_m, base_m)
    return notes.add(~np.isnan(first_m), say.REJECTED_PMT_BRIDGED, depth_m=first_m)
