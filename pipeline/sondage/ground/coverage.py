"""How much of a loaded zone a log has tested, and whether that is enough for a result."""

from dataclasses import dataclass

import numpy as np

from sondage.ground.series import TOLERANCE_M, Series
from sondage.ground.zone import NEAR_WIDTHS, Slicing, Zone
from sondage.messages import Text
from sondage.messages import slices as say
from sondage.messages.ground import NO_RECORDS
from sondage.messages.notes import Notes
from sondage.numerics.ragged import Floats, divide, total

LEAST_TESTED_SHARE = 0.9
_UNTESTED = {
    "last_reading": say.UNTESTED_TAKES_LAST_READING,
    "rigid": say.UNTESTED_TAKEN_AS_RIGID,
    None: say.UNTESTED_LEFT_OUT,
}


@dataclass(frozen=True, eq=False)
class Coverage:
    """Which ground under each load takes its stiffness from the log, and which from an assumption."""

    log: Series  # The readings to compute with, carried into untested ground if the case says so.
    read_m: Floats  # [load, slice] Thickness that takes its stiffness from `log`.
    assumed_m: Floats  # [load, slice] Thickness that takes the assumed modulus.
    tested_share: Floats  # [load] The share of the integral of the added stress that falls on tested ground.
    reasons: Notes  # [load]
    warnings: Notes  # [load]


def coverage(zone: Zone, series: Series, slicing: Slicing, what: Text) -> Coverage:
    """How far a log covers each zone, and why that is too little for a result where it is.

    Untested ground is never taken as incompressible unless the case says so. A reading of 0 measures no stiffness, so
    its ground counts as untested. `what` names the log in the plural.
    """
    load = zone.load
    sound = series.where(series.value > 0)
    start_m, end_m = series.start_m[load.profile], series.end_m[load.profile]
    tested_m = sound.tested_m(zone.profile, zone.top_m, zone.base_m)
    share = _share(zone, tested_m)
    log = sound
    counted_to_m = zone.bottom_m
    if slicing.untested_ground == "last_reading":
        log = series.extended().where(series.value > 0)
    elif slicing.untested_ground == "rigid":
        counted_to_m = np.clip(np.nan_to_num(end_m), load.depth_m, zone.bottom_m)
    read_m = tested_m if log is sound else log.tested_m(zone.profile, zone.top_m, zone.base_m)
    assumed_m = np.zeros_like(read_m)

    reasons = Notes(len(share)).add(np.isnan(end_m), NO_RECORDS, records=what)
    reasons.add_first(zone.bottom_m <= load.depth_m, say.CALCULATION_DEPTH_TOO_SHALLOW)
    reasons.add_first(
        (start_m >= zone.bottom_m - TOLERANCE_M) | (end_m <= load.depth_m + TOLERANCE_M),
        say.LOG_OUTSIDE_ZONE,
        records=what,
        start_m=start_m,
        end_m=end_m,
        top_m=load.depth_m,
        base_m=zone.bottom_m,
    )
    if slicing.untested_modulus_kpa is None:
        rigid_m = np.clip(zone.base_m - counted_to_m[:, None], 0, zone.thickness_m)
        _decline_untested(reasons, zone, series, log, counted_to_m, _share(zone, read_m + rigid_m), what)
    else:
        assumed_m = np.where(zone.thickness_m - read_m > TOLERANCE_M, zone.thickness_m - read_m, 0.0)
    return Coverage(log, read_m, assumed_m, share, reasons, _warnings(zone, series, slicing, share))


def _share(zone: Zone, thickness_m: Floats) -> Floats:
    """[load] The share of the integral of the added stress that falls on this thickness of each slice."""
    whole = np.where(zone.thickness_m - thickness_m > TOLERANCE_M, thickness_m, zone.thickness_m)
    return divide(total(zone.influence * whole), total(zone.influence * zone.thickness_m))


def _decline_untested(
    reasons: Notes, zone: Zone, series: Series, log: Series, counted_to_m: Floats, share: Floats, what: Text
) -> None:
    profile = zone.load.profile
    top_m = zone.load.depth_m
    near_m = np.minimum(zone.near_m, counted_to_m)
    no_resistance = series.where(series.value <= 0).touches(profile, top_m, near_m)
    reasons.add_first(no_resistance, say.NO_RESISTANCE_NEAR_BASE, records=what, widths=NEAR_WIDTHS)
    gap = ~log.covers(profile, top_m, near_m)
    starts_below = series.start_m[profile] > top_m + TOLERANCE_M
    untested_m = near_m - top_m - log.tested_m(profile, top_m, near_m)
    for where, message in ((gap & starts_below, say.LOG_STARTS_BELOW_BASE), (gap, say.UNTESTED_NEAR_BASE)):
        reasons.add_first(
            where, message, records=what, untested_m=untested_m, top_m=top_m, base_m=near_m, widths=NEAR_WIDTHS
        )
    reasons.add_first(
        share < LEAST_TESTED_SHARE,
        say.ZONE_TOO_LITTLE_TESTED,
        records=what,
        tested_pct=np.floor(share * 100),
        base_m=zone.bottom_m,
        needed_pct=LEAST_TESTED_SHARE * 100,
    )


def _warnings(zone: Zone, series: Series, slicing: Slicing, share: Floats) -> Notes:
    profile = zone.load.profile
    short = share < 1
    end_m = series.end_m[profile]
    ends_inside = short & (end_m < zone.bottom_m - TOLERANCE_M)
    notes = Notes(len(share)).add(ends_inside, say.LOG_ENDS_IN_ZONE, end_m=end_m, base_m=zone.bottom_m)
    no_resistance = series.where(series.value <= 0).touches(profile, zone.load.depth_m, zone.bottom_m)
    notes.add(no_resistance, say.NO_RESISTANCE_IN_ZONE)
    tested_pct = np.minimum(np.round(share * 100), 99)
    modulus_kpa = slicing.untested_modulus_kpa
    if modulus_kpa is not None:
        return notes.add(short, say.UNTESTED_TAKES_MODULUS, tested_pct=tested_pct, modulus_kpa=modulus_kpa)
    return notes.add(short, _UNTESTED[slicing.untested_ground], tested_pct=tested_pct)
