"""Tables of records: what the files say, in the units of the column names. Every row points to its file and row."""

from sondage.store.schema import LOCATION, PROVENANCE, SITE, Column, Table, flag, integer, number, text

TOP = number("top_m", "Depth of the top, below ground", "m", "Top")
BASE = number("base_m", "Depth of the base, below ground", "m", "Base")
DEPTH = number("depth_m", "Depth below ground", "m", "Depth")
SAMPLE = text("sample", "Sample or specimen, within its location", "Sample")
SOIL = (
    text("soil", "Description of the soil, as written", "Soil"),
    text(
        "soil_class",
        "Principal fraction: clay, silt, sand, gravel, peat, chalk, marl, rock, fill or topsoil; NULL if unknown",
        "Class",
    ),
)
DEFAULT_TEST = "1"
TEST_REF = text("test_ref", "Tells repeated tests apart; 1 where the records name none", "Test")
DIGITISED = flag("digitised", "Read from a plot", "Digitised")
PARAMETERS = (
    number("unit_weight_kn_m3", "Bulk unit weight", "kN/m³", "γ"),
    number("e0", "Initial void ratio", label="e0"),
    number("cc", "Compression index", label="Cc"),
    number("cs", "Swelling index", label="Cs"),
    number("preconsolidation_kpa", "Preconsolidation stress", "kPa", "σc"),
    number("cv_m2_year", "Coefficient of vertical consolidation", "m²/year", "cv"),
    number("ch_m2_year", "Coefficient of horizontal consolidation", "m²/year", "ch"),
    number("cu_kpa", "Undrained shear strength", "kPa", "cu"),
    number("cohesion_kpa", "Cohesion", "kPa", "c"),
    number("friction_angle_deg", "Friction angle", "°", "φ"),
    text("shear_test", "Test behind the strength, such as UU, CU, CD, shear box or vane", "Shear test"),
)
MV = number("mv_m2_mn", "Coefficient of volume compressibility, at the stresses in the ground", "m²/MN", "mv")
GRADING = (
    number("cobbles_pct", "Share coarser than 63 mm", "%", "Cobbles"),
    number("gravel_pct", "Share from 2 to 63 mm", "%", "Gravel"),
    number("sand_pct", "Share from 0.063 to 2 mm", "%", "Sand"),
    number("silt_pct", "Share from 0.002 to 0.063 mm", "%", "Silt"),
    number("clay_pct", "Share finer than 0.002 mm", "%", "Clay"),
    number("fines_pct", "Share finer than 0.063 mm", "%", "Fines"),
)
LOCAL_GRID_M = 10_000.0  # This near to its origin, a grid may be the site's own.
NEARLY_VERTICAL_DEG = 80  # Down to this inclination, a length along the hole is within 2 % of the depth.
# The conditions of a specimen whose strength and stiffness are not those of the ground in place.
NOT_IN_PLACE = ("remoulded", "disturbed", "unsuitable")

SOURCES = Table(
    "sources",
    "ingest",
    "record",
    "Sources",
    "The files that were read",
    (
        text("path", "Path under the raw folder; a member of an archive follows the archive's path", "File"),
        text("sha256", "SHA-256 of its bytes", "SHA-256"),
        text("format", "Format, as detected from the content", "Format"),
        Column("rows", "BIGINT", "Records read from it", label="Rows"),
        text("digitised_from", "The plot that it was read from", "Plot"),
        text("how_read", "Encoding, layout, columns and units, separated by ' | '", "How it was read"),
    ),
    ("path",),
)

SITES = Table(
    "sites",
    "ingest",
    "record",
    "Sites",
    "The sites that hold records",
    (
        SITE,
        flag("synthetic", "Its records are made up, and are never pooled with real ones", "Synthetic"),
        text("fingerprint", "Key that changes whenever one of its records does"),
    ),
    ("site",),
)

LOCATIONS = Table(
    "locations",
    "ingest",
    "record",
    "Locations",
    "Every borehole and sounding that any record names",
    (
        SITE,
        LOCATION,
        number("x_m", "Easting", "m", "x"),
        number("y_m", "Northing", "m", "y"),
        number("ground_level_m", "Level of the ground", "m", "Level"),
        number("water_depth_m", "Depth of the water table: as stated, else the shallowest reading", "m", "Water"),
        text("paired_probe", "Location of the probing made beside this borehole", "Paired probing"),
        text("ground_from", "Location that lends whatever records this one lacks", "Ground from"),
        *PROVENANCE,
        number("inclination_deg", "Angle of the hole below the horizontal; 90 is vertical", "°", "Inclination"),
    ),
    ("site", "location"),
)

LAYERS = Table(
    "layers",
    "ingest",
    "record",
    "Layers",
    "Soil logs, with any design parameters",
    (
        SITE,
        LOCATION,
        TOP,
        BASE,
        *SOIL,
        *PARAMETERS,
        number("alpha", "Ménard's rheological factor", label="α"),
        number("young_modulus_kpa", "Drained Young's modulus", "kPa", "E"),
        number("poisson_ratio", "Drained Poisson's ratio", label="ν"),
        *PROVENANCE,
        text("geology", "Code of the geological unit, as the file gives it", "Geology"),
        text("geology_2", "Second geology code", "Geology 2"),
        text("legend", "Code of the symbol in the log", "Legend"),
        MV,
    ),
    ("site", "location", "top_m", "base_m"),
)

