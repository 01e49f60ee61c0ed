"""Every kind of case lists its checks in one form, and concludes from them."""

import math

import pytest
from pytest import approx

from tests.design.logs import layer, pressuremeter

FILL = {"height_m": 5, "unit_weight_kn_m3": 20, "crest_width_m": 10, "side_slope": 1, "calculation_depth_m": 10}
MEASURED = {"derive": False}
COMPRESSIBLE = {"e0": 0.8, "cc": 0.2, "cs": 0.03, "preconsolidation_kpa": 250.0}
LATERAL = {"diameter_m": 1, "length_m": 5, "bending_stiffness_knm2": 1e9, "head": "fixed", "methods": ["broms"]}


def test_an_embankment_is_judged_on_punching(run_case):
    layers = [layer(location=at, cu_kpa=cu, **COMPRESSIBLE) for at, cu in (("A", 60), ("B", 20), ("C", None))]
    read = run_case("embankment", FILL, ground=MEASURED, layers=layers)
    checks = read("verifications")
    assert set(zip(checks["method"], checks["limit_state"], strict=True)) == {("punching_cu", "punching")}
    assert list(checks["utilisation"]) == approx([100 * 1.5 / ((2 + math.pi) * cu) for cu in (60, 20)], rel=1e-3)
    [found] = read("case_conclusions").itertuples()
    assert (found.verdict, found.governing_location, found.limit_state) == ("fails", "B", "punching")
    assert (found.passing, found.failing, found.unanswered) == (1, 1, 1)
    assert found.answer == read("settlements", method="oedometer")["settlement_mm"].max()


def test_punching_on_the_ground_model_does_not_decide_beside_a_measurement(run_case):
    layers = [layer(location=at, soil="Firm CLAY") for at in "AB"]
    read = run_case("embankment", FILL, layers=layers, pmt=pressuremeter(10, 1.0))
    checks = read("verifications", method="punching_cu")
    assert dict(zip(checks["location"], checks["selected"], strict=True)) == {"A": False, "B": True}


def test_a_lateral_load_is_set_against_the_capacity_over_its_factor(run_case):
    case = LATERAL | {"loads_kn": [300, 900], "safety_factor": 2}
    read = run_case("lateral_pile", case, ground=MEASURED, layers=[layer(cu_kpa=50)])
    capacity_kn = 9 * 50 * 1 * (5 - 1.5)  # Broms: a short pile with a fixed head, in clay.
    assert list(read("verifications")["utilisation"]) == approx([600 / capacity_kn, 1800 / capacity_kn])
    assert list(read("case_conclusions")["verdict"]) == ["fails"]


def test_a_lateral_load_that_has_no_response_is_still_a_failed_check(run_case):
    curves = [{"depth_m": 0, "initial_modulus_kpa": 10_000, "limit_kn_m": 100}]
    case = LATERAL | {"methods": ["user"], "curves": curves, "loads_kn": [250, 600], "allowable_deflection_mm": 20}
    read = run_case("lateral_pile", case, ground=MEASURED, layers=[layer()])
    checks = read("verifications").set_index(["limit_state", "context"])["utilisation"]
    assert list(checks["lateral"]) == approx([250 / 500, 600 / 500], rel=1e-3)
    # The pile shifts as a whole, so each metre takes 50 kN: y = P / (Eti (1 − P/Pu)) = 10 mm.
    assert list(checks["deflection"]) == approx([10 / 20], rel=1e-2)


def test_the_checks_of_stone_columns_are_listed_with_their_settlement(run_case):
    case = {"diameter_m": 0.8, "length_m": 6, "area_ratio": 0.15, "pressures_kpa": [60], "allowable_settlement_mm": 1}
    layers = [layer(cu_kpa=40, young_modulus_kpa=5000)]
    read = run_case("stone_columns", case | {"calculation_depth_m": 8}, layers=layers, pmt=pressuremeter(4, 0.4))
    checks = read("verifications", selected=True).set_index("limit_state")
    own = read("column_checks").set_index("criterion")["utilisation"]
    assert len(own) == 4
    assert checks["utilisation"].drop("settlement").to_dict() == approx(own.to_dict())
    [found] = read("case_conclusions").itertuples()
    assert (found.verdict, found.limit_state) == ("fails", "settlement")
    assert found.utilisation == approx(found.answer)  # Of a limit of 1 mm.


def test_an_overloaded_pad_is_flagged_in_the_terminal_and_on_the_first_page(make_project, cli):
    """The ultimate pressure is 6.17 cu, so the weaker clay allows 20 + 123 kPa, and the stronger 20 + 617."""
    layers = "location,top_m,base_m,soil,cu_kpa,unit_weight_kn_m3\nweak,0,20,CLAY,60,20\nstrong,0,20,CLAY,300,20\n"
    pad = '[[footing]]\nname = "Pad"\nwidth_m = 1\ndepth_m = 1\npressures_kpa = [430]\nmethods = ["c_phi_undrained"]\n'
    root = make_project({"layers.csv": layers}, pad)
    _, out, _ = cli("run", "-C", root)
    assert "Conclusion: fails. Allowable pressure 143 kPa; fails worst at weak, in bearing (" in out
    assert "(430 kPa against 143 kPa, utilisation 3.00); a check fails at 1 of 2 locations (weak)." in out
    summary = (root / "reports" / "index.html").read_text(encoding="utf-8")
    assert all(words in summary for words in ("1 of 2", "weak", "3.00"))


