"""The kinds of record that files may hold, and what is kept of each file so that it is read only once."""

from sondage.store.kinds import record_kind
from sondage.store.schema import SITE, Column, Table, flag, integer, number, text
from sondage.store.tables import core, records

FILE = text("file", "File under the raw folder; for a member of an archive, the archive")
PATH = text("path", "The file or member, as in the table of sources")

STAGED_FILES = Table(
    "staged_files",
    "ingest",
    "internal",
    "Staged files",
    "What each source was read with",
    (
        FILE,
        PATH,
        text("fingerprint", "Key of the file's name, bytes, settings and corrections, and of the code"),
        text("project_id", "The project that an AGS file names"),
        flag("synthetic", "Its records are made up"),
    ),
    ("file", "path"),
)

CHUNK = integer("chunk", "Number of the chunk within its source")
STATED_SITE = text("stated_site", "The site as the file or a setting names it; empty if neither does")

STAGED_CHUNKS = Table(
    "staged_chunks",
    "ingest",
    "internal",
    "Staged rows",
    "The rows of each source as it gave them, before duplicates, rigs and qd",
    (
        PATH,
        CHUNK,
        text("kind", "Kind of record"),
        text("sheet", "Sheet of a workbook, or group of an AGS file"),
        Column("data", "BLOB", "The rows, as a compressed Arrow stream"),
    ),
    ("path", "chunk"),
)

STAGED_PLACES = Table(
    "staged_places",
    "ingest",
    "internal",
    "Staged locations",
    "The locations that each chunk holds",
    (PATH, CHUNK, STATED_SITE, text("location", "Empty for records that have none"), integer("rows", "Its rows")),
    ("path", "chunk", "stated_site", "location"),
)

STAGED_SITES = Table(
    "staged_sites",
    "ingest",
    "internal",
    "Staged sites",
    "The site that each source's rows belong to",
    (PATH, STATED_SITE, SITE),
    ("path", "stated_site"),
)

STAGED_PROBLEMS = Table(
    "staged_problems",
    "ingest",
    "internal",
    "Staged problems",
    "Problems met in reading a file or, where that is NULL, in resolving a site",
    (FILE, *(column for column in core.PROBLEMS.columns if column.name != "stage")),
    core.PROBLEMS.key,
)

_PARAMETERS = "|".join(column.name for column in (*records.PARAMETERS, records.MV) if column.sql_type == "DOUBLE")
_LABORATORY = (
    f"{_PARAMETERS}|sigma_v0_kpa|initial_modulus_kpa|water_content_pct|liquid_limit_pct|plastic_limit_pct"
    f"|plasticity_index_pct|{'|'.join(column.name for column in records.GRADING)}"
)
_POSITION = ("x_m", "y_m", "ground_level_m", "water_depth_m")
_CONE_DIAMETER = number("cone_diameter_m", "Diameter of the cone", "m")
_RIG = ("rig", *(column.name for column in records.RIG_VALUES), _CONE_DIAMETER.name)
_READINGS = ("top_m", "base_m", "blows", "qd_mpa", "qc_mpa", "em_mpa", "stress_kpa", "void_ratio")

DPT = record_kind(
    records.DPT,
    needs=("top_m|base_m|depth_m", "blows|qd_mpa|rd_mpa"),
    identity=("location", "probe"),
    combine="intervals",
    extra=(
        records.DEPTH,
        number("increment_m", "Stated length of the increment", "m"),
        *records.RIG_VALUES,
        _CONE_DIAMETER,
    ),
    derived=("assumed", "small_set"),
    internal=(
        text("default_rig", "The rig that the settings give for the file"),
        flag("base_assumed", "The depth was taken as the base of the increment for want of any sign"),
        flag("rd_is_iso", "A setting says that rd lacks the mass factor"),
    ),
    bounds={"blows": "refusal", "qd_mpa": "refusal", "rd_mpa": "refusal"},
    titled=_RIG,
)

OEDOMETER = record_kind(
    records.OEDOMETER_POINTS,
    name="oedometer",
    needs=("stress_kpa", "void_ratio|strain_pct|mv_m2_mn"),
    identity=("location", "sample"),
    combine="series",
    extra=(records.TOP, records.BASE, number("strain_pct", "Vertical strain", "%"), records.SAMPLES.column("e0")),
    titled=("sample", "top_m", "e0"),
    secondary=("mv_m2_mn",),
)

