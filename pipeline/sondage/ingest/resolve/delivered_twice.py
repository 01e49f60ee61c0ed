"""Finds holes that two sites both hold, as when one investigation is delivered under two project names.

Two holes are suspects if they stand at one spot or, lacking coordinates on one grid, share a name and a whole series of
readings. They are twins if their records then agree. Each step is linear in the records.
"""

from collections.abc import Iterator
from itertools import product

import numpy as np
import pandas as pd
import pyarrow as pa

from sondage.ingest.resolve.sites import alias_line, some_names
from sondage.messages.ingest import sites as say
from sondage.problems import Problem
from sondage.store.database import Database
from sondage.store.tables.records import DUPLICATE_LOCATIONS, LOCAL_GRID_M

SAME_SPOT_M = 2.0  # Two deliveries may round their coordinates differently.
NEIGHBOURS = 8
# The share of the shorter delivery's records of each kind that must agree. A revision corrects some and adds others.
LEAST_AGREEMENT = 0.5
LEAST_SERIES = 5  # Without coordinates, fewer readings may be equal by chance.
LEAST_LAYERS = 2
BY_SURVEY, BY_LAYERS, BY_TESTS = range(3)

# For each kind of record: its table, where it lies and what it says. Names of samples differ between deliveries.
KINDS = {
    "layers": ("layers", "top_m", "base_m"),
    "spt": ("spt", "depth_m", "coalesce(n_spt, n60)"),
    "pmt": ("pmt", "depth_m", "em_mpa"),
    "curves": ("oedometer_points", "stress_kpa", "coalesce(void_ratio, mv_m2_mn)"),
    "strengths": ("samples", "top_m", "coalesce(cu_kpa, cohesion_kpa, friction_angle_deg)"),
    "moduli": ("samples", "top_m", "coalesce(initial_modulus_kpa, preconsolidation_kpa, cc, mv_m2_mn)"),
    "water contents": ("samples", "top_m", "water_content_pct"),
    "limits": ("samples", "top_m", "liquid_limit_pct"),
}
LONG_LOGS = {"dpt": ("dpt", "top_m", "coalesce(blows, qd_mpa)"), "cpt": ("cpt", "depth_m", "coalesce(qc_mpa, qt_mpa)")}
LABORATORY = ("curves", "strengths", "moduli")
HOLES = """
    SELECT row_number() OVER (ORDER BY site, location) - 1 AS hole, site, location, x_m, y_m, crs, ground_level_m,
        coalesce(synthetic, false) AS synthetic
    FROM locations JOIN sites USING (site) ORDER BY hole
"""


def find_twins(db: Database) -> list[Problem]:
    """Fill the table of duplicate locations. Returns a warning for each two sites that share holes."""
    db.delete(DUPLICATE_LOCATIONS)
    if db.rows("SELECT count(*) FROM sites")[0][0] < 2:
        return []
    holes = db.frame(HOLES)
    suspects = _suspects(db, holes)
    if suspects.empty:
        return []
    with db.viewing("holes", pa.table(holes.take(np.unique(suspects[["hole", "other"]])))):
        whole_logs = " UNION ALL ".join(_series_sql(kind, *source) for kind, source in LONG_LOGS.items())
        rows = " UNION ALL ".join(_records_sql(kind, *source) for kind, source in KINDS.items())
        records = db.frame(f"SELECT hole, kind, mark FROM ({rows}) UNION SELECT hole, kind, mark FROM ({whole_logs})")
    twins = _twins(suspects, records)
    if twins.empty:
        return []
    copies = _copies(holes, twins, records)
    db.insert(DUPLICATE_LOCATIONS, copies)
    return list(_warnings(copies))


def _records_sql(kind: str, table: str, place: str, value: str) -> str:
    return (
        f"SELECT hole, '{kind}' AS kind, hash(round({place}, 2), round({value}, 2)) AS mark, {value} AS value "
        f"FROM {table} JOIN holes USING (site, location) WHERE {value} IS NOT NULL"
    )


def _series_sql(kind: str, table: str, place: str, value: str) -> str:
    """One mark for all of a hole's records of a kind. A short or constant series tells nothing."""
    return (
        f"SELECT hole, kind, bit_xor(mark) AS mark FROM ({_records_sql(kind, table, place, value)}) "
        f"GROUP BY hole, kind HAVING count(*) >= {LEAST_SERIES} AND min(value) < max(value)"
    )


