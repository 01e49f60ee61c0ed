"""Published values are those of Six (2006) unless a test names Goudjil and Mersel (2024)."""

from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from sondage.methods.columns import priebe
from sondage.methods.columns.cell import Stone, UnitCell
from sondage.methods.columns.elastic import balaam_booker, homogenisation
from sondage.methods.columns.ghionna import ghionna_jamiolkowski
from sondage.methods.columns.goughnour import goughnour_bayuk, lateral_ratio, wall_factor
from sondage.methods.columns.slices import slice_method
from sondage.methods.elasticity import constrained_over_young


def reference(length_m=8.0, load_kpa=120.0, k0=0.5, area_ratio=1 / 6, soil_kpa=3000.0, depths_m=None, **stone):
    """The cell of section 2.2.1, in five slices."""
    depth_m = (np.arange(5) + 0.5) * length_m / 5 if depths_m is None else np.array(depths_m)
    return UnitCell(
        stone=Stone(**{"young_modulus_kpa": 60_000, "friction_angle_deg": 38} | stone),
        area_ratio=area_ratio,
        k0=k0,
        load_kpa=load_kpa * np.ones_like(depth_m),
        thickness_m=np.full_like(depth_m, length_m / 5),
        soil_modulus_kpa=np.full_like(depth_m, 1.5 * soil_kpa),
        soil_poisson_ratio=1 / 3,
        soil_v0_kpa=20 * depth_m,
        column_v0_kpa=20 * depth_m,
    )


def factor(method, cell):
    return cell.settlement_mm(cell.untreated_strain) / cell.settlement_mm(method(cell).strain)


def random_cells(seed, count=400, **stone):
    rng = np.random.default_rng(seed)
    nu, cell = rng.uniform(0.1, 0.45, (count, 1)), reference(**stone)
    return replace(
        cell,
        area_ratio=rng.uniform(0.03, 0.5, (count, 1)),
        k0=rng.uniform(0.4, 1.5, (count, 1)),
        load_kpa=rng.uniform(5, 300, (count, 1)) * np.ones(5),
        soil_modulus_kpa=rng.uniform(2000, 12_000, (count, 5)) * constrained_over_young(nu),
        soil_poisson_ratio=nu,
    )


@pytest.mark.parametrize(
    ("variant", "k0", "settlement_mm", "beta"),
    [
        ("elastoplastic", 0.5, 123.5, 1.727),
        ("six", 0.5, 119.8, 1.781),
        ("elastoplastic", 1, 95.1, 2.244),
        ("six", 1, 93.2, 2.289),
    ],
)
def test_reference_cell_matches_an_independent_recalculation(variant, k0, settlement_mm, beta):
    cell = reference(k0=k0)
    assert cell.settlement_mm(slice_method(cell, variant).strain) == approx(settlement_mm, abs=0.05)
    assert factor(lambda cell: slice_method(cell, variant), cell) == approx(beta, abs=5e-4)


@pytest.mark.parametrize(
    ("change", "printed"),
    [
        ({"k0": 4.0, "friction_angle_deg": 80}, 3.19),  # A column that stays elastic.
        ({}, 1.73),
        ({"young_modulus_kpa": 15_000}, 1.48),
        ({"young_modulus_kpa": 30_000}, 1.66),
        ({"young_modulus_kpa": 120_000}, 1.76),
        ({"length_m": 3.2}, 1.6),
        ({"length_m": 19.2}, 2.11),
        ({"friction_angle_deg": 44}, 2.08),
        ({"dilation_angle_deg": 30}, 2.14),
    ],
)
def test_slices_are_within_2_percent_of_each_printed_finite_element_factor(change, printed):
    assert factor(slice_method, reference(**change)) == approx(printed, rel=0.02)


