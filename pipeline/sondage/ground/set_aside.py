"""Tells a result, or the reason why there is none, that a value which it would have read was set aside."""

from functools import partial

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from sondage.ground import readings, steps
from sondage.ground.profiles import LIMIT_PRESSURES, SPT_REACH_M, Profiles, once_per_batch
from sondage.ground.records import PENETRATION_COLUMNS
from sondage.ground.screening import flagged, middle_m
from sondage.ground.series import DEEPEST_M, Series
from sondage.messages import Text
from sondage.messages import ground as say
from sondage.messages.notes import Notes, Texts
from sondage.numerics.ragged import Indices

Source = tuple[str, ...]  # A table, then the columns that a series asks of it.
PRESSUREMETER = ("pmt", "em_mpa", *LIMIT_PRESSURES)


def _of_soil(*columns: str) -> tuple[Source, ...]:
    return ("layers", *columns), ("samples", *columns)


SOURCES: dict[Text, tuple[Source, ...]] = {
    **{say.READINGS[test]: ((test, *columns),) for test, columns in PENETRATION_COLUMNS.items()},
    say.SPT_BLOW_COUNTS: (("spt", *PENETRATION_COLUMNS["spt"]),),
    say.PRESSUREMETER_MODULI: (PRESSUREMETER,),
    say.LIMIT_PRESSURES: (PRESSUREMETER,),
    say.OEDOMETER_PARAMETERS: _of_soil(*readings.INDICES),
    say.OEDOMETER_CURVES: (("samples", "curve"),),
    say.MV_VALUES: (("layers", "mv_m2_mn"), ("samples", "curve", "mv_m2_mn")),
    say.CV_VALUES: _of_soil("cv_m2_year"),
    say.CH_VALUES: _of_soil("ch_m2_year"),
    say.UNDRAINED_STRENGTHS: _of_soil(*readings.UNDRAINED.needed),
    say.EFFECTIVE_STRENGTHS: _of_soil("friction_angle_deg"),
    say.FRICTION_ANGLES: _of_soil("friction_angle_deg"),
    say.YOUNG_MODULI: (("layers", "young_modulus_kpa"),),
    say.UNIT_WEIGHTS: _of_soil("unit_weight_kn_m3"),
}
# Where one test gives several series, the columns whose loss concerns each.
OF_THE_TEST: dict[Text, tuple[str, ...]] = {say.PRESSUREMETER_MODULI: ("em_mpa",), say.LIMIT_PRESSURES: LIMIT_PRESSURES}


def set_aside_cautions(profiles: Profiles, what: Text, profile: Indices, top_m: ArrayLike, base_m: ArrayLike) -> Notes:
    """For a result that reads the records named `what` over these ranges, or would have."""
    notes = Notes(profile.shape)
    if any(profiles.has_set_aside(*source) for source in SOURCES.get(what, ())):
        depth_m = _LOST[what](profiles).minimum(profile, top_m, base_m)
        notes.add(~np.isnan(depth_m), say.VALUE_SET_ASIDE, depth_m=depth_m.round(2), records=what)
    return notes


def with_set_aside(profiles: Profiles, profile: Indices, reasons: Texts) -> Notes:
    """The reasons, each with a word on any value that was set aside from the records that it names."""
    notes = Notes.of(reasons)
    _, first, number = np.unique(np.fromiter(map(id, reasons), np.intp), return_index=True, return_inverse=True)
    named = [{said.parameters.get("records") for said in reason.messages} for reason in reasons[first]]
    for what in SOURCES:
        concerned = np.array([what in names for names in named])[number]
        if concerned.any():
            notes.merge(set_aside_cautions(profiles, what, profile, 0.0, DEEPEST_M), concerned)
    return notes


def _lost(profiles: Profiles, what: Text) -> Series:
    """The ground around each value that was set aside. A step's value is the depth of that record."""
    places = []
    for source in SOURCES[what]:
        rows = profiles.set_aside(*source)
        if what in OF_THE_TEST:
            rows = rows[flagged(rows, "set_aside", *OF_THE_TEST[what])]
        if "depth_m" in rows:
            depth_m = middle_m(rows)
            span = {"depth_m": depth_m, "top_m": depth_m - SPT_REACH_M, "base_m": depth_m + SPT_REACH_M}
        else:
            span = {"depth_m": rows["top_m"], "top_m": rows["top_m"], "base_m": rows["base_m"]}
        places.append(rows[["profile"]].assign(**span))
    lost = pd.concat(places, ignore_index=True)
    return steps.from_intervals(len(profiles), lost, lost["depth_m"])


_LOST = {what: once_per_batch(partial(_lost, what=what)) for what in SOURCES}
