"""A schedule answers with its largest foundation, and passes only if every column and every pair of them does."""

from typing import Any

import numpy as np
import pandas as pd

from sondage.design.core.conclusion import CaseTables, is_hazard, named
from sondage.messages import NOTHING, Text, gathered
from sondage.messages import conclusion as say
from sondage.messages.design import SYNTHETIC_SITE
from sondage.messages.schedule.design import DISTORTION_FAILS, FOUNDATIONS_OVERLAP
from sondage.messages.verification import UNSUITABLE_GROUND
from sondage.store.tables.schedules import COLUMN_PAIRS, FOUNDATION_SCHEDULE, SCHEDULE_LOCATIONS

_FAILING = ("fails in places", "no size works")


def conclusions(kind: str, tables: CaseTables) -> pd.DataFrame:
    """The rows of `case_conclusions`, less the name of the case."""
    synthetic = tables.places.groupby("site", sort=False)["synthetic"].any()
    own = (tables[table] for table in (FOUNDATION_SCHEDULE, COLUMN_PAIRS, SCHEDULE_LOCATIONS))
    by_site = [(rows, rows.groupby("site").indices) for rows in own]
    quantity = "width" if kind == "footing" else "length"
    found = []
    for site, is_synthetic in synthetic.items():
        row = _of_site(quantity, *(rows.iloc[indices.get(site, [])] for rows, indices in by_site))
        row["warnings"] = gathered(SYNTHETIC_SITE if is_synthetic else NOTHING, row["warnings"])
        found.append({"site": site, "quantity": quantity, "unit": "m"} | row)
    return pd.DataFrame(found)


def _of_site(quantity: str, columns: pd.DataFrame, pairs: pd.DataFrame, holes: pd.DataFrame) -> dict[str, Any]:
    distorted = pairs["utilisation"] > 1
    clashing = pairs.loc[distorted | pairs["overlap"], ["column_ref", "other_column"]].to_numpy().ravel()
    hopeless = columns["verdict"].isin(_FAILING)
    fails = hopeless | columns["column_ref"].isin(clashing)
    passes = (columns["verdict"] == "sized") & ~fails
    unanswered = ~fails & ~passes
    row: dict[str, Any] = {
        "verdict": "fails" if fails.any() else "passes" if passes.any() and not unanswered.any() else "no answer",
        "locations": len(columns),
        "passing": passes.sum(),
        "failing": fails.sum(),
        "unanswered": unanswered.sum(),
        "context": NOTHING,
    }
    size_m = columns[f"{quantity}_m"].astype(np.float64)
    largest = (
        columns.assign(size_m=size_m).dropna(subset="size_m").sort_values(["size_m", "utilisation"], kind="stable")
    )
    if len(largest):
        last = largest.iloc[-1]
        row |= last[["method", "limit_state", "combination", "utilisation"]].to_dict()
        row |= {"answer": last["size_m"], "answer_location": last["location"], "governing_location": last["location"]}
        row["context"] = say.LARGEST_TYPE(types=largest["type_name"].nunique(), column=last["column_ref"])
    worst = holes[holes["failing_columns"] > 0].sort_values("failing_columns", ascending=False, kind="stable")
    if len(worst):
        row |= {"governing_location": worst["location"].iloc[0], "limit_state": None, "combination": None}
        row["utilisation"] = np.nan
        if (columns.loc[hopeless, "limit_state"] == UNSUITABLE_GROUND).all():
            row["limit_state"] = UNSUITABLE_GROUND
    elif distorted.any():
        row |= {"limit_state": "distortion", "combination": "service", "utilisation": pairs["utilisation"].max()}

    def of_columns(message: Any, which: pd.Series) -> Text:
        names = named(columns.loc[which, "column_ref"].fillna("?").tolist())
        return message(count=int(which.sum()), total=len(columns), names=names) if which.any() else NOTHING

    silent = int((holes["unjudged_columns"] > 0).sum())
    row["warnings"] = gathered(
        of_columns(say.COLUMNS_FAIL, hopeless),
        say.NOTHING_WORKS_AT(count=len(worst), total=len(holes), names=named(worst["location"].tolist()))
        if len(worst)
        else NOTHING,
        DISTORTION_FAILS if distorted.any() else NOTHING,
        FOUNDATIONS_OVERLAP if pairs["overlap"].any() else NOTHING,
        of_columns(say.COLUMNS_WITH_HAZARD, passes & columns["warnings"].map(is_hazard).astype(bool)),
        of_columns(say.COLUMNS_WITHOUT_ANSWER, unanswered),
        say.COLUMNS_UNJUDGED_AT(count=silent, total=len(holes)) if silent else NOTHING,
    )
    return row
