"""Schedules on synthetic ground, against closed forms and against each column written as a case of its own."""

import math
from itertools import combinations

import numpy as np
import pytest

from sondage.design.schedule.types import cheapest_types
from sondage.messages.ground_model import CAVITY_LOGGED
from sondage.messages.pile.settlement import TAKEN_AS_CONCRETE
from sondage.messages.schedule import design as say

PAD = {"depth_m": 1, "concrete_kn_m3": 20, "water_depth_m": 50, "methods": ["c_phi_undrained"]}
SETTLING_PAD = {"depth_m": 1, "water_depth_m": 50}
PILE = {"category": 2, "diameter_m": 0.6, "design_approach": "DA1", "water_depth_m": 50, "unit_weight_kn_m3": 0}


def clay(location, cu_kpa, base_m=30, top_m=0, **more):
    return {
        "location": location,
        "top_m": top_m,
        "base_m": base_m,
        "soil": "CLAY",
        "soil_class": "clay",
        "cu_kpa": cu_kpa,
    } | more


def column(name, permanent_kn, x_m=None, **more):
    return {"column_ref": name, "permanent_kn": permanent_kn} | ({} if x_m is None else {"x_m": x_m, "y_m": 0}) | more


def at(**x_m):
    return [{"location": name, "x_m": x, "y_m": 0} for name, x in x_m.items()]


def by_name(read):
    return read("foundation_schedule").set_index("column_ref")


def width_m(load_kn, cu_kpa):
    """Of a square as heavy as the clay that it replaces, with a factor of 3 on 1.2 (π + 2) cu, in steps of 50 mm."""
    return math.ceil(20 * math.sqrt(3 * load_kn / (1.2 * (math.pi + 2) * cu_kpa))) / 20


def test_a_column_takes_the_worst_ground_near_it_or_else_of_the_site(run_schedule):
    columns = [column("soft", 600, 5), column("stiff", 600, 95), column("between", 600, 60), column("anywhere", 600)]
    read = run_schedule("footing", PAD, columns, [clay("A", 50), clay("B", 150)], at(A=0, B=100))
    rows = by_name(read)
    assert list(rows["location"]) == ["A", "B", "A", "A"]
    assert list(rows["passing_locations"]) == [1, 1, 2, 2]
    assert list(rows["least_size_m"]) == pytest.approx([width_m(600, cu_kpa) for cu_kpa in (50, 150, 50, 50)])
    checks = read("verifications").query("limit_state != 'distortion'")
    assert dict(checks.groupby(checks["context"].map(str))["utilisation"].max()) == dict(rows["utilisation"])


@pytest.mark.parametrize("approach", [{}, {"design_approach": "DA1"}])
def test_each_width_agrees_with_the_column_as_a_case_of_its_own(run_schedule, run_case, approach):
    rng = np.random.default_rng(len(approach))
    layers = [
        clay(name, rng.uniform(60, 200), base_m, top_m, young_modulus_kpa=rng.uniform(15_000, 60_000))
        for name in "ABC"
        for top_m, base_m in ((0, 3), (3, 40))
    ]
    case = SETTLING_PAD | approach | {"allowable_settlement_mm": 25}
    loads = [(rng.uniform(200, 1200), rng.uniform(0, 400), moment_knm) for moment_knm in (0, 0, 150)]
    columns = [column(f"C{n}", g, variable_kn=q, variable_my_knm=-m) for n, (g, q, m) in enumerate(loads)]
    rows = by_name(run_schedule("footing", case | {"max_types": 2}, columns, layers))
    for (g, q, m), row in zip(loads, rows.itertuples(), strict=True):
        own = case | {"permanent_kn": g, "variable_kn": q, "variable_moment_knm": m, "detailed_locations": 0}
        sizes = run_case("footing", own, layers=layers)("footing_sizes")
        assert row.least_size_m == pytest.approx(sizes["width_m"].max(skipna=False))
        assert (row.verdict, row.width_m >= row.least_size_m, row.utilisation <= 1) == ("sized", True, True)
    assert rows["type_name"].nunique() <= 2


