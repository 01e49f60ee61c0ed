import numpy as np
import pytest

from sondage.methods.insitu import driving


def test_no_blows_give_zero_and_no_advance_gives_no_value():
    set_m = driving.set_per_blow_m([0.1, 0.0, 0.1], [0, 30, np.nan])
    np.testing.assert_array_equal(
        driving.unit_point_resistance_mpa(set_m, hammer_kg=10, drop_m=0.5, cone_area_m2=1e-3), [0, np.nan, np.nan]
    )


def test_rods_come_whole():
    assert driving.rods_length_m([0.1, 0.1 * 3 * 10, 3.1], 1.0).tolist() == [1, 3, 4]


def test_iso_classes_have_the_specific_work_of_the_standard():
    # ISO 22476-2 lists the work of a blow on a unit area of cone as 50, 100, 167, 194 and 238 kJ/m², mostly at g = 10.
    work = [
        driving.work_mpa_m(r["hammer_kg"], r["drop_m"], r["cone_area_cm2"] / 1e4) for r in driving.iso_rigs().values()
    ]
    assert np.array(work) * 1000 == pytest.approx([50, 100, 167, 194, 238], rel=0.025)


def test_redtenbacher_is_crandall_with_the_shortening_of_the_rods():
    rng = np.random.default_rng(22476)
    set_m = rng.uniform(1e-4, 0.05, 200)
    rods_m = rng.uniform(1, 30, 200)
    rig = {"hammer_kg": rng.uniform(10, 64, 200), "drop_m": 0.5, "cone_area_m2": 2e-3, "driven_kg": 18 + 6 * rods_m}
    qd = driving.redtenbacher_qd_mpa(set_m, **rig, total_rod_length_m=rods_m, rod_area_m2=8e-4)
    rebound_m = qd * 2e-3 * rods_m / (8e-4 * 210_000)
    np.testing.assert_allclose(driving.crandall_qd_mpa(set_m, **rig, elastic_set_m=rebound_m), qd)
    np.testing.assert_array_less(qd, driving.dutch_qd_mpa(set_m, **rig))


@pytest.mark.parametrize(("name", "value"), [("drop_m", 750), ("cone_area_m2", 20)])
def test_a_drop_in_mm_or_an_area_in_cm2_is_refused(name, value):
    rig = {"hammer_kg": 63.5, "drop_m": 0.75, "cone_area_m2": 20e-4, "driven_kg": 70}
    with pytest.raises(ValueError, match=name):
        driving.dutch_qd_mpa(0.02, **rig | {name: value})
