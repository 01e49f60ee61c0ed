"""Bearing on the ground model, and over a soft layer."""

import numpy as np
import pytest

from tests.design.logs import layer, pressuremeter, probing

PAD = {"width_m": 2, "depth_m": 1, "water_depth_m": 30}
NC = 1.2 * (np.pi + 2)  # Of a square.
MEASURED = {"derive": False}
SAND_30 = 0.4 * 2 * 20.093 + 18.401 - 1  # The net resistance of the pad at φ' = 30°, over γ'.


def stratum(*arguments, **more):
    return layer(*arguments, unit_weight_kn_m3=20.0, **more)


def spt(blows, base_m=12):
    value = blows if callable(blows) else lambda _: blows
    return [{"depth_m": depth, "n_spt": value(depth)} for depth in np.arange(0.2, base_m)]


def row_of(read, method):
    [row] = read("bearing", method=method).itertuples()
    return row


def values(read, method):
    return read("design_values", method=method).set_index("symbol")["value"]


@pytest.mark.parametrize("ground", [MEASURED, {}])
@pytest.mark.parametrize(
    "cover",
    [stratum("sand", 0, 2.5, friction_angle_deg=38.0), stratum("sand", 0, 2.5), stratum("clay", 0, 2.5, cu_kpa=150.0)],
)
def test_a_soft_layer_takes_the_spread_load(footing, ground, cover):
    read = footing(PAD, ground=ground, layers=[cover, stratum("clay", 2.5, cu_kpa=30.0)])
    assert 4 * (row_of(read, "soft_layer").ultimate_kpa - 20) == pytest.approx(2267, abs=1)


def test_a_soft_layer_below_the_zone_of_the_measured_method_is_seen(footing):
    read = footing(PAD, layers=[stratum("clay", 0, 4.5, cu_kpa=200.0), stratum("clay", 4.5, cu_kpa=12.0)])
    assert row_of(read, "c_phi_undrained").allowable_kpa == pytest.approx(20 + 200 * NC / 3)
    assert row_of(read, "soft_layer").allowable_kpa == pytest.approx(20 + 12 * NC * 2.75**2 / 3)


def test_a_soft_layer_with_no_test_is_seen_under_measured_ground(footing):
    layers = [
        stratum("clay", 0, 4.5, cu_kpa=200.0, soil="very stiff CLAY"),
        stratum("peat", 4.5, soil="very soft PEAT"),
    ]
    read = footing(PAD, layers=layers)
    row = row_of(read, "soft_layer")
    assert row.origin == "description"
    assert row.allowable_kpa < row_of(read, "c_phi_undrained").allowable_kpa


def test_a_soft_layer_never_allows_more_than_its_cover(footing):
    read = footing(PAD, layers=[stratum("clay", 0, 6, cu_kpa=60.0), stratum("clay", 6, cu_kpa=30.0)])
    row = row_of(read, "soft_layer")
    assert row.ultimate_kpa == pytest.approx(20 + 60 * NC)
    assert "fails before the soft layer" in row.warnings


def test_ground_that_gains_strength_has_no_soft_layer(footing):
    read = footing(PAD, layers=[stratum("clay", 0, 3, cu_kpa=30.0), stratum("clay", 3, cu_kpa=90.0)])
    assert "no weaker fine layer" in read("skipped", method="soft_layer")["reason"].item()


def test_blow_counts_give_bearing_unless_nothing_is_derived(footing):
    records = {"layers": [stratum("clay", soil="stiff CLAY")], "spt": spt(25)}
    assert footing(PAD, ground=MEASURED, **records)("bearing").empty
    row = row_of(footing(PAD, **records), "c_phi_undrained")
    assert (row.origin, row.in_range) == ("correlation", True)
    assert 150 < row.allowable_kpa < 300  # What BS 8004 presumes of a stiff clay.


@pytest.mark.parametrize("records", [{"layers": [stratum("clay")], "spt": spt(20)}, {"layers": [stratum("silt")]}])
def test_caution_is_applied_once(footing, records):
    read = footing(PAD, **records)
    row = row_of(read, "c_phi_undrained")
    median_kpa, cautious_kpa = NC * values(read, "c_phi_undrained")[["c", "ck"]]
    assert cautious_kpa < median_kpa
    assert row.ultimate_kpa == pytest.approx(20 + median_kpa)
    assert row.characteristic_allowable_kpa == pytest.approx(20 + cautious_kpa / 1.5)
    assert row.allowable_kpa == pytest.approx(20 + min(median_kpa / 3, cautious_kpa / 1.5))
    assert row.design_kpa == pytest.approx(20 + min(median_kpa / 2, cautious_kpa / 1.4))


