"""N60 in each cell: from its SPT, else from another penetration test, the rest of its stratum, or its description."""

from dataclasses import dataclass

import numpy as np

from sondage.ground.model.belief import Belief, Rung, Spread
from sondage.ground.model.cells import GroundCells
from sondage.ground.profiles import SPT_REACH_M
from sondage.ground.records import without_hand_held
from sondage.ground.series import Series, depth_key
from sondage.methods.insitu.blow_counts import SPT_EQUIVALENTS
from sondage.methods.insitu.soil_rules import USUAL_STRENGTH_KPA
from sondage.numerics.ragged import Floats, Groups, Indices, Mask, first_given

LEAST_BLOWS = 0.5  # N = 0 has no logarithm.
MOST_BLOWS = 60.0  # No rule for soil goes further, and a higher count is mostly a cobble.
QD_MPA_PER_BLOW = 0.78  # The work of a DPSH-B over 300 mm, whose count is taken as N.
QT_MPA_PER_BLOW = {"fine": 0.2, "coarse": 0.5}  # After Robertson and Campanella; unverified.
BEYOND_THE_WORDS = 2.0  # A count this many times the most that the description allows is not believed.
LOADED_ZONE_M = 3.0
# What each source adds to the scatter of an SPT at the very place, as a deviation of ln N.
OF_AN_SPT = Spread(0.0, 0.0)
OF_ANOTHER_TEST = Spread(0.3, 0.2)
OF_THE_WORDS = Spread(0.3, 0.3)
WITHIN_A_STRATUM = 0.55
UNDESCRIBED = Spread(0.5, 0.5)
UNDESCRIBED_BLOWS = {"sand": 8.0, "gravel": 12.0, "fill": 4.0, "unknown": 4.0}


@dataclass(frozen=True, eq=False)
class Blows:
    belief: Belief
    local: Mask  # A penetration test was made in the cell, or beside it in the same stratum.
    field_tests: Floats  # The independent ones within the loaded zone around the cell; at least 1.
    spt: Series
    energy_assumed: Mask  # The count rests on an SPT, here or in the rest of the stratum, whose N is taken as N60.

    @property
    def tested(self) -> Floats:
        """N60 where a test here or elsewhere in the stratum stands behind it."""
        return np.where(self.belief.rung < Rung.DESCRIPTION, self.belief.median, np.nan)

    @property
    def here(self) -> Floats:
        return np.where(self.local, self.belief.median, np.nan)

    @property
    def evidence(self) -> np.ndarray:
        """The rung of a parameter that a rule derives from these counts."""
        return np.maximum(self.belief.rung, Rung.CORRELATION)


def find_blows(cells: GroundCells) -> Blows:
    tests, counts = cells.profiles.spt_counts()
    spt = cells.nearest(tests, counts.clip(LEAST_BLOWS, MOST_BLOWS), SPT_REACH_M)
    probing = _probing(cells)

    belief = Belief.none(len(cells))
    belief.fill(True, spt.geometric_mean(*cells.span), OF_AN_SPT, Rung.MEASURED, "record")
    per_blow_mpa = np.where(cells.fine, QT_MPA_PER_BLOW["fine"], QT_MPA_PER_BLOW["coarse"])
    belief.fill(True, _bounded(cells.qt_mpa / per_blow_mpa), OF_ANOTHER_TEST, Rung.CORRELATION, "cone")
    belief.fill(True, _bounded(probing), OF_ANOTHER_TEST, Rung.CORRELATION, "probing")
    local = ~np.isnan(belief.median)
    _fill_from_strata(belief, cells, spt)
    _hold_to_the_words(belief, cells, local)
    belief.fill(True, cells.described_blows[0], OF_THE_WORDS, Rung.DESCRIPTION, "typical")
    for soil, count in UNDESCRIBED_BLOWS.items():
        may_be_coarse = cells.coarse | (cells.unclassed & cells.are("fill"))
        belief.fill(cells.are(soil) & may_be_coarse, count, UNDESCRIBED, Rung.DESCRIPTION, "typical")
    continuous = ~np.isnan(first_given(cells.qt_mpa, probing))
    return Blows(belief, local, _field_tests(cells, spt, continuous), spt, _energy_assumed(belief, cells, spt))


def _bounded(counts: Floats) -> Floats:
    return np.clip(counts, LEAST_BLOWS, MOST_BLOWS)


