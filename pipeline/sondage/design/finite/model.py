"""What the finite-element model of a kind of case is given, and what it must do."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

import pandas as pd

from sondage.design.core import CaseContext, Results
from sondage.design.core.conclusion import CaseTables
from sondage.ground import Profiles
from sondage.inputs import Progress
from sondage.messages import Declined, Text
from sondage.messages import finite_elements as say
from sondage.settings.finite_elements import FiniteElementCase
from sondage.store.schema import Table
from sondage.store.tables.finite_elements import METHOD_NAME

METHOD = METHOD_NAME
FINER = 1.5  # The mesh that checks a result has elements this many times smaller.

# One solve. It may go to another process, so it is a `partial` of a module's function, with plain values in and out.
Job = Callable[[Progress], Any]


@dataclass(frozen=True, eq=False)
class ModelPlace:
    """One case at one location, which is profile 0 of `profiles` and of `results`."""

    case: FiniteElementCase
    profiles: Profiles  # The measured view.
    results: Results
    context: CaseContext
    closed_forms: CaseTables  # Of all the locations.
    remark: Text  # Why this location was chosen. Every result repeats it.

    @property
    def name(self) -> str:
        return str(self.profiles.locations["location"].iloc[0])

    def rows(self, table: Table) -> pd.DataFrame:
        """What the closed forms gave here."""
        rows = self.closed_forms[table]
        return rows[(rows["site"] == self.profiles.locations["site"].iloc[0]) & (rows["location"] == self.name)]

    def check_size(self, unknowns: int) -> None:
        """Declines a model whose largest mesh is past the bound of the settings."""
        if unknowns > self.case.max_unknowns:
            raise Declined(say.MESH_TOO_LARGE(unknowns=int(unknowns), most=self.case.max_unknowns))


class FiniteModel(Protocol):
    """Mark such a class with `calculates`, for the method of its kind that is named `finite_elements`."""

    def __init__(self, place: ModelPlace) -> None:
        """Reads the ground and lays out the meshes, or raises `Declined`. It solves and stores nothing."""

    def jobs(self) -> Sequence[Job]:
        """The solves, which do not depend on one another."""

    def store(self, answers: Sequence[Any]) -> None:
        """Adds the rows, given what each job returned."""