def test_a_pressure_fails_by_the_lower_of_the_two_checks(footing):
    ground = [stratum("silt")]
    row = row_of(footing(PAD, layers=ground), "c_phi_undrained")
    assert row.allowable_kpa == row.characteristic_allowable_kpa
    read = footing(PAD | {"pressures_kpa": [row.allowable_kpa + 0.1]}, layers=ground)
    assert not row_of(read, "c_phi_undrained").passes


def test_sand_has_no_short_term_unless_clay_is_within_reach(footing):
    read = footing(PAD, layers=[stratum("sand", 0, 7.5), stratum("clay", 7.5)], spt=spt(20))
    assert "no short term" in read("skipped", method="c_phi_undrained")["reason"].item()
    read = footing(PAD, layers=[stratum("sand", 0, 5, friction_angle_deg=38.0), stratum("clay", 5, cu_kpa=10.0)])
    assert row_of(read, "c_phi_undrained").ultimate_kpa == pytest.approx(20 + 10 * NC * 9)


def test_strong_ground_does_not_hide_the_soft_ground_above_it(footing):
    layers = [stratum("clay", 0, 2, cu_kpa=20.0), stratum("clay", 2, 3.5, cu_kpa=200.0), stratum("rock", 3.5)]
    net_kpa = row_of(footing(PAD, layers=layers), "c_phi_undrained").ultimate_kpa - 20
    assert 20 * NC <= net_kpa + 1e-6 <= 26.01 * NC


def test_a_stratum_is_averaged(footing):
    samples = [
        {"sample": f"U{top_m}", "top_m": top_m, "cu_kpa": cu_kpa} for top_m, cu_kpa in ((1.5, 80.0), (2.5, 60.0))
    ]
    read = footing(PAD, layers=[stratum("clay", 0, 3), stratum("rock", 3)], samples=samples)
    assert row_of(read, "c_phi_undrained").ultimate_kpa == pytest.approx(20 + 70 * NC)


def test_an_inclined_load_reduces_a_deep_layer_as_it_does_the_base(footing):
    layers = [stratum("clay", 0, 5, cu_kpa=200.0), stratum("clay", 5, cu_kpa=6.0)]
    row = row_of(footing(PAD | {"inclination_deg": 36}, layers=layers), "soft_layer")
    assert row.ultimate_kpa == pytest.approx(0.6**2 * (20 + 6 * NC * 9))


def test_the_water_under_a_submerged_base_carries_its_share(footing):
    layers = [stratum("sand", 0, 3.5, friction_angle_deg=30.0), stratum("gravel", 3.5)]
    row = row_of(footing(PAD | {"water_depth_m": 0}, layers=layers), "c_phi_drained")
    assert row.ultimate_kpa == pytest.approx(20 + 10.19 * SAND_30, rel=1e-4)


def test_very_loose_sand_fails_by_local_shear_once(footing):
    records = {"layers": [stratum("sand")], "spt": spt(2)}
    read = footing(PAD, **records)
    row = row_of(read, "c_phi_drained")
    assert values(read, "c_phi_drained")["φ"] == pytest.approx(19.5, abs=0.7)  # Two thirds of tan 28°.
    assert "Very loose sand" in row.warnings
    assert row_of(footing(PAD | {"local_shear": True}, **records), "c_phi_drained").ultimate_kpa == row.ultimate_kpa


def test_a_derived_friction_angle_counts_up_to_40_degrees(footing):
    assert values(footing(PAD, layers=[stratum("gravel")], spt=spt(80)), "c_phi_drained")["φ"] == pytest.approx(40)


@pytest.mark.parametrize(
    ("name", "accepted", "in_range"), [("fill", False, False), ("fill", True, True), ("peat", True, False)]
)
def test_made_ground_is_out_of_range_unless_accepted_and_peat_always(footing, name, accepted, in_range):
    read = footing(
        PAD | {"accept_unsuitable_ground": accepted}, layers=[stratum(name, 0, 2), stratum("clay", 2)], spt=spt(12)
    )
    assert row_of(read, "c_phi_drained").in_range == in_range


