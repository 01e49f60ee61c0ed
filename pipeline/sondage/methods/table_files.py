"""The CSV files of published coefficients. Each opens with its source, on lines that start with #."""

import csv
from importlib.resources import files


def table_rows(path: str) -> list[dict[str, str]]:
    """The rows of the file at this path under `methods/`, as text."""
    lines = files(__package__).joinpath(*path.split("/")).read_text(encoding="utf-8").splitlines()
    return list(csv.DictReader(line for line in lines if not line.startswith("#")))
