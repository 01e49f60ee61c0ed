"""A quantity of the records that a correlation can use, and the depths that each of its values stands for."""

from dataclasses import dataclass

from sondage.catalogue.quantities import QUANTITIES
from sondage.errors import UsageError, near_names
from sondage.ground.readings import CONSOLIDATED_TESTS
from sondage.messages import Text, symbols
from sondage.messages.fit import subjects as say
from sondage.methods.insitu.penetration import SPT_LENGTH_M, SPT_MIDDLE_M
from sondage.store.tables import all_tables
from sondage.store.tables.pairs import PAIRS_BY_TEST
from sondage.store.tables.records import GRADING, NOT_IN_PLACE


@dataclass(frozen=True)
class VariableSource:
    """Rows of one kind of test; the fields are SQL."""

    tables: str
    top: str
    base: str
    depth: str
    item: str = "NULL"
    soil_class: str = "soil_class"
    log: str = "''"  # Tells apart several logs of one location.
    continuous: bool = False  # Its rows are increments, which must cover the other test.
    middle_m: float = 0.0  # From its `depth` down to the middle of the soil that it tests.
    test: str = "NULL"
    condition: str = "NULL"
    repeats: str = "NULL"  # The record that counts in place of this one.
    sounding: bool = False  # It says nothing beyond its two ends.
    admitted: str = "true"  # The rows that may enter a fit.


OF_SPECIMENS = ("oedometer_fits", *(table.name for table in PAIRS_BY_TEST.values()))
SPECIMEN_HEIGHT_M = 0.02  # What a sample with no base stands for.
SPECIMENS = VariableSource(
    " LEFT JOIN ".join(["samples", *(f"{table} USING (site, location, sample)" for table in OF_SPECIMENS)]),
    "samples.top_m",
    f"greatest(samples.base_m, samples.top_m + {SPECIMEN_HEIGHT_M})",
    "(samples.top_m + coalesce(samples.base_m, samples.top_m)) / 2",
    item="sample",
    soil_class="samples.soil_class",
    test="coalesce(samples.shear_test, CASE WHEN oedometer_fits.sample IS NOT NULL THEN 'oedometer' END)",
    condition="samples.condition",
    repeats="oedometer_fits.repeats",
)
LAYERS = VariableSource("layers", "top_m", "base_m", "(top_m + base_m) / 2", test="shear_test")
PMT = VariableSource("pmt", "depth_m - 0.25", "depth_m + 0.25", "depth_m")
SPT = VariableSource("spt", "depth_m", f"depth_m + {SPT_LENGTH_M}", "depth_m", middle_m=SPT_MIDDLE_M)
DPT = VariableSource(
    "dpt",
    "top_m",
    "base_m",
    "(top_m + base_m) / 2",
    "probe",
    "NULL",
    log="probe",
    continuous=True,
    admitted="hand_held IS NOT TRUE",
)
CPT = VariableSource("cpt", "depth_m - 0.05", "depth_m + 0.05", "depth_m", sounding=True)
COARSEST_FIRST = (LAYERS, SPECIMENS, PMT, SPT, CPT, DPT)  # The finer of two tests is averaged over the coarser.

SOURCES = {
    **dict.fromkeys(("samples", *OF_SPECIMENS), SPECIMENS),
    **{source.tables: source for source in (LAYERS, PMT, SPT, DPT, CPT)},
}
BOUNDS = {
    "pmt.em_mpa": "em_is_bound",
    "pmt.pl_mpa": "pl_is_bound",
    "pmt.pl_net_mpa": "pl_is_bound",
    "spt.n_spt": "refusal",
    "spt.n60": "refusal AND n60 IS NOT NULL",
    "samples.cu_kpa": "cu_is_bound",
    "dpt.blows": "refusal",
    "dpt.rd_mpa": "refusal",
    "dpt.qd_mpa": "refusal",
    "oedometer_fits.cc": "cc_is_bound",
}
# Remoulding does not change the properties of the grains. A sample that was only disturbed keeps its water content too.
OF_THE_GRAINS = frozenset({"liquid_limit_pct", "plastic_limit_pct", "plasticity_index_pct", *(c.name for c in GRADING)})
OF_THE_STATE = frozenset({"water_content_pct", "unit_weight_kn_m3"})
STRENGTHS = frozenset({"cu_kpa", "cohesion_kpa", "friction_angle_deg"})


