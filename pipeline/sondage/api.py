"""The jobs of the command line, for Python. Importing this module loads nothing heavy."""

from __future__ import annotations

import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sondage.argument_types import checked
from sondage.errors import SondageError, SondageWarning, unknown_name

if TYPE_CHECKING:
    import pandas as pd


@checked
def init(directory: str | Path, *, example: bool = False) -> None:
    """Start a project; with `example`, one filled with a synthetic campaign."""
    from sondage.project import scaffold

    scaffold.init(Path(directory), example=example)


@checked
def run(directory: str | Path = ".", *, stage: str = "report") -> pd.DataFrame:
    """Bring a project up to date as far as `stage` (ingest, fit, design or report), and return its problems.

    A rejected file is a row of severity "error", not an exception: everything else is still built.
    """
    import pandas as pd

    from sondage.problems import Problem
    from sondage.project import runner

    if stage not in runner.STAGES:
        raise unknown_name("stage", stage, runner.STAGES)
    rows = [problem.in_english() | {"message": str(problem)} for problem in runner.run(directory, stage).problems]
    problems = pd.DataFrame(rows, columns=[*Problem.__dataclass_fields__, "message"]).astype({"row": "Int64"})
    return problems.rename(columns={"row": "row_number", "column": "column_name"})


@checked
def table(name: str, directory: str | Path = ".") -> pd.DataFrame:
    """A table of a project's database, such as "settlements", in its natural order."""
    from sondage.project.folder import Folder
    from sondage.store import Database
    from sondage.store.tables import all_tables

    if name not in all_tables():
        raise unknown_name("table", name, sorted(all_tables()))
    with Database.open(Folder.existing(directory).database, read_only=True) as db:
        return db.read_as_stored(all_tables()[name])


@checked
def predict(known: pd.DataFrame | Mapping[str, Any], *, soil_models: str | Path = "shipped") -> pd.DataFrame:
    """M, cu, Cc and σc of fine soil with their 90 % bands: four rows for each row of `known`, under its index.

    `known` has any of `soil` (the description), `soil_class`, `n60`, `qd_mpa`, `qt_mpa` with `total_stress_kpa`,
    `sigma_v0_kpa`, `water_content_pct`, `liquid_limit_pct`, `x_m`, `y_m`, `crs`, `site`, `location` and `depth_m`. A
    measured `constrained_modulus_kpa`, `cu_kpa`, `cc` or `preconsolidation_kpa` in any row narrows the bands of its
    site. `soil_models` is "shipped" or the path of a file.
    """
    from sondage.project import predicting

    return predicting.predict(known, str(soil_models))


@checked
def correlate(
    frame: pd.DataFrame,
    *,
    y: str,
    x: str | Sequence[str],
    site: str | None = None,
    synthetic: bool = False,
    table: str = "correlations",
) -> pd.DataFrame:
    """Fit the column `y` to the column `x`, or to several, as a project fits its correlations: a row for each model.

    The column `site` tells the sites apart. Without it all rows are of one site, and nothing is said of a new one.
    `table` asks for another result, such as "validation" or "findings". `synthetic` labels made-up values as such.

    In the row `lognormal`, `estimate` is the typical y/x, with its 95 % interval (`ci_`) and the 90 % band of one
    value at a new site (`pi_`). In `power` and `linear` it is the exponent and the slope.

    Implausible values, bounds, spoilt specimens and ground delivered twice are left out, as far as the headings tell
    what the columns hold. Each caution, and the count of rows left out, is a `SondageWarning`.
    """
    from sondage.project import correlating

    if table not in correlating.TABLES:
        raise unknown_name("table", table, correlating.TABLES, " of a correlation")
    with correlating.fitted(frame, y, x, site, synthetic) as fit:
        return fit.table(table)


@checked
def check(*files: str | Path | pd.DataFrame, settings: str | Path | None = None) -> pd.DataFrame:
    """A row for each file: what it holds, how it was read and what is wrong with it. Writes nothing.

    A DataFrame is read as the CSV file that it would be saved as: its headings say what it holds, and in which units.
    """
    import pandas as pd

    from sondage.project import frames, one_off

    with frames.as_files(files) as paths:
        summaries = one_off.check(paths, _path(settings))
    return pd.DataFrame([summary.as_dict() for summary in summaries])


@checked
def settle(
    file: str | Path | pd.DataFrame,
    *,
    width_m: float,
    depth_m: float,
    pressures_kpa: Sequence[float],
    unit_weight_kn_m3: float,
    length_m: float | None = None,
    shape: str | None = None,
    water_depth_m: float | None = None,
    rig: str | None = None,
    location: str | None = None,
    method: str = "dpt",
    calibration: str | Path | None = None,
    allowable_settlement_mm: float | None = None,
    untested_ground: str | None = None,
    settings: str | Path | None = None,
) -> pd.DataFrame:
    """One footing on every probing of one file or DataFrame, under gross pressures, with no project.

    Each result that is skipped, and each problem with the file, is a `SondageWarning`. No result at all is an error.
    """
    from sondage.project import frames, one_off

    with frames.as_files([file]) as [path]:
        settled = one_off.settle(
            path,
            {},
            shape=shape,
            width_m=width_m,
            length_m=length_m,
            depth_m=depth_m,
            pressures_kpa=pressures_kpa,
            water_depth_m=water_depth_m,
            allowable_settlement_mm=allowable_settlement_mm,
            untested_ground=untested_ground,
            unit_weight_kn_m3=unit_weight_kn_m3,
            rig=rig,
            location=location,
            method=method,
            calibration=None if calibration is None else str(calibration),
            settings_file=_path(settings),
        )
    messages = [*(str(problem) for problem in settled.problems if problem.severity != "note"), *settled.skipped]
    if settled.results.empty:
        raise SondageError("\n".join([f"{frames.shown(path)}: there is no settlement.", *messages]))
    for message in messages:
        warnings.warn(message, SondageWarning, stacklevel=3)
    return settled.results


@checked
def export_project(
    directory: str | Path = ".",
    *,
    format: str,
    output: str | Path,
    file_type: str | None = None,
    figures: str | Sequence[str] = (),
    site: str | None = None,
    location: str | None = None,
) -> None:
    """Update a project, and write it as "xlsx", "csv", "parquet", "ags4", "vtk", "geojson", "figures" or "pdf".

    The other arguments choose among the figures, as the options of `sondage export` do. What a map leaves out, or
    a PDF cannot print, is a `SondageWarning`.
    """
    from sondage.project import exporting

    choice = exporting.FigureChoice(
        file_type, (figures,) if isinstance(figures, str) else tuple(figures), site, location
    )
    for message in exporting.export(directory, format, Path(output), choice=choice).warnings:
        warnings.warn(message, SondageWarning, stacklevel=3)


@checked
def digitize_plot(image: str | Path, *, kind: str, **hints: Any) -> pd.DataFrame:
    """A plot of an "oedometer" test or a "dpt" log as a table. The hints are the keys of [[digitize]]."""
    from sondage.digitize.table import digitize

    return digitize(image, kind, **hints)


def _path(path: str | Path | None) -> Path | None:
    return None if path is None else Path(path)
