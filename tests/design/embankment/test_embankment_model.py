from functools import partial

import numpy as np
import pytest

from sondage.fem import Outcome, Status
from sondage.methods.shallow.consolidation import consolidation_time_factor
from tests.design.logs import layer

pytestmark = pytest.mark.slow

BARE = {
    "height_m": 3,
    "unit_weight_kn_m3": 20,
    "crest_width_m": 10,
    "side_slope": 2.5,
    "untested_ground": "rigid",
    "finite_elements": True,
    "mesh_fineness": 0.5,
    "lifts": 2,
}
FILL = BARE | {"friction_angle_deg": 35, "cohesion_kpa": 5}
MODULUS_KPA = 4000 * 0.7 / (1.3 * 0.4)
BY_ELEMENTS = {"method": "finite_elements"}


def clay(**more):
    stiffness = {"young_modulus_kpa": 4000.0, "poisson_ratio": 0.3, "unit_weight_kn_m3": 18.0}
    return layer(**{"base_m": 6.0, "cu_kpa": 30.0, "friction_angle_deg": 26.0, "cohesion_kpa": 4.0} | stiffness | more)


@pytest.fixture
def embankment(run_case):
    return partial(run_case, "embankment")


def test_a_wide_fill_settles_and_consolidates_as_in_an_oedometer(embankment):
    read = embankment(FILL | {"crest_width_m": 150}, layers=[clay(cv_m2_year=2.0)])
    [row] = read("settlements", **BY_ELEMENTS).itertuples()
    assert row.settlement_mm == pytest.approx(1000 * 60 * 6 / MODULUS_KPA, rel=0.01)
    assert "Not checked: lateral squeeze" in row.warnings
    [times] = read("consolidation_times", **BY_ELEMENTS).itertuples()
    expected_years = consolidation_time_factor(np.array([0.5, 0.9])) * 6**2 / 2
    assert [times.t50_years, times.t90_years] == pytest.approx(expected_years, rel=0.03)
    curve_mm = read("consolidation_curves", **BY_ELEMENTS)["settlement_mm"]
    assert curve_mm.is_monotonic_increasing
    assert curve_mm.iloc[-1] == pytest.approx(row.settlement_mm, rel=0.002)
    section = read("embankment_sections", **BY_ELEMENTS).set_index("offset_m")["settlement_mm"]
    assert section[0] == pytest.approx(row.settlement_mm)
    assert section.tolist() == section.tolist()[::-1]


def test_a_thin_clay_deep_in_sand_takes_terzaghis_time(embankment):
    sand = partial(layer, "sand", young_modulus_kpa=2e5, poisson_ratio=0.3, friction_angle_deg=35.0)
    layers = [sand(base_m=8.0), clay(top_m=8.0, base_m=8.6, cv_m2_year=2.0), sand(top_m=8.6, base_m=12.0)]
    read = embankment(BARE | {"crest_width_m": 150, "lifts": 1}, layers=layers)
    [t90_years] = read("consolidation_times", **BY_ELEMENTS)["t90_years"]
    # The sand settles at once, by (11.4 / 2e5) / (0.6 / 4000) = 0.38 times as much as the clay does in the end.
    assert t90_years == pytest.approx(consolidation_time_factor(1 - 0.1 * 1.38) * 0.3**2 / 2, rel=0.03)


def test_each_lift_has_its_movements_and_its_safety_factor_and_the_last_is_near_bishops(embankment):
    read = embankment(FILL | {"cohesion_kpa": 15}, layers=[clay(cu_kpa=20.0)])
    factors = read("stability").set_index(["method", "term", "height_m"])["safety_factor"]
    assert factors["finite_elements", "short", 1.5] > 1.7 * factors["finite_elements", "short", 3]
    for term in ("short", "long"):
        assert factors["finite_elements", term, 3] == pytest.approx(factors["bishop", term, 3], rel=0.06)
    lifts = read("embankment_lifts")
    assert sorted(zip(lifts["term"], lifts["height_m"], strict=True)) == [
        ("long", 1.5),
        ("long", 3),
        ("short", 1.5),
        ("short", 3),
    ]
    assert (lifts["toe_movement_mm"] > 0).all()
    solves = read("finite_element_solves")
    assert (solves["outcome"] == "equilibrium").all()
    assert (solves["out_of_balance_pct"] <= 0.1).all()
    assert solves["mesh_change_pct"].abs().lt(5).all()


