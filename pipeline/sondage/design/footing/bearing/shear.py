"""Bearing from measured shear strength, as if all the ground were the weakest that lies within 1.5 B of the base."""

import numpy as np

from sondage.catalogue.footing import C_PHI_DRAINED, C_PHI_UNDRAINED
from sondage.design.core import calculates
from sondage.design.footing.bearing import BearingGround, BearingResistance, WorkingValue
from sondage.design.footing.bearing.layered import measured_or_modelled, short_term_cautions
from sondage.design.footing.geometry import Footings
from sondage.ground.parameters.drained_strength import effective_cautions
from sondage.ground.parameters.undrained_strength import granular_without_cu, undrained_cautions
from sondage.messages import bearing as say
from sondage.messages.ground import EFFECTIVE_STRENGTHS, NO_EFFECTIVE_STRESS, UNDRAINED_STRENGTHS
from sondage.methods.shallow import shear_bearing
from sondage.numerics.ragged import Floats, divide, pick


@calculates(C_PHI_DRAINED, records=EFFECTIVE_STRENGTHS, log=measured_or_modelled("drained_friction_deg"))
def _drained(footings: Footings) -> BearingResistance:
    ground = BearingGround.under(footings, footings.profiles.drained_friction_deg, EFFECTIVE_STRENGTHS)
    log = ground.log
    ground.later(lambda: effective_cautions(log, *ground.span))
    ground.later(lambda: short_term_cautions(ground))
    cohesion_kpa = np.nan_to_num(log.field("cohesion_kpa").astype(np.float64))
    return _weakest(ground, cohesion_kpa, log.value, footings.effective_overburden_kpa)


@calculates(C_PHI_UNDRAINED, records=UNDRAINED_STRENGTHS, log=measured_or_modelled("cu_kpa"))
def _undrained(footings: Footings) -> BearingResistance:
    profiles = footings.profiles
    ground = BearingGround.under(footings, profiles.cu_kpa, UNDRAINED_STRENGTHS, excused=granular_without_cu(profiles))
    log = ground.log
    ground.later(lambda: undrained_cautions(log, *ground.span))
    return _weakest(ground, log.value, np.zeros_like(log.value), footings.total_overburden_kpa)


def _weakest(ground: BearingGround, cohesion_kpa: Floats, friction_deg: Floats, q0: Floats) -> BearingResistance:
    """The strengths are given for each step of the log, and the overburden `q0` for each footing."""
    footings = ground.footings
    case = footings.case
    ground.decline_slopes()
    if case.local_shear:
        reduced = shear_bearing.local_shear_strength(cohesion_kpa, friction_deg)
        cohesion_kpa = reduced.cohesion_kpa
        friction_deg = reduced.friction_angle_deg
    width_m, length_m = footings.effective_sides_m
    below_kpa = footings.profiles.effective_stress_kpa(footings.profile, case.depth_m + width_m)
    weight_kn_m3 = divide(below_kpa - footings.effective_overburden_kpa, width_m)
    ground.reasons.add_first((weight_kn_m3 <= 0) | (footings.effective_overburden_kpa < 0), NO_EFFECTIVE_STRESS)

    pieces = ground.log.pieces(*ground.span)
    footing = pieces.ranges.of
    each_kpa = shear_bearing.c_phi_ultimate_pressure_kpa(
        cohesion_kpa[pieces.step],
        friction_deg[pieces.step],
        # A footing with a negative weight or overburden has just been declined.
        unit_weight_kn_m3=np.maximum(weight_kn_m3, 0)[footing],
        overburden_kpa=np.maximum(q0, 0)[footing],
        width_m=width_m[footing],
        width_over_length=divide(width_m, length_m)[footing],
        inclination_deg=footings.offset.inclination_deg[footing],
    )
    weakest = pieces.ranges.argmax(-each_kpa)
    qu_kpa = pick(each_kpa, weakest)
    c_kpa = pick(cohesion_kpa[pieces.step], weakest)
    phi_deg = pick(friction_deg[pieces.step], weakest)
    ground.reasons.add_first(~(qu_kpa > q0), say.NO_NET_BEARING_RESISTANCE)
    ground.strengthless[(c_kpa == 0) & (phi_deg == 0)] = True

    share = footings.centred_share
    factors = shear_bearing.bearing_capacity_factors(phi_deg)
    values = [
        WorkingValue("c", say.COHESION, c_kpa, "kPa"),
        WorkingValue("φ", say.FRICTION_ANGLE, phi_deg, "°"),
        WorkingValue("γ'", say.UNIT_WEIGHT, weight_kn_m3, "kN/m³"),
        WorkingValue("q0", say.OVERBURDEN, q0, "kPa"),
        WorkingValue("B'", say.EFFECTIVE_WIDTH, width_m, "m"),
        WorkingValue("Nq", say.FACTOR, factors.nq),
        WorkingValue("Nc", say.FACTOR, factors.nc),
        WorkingValue("Nγ", say.FACTOR, factors.ngamma),
        WorkingValue("qu", say.FAILURE_PRESSURE, qu_kpa, "kPa"),
        WorkingValue("ie", say.ECCENTRICITY_FACTOR, share),
    ]
    return BearingResistance(ground, q0, share * (qu_kpa - q0), values, carried_kpa=share * q0)
