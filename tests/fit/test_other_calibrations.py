"""Rahmani's calibration on the SPT and the cone, and ground that was delivered twice."""

import json
import re

import numpy as np
import pandas as pd
import pytest

import sondage
from sondage.ground.calibration import PUBLISHED, Calibration, CalibrationFormatError

pytestmark = pytest.mark.slow


BLOWS_PER_MPA = 5.0


def settings(test, **pairing):
    return {"calibration": "project", "fit": {"calibration": {"test": test}, "pairing": pairing}}


@pytest.fixture
def boreholes(campaign):
    """The planted campaign with E0 = 300 N and σc = 12 N, under water and 1.5 m of fill, with no Cc or Cs."""
    tables = campaign(sites=8, holes=2, between=0.1, within=0.1)
    probings = tables.pop("dpt")
    tables["spt"] = pd.DataFrame(
        {
            "site": probings["site"],
            "location": probings["location"].str.replace("DP", "BH"),
            "depth_m": probings["top_m"] + 0.5,
            "n_spt": BLOWS_PER_MPA * probings["qd_mpa"],
        }
    )
    tables["cpt"] = pd.concat(probings.assign(depth_m=probings["top_m"] + step) for step in (0, 0.5))
    tables["cpt"] = tables["cpt"].rename(columns={"qd_mpa": "qc_mpa"}).drop(columns=["top_m", "base_m"])
    clay = tables["layers"].assign(top_m=1.5)
    tables["layers"] = pd.concat([clay, clay.assign(top_m=0.0, base_m=1.5, soil_class="fill")])
    tables["samples"] = (
        tables["samples"].drop(columns=["cc", "cs"]).assign(sigma_v0_kpa=lambda rows: 19 * (rows["top_m"] + 0.2))
    )
    tables["locations"]["water_depth_m"] = 1.0
    return tables


@pytest.mark.parametrize(("test", "modulus", "yield_ratio"), [("spt", 300, 12), ("cpt", 1.5, 0.06)])
def test_the_planted_ratios_come_back_in_a_file_of_format_2(
    fitted, boreholes, tmp_path, said, test, modulus, yield_ratio
):
    db = fitted(settings(test), **boreholes)
    text = (tmp_path / "data/processed/calibration.json").read_text(encoding="utf-8")
    found = Calibration.from_json(text)
    assert (json.loads(text)["format_version"], found.test) == (2, test)
    assert (found.modulus_ratio, found.preconsolidation_ratio) == pytest.approx((modulus, yield_ratio), rel=0.1)
    assert (found.validity.above_water_only, found.validity.qd_mpa) == (False, None)
    assert found.validity.soils == ("clay",)
    assert "widened" in said("pairs")
    assert db.rows("SELECT DISTINCT depth_m FROM settlement_comparisons WHERE excluded IS NULL") == [(1.5,)]
    assert db.rows("SELECT DISTINCT folds FROM validation WHERE name = 'F'") == [(8,)]


def test_criteria_that_the_user_sets_are_never_widened(fitted, boreholes):
    db = fitted(settings("spt", above_water_only=True), **boreholes)
    [(cause,)] = db.rows("SELECT cause FROM problems WHERE severity = 'error'")
    assert "no SPT settlement" in cause
    assert "For E0/N, values: 0" in cause


def test_an_archive_with_no_probing_is_told_that_its_spt_would_do(fitted, boreholes, said, no_correlations):
    fitted({"calibration": "project"}, **boreholes)
    assert 'test = "spt"' in said("calibration")


@pytest.mark.parametrize("slip", [1, 3])
def test_a_calibration_from_elsewhere_is_held_against_the_projects_ground(
    fitted, boreholes, tmp_path, said, no_correlations, slip
):
    fitted(settings("spt"), **boreholes)
    own = json.loads((tmp_path / "data/processed/calibration.json").read_text(encoding="utf-8"))
    (tmp_path / "other.json").write_text(json.dumps(own | {"factor": own["factor"] / slip}), encoding="utf-8")
    fitted({"calibration": "other.json"})
    [bias] = re.findall(r"typically (\S+) times its result", said("calibration"))
    assert float(bias) == pytest.approx(slip, rel=0.03)
    assert ("unsafe side" in said("calibration")) == (slip > 1)


