import re
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from sondage.errors import UsageError
from sondage.fit import correlations
from sondage.numerics.random_effects import training_sets

pytestmark = pytest.mark.slow


BEJAIA = Path(__file__).parents[2] / "data" / "raw" / "bejaia" / "pmt.csv"


def row(db, name, model="lognormal", scope="all"):
    sql = "SELECT * FROM correlations WHERE name = ? AND model = ? AND scope = ?"
    [found] = db.arrow(sql, [name, model, scope]).to_pylist()
    return found


def pmt(em_mpa, pl_mpa=1.0, **more):
    return {"depth_m": np.arange(len(em_mpa)) + 1.0, "em_mpa": em_mpa, "pl_mpa": pl_mpa, **more}


def test_the_170_printed_ratios(fitted, published_ratios, said):
    db = fitted(settlement_pairs=published_ratios)
    factor = row(db, "F")
    assert (factor["n"], factor["sites"]) == (170, 34)
    assert factor["estimate"] == pytest.approx(1.881, abs=5e-4)
    # With the normal quantile the interval is 1.43 to 2.47; Student's t on 33 degrees of freedom is 4 % wider.
    assert (factor["ci_low"], factor["ci_high"]) == pytest.approx((1.43, 2.47), rel=0.015)
    assert (factor["between_sites"], factor["within_sites"]) == pytest.approx((0.79, 0.44), abs=0.005)
    peaks = dict(db.rows("SELECT class_width, peak FROM correlation_peaks"))
    assert peaks == pytest.approx({0.5: 1.66, 1: 1.68, 2: 1.41}, abs=0.005)
    assert row(db, "F", "gaussian_peak")["ci_low"] < 1.68 < row(db, "F", "gaussian_peak")["ci_high"]
    assert db.rows("SELECT sum(count) FROM correlation_classes") == [(170,)]

    checks = db.frame("SELECT * FROM validation").set_index(["band", "subset"])
    constant, regression = checks.loc["constant ratio"], checks.loc["regression"]
    assert constant.loc["all", ["within_factor_2_pct", "coverage_pct"]].tolist() == pytest.approx([67, 88], abs=0.6)
    assert constant.loc["up to 25 mm", ["n", "above"]].tolist() == [49, 10]
    assert (regression["above"] <= 0.06 * regression["n"]).all()
    assert 87 <= regression.loc["all", "coverage_pct"] <= 93
    updated = checks.loc["regression with a site update", "all"]
    assert updated["band_ratio"] < regression.loc["all", "band_ratio"] / 2
    assert 87 <= updated["coverage_pct"] <= 93
    assert "not independent sites" in said("F")
    assert db.rows("SELECT site, factor FROM calibrations") == [(None, 1.86)]


def test_stated_sites_are_respected_beside_a_compilation(fitted, published_ratios):
    own = published_ratios.assign(site=[f"town{int(p) % 3}" for p in published_ratios["profile"]], path="own.csv")
    assert row(fitted(settlement_pairs=pd.concat([published_ratios, own])), "F")["sites"] == 34 + 3


def test_comparisons_of_two_calibrations_are_not_pooled(fitted, published_ratios):
    other = published_ratios.head(10).assign(calibration="regional", site="elsewhere", path="other.csv")
    db = fitted(settlement_pairs=pd.concat([published_ratios.head(25), other]))
    assert (row(db, "F")["n"], row(db, "F (regional)")["n"]) == (25, 10)


def test_bejaia_by_least_squares(fitted, said):
    db = fitted(pmt=pd.read_csv(BEJAIA).drop(columns="soil"))
    line = row(db, "EM/pl", "linear")
    assert (line["estimate"], 10 * line["intercept"], line["r_squared"]) == pytest.approx(
        (11.823, 5.181, 0.732), abs=1e-3
    )
    assert line["n"] == 92
    assert "one site" in row(db, "EM/pl")["warnings"]
    assert "needs at least 3 sites" in said("EM/pl")


def test_planted_ratios_are_recovered_by_soil_and_region(fitted, campaign, said):
    db = fitted({"fit": {"regions": {"north": ["site0*"], "south": ["site10", "site11"]}}}, **campaign(sites=12))
    for name, planted in (("E0/qd", 1.5), ("sigma_c/qd", 0.06)):
        found = row(db, name)
        assert found["pi_low"] < found["ci_low"] < planted < found["ci_high"] < found["pi_high"]
        assert found["ci_high"] / found["ci_low"] < 1.4
    assert [row(db, "E0/qd", scope=scope)["n"] for scope in ("clay", "north", "south")] == [72, 60, 12]
    assert "does not contradict a constant ratio" in said("E0/qd")
    sites = db.frame("SELECT * FROM correlation_sites WHERE name = 'E0/qd'")
    pull = np.log(sites["estimate"] / row(db, "E0/qd")["estimate"]) / np.log(
        sites["observed"] / row(db, "E0/qd")["estimate"]
    )
    assert pull.between(0, 1, inclusive="neither").all()


