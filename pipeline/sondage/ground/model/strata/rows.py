"""The rows of the table `strata`."""

import numpy as np
import pandas as pd

from sondage.ground.model.strata.spans import as_rows
from sondage.ground.profiles import Profiles
from sondage.ground.series import TOLERANCE_M, Series
from sondage.messages.notes import Notes
from sondage.numerics.ragged import Indices
from sondage.store.tables.strata import BETWEEN_NAMES, STRATA


def strata_rows(profiles: Profiles, strata: Series) -> pd.DataFrame:
    """Consecutive layers of one stratum are one row, if they were found in the same way.

    The first row of a location carries its hazard of a cavity, at whatever depth that lies.
    """
    spans = as_rows(strata)
    spans["from_location"] = profiles.lender_names(spans["owner"].to_numpy(dtype=np.intp), strata.profile)
    same = spans[["profile", "stratum", "found_by", "from_location"]]
    starts = same.ne(same.shift()).any(axis=1) | (spans["top_m"] - spans["base_m"].shift() > TOLERANCE_M)
    row = starts.cumsum().to_numpy(dtype=np.intp) - 1
    rows = spans[starts].reset_index(drop=True).assign(base_m=spans["base_m"].groupby(row).last())
    places = profiles.locations.take(rows["profile"]).reset_index(drop=True)
    cavities = profiles.model.cavities[profiles.rows[rows["profile"]]]
    rows = rows.assign(
        site=places["site"],
        location=places["location"],
        top_level_m=(places["ground_level_m"] - rows["top_m"]).round(6),
        base_level_m=(places["ground_level_m"] - rows["base_m"]).round(6),
        geology=spans["geology"].where(spans["geology"] != "").groupby(row).first(),
        area=rows["area"].where(rows["area"] > 0).astype("Int32"),
        from_location=rows["from_location"].where(rows["from_location"] != ""),
        found_as=_before(spans["found_as"], spans["stratum"], row, BETWEEN_NAMES),
        found_class=_before(spans["found_class"], spans["soil_class"], row, ", "),
        warnings=Notes(len(rows)).merge(cavities, ~rows["profile"].duplicated()).text,
    )
    return rows[STRATA.names]


def _before(found: pd.Series, final: pd.Series, row: Indices, between: str) -> pd.Series:
    """What the layers of each row were found as, where the settings changed any."""
    changed = np.isin(row, row[found != final])
    return found[changed].astype(object).groupby(row[changed]).agg(lambda names: between.join(dict.fromkeys(names)))
