"""Tables of the specimens' fits and of their pairing with probings."""

from sondage.store.schema import LOCATION, SITE, WARNINGS, Column, Table, flag, integer, number, text

SAMPLE = text("sample", "Sample or specimen, within its location", "Sample")
SPECIMEN = (SITE, LOCATION, SAMPLE)
SPECIMEN_KEY = ("site", "location", "sample")
DEPTH = number("depth_m", "Depth of the middle of the sample", "m", "Depth")
SOIL_CLASS = text("soil_class", "Soil class of the sample, else of the layer around it", "Class")

OEDOMETER_FITS = Table(
    "oedometer_fits",
    "fit",
    "result",
    "Oedometer fits",
    "What each oedometer curve gives: its hyperbola, its modulus, its indices and its preconsolidation stress",
    (
        *SPECIMEN,
        DEPTH,
        SOIL_CLASS,
        number("sigma_v0_kpa", "Effective overburden stress", "kPa", "σ'v0", 3),
        number("start_stress_kpa", "Where the hyperbola starts: σ'v0, or the first step if higher", "kPa", "Start", 3),
        number("start_void_ratio", "Void ratio there", label="e at start", digits=3),
        text("estimator", "linearised or least_squares", "Estimator"),
        integer("points", "Load steps in the hyperbola", "Points"),
        number("initial_modulus_kpa", "Initial modulus E0; NULL if the fit is rejected", "kPa", "E0", 4),
        number("initial_modulus_se_kpa", "Standard error of E0", "kPa", "SE of E0", 2),
        number("b_per_kpa", "b of Δσ = ε / (1/E0 + b ε); negative if the curve stiffens", "1/kPa", "b", 3),
        number("b_se_per_kpa", "Standard error of b", "1/kPa", "SE of b", 2),
        number("r", "Size of the correlation of ε/Δσ with ε", label="r", digits=3),
        number("worst_miss_pct", "Largest miss of a point's added stress", "%", "Worst miss", 2),
        number("e0", "Initial void ratio: the sample's, else that of the first point", label="e0", digits=3),
        number("cc", "Compression index: slope of the steepest stretch of the loading branch", label="Cc", digits=3),
        flag("cc_is_bound", "The test stops before a virgin line, so Cc is a lower bound", "Cc is a bound"),
        number("cs", "Swelling index: slope of the chord of the first unloading", label="Cs", digits=3),
        number("virgin_stress_kpa", "Stress at the start of the steepest stretch", "kPa", "Virgin line from", 3),
        number("virgin_void_ratio", "Void ratio there", label="e on virgin line", digits=3),
        number("preconsolidation_kpa", "Preconsolidation stress from the curve", "kPa", "σc", 3),
        number("preconsolidation_low_kpa", "Lowest value among the constructions", "kPa", "Lowest σc", 3),
        number("preconsolidation_high_kpa", "Highest value among the constructions", "kPa", "Highest σc", 3),
        text("no_preconsolidation", "Why the curve gives no preconsolidation stress", "No σc because"),
        text("rejected", "Why the hyperbola is rejected; NULL if it is kept", "Rejected because"),
        WARNINGS,
        number("constrained_modulus_kpa", "M, the secant from σ'v0 to σ'v0 + 100 kPa", "kPa", "M", 3),
        text("no_constrained_modulus", "Why the curve gives no M", "No M because"),
        text(
            "repeats", "The specimen at the same depth that has the very same curve, and counts in its place", "Repeats"
        ),
    ),
    SPECIMEN_KEY,
)

OEDOMETER_FIT_POINTS = Table(
    "oedometer_fit_points",
    "fit",
    "curve",
    "Points of the hyperbolas",
    "The loading steps beyond the overburden stress of each kept fit",
    (
        *SPECIMEN,
        integer("step", "Order in the test, from 1", "Step"),
        number("stress_kpa", "Vertical effective stress", "kPa", "σ'v"),
        number("fitted_void_ratio", "Void ratio on the hyperbola", label="Fitted e", digits=3),
        number("strain", "Measured strain since the start", label="ε", digits=3),
        number("stress_ratio", "Added stress over the stress at the start", label="Δσ/σ'v0", digits=3),
        number("modulus_ratio", "Measured secant modulus over E0", label="E/E0", digits=3),
        text("branch", "below or above the preconsolidation stress; NULL if that is unknown", "Branch"),
    ),
    (*SPECIMEN_KEY, "step"),
)

PRECONSOLIDATION = Table(
    "preconsolidation",
    "fit",
    "detail",
    "Preconsolidation stresses",
    "Each construction that gives a value, side by side",
    (
        *SPECIMEN,
        text("method", "casagrande, pacheco_silva, boone, becker or bilogarithmic", "Method"),
        number("preconsolidation_kpa", "Preconsolidation stress", "kPa", "σc", 3),
        number("void_ratio", "Void ratio on the virgin line at that stress", label="e", digits=3),
        number("from_stress_kpa", "Start of the construction's last line, if drawn in this plane", "kPa", "From", 3),
        number("from_void_ratio", "Void ratio there", label="From e", digits=3),
    ),
    (*SPECIMEN_KEY, "method"),
)