def test_a_planted_power_law_contradicts_a_constant_ratio(fitted, said):
    rng = np.random.default_rng(1)
    pl = rng.uniform(0.3, 4, 60)
    db = fitted(pmt=pmt(12 * pl**0.6 * rng.lognormal(0, 0.1, 60), pl, site=[f"s{i % 6}" for i in range(60)]))
    law = row(db, "EM/pl", "power")
    assert (law["intercept"], law["estimate"]) == pytest.approx((12, 0.6), rel=0.06)
    assert "contradicts a constant ratio" in said("EM/pl")
    # The ratio goes as pl^-0.4, so its error in a third of the values is that of their geometric mean of pl.
    thirds = np.log(np.sort(pl)).reshape(3, 20).mean(axis=1)
    stated = [float(one) for one in re.findall(r"(\d\.\d\d) times", said("EM/pl"))]
    assert stated == pytest.approx(np.exp(-0.4 * (thirds - thirds.mean()))[[0, 2]], rel=0.08)


def test_each_ratio_states_its_unit_before_what_was_left_out(fitted, said):
    depths = np.arange(1.0, 7)
    db = fitted(
        samples={"sample": list("abcdef"), "top_m": depths, "cu_kpa": [40, 55, 60, 45, 70, 0], "soil_class": "clay"},
        spt={"depth_m": depths, "n_spt": 10.0},
        pmt=pmt([9.0, 12.0, 11.0]),
    )
    assert dict(db.rows("SELECT name, unit FROM correlation_subjects")) == {"cu/N": "kPa", "EM/pl": None}
    assert said("cu/N").startswith("The ratio is 5.29 kPa")  # The geometric mean of 4, 5.5, 6, 4.5 and 7.


def test_many_sites_are_left_out_in_groups(fitted):
    rng, site = np.random.default_rng(2), np.repeat(np.arange(400), 3)
    em = 10 * np.exp(rng.normal(0, 0.4, 400)[site] + rng.normal(0, 0.3, len(site)))
    [check] = fitted(pmt=pmt(em, site=site.astype(str))).arrow("SELECT * FROM validation").to_pylist()
    assert (check["n"], check["folds"]) == (1200, 5)
    # A log-normal ratio of spread 0.5 lies within a factor 2 with probability 0.834.
    assert (check["coverage_pct"], check["within_factor_2_pct"]) == pytest.approx((90, 83.4), abs=3)


def test_a_large_archive_is_validated_on_a_stated_share_of_its_sites(fitted, said, monkeypatch):
    monkeypatch.setattr(correlations, "ENOUGH_VALUES", 8)
    monkeypatch.setattr(correlations, "ENOUGH_SITES", 4)
    db = fitted(pmt=pmt(np.geomspace(5, 20, 24), site=np.repeat(list("abcdefghijkl"), 2)))
    assert (row(db, "EM/pl")["n"], db.rows("SELECT n, folds FROM validation")) == (24, [(8, 4)])
    assert "one site in 3" in said("EM/pl")


def test_an_outlier_is_flagged_and_kept(fitted):
    em = np.append(np.geomspace(8, 12.5, 11), 150)
    db = fitted(pmt=pmt(em))
    assert db.rows("SELECT depth_m, ratio FROM correlation_outliers") == [(12, 150)]
    assert row(db, "EM/pl")["estimate"] == pytest.approx(np.exp(np.log(em).mean()))


def test_bounds_and_non_positive_values_are_not_values(fitted, said):
    db = fitted(pmt=pmt([5, 10, 20, 90, 0, -3], pl_is_bound=[False, None, False, True, False, False]))
    assert (row(db, "EM/pl")["n"], row(db, "EM/pl")["estimate"]) == (3, pytest.approx(10))
    assert "bounds, refusals or not positive: 3" in said("EM/pl")


@pytest.mark.parametrize(
    ("tests", "words"),
    [
        (pmt([8.0, 9.0]), "Usable values: 2, too few"),
        (pmt([0.0, 0.0, -1.0]), "Usable values: 0, too few"),
        (pmt([8.0] * 12), "All the ratios are equal"),
        (pmt([8.0, 9, 10] * 4, site=np.repeat(list("abcd"), 3)), "no more than chance"),
        (pmt([8.0, 9, 10], site=list("abc")), "Each site has one value"),
        (pmt([8.0, 9, 10] * 2, site=list("aaabbb")), "Use the 95 % interval for a new site"),
        (pmt([8.0, 9, 10] * 2), "No slope is fitted"),
        (pmt([8.0] * 12, np.arange(1.0, 13)), "No slope is fitted"),
        (pmt([8.0] * 11 + [9.0], site=list("aaaabbbbcccc")), "cannot be validated"),
    ],
)
def test_thin_values_get_a_sentence_and_no_nan(fitted, said, tests, words):
    db = fitted(pmt=tests)
    assert words in said("EM/pl")
    assert "nan" not in said("EM/pl")
    assert db.rows("SELECT count(*) FROM correlations WHERE NOT estimate > 0 OR NOT isfinite(estimate + pi_high)") == [
        (0,)
    ]


