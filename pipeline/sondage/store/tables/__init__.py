"""Every table of the database. A `Table` declared in any module of this package is found without registration."""

import importlib
import pkgutil
from functools import cache
from typing import TypeVar

from sondage.store.schema import Table

Declaration = TypeVar("Declaration")


@cache
def all_tables() -> dict[str, Table]:
    """The tables by name, each subject's in the order of their declaration."""
    return {table.name: table for table in declared(Table)}


def result_tables() -> list[Table]:
    """The tables that hold the answers of design cases. A case has a conclusion even where it has none."""
    apart = ("skipped", "case_conclusions", "location_answers")
    return [t for t in case_tables() if t.role == "result" and t.name not in apart]


def case_tables() -> list[Table]:
    """The tables that each case fills at each site."""
    return [t for t in all_tables().values() if t.stage == "design" and {"case_name", "site"} <= set(t.names)]


def ground_tables() -> list[Table]:
    """The tables of each site's ground model, which belong to no case."""
    return [
        t for t in all_tables().values() if t.stage == "design" and t.key[0] == "site" and "case_name" not in t.names
    ]


def declared(what: type[Declaration]) -> list[Declaration]:
    """Every object of this type that a module of the package names. A module's `DECLARED_FIRST` sets their order."""
    return [value for value in _named() if isinstance(value, what)]


@cache
def _named() -> list[object]:
    modules = (importlib.import_module(found.name) for found in pkgutil.walk_packages(__path__, f"{__name__}."))
    named = (value for module in modules for value in (*getattr(module, "DECLARED_FIRST", ()), *vars(module).values()))
    return list({id(value): value for value in named}.values())