PAIRS = Table(
    "pairs",
    "fit",
    "result",
    "Pairs",
    "Every oedometer specimen beside its probing, or the reason why it is left out",
    (
        *SPECIMEN,
        DEPTH,
        SOIL_CLASS,
        text("probe", "Location of the nearest probing with qd at that depth, even if too far", "Probing"),
        text("probe_test", "Probing within that location", "Test"),
        number("distance_m", "Plan distance to it; NULL without coordinates", "m", "Distance", 3),
        number("qd_mpa", "Its mean qd over the sample, weighted by thickness", "MPa", "qd", 3),
        number("initial_modulus_kpa", "E0 of the fit; the laboratory's if there is no curve", "kPa", "E0", 4),
        number("preconsolidation_kpa", "The laboratory's preconsolidation stress, else the curve's", "kPa", "σc", 3),
        text("preconsolidation_from", "laboratory or curve", "σc from"),
        number("modulus_ratio", "E0/qd; NULL if the specimen is left out", label="E0/qd", digits=3),
        number("preconsolidation_ratio", "σc/qd; NULL if the specimen is left out", label="σc/qd", digits=3),
        text("failed", "The criteria that it fails, separated by commas", "Criteria failed"),
        text("excluded", "Why it is left out; NULL if it is a pair", "Left out because"),
        WARNINGS,
    ),
    SPECIMEN_KEY,
)


def _pairs_beside(test: str, title: str, resistance: Column, symbol: str, unit: str) -> Table:
    """As `pairs`, for another penetration test."""
    own = {
        "probe": text("probe", "Location of the nearest such test at that depth, even if too far", "Partner"),
        "qd_mpa": resistance,
        "modulus_ratio": number("modulus_ratio", f"E0/{symbol}; NULL if it is left out", unit, f"E0/{symbol}", 3),
        "preconsolidation_ratio": number(
            "preconsolidation_ratio", f"σc/{symbol}; NULL if it is left out", unit, f"σc/{symbol}", 3
        ),
    }
    columns = tuple(own.get(column.name, column) for column in PAIRS.columns if column.name != "probe_test")
    description = "Every oedometer specimen of a site with such tests beside one, or the reason why it is left out"
    return Table(f"{test}_pairs", "fit", "result", title, description, columns, SPECIMEN_KEY)


N60 = number("n60", "N60 of the nearest SPT; N where its energy is unknown", label="N60", digits=3)
QT = number("qt_mpa", "Mean qt of the nearest cone; qc where it is not corrected", "MPa", "qt", 3)
SPT_PAIRS = _pairs_beside("spt", "Pairs with an SPT", N60, "N", "kPa")
CPT_PAIRS = _pairs_beside("cpt", "Pairs with a cone", QT, "qt", "")
PAIRS_BY_TEST = {"dpt": PAIRS, "spt": SPT_PAIRS, "cpt": CPT_PAIRS}

PAIR_CRITERIA = Table(
    "pair_criteria",
    "fit",
    "detail",
    "What each criterion costs",
    "The specimens lost to each criterion of pairing, taken in turn",
    (
        integer("position", "Order in which the criteria are taken", "Order"),
        text("criterion", "Its name in the column of criteria failed", "Criterion"),
        text("requirement", "What it asks", "Requirement"),
        integer("failing", "Specimens that fail it", "Failing"),
        integer("failing_only", "Specimens that fail it and no other", "Failing only this"),
        integer("remaining", "Specimens that pass it and all before it", "Remaining"),
    ),
    ("position",),
)

PAIR_RADII = Table(
    "pair_radii",
    "fit",
    "detail",
    "Pairs by distance",
    "The pairs that the present pairing distance gives, and that wider ones would",
    (number("distance_m", "Pairing distance", "m", "Distance"), integer("pairs", "Pairs", "Pairs")),
    ("distance_m",),
)

STIFFENING = Table(
    "stiffening",
    "fit",
    "result",
    "Stiffening laws",
    "k of E/E0 = 1 + k Δσ/σ'v0, by least squares on the pooled points of the kept fits",
    (
        text("scope", "all specimens, or those that are pairs", "Scope"),
        text("branch", "below or above the preconsolidation stress", "Branch"),
        integer("points", "Load steps", "Points"),
        integer("sites", "Sites", "Sites"),
        number("k", "Slope", label="k", digits=3),
        number("k_se", "Its standard error, each site left out in turn; NULL with one site", label="SE", digits=2),
        number("published_k", "The published value", label="Published k"),
    ),
    ("scope", "branch"),
)
