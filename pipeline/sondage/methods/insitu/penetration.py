"""The penetration tests, and the correction of the cone."""

from dataclasses import dataclass
from typing import Literal

from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, numeric

TestName = Literal["dpt", "spt", "cpt"]

REFERENCE_ENERGY_PCT = 60.0
SPT_LENGTH_M = 0.45  # With the seating drive.
SPT_MIDDLE_M = 0.3  # From the top of an SPT to the middle of the drive that is counted.
ENERGY_RATIOS_PCT = (20.0, 100.0)  # No hammer lies outside.


@broadcasting
def corrected_cone_resistance_mpa(qc_mpa: ArrayLike, *, u2_kpa: ArrayLike, net_area_ratio: ArrayLike) -> Quantity:
    """The cone's resistance corrected for the water that presses behind it, qt = qc + (1 − a) u2.

    u2 is the pore pressure just behind the cone, and a the cone's net area ratio, from 0 to 1.

    Source: Robertson (2009), which was not consulted.

    Range: any piezocone. The correction matters in soft fine soil, and hardly at all in sand.

    >>> round(corrected_cone_resistance_mpa(1.0, u2_kpa=300, net_area_ratio=0.8), 3)
    1.06
    """
    behind_mpa = (1 - between("net_area_ratio", net_area_ratio, 0, 1)) * numeric("u2_kpa", u2_kpa) / 1000
    return in_kind(between("qc_mpa", qc_mpa, 0) + behind_mpa)


@dataclass(frozen=True)
class PenetrationTest:
    """A test that Rahmani's method can be calibrated on."""

    name: TestName
    method: str  # The settlement method that applies its calibration.
    symbol: str
    column: str  # Of its resistance, in the tables of pairs and of slices.
    kpa_per_unit: float
    ratio_unit: str = ""  # Of a stress over its resistance.


TESTS: dict[str, PenetrationTest] = {
    "dpt": PenetrationTest("dpt", "dpt", "qd", "qd_mpa", 1000.0),
    "spt": PenetrationTest("spt", "spt_calibrated", "N", "n60", 1.0, "kPa"),
    "cpt": PenetrationTest("cpt", "cpt_calibrated", "qt", "qt_mpa", 1000.0),
}


@dataclass(frozen=True)
class LogMean:
    """A geometric mean over sites."""

    value: float
    standard_error: float  # Of its logarithm.
    dof: float


# qd/N in kPa: 18 SPT in clay within 4 m of a probing, at 4 sites published by the British Geological Survey.
# `make soil-models` prints it. Equal work per cone area gives 420 kPa for a DPSH-B at 3 m.
SHIPPED_QD_PER_BLOW = LogMean(385.0, 0.304, 3)
