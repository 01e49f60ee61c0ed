"""How much of a large archive the report shows, and the title block of the PDF."""

import datetime
from typing import Any

from pydantic import Field, field_validator

from sondage.settings.base import GREATEST_LIMIT, MOST_ENTRIES, Section

_LONGEST_ENTRY = 200  # Characters. All of them then fit on the title page.


class ReportSettings(Section):
    """`[report]`: limits that keep a large archive's report quick, and the title block of the [PDF](../pdf.md)."""

    max_pages: int = Field(1000, ge=1, le=GREATEST_LIMIT)
    """Most pages of each kind: sites, locations, specimens, calculation notes. The report says what it left out."""
    max_table_rows: int = Field(1000, ge=10, le=GREATEST_LIMIT)
    """Most rows shown in one table. The database and the exports always hold them all."""
    sites: list[str] | None = Field(None, max_length=MOST_ENTRIES)
    """Give pages to these sites only. Totals, correlations and problems still cover the whole project."""
    client: str = Field("", max_length=_LONGEST_ENTRY)
    """Whom the PDF is for."""
    reference: str = Field("", max_length=_LONGEST_ENTRY)
    """The number of the job or of the document, on each page of the PDF."""
    revision: str = Field("", max_length=_LONGEST_ENTRY)
    """The revision of the PDF, on each of its pages."""
    date: str = Field("", max_length=_LONGEST_ENTRY)
    """The date of issue, as it is to be printed. Today's date is never assumed."""
    author: str = Field("", max_length=_LONGEST_ENTRY)
    """Who signs the PDF as its author."""
    checker: str = Field("", max_length=_LONGEST_ENTRY)
    """Who signs it as its checker."""
    logo: str | None = None
    """A PNG or JPEG file for the title page. Its path starts from the project's folder."""
    text: str | None = None
    """A Markdown file of your own, which the PDF prints before the ground model. Its path starts there too."""

    @field_validator("reference", "revision", "date", mode="before")
    @classmethod
    def _needs_no_quotes(cls, value: Any) -> Any:
        """TOML reads `revision = 2` as a number, and `date = 2026-03-01` as a date."""
        return str(value) if type(value) is int or isinstance(value, datetime.date) else value

    @field_validator("logo", "text")
    @classmethod
    def _is_a_path(cls, value: str | None) -> str | None:
        if value and ("\n" in value or "\0" in value):
            raise ValueError("this must be the path of a file, and not its content")
        return value