def test_stresses_at_head_and_toe_match_the_finite_elements():
    response = slice_method(reference(depths_m=[0.0, 8.0]))
    assert response.column_kpa == approx([293.9, 393.1], rel=0.02)
    assert response.soil_kpa == approx([84.6, 66], rel=0.02)
    assert response.confinement_kpa == approx([68.3, 49.2], rel=0.06)


@pytest.mark.parametrize(("k0", "printed_kpa"), [(0.5, 60), (1.0, 160)])
def test_the_toe_yields_within_the_printed_load_step(k0, printed_kpa):
    assert printed_kpa - 20 < slice_method(reference(k0=k0, depths_m=[8.0])).yield_load_kpa[0] <= printed_kpa


@pytest.mark.parametrize(("ratio", "printed"), [(5, 1.51), (10, 2.07), (20, 3.19), (40, 5.42)])
def test_balaam_and_booker_give_the_printed_factors(ratio, printed):
    assert factor(balaam_booker, reference(young_modulus_kpa=3000 * ratio)) == approx(printed, abs=0.006)


def test_the_elastic_stage_of_the_slices_is_balaam_and_booker():
    cells = replace(random_cells(1, poisson_ratio=0.25), load_kpa=np.full((400, 5), 0.1))
    sliced, exact = slice_method(cells), balaam_booker(cells)
    assert not sliced.yielded.any()
    for name in ("strain", "column_kpa", "soil_kpa", "confinement_kpa", "radial_strain"):
        assert getattr(sliced, name) == approx(getattr(exact, name), rel=1e-9, abs=1e-15)


def test_a_yielded_column_lies_on_its_envelope_and_none_beyond():
    cells = random_cells(2, dilation_angle_deg=10)
    response = slice_method(cells)
    ratio = (cells.column_v0_kpa + response.column_kpa) / (cells.k0 * cells.soil_v0_kpa + response.confinement_kpa)
    yielded = response.yielded == 1
    assert 0.2 < yielded.mean() < 0.9
    assert ratio[yielded] == approx(cells.stone.kp)
    assert (ratio[~yielded] < cells.stone.kp).all()


METHODS = {
    "slices": slice_method,
    "balaam_booker": balaam_booker,
    "homogenisation": homogenisation,
    "priebe": priebe.with_depth,
    "goughnour": lambda cell: goughnour_bayuk(cell, 0.6),
}


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_stresses_balance_the_load_and_more_stone_settles_less(method):
    cells = random_cells(3)
    response = method(cells)
    carried_kpa = cells.area_ratio * response.column_kpa + (1 - cells.area_ratio) * response.soil_kpa
    assert carried_kpa == approx(cells.load_kpa)
    assert (method(replace(cells, area_ratio=1.1 * cells.area_ratio)).strain < response.strain).all()


@pytest.mark.parametrize("method", [*METHODS.values(), ghionna_jamiolkowski], ids=[*METHODS, "ghionna"])
def test_the_improvement_vanishes_with_the_stone(method):
    assert factor(method, reference(area_ratio=1e-9)) == approx(1, abs=1e-3)


def test_priebe_gives_the_worked_example_of_annex_a1():
    cell = reference(area_ratio=1 / 3, young_modulus_kpa=120_000)
    assert factor(priebe.basic, cell) == approx(3.119, abs=5e-4)
    assert priebe.reduced_area_ratio(1 / 3, 40, cell.stone.ka, 1 / 3) == approx(0.322, abs=5e-4)
    assert factor(priebe.compressible, cell) == approx(3.011, abs=5e-4)


def test_priebe_depth_factor_and_caps_match_an_independent_recalculation():
    cell = reference()
    ground = {"added_stress_kpa": 120, "sigma_v0_kpa": cell.soil_v0_kpa, "column_sigma_v0_kpa": cell.column_v0_kpa}
    found = priebe.priebe_depth_factor(1 / 6, friction_angle_deg=38, constrained_modulus_ratio=20, **ground)
    assert found == approx([1.068, 1.237, 1.470, 1.810, 2.354], abs=5e-4)
    assert factor(priebe.with_depth, reference()) == approx(2.657, abs=5e-4)


