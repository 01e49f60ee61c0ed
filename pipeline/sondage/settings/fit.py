"""Settings of the fit stage: specimens, pairing, correlations and the calibration."""

from collections import Counter
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import BeforeValidator, Field, PositiveFloat, model_validator

from sondage.methods.insitu.penetration import TestName
from sondage.settings.base import GREATEST_COUNT, MOST_CHOICES, MOST_ENTRIES, MOST_NUMBERS, Names, Section
from sondage.settings.load_tests import LoadTestSettings
from sondage.store.tables.correlations import PREDICTORS

SoilClass = Literal["clay", "silt", "sand", "gravel", "peat", "chalk", "marl", "rock", "fill", "topsoil"]
ONE_OR_SEVERAL = BeforeValidator(lambda value: [value] if isinstance(value, str) else value)
NameOrNames = Annotated[Names, ONE_OR_SEVERAL]
ColumnName = Annotated[str, Field(pattern=r"^\w+\.\w+$")]
# Boreholes with SPT or cones mostly run through fine soil under the water, which the thesis's criteria rule out.
WIDER_PAIRING = {"soils": ["clay", "silt"], "above_water_only": False, "require_fit": False}


class SpecimenFitting(Section):
    """`[fit.specimens]`: how an oedometer curve is fitted and judged."""

    estimator: Literal["linearised", "least_squares"] = "linearised"
    """The published straight line of strain over stress against strain, or least squares on the stress itself."""
    minimum_r: float = Field(0.8, ge=0, le=1)
    """A fit is kept if the correlation of the straight line exceeds this in size."""
    maximum_miss_pct: float = Field(5.0, ge=0)
    """A fit is also kept if it misses no point's added stress by more than this."""
    minimum_increment_pct: float = Field(5.0, ge=0, le=100)
    """A step less than this above the overburden stress is not fitted, since its strain is only interpolated."""
    minimum_points: int = Field(3, ge=3, le=GREATEST_COUNT)
    """Load steps needed beyond the overburden stress."""
    preconsolidation: Literal["median", "casagrande", "pacheco_silva", "boone", "becker", "bilogarithmic"] = "median"
    """The construction whose value is used, or the median of those that give one."""


class Exclusion(Section):
    """`[[fit.pairing.exclude]]`: a specimen that you rule out of the pairs."""

    site: str
    """Its site."""
    location: str
    """Its borehole."""
    sample: str
    """Its name."""
    reason: str = Field(min_length=1)
    """Why you rule it out. The table of pairs shows this beside it."""


class Pairing(Section):
    """`[fit.pairing]`: when a specimen and a penetration test describe the same ground."""

    distance_m: float = Field(4.0, ge=0, le=1000)
    """Largest plan distance between two locations. A declared `paired_probe` holds at any distance."""
    depth_tolerance_m: float = Field(1.0, ge=0, le=10)
    """Largest difference in depth between two tests that alternate down a hole. No change of soil may lie between."""
    use_elevation: bool = True
    """Compare levels, not depths, where both ground levels are known."""
    minimum_coverage: float = Field(0.5, gt=0, le=1)
    """Share of a sample's length over which the probing must give qd."""
    soils: list[SoilClass] = Field(["clay"], max_length=MOST_CHOICES)
    """Soil classes admitted; an empty list admits all. Beside an SPT or a cone, silt too by default."""
    admit_unknown_soil: bool = True
    """Admit, with a warning, a specimen whose soil no record names."""
    above_water_only: bool = True
    """Leave out specimens whose middle lies below the water table. Beside an SPT or a cone, false by default."""
    admit_unknown_water: bool = True
    """Admit, with a warning, a specimen where no water table is known."""
    require_fit: bool = True
    """If false, a specimen whose hyperbola was rejected still gives its preconsolidation ratio. Beside an SPT or a
    cone, false by default."""
    exclude: list[Exclusion] = Field([], max_length=MOST_ENTRIES)
    """Specimens that you rule out."""

    def widened(self, test: str) -> dict[str, Any]:
        """The criteria that are eased for this test: those of WIDER_PAIRING that the user has left alone."""
        return (
            {}
            if test == "dpt"
            else {key: value for key, value in WIDER_PAIRING.items() if key not in self.model_fields_set}
        )

    def beside(self, test: str) -> Self:
        return self.model_copy(update=self.widened(test))


class Measurement(Section):
    """`[[fit.measured]]`: the measured final settlement of a footing that stands beside a penetration test."""

    site: str
    """Its site."""
    location: str
    """The location of that test."""
    width_m: float = Field(gt=0, le=1000)
    """Width of the footing."""
    length_m: float | None = Field(None, gt=0, le=10_000)
    """Its length; the width by default."""
    depth_m: float = Field(ge=0, le=100)
    """Depth of its base."""
    pressure_kpa: float = Field(gt=0)
    """Gross pressure on it."""
    settlement_mm: float = Field(gt=0)
    """What was measured."""


