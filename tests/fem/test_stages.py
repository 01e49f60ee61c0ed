"""Initial stresses, building, drainage, and how a stage ends."""

import numpy as np
import pytest

from benchmarks.fem import classical
from sondage import fem
from sondage.fem import Materials, Model, Status, X, Z, iteration, matrices


def column(materials, depths_m=(0, 2, 5), axisymmetric=False):
    mesh = fem.grid_mesh([0, 0.4, 1], fem.graded(depths_m, size_m=0.5), axisymmetric=axisymmetric)
    model = Model(mesh, materials.take(np.searchsorted(depths_m, mesh.centres_m[:, Z]) - 1))
    model.box()
    return model


def loaded_strip(factor, friction_deg=0):
    model = classical.strip_model(friction_deg)
    model.tie(model.mesh.nodes(x=(0, 1), z=0), Z)
    return reloaded(model, factor)


def reloaded(model, factor):
    model = model.copy()
    model.press("load", model.mesh.edges(x=(0, 1), z=0), 10 * factor)
    return model


def slope(cohesion_kpa):
    """The slope of 2 to 1 of Griffiths and Lane (1999), 10 m high on 5 m of the same soil."""
    x_m, z_m = fem.graded([0, 40, 55], size_m=2.5), fem.graded([-10, 0, 5], size_m=1.7)
    narrowing = 1 + np.minimum(z_m, 0)[:, None] / 20
    mesh = fem.grid_mesh(x_m * narrowing, z_m, keep=(z_m[1:, None] > 0) | (x_m[1:] <= 40))
    model = Model(mesh, Materials(1e5, 0.3, 20, cohesion_kpa, 20).associated())
    model.box()
    return model


@pytest.mark.parametrize("axisymmetric", [False, True])
def test_ground_at_rest_stays_at_rest_with_its_own_k0(axisymmetric):
    model = column(Materials([5e3, 2e4], 0.3, [17, 20], 1, 35), axisymmetric=axisymmetric)
    model.geostatic(np.where(model.mesh.centres_m[:, Z] < 2, 1.5, 0.4), water_m=1.2)
    assert fem.solve(model).converged
    assert np.abs(model.displacement_m).max() < 1e-12
    z_m = model.geometry.points_m[-1, :, Z]
    vertical_kpa = 2 * 17 + 20 * (z_m - 2) - 9.81 * (z_m - 1.2)
    np.testing.assert_allclose(model.stress_kpa[-1, :, :3], np.outer(vertical_kpa, [0.4, 1, 0.4]))


@pytest.mark.parametrize("axisymmetric", [False, True])
def test_a_lift_settles_the_layers_as_an_oedometer_does(axisymmetric):
    model = column(Materials([1e4, 5e3, 2e4], 0.25, 20), (-1, 0, 2, 5), axisymmetric)
    model.active = model.mesh.centres_m[:, Z] > 0
    model.geostatic(0.5)
    model.active[:] = True
    assert fem.solve(model).converged
    surface = model.mesh.nodes(z=0)
    np.testing.assert_allclose(model.displacement_m[surface, Z], 20 * (2 / 5e3 + 3 / 2e4) / 1.2)
    model.active = model.mesh.centres_m[:, Z] > 0
    assert fem.solve(model).converged
    np.testing.assert_allclose(model.displacement_m[surface, Z], 0, atol=1e-12)


def test_water_carries_an_undrained_load_until_it_drains():
    model = column(Materials([1e4, 1e4], 0))
    top = model.mesh.nodes(z=0)
    model.undrained[:] = True
    model.press("load", model.mesh.edges(z=0), 100)
    assert fem.solve(model).converged
    np.testing.assert_allclose(model.excess_kpa, 100, rtol=0.025)
    model.undrained[:] = False
    assert fem.solve(model).converged
    assert not model.excess_kpa.any()
    np.testing.assert_allclose(model.displacement_m[top, Z], 100 * 5 / 1e4)


@pytest.mark.parametrize(("strain", "strength_kpa"), [(0.1, 300 + 20 * 3**0.5), (-0.1, (100 - 20 * 3**0.5) / 3)])
def test_triaxial_specimen_fails_on_the_corners(strain, strength_kpa):
    mesh = fem.grid_mesh([0, 1], [0, 1], axisymmetric=True)
    model = Model(mesh, Materials(1e4, 0.3, 0, 10, 30, 10))
    model.stress_kpa[..., :3] = 100
    model.fix(mesh.nodes(x=0), X)
    model.fix(mesh.nodes(z=1), Z)
    model.press("cell", mesh.edges(x=1), 100)
    model.move(mesh.nodes(z=0), Z, strain)
    assert fem.solve(model, tolerance=1e-6).converged
    assert model.reaction_kn(mesh.nodes(z=0), Z) / np.pi == pytest.approx(strength_kpa, rel=1e-4)
    assert model.plastic.all()


