"""Stone columns by finite elements, at one location."""

from collections.abc import Sequence
from itertools import islice
from typing import Any, cast

import numpy as np

from sondage.catalogue.stone_columns.finite_elements import FINITE_ELEMENTS
from sondage.design.core import calculates
from sondage.design.finite import METHOD, Job, ModelPlace
from sondage.design.stone_columns import cautions
from sondage.design.stone_columns.finite.cell import Cell
from sondage.design.stone_columns.finite.ground import ColumnSoil, treatment_at
from sondage.design.stone_columns.finite.plate import Plate
from sondage.design.stone_columns.working import LOAD_STEPS
from sondage.messages import Declined
from sondage.messages.stone_columns import finite_elements as say
from sondage.settings.stone_columns import StoneColumns


@calculates(FINITE_ELEMENTS)
class ColumnModel:
    def __init__(self, place: ModelPlace) -> None:
        case = cast(StoneColumns, place.case)
        if place.name in case.control_locations:
            raise Declined(say.CONTROL_LOCATION_NOT_MESHED)
        treatment = treatment_at(place, case)
        self._place = place
        self._declined = cautions.reasons_to_decline(treatment)[0]
        if self._declined.said.all():
            raise Declined(self._declined.text[0])
        pressures_kpa = treatment.pressures_kpa[~self._declined.said].tolist()
        soils = [ColumnSoil.under(treatment, pressure_kpa) for pressure_kpa in pressures_kpa]
        self._parts: list[Cell | Plate] = [*_cells(place, soils, pressures_kpa)]
        if case.plate_loads_kn:
            self._parts.append(Plate(place, soils[-1], pressures_kpa[-1]))

    def jobs(self) -> list[Job]:
        return [job for part in self._parts for job in part.jobs()]

    def store(self, answers: Sequence[Any]) -> None:
        self._place.results.skip(METHOD, 0, self._declined)
        remaining = iter(answers)
        for part in self._parts:
            part.store(list(islice(remaining, len(part.jobs()))))


def _cells(place: ModelPlace, soils: Sequence[ColumnSoil], pressures_kpa: list[float]) -> list[Cell]:
    """One cell serves every load, and draws the curve, unless the soil's secant modulus depends on the load."""
    steps_kpa = pressures_kpa[-1] * np.arange(1, LOAD_STEPS) / LOAD_STEPS
    lightest = ColumnSoil.under(soils[0].treatment, steps_kpa[0])
    if not all(lightest.is_like(soil) for soil in soils):
        each = zip(soils, pressures_kpa, strict=True)
        return [Cell(place, soil, [one], [one], is_drawn=soil is soils[-1]) for soil, one in each]
    between_kpa = [step for step in steps_kpa.tolist() if not np.isclose(step, pressures_kpa).any()]
    return [Cell(place, soils[-1], pressures_kpa, sorted([*between_kpa, *pressures_kpa]), is_drawn=True)]