def test_the_reference_takes_the_measured_curve_where_an_index_is_missing(fitted):
    curve = {"step": range(5), "stress_kpa": [25, 50, 100, 200, 400], "void_ratio": [0.9, 0.89, 0.87, 0.83, 0.75]}
    grid = {"widths_m": [1.0], "depth_m": 2.0, "net_pressures_kpa": [100]}
    db = fitted(
        {"fit": {"calibration": grid, "pairing": {"require_fit": False}}, "ground": {"unit_weight_kn_m3": 20}},
        layers={"top_m": [0.0], "base_m": 20.0, "soil_class": "clay"},
        samples={"top_m": [2.0], "preconsolidation_kpa": 300.0},
        oedometer_points=curve,
        dpt={"top_m": [0.0], "base_m": 20.0, "qd_mpa": 3.0},
    )
    below_m = np.array([0.25, 0.75, 1.25, 1.75])
    added_kpa = np.array([92.99, 48.42, 24.10, 13.72])  # Under a 1 m square, from Newmark's table.
    before, after = (
        np.interp(np.log(20 * (2 + below_m) + added), np.log(curve["stress_kpa"]), curve["void_ratio"])
        for added in (0, added_kpa)
    )
    [(reference_mm,)] = db.rows("SELECT reference_mm FROM settlement_comparisons")
    assert reference_mm == pytest.approx(500 * np.sum((before - after) / (1 + before)), rel=2e-3)


def test_e0_over_qd_by_way_of_the_spt_is_wider_than_e0_over_n(fitted, boreholes):
    db = fitted(**boreholes)
    [(per_blow, low, high)] = db.rows(
        "SELECT estimate, ci_low, ci_high FROM correlations WHERE name = 'E0/N' "
        "AND model = 'lognormal' AND scope = 'all'"
    )
    found = db.frame("FROM indirect_ratios WHERE name = 'E0/qd'").iloc[0]
    assert (found["conversion"], found["estimate"]) == ("shipped", pytest.approx(per_blow / found["qd_per_blow_kpa"]))
    assert found["ci_high"] / found["ci_low"] > 2 * high / low


def test_a_calibration_of_the_dpt_stays_at_format_1_which_holds_no_other_test():
    document = json.loads(PUBLISHED.to_json())
    assert (document["format_version"], "test" in document, "resistance" in document["validity"]) == (1, False, False)
    with pytest.raises(CalibrationFormatError, match="only calibrations of the DPT"):
        Calibration.from_json(json.dumps(document | {"test": "spt"}))


def files_of(tables, site, folder):
    own = {name: rows[rows["site"] == site].drop(columns="site") for name, rows in tables.items() if name != "cpt"}
    own["locations"] = own["locations"].assign(y_m=own["locations"]["y_m"] + 200_000 + 1000 * int(site[-2:]))
    return {f"{folder}/{name}.csv": rows.to_csv(index=False) for name, rows in own.items()}


def test_a_site_delivered_twice_changes_no_statistic_and_its_calibration_travels(boreholes, make_project, contents):
    text = 'calibration = "project"\nsoil_models = "project"\n[fit.calibration]\ntest = "spt"\n'
    files = {
        name: rows
        for site in boreholes["spt"]["site"].unique()
        for name, rows in files_of(boreholes, site, site).items()
    }
    sondage.run(root := make_project(files, text), stage="fit")
    once = contents(root)
    # The copy sorts last, so the first delivery is kept. The run is incremental.
    problems = sondage.run(make_project(files_of(boreholes, "site03", "twin"), text), stage="fit")
    twice = contents(root)
    assert any("'site03' and 'twin'" in cause for cause in problems["cause"])
    assert len(twice["spt"]) > len(once["spt"])
    for table in ("correlations", "validation", "stiffening", "calibrations", "soil_models", "soil_model_validation"):
        assert once[table]
        assert twice[table] == once[table], table

    footing = '[[footing]]\nname = "F"\nwidth_m = 2\ndepth_m = 1.5\npressures_kpa = [100]\n'
    saved = {
        key: (root / "data/processed" / name).as_posix()
        for key, name in (("calibration", "calibration.json"), ("soil_models", "soil-models.json"))
    }
    lines = "".join(f'{key} = "{path}"\n' for key, path in saved.items())
    sondage.run(other := make_project(files_of(boreholes, "site01", "new"), lines + footing, "other"), stage="design")
    assert "spt_calibrated" in set(sondage.table("settlements", other)["method"])
    assert sondage.table("soil_model_sets", other).query("in_use")["models"].tolist() == ["soil-models.json"]