PMT = record_kind(
    records.PMT,
    needs=("depth_m", "em_mpa|pl_mpa|pl_net_mpa"),
    identity=("location", "depth_m", "test_ref"),
    bounds={"pl_mpa": "pl_is_bound", "pl_net_mpa": "pl_is_bound", "em_mpa": "em_is_bound"},
    hints=("pmt", "menard", "pressio", "pressiometre", "pressiometrique", "pressuremeter"),
    secondary=("test_ref",),
)

CPT = record_kind(
    records.CPT,
    needs=("depth_m", "qc_mpa|qt_mpa"),
    identity=("location", "test_ref", "depth_m"),
    hints=("cpt", "statique"),
    secondary=("qt_mpa", "u2_kpa", "test_ref"),
    beside=("locations",),
)

SPT = record_kind(
    records.SPT,
    needs=("depth_m", "n_spt|n60"),
    identity=("location", "depth_m"),
    bounds={"n_spt": "refusal", "n60": "refusal"},
    titled=("energy_ratio_pct",),
    hints=("spt",),
    secondary=("n60", "energy_ratio_pct"),
    beside=("locations", "samples"),
)

SETTLEMENT_PAIRS = record_kind(
    records.SETTLEMENT_PAIRS,
    needs=("profile", "pressure_kpa", "reference_mm", "dpt_mm"),
    identity=("profile", "pressure_kpa", "calibration"),
    combine="series",
)

CORRECTIONS = record_kind(
    records.CORRECTIONS,
    needs=("file", "printed", "corrected"),
    identity=("file", "file_row", "file_column", "printed"),
)

LAYERS = record_kind(
    records.LAYERS,
    needs=("top_m", "base_m", f"soil|geology|legend|{_PARAMETERS}|alpha|young_modulus_kpa|poisson_ratio"),
    identity=("location",),
    combine="intervals",
    priority=1,
    unless=("sample",),
    hints=("layer", "layers", "couche", "couches", "strata", "geol", "geology", "lithology", "lithologie", "coupe"),
    secondary=("geology", "geology_2", "legend", "mv_m2_mn"),
)

SAMPLES = record_kind(
    records.SAMPLES,
    needs=("sample|top_m", f"top_m|{_LABORATORY}", f"sample|{_LABORATORY}"),
    identity=("location", "sample"),
    priority=1,
    unless=("stress_kpa",),
    bounds={"cu_kpa": "cu_is_bound"},
    titled=(
        "sigma_v0_kpa",
        "preconsolidation_kpa",
        "cc",
        "cs",
        "unit_weight_kn_m3",
        "soil",
        "water_content_pct",
        "liquid_limit_pct",
        "plastic_limit_pct",
        "plasticity_index_pct",
    ),
    hints=("samples", "echantillons", "lab", "labo", "laboratory", "laboratoire"),
    secondary=("condition", "mv_m2_mn", "cu_is_bound", *(column.name for column in records.GRADING)),
    beside=("locations", "layers", "spt", "pmt"),
)

PROBES = record_kind(
    records.PROBES,
    needs=("location", "|".join(_RIG)),
    identity=("location", "probe"),
    extra=(_CONE_DIAMETER,),
    derived=("formula", "assumed"),
    priority=2,
    unless=(*_READINGS, "depth_m"),
)

LOCATIONS = record_kind(
    records.LOCATIONS,
    needs=("location", "|".join((*_POSITION, "inclination_deg", "paired_probe", "ground_from"))),
    identity=("location",),
    priority=2,
    unless=_READINGS,
    titled=_POSITION,
    secondary=("inclination_deg",),
    beside=("layers", "samples", "spt"),
)

CPT_TESTS = record_kind(
    records.CPT_TESTS,
    needs=("location", "area_ratio|cone_type|tip_area_cm2|predrilled_m"),
    identity=("location", "test_ref"),
    limits={"area_ratio": (0.3, 1), "tip_area_cm2": (0.5, 200), "predrilled_m": (0, 900)},
    secondary=("cone_type", "tip_area_cm2", "predrilled_m"),
    beside=("cpt",),
    priority=3,
    unless=(*_READINGS, "depth_m"),
)

WATER_READINGS = record_kind(
    records.WATER_READINGS,
    needs=("kind", "depth_m|dry"),
    identity=("location", "kind", "tip_m", "strike_m", "date", "minutes", "depth_m"),
    limits={"depth_m": (-90, 900)},
    secondary=("depth_m", "dry"),
    priority=3,
    unless=_READINGS,
)