class Calibrating(Section):
    """`[fit.calibration]`: how a project calibration and the site updates are derived."""

    name: str = Field("project", min_length=1)
    """Name that the calibration carries into its file and into results."""
    test: TestName = "dpt"
    """The penetration test to calibrate on. Its settlement method is dpt, spt_calibrated or cpt_calibrated."""
    reference: Literal["computed", "measured"] = "computed"
    """Compare with oedometer settlements on the paired profiles, or with the settlements that you measured."""
    widths_m: list[Annotated[float, Field(gt=0, le=100)]] = Field(
        [1.0, 2.0, 3.0], min_length=1, max_length=MOST_NUMBERS
    )
    """Widths of the square footings on which computed settlements are compared."""
    depth_m: float = Field(1.0, ge=0, le=100)
    """Depth of their base. Beside an SPT or a cone, by default lowered to the tested ground where that lies deeper."""
    net_pressures_kpa: list[PositiveFloat] = Field([25.0, 50.0, 100.0, 200.0], min_length=1, max_length=MOST_NUMBERS)
    """Net pressures on each."""
    minimum_pairs: int = Field(30, ge=3, le=GREATEST_COUNT)
    """Pairs needed for each of the two ratios."""
    minimum_sites: int = Field(5, ge=3, le=GREATEST_COUNT)
    """Sites needed for each ratio and for the factor."""
    site_update: bool | Names = False
    """Design with the factor updated by a site's own comparisons: at all sites, at none, or at those listed."""

    def lowers_footings(self, test: str) -> bool:
        """Whether a footing of the comparisons goes down to the tested ground, which in boreholes lies under fill."""
        return test != "dpt" and "depth_m" not in self.model_fields_set

    @model_validator(mode="after")
    def _name_is_free(self) -> Self:
        if self.name == "published":
            raise ValueError("the name 'published' belongs to the built-in calibration; choose another")
        return self

    @model_validator(mode="after")
    def _footings_are_few(self) -> Self:
        count = len(self.widths_m) * len(self.net_pressures_kpa)
        if count > MOST_NUMBERS:
            raise ValueError(f"widths_m and net_pressures_kpa make {count:,} footings; keep to {MOST_NUMBERS:,}")
        return self


class Correlation(Section):
    """`[[fit.correlation]]`: a correlation of your own between columns of the database."""

    y: str = Field(pattern=r"^\w+\.\w+$")
    """The column to predict, as `table.column`, such as "samples.cu_kpa"."""
    x: ColumnName | Annotated[list[ColumnName], Field(min_length=1, max_length=len(PREDICTORS))]
    """The column to predict it from, or a list of several. Rows are matched by the pairing distance and by depth."""
    name: str = ""
    """Its name in the results; by default "y/x"."""
    soil: Annotated[list[SoilClass], Field(max_length=MOST_CHOICES), ONE_OR_SEVERAL] = []
    """Only these soil classes."""
    geology: NameOrNames = []
    """Only layers with these geology codes, or with patterns such as "LC*"."""
    test: NameOrNames = []
    """Only specimens of these kinds of test, as in `samples.shear_test`: UU, vane, and so on."""
    condition: Annotated[list[Literal["undisturbed", "unstated"]], Field(max_length=MOST_CHOICES), ONE_OR_SEVERAL] = []
    """Only specimens that are stated to be undisturbed, or that state nothing. Remoulded ones never enter."""
    region: NameOrNames = []
    """Only the sites of these regions of `[fit.regions]`."""
    group_by: Literal["soil", "geology", "test", "condition", "site"] = "soil"
    """Also give an estimate for each value of this."""

    @property
    def predictors(self) -> list[str]:
        return [self.x] if isinstance(self.x, str) else self.x

    @property
    def title(self) -> str:
        return self.name or f"{self.y}/{'+'.join(self.predictors)}"

    @model_validator(mode="after")
    def _columns_are_distinct(self) -> Self:
        if len(set(self.predictors)) < len(self.predictors):
            raise ValueError("x names a column twice; give each once")
        return self


class Fit(Section):
    """`[fit]`: from records to correlations."""

    specimens: SpecimenFitting = SpecimenFitting()
    """Oedometer curves."""
    pairing: Pairing = Pairing()
    """Specimens and other tests beside probings."""
    calibration: Calibrating = Calibrating()
    """The project calibration and the site updates."""
    load_tests: LoadTestSettings = LoadTestSettings()
    """Load tests of plates, footings and piles."""
    measured: list[Measurement] = Field([], max_length=MOST_ENTRIES)
    """Measured settlements."""
    correlation: list[Correlation] = Field([], max_length=1_000)
    """Correlations of your own."""
    regions: dict[str, Names] = Field({}, max_length=MOST_ENTRIES)
    """Each region's sites, by name or by a pattern such as "blida-*". Correlations are also given by region."""
    class_widths: dict[Literal["E0/qd", "sigma_c/qd", "F"], PositiveFloat] = {}
    """Class width of the histogram behind a Gaussian peak. By default 0.5 for E0/qd, 0.02 for sigma_c/qd, 1 for F."""

    @model_validator(mode="after")
    def _names_are_distinct(self) -> Self:
        for name, count in Counter(correlation.title for correlation in self.correlation).items():
            if count > 1:
                raise ValueError(f"{count} correlations are named '{name}'; give each its own name")
        for region in self.regions:
            if region == "all" or region in get_args(SoilClass):
                raise ValueError(f"'{region}' already names a scope of the correlations; call the region otherwise")
        for correlation in self.correlation:
            if unknown := sorted(set(correlation.region) - set(self.regions)):
                raise ValueError(
                    f"'{correlation.title}' names the region '{unknown[0]}'; list its sites under [fit.regions]"
                )
        return self
