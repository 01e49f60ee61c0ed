"""Raw Ménard readings, their calibrations, and what the reduction makes of them."""

from sondage.store.kinds import record_kind
from sondage.store.schema import LOCATION, PROVENANCE, SITE, WARNINGS, Table, flag, integer, number, text
from sondage.store.tables.records import DEPTH, SOIL, TEST_REF

STEP = integer("step", "Number of the pressure step", "Step")
PROBE = text("probe", "Probe, which ties a test to its calibrations", "Probe")
GAUGE = number("pressure_mpa", "Pressure read on the gauge", "MPa", "pr")
V60 = number("v60_cm3", "Injected volume after 60 s", "cm³", "V60")
CELL = number("cell_volume_cm3", "Volume of the measuring cell at rest", "cm³", "Vc", 4)

PMT_READINGS = Table(
    "pmt_readings",
    "ingest",
    "record",
    "Pressuremeter readings",
    "Each pressure step of each raw Ménard test",
    (
        SITE,
        LOCATION,
        DEPTH,
        STEP,
        GAUGE,
        number("v30_cm3", "Injected volume after 30 s", "cm³", "V30"),
        V60,
        number("corrected_pressure_mpa", "Pressure as the operator corrected it", "MPa", "p"),
        number("corrected_volume_cm3", "Volume as the operator corrected it", "cm³", "V"),
        PROBE,
        number("gauge_height_m", "Height of the gauge above the ground", "m", "zc"),
        CELL,
        *SOIL,
        *PROVENANCE,
        TEST_REF,
    ),
    ("site", "location", "depth_m", "test_ref", "step"),
)

PMT_CALIBRATIONS = Table(
    "pmt_calibrations",
    "ingest",
    "record",
    "Pressuremeter calibrations",
    "Each step of a probe's calibrations, in air and in a steel tube",
    (
        SITE,
        PROBE,
        text("calibration", "air (pressure loss) or tube (volume loss)", "Calibration"),
        GAUGE,
        V60,
        number("gauge_height_m", "Height of the gauge above the probe", "m", "Gauge height"),
        number("tube_diameter_mm", "Bore of the steel tube", "mm", "di"),
        number("cell_length_mm", "Length of the measuring cell", "mm", "lc"),
        *PROVENANCE,
    ),
    ("site", "path", "sheet", "row_number"),
)

_SPELLINGS = {
    "pressure_mpa": "pressure read, gauge pressure, pr, p, p60, pression, pression lue",
    "v60_cm3": "volume 60, volume 60 s, v 60, v 60 s, v60s",
    "probe": "sonde, probe id",
    "gauge_height_m": "zc, hauteur du manometre",
}
_LIMITS = {"pressure_mpa": (0, 50), "v60_cm3": (-100, 5000), "gauge_height_m": (-5, 50)}

PMT_READINGS_KIND = record_kind(
    PMT_READINGS,
    needs=("depth_m", "pressure_mpa|corrected_pressure_mpa", "v60_cm3|corrected_volume_cm3"),
    identity=("location", "depth_m", "test_ref"),
    combine="series",
    spellings=_SPELLINGS | {"v30_cm3": "volume 30, volume 30 s, v 30, v 30 s, v30s", "step": "palier"},
    limits=_LIMITS | {"v30_cm3": (-100, 5000), "cell_volume_cm3": (50, 10_000)},
    titled=("depth_m", "probe", "gauge_height_m", "cell_volume_cm3"),
)

PMT_CALIBRATIONS_KIND = record_kind(
    PMT_CALIBRATIONS,
    needs=("pressure_mpa", "v60_cm3"),
    identity=("probe", "calibration", "path", "sheet"),
    combine="series",
    spellings=_SPELLINGS | {"tube_diameter_mm": "tube inner diameter, diametre du tube"},
    limits=_LIMITS | {"tube_diameter_mm": (20, 200), "cell_length_mm": (50, 2000)},
    titled=("probe", "calibration", "gauge_height_m", "tube_diameter_mm", "cell_length_mm"),
    unless=("depth_m", "v30_cm3"),
)

PMT_CURVES = Table(
    "pmt_curves",
    "ingest",
    "curve",
    "Corrected pressuremeter curves",
    "The loading steps of each raw test, corrected for the head of water, the membrane and the volume loss",
    (
        SITE,
        LOCATION,
        DEPTH,
        STEP,
        number("pressure_mpa", "Corrected pressure", "MPa", "p", 4),
        number("volume_cm3", "Corrected volume", "cm³", "V", 4),
        number("creep_cm3", "Volume injected between 30 and 60 s", "cm³", "Creep", 3),
        flag("pseudo_elastic", "The step lies in the range that gives EM", "Pseudo-elastic"),
        TEST_REF,
    ),
    ("site", "location", "depth_m", "test_ref", "step"),
)

PMT_REDUCTIONS = Table(
    "pmt_reductions",
    "ingest",
    "result",
    "Reduced pressuremeter tests",
    "The working and the results of each raw test; the results also go to the table of pressuremeter tests",
    (
        SITE,
        LOCATION,
        DEPTH,
        PROBE,
        CELL,
        number("volume_loss_cm3_mpa", "Volume loss of the apparatus", "cm³/MPa", "a", 3),
        integer("first_step", "First step of the pseudo-elastic range", "First step"),
        integer("last_step", "Last step of the pseudo-elastic range", "Last step"),
        text("range_rule", "Who chose the range: automatic, or user", "Range"),
        number("p1_mpa", "Pressure at the start of the range", "MPa", "p1", 3),
        number("v1_cm3", "Volume at the start of the range", "cm³", "V1", 4),
        number("p2_mpa", "Pressure at the end of the range", "MPa", "p2", 3),
        number("v2_cm3", "Volume at the end of the range", "cm³", "V2", 4),
        number("em_mpa", "Ménard modulus", "MPa", "EM", 3),
        number("pf_mpa", "Creep pressure", "MPa", "pf", 3),
        number("limit_volume_cm3", "Injected volume at which the cavity has doubled", "cm³", "VL", 4),
        number("pl_mpa", "Limit pressure that is kept", "MPa", "pl", 3),
        text("pl_method", "direct, reciprocal, single_hyperbola, double_hyperbola or last_pressure", "pl by"),
        flag("pl_is_bound", "The limit pressure was not reached: the value is a lower bound", "pl is a bound"),
        number("pl_direct_mpa", "Limit pressure read on the curve", "MPa", "pl direct", 3),
        number("pl_reciprocal_mpa", "Limit pressure by the reciprocal of the volume", "MPa", "pl reciprocal", 3),
        number("pl_single_hyperbola_mpa", "Limit pressure by a single hyperbola", "MPa", "pl hyperbola", 3),
        number("pl_double_hyperbola_mpa", "Limit pressure by a double hyperbola", "MPa", "pl double hyperbola", 3),
        number("sigma_h0_kpa", "Total horizontal stress at rest", "kPa", "σh0", 3),
        number("pl_net_mpa", "Net limit pressure", "MPa", "pl*", 3),
        number("pf_net_mpa", "Net creep pressure", "MPa", "pf*", 3),
        number("alpha", "Ménard's rheological factor, from the soil and EM/pl", label="α", digits=2),
        WARNINGS,
        text("rejected", "Why the test gives no values; NULL if it does", "Rejected"),
        *PROVENANCE,
        TEST_REF,
    ),
    ("site", "location", "depth_m", "test_ref"),
)