def test_each_length_agrees_with_the_column_as_a_case_of_its_own(run_schedule, run_case):
    rng = np.random.default_rng(7)
    layers = [clay(name, rng.uniform(80, 160)) for name in "ABC"]
    loads_kn = rng.uniform(200, 700, 3)
    rows = by_name(run_schedule("pile", PILE, [column(f"C{n}", g) for n, g in enumerate(loads_kn)], layers))
    for load_kn, row in zip(loads_kn, rows.itertuples(), strict=True):
        own = run_case("pile", PILE | {"permanent_kn": load_kn}, layers=layers)("pile_lengths").query("selected")
        assert (row.piles, row.least_size_m) == (1, math.ceil(2 * own["length_m"].max() - 1e-9) / 2)
        assert row.length_m == math.ceil(row.least_size_m)


def test_the_types_waste_no_more_than_any_other_choice():
    rng = np.random.default_rng(3)
    for most in (1, 2, 3, 4) * 5:
        quantity = np.sort(rng.uniform(1, 20, 8))
        weight = rng.integers(1, 30, 8).astype(float)

        def total(chosen, quantity=quantity, weight=weight):
            return weight @ quantity[np.array(chosen)[np.searchsorted(chosen, np.arange(8))]]

        best = min(total([*others, 7]) for others in combinations(range(7), most - 1))
        assert total(cheapest_types(quantity, weight, most)) == pytest.approx(best)


def test_a_column_keeps_its_own_size_where_the_wider_type_reaches_peat(run_schedule):
    peat = {"location": "A", "top_m": 4.5, "base_m": 30, "soil": "PEAT", "soil_class": "peat"}
    layers = [clay("A", 150, 4.5), peat, clay("B", 50)]
    columns = [column("small", 300, 0), column("large", 2500, 100)]
    rows = by_name(run_schedule("footing", PAD | {"max_types": 1}, columns, layers, at(A=0, B=100)))
    assert list(rows["verdict"]) == ["sized", "sized"]
    assert rows.loc["small", "width_m"] == pytest.approx(width_m(300, 150))
    assert rows.loc["small", "warnings"].says(say.KEEPS_OWN_SIZE)


def test_a_location_where_nothing_works_is_named_and_its_check_fails(run_schedule):
    read = run_schedule("footing", PAD | {"max_width_m": 4}, [column("C", 600)], [clay("A", 100), clay("B", 10)])
    [row] = by_name(read).itertuples()
    assert (row.verdict, row.location, row.failing_location, row.failing_locations) == ("fails in places", "A", "B", 1)
    assert row.least_size_m == pytest.approx(width_m(600, 100))
    assert set(read("verifications").query("selected and not passes")["location"]) == {"B"}
    assert list(read("schedule_locations")["failing_columns"]) == [0, 1]


def test_where_nothing_works_anywhere_the_widest_footing_is_shown_to_fail(run_schedule):
    [row] = by_name(
        run_schedule("footing", PAD | {"max_width_m": 2}, [column("C", 2000)], [clay("A", 50)])
    ).itertuples()
    assert (row.verdict, math.isnan(row.width_m)) == ("no size works", True)
    assert row.utilisation == pytest.approx((500 + 20) / (1.2 * (math.pi + 2) * 50 / 3 + 20))


def test_a_shallow_pit_beside_a_column_is_counted_and_does_not_block_it(run_schedule):
    layers = [clay("BH", 100), clay("TP", 40, base_m=2)]
    read = run_schedule("footing", PAD, [column("C", 900, 0)], layers, at(TP=1, BH=80))
    [row] = by_name(read).itertuples()
    assert (row.verdict, row.location, row.unjudged_locations) == ("sized", "BH", 1)
    assert row.least_size_m == pytest.approx(width_m(900, 100))
    assert row.warnings.says(say.WEAKER_AND_UNJUDGED_AT)


