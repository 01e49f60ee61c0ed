"""Sizes one pad at every location of the public archive, on default settings, and checks the widths against the SPT."""

from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from benchmarks import public_data
from benchmarks.measuring import measure
from benchmarks.public_archive import show
from sondage.store import Database

SETTINGS = '[[footing]]\nname = "pad"\ndepth_m = 1.5\nload_kn = 550\nallowable_settlement_mm = 25\n'
CHECKED = '[[footing]]\nname = "two"\ndepth_m = 1.5\nwidth_m = 2\nload_kn = 550\nallowable_settlement_mm = 25\n'
HIGHEST_KPA = 5000
NIL_MM = 0.5

# The ordinary boreholes, chosen from the records alone, each with its size or the first reason why it has none.
BOREHOLES = """
    WITH logs AS (
        SELECT site, location FROM layers GROUP BY ALL
        HAVING max(base_m) >= 6 AND count(*) FILTER (soil_class IN ('fill', 'topsoil', 'peat') AND base_m > 1.5) = 0
    ), counts AS (
        SELECT site, location, avg(n_spt) AS mean_n FROM spt WHERE depth_m <= 6 GROUP BY ALL HAVING count(n_spt) >= 2
    ), reasons AS (
        SELECT site, location, min(reason_coded) AS coded FROM skipped WHERE case_name = 'pad' AND method = 'sizing'
        GROUP BY ALL
    )
    SELECT site, location, mean_n, method, bearing_method, governed_by, width_m, pressure_kpa,
        coalesce(verdict, 'skipped') AS verdict, coalesce(warnings_coded, coded) AS coded
    FROM logs JOIN counts USING (site, location) LEFT JOIN footing_sizes USING (site, location)
        LEFT JOIN reasons USING (site, location)
    ORDER BY site, location
"""
REASONS = ("base_in_made_ground", "made_ground_loaded", "peat_loaded", "log_too_short_to_size")
AFTER_UNJUDGED_WIDTH = r'\["width_not_judged"[^\n]*\n\["(\w+)"'


@dataclass(frozen=True)
class Figures:
    boreholes: pd.DataFrame
    pressures_beyond_belief: int
    nil_settlements: int

    @classmethod
    def of(cls, root: Path) -> "Figures":
        with Database.open(root / "data" / "processed" / "sondage.duckdb", read_only=True) as db:
            names = ["site", "location", "mean_n", "method", "bearing_method", "governed_by", "width_m", "pressure_kpa"]
            boreholes = pd.DataFrame(db.rows(BOREHOLES), columns=[*names, "verdict", "coded"])
            [(beyond, nil)] = db.rows(
                f"SELECT (SELECT count(*) FROM bearing WHERE in_range AND allowable_kpa > {HIGHEST_KPA}) "
                f"+ (SELECT count(*) FROM allowable_pressures WHERE selected AND allowable_kpa > {HIGHEST_KPA}), "
                f"(SELECT count(*) FROM footing_sizes WHERE settlement_mm < {NIL_MM})"
            )
        return cls(boreholes, beyond, nil)

    @property
    def sized(self) -> pd.DataFrame:
        return self.boreholes.dropna(subset="width_m")

    @property
    def sized_share(self) -> float:
        return len(self.sized) / len(self.boreholes)

    @property
    def modest_share(self) -> float:
        """Of the sized boreholes, those whose pressure is at most 60 + 25 N."""
        return float((self.sized["pressure_kpa"] <= 60 + 25 * self.sized["mean_n"]).mean())

    @property
    def unsized(self) -> pd.DataFrame:
        """With the code of each one's reason: the ground, the log's length, or why a width could not be judged."""
        rest = self.boreholes[self.boreholes["width_m"].isna()]
        coded = rest["coded"].fillna("")
        first = coded.str.extract(rf'"({"|".join(REASONS)})"')[0]
        reason = first.fillna(coded.str.extract(AFTER_UNJUDGED_WIDTH)[0])
        return rest.assign(
            reason=reason.fillna(coded.str.extract(r'"(no_width_works|no_sizing_\w+|load_mostly_\w+)"')[0])
        )


def report(figures: Figures) -> None:
    print(
        f"Boreholes with a log to 6 m, two SPT above that and no fill or peat under the base: {len(figures.boreholes)}."
    )
    print(f"With a width: {len(figures.sized)} ({figures.sized_share:.1%}; at least 75 % is asked).")
    print(f"Median width: {figures.sized['width_m'].median():.2f} m (at most 2.6 m is asked).")
    print(f"Pressure at most 60 + 25 N: {figures.modest_share:.1%} (at least 98 % is asked).")
    print(
        f"In-range allowable pressures above {HIGHEST_KPA:,} kPa, at any location: {figures.pressures_beyond_belief}."
    )
    print(f"Sizes that settle 0 mm, at any location: {figures.nil_settlements}.")
    by_method = figures.sized.groupby(["method", "bearing_method", "governed_by"], dropna=False)["width_m"]
    show("The widths", by_method.agg(["count", "median"]).reset_index())
    show("The rest", figures.unsized.value_counts(["verdict", "reason"], dropna=False).reset_index())


def main() -> None:
    with public_data.project(SETTINGS) as root:
        measure("-m", "sondage", "fit", "-C", root)
        cost = measure("-m", "sondage", "design", "-C", root)
        print(f"The ground model and one sizing: {cost.seconds:.1f} s, {cost.peak_gb:.2f} GB.")
        (root / "sondage.toml").write_text(SETTINGS + CHECKED, encoding="utf-8")
        measure("-m", "sondage", "design", "-C", root)
        report(Figures.of(root))
