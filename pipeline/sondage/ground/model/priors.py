"""Each parameter as correlations and descriptions give it, before any test of that parameter is counted.

The spreads of the rules, and the typical values, are the project's own choice.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from sondage.ground.model.belief import NO_SPREAD, Belief, Rung, Spread
from sondage.ground.model.blows import Blows
from sondage.ground.model.cells import GroundCells
from sondage.ground.model.fitted import fill_from_models
from sondage.ground.parameters import rheology
from sondage.ground.records import without_hand_held
from sondage.ground.soil_models import SoilModels
from sondage.methods.constants import WATER_KN_M3
from sondage.methods.elasticity import constrained_over_young
from sondage.methods.insitu import cone, soil_rules, strength_rules
from sondage.methods.insitu.blow_counts import spt_n1_60
from sondage.numerics.ragged import Floats, Mask, first_given

CORRELATION = Rung.CORRELATION
DESCRIPTION = Rung.DESCRIPTION

PARTICLE_DENSITY = 2.7
TYPICAL_WEIGHT_KN_M3 = {
    **{"clay": 20.0, "silt": 18.5, "sand": 19.0, "gravel": 20.0, "peat": 10.5, "chalk": 19.0},
    **{"marl": 20.5, "rock": 22.0, "fill": 19.0, "topsoil": 17.0, "unknown": 19.0},
}
CLAY_WEIGHT_KN_M3 = ((15.0, 30.0, 55.0, 105.0), (17.0, 19.0, 20.3, 21.0))  # Against the described cu, in kPa.
PEAK_OVER_CRITICAL_DEG = 3.0
USUAL_PLASTICITY_PCT = 25.0
WEAK_SOIL = {"cu_kpa": 15.0, "friction_angle_deg": 25.0}  # Peat and topsoil.
# The most that a blow of the SPT stands for: about the 95th centile of the public archive's pairs.
MOST_PER_BLOW_KPA = {"cu_kpa": 11.0, "constrained_modulus_kpa": 1100.0}
FINE_BEHAVIOUR = 2.2  # Above this Ic, the cone's M is that of fine soil.
SOFTEST_OVER_NET_CONE = 2.0  # M over qn, in peat and at the least in any soil.
SOFTEST_KPA = 200.0
SAND_POISSON_RATIO = 0.3

WEIGHT_FROM_TEST = Spread(0.025, 0.03)
WEIGHT_OF_SOIL = Spread(0.045, 0.045)
WEIGHT_OF_LOOSE_SOIL = Spread(0.09, 0.08)
FRICTION_OF_SAND = Spread(0.08, 0.09)
FRICTION_OF_CLAY = Spread(0.16, 0.21)
FRICTION_PER_LOG_BLOWS = 0.15  # The slope of ln tan φ' against ln N, near N = 15.
MODULUS_FROM_TEST = Spread(0.35, 0.3)  # A factor 2 at 87 %.
FINE_MODULUS_FROM_CONE = Spread(0.5, 0.5)
STRENGTH_FROM_TEST = Spread(0.3, 0.3)
OF_WEAK_SOIL = Spread(0.45, 0.5)


@dataclass(frozen=True)
class LowerBounds:
    cu_kpa: float
    friction_angle_deg: float
    young_modulus_kpa: float


SOUND_ROCK = LowerBounds(300.0, 36.0, 60_000.0)  # Its cu is half the strength of the weakest rock, 0.6 MPa.
CHALK_OR_DECOMPOSED_ROCK = LowerBounds(100.0, 31.0, 20_000.0)
ROCK_PER_BLOW_KPA = {"cu_kpa": 6.0, "young_modulus_kpa": 1200.0}


def unit_weight(cells: GroundCells, weighed: Mask) -> Belief:
    """The water content is left aside in a stratum that was `weighed`.

    Each weighed specimen has one, so its tests would say nothing of the error in the cells that have none.
    """
    belief = Belief.none(len(cells))
    water = np.where(weighed, np.nan, cells.water_content_pct) / 100
    saturated = WATER_KN_M3 * PARTICLE_DENSITY * (1 + water) / (1 + PARTICLE_DENSITY * water)
    natural_fine = cells.fine & ~cells.are("fill")
    belief.fill(natural_fine, np.minimum(saturated, 22.5), WEIGHT_FROM_TEST, CORRELATION, "saturation")
    of_cone = np.clip(cone.cone_unit_weight_kn_m3(cells.qt_mpa, fs_kpa=cells.fs_kpa), 12.0, 22.0)
    belief.fill(~cells.rock & ~cells.are("peat"), of_cone, WEIGHT_OF_SOIL, CORRELATION, "cone")
    strengths_kpa, weights = CLAY_WEIGHT_KN_M3
    of_words = np.interp(np.log(cells.described_strength_kpa), np.log(strengths_kpa), weights)
    belief.fill(natural_fine & cells.organic, np.fmin(of_words, 20) - 1.5, WEIGHT_OF_LOOSE_SOIL, DESCRIPTION, "typical")
    belief.fill(cells.are("clay"), of_words, WEIGHT_OF_SOIL, DESCRIPTION, "typical")
    for soil, weight in TYPICAL_WEIGHT_KN_M3.items():
        varies = soil in ("silt", "fill", "topsoil", "peat", "unknown")
        belief.fill(cells.are(soil), weight, WEIGHT_OF_LOOSE_SOIL if varies else WEIGHT_OF_SOIL, DESCRIPTION, "typical")
    return belief


@dataclass(frozen=True, eq=False)
class Priors:
    """The parameters that depend on the stresses in the ground."""

    cells: GroundCells
    blows: Blows
    models: SoilModels
    total_stress_kpa: Floats
    sigma_v0_kpa: Floats  # Positive.

    def cu(self) -> Belief:
        cells = self.cells
        belief = Belief.none(len(cells))
        self._fill_rock(belief, "cu_kpa")
        cohesive = self._may_be_fine(cells.described_strength_kpa)
        of_pmt = strength_rules.cu_from_limit_pressure_kpa(1000 * cells.mean_of(cells.profiles.pl_net_mpa))
        belief.fill(cohesive, of_pmt, STRENGTH_FROM_TEST, CORRELATION, "pressuremeter")
        self._fill_fine(belief, cohesive, "cu_kpa", cells.described_strength_kpa)
        weak = cells.are("peat", "topsoil")
        of_cone = soil_rules.cone_undrained_strength_kpa(self._net_cone_mpa)
        belief.fill(weak, np.minimum(of_cone, 3 * WEAK_SOIL["cu_kpa"]), STRENGTH_FROM_TEST, CORRELATION, "cone")
        belief.fill(weak, WEAK_SOIL["cu_kpa"], OF_WEAK_SOIL, DESCRIPTION, "typical")
        return belief

    def friction(self, cu_kpa: Floats) -> Belief:
        """Of tan φ'. `cu_kpa` is the undrained strength where it was given or measured."""
        cells = self.cells
        belief = Belief.none(len(cells))
        of_blows = self._peck_deg(self.blows.belief.median)
        of_rock = np.fmin(self._rock_bound("friction_angle_deg"), self._peck_deg(self._blows_in_rock))
        belief.fill(cells.rock, _tan(of_rock), NO_SPREAD, DESCRIPTION, "lower_bound")
        sandy = cells.coarse | cells.unclassed
        of_cone = np.clip(cone.cone_friction_angle_deg(cells.qt_mpa, sigma_v0_kpa=self.sigma_v0_kpa), 25.0, 42.0)
        belief.fill(sandy, _tan(of_cone), FRICTION_OF_SAND, CORRELATION, "cone")
        spread = self._with_error_of_blows(FRICTION_OF_SAND, FRICTION_PER_LOG_BLOWS)
        belief.fill(sandy, _tan(of_blows), spread, self.blows.evidence, "peck")
        belief.conflict[cells.coarse] = self.blows.belief.conflict[cells.coarse]
        plasticity_pct = cells.plasticity_index_pct
        critical_deg = strength_rules.critical_state_friction_angle_deg(
            np.nan_to_num(plasticity_pct, nan=USUAL_PLASTICITY_PCT)
        )
        belief.lower_to(
            self._may_be_fine(first_given(cu_kpa, cells.described_strength_kpa)),
            _tan(critical_deg + PEAK_OVER_CRITICAL_DEG),
            FRICTION_OF_CLAY,
            np.where(np.isnan(plasticity_pct), DESCRIPTION, CORRELATION),
            "plasticity",
        )
        belief.fill(
            cells.are("peat", "topsoil"),
            _tan(WEAK_SOIL["friction_angle_deg"]),
            FRICTION_OF_CLAY,
            DESCRIPTION,
            "typical",
        )
        return belief

    def modulus(self, cu_kpa: Floats) -> Belief:
        """Of M. A given or measured `cu_kpa` says more than the words of the log, unless it flatters them."""
        cells = self.cells
        belief = Belief.none(len(cells))
        of_pmt = cells.mean_of(rheology.constrained_modulus_kpa(cells.profiles))
        belief.fill(True, of_pmt, MODULUS_FROM_TEST, CORRELATION, "pressuremeter")
        self._fill_rock(belief, "young_modulus_kpa", float(constrained_over_young(SAND_POISSON_RATIO)))
        of_cone = self._cone_modulus_kpa()
        belief.fill(cells.coarse, of_cone, MODULUS_FROM_TEST, CORRELATION, "cone")
        belief.fill(~cells.rock, of_cone, FINE_MODULUS_FROM_CONE, CORRELATION, "cone")
        sounded = ~np.isnan(belief.median)
        strength_kpa = np.fmin(cu_kpa, cells.described_strength_kpa)
        compressible = self._may_be_fine(strength_kpa) | cells.are("peat", "topsoil")
        self._fill_fine(belief, compressible & ~sounded, "constrained_modulus_kpa", strength_kpa)
        of_sand = strength_rules.spt_young_modulus_kpa(self.blows.belief.median, soil="sand")
        belief.lower_to(
            (cells.coarse | cells.unclassed) & ~sounded,
            of_sand * constrained_over_young(SAND_POISSON_RATIO),
            self._with_error_of_blows(MODULUS_FROM_TEST, 1.0),
            self.blows.evidence,
            "spt_modulus",
        )
        belief.conflict[~sounded] |= self.blows.belief.conflict[~sounded]
        return belief

    def _may_be_fine(self, strength_kpa: Floats) -> Mask:
        """Ground of unknown class counts only if something is known of it: it may be a void."""
        cells = self.cells
        known = ~np.isnan(first_given(self.blows.tested, strength_kpa)) | cells.are("fill")
        return cells.fine | (cells.unclassed & known)

    def _fill_fine(self, belief: Belief, where: Mask, parameter: str, strength_kpa: Floats) -> None:
        cells = self.cells
        known = pd.DataFrame(
            {
                "sigma_v0_kpa": self.sigma_v0_kpa,
                "total_stress_kpa": self.total_stress_kpa,
                "n60": np.where(np.isnan(strength_kpa), self.blows.tested, self.blows.here),
                "qd_mpa": cells.mean_of(without_hand_held(cells.profiles.qd_mpa)),
                "qt_mpa": cells.qt_mpa,
                "described_strength_kpa": strength_kpa,
                "water_content_pct": cells.water_content_pct,
                "liquid_limit_pct": cells.liquid_limit_pct,
                "organic": cells.organic,
                "soil_class": pd.Series(np.where(cells.are("topsoil"), "silt", cells.soil_class), dtype=object),
            }
        )
        fill_from_models(belief, where, self.models, parameter, known)
        # The models were fitted on few very soft soils, and would give 25 kPa to a clay in which the rods sink.
        most_kpa = MOST_PER_BLOW_KPA[parameter] * np.maximum(self.blows.here, 1)
        by_model = where & (belief.rule == "soil_model") & np.isnan(cells.qt_mpa)
        belief.conflict[by_model & (belief.median > 2 * most_kpa)] = True
        belief.lower_to(by_model, most_kpa, Spread(belief.between, belief.within), CORRELATION, "blow_count_limit")

    def _fill_rock(self, belief: Belief, name: str, factor: float = 1.0) -> None:
        bound = np.fmin(self._rock_bound(name), ROCK_PER_BLOW_KPA[name] * self._blows_in_rock)
        belief.fill(self.cells.rock, factor * bound, NO_SPREAD, DESCRIPTION, "lower_bound")

    def _rock_bound(self, name: str) -> Floats:
        weak, sound = getattr(CHALK_OR_DECOMPOSED_ROCK, name), getattr(SOUND_ROCK, name)
        return np.where(self.cells.chalk_or_decomposed, weak, sound)

    @cached_property
    def _blows_in_rock(self) -> Floats:
        """A refusal says nothing against a rock, however few blows were counted."""
        refused = self.blows.spt.flagged("refusal").touches(*self.cells.span)
        return np.where(refused, np.nan, self.blows.here)

    @cached_property
    def _net_cone_mpa(self) -> Floats:
        return np.maximum(self.cells.qt_mpa - self.total_stress_kpa / 1000, 0.01)

    def _cone_modulus_kpa(self) -> Floats:
        """Without sleeve friction, a sand is taken as clean."""
        cells = self.cells
        index = cone.cone_behaviour_index(
            cells.qt_mpa, fs_kpa=cells.fs_kpa, total_stress_kpa=self.total_stress_kpa, sigma_v0_kpa=self.sigma_v0_kpa
        )
        index = np.where(np.isnan(index) & cells.coarse, 1.5, index)
        of_sand = cone.cone_sand_modulus_kpa(self._net_cone_mpa, behaviour_index=np.minimum(index, FINE_BEHAVIOUR))
        of_fine = soil_rules.cone_constrained_modulus_kpa(self._net_cone_mpa, sigma_v0_kpa=self.sigma_v0_kpa)
        modulus_kpa = np.where(index <= FINE_BEHAVIOUR, of_sand, of_fine)
        # The rule goes as qn squared, and would leave very soft ground with next to no stiffness.
        softest_kpa = np.maximum(SOFTEST_OVER_NET_CONE * 1000 * self._net_cone_mpa, SOFTEST_KPA)
        return np.where(cells.are("peat"), softest_kpa, np.maximum(modulus_kpa, softest_kpa))

    def _peck_deg(self, n60: Floats) -> Floats:
        corrected = spt_n1_60(n60, sigma_v0_kpa=self.sigma_v0_kpa, rod_length_m=self.cells.middle_m)
        return np.asarray(strength_rules.peck_friction_angle_deg(corrected))

    def _with_error_of_blows(self, spread: Spread, slope: float) -> Spread:
        blows = self.blows.belief
        return Spread(np.hypot(spread.between, slope * blows.between), np.hypot(spread.within, slope * blows.within))


def _tan(angle_deg: Floats | float) -> Floats:
    return np.tan(np.radians(angle_deg))
