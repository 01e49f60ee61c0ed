"""What every group of settings shares."""

from typing import Any, get_args

from pydantic import BaseModel, ConfigDict, ValidationInfo, field_validator


class Section(BaseModel):
    """An unknown key is an error. The docstring under each field is its entry in the reference of settings."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, allow_inf_nan=False, use_attribute_docstrings=True, defer_build=True
    )

    @field_validator("*", mode="before")
    @classmethod
    def _true_is_no_number(cls, value: Any, info: ValidationInfo) -> Any:
        annotation = cls.model_fields[str(info.field_name)].annotation
        values = value if isinstance(value, list) else [value]
        if bool not in (annotation, *get_args(annotation)) and any(isinstance(item, bool) for item in values):
            raise ValueError("true or false is not allowed here. Give a value")
        return value