SAMPLES = Table(
    "samples",
    "ingest",
    "record",
    "Samples",
    "Samples and specimens with the laboratory's values; every oedometer specimen has a row",
    (
        SITE,
        LOCATION,
        SAMPLE,
        TOP,
        BASE,
        *SOIL,
        *PARAMETERS,
        number("sigma_v0_kpa", "Effective overburden stress", "kPa", "σ'v0"),
        number("initial_modulus_kpa", "Initial oedometer modulus E0", "kPa", "E0"),
        number("water_content_pct", "Water content", "%", "w"),
        number("liquid_limit_pct", "Liquid limit", "%", "wL"),
        number("plastic_limit_pct", "Plastic limit", "%", "wP"),
        number("plasticity_index_pct", "Plasticity index", "%", "Ip"),
        *PROVENANCE,
        text("condition", "undisturbed, remoulded, disturbed or unsuitable; any other word as written", "Condition"),
        MV,
        flag("cu_is_bound", "The test ran off its scale, so cu is a lower bound", "cu is a bound"),
        *GRADING,
    ),
    ("site", "location", "top_m", "sample"),
)

OEDOMETER_POINTS = Table(
    "oedometer_points",
    "ingest",
    "record",
    "Oedometer points",
    "The end of each load step",
    (
        SITE,
        LOCATION,
        SAMPLE,
        integer("step", "Order in the test, from 1", "Step"),
        number("stress_kpa", "Vertical effective stress", "kPa", "σ'v"),
        number("void_ratio", "Void ratio at the end of the step", label="e"),
        number("cv_m2_year", "Coefficient of consolidation over the step", "m²/year", "cv"),
        number("mv_m2_mn", "Coefficient of volume compressibility over the step", "m²/MN", "mv"),
        DIGITISED,
        *PROVENANCE,
    ),
    ("site", "location", "sample", "step"),
)

PROBE = text("probe", "Probing, within its location; 1 where the records name none", "Probing")
RIG = text("rig", "DPL, DPM, DPH, DPSH-A, DPSH-B, or the name of the user's rig", "Rig")
ASSUMED = text("assumed", "What qd rests on that no record gave, in sentences separated by ' | '", "Assumed")
RIG_VALUES = (
    number("hammer_kg", "Mass of the hammer", "kg", "Hammer"),
    number("drop_m", "Height of the hammer's fall", "m", "Drop"),
    number("cone_area_m2", "Area of the base of the cone", "m²", "Cone"),
    number("anvil_kg", "Mass of the anvil and the guide", "kg", "Anvil"),
    number("rod_kg_m", "Mass of a metre of rods", "kg/m", "Rods"),
    number("rod_length_m", "Length of one rod", "m", "Rod length"),
)

PROBES = Table(
    "probes",
    "ingest",
    "record",
    "Probing rigs",
    "Each probing, with the rig and the formula that turned the blows of its first increment into qd",
    (SITE, LOCATION, PROBE, RIG, *RIG_VALUES, text("formula", "Driving formula", "Formula"), ASSUMED, *PROVENANCE),
    ("site", "location", "probe"),
)

DPT = Table(
    "dpt",
    "ingest",
    "record",
    "Dynamic probing",
    "Each increment of each probing",
    (
        SITE,
        LOCATION,
        PROBE,
        TOP,
        BASE,
        number("blows", "Blows over the increment", label="Blows"),
        number("rd_mpa", "Unit point resistance, without the mass factor", "MPa", "rd", 3),
        number("qd_mpa", "Dynamic point resistance", "MPa", "qd", 3),
        flag("refusal", "The probe refused, so any qd is a lower bound", "Refusal"),
        RIG,
        ASSUMED,
        flag("disputed", "The stated increment disagrees with the depths, so the blows give no qd", "Disputed"),
        flag("small_set", "Under 5 mm a blow, where the Dutch formula overestimates", "Small set"),
        DIGITISED,
        *PROVENANCE,
    ),
    ("site", "location", "probe", "top_m", "base_m"),
)

PMT = Table(
    "pmt",
    "ingest",
    "record",
    "Pressuremeter tests",
    "Results of pressuremeter tests, reported or reduced from raw readings",
    (
        SITE,
        LOCATION,
        DEPTH,
        number("em_mpa", "Ménard modulus", "MPa", "EM", 3),
        number("pl_mpa", "Limit pressure", "MPa", "pl", 3),
        number("pl_net_mpa", "Net limit pressure", "MPa", "pl*", 3),
        number("pf_mpa", "Creep pressure", "MPa", "pf", 3),
        flag("pl_is_bound", "The limit pressure was not reached: the value is a lower bound", "pl is a bound"),
        flag("em_is_bound", "The modulus is a lower bound", "EM is a bound"),
        *SOIL,
        *PROVENANCE,
        TEST_REF,
    ),
    ("site", "location", "depth_m", "test_ref"),
)

