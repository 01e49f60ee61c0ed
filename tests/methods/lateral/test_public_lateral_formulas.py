"""The published formulas as a notebook calls them: with scalars, with lists, and with impossible arguments."""

from functools import partial

import numpy as np
import pytest
from pytest import approx

from sondage.methods import lateral

PILE = {"diameter_m": 0.5, "length_m": 5, "bending_stiffness_knm2": 56_600}
CURVES = {
    "api_sand": {"depth_m": 2, "limit_kn_m": 300, "kh_kn_m3": 2e4},
    "bouafia": {"em_mpa": 10, "pl_net_mpa": 1, "diameter_m": 0.5, "relative_stiffness": 0.01},
    "dunnavant_oneill": {"limit_kn_m": 190, "eps50": 0.005, "relative_stiffness": 0.01, "diameter_m": 0.5},
    "fascicule_62": {"initial_modulus_kpa": 2e4, "pf_net_mpa": 0.4, "diameter_m": 0.5},
    "hyperbolic": {"initial_modulus_kpa": 2e4, "limit_kn_m": 300},
    "matlock": {"limit_kn_m": 96, "eps50": 0.02, "diameter_m": 1},
    "menard": {
        "initial_modulus_kpa": 2e4,
        "pf_net_mpa": 0.4,
        "pl_net_mpa": 0.9,
        "diameter_m": 1,
    },
    "reese_clay": {"depth_m": 5, "limit_kn_m": 550, "eps50": 0.005, "kh_kn_m3": 27e4, "diameter_m": 0.5},
    "reese_sand": {"depth_m": 2, "resistance_kn_m": 300, "kh_kn_m3": 2e4, "diameter_m": 0.5},
}
elastic = partial(lateral.elastic_pile_response, 100, young_modulus_kpa=6300)


def bouafia(deflection_m, depth_m):
    return lateral.bouafia_reaction_kn_m(deflection_m, **CURVES["bouafia"] | {"relative_stiffness": 0.009056})


@pytest.mark.parametrize(("name", "argument"), [(name, argument) for name in CURVES for argument in CURVES[name]])
def test_a_curve_is_odd_broadcasts_over_each_argument_and_keeps_an_unknown_unknown(name, argument):
    curve = getattr(lateral, f"{name}_reaction_kn_m")
    given = CURVES[name]
    alone = curve(0.004, **given)
    assert type(alone) is float
    assert alone > 0
    found = curve([0.004, 0, -0.004], **given | {argument: [[given[argument]], [np.nan]]})
    assert found[0] == approx([alone, 0, -alone])
    assert np.isnan(found[1]).all()
    with pytest.raises(ValueError, match=argument):
        curve(0.004, **given | {argument: -1})


def test_broms_takes_a_list_of_piles():
    # With γ' B Kp = 15: a short free pile carries 0.5 × 15 D², and a short fixed one three times as much.
    sand = {"effective_unit_weight_kn_m3": 10, "diameter_m": 0.5}
    found = lateral.broms_sand_capacity_kn(30, length_m=[4, 5, np.nan], fixed_head=[[False], [True]], **sand)
    np.testing.assert_allclose(found, [[120, 187.5, np.nan], [360, 562.5, np.nan]], rtol=1e-3)


def test_a_moment_that_alone_overturns_the_pile_leaves_no_capacity():
    pile = {"diameter_m": 0.5, "length_m": 5, "critical_depth_m": 1.25}  # Hu is 900 kN, and Mu 2750 kN·m.
    assert lateral.menard_lateral_capacity_kn(1, moment_knm=[1375, 3000], **pile) == approx([450, 0])


@pytest.mark.parametrize(("solution", "kn_m"), [("poulos_hull", 9930), ("carter_kulhawy", 10_070), ("higgins", 11_350)])
def test_the_rigid_elastic_benchmark(solution, kn_m):
    found = elastic(solution=solution, **PILE | {"bending_stiffness_knm2": 1e9})
    assert 100 / found.head_deflection_m == approx(kn_m, rel=1e-3)


def test_an_elastic_solution_says_in_words_why_it_does_not_cover_a_pile():
    with pytest.raises(ValueError, match=r"^The solution is for long piles, here longer than 6\.1 m\.$"):
        elastic(solution="randolph", **PILE)
    with pytest.raises(ValueError, match="profile must be one of constant, linear"):
        elastic(solution="poulos_hull", profile="parabolic", **PILE)


def test_a_published_curve_in_the_solver_gives_the_bouafia_benchmark():
    free = lateral.pile_on_springs(100, bouafia, **PILE)
    fixed = lateral.pile_on_springs(100, bouafia, fixed_head=True, **PILE)
    assert (1e3 * free.head_deflection_m, 1e3 * fixed.head_deflection_m) == approx((5.86, 2.33), abs=0.005)
    assert free.max_moment_knm == approx(66.2, abs=0.05)


@pytest.mark.parametrize(
    ("load_kn", "springs", "change", "fault"),
    [
        (300, bouafia, {}, "no converged solution under 300 kN"),
        ([50, 100], bouafia, {}, "load_kn must be one known number"),
        (100, bouafia, {"length_m": np.nan}, "length_m must be one known number"),
        (np.inf, bouafia, {}, "load_kn must be finite"),
        (100, bouafia, {"bending_stiffness_knm2": np.inf}, "bending_stiffness_knm2 must be finite"),
        (100, bouafia, {"fixed_head": True, "moment_knm": 50}, "takes no moment_knm"),
        (100, lambda y, z: np.where(z < 4, 1e4 * y, np.nan), {}, "finite reaction"),
    ],
)
def test_the_solver_raises_where_it_has_no_answer(load_kn, springs, change, fault):
    with pytest.raises(ValueError, match=fault):
        lateral.pile_on_springs(load_kn, springs, **PILE | change)