def spoilt_by(parameter: str) -> tuple[str, ...]:
    """The conditions of a specimen under which its value of the parameter is not that of the ground."""
    if parameter in OF_THE_GRAINS:
        return ()
    return ("remoulded",) if parameter == "water_content_pct" else NOT_IN_PLACE


@dataclass(frozen=True)
class Variable:
    source: VariableSource
    value: str
    label: Text
    bound: str = "false"  # Holds where the record gives only a limit, such as a refusal.
    where: str = "true"
    parameter: str = ""  # The name of the quantity, by which its plausibility is judged.
    unit: str = ""

    @property
    def spoilt_by(self) -> tuple[str, ...]:
        return spoilt_by(self.parameter) if self.source is SPECIMENS else ()

    @property
    def kinds(self) -> tuple[str, ...]:
        """The kinds of record that it comes from, as `duplicate_locations.repeated` names them."""
        if self.source is not SPECIMENS:
            return (self.source.tables,)
        if self.parameter in STRENGTHS:
            return ("strengths",)
        return ("water contents", "limits") if self.parameter in OF_THE_GRAINS | OF_THE_STATE else ("curves", "moduli")

    @property
    def is_bound(self) -> str:
        return f"coalesce({self.bound}, false)"

    @property
    def present(self) -> str:
        return f"({self.source.admitted}) AND ({self.where}) AND ({self.value} IS NOT NULL OR {self.is_bound})"


def column(name: str) -> Variable:
    """The variable `table.column`. Raises UsageError if that is not a numeric column of a known source."""
    known = {
        f"{table}.{field.name}": (source, field)
        for table, source in SOURCES.items()
        for field in all_tables()[table].columns
        if field.sql_type == "DOUBLE"
    }
    if name not in known:
        raise UsageError(
            f"sondage.toml, [[fit.correlation]]: '{name}' is not a numeric column of the tables "
            f"{', '.join(SOURCES)}.{near_names(name, known)}"
        )
    source, field = known[name]
    table = name.partition(".")[0]
    where = f"{table}.excluded IS NULL" if "excluded" in all_tables()[table].names else "true"
    return Variable(source, name, QUANTITIES[name], BOUNDS.get(name, "false"), where, field.name, field.unit)


N60 = Variable(SPT, "coalesce(n60, n_spt)", say.N60_ELSE_N, "refusal", parameter="n60")
QT = Variable(CPT, "coalesce(qt_mpa, qc_mpa)", say.QT_ELSE_QC, parameter="qt_mpa", unit="MPa")
PENETRATION_VARIABLES = {"dpt": column("dpt.qd_mpa"), "spt": N60, "cpt": QT}

# Results of the laboratory, each as it was reported or as the curve gives it.
CONSTRAINED_MODULUS = Variable(
    SPECIMENS,
    "CASE WHEN oedometer_fits.sample IS NOT NULL THEN oedometer_fits.constrained_modulus_kpa "
    "WHEN samples.mv_m2_mn = 0 THEN 0 ELSE 1000 / samples.mv_m2_mn END",
    symbols("M (kPa)"),
    parameter="constrained_modulus_kpa",
    unit="kPa",
)
UNDRAINED_STRENGTH = Variable(
    SPECIMENS,
    "coalesce(samples.cu_kpa, CASE WHEN samples.shear_test = 'UU' THEN samples.cohesion_kpa END)",
    symbols("cu (kPa)"),
    "cu_is_bound",
    f"coalesce(samples.shear_test, '') NOT IN {CONSOLIDATED_TESTS}",
    "cu_kpa",
    "kPa",
)
COMPRESSION_INDEX = Variable(
    SPECIMENS,
    "coalesce(samples.cc, oedometer_fits.cc)",
    symbols("Cc"),
    "samples.cc IS NULL AND cc_is_bound",
    parameter="cc",
)
YIELD_STRESS = Variable(
    SPECIMENS,
    "coalesce(samples.preconsolidation_kpa, oedometer_fits.preconsolidation_kpa)",
    symbols("σc (kPa)"),
    parameter="preconsolidation_kpa",
    unit="kPa",
)