def test_a_width_that_fails_where_the_log_is_short_does_not_pass_the_site(run_case):
    """Under 600 kN, a cu of 200 kPa needs 1.25 m, and one of 40 kPa needs 2.75 m and so a log to 5.1 m."""
    case = {"depth_m": 1, "permanent_kn": 600, "concrete_kn_m3": 20, "methods": ["c_phi_undrained"]}
    clays = (("stiff", 200, 20), ("soft", 40, 4), ("pit", 40, 2.5))
    layers = [layer(location=name, cu_kpa=cu_kpa, base_m=base_m) for name, cu_kpa, base_m in clays]
    read = run_case("footing", case, layers=layers)
    verdicts = read("location_answers").set_index("location")["verdict"].to_dict()
    assert verdicts == {"stiff": "passes", "soft": "fails", "pit": "no answer"}
    [found] = read("case_conclusions").itertuples()
    assert (found.verdict, found.answer, found.answer_location) == ("fails", 1.25, "stiff")


def test_the_short_term_is_a_hazard_only_where_it_is_not_checked(run_case):
    layers = [layer(cu_kpa=100, cohesion_kpa=5, friction_angle_deg=25)]
    for more, is_said in (({}, False), ({"methods": ["c_phi_drained"]}, True)):
        read = run_case("footing", {"depth_m": 1, "width_m": 2, "pressures_kpa": [100]} | more, layers=layers)
        warnings = read("bearing", method="c_phi_drained")["warnings"].item()
        assert ("the short term may govern" in warnings) == is_said


def test_a_settlement_that_rests_on_an_assumed_modulus_is_a_hazard(run_case):
    layers = [layer(base_m=5, mv_m2_mn=0.1)]
    for modulus_kpa, is_said in ((500, True), (100_000, False)):
        read = run_case("embankment", FILL | {"untested_modulus_kpa": modulus_kpa}, layers=layers)
        warnings = read("settlements", method="mv")["warnings"].item()
        assert ("Most of this settlement" in warnings) == is_said


def test_a_pile_with_no_result_is_told_what_its_records_lack(make_project, cli):
    pmt = "location,depth_m,em_mpa,pl_mpa\n" + "".join(f"SP,{depth_m},15,1.5\n" for depth_m in range(1, 16))
    dpt = "location,depth_m,qd_mpa\n" + "".join(f"{name},{at / 5},8\n" for name in "AB" for at in range(1, 20))
    pile = '[[pile]]\nname = "P"\ncategory = "FB"\ndiameter_m = 0.8\nlengths_m = [10]\n'
    _, _, err = cli("run", "-C", make_project({"pmt.csv": pmt, "dpt.csv": dpt}, pile))
    assert "assumed_soil" in err


@pytest.mark.parametrize(("modulus_kpa", "is_said"), [(4000, True), (12_000, False)])
def test_menard_says_when_the_assumed_modulus_gives_most_of_it(run_case, modulus_kpa, is_said):
    # The two tested groups give 2.44 + 0.55 × 5.15 = 5.3 mm. The others give 0.45 × 5.15 × 10/EM: 11.6 or 3.9 mm.
    case = {"width_m": 2, "depth_m": 1, "pressures_kpa": [220], "untested_modulus_kpa": modulus_kpa}
    read = run_case("footing", case, pmt=pressuremeter(10, 1, base_m=3), layers=[layer(alpha=0.5)])
    assert ("Most of this settlement" in read("settlements", method="menard")["warnings"].item()) == is_said


@pytest.mark.parametrize(
    ("x_m", "level_m", "more", "is_said"),
    [(10, 47, {}, True), (20, 47, {}, False), (10, 48.5, {}, False), (10, 47, {"slope_deg": 17}, False)],
)
def test_a_neighbour_at_another_level_is_a_hazard_to_a_footing(run_case, x_m, level_m, more, is_said):
    places = [
        {"location": "A", "x_m": 0, "y_m": 0, "ground_level_m": 50},
        {"location": "B", "x_m": x_m, "y_m": 0, "ground_level_m": level_m},
    ]
    layers = [layer(alpha=0.5, location=name) for name in "AB"]
    case = {
        "depth_m": 1,
        "load_kn": 500,
        "allowable_settlement_mm": 25,
    } | more
    read = run_case("footing", case, pmt=pressuremeter(10, 1), layers=layers, locations=places)
    for row in (read("footing_sizes", location="A"), read("bearing", selected=True, location="A")):
        assert ("level differs by 3.0 m at B, 10 m away" in row["warnings"].item()) == is_said