CPT = Table(
    "cpt",
    "ingest",
    "record",
    "Cone penetration tests",
    "Readings of the static cone",
    (
        SITE,
        LOCATION,
        DEPTH,
        number("qc_mpa", "Cone resistance", "MPa", "qc", 3),
        number("fs_kpa", "Sleeve friction", "kPa", "fs", 3),
        *SOIL,
        *PROVENANCE,
        TEST_REF,
        number("u2_kpa", "Pore pressure behind the cone", "kPa", "u2", 3),
        number("qt_mpa", "Corrected cone resistance: as stated, else qc + (1 − a) u2", "MPa", "qt", 3),
    ),
    ("site", "location", "depth_m", "test_ref"),
)

CPT_TESTS = Table(
    "cpt_tests",
    "ingest",
    "record",
    "Cones",
    "The header of each push of a static cone",
    (
        SITE,
        LOCATION,
        TEST_REF,
        text("cone_type", "Type of the cone, as written", "Cone type"),
        number("area_ratio", "Net area ratio a of the cone", label="a"),
        number("tip_area_cm2", "Area of the base of the cone", "cm²", "Cone"),
        number("predrilled_m", "Depth that was drilled before the push", "m", "Predrilled"),
        *PROVENANCE,
    ),
    ("site", "location", "test_ref"),
)

SPT = Table(
    "spt",
    "ingest",
    "record",
    "Standard penetration tests",
    "Blow counts of the split spoon",
    (
        SITE,
        LOCATION,
        DEPTH,
        number("n_spt", "Blows for 300 mm", label="N"),
        flag("refusal", "The test refused, so any N is a lower bound", "Refusal"),
        *SOIL,
        *PROVENANCE,
        number("energy_ratio_pct", "Share of the hammer's energy that reaches the rods", "%", "Er"),
        number("n60", "N at 60 % of the energy: as stated, else N Er / 60; NULL without either", label="N60", digits=3),
    ),
    ("site", "location", "depth_m"),
)

WATER_KINDS = ("strike", "rise", "standpipe", "cone", "probing")

WATER_READINGS = Table(
    "water_readings",
    "ingest",
    "record",
    "Water readings",
    "Every water strike, its rise, and every reading of a standpipe",
    (
        SITE,
        LOCATION,
        text("kind", "strike, rise (after a strike), standpipe, or the level that a cone or probing gives", "Kind"),
        number("depth_m", "Depth of the water below ground; negative above it, and NULL if dry", "m", "Depth"),
        text("date", "Date, and time if given; from AGS files, as 2020-07-31T14:30", "Date"),
        flag("dry", "The standpipe held no water", "Dry"),
        number("strike_m", "For a rise, the depth of the strike", "m", "Strike"),
        number("minutes", "For a rise, the time since the strike", "min", "Time"),
        number("tip_m", "For a standpipe, the depth of its tip", "m", "Tip"),
        *PROVENANCE,
    ),
    ("site", "location", "kind", "tip_m", "strike_m", "date", "minutes", "depth_m"),
)

DUPLICATE_LOCATIONS = Table(
    "duplicate_locations",
    "ingest",
    "result",
    "Ground delivered twice",
    "Holes that another site holds too. The sites count as one, and what is repeated enters no statistic",
    (
        SITE,
        LOCATION,
        text("kept_site", "The site whose copy is counted", "Counted at"),
        text("kept_location", "The hole there", "As"),
        number("distance_m", "Plan distance between the two; NULL without coordinates", "m", "Distance", 2),
        integer("shared_records", "Records that are the same in both", "Shared records"),
        text("repeated", "The kinds of record that are counted in another copy, separated by commas", "Repeated"),
    ),
    ("site", "location"),
)

SETTLEMENT_PAIRS = Table(
    "settlement_pairs",
    "ingest",
    "record",
    "Settlement pairs",
    "A reference settlement beside the DPT settlement before the factor F",
    (
        SITE,
        text("profile", "The ground profile that both were found on", "Profile"),
        number("pressure_kpa", "Applied pressure", "kPa", "q"),
        number("reference_mm", "Reference settlement", "mm", "Reference"),
        number("dpt_mm", "DPT settlement before the factor F", "mm", "DPT"),
        text("calibration", "The calibration behind dpt_mm", "Calibration"),
        *PROVENANCE,
    ),
    ("site", "profile", "pressure_kpa"),
)

CORRECTIONS = Table(
    "corrections",
    "ingest",
    "record",
    "Corrections",
    "Slips in the records, kept as data beside them",
    (
        SITE,
        text("file", "File that holds the slip, relative to the table of corrections", "Corrected file"),
        integer("file_row", "Row of the slip", "Corrected row"),
        text("file_column", "Heading of the slip", "Column"),
        text("printed", "Value as printed", "Printed"),
        text("corrected", "Value that it should be", "Corrected"),
        text("reason", "Why", "Reason"),
        flag("applied", "The corrected value is the one stored", "Applied"),
        *PROVENANCE,
    ),
    ("site", "file", "file_row", "file_column"),
)
