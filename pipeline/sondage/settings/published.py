"""Values from a publication or another program, to be shown beside the ones computed here."""

from typing import Self

from pydantic import Field, model_validator

from sondage.settings.base import MOST_CHOICES, Section
from sondage.store.tables import all_tables

NUMBERS = ("DOUBLE", "INTEGER", "BIGINT")


class PublishedValue(Section):
    """`[[published]]`: a value to check against. The report shows it beside the matching cell of the database."""

    source: str
    """Publication and table."""
    quantity: str
    """What the value is."""
    value: float
    """The value, in the unit of the column."""
    table: str
    """Table that holds the value computed here."""
    column: str
    """Its column."""
    where: dict[str, str | float] = Field(max_length=MOST_CHOICES)
    """Values of other columns that single out its row."""
    note: str = ""
    """Why the two differ."""

    @model_validator(mode="after")
    def _picks_a_cell(self) -> Self:
        table = all_tables().get(self.table)
        if table is None:
            raise ValueError(f"there is no table '{self.table}'; the report's data dictionary lists them")
        for name in (self.column, *self.where):
            if name not in table.names:
                raise ValueError(f"'{self.table}' has no column '{name}'; it has {', '.join(table.names)}")
        if table.column(self.column).sql_type not in NUMBERS:
            raise ValueError(f"the column '{self.column}' holds no numbers")
        for name, value in self.where.items():
            if isinstance(value, str) != (table.column(name).sql_type == "VARCHAR"):
                raise ValueError(f"in 'where', {name} cannot be {value!r}: text goes in quotes, and numbers do not")
        if not self.where:
            raise ValueError("'where' must name at least one column")
        return self
