"""The parameters of the ground model, rung by rung."""

import json
from itertools import pairwise

import numpy as np
import pandas as pd
import pytest

import sondage
from sondage.design.ground import ground_rows
from sondage.ground.cautions import reading_cautions
from sondage.messages import ground_model as say
from sondage.messages.ground import N_TAKEN_AS_N60, SPT_BLOW_COUNTS, UNDRAINED_STRENGTHS
from sondage.store.tables.ground_parameters import GROUND_PARAMETERS

pytestmark = pytest.mark.slow

HEAVY = {"ground": {"unit_weight_kn_m3": 20}}


def layer(soil, soil_class, top_m=0, base_m=10, **more):
    return {"top_m": top_m, "base_m": base_m, "soil": soil, "soil_class": soil_class} | more


def spt(count, depths_m=range(10), **more):
    return [{"depth_m": depth_m + 0.2, "n_spt": count, "n60": count} | more for depth_m in depths_m]


def sample(depth_m, **values):
    return {"sample": f"U{depth_m}", "top_m": depth_m, "base_m": depth_m} | values


def table(profiles):
    return dict(ground_rows(profiles))[GROUND_PARAMETERS]


def at(rows, parameter, depth_m, location="A"):
    here = rows.query("parameter == @parameter and location == @location and top_m <= @depth_m < base_m")
    assert len(here) <= 1
    return here.iloc[0] if len(here) else None


def test_sand_takes_pecks_angle_and_a_thousand_times_n(ground):
    rows = table(ground(HEAVY, layers=[layer("Medium dense SAND", "sand")], spt=spt(20)))
    # At 4.5 m in dry ground, σ'v0 = 90 kPa and the rods give 0.85, so (N1)60 = 17.92.
    friction = at(rows, "friction_angle_deg", 4.5)
    assert friction["value"] == pytest.approx(27.1 + 0.3 * 17.92 - 0.00054 * 17.92**2, abs=0.01)
    assert (friction["origin"], friction["rule"]) == ("correlation", "peck")
    assert at(rows, "young_modulus_kpa", 4.5)["value"] == pytest.approx(20_000, rel=1e-4)
    assert at(rows, "constrained_modulus_kpa", 4.5)["value"] == pytest.approx(20_000 * 0.7 / (1.3 * 0.4), rel=1e-4)
    assert at(rows, "cu_kpa", 4.5) is None


def test_a_cone_in_sand_gives_robertsons_values(ground):
    """Under σv0 = 150 and σ'v0 = 90 kPa, for which groundhog gives φ' = 39.86° and M = 82,840 kPa."""
    readings = [{"depth_m": z, "qc_mpa": 10.0, "qt_mpa": 10.012, "fs_kpa": 60.0} for z in np.arange(0, 10, 0.1)]
    settings = {"ground": {"unit_weight_kn_m3": 20, "water_depth_m": 7.5 - 60 / 9.81}}
    rows = table(ground(settings, layers=[layer("SAND", "sand")], cpt=readings))
    assert at(rows, "friction_angle_deg", 7.5)["value"] == pytest.approx(39.86, abs=0.01)
    assert at(rows, "constrained_modulus_kpa", 7.5)["value"] == pytest.approx(82_840, rel=1e-3)


def test_a_heavy_probing_stands_for_an_spt(ground):
    blows = [{"probe": "1", "top_m": z, "base_m": z + 0.1, "blows": 10, "rig": "DPH"} for z in np.arange(100) / 10]
    rows = table(ground(layers=[layer("SAND", "sand")], dpt=blows))
    assert at(rows, "young_modulus_kpa", 4.5)["value"] == pytest.approx(21_000, rel=1e-3)


def test_clay_takes_the_fitted_model_and_its_characteristic_value(ground):
    profiles = ground(HEAVY, layers=[layer("Brown CLAY", "clay")], spt=spt(12))
    found = at(table(profiles), "cu_kpa", 4.5)
    predicted = sondage.predict({"soil": "Brown CLAY", "n60": 12, "sigma_v0_kpa": 90}).set_index("parameter")
    cu = predicted.loc["cu_kpa"]
    assert found["value"] == pytest.approx(cu["predicted"], rel=1e-4)
    # Three SPT lie within 1.5 m.
    deviation = np.sqrt(cu["between_sites"] ** 2 + cu["within_sites"] ** 2 / 3)
    assert found["characteristic"] == pytest.approx(cu["predicted"] * np.exp(-1.645 * deviation), rel=1e-3)
    assert at(table(profiles), "young_modulus_kpa", 4.5)["value"] == pytest.approx(900 * 12)


