"""Solves one pad by finite elements on a sample of the public archive, beside the closed forms."""

from pathlib import Path

import pandas as pd

from benchmarks import public_data
from benchmarks.measuring import measure
from sondage import api

EVERY = 7  # Of the files, in the order of their names.
SETTINGS = """
[[footing]]
name = "pad"
width_m = 2
depth_m = 1.2
pressures_kpa = [100, 200]
allowable_settlement_mm = 25
detailed_locations = 0
finite_elements = true
mesh_fineness = 0.6
"""
PLACE = ["site", "location"]


def ratios(root: Path) -> dict[str, pd.Series]:
    """Of finite elements over the closed forms."""
    bearing = api.table("bearing", root).pivot(index=PLACE, columns="method", values="ultimate_kpa")
    closed_kpa = bearing.filter(["c_phi_drained", "c_phi_undrained", "soft_layer"]).min(axis=1)
    found = {"ultimate pressure": bearing["finite_elements"] / closed_kpa}
    for pressure_kpa, rows in api.table("settlements", root).groupby("pressure_kpa"):
        settled = rows.pivot(index=PLACE, columns="method", values="settlement_mm")
        found[f"settlement under {pressure_kpa:g} kPa"] = settled["finite_elements"] / settled["elastic"]
    return found


def main() -> None:
    with public_data.project(SETTINGS) as root:
        files = sorted(
            (path for path in (root / "data").rglob("*") if path.suffix.lower() == ".ags"), key=Path.as_posix
        )
        for path in set(files) - set(files[::EVERY]):
            path.unlink()
        measure("-m", "sondage", "design", "-C", root)
        solves = api.table("finite_element_solves", root)
        print(f"{len(files[::EVERY])} files; {solves['site'].nunique()} sites were meshed.")
        print(f"Solves: {solves['outcome'].value_counts().to_dict()}.")
        print(f"The finer mesh changes a result by at most {solves['mesh_change_pct'].abs().max():.1f} %.\n")
        print("| finite elements over the closed forms | cases | least | median | greatest |\n| --- |" + " --: |" * 4)
        for name, ratio in ratios(root).items():
            print(f"| {name} | {ratio.count()} | {ratio.min():.2f} | {ratio.median():.2f} | {ratio.max():.2f} |")


if __name__ == "__main__":
    main()
