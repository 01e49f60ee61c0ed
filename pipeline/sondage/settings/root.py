"""The whole of `sondage.toml`. Each subject declares its own section; a kind of case is a list of them."""

from collections import Counter
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from sondage.settings.base import MOST_CASES, MOST_ENTRIES, Section
from sondage.settings.blow import BlowCase
from sondage.settings.cases import Case
from sondage.settings.comparison import Comparison
from sondage.settings.crs import GridName
from sondage.settings.digitize import DigitizeRule
from sondage.settings.embankment import Embankment
from sondage.settings.files import FileRule, Rig
from sondage.settings.fit import Fit
from sondage.settings.footing import Footing
from sondage.settings.ground import GroundSettings
from sondage.settings.lateral_pile import LateralPile
from sondage.settings.pile import PileCase
from sondage.settings.pressuremeter import Pressuremeter
from sondage.settings.published import PublishedValue
from sondage.settings.report import ReportSettings
from sondage.settings.stone_columns import StoneColumns


class Settings(Section):
    """The top level of the file."""

    title: str = ""
    """Title of the report."""
    language: Literal["en", "fr"] = "en"
    """Language of the report."""
    calibration: str = "published"
    """One of "published", "project" (derived from this project's records), or the path of a calibration file."""
    soil_models: str = "shipped"
    """One of "shipped", "project" (fitted to this project's records), or the path of a file of soil models."""
    crs: GridName | None = None
    """The [map grid](../exports.md#grids) of the coordinates, such as "EPSG:27700", where their file states none."""

    ground: GroundSettings = GroundSettings()
    """What to take where the records say nothing."""
    files: list[FileRule] = Field([], max_length=MOST_ENTRIES)
    """What files leave out, by file pattern."""
    rigs: dict[str, Rig] = Field({}, max_length=MOST_ENTRIES)
    """Your own probing rigs, by name."""
    site_aliases: dict[str, str] = Field({}, max_length=MOST_ENTRIES)
    """Other spellings of a site's name, each with the name to keep."""
    digitize: list[DigitizeRule] = Field([], max_length=MOST_ENTRIES)
    """Plots to digitise, by file pattern."""
    pressuremeter: Pressuremeter = Pressuremeter()
    """How raw pressuremeter readings are reduced."""
    fit: Fit = Fit()
    """How specimens are fitted, paired and correlated."""
    report: ReportSettings = ReportSettings()
    """What the report shows."""
    footing: list[Footing] = Field([], max_length=MOST_CASES)
    """Footings."""
    embankment: list[Embankment] = Field([], max_length=MOST_CASES)
    """Embankments."""
    pile: list[PileCase] = Field([], max_length=MOST_CASES)
    """Piles under axial load."""
    lateral_pile: list[LateralPile] = Field([], max_length=MOST_CASES)
    """Piles under lateral load."""
    stone_columns: list[StoneColumns] = Field([], max_length=MOST_CASES)
    """Ground treated with stone columns."""
    comparison: list[Comparison] = Field([], max_length=MOST_CASES)
    """Untreated ground, stone columns and piles under one embankment."""
    blow: list[BlowCase] = Field([], max_length=MOST_CASES)
    """Blows of a dynamic probe."""
    published: list[PublishedValue] = Field([], max_length=MOST_ENTRIES)
    """Values to check against."""

    def cases(self) -> list[tuple[str, Case]]:
        """Every case with its kind, in the order of the fields, so that a case follows those it builds on."""
        lists = [(kind, value) for kind, value in self if isinstance(value, list)]
        return [(kind, case) for kind, cases in lists for case in cases if isinstance(case, Case)]

    @model_validator(mode="after")
    def _cases_are_consistent(self) -> Self:
        cases = self.cases()
        for name, count in Counter(case.name for _, case in cases).items():
            if count > 1:
                raise ValueError(f"{count} cases are named '{name}'; give each its own name")
        kinds = {case.name: kind for kind, case in cases}
        for _, case in cases:
            for name, kind in case.references().items():
                if kinds.get(name) != kind:
                    known = ", ".join(f"'{other}'" for other in kinds if kinds[other] == kind) or "there is none"
                    raise ValueError(f"case '{case.name}' names '{name}', which is no [[{kind}]] ({known})")
        return self

    @model_validator(mode="after")
    def _blows_have_rigs(self) -> Self:
        for blow in self.blow:
            blow.check_rig(self.rigs)
        return self

    @model_validator(mode="after")
    def _comparisons_are_fair(self) -> Self:
        cases: dict[str, Any] = {case.name: case for _, case in self.cases()}
        for comparison in self.comparison:
            names = comparison.embankment, comparison.stone_columns, comparison.pile
            if len(set(names)) < len(names):
                raise ValueError(f"comparison '{comparison.name}' must name three different cases")
            if found := list(comparison.mismatches(*(cases[name] for name in names))):
                raise ValueError(f"comparison '{comparison.name}' would not be like for like: {'; '.join(found)}")
        return self
