"""Stone columns and piles under an embankment, as the walls of a section in plane strain."""

from dataclasses import dataclass, replace

import numpy as np

from sondage.design.embankment.depth import slicing_under
from sondage.design.finite import ModelPlace
from sondage.design.stone_columns.cautions import reasons_to_decline
from sondage.design.stone_columns.finite.ground import treatment_at
from sondage.fem import Materials
from sondage.fem.embankment import Walls
from sondage.messages import NOTHING, Declined, Text
from sondage.messages import embankment_model as say
from sondage.messages.stone_columns.finite_elements import CONTROL_LOCATION_NOT_MESHED
from sondage.settings.embankment import Embankment
from sondage.settings.pile import PileCase
from sondage.settings.stone_columns import StoneColumns

SLAB_M = 0.5
CONCRETE = Materials(young_kpa=3e7, poisson=0.2, unit_weight_kn_m3=25)
WIDEST_WALL = 0.9  # Of the spacing, to leave soil between two.


@dataclass(frozen=True, eq=False)
class Foundation:
    """What a fill stands on, besides the ground."""

    walls: Walls | None = None
    remark: Text = NOTHING
    columns: StoneColumns | None = None  # They drain the ground too.
    pile_length_m: float = np.nan

    @property
    def cuts_m(self) -> tuple[float, ...]:
        return (self.walls.slab_m, self.walls.length_m) if self.walls else ()

    @classmethod
    def of(cls, case: object) -> "Foundation":
        if isinstance(case, PileCase):
            return cls(_pile_walls(case), say.PILES_AS_WALLS(slab_m=SLAB_M), pile_length_m=case.lengths_m[0])
        if isinstance(case, StoneColumns) and case.stone_share:
            return cls(_trenches(case), say.COLUMNS_AS_TRENCHES, columns=case)
        return cls()


def fill_at(place: ModelPlace) -> tuple[Embankment, ModelPlace]:
    """The embankment of a case, and the place as that embankment reads it, but for what the case sets itself."""
    case = place.case
    if isinstance(case, Embankment):
        return case, place
    if isinstance(case, StoneColumns):
        _check_site_suits(place, case)
    fill: Embankment = place.context.case(case.embankment)  # type: ignore[attr-defined]
    own = {name: getattr(case, name) for name in ("mesh_fineness", "max_unknowns") if name in case.model_fields_set}
    fill = fill.model_copy(update=vars(slicing_under(fill, case)) | own)
    profiles = place.profiles.with_water(fill.water_depth_m) if case.water_depth_m is None else place.profiles
    return fill, replace(place, case=fill, profiles=profiles)


def _check_site_suits(place: ModelPlace, case: StoneColumns) -> None:
    """Ground in which the columns have no unit cell, such as peat, has no section on them either."""
    if place.name in case.control_locations:
        raise Declined(CONTROL_LOCATION_NOT_MESHED)
    declined = reasons_to_decline(treatment_at(place, case))[0]
    if declined.said.all():
        raise Declined(declined.text[0])


def _trenches(case: StoneColumns) -> Walls:
    stone = Materials(
        case.young_modulus_kpa,
        case.poisson_ratio,
        case.unit_weight_kn_m3,
        cohesion_kpa=0,
        friction_deg=case.friction_angle_deg,
        dilation_deg=case.dilation_angle_deg,
    )
    return Walls(case.length_m, case.grid_spacing_m, case.stone_share, stone)


def _pile_walls(case: PileCase) -> Walls:
    """A wall is as thick as a pile, and has the axial stiffness of its row. The rest of it weighs as soil does."""
    spacing_m = case.spacing_m or np.nan
    share = min(case.diameter_m / spacing_m, WIDEST_WALL)
    solid = case.area_m2 / (share * spacing_m**2)
    wall = Materials(min(solid * case.young_modulus_kpa, 1e9), 0.2, case.unit_weight_kn_m3)
    return Walls(case.lengths_m[0], spacing_m, share, wall, solid, CONCRETE, min(SLAB_M, case.lengths_m[0] / 2))
