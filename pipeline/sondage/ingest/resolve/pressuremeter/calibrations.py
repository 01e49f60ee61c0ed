"""Finding each test's two calibrations, and correcting its readings with them."""

from dataclasses import dataclass, field
from pathlib import PurePosixPath

import numpy as np
import pandas as pd

from sondage.messages import Declined, Text, joined
from sondage.messages import pressuremeter as say
from sondage.methods.insitu import pressuremeter as menard
from sondage.numerics.ragged import Floats
from sondage.settings.pressuremeter import Probe

STANDARD_CELL_MM = 210.0
LARGEST_VOLUME_LOSS_CM3_MPA = 6.0
# A probe in a tube takes a few cm³ per MPa; in the air it takes thousands.
TUBE_BELOW_CM3_MPA = 200.0
AIR_NAMES = ("air", "pressure", "pression", "membrane", "inertie", "etalonnage", "étalonnage")
TUBE_NAMES = ("tube", "volume", "calibrage", "dilatation")


@dataclass(frozen=True)
class ProbeCalibration:
    kind: str  # air or tube
    probe: str
    path: str
    pressure_mpa: Floats  # Rising.
    volume_cm3: Floats
    gauge_height_m: float | None
    tube_diameter_mm: float | None
    cell_length_mm: float | None


@dataclass(frozen=True)
class ReducibleCurve:
    """The loading steps of one test, corrected."""

    step: np.ndarray
    pressure_mpa: Floats
    volume_cm3: Floats
    creep_cm3: Floats
    cell_volume_cm3: float
    volume_loss_cm3_mpa: float | None
    warnings: list[Text] = field(default_factory=list)


def first_given(values: pd.Series, fallback: float | None = None) -> float | None:
    given = values.dropna()
    return float(given.iloc[0]) if len(given) else fallback


def loading(pressure_mpa: Floats) -> np.ndarray:
    """True for each step whose pressure exceeds all before it."""
    return pressure_mpa > np.r_[-np.inf, np.maximum.accumulate(pressure_mpa)[:-1]]


def read_calibrations(rows: pd.DataFrame) -> dict[str, list[ProbeCalibration]]:
    """The calibrations of each site."""
    keys = ["site", "probe", "path", "sheet", "calibration"]
    rows = rows.dropna(subset=["pressure_mpa", "v60_cm3"]).fillna(dict.fromkeys(keys, ""))
    found: dict[str, list[ProbeCalibration]] = {}
    for (site, probe, path, _, name), steps in rows.groupby(keys):
        pressure_mpa = steps.pressure_mpa.to_numpy(float)
        volume_cm3 = steps.v60_cm3.to_numpy(float)
        rising = loading(pressure_mpa)
        if rising.sum() < 2:
            continue
        curve = pressure_mpa[rising], volume_cm3[rising]
        sizes = (first_given(steps[column]) for column in ("gauge_height_m", "tube_diameter_mm", "cell_length_mm"))
        found.setdefault(site, []).append(ProbeCalibration(_kind(name, *curve), probe, path, *curve, *sizes))
    return found


def correct(steps: pd.DataFrame, calibrations: list[ProbeCalibration], probe_name: str, probe: Probe) -> ReducibleCurve:
    """Correct the raw readings if the probe has calibrations. Otherwise take the operator's corrected values."""
    air, tube = (_matching(calibrations, kind, probe_name, steps.path.iloc[0]) for kind in ("air", "tube"))
    line = menard.tube_line(tube.pressure_mpa, tube.volume_cm3, probe.tube_fit_from_mpa) if tube else None
    if tube and not line:
        raise Declined(say.TUBE_CALIBRATION_SHORT)
    loss = line.slope if line and probe.volume_loss_cm3_mpa is None else probe.volume_loss_cm3_mpa
    warnings: list[Text] = []
    raw = ["pressure_mpa", "v60_cm3"]
    corrected = ["corrected_pressure_mpa", "corrected_volume_cm3"]
    if air and loss is not None and len(steps.dropna(subset=raw)):
        used = _loading_steps(steps, raw, warnings)
        pressure_mpa, volume_cm3 = _from_raw(used, air, loss, probe, warnings)
    elif len(steps.dropna(subset=corrected)):
        used = _loading_steps(steps, corrected, warnings)
        loss = None
        pressure_mpa, volume_cm3 = used[corrected].to_numpy(float).T
    elif not len(steps.dropna(subset=raw)):
        raise Declined(say.NO_READINGS)
    else:
        raise Declined(say.TUBE_CALIBRATION_MISSING if air else say.AIR_CALIBRATION_MISSING)
    cell_cm3 = first_given(steps.cell_volume_cm3, probe.cell_volume_cm3) or _cell_cm3(tube, line, probe, warnings)
    creep_cm3 = (used.v60_cm3 - used.v30_cm3).to_numpy(float)
    return ReducibleCurve(used.step.to_numpy(int), pressure_mpa, volume_cm3, creep_cm3, cell_cm3, loss, warnings)


