"""The unit cells of a batch of profiles. Arrays are [profile, pressure, slice], or the first of those axes."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from sondage.catalogue.stone_columns import STONE_COLUMNS
from sondage.catalogue.stone_columns import cell as declared
from sondage.design.core import calculates, calculation
from sondage.design.stone_columns.confinement import Confinement
from sondage.design.stone_columns.loading import ColumnLoading
from sondage.design.stone_columns.stiffness import SoilStiffness, poisson_ratios
from sondage.ground import Profiles
from sondage.ground.settlement import Settlement
from sondage.ground.zone import Zone
from sondage.messages.notes import Notes
from sondage.methods.columns.cell import CellResponse, UnitCell
from sondage.numerics.ragged import Floats, Indices, Mask, Values, divide
from sondage.settings.stone_columns import StoneColumns

if TYPE_CHECKING:
    from sondage.design.stone_columns.improvement import Improvement

_SOME_STONE = 0.1  # Stands in for an area ratio of 0, by which some methods would divide.


@dataclass(frozen=True, eq=False)
class CellSolution:
    """One method's answer. The sums are NaN where it has none."""

    cell: UnitCell
    response: CellResponse
    treated_mm: Floats
    below_mm: Floats

    @property
    def factor(self) -> Floats:
        return divide(self.cell.settlement_mm(self.cell.untreated_strain), self.treated_mm)

    @property
    def settlement_mm(self) -> Floats:
        return self.treated_mm + self.below_mm


@calculates(declared.UNIT_CELL)
@dataclass(frozen=True, eq=False)
class Treatment:
    """The columns of a case under some pressures, at the profiles that share a source of stiffness."""

    loading: ColumnLoading
    stiffness: SoilStiffness
    pressures_kpa: Floats
    _confinements: dict[Profiles, Confinement] = field(default_factory=dict, init=False)

    def under(self, pressures_kpa: Floats) -> "Treatment":
        return replace(self, pressures_kpa=pressures_kpa)

    @property
    def case(self) -> StoneColumns:
        return self.loading.case

    @property
    def profiles(self) -> Profiles:
        return self.stiffness.treated.slices.profiles

    @property
    def zone(self) -> Zone:
        """The treated depth."""
        return self.stiffness.treated.slices.zone

    @property
    def profile(self) -> Indices:
        return self.zone.load.profile

    @property
    def source(self) -> str:
        return self.stiffness.treated.method.name

    @cached_property
    def net_kpa(self) -> Floats:
        return np.tile(self.pressures_kpa, (len(self.profile), 1))

    @cached_property
    def untreated(self) -> Settlement:
        """The compression of the treated depth with no columns."""
        return self.stiffness.treated.settle(self.net_kpa)

    @cached_property
    def untreated_mm(self) -> Floats:
        """The settlement of the whole loaded zone with no columns."""
        return self.stiffness.whole.settlement_mm(self.net_kpa)

    @cached_property
    def cell(self) -> UnitCell:
        """The soil's modulus is the secant of its own compression, so every source and assumption is treated alike.

        A slice that does not compress gets no thickness, and values that keep the formulas finite.
        """
        slices = self.stiffness.treated.slices
        zone = self.zone
        case = self.case
        compresses = self.untreated.slice_mm > 0
        counted_m = (slices.coverage.read_m + slices.coverage.assumed_m)[:, None, :]
        secant_kpa = divide(1000 * self.untreated.added_kpa * counted_m, self.untreated.slice_mm)
        water_kpa = self.profiles.pore_pressure_kpa(zone.profile, zone.middle_m)
        return UnitCell(
            stone=case.stone,
            area_ratio=case.stone_share or _SOME_STONE,
            k0=case.k0,
            load_kpa=self.untreated.added_kpa,
            thickness_m=np.where(compresses, counted_m, 0.0),
            soil_modulus_kpa=np.where(compresses, secant_kpa, case.young_modulus_kpa / 10),
            soil_poisson_ratio=poisson_ratios(self.profiles, zone, case.soil_poisson_ratio)[:, None, :],
            soil_v0_kpa=np.nan_to_num(slices.sigma_v0_kpa, nan=1.0)[:, None, :],
            column_v0_kpa=(case.unit_weight_kn_m3 * zone.middle_m - water_kpa)[:, None, :],
        )

    @property
    def counted(self) -> Mask:
        """The slices that compress."""
        return self.cell.thickness_m > 0

    def confinement(self, view: Profiles) -> Confinement:
        """With the strengths of one view of the same profiles."""
        if view not in self._confinements:
            self._confinements[view] = Confinement.of(view, self.zone, self.cell)
        return self._confinements[view]

    def solve(self, method: str, *, area_ratio: Values | None = None, k0: Values | None = None) -> CellSolution:
        """Solves the cells with the case's own grid and k0, or with others, which may add leading axes."""
        cell = self.cell if k0 is None else replace(self.cell, k0=k0)
        if area_ratio is not None:
            cell = replace(cell, area_ratio=area_ratio)
        if area_ratio is None and self.case.stone_share == 0:
            response = CellResponse(cell.untreated_strain, np.full(cell.load_kpa.shape, np.nan), cell.load_kpa)
        else:
            response = _improvement(method).respond(self, cell)
        treated_mm = cell.settlement_mm(np.where(self.counted, response.strain, 0.0))
        below_mm = np.maximum(self.untreated_mm - self.untreated.settlement_mm, 0)
        return CellSolution(cell, response, np.where(treated_mm > 0, treated_mm, np.nan), below_mm)

    def out_of_range(self, method: str, solution: CellSolution) -> Notes:
        """The warnings of a method on its own solution. Ground with no columns has none."""
        if np.isnan(solution.response.column_kpa).all():
            return Notes(self.net_kpa.shape)
        return _improvement(method).cautions(self, solution)

    def settlement_columns(self, settlement_mm: Floats) -> dict[str, Floats]:
        lower_mm, upper_mm = self.stiffness.whole.band_mm(settlement_mm)
        return {"settlement_mm": settlement_mm, "lower_mm": lower_mm, "upper_mm": upper_mm}


def _improvement(method: str) -> "Improvement":
    return calculation(STONE_COLUMNS.method(method)).compute
