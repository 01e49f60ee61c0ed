"""What every group of settings shares."""

from typing import Annotated, Any, get_args

from pydantic import BaseModel, ConfigDict, Field, ValidationInfo, field_validator

# Each count, list and table declares a bound, so that no slip of the hand overflows a number or fills the memory.
# These serve where the subject gives none of its own.
MOST_CHOICES = 100  # Among words that we define, such as methods.
MOST_NUMBERS = 1_000  # Each one is worked out at every location.
MOST_CASES = 10_000  # Of one kind.
MOST_ENTRIES = 100_000  # Names, and sections that describe the records.
GREATEST_COUNT = 10**9
GREATEST_LIMIT = 10**18  # Of a count that only cuts something short: people type a row of nines to mean "all".
MAGNITUDES = (1e-30, 1e30)  # Of any number that is not 0.

Names = Annotated[list[str], Field(max_length=MOST_ENTRIES)]


class Section(BaseModel):
    """An unknown key is an error. The docstring under each field is its entry in the reference of settings."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    @field_validator("*", mode="before")
    @classmethod
    def _true_is_no_number(cls, value: Any, info: ValidationInfo) -> Any:
        annotation = cls.model_fields[str(info.field_name)].annotation
        values = value if isinstance(value, list) else [value]
        if bool not in (annotation, *get_args(annotation)) and any(isinstance(item, bool) for item in values):
            raise ValueError("true or false is not allowed here. Give a value")
        return value

    @field_validator("*")
    @classmethod
    def _is_in_proportion(cls, value: Any) -> Any:
        _check_magnitudes(value)
        return value


def _check_magnitudes(value: Any) -> None:
    """A section within this value checks its own settings, and so names the one at fault."""
    least, greatest = MAGNITUDES
    if isinstance(value, list | tuple | dict):
        for item in value.values() if isinstance(value, dict) else value:
            _check_magnitudes(item)
    elif isinstance(value, float) and value and not least <= abs(value) <= greatest:
        raise ValueError(f"{value:g} is out of all proportion. Check its exponent and its unit")
