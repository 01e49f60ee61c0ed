"""What files leave out: `[[files]]` by pattern, and `[rigs.NAME]`."""

import codecs
import math
import re
from collections.abc import Iterable
from fnmatch import fnmatchcase
from typing import Literal, Self, get_args

from pydantic import Field, field_validator, model_validator

from sondage.settings.base import GREATEST_COUNT, MOST_ENTRIES, Section
from sondage.settings.crs import GridName
from sondage.settings.load_tests import LoadedFoundation

RigClass = Literal["DPL", "DPM", "DPH", "DPSH-A", "DPSH-B", "TRL"]
ISO_AND_TRL: tuple[str, ...] = get_args(RigClass)
NEEDED_FOR_QD = ("hammer_kg", "drop_m", "cone_area_cm2", "anvil_kg", "rod_kg_m")
NAME_SOURCE = r"^(file|sheet|title|[A-Z]{1,3}[1-9][0-9]*)$"


class FileRule(Section):
    """Settings for the files that match a pattern. Where several match, the later one wins, key by key."""

    pattern: str = "*"
    """A file name, a folder or a path under `data/raw/`, in any letter case; `*` and `?` are wildcards."""
    sheet: str | None = None
    """Narrows these settings to the sheets whose name matches this pattern."""
    ignore: bool = False
    """Do not read these files or sheets."""
    synthetic: bool = False
    """The records are made up: their sites are labelled so, and never pooled with real ones."""
    site: str | None = None
    """The site, for rows that have none in a `site` column."""
    site_from: str | None = Field(default=None, pattern=NAME_SOURCE)
    """Take the site from the "file" name, the "sheet" name, a "title" such as `Site: Oran`, or a cell such as "B2"."""
    site_regex: str | None = None
    """Keep only the first group of this regular expression in that text, such as "^([^_]+)_"."""
    location: str | None = None
    """The location, for tables with no `location` column."""
    location_from: str | None = Field(default=None, pattern=NAME_SOURCE)
    """As `site_from`, for the location."""
    location_regex: str | None = None
    """As `site_regex`, for the location."""
    crs: GridName | None = None
    """The map grid of the coordinates, such as "EPSG:27700", or "local". It overrules what the file states."""
    rig: str | None = None
    """DPL, DPM, DPH, DPSH-A, DPSH-B, TRL or a name under `[rigs]`. What the file says of its rig still wins."""
    depth: Literal["top", "base", "point"] | None = None
    """What a probing's single depth column marks: the top or the base of each increment, or a point reading."""
    increment_m: float | None = Field(default=None, gt=0, le=2)
    """The length over which blows were counted, where the file does not state it."""
    increments: Literal["stated", "spacing"] | None = None
    """Which is right where the stated increments disagree with the spacing of the depths."""
    resistance: Literal["qd", "rd"] | None = None
    """What a column headed Rd holds: "qd" if it includes the mass factor M/(M+M'), "rd" if it lacks it, as in ISO."""
    units: dict[str, str] = Field({}, max_length=MOST_ENTRIES)
    """The unit of each column that states none, by its heading or canonical name: `{ Prof = "m", qd = "bar" }`."""
    columns: dict[str, str] = Field({}, max_length=MOST_ENTRIES)
    """What columns hold, by heading or letter: `{ Tiefe = "depth_m", C = "qd (bar)", Notes = "ignore" }`."""
    values: str | None = None
    """What the cells hold where each probing has one column headed by its name: "blows", "qd_mpa". Where each load
    step has one: "void_ratio" or "strain_pct"."""
    kind: str | None = None
    """The kind of record, where the headings fit more than one: "spt", "layers", "samples"."""
    load_test: LoadedFoundation | None = None
    """What load tests loaded, where they do not say: `{ kind = "pile", diameter_m = 0.6, depth_m = 12 }`."""
    header_row: int | None = Field(default=None, ge=0, le=GREATEST_COUNT)
    """The row of the headings, where it is not found; 0 if there is none and `columns` goes by letter."""
    separator: str | None = Field(default=None, pattern=r'^[^"\r\n]$')
    """The character between the fields of a text table, where it is not found."""
    decimal: Literal[".", ","] | None = None
    """The decimal mark, where numbers such as 1,250 leave it in doubt."""
    encoding: str | None = None
    """The encoding of a text file, where it is not found: "cp1256"."""

    @field_validator("encoding")
    @classmethod
    def _is_an_encoding(cls, name: str | None) -> str | None:
        try:
            "".encode(codecs.lookup(name or "utf-8").name)
        except (LookupError, ValueError):
            raise ValueError(f"'{name}' is no text encoding; try 'utf-8' or 'cp1252'") from None
        return name

    @field_validator("site_regex", "location_regex")
    @classmethod
    def _is_a_regular_expression(cls, pattern: str | None) -> str | None:
        try:
            re.compile(pattern or "")
        except re.error as error:
            raise ValueError(f"'{pattern}' is no regular expression ({error})") from None
        return pattern

    def matches(self, path: str) -> bool:
        """Whether the pattern names this file, or a folder or archive that holds it."""
        pattern = self.pattern.casefold().replace("\\", "/").removeprefix("./").removeprefix("data/raw/").rstrip("/")
        parts = path.casefold().split("/")
        names = [*parts, *("/".join(parts[:end]) for end in range(2, len(parts) + 1))]
        patterns = {pattern, pattern.replace("**/", "")}
        return any(name == one or fnmatchcase(name, one) for name in names for one in patterns)

    def matches_sheet(self, sheet: str | None) -> bool:
        name = (sheet or "").casefold()
        pattern = (self.sheet or "*").casefold()
        return name == pattern or fnmatchcase(name, pattern)

    @classmethod
    def merged(cls, rules: Iterable["FileRule"]) -> "FileRule":
        result = NO_RULE
        for rule in rules:
            given = {key: getattr(rule, key) for key in rule.model_fields_set}
            tables = {"units": result.units | rule.units, "columns": result.columns | rule.columns}
            result = result.model_copy(update=given | tables)
        return result


