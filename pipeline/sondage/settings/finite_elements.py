"""The settings of the cases that may also be solved by finite elements."""

from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from sondage.settings.base import Names
from sondage.settings.cases import Case, SettlingCase

OF_THE_SOLVER = ("finite_element_locations", "mesh_fineness", "max_unknowns")


class SolvableCase(Case):
    """A case that finite elements can solve on the ground model, beside its closed forms."""

    finite_elements: bool = False
    """Also solve the case by finite elements."""
    finite_element_locations: Literal["governing", "all"] | Names = "governing"
    """Where: at the governing location of each site, at all locations, or at those of a list."""
    mesh_fineness: float = Field(1.0, ge=0.25, le=8)
    """Elements are this many times smaller than usual. Each result is checked on a mesh that is finer still."""
    max_unknowns: int = Field(60_000, ge=100, le=2_000_000)
    """A mesh with more unknowns than this is not solved, which bounds the time and the memory."""

    def finite_element_settings(self) -> tuple[str, ...]:
        """Those that only finite elements read. A kind of case adds its own."""
        return OF_THE_SOLVER

    def unlisted_settings(self) -> tuple[str, ...]:
        unused = () if self.finite_elements else ("finite_elements", *self.finite_element_settings())
        return (*super().unlisted_settings(), *unused)

    @field_validator("finite_element_locations", mode="before")
    @classmethod
    def _is_a_choice_or_names(cls, value: object) -> object:
        is_names = isinstance(value, list) and value and all(isinstance(name, str) for name in value)
        if not is_names and value not in ("governing", "all"):
            raise ValueError('give "governing", "all", or a list of names in quotes such as ["BH1", "BH2"]')
        return value

    @model_validator(mode="after")
    def _elements_are_asked_for(self) -> Self:
        given = [name for name in self.finite_element_settings() if name in self.model_fields_set]
        if given and "finite_elements" not in self.model_fields_set:
            raise ValueError(f"{given[0]} needs finite_elements = true")
        if self.finite_elements and getattr(self, "schedule", None):
            raise ValueError("finite_elements does not go with schedule. Give the footing to solve a case of its own")
        named = self.finite_element_locations
        if isinstance(named, list) and self.locations is not None and set(named) - set(self.locations):
            raise ValueError("locations must also list the finite_element_locations")
        return self


class FiniteElementCase(SolvableCase, SettlingCase):
    """One that also says what lies below the log, for a mesh that reads the ground's layers down to its base."""