def test_a_heavier_column_gets_no_smaller_footing_because_the_weak_log_ends(run_schedule):
    layers = [clay("A", 200), clay("B", 50, base_m=4)]
    rows = by_name(run_schedule("footing", PAD, [column("light", 300), column("heavy", 1200)], layers))
    assert rows.loc["light", "least_size_m"] == pytest.approx(width_m(300, 50))
    assert rows.loc["heavy", "least_size_m"] == pytest.approx(width_m(1200, 50), rel=0.08)
    assert rows.loc["heavy", "warnings"].says(say.SIZED_BEYOND_RECORDS)


def test_distortion_and_overlap_between_neighbours(run_schedule):
    columns = [column("A", 200, 0), column("B", 1500, 4), column("C", 1500, 6)]
    case = SETTLING_PAD | {"max_distortion": 0.001}
    read = run_schedule("footing", case, columns, [clay("BH", 100, young_modulus_kpa=15_000)], at(BH=0))
    rows = by_name(read)
    pairs = read("column_pairs").set_index(["column_ref", "other_column"])
    difference_mm = rows.loc["B", "settlement_mm"] - rows.loc["A", "settlement_mm"]
    assert pairs.loc[("B", "A"), "utilisation"] == pytest.approx(difference_mm / 4000 / 0.001)
    assert list(pairs.index[pairs["overlap"]]) == [("B", "C")]
    assert rows.loc["A", "warnings"].says(say.COLUMN_DISTORTED)
    assert not rows.loc["A", "warnings"].says(say.COLUMN_OVERLAPS)


def test_a_group_shares_the_load_and_the_moment_where_one_pile_will_not_do(run_schedule):
    columns = [column("C", 1500, permanent_mx_knm=180)]
    read = run_schedule("pile", PILE | {"lengths_m": [12]}, columns, [clay("A", 100)])
    [row] = by_name(read).itertuples()
    resistance_kn = (9 * 100 * math.pi * 0.3**2 / 2 + 0.5 * 100 * math.pi * 0.6 * 12 / 1.6) / 1.4
    efficiency = 1 - math.atan(1 / 3) / (math.pi / 2)  # Converse-Labarre, two by two at three diameters.
    assert (row.piles, row.combination) == (4, "DA1-2")
    assert row.utilisation == pytest.approx((1500 / 4 + 180 / (2 * 1.8)) / efficiency / resistance_kn)
    assert row.warnings.says(say.PILE_GROUP_ASSUMED)


def test_the_allowable_settlement_holds_for_the_group_and_not_for_one_pile_alone(run_schedule):
    layers = [clay("A", 100, base_m=60, young_modulus_kpa=30_000)]
    case = PILE | {"lengths_m": [12], "max_piles": 25}
    [free] = by_name(run_schedule("pile", case, [column("C", 1500)], layers)).itertuples()
    limit_mm = 0.9 * free.settlement_mm
    limited = case | {"allowable_settlement_mm": limit_mm}
    [held] = by_name(run_schedule("pile", limited, [column("C", 1500)], layers)).itertuples()
    assert (held.piles > free.piles, held.limit_state) == (True, "settlement")
    assert held.utilisation == pytest.approx(held.settlement_mm / limit_mm)


def test_eurocode_7_checks_a_group_under_the_whole_load_as_it_does_one_pile(run_schedule):
    layers = [clay("A", 100, base_m=60, young_modulus_kpa=30_000)]
    case = PILE | {"lengths_m": [12], "allowable_settlement_mm": 100}
    read = run_schedule("pile", case, [column("C", 900, variable_kn=600)], layers)
    values = read("design_values").set_index("symbol")["value"]
    count = values["n"]
    assert count > 1
    mm_per_kn = values["Iv"] / (30 * 0.6)
    assert values["Q"] == pytest.approx(1500 / count / values["Ce"])
    assert values["s"] == pytest.approx(values["Q"] * mm_per_kn)
    assert values["s1"] == pytest.approx(1500 / count * mm_per_kn)
    group = read("verifications").query("method == 'schedule'")
    assert group["effect"].item() == pytest.approx(math.sqrt(count) * 1500 / count * mm_per_kn)


