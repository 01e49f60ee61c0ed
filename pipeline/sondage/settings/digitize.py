"""Which pictures to digitise, and what to tell the digitiser where it is unsure."""

import re
from typing import Annotated, Literal, Self

from pydantic import Field, PositiveFloat, model_validator

from sondage.settings.base import GREATEST_COUNT, MOST_NUMBERS, Section
from sondage.settings.files import FileRule

Fraction = Annotated[float, Field(ge=0, le=1)]
COLOURS = ("black", "grey", "red", "orange", "brown", "green", "cyan", "blue", "purple", "magenta")


class Hints(Section):
    """Only `kind` is needed. A hint replaces what would have been read from the picture."""

    kind: Literal["oedometer", "dpt"]
    """What is plotted: "oedometer" (void ratio or strain against stress) or "dpt" (a penetrogram)."""
    x_limits: tuple[float, float] | None = None
    """Values at the left and right edges of the frame, in the unit of the axis."""
    x_scale: Literal["linear", "log"] | None = None
    """Scale of the horizontal axis. Needed with `x_limits`."""
    x_unit: Literal["kPa", "MPa", "bar", "kg/cm2", "t/m2", "psi", "psf", "ksf", "tsf", "blows"] | None = None
    """Unit of the horizontal axis."""
    y_limits: tuple[float, float] | None = None
    """Values at the top and bottom edges of the frame, in the unit of the axis."""
    y_unit: Literal["m", "cm", "ft", "void_ratio", "strain_pct"] | None = None
    """Unit of the vertical axis."""
    crop: tuple[Fraction, Fraction, Fraction, Fraction] | None = None
    """Left, top, right and bottom of the part to read, labels included, as fractions of the page from its top left."""
    colour: str | None = None
    """Colour of the curve to read: a name such as "blue" or "black", or "#1f77b4"."""
    pages: list[Annotated[int, Field(ge=1, le=GREATEST_COUNT)]] | None = Field(
        default=None, min_length=1, max_length=MOST_NUMBERS
    )
    """Pages to read, from 1. By default, all."""
    increment_m: PositiveFloat | None = None
    """Depth between the readings of a penetrogram."""
    resistance: Literal["qd", "rd"] | None = None
    """Which dynamic resistance is plotted: "qd" includes the mass factor M/(M+M'), "rd" does not."""
    rig: str | None = None
    """Rig of a penetrogram in blows."""
    location: str | None = None
    """Name of the borehole or probing. By default, the file's name."""
    sample: str | None = None
    """Name of the oedometer specimen. By default, the file's name."""
    top_m: float | None = Field(default=None, ge=0)
    """Depth of the oedometer specimen."""
    e0: PositiveFloat | None = None
    """Initial void ratio, for a plot of strain."""

    @model_validator(mode="after")
    def _hints_are_consistent(self) -> Self:
        if self.x_limits:
            if self.x_scale is None:
                raise ValueError('x_limits needs x_scale, "linear" or "log"')
            if self.x_limits[0] >= self.x_limits[1] or (self.x_scale == "log" and self.x_limits[0] <= 0):
                raise ValueError("x_limits must rise from left to right, and be positive on a logarithmic axis")
        if self.y_limits and self.y_limits[0] == self.y_limits[1]:
            raise ValueError("the two y_limits must differ")
        if self.crop and (self.crop[0] >= self.crop[2] or self.crop[1] >= self.crop[3]):
            raise ValueError("crop is left, top, right, bottom, with left < right and top < bottom")
        if self.colour and self.colour not in COLOURS and not re.fullmatch("#[0-9a-fA-F]{6}", self.colour):
            raise ValueError(f"colour must be #rrggbb or one of {', '.join(COLOURS)}")
        is_dpt = self.kind == "dpt"
        if self.y_unit and (self.y_unit in ("m", "cm", "ft")) != is_dpt:
            raise ValueError(f"y_unit '{self.y_unit}' does not suit the kind '{self.kind}'")
        if self.x_unit == "blows" and not is_dpt:
            raise ValueError("x_unit 'blows' does not suit the kind 'oedometer'")
        for name in ("sample", "top_m", "e0") if is_dpt else ("increment_m", "resistance", "rig"):
            if getattr(self, name) is not None:
                raise ValueError(f"{name} does not apply to the kind '{self.kind}'")
        return self


class DigitizeRule(Hints):
    """Pictures under `data/raw` to turn into tables. Where several rules match a picture, the last one applies."""

    pattern: str
    """Path under `data/raw`, with `*` for any text, as in "site-a/scans/pd*.jpg"."""

    def matches(self, name: str) -> bool:
        return FileRule(pattern=self.pattern).matches(name)
