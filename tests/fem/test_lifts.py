from dataclasses import replace

import numpy as np
import pytest

from benchmarks.fem import embankments
from sondage.fem import Materials, Outcome, Status, Z
from sondage.fem.embankment import Fill, Ground, Section, Walls, build, margins

CLAY = Ground(np.array([0, 3, 6.0]), Materials(5000, 0.3, 18, [20, 20]), undrained=True)
SAND = Materials(30_000, 0.3, 0, 5, 35).associated()


@pytest.mark.parametrize(("walls", "recomputed_cm"), [(None, 43.1), (embankments.BEJAIA_COLUMNS, 32.5)])
def test_bejaia_settles_as_an_independent_program_found(walls, recomputed_cm):
    assert embankments.settlement_cm(embankments.bejaia(walls, 0.7)) == pytest.approx(recomputed_cm, rel=0.03)


def test_a_homogeneous_slope_has_the_factor_of_bishop_and_morgenstern():
    assert embankments.safety_factor(embankments.slope(10, 20, 0.7)) == pytest.approx(1.38, rel=0.03)


@pytest.mark.parametrize("material", [None, SAND])
@pytest.mark.parametrize(("crest_m", "side_slope"), [(10, 2), (10, 0), (0.5, 3)])
def test_the_whole_weight_and_surcharge_are_placed(material, crest_m, side_slope):
    section = Section(Fill(3, crest_m, side_slope, 20, surcharge_kpa=15, lifts=2, material=material), CLAY, refine=0.5)
    model = section.at_rest()
    before_kn = model.external_kn()[:, Z].sum()
    section.place(model, 3)
    expected_kn = (20 * 3 * (crest_m + 3 * side_slope) + 15 * crest_m) / 2
    assert model.external_kn()[:, Z].sum() - before_kn == pytest.approx(expected_kn)


def test_a_heavy_surcharge_on_a_low_fill_is_placed_on_a_fine_mesh():
    section = Section(Fill(0.5, 4, 2, 20, surcharge_kpa=50, material=SAND), CLAY, refine=1.5)
    model = section.at_rest()
    before_kn = model.external_kn()[:, Z].sum()
    section.place(model, 0.5)
    assert model.external_kn()[:, Z].sum() - before_kn == pytest.approx((20 * 0.5 * 5 + 50 * 4) / 2)


def test_a_wide_fill_settles_as_in_an_oedometer_once_drained_and_hardly_at_all_before():
    fill = Fill(1, 200, 3, 20, lifts=2, material=SAND)
    drained, undrained = (
        list(build(Section(fill, replace(CLAY, undrained=flag), refine=0.5))) for flag in (False, True)
    )
    full_m = 20 * 6 * 1.3 * 0.4 / (0.7 * 5000)
    assert [lift.settlement_m for lift in drained] == pytest.approx([full_m / 2, full_m], rel=0.005)
    assert undrained[-1].settlement_m < 0.06 * full_m
    assert undrained[-1].toe_movement_m > 0


def test_a_fill_too_high_for_its_clay_collapses_and_still_has_a_factor_for_every_lift():
    section = Section(Fill(12, 30, 2, 20, lifts=3, material=SAND), CLAY, refine=0.7)
    assert [lift.outcome.status for lift in build(section)] == [Status.CONVERGED, Status.COLLAPSED]
    first, second, third = margins(section, section.fill.heights_m)
    assert first.factor > 1 > second.factor > third.factor
    assert third.depth_m > 3


def test_a_failure_of_the_solver_gives_no_factor(monkeypatch):
    monkeypatch.setattr("sondage.fem.embankment.lifts.solve", lambda *_, **__: Outcome(Status.FAILED, 0.5, 0.2, 1, 9))
    [margin] = margins(Section(Fill(2, 10, 2, 20, material=SAND), CLAY, refine=0.5), [2])
    assert not margin.found
    assert np.isnan(margin.factor)


@pytest.mark.parametrize("spacing_m", [1.2, 8])
def test_walls_keep_their_share_of_the_ground_however_many_stand_for_the_rows(spacing_m):
    section = Section(Fill(4, 60, 2, 20), CLAY, Walls(3, spacing_m, 0.2, SAND))
    volume_m3 = section.at_rest().geometry.volume_m3.sum(axis=1)
    assert volume_m3[section.is_wall].sum() == pytest.approx(0.2 * 38 * 3)
