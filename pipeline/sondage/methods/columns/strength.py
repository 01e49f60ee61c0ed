"""What one column can carry. Source: Six (2006), sections 1.4 and 1.5, which quote DTU 13.2."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.codes.columns import DTU_BULGING_FACTORS, DTU_GREATEST_OVER_CONFINEMENT, DTU_GREATEST_STRESS_KPA
from sondage.methods.columns.arguments import checked_angle_deg
from sondage.methods.columns.cell import active_coefficient
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, positive

TOE_FACTOR = 9.0


@broadcasting
def bulging_stress_kpa(confinement_kpa: ArrayLike, *, friction_angle_deg: ArrayLike) -> Quantity:
    """The effective vertical stress at which a column bulges, Kp (pl − u), with Kp = tan²(45° + φ/2).

    `confinement_kpa` is pl − u: the limit pressure of the soil at its weakest depth, less the pore pressure there.
    `friction_angle_deg` is that of the stone. No safety factor is applied.

    Source: Six (2006), section 1.5.

    Range: a lone column longer than 3 to 4 diameters. A shorter one may fail by general shear.

    >>> round(bulging_stress_kpa(370, friction_angle_deg=38))
    1555
    """
    confinement = between("confinement_kpa", confinement_kpa, 0)
    return in_kind(confinement / active_coefficient(checked_angle_deg(friction_angle_deg)))


@broadcasting
def cavity_pressure_kpa(cu_kpa: ArrayLike, *, young_modulus_kpa: ArrayLike, poisson_ratio: ArrayLike) -> Quantity:
    """The net limit pressure of a cylindrical cavity in clay, pl* = cu (1 + ln(G/cu)), and no less than cu.

    It stands in for a pressuremeter test in the check of bulging. The shear modulus of the clay is
    G = `young_modulus_kpa` / (2 (1 + `poisson_ratio`)).

    Source: Six (2006), section 1.5.

    Range: undrained loading of an elastic, perfectly plastic clay.

    >>> round(cavity_pressure_kpa(20, young_modulus_kpa=3000, poisson_ratio=0.5), 1)
    98.2
    """
    cu = between("cu_kpa", cu_kpa, 0)
    nu = between("poisson_ratio", poisson_ratio, 0, 0.5)
    shear_kpa = positive("young_modulus_kpa", young_modulus_kpa) / (2 * (1 + nu))
    return in_kind(cu * (1 + np.log(np.maximum(shear_kpa / np.where(cu > 0, cu, np.inf), 1))))


@broadcasting
def dtu_13_2_service_stress_kpa(pl_net_mpa: ArrayLike, *, friction_angle_deg: ArrayLike) -> Quantity:
    """The greatest service stress on the section of a column, min(Kp pl* / 2, 2 pl*, 800 kPa).

    `pl_net_mpa` is pl* of the soil around the column. Kp = tan²(45° + φ/2), where `friction_angle_deg` is
    that of the stone.

    Source: DTU 13.2, as quoted by Six (2006), section 1.4. The standard was not consulted.

    Range: the theoretical section of the column. Later French recommendations are not applied.

    >>> dtu_13_2_service_stress_kpa(0.37, friction_angle_deg=38)
    740.0
    """
    confinement = 1000 * between("pl_net_mpa", pl_net_mpa, 0)
    failure_kpa = bulging_stress_kpa(confinement, friction_angle_deg=friction_angle_deg)
    greatest_kpa = np.minimum(DTU_GREATEST_OVER_CONFINEMENT * confinement, DTU_GREATEST_STRESS_KPA)
    return in_kind(np.minimum(failure_kpa / DTU_BULGING_FACTORS.partial, greatest_kpa))


@broadcasting
def punching_stress_kpa(
    shaft_cu_kpa: ArrayLike,
    toe_cu_kpa: ArrayLike,
    *,
    length_m: ArrayLike,
    diameter_m: ArrayLike,
    unit_weight_kn_m3: ArrayLike,
) -> Quantity:
    """The stress on the head at which a floating column sinks as a whole, 9 cup + L (4 cum / D − γc).

    `shaft_cu_kpa` is cum, the mean undrained strength along the column, and `toe_cu_kpa` is cup, the strength under
    its toe. `unit_weight_kn_m3` is γc, that of the stone. No safety factor is applied. The answer is 0 for a column
    that sinks under its own weight.

    Source: Six (2006), section 1.5.

    Range: a lone floating column in fine soil, in the short term.

    >>> round(punching_stress_kpa(25, 30, length_m=6, diameter_m=0.8, unit_weight_kn_m3=20))
    900
    """
    toe_kpa = TOE_FACTOR * between("toe_cu_kpa", toe_cu_kpa, 0)
    friction_kpa_m = 4 * between("shaft_cu_kpa", shaft_cu_kpa, 0) / positive("diameter_m", diameter_m)
    weight_kpa_m = between("unit_weight_kn_m3", unit_weight_kn_m3, 0)
    return in_kind(np.maximum(toe_kpa + positive("length_m", length_m) * (friction_kpa_m - weight_kpa_m), 0))