def test_priebe_matches_goudjil_and_mersel():
    ka = Stone(young_modulus_kpa=60_000, friction_angle_deg=40).ka
    assert priebe.ring_function(0.418, 1 / 3) == approx(0.516, abs=0.005)
    assert priebe.basic_factor(0.418, 0.22, 1 / 3) == approx(4.32, abs=0.005)
    assert priebe.basic_factor(0.418, ka, 1 / 3) == approx(4.366, abs=0.005)
    limit = priebe.limiting_area_ratio(np.array([4.184, 4.560, 4.916, 4.643, 6.446]), ka, 1 / 3)
    assert 1 / limit - 1 == approx([1.45, 1.3, 1.15, 1.28, 0.85], abs=0.05)  # Read from Priebe's chart.


def test_the_limiting_area_ratio_solves_its_equation_for_any_poisson_ratio():
    rng = np.random.default_rng(4)
    ratio, nu = rng.uniform(1.01, 200, 300), rng.uniform(0, 0.49, 300)
    for ka in (0.1, 0.25, 0.4):
        assert priebe.basic_factor(priebe.limiting_area_ratio(ratio, ka, nu), ka, nu) == approx(ratio)


def test_priebe_is_continuous_where_ka_is_a_quarter():
    angle_deg = np.degrees(np.arcsin(0.6))
    factors = [factor(priebe.with_depth, reference(friction_angle_deg=angle_deg + step)) for step in (-1e-6, 0, 1e-6)]
    assert factors == approx([factors[0]] * 3, abs=1e-6)


def test_priebe_is_continuous_under_light_loads_and_never_passes_the_elastic_cap():
    factors = factor(priebe.with_depth, reference(load_kpa=np.arange(0.1, 200, 0.05)[:, None]))
    steps = np.diff(factors)
    assert -0.02 < steps.min() <= steps.max() < 1e-12
    assert factors[0] == approx(1 + 19 / 6)


def test_homogenisation_gives_the_modulus_of_goudjil_and_mersel():
    assert 143.38 * factor(homogenisation, reference(area_ratio=0.4, soil_kpa=14_338)) == approx(326.02, abs=0.02)


def test_ghionna_and_jamiolkowski_give_the_printed_ratios():
    response = ghionna_jamiolkowski(reference())
    assert (response.confinement_kpa / response.soil_kpa)[[0, -1]] == approx([0.99, 0.75], abs=0.005)
    assert response.radial_strain[[0, -1]] == approx([0.011, 0.005], abs=5e-4)
    assert factor(ghionna_jamiolkowski, reference()) == approx(1.704, abs=5e-4)


def test_ghionna_and_jamiolkowski_have_no_answer_under_a_very_light_load():
    assert np.isnan(ghionna_jamiolkowski(reference(load_kpa=2)).strain).all()


@pytest.mark.parametrize(("at_rest", "printed"), [(0.6, 1.17), (1.0, 1.0)])
def test_goughnour_and_bayuk_give_the_printed_range_of_confinement(at_rest, printed):
    k = lateral_ratio(reference(depths_m=[7.2]), at_rest, np.array([0.015]), np.array([80.0]))
    assert k * wall_factor(1 / 6, at_rest, k) == approx(printed, abs=0.005)


@pytest.mark.parametrize(("k0", "yield_kpa"), [(0.6, 100), (1.0, 180)])
def test_goughnour_and_bayuk_yield_one_load_step_later_than_printed_in_linear_soil(k0, yield_kpa):
    # The thesis prints 80 and 160 kPa with a Cc that it does not give; an independent recalculation gives these.
    loads_kpa = np.array([[yield_kpa - 20], [yield_kpa]])
    assert goughnour_bayuk(reference(k0=k0, load_kpa=loads_kpa), k0).yielded.all(axis=1).tolist() == [False, True]
