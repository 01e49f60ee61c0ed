"""Problems met while resolving, gathered so that each shows once for a file however its rows were batched."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sondage.ingest.contract import grouped
from sondage.messages import NOTHING, Text
from sondage.problems import Problem, Severity

FirstRow = dict[str, Any]  # The first row that a problem concerns, by column.
Describe = Callable[[FirstRow], Text]


@dataclass
class Findings:
    _rows: dict[tuple[Any, ...], list[NDArray[np.int64]]] = field(default_factory=dict)
    _first: dict[tuple[Any, ...], tuple[int, str, Text, Text]] = field(default_factory=dict)

    def add(
        self,
        topic: str,
        severity: Severity,
        rows: pd.DataFrame,
        cause: Text | Describe,
        *,
        by: Sequence[str] = (),
        remedy: Describe | None = None,
        column: str | None = None,
    ) -> None:
        """One problem for each file and sheet of `rows`, and for each value of the columns `by`.

        Calls with the same `topic` add to the same problems. The remedy defaults to the message's own.
        """
        if rows.empty:
            return
        keys = ["site", "path", "sheet", *by]
        group = rows.groupby(keys, dropna=False, sort=False, observed=True).ngroup().to_numpy()
        numbers = rows["row_number"].to_numpy(np.int64)
        order = np.lexsort((_alphabetical_rank(rows), numbers))
        group = pd.factorize(group[order])[0]
        order = order[np.argsort(group, kind="stable")]
        starts = np.flatnonzero(np.diff(np.sort(group), prepend=-1))
        for row, lines in zip(_as_dicts(rows.take(order[starts])), np.split(numbers[order], starts[1:]), strict=True):
            key = (severity, *(row[name] for name in keys), topic, column)
            said = cause if isinstance(cause, Text) else cause(row)
            first = (row["row_number"], row.get("location") or "", said, remedy(row) if remedy else NOTHING)
            self._first[key] = min(first, self._first.get(key, first))
            self._rows.setdefault(key, []).append(lines)

    def problems(self) -> list[Problem]:
        found = []
        for key, (_, _, cause, remedy) in self._first.items():
            severity, site, path, sheet = key[:4]
            problem = grouped(path, severity, cause, remedy, np.concatenate(self._rows[key]), sheet=sheet)
            found.append(replace(problem, site=site, column=key[-1]))
        return found


def _alphabetical_rank(rows: pd.DataFrame) -> NDArray[np.intp]:
    """Of each row's location, since one row of a sheet may hold several. Categories would sort by their codes."""
    if "location" not in rows:
        return np.zeros(len(rows), dtype=np.intp)
    return pd.factorize(rows["location"].to_numpy(dtype=object), sort=True, use_na_sentinel=False)[0]


def _as_dicts(rows: pd.DataFrame) -> list[FirstRow]:
    """With None for a blank."""
    cells = rows.to_numpy(dtype=object)
    cells = np.where(pd.isna(cells), np.array(None), cells)
    return [dict(zip(rows.columns, row, strict=True)) for row in cells.tolist()]