def _kind(name: str, pressure_mpa: Floats, volume_cm3: Floats) -> str:
    """Air or tube. The name decides, unless it suggests neither or both (`étalonnage en tube`); then the slope does."""
    in_air, in_tube = (any(word in name.lower() for word in names) for names in (AIR_NAMES, TUBE_NAMES))
    if in_air != in_tube:
        return "air" if in_air else "tube"
    last_slope = (volume_cm3[-1] - volume_cm3[-2]) / (pressure_mpa[-1] - pressure_mpa[-2])
    return "tube" if last_slope < TUBE_BELOW_CM3_MPA else "air"


def _matching(calibrations: list[ProbeCalibration], kind: str, probe: str, path: str) -> ProbeCalibration | None:
    """The calibration that a test uses.

    One that names its probe is preferred, then one in the test's own file, then one in its folder.
    """
    ranks = {
        index: (c.probe != probe, c.path != path, PurePosixPath(c.path).parent != PurePosixPath(path).parent)
        for index, c in enumerate(calibrations)
        if c.kind == kind and (c.probe == probe or not c.probe or not probe)
    }
    best = [calibrations[index] for index, rank in ranks.items() if rank == min(ranks.values())]
    if len(best) > 1:
        raise Declined(
            say.CALIBRATION_AMBIGUOUS(paths=joined(sorted({one.path for one in best}))),
        )
    return best[0] if best else None


def _loading_steps(steps: pd.DataFrame, columns: list[str], warnings: list[Text]) -> pd.DataFrame:
    whole = steps.dropna(subset=columns)
    if len(whole) < len(steps):
        warnings.append(say.INCOMPLETE_STEPS_LEFT_OUT(count=len(steps) - len(whole)))
    # The gauge tells unloading from a corrected pressure that merely falls as the ground fails.
    gauge = whole.pressure_mpa if whole.pressure_mpa.notna().all() else whole[columns[0]]
    rising = loading(gauge.to_numpy(float))
    if not rising.all():
        warnings.append(say.UNLOADING_LEFT_OUT(count=(~rising).sum()))
    return whole[rising]


def _from_raw(
    steps: pd.DataFrame, air: ProbeCalibration, loss_cm3_mpa: float, probe: Probe, warnings: list[Text]
) -> tuple[Floats, Floats]:
    if (np.diff(air.volume_cm3) <= 0).any():
        raise Declined(say.AIR_CALIBRATION_FALLS(path=air.path))
    gauge_m = first_given(steps.gauge_height_m, probe.gauge_height_m)
    air_gauge_m = probe.air_gauge_height_m if air.gauge_height_m is None else air.gauge_height_m
    if gauge_m is None:
        warnings.append(say.GAUGE_HEIGHT_ASSUMED)
    if air_gauge_m is None:
        warnings.append(say.AIR_GAUGE_HEIGHT_ASSUMED)
    if not 0 <= loss_cm3_mpa < LARGEST_VOLUME_LOSS_CM3_MPA:
        warnings.append(say.VOLUME_LOSS_UNUSUAL(loss_cm3_mpa=loss_cm3_mpa))
    curve = menard.corrected_pressuremeter_curve(
        steps.pressure_mpa.to_numpy(float),
        steps.v60_cm3.to_numpy(float),
        head_m=steps.depth_m.iloc[0] + (gauge_m or 0.0),
        volume_loss_cm3_mpa=loss_cm3_mpa,
        air_volume_cm3=air.volume_cm3,
        air_pressure_mpa=air.pressure_mpa + menard.WATER_MPA_M * (air_gauge_m or 0.0),
    )
    if curve.volume_cm3.max() > air.volume_cm3[-1]:
        warnings.append(say.BEYOND_AIR_CALIBRATION(volume_cm3=air.volume_cm3[-1]))
    return curve.pressure_mpa, curve.volume_cm3


def _cell_cm3(
    tube: ProbeCalibration | None, line: menard.FittedLine | None, probe: Probe, warnings: list[Text]
) -> float:
    bore_mm = (tube and tube.tube_diameter_mm) or probe.tube_diameter_mm
    if not (tube and line and bore_mm):
        warnings.append(say.CELL_VOLUME_ASSUMED)
        return menard.STANDARD_CELL_CM3
    length_mm = tube.cell_length_mm or probe.cell_length_mm
    if length_mm is None:
        warnings.append(say.CELL_LENGTH_ASSUMED)
    try:
        return menard.pressuremeter_cell_volume_cm3(
            bore_mm, length_mm or STANDARD_CELL_MM, tube_intercept_cm3=line.intercept
        )
    except ValueError as error:
        raise Declined(say.CELL_WITHOUT_VOLUME) from error
