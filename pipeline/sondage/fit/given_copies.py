"""Finds ground that was delivered twice among bare values, which have no holes or coordinates to compare."""

import numpy as np
import pandas as pd
from scipy.special import bdtrc

LEAST_SHARED = 3
MOST_COPIES = 8  # A row that more sites hold is a common one, and no sign of a copy.
FALSE_ALARM = 0.01  # The chance, in a whole table, of joining two sites that only happen to agree.


def copies(sites: pd.Series, values: pd.DataFrame) -> pd.DataFrame:
    """The rows that repeat those of another site, under their own index, with the `kept_site` that counts for them.

    Two sites are one ground if the larger holds half of the smaller's rows, and chance does not explain that. Blow
    counts and rounded strengths often coincide; how often is measured between the rows of one site.
    """
    rows = pd.DataFrame({"site": sites, "row": values.groupby(list(values), dropna=False).ngroup()})
    distinct = rows.drop_duplicates()
    sizes = distinct.groupby("site").size().sort_values(ascending=False, kind="stable")
    rank = pd.Series(np.arange(len(sizes)), sizes.index)
    telling = distinct[distinct.groupby("row")["site"].transform("size").between(2, MOST_COPIES)]
    shared = telling.merge(telling.rename(columns={"site": "kept_site"}), on="row")
    shared = shared[rank[shared["kept_site"]].to_numpy() < rank[shared["site"]].to_numpy()]

    count = shared.groupby(["site", "kept_site"])["row"].transform("size").to_numpy()
    smaller = sizes[shared["site"]].to_numpy()
    larger = sizes[shared["kept_site"]].to_numpy()
    coincidence = (_pairs(rows.groupby(["site", "row"]).size()) + 1) / (_pairs(rows.groupby("site").size()) + 1)
    by_chance = bdtrc(count - 1, smaller, 1 - (1 - coincidence) ** larger)
    is_copy = (count >= np.maximum(LEAST_SHARED, smaller / 2)) & (by_chance * _pairs(len(sizes)) < FALSE_ALARM)

    kept = shared[is_copy].sort_values("kept_site", key=lambda names: names.map(rank)).drop_duplicates(["site", "row"])
    return rows.join(kept.set_index(["site", "row"]), on=["site", "row"], how="inner")[["site", "kept_site"]]


def _pairs(counts: pd.Series | int) -> float:
    return float(np.sum(counts * (counts - 1) / 2))