def _suspects(db: Database, holes: pd.DataFrame) -> pd.DataFrame:
    """Pairs of holes of two sites, the lower number first."""
    pairs = np.unique(np.sort(np.vstack([_at_one_spot(holes), _namesakes(db, holes)]), axis=1), axis=0)
    one, other = (holes.take(numbers).reset_index(drop=True) for numbers in pairs.T)
    distance_m = _distance_m(one, other)
    same_level = (one["ground_level_m"] == other["ground_level_m"]) & (one["ground_level_m"] != 0)
    is_national = np.hypot(one["x_m"], one["y_m"]) > LOCAL_GRID_M
    same_survey = is_national & distance_m.notna() & (same_level | (one["location"] == other["location"]))
    found = one[["hole", "site"]].assign(other=other["hole"], other_site=other["site"], same_survey=same_survey)
    return found[
        (one["site"] != other["site"]) & (one["synthetic"] == other["synthetic"]) & ~(distance_m > SAME_SPOT_M)
    ]


def _distance_m(one: pd.DataFrame, other: pd.DataFrame) -> pd.Series:
    """Row by row. There is none between holes that are known to be on different grids."""
    return np.hypot(one["x_m"] - other["x_m"], one["y_m"] - other["y_m"]).mask(_on_two_grids(one["crs"], other["crs"]))


def _on_two_grids(one: pd.Series, other: pd.Series) -> np.ndarray:
    first, second = (grids.to_numpy(dtype=object, na_value="") for grids in (one, other))
    return np.asarray((first != "") & (second != "") & (first != second))


def _at_one_spot(holes: pd.DataFrame) -> np.ndarray:
    placed = holes.dropna(subset=["x_m", "y_m"])
    if not _sites_may_meet(placed):
        return np.empty((0, 2), dtype=np.intp)
    from scipy.spatial import KDTree

    plan = placed[["x_m", "y_m"]].to_numpy(dtype=np.float64)
    number = placed["hole"].to_numpy(dtype=np.intp)
    distance_m, found = KDTree(plan).query(plan, NEIGHBOURS + 1, distance_upper_bound=SAME_SPOT_M)
    near = np.isfinite(distance_m)
    pairs = np.column_stack([number[np.nonzero(near)[0]], number[found[near]]])
    return pairs[~_on_two_grids(*(holes["crs"].take(numbers) for numbers in pairs.T))]


def _sites_may_meet(placed: pd.DataFrame) -> bool:
    """A quick look, which mostly spares the import of scipy. Holes at one spot share a square of one of four grids."""
    for shift in product((0, 0.5), repeat=2):
        squares = (placed[["x_m", "y_m"]] / (2 * SAME_SPOT_M) + np.array(shift)) // 1
        if squares.assign(site=placed["site"]).drop_duplicates().duplicated(["x_m", "y_m"]).any():
            return True
    return False


def _namesakes(db: Database, holes: pd.DataFrame) -> np.ndarray:
    """Pair each hole with the first that has its name and its readings, for names that have no one grid to go by."""
    on_several_grids = holes.groupby("location")["crs"].transform("nunique") > 1
    names = holes.loc[holes["x_m"].isna() | holes["y_m"].isna() | on_several_grids, "location"]
    holes = holes[holes["location"].isin(names) & holes["location"].duplicated(keep=False)]
    if holes.empty:
        return np.empty((0, 2), dtype=np.intp)
    logs = {kind: KINDS[kind] for kind in ("spt", "pmt", "curves", "strengths")} | LONG_LOGS
    series = " UNION ALL ".join(_series_sql(kind, *source) for kind, source in logs.items())
    with db.viewing("holes", pa.table(holes)):
        pairs = db.frame(
            "SELECT hole, min(hole) OVER (PARTITION BY location, kind, mark) AS other "
            f"FROM ({series}) JOIN holes USING (hole)"
        )
    return pairs.to_numpy(dtype=np.intp).reshape(-1, 2)


