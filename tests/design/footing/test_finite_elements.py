"""A footing by finite elements, as a case, on coarse meshes."""

import math

import pytest

from sondage.fem import iteration
from tests.design.logs import layer

STIFFNESS = {"young_modulus_kpa": 20_000.0, "poisson_ratio": 0.3}
CLAY = layer(cu_kpa=50.0, cohesion_kpa=5.0, friction_angle_deg=28.0, **STIFFNESS)
SAND = layer("sand", cohesion_kpa=0.0, friction_angle_deg=35.0, **STIFFNESS)
FOOTING = {"shape": "circle", "width_m": 2, "depth_m": 1, "finite_elements": True, "mesh_fineness": 0.4}
DRY = {"water_depth_m": 100}


@pytest.fixture
def solve(run_case):
    def run(layers=(CLAY,), **settings):
        case = {name: value for name, value in (FOOTING | settings).items() if value is not None}
        read = run_case("footing", case, ground=DRY, layers=list(layers))
        return lambda table, method="finite_elements": read(table, method=method)

    return run


def words(rows, column="warnings"):
    return " ".join(rows[column])


def test_clay_fails_in_the_short_term_and_settles_as_the_closed_form(solve):
    read = solve(pressures_kpa=[10, 70], allowable_settlement_mm=25)
    [bearing] = read("bearing").itertuples()
    assert 1 < (bearing.ultimate_kpa - 20) / (6.05 * 50) < 1.1  # A coarse mesh is too strong.
    assert bearing.net_allowable_kpa == pytest.approx((bearing.ultimate_kpa - 20) / 3)
    assert all("mesh overstates" in words(read(table)) for table in ("bearing", "allowable_pressures"))
    assert (bearing.passes, bearing.selected) == (True, False)
    # A rigid circle on a half-space: π q B (1 − ν²) / (4 E). The rigid base at 3 B takes an eighth off.
    [settlement_mm] = read("settlements")["settlement_mm"]
    assert settlement_mm == pytest.approx(0.875 * 1000 * math.pi * 50 * 2 * 0.91 / 80_000, rel=0.08)
    assert "overburden" in words(read("skipped"), "reason")
    curves = read("failure_curves").groupby("term")["pressure_kpa"]
    assert curves.max()["short term"] == pytest.approx(bearing.ultimate_kpa, rel=0.01)
    assert curves.max()["long term"] > bearing.ultimate_kpa
    assert read("settlement_curves")["pressure_kpa"].agg(["min", "max"]).tolist() == [20, 70]
    assert read("allowable_pressures")[["allowable_kpa", "governed_by"]].values.tolist() == [
        [bearing.allowable_kpa, "bearing"]
    ]
    solves = read("finite_element_solves")
    assert list(solves["outcome"]) == ["equilibrium"] * 3
    assert (solves.query("unit == 'kPa'")["mesh_change_pct"] < 0).all()  # A finer mesh is weaker.
    assert (solves["out_of_balance_pct"] <= 0.1).all()


def test_sand_lies_below_the_closed_form_and_has_no_short_term(solve):
    read = solve([SAND], shape="strip", pressures_kpa=[100])
    [closed_kpa] = read("bearing", "c_phi_drained")["ultimate_kpa"]
    # Davis's soil for φ = 35° and ψ = 5° has 31.0°, with Nq = 20.7 and Nγ = 23.7; the terms add on the safe side.
    [ultimate_kpa] = read("bearing")["ultimate_kpa"]
    assert 0.85 * (20 * 20.7 + 20 * 23.7) < ultimate_kpa < 0.8 * closed_kpa
    assert set(read("failure_curves")["term"]) == {"long term"}


def test_collapse_is_a_result_that_fails_the_case(solve):
    read = solve(pressures_kpa=[100, 400])
    assert "the ground collapses" in words(read("bearing"))
    assert list(read("settlements")["pressure_kpa"]) == [100]
    assert "no settlement to give" in words(read("skipped"), "reason")
    assert read("verifications").query("selected")["passes"].tolist() == [False]


def test_a_failure_of_the_solver_gives_no_bearing_and_no_verdict(solve, monkeypatch):
    monkeypatch.setattr(iteration, "_MOST_NEWTON", 0)
    read = solve(pressures_kpa=[200])
    assert set(read("finite_element_solves")["outcome"]) == {"failed"}
    assert all(read(table).empty for table in ("bearing", "settlements", "verifications", "failure_curves"))


@pytest.mark.parametrize(
    ("length_m", "phrase", "meshed_m"), [(2, "as the circle", 4 / math.sqrt(math.pi)), (3, "as a strip", 2)]
)
def test_a_rectangle_says_what_stands_for_it(solve, length_m, phrase, meshed_m):
    read = solve(shape="rectangle", length_m=length_m, mesh_fineness=0.3)
    assert phrase in words(read("bearing"))
    assert read("design_values").query("symbol == 'B'")["value"].item() == pytest.approx(meshed_m)


def test_the_width_that_was_found_is_meshed(solve):
    read = solve(width_m=None, load_kn=400, mesh_fineness=0.3)
    [settled] = read("settlements").itertuples()
    [closed] = read("bearing", "c_phi_undrained").itertuples()
    assert (settled.width_m, settled.pressure_kpa) == (closed.width_m, closed.applied_kpa)


@pytest.mark.parametrize(
    ("settings", "phrase"),
    [
        ({"eccentricity_m": 0.2}, "only the closed forms apply"),
        ({"inclination_deg": 5}, "only the closed forms apply"),
        ({"slope_deg": 10}, "only the closed forms apply"),
        ({"permanent_kn": 200, "variable_moment_knm": 20}, "only the closed forms apply"),
        ({"width_m": None, "load_kn": 1e6}, "no footing to mesh"),
        ({"layers": [CLAY | {"base_m": 2.0}]}, "log ends"),
        ({"layers": [CLAY | {"base_m": 1.0}], "untested_ground": "rigid"}, "log ends"),
        ({"max_unknowns": 100}, "max_unknowns"),
    ],
)
def test_what_cannot_be_modelled_says_why(solve, settings, phrase):
    read = solve(**settings)
    assert phrase in words(read("skipped"), "reason")
    assert read("bearing").empty


def test_the_ground_above_the_base_needs_only_a_weight(solve):
    read = solve([layer("made_ground", base_m=0.6), SAND | {"top_m": 0.6}], mesh_fineness=0.3)
    assert read("finite_element_layers")["top_m"].min() == 1
    assert read("bearing")["origin"].tolist() == ["given"]


def test_clay_with_cu_alone_gives_the_short_term_and_says_so(run_case):
    clay = layer(cu_kpa=50.0, **STIFFNESS)
    case = FOOTING | {"pressures_kpa": [70]}
    read = run_case("footing", case, ground=DRY | {"derive": False}, layers=[clay])
    assert "short term alone" in words(read("bearing", method="finite_elements"))
    assert read("settlements", method="finite_elements").empty
