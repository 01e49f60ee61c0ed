import numpy as np
import pytest

from sondage.methods.insitu.en1997_dpt import mid_step_modulus_kpa, stiffness_coefficients


def test_coefficients_at_ten_blows():
    found = stiffness_coefficients(["sand", "sand", "clay", "clay"], ["DPL", "DPH", "DPL", "DPH"], 10)
    assert found.w1 == pytest.approx([285, 410, 70, 110])
    assert found.w2 == pytest.approx([0.5, 0.5, 0.6, 0.6])


def test_modulus_is_taken_at_the_middle_of_the_stress_step():
    assert mid_step_modulus_kpa(285, 0.5, sigma_v0_kpa=300, added_kpa=200) == pytest.approx(57_000)


def test_counts_outside_the_range_are_flagged_and_never_stiffer_than_its_top():
    found = stiffness_coefficients("clay", "DPH", [1, 40])
    assert found.w1 == pytest.approx([56, 128])
    assert found.below_range.tolist() == [True, False]
    assert found.above_range.tolist() == [False, True]


def test_no_modulus_for_other_rigs_other_soils_or_sinking_rods():
    found = stiffness_coefficients(["sand", "peat", "sand", "sand"], ["DPSH-B", "DPL", "DPL", "DPL"], [10, 10, 0, 0.3])
    assert np.isnan(found.w1).all()