def test_the_characteristic_angle_of_a_clay_is_its_critical_one(ground):
    rows = table(ground(layers=[layer("Stiff CLAY", "clay")], samples=[sample(3, plasticity_index_pct=30.0)]))
    found = at(rows, "friction_angle_deg", 3)
    assert (found["value"], found["characteristic"]) == pytest.approx((26.54, 23.54), abs=0.01)


def test_the_spt_counts_even_where_the_log_names_a_strength(ground):
    holes = {"A": 12, "B": 40}
    rows = table(
        ground(
            layers=[layer("Stiff CLAY", "clay", location=name) for name in holes],
            spt=[test for name, count in holes.items() for test in spt(count, location=name)],
        )
    )
    assert at(rows, "cu_kpa", 3, "B")["value"] > 1.15 * at(rows, "cu_kpa", 3, "A")["value"]


def test_each_rung_holds_where_no_better_one_reaches(ground):
    rows = table(
        ground(
            layers=[
                layer("Firm CLAY", "clay", 0, 2, cu_kpa=55.0),
                layer("Firm CLAY", "clay", 2, 10),
                layer("Soft SILT", "silt", 10, 14),
            ],
            samples=[sample(4, cu_kpa=70.0)],
            spt=spt(6, [10]),
        )
    )
    found = [at(rows, "cu_kpa", depth_m) for depth_m in (1, 4, 8, 10.5)]
    assert [row["origin"] for row in found] == ["given", "measured", "stratum", "correlation"]
    assert list(found[0][["value", "lower", "upper", "characteristic"]]) == [55.0] * 4
    # One test, with a coefficient of variation of 0.4.
    assert found[1]["value"] == 70
    assert found[1]["characteristic"] == pytest.approx(70 * np.exp(-1.645 * np.sqrt(np.log(1.16))), rel=1e-3)
    assert at(rows, "unit_weight_kn_m3", 13)["origin"] == "description"


def test_tests_pool_within_their_stratum_and_no_further(ground):
    holes = list("ABCDEFGH")
    logs = [
        row
        for name in holes
        for row in (layer("Soft CLAY", "clay", 0, 4, location=name), layer("Stiff CLAY", "clay", 4, 10, location=name))
    ]
    tests = [sample(depth_m, cu_kpa=200.0, location=name) for name in holes[1:] for depth_m in (5, 7, 9)]
    before = table(ground(layers=logs))
    after = table(ground(layers=logs, samples=tests))
    assert at(after, "cu_kpa", 3.9)["value"] == at(before, "cu_kpa", 3.9)["value"]
    assert at(after, "cu_kpa", 3.9, "B")["origin"] == "description"
    old, new = at(before, "cu_kpa", 7), at(after, "cu_kpa", 7)
    assert (new["origin"], new["tests"]) == ("stratum", 21)
    assert new["value"] == pytest.approx(200, rel=0.08)
    assert new["upper"] / new["lower"] < 0.6 * old["upper"] / old["lower"]


def test_deep_tests_do_not_flatter_the_top_of_a_clay_that_stiffens_with_depth(ground):
    holes = [f"H{number}" for number in range(8)]
    logs = [layer("Stiff CLAY", "clay", 0, 30, location=name) for name in ("A", *holes)]
    tests = [sample(z, cu_kpa=40.0 + 8 * z, location=name) for name in holes for z in range(2, 30, 4)]
    rows = table(ground(layers=logs, samples=tests))
    for depth_m in (2.5, 14.5, 26.5):
        assert at(rows, "cu_kpa", depth_m)["value"] == pytest.approx(40 + 8 * depth_m, rel=0.15)


def test_a_specimen_of_stiff_clay_never_stands_for_the_soft_clay_above_it(ground):
    profiles = ground(
        layers=[layer("Soft grey CLAY", "clay", 0, 5), layer("Very stiff brown CLAY", "clay", 5, 10)],
        samples=[sample(6.1, cu_kpa=190.0)],
    )
    np.testing.assert_array_equal(profiles.cu_kpa.at(0, [2, 9]), [np.nan, 190])
    assert 20 <= profiles.modelled().cu_kpa.at(0, 2) <= 40


def test_a_remoulded_specimen_corrects_nothing(ground):
    logs = [layer("Medium dense SAND", "sand")]
    before = table(ground(layers=logs, spt=spt(15)))
    tests = [sample(3, friction_angle_deg=38.0, condition="remoulded")]
    pd.testing.assert_frame_equal(table(ground(layers=logs, spt=spt(15), samples=tests)), before)


