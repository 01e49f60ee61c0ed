"""The coefficient tables in `tables/`."""

from functools import cache

import numpy as np

from sondage.methods.table_files import table_rows
from sondage.numerics.ragged import Floats


@cache
def lookup(table: str, column: str, **where: str) -> Floats:
    """One column, of the rows whose other columns hold the given texts."""
    rows = table_rows(f"lateral/tables/{table}.csv")
    values = np.array([float(row[column]) for row in rows if all(row[key] == where[key] for key in where)])
    values.flags.writeable = False
    return values
