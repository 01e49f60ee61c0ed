import pytest

from sondage.methods import piles


def test_converse_labarre():
    found = piles.converse_labarre_efficiency([3, 4], diameter_m=1, rows=30, columns=39)
    assert found == pytest.approx([0.602, 0.697], abs=1e-3)
    assert piles.converse_labarre_efficiency(3, diameter_m=1, rows=1, columns=1) == 1


def test_spacing_rules_cover_three_widths_and_more():
    assert piles.cohesive_group_efficiency([2.4, 4.4, 9], diameter_m=0.8) == pytest.approx([0.7, 0.85, 1])
    assert piles.dense_sand_group_efficiency([5, 7], diameter_m=1) == pytest.approx([0.7, 0.85])
    with pytest.raises(ValueError, match="spacing_m / diameter_m must be at least 3"):
        piles.cohesive_group_efficiency(2.5, diameter_m=1)


def test_driving_formulas_by_hand():
    # 4 t falling 0.5 m is 19.62 kJ, and the pile weighs as much as the hammer.
    blow = {"hammer_kg": 4000, "drop_m": 0.5, "driven_kg": 4000, "set_m": 0.005}
    assert piles.dutch_limit_load_kn(**blow) == pytest.approx(1962)
    assert piles.crandall_limit_load_kn(**blow, elastic_set_m=0.010) == pytest.approx(981)
    assert piles.modified_enr_limit_load_kn(**blow, efficiency=0.8, restitution=0.5) == pytest.approx(1301.06, abs=0.01)


def test_a_drop_in_centimetres_is_refused():
    with pytest.raises(ValueError, match="drop_m must be from 0 to 10, not 50"):
        piles.dutch_limit_load_kn(0.005, hammer_kg=4000, drop_m=50, driven_kg=4000)


def test_a_pile_that_does_not_advance_has_no_limit_load():
    with pytest.raises(ValueError, match="set_m must be above 0"):
        piles.dutch_limit_load_kn([0.005, 0], hammer_kg=4000, drop_m=0.5, driven_kg=4000)
