"""Six's slice method: an elastic ring of soil around a Mohr-Coulomb column. Source: Six (2006), chapter 3, annex A4.

The thesis advances in small steps of strain. Both stages are linear, so they are solved here in closed form.
"""

from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.columns.arguments import checked_angle_deg, checked_area_ratio
from sondage.methods.columns.cell import CellResponse, Stone, UnitCell
from sondage.methods.elasticity import constrained_over_young
from sondage.numerics.arguments import Quantity, between, broadcasting, choice, in_kind, positive, under
from sondage.numerics.ragged import Floats, Values

Variant = Literal["elastoplastic", "six"]


@dataclass(frozen=True, eq=False)
class TreatedSlice:
    """What a load does to one slice of a unit cell.

    `strain` is the vertical strain, which column and soil share. `column_stress_kpa` and `soil_stress_kpa` are the
    vertical stresses that the load adds, and `confinement_kpa` the radial stress that it adds at the wall of the
    column. The column yields once the load exceeds `yield_load_kpa`, which is infinite if it never does.
    """

    improvement_factor: Quantity
    strain: Quantity
    column_stress_kpa: Quantity
    soil_stress_kpa: Quantity
    confinement_kpa: Quantity
    yield_load_kpa: Quantity


@broadcasting
def unit_cell_slice(
    added_stress_kpa: ArrayLike,
    *,
    area_ratio: ArrayLike,
    column_young_modulus_kpa: ArrayLike,
    soil_young_modulus_kpa: ArrayLike,
    friction_angle_deg: ArrayLike,
    k0: ArrayLike,
    sigma_v0_kpa: ArrayLike,
    column_sigma_v0_kpa: ArrayLike,
    dilation_angle_deg: ArrayLike = 0.0,
    column_poisson_ratio: ArrayLike = 1 / 3,
    soil_poisson_ratio: ArrayLike = 1 / 3,
    variant: Variant = "elastoplastic",
) -> TreatedSlice:
    """One slice of a unit cell by Six's method: an elastic ring of soil around a Mohr-Coulomb column.

    The column is elastic until σ'c0 + Δσc = Kp (K0 σ'v0 + Δp), and then flows with the dilation of the stone. The
    settlement of the treated depth is the sum of each slice's strain times its thickness.

    `added_stress_kpa` is the stress added on the whole cell. Both angles are those of the stone. `k0` is the soil's K0
    after installation. `sigma_v0_kpa` and `column_sigma_v0_kpa` are σ'v0 and σ'c0, the effective vertical stresses at
    the middle of the slice before loading. With the `variant` "elastoplastic", yielded stone goes on straining
    elastically. With "six", named after the author, it does not, as in the thesis, which overrates the improvement.

    Source: Six (2006), chapter 3 and annex A4, solved in closed form. The elastoplastic variant is not in the thesis,
    and is within 2 % of the factors that its finite elements give.

    Range: the middle of a wide grid, in the long term, with K0 between Ka and Kp of the stone. The soil never fails,
    so bulging and punching need checks of their own.

    >>> stress_kpa = [16, 48, 80, 112, 144]  # Five slices of 1.6 m.
    >>> cell = dict(area_ratio=1 / 6, friction_angle_deg=38, k0=0.5)
    >>> moduli = dict(column_young_modulus_kpa=60_000, soil_young_modulus_kpa=3000)
    >>> slices = unit_cell_slice(120, sigma_v0_kpa=stress_kpa, column_sigma_v0_kpa=stress_kpa, **cell, **moduli)
    >>> round(float(1600 * slices.strain.sum()), 1)  # The settlement in mm.
    123.5
    """
    choice("variant", variant, get_args(Variant))
    soil_nu = under("soil_poisson_ratio", soil_poisson_ratio, 0.5)
    stone = Stone(
        young_modulus_kpa=positive("column_young_modulus_kpa", column_young_modulus_kpa),
        friction_angle_deg=checked_angle_deg(friction_angle_deg),
        dilation_angle_deg=between("dilation_angle_deg", dilation_angle_deg, 0),
        poisson_ratio=under("column_poisson_ratio", column_poisson_ratio, 0.5),
    )
    if np.any(stone.dilation_angle_deg > stone.friction_angle_deg):
        raise ValueError("dilation_angle_deg cannot exceed friction_angle_deg.")
    cell = UnitCell(
        stone=stone,
        area_ratio=checked_area_ratio(area_ratio),
        k0=positive("k0", k0),
        load_kpa=positive("added_stress_kpa", added_stress_kpa),
        thickness_m=np.ones(()),
        soil_modulus_kpa=positive("soil_young_modulus_kpa", soil_young_modulus_kpa) * constrained_over_young(soil_nu),
        soil_poisson_ratio=soil_nu,
        soil_v0_kpa=between("sigma_v0_kpa", sigma_v0_kpa, 0),
        column_v0_kpa=between("column_sigma_v0_kpa", column_sigma_v0_kpa, 0),
    )
    found = slice_method(cell, variant)
    # The cell gives no yield load where the column never yields, but also where a stress at rest is unknown.
    unknown = np.isnan(found.strain + cell.k0 * cell.soil_v0_kpa + cell.column_v0_kpa)
    results = (
        cell.untreated_strain / found.strain,
        found.strain,
        found.column_kpa,
        found.soil_kpa,
        found.confinement_kpa,
        np.nan_to_num(found.yield_load_kpa, nan=np.inf),
    )
    return TreatedSlice(*(in_kind(np.where(unknown, np.nan, result)) for result in results))


