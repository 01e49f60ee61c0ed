"""A footing answers with the width that it needs, or at a given width with its allowable pressure."""

import math

import pandas as pd

from sondage.design.core.conclusion import PLACE, Answers, CaseTables, among, says
from sondage.ground.series import TOLERANCE_M
from sondage.messages import NOTHING, Text
from sondage.messages.conclusion import NOTHING_TO_VERIFY, SETTLEMENT_HAS_NO_LIMIT
from sondage.messages.sizing import WIDEST_JUDGED_FAILS
from sondage.settings.footing import Footing
from sondage.store.tables.design import SKIPPED
from sondage.store.tables.footings import ALLOWABLE_PRESSURES, BEARING, FOOTING_SIZES, SETTLEMENTS


def answers(case: Footing, tables: CaseTables) -> Answers:
    return _width(case, tables) if case.width_m is None else _at_given_width(case, tables)


def _width(case: Footing, tables: CaseTables) -> Answers:
    rows = tables[FOOTING_SIZES]
    rows = rows.assign(
        answer=rows["width_m"], hopeless=rows["verdict"] != "sized", unsuitable=rows["verdict"] == "unsuitable ground"
    )
    checks = tables.deciding_checks
    checks = checks[among(checks, rows)]
    if len(refuting := _refuting(rows, tables[SKIPPED])):
        rows = pd.concat([rows.astype(object), refuting.assign(hopeless=True)], ignore_index=True)
    remarks = NOTHING if case.allowable_settlement_mm else SETTLEMENT_HAS_NO_LIMIT
    return Answers("width", "m", rows, checks, is_size=True, remarks=remarks)


def _refuting(sizes: pd.DataFrame, skipped: pd.DataFrame) -> pd.DataFrame:
    """The locations whose records end before any width works, but not before the site's own width has failed."""
    site_width_m = sizes["width_m"].astype(float).groupby(sizes["site"]).max()
    cut_short = skipped[says(skipped["reason"], WIDEST_JUDGED_FAILS)]
    found = [
        (site, location, said)
        for site, location, reason in cut_short[[*PLACE, "reason"]].itertuples(index=False)
        for said in reason.messages
        if said.says(WIDEST_JUDGED_FAILS)
        and said.parameters["width_m"] >= site_width_m.get(site, math.inf) - TOLERANCE_M
    ]
    return pd.DataFrame(found, columns=[*PLACE, "context"], dtype=object)


def _at_given_width(case: Footing, tables: CaseTables) -> Answers:
    """The pressure for the allowable settlement where there is one, and elsewhere that of the bearing alone."""
    both = tables[ALLOWABLE_PRESSURES]
    both = both[both["selected"]]
    bearing = tables[BEARING]
    bearing = bearing[bearing["selected"] & ~among(bearing, both)]
    settled = tables[SETTLEMENTS]
    settled = settled[~among(settled, both) & ~among(settled, bearing)]
    rows = pd.concat(
        [
            part.reindex(columns=["site", "location", "method", "allowable_kpa", "preliminary", "warnings"]).astype(
                object
            )
            for part in (both, bearing, settled)
        ],
        ignore_index=True,
    ).rename(columns={"allowable_kpa": "answer"})
    checks = tables.deciding_checks
    rows["incomplete"] = bool(case.allowable_settlement_mm) & ~among(rows, both)
    remarks: Text = NOTHING_TO_VERIFY
    if case.pressures_kpa or case.load_kn or case.permanent_kn:
        due = ["bearing", *(["settlement"] if case.allowable_settlement_mm else [])]
        rows["incomplete"] = False
        for limit_state in due:
            rows["incomplete"] |= ~among(rows, checks[checks["limit_state"] == limit_state])
        remarks = NOTHING if case.allowable_settlement_mm else SETTLEMENT_HAS_NO_LIMIT
    return Answers(
        "allowable_pressure",
        "kPa",
        rows,
        checks,
        lowest_governs=True,
        remarks=remarks,
        settlements=_settlements(tables),
    )


def _settlements(tables: CaseTables) -> pd.DataFrame:
    """Under the highest pressure: by the method that decides, or else the greatest by those that are in range."""
    rows = tables[SETTLEMENTS].dropna(subset="settlement_mm")
    order = ["pressure_kpa", "selected", "in_range", "settlement_mm"]
    return rows.sort_values(order, ascending=False, kind="stable").drop_duplicates(PLACE)