@pytest.mark.parametrize("ground", [MEASURED, {}])
def test_no_pressure_above_5000_kpa_is_in_range(footing, ground):
    rock = [stratum("rock", cohesion_kpa=219.0, friction_angle_deg=44.0, cu_kpa=4000.0)]
    rows = footing(PAD, ground=ground, layers=rock, pmt=pressuremeter(200, 18), dpt=probing(140))("bearing")
    high = rows[rows["allowable_kpa"] > 5000]
    assert len(high) >= 3
    assert not high["in_range"].any()
    assert high["warnings"].str.contains("only sound rock").all()


def test_a_pressure_that_is_unusual_on_soil_brings_a_warning(footing):
    row = row_of(footing(PAD, layers=[stratum("sand", friction_angle_deg=42.0)]), "c_phi_drained")
    assert "usually allowed on any soil" in row.warnings


def test_the_factors_are_named_and_those_of_nf_p94_261_given(footing):
    ground = [layer("sand", friction_angle_deg=30.0, unit_weight_kn_m3=19.0)]
    row = row_of(footing(PAD | {"shape": "strip"}, layers=ground), "c_phi_drained")
    assert (row.design_kpa, row.allowable_kpa, row.origin) == (
        pytest.approx(375, abs=0.5),
        pytest.approx(256, abs=0.5),
        "given",
    )
    assert "Fascicule 62" in row.warnings
    assert "NF P94-261 would give 273 and 174 kPa" in row.warnings


@pytest.mark.parametrize(
    "more", [{}, {"shape": "strip", "inclination_deg": 20}, {"shape": "circle", "eccentricity_m": 0.3}]
)
def test_on_random_ground_the_pressures_are_in_order_and_water_never_helps(footing, more):
    rng = np.random.default_rng(8004)
    layers = []
    tests = []
    for number in range(25):
        place = {"site": f"s{number}"}
        edges_m = [0, *np.sort(rng.uniform(0.5, 9, 3)).round(2), 12]
        names = rng.choice(["clay", "silt", "sand", "gravel", "chalk"], 4)
        layers += [stratum(*one, **place) for one in zip(names, edges_m, edges_m[1:], strict=False)]
        tests += [test | place for test in spt(lambda _: int(rng.integers(1, 50)))]
    dry, wet = (
        footing(PAD | more | {"water_depth_m": depth_m}, layers=layers, spt=tests)("bearing").set_index(
            ["method", "site"]
        )
        for depth_m in (30, 0)
    )
    assert len(wet.loc["c_phi_drained"]) == 25
    assert (wet["allowable_kpa"] <= wet["design_kpa"]).all()
    assert (wet["design_kpa"] < wet["ultimate_kpa"]).all()
    assert (wet.loc["c_phi_drained", "allowable_kpa"] < dry.loc["c_phi_drained", "allowable_kpa"]).all()


@pytest.mark.parametrize("ground", [MEASURED, {}])
@pytest.mark.parametrize(("test", "warned"), [("CU", True), ("UU", False)])
def test_the_cu_of_a_consolidated_specimen_is_said_to_be_so(footing, ground, test, warned):
    samples = [
        {"sample": f"U{depth_m}", "top_m": depth_m, "cu_kpa": 150.0 if depth_m < 2.5 else 30.0, "shear_test": test}
        for depth_m in np.arange(0.25, 12, 0.5)
    ]
    read = footing(PAD, ground=ground, layers=[stratum("clay", 0, 2.5), stratum("silt", 2.5)], samples=samples)
    for method in ("c_phi_undrained", "soft_layer"):
        assert ("consolidated test" in str(row_of(read, method).warnings)) == warned, method


def test_the_drained_test_of_a_layer_or_of_a_sand_casts_no_doubt_on_cu(footing):
    layers = [stratum("sand", 0, 2.5), stratum("clay", 2.5, cu_kpa=30.0, friction_angle_deg=24.0, shear_test="CU")]
    samples = [{"sample": "U1", "top_m": 1.5, "friction_angle_deg": 36.0, "shear_test": "CD"}]
    read = footing(PAD, layers=layers, samples=samples)
    for method in ("c_phi_undrained", "soft_layer"):
        row = row_of(read, method)
        assert row.allowable_kpa > 0
        assert "consolidated test" not in str(row.warnings)