def _twins(suspects: pd.DataFrame, records: pd.DataFrame) -> pd.DataFrame:
    """The suspects that agree on the best evidence at hand: every kind of test, else layers, else their survey."""
    pair = ["hole", "other"]
    sites = ["site", "other_site"]
    theirs = records.rename(columns={"hole": "other"})
    shared = suspects[pair].merge(records).merge(theirs).groupby([*pair, "kind"]).size().reset_index(name="shared")
    kinds = suspects[[*sites, *pair]].merge(records.groupby(["hole", "kind"]).size().reset_index(name="own"))
    kinds = kinds.merge(theirs.groupby(["other", "kind"]).size().reset_index(name="theirs"))
    kinds = kinds.merge(shared, how="left").fillna({"shared": 0})
    is_log = kinds["kind"] == "layers"
    enough = np.maximum(LEAST_AGREEMENT * kinds[["own", "theirs"]].min(axis=1), LEAST_LAYERS * is_log)
    kinds = kinds.assign(evidence=np.where(is_log, BY_LAYERS, BY_TESTS), agrees=kinds["shared"] >= enough)

    surveys = suspects.assign(evidence=BY_SURVEY, agrees=suspects["same_survey"], shared=0)
    signs = pd.concat([part[[*sites, *pair, "evidence", "agrees", "shared"]] for part in (surveys, kinds) if len(part)])
    signs["shared"] = signs.groupby(pair)["shared"].transform("sum")
    pairs = _best(signs, pair).groupby([*sites, *pair, "evidence", "shared"], as_index=False)["agrees"].all()

    # Sites on local grids have holes at the same coordinates, and one of these may look like another by chance.
    votes = _best(pairs, sites).groupby([*sites, "hole"])["agrees"].any().groupby(sites).mean()
    return pairs[pairs["agrees"]].merge(votes[votes > 0.5].index.to_frame(index=False))


def _best(signs: pd.DataFrame, of: list[str]) -> pd.DataFrame:
    return signs[signs["evidence"] == signs.groupby(of)["evidence"].transform("max")]


def _copies(holes: pd.DataFrame, twins: pd.DataFrame, records: pd.DataFrame) -> pd.DataFrame:
    """Of each set of twins, the hole with the most laboratory tests is kept; then that with the most records.

    In the other holes, a kind of record counts as repeated only if a hole ranked higher holds that kind too, so that
    nothing goes uncounted.
    """
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    links = coo_array((np.ones(len(twins)), (twins["hole"], twins["other"])), shape=(len(holes), len(holes)))
    ends = pd.concat([twins[["hole", "shared"]], twins[["other", "shared"]].rename(columns={"other": "hole"})])
    members = holes.assign(
        ground=connected_components(links, directed=False)[1],
        laboratory=np.bincount(records.loc[records["kind"].isin(LABORATORY), "hole"], minlength=len(holes)),
        records=np.bincount(records["hole"], minlength=len(holes)),
    ).merge(ends.groupby("hole", as_index=False)["shared"].max())
    ranked = members.sort_values(["laboratory", "records", "hole"], ascending=[False, False, True])
    kept = ranked.drop_duplicates("ground")[["ground", "site", "location", "x_m", "y_m", "crs"]]
    held = ranked[["hole", "ground", "site"]].merge(records[["hole", "kind"]].drop_duplicates())
    again = held[held["site"] != held.groupby(["ground", "kind"])["site"].transform("first")]
    members["repeated"] = members["hole"].map(again.sort_values("kind").groupby("hole")["kind"].agg(", ".join))
    copies = members.merge(kept.add_prefix("kept_"), left_on="ground", right_on="kept_ground")
    copies = copies[copies["site"] != copies["kept_site"]]
    originals = copies.filter(like="kept_").rename(columns=lambda name: name.removeprefix("kept_"))
    return copies.assign(
        distance_m=_distance_m(copies, originals),
        shared_records=copies["shared"],
    )[DUPLICATE_LOCATIONS.names]


def _warnings(copies: pd.DataFrame) -> Iterator[Problem]:
    sites = np.sort(copies[["site", "kept_site"]].to_numpy(dtype=object), axis=1)
    for (one, other), rows in copies.groupby([sites[:, 0], sites[:, 1]]):
        cause = say.GROUND_DELIVERED_TWICE(
            site=one,
            other_site=other,
            count=len(rows),
            locations=some_names(sorted(rows["location"])),
            alias=alias_line(str(other), str(one)),
        )
        yield Problem(severity="warning", cause=cause)
