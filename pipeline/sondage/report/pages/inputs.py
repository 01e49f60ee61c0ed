"""The inputs of a case, with labels and units in the reader's language."""

import json
from dataclasses import dataclass
from typing import Any

from sondage.catalogue.inputs import labels
from sondage.messages import SEMICOLON
from sondage.messages.pile.resistance import SOILS
from sondage.messages.report import common
from sondage.messages.report import design as say
from sondage.messages.stone_columns.terms import MODULUS_SOURCES
from sondage.messages.verification import COMBINATIONS, LIMIT_STATES
from sondage.report import cells
from sondage.report.contents import case_page
from sondage.report.context import Report
from sondage.report.document import Facts, Fold, PageGrid, PageSection, explained, link, page_href
from sondage.report.grids import plain_grid
from sondage.report.queries import Row
from sondage.store.tables.design import CASE_INPUTS

_MOST_MAIN_INPUTS = 10
_PLACES = ("sites", "locations")  # Endings of the settings that may list the user's own names.
VOCABULARIES = (labels.CHOICES, COMBINATIONS, SOILS, MODULUS_SOURCES)


def is_factored(report: Report, case_name: str) -> bool:
    """Whether the case has a design approach, under which some methods have other formulas."""
    return bool(report.query.first(CASE_INPUTS, case_name=case_name, name="design_approach"))


def main_inputs(report: Report, case_name: str) -> Facts:
    """The few values that say what the structure is."""
    case = _Case.read(report, case_name)
    given = [row for row in case.rows if row["origin"] == "given"]
    main = [row for row in given if labels.unit(row["name"]) or row["name"] in ("shape", "design_approach", "category")]
    return Facts([(case.label(row["name"]), case.value(row)) for row in main[:_MOST_MAIN_INPUTS]])


def inputs(report: Report, case_name: str) -> PageSection:
    t = report.t
    case = _Case.read(report, case_name)

    def table(origin: str) -> PageGrid | None:
        rows = [row for row in case.rows if row["origin"] == origin]
        body = [[explained(case.label(row["name"]), t(row["description"])), case.value(row)] for row in rows]
        return plain_grid([t(say.INPUT), t(say.VALUE)], body)

    defaults = table("default")
    blocks = [table("given"), defaults and Fold(t(say.DEFAULTS_THAT_APPLY), [defaults])]
    return PageSection(t(say.INPUTS), blocks, "inputs", folded=True)


@dataclass(frozen=True)
class _Case:
    report: Report
    name: str
    rows: list[Row]

    @classmethod
    def read(cls, report: Report, name: str) -> "_Case":
        return cls(report, name, report.query.first(CASE_INPUTS, case_name=name))

    def label(self, setting: str) -> str:
        return self.report.t(labels.label(self.report.contents.kinds[self.name], setting)) or setting

    def value(self, row: Row) -> str:
        if self.report.contents.kinds.get(row["value"]) == row["name"]:  # It names another case.
            return link(row["value"], page_href(case_page(row["value"])))
        value = json.loads(row["value_json"] or "null")
        if value is None or row["name"] == "schedule" or (row["name"].endswith(_PLACES) and isinstance(value, list)):
            return row["value"]
        return self._with_unit(row["name"], value)

    def _with_unit(self, setting: str, value: Any) -> str:
        is_strip = any(row["name"] == "shape" and row["value"] == "strip" for row in self.rows)
        unit = self.report.t.unit(labels.unit(setting, per_metre=is_strip))
        space = "" if unit in ("", "°") else "\u00a0"
        return f"{self._shown(setting, value)}{space}{unit}"

    def _shown(self, setting: str, value: Any) -> str:
        t = self.report.t
        if isinstance(value, bool):
            return t(common.YES if value else common.NO)
        if isinstance(value, int | float):
            return t.number(value, 10 if round(value, 10) == value else 4)  # As typed, unless it is such as 2/3.
        if isinstance(value, list):
            items = (self._shown(setting, item) for item in value)
            return t(SEMICOLON).join(f"({item})" if isinstance(value[0], list | dict) else item for item in items)
        if isinstance(value, dict):
            return ", ".join(self._entry(setting, key, item) for key, item in value.items())
        if setting.endswith(("method", "methods")):
            return cells.method_title(self.report, self.name, value)
        return next((t(words[value]) for words in VOCABULARIES if value in words), value)

    def _entry(self, setting: str, key: str, value: Any) -> str:
        """The keys of `factors` are the user's choice of sets and factors, and have no label."""
        label = labels.LABELS.get(f"{setting}.{key}") or LIMIT_STATES.term(key)
        return f"{self.report.t(label)} {self._with_unit(f'{setting}.{key}', value)}"