def _probing(cells: GroundCells) -> Floats:
    """By the rig's own factor, else from qd. Clay grips the rods, so there the lower of the two holds."""
    qd = without_hand_held(cells.profiles.qd_mpa)
    from_qd = cells.mean_of(qd.with_values(np.maximum(qd.value / QD_MPA_PER_BLOW, LEAST_BLOWS)))
    blows = without_hand_held(cells.profiles.blows_per_100mm)
    factor = blows.records["rig"].map(SPT_EQUIVALENTS).to_numpy(dtype=np.float64, na_value=np.nan)[blows.record]
    from_blows = cells.mean_of(blows.with_values(np.maximum(3 * factor * blows.value, LEAST_BLOWS)))
    return np.where(cells.coarse, first_given(from_blows, from_qd), np.fmin(from_blows, from_qd))


def _fill_from_strata(belief: Belief, cells: GroundCells, spt: Series) -> None:
    """The line of ln N against depth through the stratum's own SPT, never above their mean."""
    own = _own_tests(cells, spt)
    depth_m = own.field("depth_m").astype(np.float64)
    strata = Groups(_stratum_of(cells, own), int(cells.stratum.max(initial=-1)) + 1)
    count = strata.count()[cells.stratum]
    logs = np.log(own.value)
    mean = strata.mean(logs)[cells.stratum]
    intercept, slope = (values[cells.stratum] for values in strata.line(np.log1p(depth_m), logs))
    on_line = intercept + np.clip(slope, 0, 1) * np.log1p(cells.middle_m)
    trends = (count >= 5) & (slope > 0) & (slope <= 1)
    median = _bounded(np.exp(np.where(trends, np.minimum(mean, on_line), mean)))
    spread = Spread(WITHIN_A_STRATUM * np.sqrt(0.3 + 1 / np.maximum(count, 1)), WITHIN_A_STRATUM * np.sqrt(0.7))
    belief.fill(True, median, spread, Rung.STRATUM, "record")


def _own_tests(cells: GroundCells, spt: Series) -> Series:
    """One step for each test, leaving out those that a location borrows."""
    first = spt.where(np.sort(np.unique(spt.record, return_index=True)[1]))
    return first.where(first.field("owner") == cells.profiles.rows[first.profile])


def _stratum_of(cells: GroundCells, tests: Series) -> Indices:
    return cells.strata.at(tests.profile, tests.field("depth_m").astype(np.float64)).astype(np.intp)


def _energy_assumed(belief: Belief, cells: GroundCells, spt: Series) -> Mask:
    here = spt.flagged("energy_assumed").touches(*cells.span)
    in_stratum = np.isin(cells.stratum, _stratum_of(cells, _own_tests(cells, spt).flagged("energy_assumed")))
    return ((belief.rung == Rung.MEASURED) & here) | ((belief.rung == Rung.STRATUM) & in_stratum)


def _hold_to_the_words(belief: Belief, cells: GroundCells, local: Mask) -> None:
    """A high count in ground that was logged as weak is taken for a cobble, or for a test in other ground."""
    of_strength = np.sqrt(2) * cells.described_strength_kpa / USUAL_STRENGTH_KPA
    most = first_given(cells.described_blows[1], of_strength)
    beyond = belief.median > np.where(local, BEYOND_THE_WORDS, 1) * most
    # Firm or stiff till often has a count far above what its words suggest, and is no worse for it.
    beyond &= cells.coarse | (most <= 10)
    belief.conflict[beyond & local] = True
    belief.median[beyond] = most[beyond]


def _field_tests(cells: GroundCells, spt: Series, continuous: Mask) -> Floats:
    """Each SPT counts as one, and so does each metre of a cone or a probing."""
    top_m = cells.middle_m - LOADED_ZONE_M / 2
    base_m = cells.middle_m + LOADED_ZONE_M / 2
    keys = np.unique(depth_key(spt.profile, spt.field("depth_m").astype(np.float64)))
    count = np.searchsorted(keys, depth_key(cells.profile, base_m)) - np.searchsorted(
        keys, depth_key(cells.profile, top_m)
    )
    logged_m = cells.steps.where(continuous).tested_m(cells.profile, top_m, base_m)
    return np.maximum(np.maximum(count, logged_m), 1)
