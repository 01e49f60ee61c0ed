"""The settings that footings and piles share when they are verified with the partial factors of Eurocode 7."""

from typing import Annotated, Literal, Self

from pydantic import Field, field_validator, model_validator

from sondage.methods.codes.eurocode7 import RECOMMENDED, annex_factors
from sondage.settings.base import MAGNITUDES, MOST_CHOICES
from sondage.settings.cases import SettlingCase

FactorSet = Annotated[dict[str, Annotated[float, Field(ge=0, le=10)]], Field(max_length=MOST_CHOICES)]


class FactoredCase(SettlingCase):
    """A foundation whose loads may be given as permanent and variable, to be factored."""

    permanent_kn: float | None = Field(None, gt=0, le=1e9)
    """Characteristic permanent load at the top of the foundation, downwards; per metre for a strip."""
    variable_kn: float = Field(0.0, ge=0, le=1e9)
    """Characteristic variable load at the top of the foundation, downwards; per metre for a strip."""
    design_approach: Literal["DA1", "DA2", "DA3"] | None = None
    """Verify and size with the partial factors of this design approach of Eurocode 7."""
    national_annex: Literal["EN", "UK", "FR"] | None = None
    """Whose values the factors take. By default the UK's with DA1, and otherwise the recommended ones, EN."""
    factors: dict[str, FactorSet] = Field({}, max_length=MOST_CHOICES)
    """Your own values in place of some of the annex's, by set and name, as in factors.R2.bearing = 1.5."""

    @property
    def annex(self) -> str:
        return self.national_annex or ("UK" if self.design_approach == "DA1" else RECOMMENDED)

    @field_validator("permanent_kn", "variable_kn", mode="before")
    @classmethod
    def _is_no_uplift(cls, load_kn: object) -> object:
        if isinstance(load_kn, int | float) and -MAGNITUDES[1] < load_kn < 0:
            raise ValueError(
                f"{load_kn:g} kN is an uplift, which is not verified. Downward loads are positive: correct the sign, "
                "or verify the uplift by other means"
            )
        return load_kn

    @model_validator(mode="after")
    def _factors_apply(self) -> Self:
        if (self.national_annex or self.factors) and not self.design_approach:
            raise ValueError("national_annex and factors need design_approach")
        annex_factors(self.annex, self.factors)
        for name, factors in self.factors.items():
            if low := [factor for factor, value in factors.items() if value < 1 and "_favourable" not in factor]:
                raise ValueError(f"factors.{name}.{low[0]} is under 1, which would lower the safety. Give 1 or more")
        return self
