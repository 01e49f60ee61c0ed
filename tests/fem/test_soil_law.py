"""Properties of the return mapping, on seeded random soils and stresses."""

from itertools import permutations

import numpy as np
import pytest
from scipy.optimize import lsq_linear

from sondage.fem import Materials, plane
from sondage.fem.mohr_coulomb import return_principal

POINTS = 1500


def random_law(rng, associated=False):
    friction_deg = rng.uniform(0, 50, POINTS) * (rng.random(POINTS) > 0.2)
    return Materials(
        young_kpa=10 ** rng.uniform(3, 6, POINTS),
        poisson=rng.choice([0, 0.2, 0.35, 0.495], POINTS),
        cohesion_kpa=rng.uniform(1, 60, POINTS) * ((rng.random(POINTS) > 0.2) | (friction_deg == 0)),
        friction_deg=friction_deg,
        dilation_deg=friction_deg * (1 if associated else rng.choice([0, 0.4, 1], POINTS)),
        tension_kpa=rng.choice([0, 5, np.inf], POINTS),
    ).law()


def tensors(stress):
    xx, zz, yy, xz = stress
    zero = np.zeros_like(xx)
    return np.array([[xx, xz, zero], [xz, zz, zero], [zero, zero, yy]]).transpose(2, 0, 1)


def test_return_obeys_the_flow_rule_of_every_face_edge_and_corner():
    """The stress is admissible, and the plastic strain is a positive sum of the flows of the planes that it touches."""
    rng = np.random.default_rng(1776)
    law = random_law(rng)
    trial = -np.sort(-rng.normal(30, 120, (3, POINTS)), axis=0)
    stress = return_principal(trial, law)
    axes = np.eye(3)
    touched = set()
    for point in range(POINTS):
        lame, shear, n, m, unconfined, tension = law.take(point)
        at = stress[:, point]
        shearing = [(at[i] - n * at[j] - unconfined, axes[i] - m * axes[j]) for i, j in permutations(range(3), 2)]
        tearing = [(-at[i] - tension, -axes[i]) for i in range(3)]
        assert max(excess for excess, _ in shearing + tearing) < 1e-7
        flows = [flow for excess, flow in shearing + tearing if excess > -1e-7]
        relief = (lame + 2 * shear * axes) @ np.array([*flows, np.zeros(3)]).T / shear
        fit = lsq_linear(relief, trial[:, point] - at, bounds=(0, np.inf), method="bvls", tol=1e-14)
        assert np.abs(fit.fun).max() < 1e-6
        touched.add(tuple(sum(excess > -1e-7 for excess, _ in planes) for planes in (shearing, tearing)))
    assert touched >= {(0, 0), (1, 0), (2, 0), (0, 1), (0, 2), (0, 3), (1, 1), (2, 1), (2, 2), (6, 3)}


def test_plane_return_is_the_principal_one_on_the_same_axes():
    rng = np.random.default_rng(1900)
    law = random_law(rng)
    trial = rng.normal(20, 100, (4, POINTS))
    values, axes = np.linalg.eigh(tensors(trial))
    returned = return_principal(values.T[::-1], law)[::-1].T
    expected = axes * returned[:, None, :] @ axes.transpose(0, 2, 1)
    np.testing.assert_allclose(tensors(plane.return_stress(trial, law)[0]), expected, atol=1e-7)


def test_return_does_not_depend_on_the_axes_and_is_final():
    rng = np.random.default_rng(1864)
    law = random_law(rng)
    trial, angle = rng.normal(20, 100, (4, POINTS)), rng.uniform(-3, 3, POINTS)
    stress, yielding = plane.return_stress(trial, law)
    assert POINTS / 2 < len(yielding) < POINTS
    turned = plane.return_stress(plane.rotated(trial, angle), law)[0]
    np.testing.assert_allclose(turned, plane.rotated(stress, angle), atol=1e-7)
    np.testing.assert_allclose(plane.return_stress(stress, law)[0], stress, atol=1e-7)


def test_a_quarter_turn_from_x_carries_its_stress_to_z():
    along_x = np.array([[10.0], [0], [0], [0]])
    np.testing.assert_allclose(plane.rotated(along_x, np.array([np.pi / 4])).ravel(), [5, 5, 0, 5])


def test_associated_tangent_is_symmetric_and_predicts_a_small_step():
    rng = np.random.default_rng(1985)
    law = random_law(rng, associated=True)
    trial = rng.normal(20, 100, (4, POINTS))
    moduli = plane.tangent_moduli(trial, law)
    size = (law.lame_kpa + law.shear_kpa)[:, None, None]
    np.testing.assert_allclose(moduli / size, moduli.transpose(0, 2, 1) / size, atol=1e-4)
    strain = rng.normal(0, 1e-4, (4, POINTS)) / size.ravel()
    change = plane.return_stress(trial + law.elastic_stress(strain), law)[0] - plane.return_stress(trial, law)[0]
    np.testing.assert_allclose(np.einsum("pij,jp->ip", moduli, strain), change, atol=1e-7)


@pytest.mark.parametrize("trial", [[0, 0, 0, 0], [50, 50, 50, 0], [-50, -50, -50, 0], [10, 10, 400, 0]])
def test_equal_principal_stresses_give_numbers(trial):
    law = Materials(1e4, 0.3, 0, [0, 10, np.inf], [30, 0, 0]).law()
    trials = np.tile(np.array(trial, dtype=float)[:, None], 3)
    stress = plane.return_stress(trials, law)[0]
    assert np.isfinite(plane.tangent_moduli(trials, law)).all()
    np.testing.assert_allclose(stress[0], stress[1], atol=1e-9)
    np.testing.assert_array_equal(stress[:, 2], trial)


def test_davis_soil_has_the_sine_for_its_tangent():
    soil = Materials(1e4, 0.3, 0, 10, 30, [0, 30]).davis()
    np.testing.assert_allclose(np.tan(np.radians(soil.friction_deg)), [0.5, 3**-0.5])
    np.testing.assert_allclose(soil.cohesion_kpa, [10 * 3**0.5 / 2, 10])