def test_collapse_is_a_result_that_fails_the_case(embankment):
    read = embankment(FILL | {"methods": ["modulus_sum"]}, layers=[clay(cu_kpa=8.0)])
    last = read("stability", term="short").iloc[-1]
    assert last["safety_factor"] < 1
    assert "collapses" in last["warnings"]
    assert "collapses at a height of about" in read("settlements", **BY_ELEMENTS)["warnings"].item()
    assert read("embankment_lifts", term="short")["height_m"].tolist() == [1.5]
    assert read("case_conclusions")[["verdict", "limit_state"]].to_numpy().tolist() == [["fails", "stability"]]


def test_a_fill_with_no_strength_is_a_pressure_which_can_still_collapse(embankment):
    read = embankment(BARE | {"methods": ["modulus_sum"]}, layers=[clay(cu_kpa=7.0)])
    assert read("stability").empty
    assert read("skipped", **BY_ELEMENTS)["reason"].str.contains("friction_angle_deg").any()
    assert "pressure on the ground" in read("settlements", **BY_ELEMENTS)["warnings"].item()
    assert read("case_conclusions")["verdict"].item() == "fails"


def test_a_failure_of_the_solver_is_neither_a_result_nor_a_collapse(embankment, monkeypatch):
    monkeypatch.setattr("sondage.fem.embankment.lifts.solve", lambda *_, **__: Outcome(Status.FAILED, 0.5, 0.2, 1, 9))
    read = embankment(FILL | {"methods": ["modulus_sum"]}, layers=[clay()])
    assert set(read("finite_element_solves")["outcome"]) == {"failed"}
    for table in ("stability", "settlements", "embankment_lifts", "verifications"):
        assert read(table, **BY_ELEMENTS).empty
    assert read("skipped", **BY_ELEMENTS)["reason"].str.contains("does not show that the ground fails").all()
    assert read("case_conclusions")["verdict"].item() == "no answer"


def test_described_ground_is_also_solved_on_its_characteristic_values(embankment):
    read = embankment(FILL | {"lifts": 1}, layers=[layer(base_m=6.0, soil="Soft grey CLAY")])
    rows = read("stability", term="short").set_index("method")["characteristic_safety_factor"]
    assert rows["finite_elements"] == pytest.approx(rows["bishop"], rel=0.12)


def test_a_cohesive_fill_that_cracks_is_less_safe(embankment):
    def factor(**more):
        fill = FILL | {"friction_angle_deg": 0, "cohesion_kpa": 40, "lifts": 1} | more
        return embankment(fill, layers=[clay(cu_kpa=20.0)])("stability", term="short", **BY_ELEMENTS)[
            "safety_factor"
        ].item()

    assert factor(tension_cutoff=True) < 0.99 * factor()


@pytest.mark.parametrize(
    ("case", "ground", "words"),
    [
        ({"untested_ground": None}, {}, "log ends at 6 m"),
        ({}, {"poisson_ratio": 0.5}, "0.5"),
        ({"max_unknowns": 200}, {}, "max_unknowns"),
    ],
)
def test_a_model_that_cannot_be_built_says_why(embankment, case, ground, words):
    read = embankment(
        {key: value for key, value in (FILL | case).items() if value is not None}, layers=[clay(**ground)]
    )
    assert words in read("skipped", **BY_ELEMENTS)["reason"].item()
    assert read("finite_element_solves").empty
