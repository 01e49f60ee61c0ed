"""Raw Ménard readings become corrected curves, reduced tests and rows of `pmt`."""

from collections.abc import Collection, Iterator
from typing import Any

import numpy as np
import pandas as pd

from sondage.ground import Profiles
from sondage.ground.cautions import stress_cautions
from sondage.ingest.resolve.pressuremeter.calibrations import (
    ProbeCalibration,
    correct,
    read_calibrations,
)
from sondage.ingest.resolve.pressuremeter.reduction import reduce_curve
from sondage.messages import NOTHING, SPACE, Declined, Text, joined
from sondage.messages import pressuremeter as say
from sondage.messages.notes import Notes
from sondage.methods.insitu.rheology import rheological_factor
from sondage.problems import Problem
from sondage.settings import Settings
from sondage.settings.pressuremeter import ElasticRange, Pressuremeter
from sondage.store import Database
from sondage.store.tables.pressuremeter import PMT_CALIBRATIONS, PMT_CURVES, PMT_READINGS, PMT_REDUCTIONS
from sondage.store.tables.records import DEFAULT_TEST, PMT

TEST = ["site", "location", "depth_m", "test_ref"]
FIRST_ROW = [*TEST, "probe", "soil", "soil_class", "path", "sheet", "row_number"]
LEAST_SPACING_M = 0.75
SAME_DEPTH_M = 0.005
MODULUS_OVER_LIMIT = (5.0, 20.0)
REPORTED_TOLERANCE = 0.1


def reduce_sites(db: Database, settings: Settings, sites: Collection[str]) -> list[Problem]:
    """Reduce the raw tests of these sites, and add the results to `pmt`. A reported test is never changed.

    Call it when `pmt` holds the reported tests of these sites and nothing else.
    """
    for table in (PMT_CURVES, PMT_REDUCTIONS):
        db.delete(table, sites)
    readings = db.read(PMT_READINGS, sites).fillna({"test_ref": DEFAULT_TEST})
    if readings.empty:
        return []
    calibrations = read_calibrations(db.read(PMT_CALIBRATIONS, sites))
    rows = []
    curves = []
    problems = []
    for _, steps in readings.groupby(TEST):
        row = steps[FIRST_ROW].bfill().iloc[0].dropna().to_dict()
        try:
            values, curve = _reduce(row, steps, calibrations.get(row["site"], []), settings.pressuremeter)
        except Declined as declined:
            rows.append(
                row | {"rejected": joined([declined.reason, declined.reason.remedy], SPACE), "warnings": NOTHING}
            )
            problems.append(_not_reduced(row, declined.reason))
        else:
            rows.append(row | values)
            curves.append(curve)
    tests = pd.DataFrame(rows).reindex(columns=[*PMT_REDUCTIONS.names, "soil", "soil_class"])
    if curves:
        db.insert(PMT_CURVES, pd.concat(curves))
        tests = _with_net_values(db, settings, _feed_pmt(db, tests))
    db.insert(PMT_REDUCTIONS, tests[PMT_REDUCTIONS.names])
    return [*problems, *_warned(tests), *_unused_ranges(tests, settings.pressuremeter)]


def _reduce(
    test: dict[str, Any], steps: pd.DataFrame, calibrations: list[ProbeCalibration], settings: Pressuremeter
) -> tuple[dict[str, Any], pd.DataFrame]:
    name = test.get("probe", "")
    curve = correct(steps.sort_values("step"), calibrations, name, settings.probe(name))
    chosen = [one for one in settings.ranges if _names(one, test["site"], test["location"], test["depth_m"])]
    values = reduce_curve(curve, chosen[-1] if chosen else None, settings.extrapolation)
    points = {column: getattr(curve, column) for column in ("step", "pressure_mpa", "volume_cm3", "creep_cm3")}
    points["pseudo_elastic"] = (curve.step >= values["first_step"]) & (curve.step <= values["last_step"])
    return values, pd.DataFrame({key: test[key] for key in TEST} | points)


def _names(chosen: ElasticRange, site: Any, location: Any, depth_m: Any) -> Any:
    """Whether the range is for this test; the arguments may be whole columns."""
    here = (location == chosen.location) & (abs(depth_m - chosen.depth_m) < SAME_DEPTH_M)
    return here if chosen.site is None else here & (site == chosen.site)