@pytest.mark.parametrize("source", ["layers", "samples"])
@pytest.mark.parametrize(
    ("soil_class", "name", "value", "most"), [("sand", "friction_angle_deg", 38.0, 28), ("clay", "cu_kpa", 120.0, 12)]
)
def test_a_strength_beside_n_of_zero_is_a_hazard_and_is_not_used(ground, source, soil_class, name, value, most):
    given = {name: value} if source == "layers" else {}
    tests = {"samples": [sample(3, **{name: value})]} if source == "samples" else {}
    records = {"layers": [layer(soil_class, soil_class, **given)], "spt": spt(0), **tests}
    profiles = ground(**records)
    log = profiles.cu_kpa if name == "cu_kpa" else profiles.drained_friction_deg
    assert np.isnan(log.at(0, 3))
    found = at(table(profiles), name, 3)
    assert found["value"] < most
    assert found["warnings"].says(say.RUNGS_DISAGREE)
    measured = at(table(ground({"ground": {"derive": False}}, **records)), name, 3)
    assert measured["value"] == value
    assert measured["warnings"].says(say.VALUE_CONTRADICTED)


def test_a_cobble_does_not_make_loose_sand_dense(ground):
    found = at(table(ground(layers=[layer("Loose SAND", "sand")], spt=spt(50, [3]))), "young_modulus_kpa", 3.5)
    assert found["value"] == pytest.approx(10_000, rel=1e-4)
    assert found["warnings"].says(say.RUNGS_DISAGREE)


def test_a_vane_in_plastic_clay_is_corrected_in_its_characteristic_value(ground):
    def characteristic(test):
        tests = [sample(3, cu_kpa=30.0, shear_test=test, plasticity_index_pct=30.0)]
        return at(table(ground(layers=[layer("Soft CLAY", "clay")], samples=tests)), "cu_kpa", 3)["characteristic"]

    assert characteristic("vane") / characteristic("UU") == pytest.approx(0.902, abs=1e-3)


def test_a_given_modulus_gives_the_other_by_elasticity(ground):
    rows = table(ground(layers=[layer("Stiff CLAY", "clay", young_modulus_kpa=25_000.0, poisson_ratio=0.2)]))
    assert at(rows, "young_modulus_kpa", 3)["value"] == 25_000
    confined = at(rows, "constrained_modulus_kpa", 3)
    assert (confined["value"], confined["origin"]) == (pytest.approx(25_000 * 0.8 / (1.2 * 0.6)), "given")


def test_rock_takes_a_lower_bound_that_a_low_count_lowers(ground):
    logs = [layer("Weak MUDSTONE", "rock", 0, 5), layer("Weak MUDSTONE", "rock", 5, 10)]
    rows = table(ground(layers=logs, spt=[*spt(10, [1]), *spt(10, [8], refusal=True)]))
    weathered, sound = at(rows, "cu_kpa", 1.5), at(rows, "cu_kpa", 8.5)
    assert weathered["value"] <= 60 < sound["value"] == sound["characteristic"] <= 300
    assert sound["warnings"].says(say.ROCK_AT_LOWER_BOUND)


def test_ground_that_nobody_saw_has_no_strength_and_no_stiffness(ground):
    rows = table(ground(layers=[layer("Firm CLAY", "clay", 0, 3), layer("No recovery", None, 3, 4)]))
    assert set(rows.query("top_m >= 3")["parameter"]) == {"unit_weight_kn_m3"}


def test_with_no_derivation_only_what_was_measured_is_left(ground):
    records = {"layers": [layer("Firm CLAY", "clay")], "samples": [sample(4, cu_kpa=70.0)], "spt": spt(12)}
    rows = table(ground({"ground": {"derive": False}}, **records))
    assert set(zip(rows["parameter"], rows["origin"], rows["value"], strict=True)) == {("cu_kpa", "measured", 70)}


def test_a_result_names_the_weakest_rung_in_its_own_ground(ground):
    logs = [layer("Firm CLAY", "clay", 0, 4, cu_kpa=50.0), layer("Soft SILT", "silt", 4, 9)]
    view = ground(layers=logs).modelled()
    notes = reading_cautions(view, view.cu_kpa, UNDRAINED_STRENGTHS, [0, 0], 0.0, [3.0, 6.0])
    assert list(notes.says(say.FROM_DESCRIPTION)) == [False, True]
    assert list(notes.says(say.SOFT_GROUND_DERIVED)) == [False, True]