def test_a_column_carries_the_warnings_of_its_pile_s_settlement(run_schedule):
    layers = [clay("A", 100, base_m=60, young_modulus_kpa=30_000)]
    read = run_schedule("pile", PILE | {"category": 12}, [column("C", 300)], layers)
    assert by_name(read).loc["C", "warnings"].says(TAKEN_AS_CONCRETE)


def test_a_void_is_a_hazard_to_every_column_that_uses_its_location(run_schedule):
    void = {"location": "B", "top_m": 20, "base_m": 21, "soil": "VOID"}
    layers = [clay("A", 50), clay("B", 150, 20), void]
    columns = [column("anywhere", 600), column("far", 600, 0)]
    rows = by_name(run_schedule("footing", PAD, columns, layers, at(A=0, B=100)))
    assert list(rows["location"]) == ["A", "A"]
    assert [said.says(CAVITY_LOGGED) for said in rows["warnings"]] == [True, False]


def test_the_largest_footing_can_be_redone_from_its_working(run_schedule):
    layers = [clay("A", 60, mv_m2_mn=0.1), clay("B", 150, mv_m2_mn=0.1)]
    case = SETTLING_PAD | {"allowable_settlement_mm": 25, "design_approach": "DA1"}
    read = run_schedule("footing", case, [column("light", 300), column("heavy", 900, variable_kn=200)], layers)
    heavy = by_name(read).loc["heavy"]
    values = read("design_values")
    assert set(values["location"]) == {heavy["location"]}
    own = values.query("method == 'schedule'")
    assert set(own["context"].map(str)) == {"heavy"}
    gross_kpa = 1100 / heavy["width_m"] ** 2 + 25  # The concrete is 1 m thick.
    assert dict(zip(own["symbol"], own["value"], strict=True)) == pytest.approx(
        {"Gk": 900, "Qk": 200, "B": heavy["width_m"], "q": gross_kpa}
    )
    slices = read("settlement_slices")
    checks = read("verifications")
    checks = checks[(checks["context"].map(str) == "heavy") & (checks["limit_state"] == "settlement")]
    assert (slices["counted_m"] * slices["added_stress_kpa"] * 0.1).sum() == pytest.approx(checks["effect"].item())


def test_the_longest_pile_can_be_redone_from_its_working(run_schedule):
    read = run_schedule("pile", PILE, [column("light", 200), column("heavy", 600)], [clay("A", 100)])
    length_m = by_name(read).loc["heavy", "length_m"]
    values = read("design_values").set_index("symbol")["value"]
    assert (values["L"], values["n"], values["Gk,1"]) == (length_m, 1, 600)
    assert values["Rb"] == pytest.approx(9 * 100 * math.pi * 0.3**2)
    assert values["Rs"] == pytest.approx(0.5 * 100 * math.pi * 0.6 * length_m)


@pytest.mark.parametrize(("x_m", "fall_m", "slopes"), [(20, 3, True), (40, 3, False), (5, 1, False)])
def test_ground_that_falls_far_and_steeply_is_a_hazard(run_schedule, x_m, fall_m, slopes):
    places = [place | {"ground_level_m": 50 - fall_m * bool(place["x_m"])} for place in at(A=0, B=x_m)]
    read = run_schedule("footing", PAD, [column("C", 300, x_m / 2)], [clay("A", 100), clay("B", 100)], places)
    assert by_name(read).loc["C", "warnings"].says(say.GROUND_LEVELS_DIFFER) == slopes


def test_a_location_says_how_deep_its_unsuitable_ground_goes(run_schedule):
    peat = {"location": "A", "top_m": 1.5, "base_m": 4, "soil": "PEAT", "soil_class": "peat"}
    read = run_schedule("footing", PAD, [column("C", 300)], [clay("A", 100, 1.5), peat, clay("A", 100, top_m=4)])
    assert by_name(read).loc["C", "warnings"].says(say.UNSUITABLE_GROUND)
    assert "The peat ends at 4 m" in str(read("schedule_locations")["reason"].item())