def _feed_pmt(db: Database, tests: pd.DataFrame) -> pd.DataFrame:
    """Add the tests that have no reported result to `pmt`, and warn where a reported one differs."""
    sites = tests["site"].unique()
    stored = db.read(PMT, sites).fillna({"test_ref": DEFAULT_TEST}).drop_duplicates(TEST)
    reported = tests[TEST].merge(stored, how="left", on=TEST)
    is_new = reported["path"].isna() & tests["rejected"].isna()
    db.insert(PMT, tests.loc[is_new, [name for name in PMT.names if name in tests and name != "pl_net_mpa"]])
    notes = Notes(len(tests)).merge(tests["warnings"])
    for symbol, column in (("EM", "em_mpa"), ("pl", "pl_mpa")):
        given = reported[column].to_numpy(float)
        differs = np.abs(tests[column].to_numpy(float) - given) > REPORTED_TOLERANCE * given
        notes.add(differs, say.REPORTED_VALUE_DIFFERS, symbol=symbol, reported_mpa=given)
    return tests.assign(warnings=notes.text)


def _with_net_values(db: Database, settings: Settings, tests: pd.DataFrame) -> pd.DataFrame:
    profiles = Profiles.as_recorded(db, settings, tests["site"].unique())
    places = pd.MultiIndex.from_frame(profiles.locations[["site", "location"]])
    profile = places.get_indexer(pd.MultiIndex.from_frame(tests[TEST[:2]]))
    depth_m = tests["depth_m"].to_numpy()
    rest_kpa = profiles.stress_at_rest_kpa(profile, depth_m)
    em, pl, pf = tests[["em_mpa", "pl_mpa", "pf_mpa"]].to_numpy(float).T
    reduced = ~np.isnan(em)
    reached = tests["pl_is_bound"].eq(False).to_numpy(bool)
    pl_net = np.maximum(pl - rest_kpa / 1000, 0)
    ratio = em / np.where(pl_net > 0, pl_net, np.nan)
    gap_m = tests.groupby(TEST[:2])["depth_m"].diff().to_numpy()

    notes = Notes(len(tests)).merge(tests["warnings"])
    unusual = (ratio < MODULUS_OVER_LIMIT[0]) | (reached & (ratio > MODULUS_OVER_LIMIT[1]))
    notes.add(unusual, say.MODULUS_RATIO_UNUSUAL, ratio=ratio)
    notes.add(pl_net == 0, say.NO_NET_LIMIT_PRESSURE)
    too_close = (gap_m > SAME_DEPTH_M) & (gap_m < LEAST_SPACING_M - SAME_DEPTH_M)
    notes.add(reduced & (gap_m <= SAME_DEPTH_M), say.TEST_REPEATED)
    notes.add(reduced & too_close, say.TESTS_TOO_CLOSE, gap_m=gap_m)
    notes.merge(stress_cautions(profiles, profile, depth_m), reduced)
    alpha = rheological_factor(profiles.soil_at(profile, depth_m), np.where(reached, em / pl, np.nan)).alpha
    return tests.assign(
        sigma_h0_kpa=rest_kpa,
        pl_net_mpa=pl_net,
        pf_net_mpa=np.maximum(pf - rest_kpa / 1000, 0),
        alpha=np.where(reduced, alpha, np.nan),
        warnings=notes.text,
    )


def _not_reduced(row: dict[str, Any], reason: Text) -> Problem:
    cause = joined([say.NOT_REDUCED(location=row["location"], depth_m=row["depth_m"]), reason], SPACE)
    place = {"path": row["path"], "sheet": row.get("sheet"), "row": int(row["row_number"]), "site": row["site"]}
    return Problem(severity="warning", cause=cause, remedy=reason.remedy, **place)


def _warned(tests: pd.DataFrame) -> Iterator[Problem]:
    for (site, path), count in tests[Notes.of(tests["warnings"]).said].groupby(["site", "path"]).size().items():
        cause = say.TESTS_WITH_WARNINGS(count=count)
        yield Problem(severity="note", cause=cause, path=path, site=site)


def _unused_ranges(tests: pd.DataFrame, settings: Pressuremeter) -> Iterator[Problem]:
    """Each site is checked on its own, so that its problems do not depend on which other sites were redone."""
    for site, own in tests.groupby("site"):
        for chosen in settings.ranges:
            meant = chosen.site == site or (chosen.site is None and (own["location"] == chosen.location).any())
            if meant and not _names(chosen, site, own["location"], own["depth_m"]).any():
                cause = say.RANGE_UNUSED(location=chosen.location, depth_m=chosen.depth_m)
                yield Problem(severity="warning", cause=cause, path="sondage.toml", site=site)