NO_RULE = FileRule()


class Rig(Section):
    """A probing rig of your own, or your values for an ISO class. What a file says of its rig still wins."""

    like: RigClass | None = None
    """The ISO class, or the TRL cone, that gives the values left out here; they are flagged as assumed."""
    hammer_kg: float | None = Field(default=None, ge=1, le=250)
    """Mass of the hammer."""
    drop_m: float | None = Field(default=None, ge=0.1, le=1.5)
    """Height of its fall."""
    cone_area_cm2: float | None = Field(default=None, ge=1, le=100)
    """Area of the base of the cone."""
    cone_diameter_mm: float | None = Field(default=None, ge=11, le=113)
    """Diameter of the cone, in place of its area."""
    anvil_kg: float | None = Field(default=None, ge=0, le=250)
    """Mass of the anvil and the guide."""
    rod_kg_m: float | None = Field(default=None, ge=0.3, le=25)
    """Mass of a metre of rods."""
    rod_length_m: float | None = Field(default=None, ge=0.25, le=6)
    """Length of one rod. With it, the driven mass grows by whole rods."""
    formula: Literal["dutch", "crandall", "redtenbacher", "delmag", "gonin", "wave_equation"] = "dutch"
    """The driving formula."""
    restitution: float = Field(default=0.0, ge=0, le=1)
    """Coefficient of restitution ε, for "crandall", "redtenbacher", "wave_equation" and a blow."""
    elastic_set_mm: float | None = Field(default=None, ge=0, le=100)
    """The rebound e1 of each blow, for "crandall"."""
    rod_area_cm2: float | None = Field(default=None, gt=0, le=50)
    """Steel section of the rods, for "redtenbacher", "wave_equation" and a blow; by default it suits their mass."""
    delmag_c_mm_m: float | None = Field(default=None, ge=0, le=10)
    """The constant C of "delmag", in mm of rebound for each metre of rods."""
    rod_diameter_mm: float | None = Field(default=None, ge=8, le=100)
    """Outer diameter of the rods, for the torque in "wave_equation"; by default that of solid rods of their mass."""

    @property
    def given(self) -> dict[str, float]:
        """Those of `NEEDED_FOR_QD` that it states, and any `rod_length_m`."""
        given = {key: value for key in (*NEEDED_FOR_QD, "rod_length_m") if (value := getattr(self, key)) is not None}
        if self.cone_diameter_mm:
            given["cone_area_cm2"] = math.pi * (self.cone_diameter_mm / 20) ** 2
        return given

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        needed = {"crandall": "elastic_set_mm", "delmag": "delmag_c_mm_m"}.get(self.formula)
        if needed and getattr(self, needed) is None:
            raise ValueError(f"the formula '{self.formula}' needs {needed}")
        if self.cone_area_cm2 and self.cone_diameter_mm:
            raise ValueError("give cone_area_cm2 or cone_diameter_mm, not both")
        return self
