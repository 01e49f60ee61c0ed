"""Locations, water levels and soil logs."""

import numpy as np

from sondage.ingest.cells import Labels
from sondage.ingest.readers.ags.delivery import LOCATION_HEADINGS, Delivery, blank
from sondage.ingest.readers.ags.group import Group, first_rows
from sondage.methods.ragged import Floats

WATER_GROUPS = frozenset({"WSTG", "WSTD", "WSTK"})
GROUPS = frozenset({"LOCA", "HOLE", "GEOL"}) | WATER_GROUPS


def add_records(delivery: Delivery) -> None:
    for group in delivery.each("LOCA", "HOLE"):
        _add_locations(delivery, group)
    _add_water(delivery)
    for group in delivery.each("GEOL"):
        _add_layers(delivery, group)


def _add_locations(delivery: Delivery, group: Group) -> None:
    def column(suffix: str) -> Floats:
        return group.numbers(f"{group.name}_{suffix}", unit="m")

    # One grid and one datum for the whole file: a distance between points of two grids would mean nothing.
    x_m, y_m, level_m = column("NATE"), column("NATN"), column("GL")
    if not _any_given(x_m) and _any_given(local_x_m := column("LOCX")):
        x_m, y_m = local_x_m, column("LOCY")
        delivery.reading.notes.append("Coordinates are those of the local grid")
    if not _any_given(level_m) and _any_given(local_level_m := column("LOCZ")):
        level_m = local_level_m
        delivery.reading.notes.append("Ground levels are those of the local datum")
    unsurveyed = (x_m == 0) & (y_m == 0) & _origin_is_placeholder(x_m, y_m) & (not delivery.own_columns)
    group.report("warning", "Both coordinates are 0, which is read as not surveyed", "Give them if known", unsurveyed)
    x_m[unsurveyed] = y_m[unsurveyed] = level_m[unsurveyed & (level_m == 0)] = np.nan
    geographic = np.isnan(x_m) & (group.labels("LOCA_LAT").codes >= 0)
    cause = "The location has only a latitude and a longitude, which are not used"
    group.report("warning", cause, "Give LOCA_NATE and LOCA_NATN for it to be paired by distance", geographic)
    delivery.add("locations", group, {"x_m": x_m, "y_m": y_m, "ground_level_m": level_m})


def _any_given(values: Floats) -> bool:
    return bool(np.nan_to_num(values).any())


def _origin_is_placeholder(x_m: Floats, y_m: Floats) -> bool:
    """A local grid may have one location at its origin, with the others around it."""
    distance_m = np.hypot(x_m, y_m)
    return int(np.count_nonzero(distance_m == 0)) > 1 or not ((distance_m > 0) & (distance_m < 1_000)).any()


def _add_water(delivery: Delivery) -> None:
    """The shallowest water seen at each location, on striking it or after it rose."""
    groups = list(delivery.each("WSTD", "WSTK", "WSTG", "DPRG"))
    if not groups:
        return
    depth_m = np.concatenate([_water_depths(group) for group in groups])
    location = Labels.joined(*(group.labels(*LOCATION_HEADINGS) for group in groups))
    order = np.argsort(depth_m, kind="stable")
    chosen = np.zeros(len(depth_m), dtype=bool)
    chosen[order[first_rows(location.codes[order])]] = True
    chosen &= ~np.isnan(depth_m)
    ends = np.cumsum([len(group) for group in groups])[:-1]
    for group, depths, keep in zip(groups, np.split(depth_m, ends), np.split(chosen, ends), strict=True):
        if keep.any():
            delivery.add("locations", group, {"water_depth_m": depths}, keep)


def _water_depths(group: Group) -> Floats:
    strike_m = group.numbers("WSTG_DPTH", "WSTK_DEP", "DPRG_GW", unit="m")
    risen_m = group.numbers("WSTD_POST", "WSTK_POST", unit="m")
    # The depth of the strike is a key field, so a dry hole is often entered at 0.
    depth_m = np.fmin(np.where(strike_m > 0, strike_m, np.nan), np.where(risen_m != 0, risen_m, np.nan))
    if group.name != "WSTD":
        cause = "A water strike at depth 0 is not used, because dry holes are often entered so"
        remedy = "If water stands at the surface, give water_depth_m in the settings"
        group.report("warning", cause, remedy, (strike_m == 0) & np.isnan(depth_m))
    return depth_m


def _add_layers(delivery: Delivery, group: Group) -> None:
    base = group.cells("GEOL_BASE", unit="m")
    open_ended = blank(base, len(group))
    cause = "The description has no base depth, so it is not stored as a layer"
    group.report("warning", cause, "Give GEOL_BASE if it is a layer", open_ended, "GEOL_BASE")
    columns = {"top_m": group.cells("GEOL_TOP", unit="m"), "base_m": base, "soil": delivery.text(group, "GEOL_DESC")}
    delivery.add("layers", group, columns, ~open_ended)