def test_probings_are_matched_with_other_tests_and_refusals_left_out(fitted):
    tops = np.arange(0, 6, 0.25)
    db = fitted(
        locations=[{"location": name, "x_m": x, "y_m": 0.0} for name, x in (("A", 0.0), ("P", 2.0), ("far", 30.0))],
        dpt={"location": "P", "top_m": tops, "base_m": tops + 0.25, "qd_mpa": tops, "blows": 10.0, "rig": "DPH"},
        pmt=pmt([10.0] * 3, location=["A", "A", "far"]),
        spt=[{"depth_m": 1.0, "n_spt": 8.0}, {"depth_m": 2.0, "n_spt": 50.0, "refusal": True}],
        cpt=[{"depth_m": 3.1, "qc_mpa": 2.0}],
    )
    sql = "SELECT x, y FROM correlation_values WHERE name = ? AND excluded IS NULL ORDER BY depth_m"
    assert db.rows(sql, ["qd/pl"]) == [(1, 0.875), (1, 1.875)]
    assert db.rows(sql, ["qd/qc"]) == [(2, pytest.approx(3))]
    assert db.rows(sql, ["N_DPH/N"]) == [(8, pytest.approx(12))]
    assert db.rows("SELECT n, left_out FROM correlation_subjects WHERE name = 'qd/N'") == [(1, 1)]


def test_published_rules_are_drawn_beside_the_fit(fitted):
    limits = np.array([30.0, 45, 60])
    db = fitted(samples={"sample": list("abc"), "cc": [0.2, 0.3, 0.5], "liquid_limit_pct": limits})
    assert db.rows("SELECT min(y), max(y) FROM correlation_curves WHERE published") == [pytest.approx((0.18, 0.45))]


def test_any_two_columns_can_be_correlated(fitted, campaign):
    records = campaign(sites=1, holes=1)
    records["samples"]["cu_kpa"] = 25 * records["dpt"]["qd_mpa"].iloc[0]
    own = [{"y": "samples.cu_kpa", "x": "dpt.qd_mpa", "name": "cu/qd"}, {"y": "samples.cs", "x": "samples.cc"}]
    db = fitted({"fit": {"correlation": own}}, **records)
    assert row(db, "cu/qd")["estimate"] == pytest.approx(25)
    assert row(db, "samples.cs/samples.cc")["estimate"] == pytest.approx(0.2)


@pytest.mark.parametrize(
    ("own", "words"),
    [
        ({"y": "samples.cu_kp", "x": "dpt.qd_mpa"}, "Did you mean 'samples.cu_kpa'"),
        ({"y": "samples.soil", "x": "dpt.qd_mpa"}, "not a numeric column"),
        ({"y": "samples.cc", "x": "dpt.qd_mpa", "name": "F"}, "'F' is taken"),
    ],
)
def test_a_wrong_declaration_is_a_usage_error(fitted, own, words):
    with pytest.raises(UsageError, match=words):
        fitted({"fit": {"correlation": [own]}})


def test_synthetic_values_are_labelled_and_never_pooled_with_real_ones(fitted, said):
    fitted(pmt=pmt([5.0, 10, 20], site="synthetic"))
    assert "These values are synthetic" in said("EM/pl")
    db = fitted(pmt=pmt([5.0, 10, 20, 500], site=["s", "s", "s", "synthetic"]))
    assert row(db, "EM/pl")["estimate"] == pytest.approx(10)
    assert "never pooled with real ones: 1" in said("EM/pl")


@pytest.mark.parametrize("sites", [2, 6])
def test_the_interval_of_a_line_is_that_of_the_sandwich_formula(fitted, sites):
    rng = np.random.default_rng(5)
    site = np.arange(24) % sites
    x = rng.uniform(1, 3, 24)
    y = 5 + 9 * x + rng.normal(0, 1, sites)[site] + rng.normal(0, 0.5 * x)
    db = fitted(pmt={"site": site.astype(str), "depth_m": np.arange(1.0, 25), "pl_mpa": x, "em_mpa": y})

    slope, intercept = np.polyfit(x, y, 1)
    scores = (x - x.mean()) * (y - intercept - slope * x) / (24 * x.var())
    if sites >= 5:
        half = stats.t.ppf(0.975, sites - 1) * np.sqrt(
            sites / (sites - 1) * 23 / 22 * np.sum(np.bincount(site, scores) ** 2)
        )
    else:
        half = stats.t.ppf(0.975, 22) * np.sqrt(24 / 22 * np.sum(scores**2))
    [found] = db.rows("SELECT ci_low, ci_high FROM correlations WHERE name = 'EM/pl' AND model = 'linear'")
    assert found == pytest.approx((slope - half, slope + half))


@pytest.mark.parametrize(("sites", "folds"), [(60, 60), (61, 5)])
def test_every_site_is_left_out_once_and_whole(sites, folds):
    codes = np.repeat(np.arange(sites), 1 + np.arange(sites) % 4)
    left_out = [codes[~train] for train in training_sets(codes)]
    assert len(left_out) == folds
    assert sorted(np.concatenate(left_out)) == codes.tolist()
    assert sum(len(set(fold)) for fold in left_out) == sites