def test_large_strain_turns_the_stress_with_the_soil():
    mesh = fem.grid_mesh([0, 1], [0, 1])
    model = Model(mesh, Materials(100, 0.3), large_strain=True)
    model.stress_kpa[..., 0] = 100
    turn = np.radians(3)
    for _ in range(15):
        by_m = model.nodes_m @ np.array([[np.cos(turn), np.sin(turn)], [-np.sin(turn), np.cos(turn)]]) - model.nodes_m
        for axis in (X, Z):
            model.move(np.arange(8), axis, by_m[:, axis])
        assert fem.solve(model, steps=1).converged
    np.testing.assert_allclose(model.stress_kpa[0], [[50, 50, 0, 50]] * 4, atol=0.1)


def test_a_load_just_under_the_limit_stands():
    outcome = fem.solve(loaded_strip(5.1))
    assert (outcome.status, outcome.reached) == (Status.CONVERGED, 1)
    assert 0 < outcome.out_of_balance <= 1e-3


@pytest.mark.parametrize("factor", [5.5, 10, 500])
def test_too_much_load_is_collapse_at_the_limit(factor):
    outcome = fem.solve(loaded_strip(factor))
    assert outcome.status is Status.COLLAPSED
    assert outcome.reached * factor == pytest.approx(2 + np.pi, rel=0.03)
    assert outcome.out_of_balance <= 1e-3


def test_a_band_of_shear_in_loaded_soil_that_does_not_dilate_is_not_collapse():
    # For φ = 40° and ψ = 0, Nc lies between that of Davis's soil, 37.7, and that of associated flow, 75.3.
    model = loaded_strip(35, friction_deg=40)
    assert fem.solve(model).converged
    assert [fem.solve(reloaded(model, factor)).status for factor in (35.3, 36)] == [Status.CONVERGED] * 2
    outcome = fem.solve(reloaded(model, 100))
    assert outcome.status is Status.COLLAPSED
    assert 37.7 < 35 + 65 * outcome.reached < 75.3


@pytest.mark.parametrize("factor", [4, 10])
def test_a_solver_that_gives_up_is_not_collapse(monkeypatch, factor):
    monkeypatch.setattr(iteration, "_MOST_NEWTON", 0)
    outcome = fem.solve(loaded_strip(factor))
    assert outcome.status is Status.FAILED
    assert outcome.reached < 1


def test_a_mesh_turned_inside_out_is_a_failure():
    mesh = fem.grid_mesh([0, 1], [0, 1])
    model = Model(mesh, Materials(100, 0), large_strain=True)
    model.box()
    model.move(mesh.nodes(z=0), Z, 2)
    outcome = fem.solve(model)
    assert outcome.status is Status.FAILED
    assert outcome.reached <= 0.5


def test_wide_meshes_get_the_same_answer_from_the_sparse_solver(monkeypatch):
    banded, sparse = loaded_strip(4), loaded_strip(4)
    fem.solve(banded, tolerance=1e-7)
    monkeypatch.setattr(matrices, "_WIDEST_BAND", 0)
    assert fem.solve(sparse, tolerance=1e-7).converged
    np.testing.assert_allclose(sparse.displacement_m, banded.displacement_m, atol=1e-6)


def test_strength_reduction_of_a_strip_is_the_ratio_of_its_loads():
    model = loaded_strip(2)
    fem.solve(model)
    before = model.displacement_m.copy()
    safety = fem.strength_reduction(model)
    assert safety.status is Status.COLLAPSED
    assert safety.factor == pytest.approx((2 + np.pi) / 2, rel=0.03)
    np.testing.assert_array_equal(model.displacement_m, before)
    stopped = fem.strength_reduction(model, most=1.5)
    assert (stopped.status, stopped.factor) == (Status.CONVERGED, 1.5)


def test_slope_has_the_factor_of_bishop_and_morgenstern():
    # Their chart gives 1.38 for c / (γ H) = 0.05 and φ = 20°.
    model = slope(10)
    assert fem.solve(model).converged
    associated = fem.strength_reduction(model)
    assert associated.status is Status.COLLAPSED
    assert associated.factor == pytest.approx(1.38, rel=0.03)


def test_strength_reduction_that_gives_up_is_not_a_factor(monkeypatch):
    model = slope(10)
    fem.solve(model)
    monkeypatch.setattr(iteration, "_MOST_NEWTON", 0)
    assert fem.strength_reduction(model).status is Status.FAILED


def test_a_slope_that_fell_has_no_strength_to_reduce():
    model = slope(1)
    assert fem.solve(model).status is Status.COLLAPSED
    with pytest.raises(fem.ModelError, match="equilibrium"):
        fem.strength_reduction(model)