@pytest.mark.parametrize(
    ("soil", "name", "assumed"),
    [
        *((("Grey SAND", "sand"), name, True) for name in ("friction_angle_deg", "young_modulus_kpa", "n60")),
        (("Brown CLAY", "clay"), "cu_kpa", True),
        (("Firm CLAY", "clay"), "cu_kpa", False),  # Its words hold, and no count is read.
    ],
)
def test_an_unknown_energy_is_said_wherever_the_count_is_used(ground, soil, name, assumed):
    holes = [{"site": site, "location": hole} for site in ("known", "unknown") for hole in "AB"]
    view = ground(
        locations=[hole | {"x_m": 20.0 * number, "y_m": 0.0} for number, hole in enumerate(holes)],
        layers=[layer(*soil) | hole for hole in holes],
        spt=[*spt(12, site="known"), *spt(12, site="unknown", n60=None)],
    ).modelled()
    notes = reading_cautions(view, view.parameter(name), SPT_BLOW_COUNTS, view.numbers, 2.0, 6.0)
    assert list(notes.says(N_TAKEN_AS_N60)) == [False, False, True, assumed]


def random_sites(rng, names):
    soils = [
        *((f"{word} CLAY", "clay") for word in ("Very soft", "Soft", "Firm", "Stiff", "Brown")),
        *((f"{word} SAND", "sand") for word in ("Very loose", "Medium dense", "Grey")),
        *[("Dense GRAVEL", "gravel"), ("SILT", "silt"), ("PEAT", "peat"), ("CHALK", "chalk"), ("MARL", "marl")],
        *[("MADE GROUND", "fill"), ("TOPSOIL", "topsoil"), ("SANDSTONE", "rock")],
    ]
    records = {"layers": [], "spt": [], "samples": []}
    for site in names:
        for location in "ABCDEFGHIJ":
            place = {"site": site, "location": location}
            edges_m = np.append(0, rng.uniform(1.3, 4, 5).cumsum().round(2))
            for top_m, base_m in pairwise(edges_m):
                records["layers"].append(layer(*soils[rng.integers(len(soils))], top_m, base_m, **place))
            for depth_m in rng.choice(5, 3, replace=False):
                records["spt"] += spt(float(rng.integers(0, 70)), [depth_m], **place)
                values = {"cu_kpa": rng.uniform(10, 190), "water_content_pct": rng.uniform(22, 50)}
                records["samples"].append(sample(depth_m + 0.7, **values, **place))
    return records


def test_every_logged_depth_has_ordered_values_whatever_else_is_in_the_batch(ground):
    records = random_sites(np.random.default_rng(1997), ["r", "s"])
    rows = table(ground(**records))
    assert (rows["lower"] > 0).all()
    assert (rows["lower"].le(rows["value"]) & rows["value"].le(rows["upper"])).all()
    assert rows["characteristic"].between(0, rows["value"], inclusive="right").all()
    logged_m = sum(row["base_m"] - row["top_m"] for row in records["layers"])
    covered_m = (rows["base_m"] - rows["top_m"]).groupby(rows["parameter"]).sum()
    np.testing.assert_allclose(covered_m.drop("cu_kpa"), logged_m, atol=1e-3)

    alone = table(ground(**{name: [row for row in its if row["site"] == "s"] for name, its in records.items()}))
    together = rows[rows["site"] == "s"].reset_index(drop=True)
    pd.testing.assert_frame_equal(together, alone, check_exact=True)


def test_design_stores_the_model_with_no_case_and_follows_the_soil_models_in_use(tmp_path):
    raw = tmp_path / "data" / "raw"
    raw.mkdir(parents=True)
    (raw / "log.csv").write_text("location,top_m,base_m,soil\nBH1,0,4,Firm CLAY\n")
    (tmp_path / "sondage.toml").write_text("")

    def strengths():
        sondage.run(tmp_path, stage="design")
        return sondage.table("ground_parameters", tmp_path).query("parameter == 'cu_kpa'")["value"].to_numpy()

    shipped = strengths()
    assert len(shipped) == 4
    models = json.loads(sondage.table("soil_model_sets", tmp_path)["document"].item())
    for model in models["models"]:
        model["coefficients"][0] -= np.log(2)
    (tmp_path / "halved.json").write_text(json.dumps(models))
    (tmp_path / "sondage.toml").write_text('soil_models = "halved.json"\n')
    np.testing.assert_allclose(strengths(), shipped / 2, rtol=1e-3)

    (raw / "log.csv").unlink()
    assert not len(strengths())