@dataclass(frozen=True, eq=False)
class _Rates:
    """The growth of each stress, and of the radial strain, for a unit of vertical strain."""

    confinement: Floats
    radial: Floats
    soil: Floats
    column: Floats

    def load(self, cell: UnitCell) -> Floats:
        return cell.area_ratio * self.column + (1 - cell.area_ratio) * self.soil


@dataclass(frozen=True, eq=False)
class _Ring:
    """The ring of soil, from table 3-1 of the thesis.

    A vertical strain εz and a bulging εr of the column add the vertical stress Δσs = M εz + lift εr in the soil, and
    the radial stress Δp = rest εz + stiffness εr at the wall of the column.
    """

    lift: Floats
    rest: Floats
    stiffness: Floats

    @classmethod
    def of(cls, cell: UnitCell) -> "_Ring":
        nu = cell.soil_poisson_ratio
        ratio = cell.area_ratio
        modulus = cell.soil_modulus_kpa
        lateral = nu / (1 - nu)
        lift = modulus * 2 * lateral * ratio / (1 - ratio)
        hoop = cell.soil_young_kpa * ((1 + nu) * ratio + 1 - nu) / ((1 - ratio) * (1 - nu**2))
        return cls(lift, lateral * modulus, lateral * lift + hoop)

    def against(self, free_bulging: Values, compliance: Values) -> tuple[Floats, Floats]:
        """Δp and εr for a unit of εz, around a column that obeys εr = free_bulging εz − compliance Δp."""
        confinement = (self.rest + self.stiffness * free_bulging) / (1 + self.stiffness * compliance)
        return confinement, free_bulging - compliance * confinement


def slice_method(cell: UnitCell, variant: Variant = "elastoplastic") -> CellResponse:
    """`six` freezes the elastic strain of a yielded column, as the thesis does; `elastoplastic` lets it go on.

    A column that is beyond yield under its own weight is taken to start at yield.
    """
    ring = _Ring.of(cell)
    kp = cell.stone.kp
    elastic = _elastic(cell, ring)
    plastic = _plastic(cell, ring, variant)
    reserve_kpa = np.maximum(kp * cell.k0 * cell.soil_v0_kpa - cell.column_v0_kpa, 0)
    approach = elastic.column - kp * elastic.confinement
    yield_load_kpa = elastic.load(cell) * reserve_kpa / np.where(approach > 0, approach, np.nan)
    elastic_kpa = np.fmin(cell.load_kpa, yield_load_kpa)
    before = elastic_kpa / elastic.load(cell)
    after = (cell.load_kpa - elastic_kpa) / plastic.load(cell)
    return CellResponse(
        strain=before + after,
        column_kpa=elastic.column * before + plastic.column * after,
        soil_kpa=elastic.soil * before + plastic.soil * after,
        confinement_kpa=elastic.confinement * before + plastic.confinement * after,
        radial_strain=elastic.radial * before + plastic.radial * after,
        yielded=(after > 0).astype(np.float64),
        yield_load_kpa=yield_load_kpa,
    )


def _elastic(cell: UnitCell, ring: _Ring) -> _Rates:
    young_kpa = cell.stone.young_modulus_kpa
    nu = cell.stone.poisson_ratio
    confinement, radial = ring.against(nu, (1 - nu - 2 * nu**2) / young_kpa)
    return _Rates(confinement, radial, cell.soil_modulus_kpa + ring.lift * radial, young_kpa + 2 * nu * confinement)


def _plastic(cell: UnitCell, ring: _Ring, variant: Variant) -> _Rates:
    stone = cell.stone
    nu = stone.poisson_ratio
    sine = np.sin(np.radians(stone.dilation_angle_deg))
    flow = (1 + sine) / (2 * (1 - sine))
    compliance = (flow * (stone.kp - 2 * nu) - (nu * stone.kp - 1 + nu)) / stone.young_modulus_kpa
    confinement, radial = ring.against(flow, compliance if variant == "elastoplastic" else 0.0)
    return _Rates(confinement, radial, cell.soil_modulus_kpa + ring.lift * radial, stone.kp * confinement)
