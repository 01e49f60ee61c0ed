"""One bored pile at every deep borehole of the public archive, beside a hand rule on the SPT."""

import math
from pathlib import Path

import pandas as pd

from benchmarks import public_data
from benchmarks.measuring import measure
from benchmarks.public_archive import show
from sondage.store import Database

SETTINGS = '[[pile]]\nname = "bored"\ncategory = "FB"\ndiameter_m = 0.6\nlengths_m = [8]\ndesign_approach = "DA1"\n'
# By hand: cu = 5 N with α = 0.5 along the whole shaft, and O'Neill and Reese's base on the least count near the tip.
SHAFT_KN_PER_BLOW = 2.5 * math.pi * 0.6 * 8
BASE_KN_PER_BLOW = 57.5 * math.pi * 0.3**2

# The boreholes are chosen from the records alone.
BOREHOLES = """
    WITH logs AS (
        SELECT site, location FROM layers GROUP BY ALL HAVING max(base_m) >= 10
    ), counts AS (
        SELECT site, location, avg(least(n_spt, 50)) FILTER (depth_m <= 8 AND n_spt IS NOT NULL) AS shaft_n,
            min(least(n_spt, 50)) FILTER (depth_m BETWEEN 7 AND 10 AND n_spt IS NOT NULL) AS base_n
        FROM spt GROUP BY ALL HAVING max(depth_m) >= 10
    )
    SELECT site, location, shaft_n, base_n, soil, total_kn, compression_kn, reason
    FROM logs JOIN counts USING (site, location) CROSS JOIN (SELECT 'mixed_ground' AS method)
        LEFT JOIN (SELECT site, location, method, total_kn FROM pile_capacity) USING (site, location, method)
        LEFT JOIN (SELECT site, location, method, soil FROM pile_tips) USING (site, location, method)
        LEFT JOIN (SELECT site, location, method, reason FROM skipped) USING (site, location, method)
        LEFT JOIN (
            SELECT site, location, method, compression_kn FROM pile_limit_states WHERE limit_state = 'DA1-2'
        ) USING (site, location, method)
    ORDER BY site, location
"""


def boreholes(root: Path) -> pd.DataFrame:
    names = ["site", "location", "shaft_n", "base_n", "soil", "total_kn", "design_kn", "reason"]
    with Database.open(root / "data" / "processed" / "sondage.duckdb", read_only=True) as db:
        rows = pd.DataFrame(db.rows(BOREHOLES), columns=names)
    by_hand_kn = SHAFT_KN_PER_BLOW * rows["shaft_n"] + BASE_KN_PER_BLOW * rows["base_n"]
    return rows.assign(over_hand=rows["total_kn"] / by_hand_kn, design_over_hand=rows["design_kn"] / by_hand_kn)


def report(rows: pd.DataFrame) -> None:
    found = rows.dropna(subset="total_kn")
    ratios = found["over_hand"].quantile([0.05, 0.5, 0.95])
    print(f"Boreholes with a log and an SPT to 10 m: {len(rows)}.")
    print(f"With a capacity by mixed_ground: {len(found)} ({len(found) / len(rows):.1%}; at least 70 % is asked).")
    print("Capacity over the hand rule, at 5, 50 and 95 %: {:.2f}, {:.2f} and {:.2f}.".format(*ratios))
    print(f"Greatest design resistance in DA1-2 over the hand rule: {found['design_over_hand'].max():.2f}.")
    by_soil = found.groupby("soil").agg(
        count=("total_kn", "size"), total_kn=("total_kn", "median"), design_kn=("design_kn", "median")
    )
    show("Medians, by the soil at the tip", by_soil.reset_index())
    show("The rest", rows.value_counts("reason").reset_index())


def main() -> None:
    with public_data.project(SETTINGS) as root:
        measure("-m", "sondage", "fit", "-C", root)
        cost = measure("-m", "sondage", "design", "-C", root)
        print(f"The ground model and one pile: {cost.seconds:.1f} s, {cost.peak_gb:.2f} GB.")
        report(boreholes(root))
