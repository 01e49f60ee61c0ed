"""The ground around a column, with the stiffness that the closed forms took, so that the two can be compared."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd

from sondage.design.compression.batches import batches
from sondage.design.core import Results
from sondage.design.core.gaps import modelled_among
from sondage.design.finite import ModelPlace, SoilLayers, field_of, soil_layers
from sondage.design.finite.boundaries import THINNEST_M
from sondage.design.finite.layers import Strength
from sondage.design.stone_columns import cautions
from sondage.design.stone_columns.loading import ColumnLoading
from sondage.design.stone_columns.stiffness import choose, poisson_ratios, sources_on
from sondage.design.stone_columns.treatment import Treatment
from sondage.fem import Materials, Model
from sondage.fem.columns import ColumnGround
from sondage.fem.columns.cell import Influence
from sondage.ground import steps
from sondage.messages import NOTHING, Declined, Text, gathered
from sondage.messages.stone_columns import finite_elements as say
from sondage.methods.elasticity import constrained_over_young
from sondage.numerics.ragged import Floats, divide
from sondage.settings.stone_columns import StoneColumns
from sondage.store.fields import MeshField

STONE_COHESION_KPA = 0.01  # As in Six (2006). It keeps the stone off the apex of its envelope.


def treatment_at(place: ModelPlace, case: StoneColumns) -> Treatment:
    """As the closed forms found it: on the measured view, and failing that on the ground model."""
    loading = ColumnLoading.of(case, place.context)
    profiles = loading.with_its_water(place.profiles)
    [batch] = batches(profiles, place.context, Results(case, profiles), pressures=1, detailed_locations=0)
    wanted = np.ones(1, dtype=bool)
    sources, reasons = choose(loading, batch, wanted)
    if sources_on(case, modelled=True) and modelled_among(profiles, profiles.numbers, reasons.said).any():
        sources, reasons = choose(loading, replace(batch, profiles=profiles.modelled()), wanted)
    if reasons.said[0]:
        raise Declined(reasons.text[0])
    return Treatment(loading, next(sources), loading.pressures_kpa)


@dataclass(frozen=True, eq=False)
class ColumnSoil:
    """The slices of the closed forms under one pressure. They stop at the toes if the ground below is not known."""

    treatment: Treatment
    top_m: Floats
    base_m: Floats
    young_kpa: Floats
    poisson_ratio: Floats
    influence: Influence
    is_whole: bool  # Whether they fill the loaded zone.

    @classmethod
    def under(cls, treatment: Treatment, pressure_kpa: float) -> "ColumnSoil":
        net_kpa = np.array([[pressure_kpa]])
        is_whole = not np.isnan(treatment.stiffness.whole.settlement_mm(net_kpa)).any()
        summed = treatment.stiffness.whole if is_whole else treatment.stiffness.treated
        zone = summed.slices.zone
        settled = summed.settle(net_kpa)
        counted_m = (summed.slices.coverage.read_m + summed.slices.coverage.assumed_m)[0]
        secant_kpa = divide(1000 * settled.added_kpa[0, 0] * counted_m, settled.slice_mm[0, 0])
        nu = poisson_ratios(treatment.profiles, zone, treatment.case.soil_poisson_ratio)[0]
        kept = settled.slice_mm[0, 0] > 0
        top_m = zone.top_m[0, kept]
        influence = partial(_share_reaching, zone.middle_m[0, kept], zone.influence[0, kept])
        young_kpa = secant_kpa / constrained_over_young(nu)
        return cls(treatment, top_m, top_m + counted_m[kept], young_kpa[kept], nu[kept], influence, is_whole)

    def is_like(self, other: "ColumnSoil") -> bool:
        return len(self.top_m) == len(other.top_m) and np.allclose(self.young_kpa, other.young_kpa, rtol=1e-9, atol=0)

    def cautions(self, pressure_kpa: float) -> Text:
        """What every closed form says too: of the grid, the records and the stiffness."""
        shared = cautions.shared(self.treatment.under(np.array([pressure_kpa])))
        text: Text = cautions.unusual_grid(shared, self.treatment.case.stone_share).text.item()
        return text

    def layers(self, place: ModelPlace, strength: Strength) -> SoilLayers:
        soil_strength = self.treatment.case.strength_in_mesh
        length_m = self.treatment.case.length_m
        depth_m = float(self.base_m[-1])
        depth_m = length_m if abs(depth_m - length_m) < THINNEST_M else depth_m
        slices = pd.DataFrame({"profile": 0, "top_m": self.top_m, "base_m": self.base_m})
        young, nu = (steps.from_intervals(1, slices, values) for values in (self.young_kpa, self.poisson_ratio))
        return soil_layers(
            place,
            depth_m,
            logged_to_m=depth_m if soil_strength == "ground_model" else 0.0,
            cuts_m=[length_m],
            strengths=() if soil_strength == "none" else (strength,),
            given_strengths_only=soil_strength == "given",
            elasticity=(young, nu),
            profiles=self.treatment.profiles,
        )


def _share_reaching(middles_m: Floats, shares: Floats, depth_m: Floats) -> Floats:
    return np.interp(depth_m, middles_m, shares)


def column_ground(case: StoneColumns, layers: SoilLayers) -> ColumnGround:
    """A layer with cu follows Tresca, one with φ' follows Mohr-Coulomb with no dilation, and any other is elastic."""
    undrained = ~np.isnan(layers.cu_kpa)
    drained_kpa = np.where(
        np.isnan(layers.friction_angle_deg), np.inf, np.fmax(layers.cohesion_kpa, STONE_COHESION_KPA)
    )
    soil = Materials(
        young_kpa=layers.young_modulus_kpa,
        poisson=layers.poisson_ratio,
        unit_weight_kn_m3=layers.unit_weight_kn_m3,
        cohesion_kpa=np.where(undrained, layers.cu_kpa, drained_kpa),
        friction_deg=np.where(undrained, 0.0, np.nan_to_num(layers.friction_angle_deg)),
    )
    stone = Materials(
        young_kpa=case.young_modulus_kpa,
        poisson=case.poisson_ratio,
        unit_weight_kn_m3=case.unit_weight_kn_m3,
        cohesion_kpa=STONE_COHESION_KPA,
        friction_deg=case.friction_angle_deg,
        dilation_deg=case.dilation_angle_deg,
    )
    length_m = min(case.length_m, float(layers.base_m[-1]))
    return ColumnGround(
        layers.edges_m, soil, stone, case.diameter_m / 2, length_m, case.k0, layers.k0, layers.water_depth_m
    )


def column_field(ground: ColumnGround, model: Model) -> MeshField:
    stone = ground.is_stone(model.mesh)
    return field_of(model, np.where(stone, -1, ground.layer(model.mesh)), stone)


def layer_cautions(layers: SoilLayers) -> Text:
    elastic = np.isnan(layers.cu_kpa) & np.isnan(layers.friction_angle_deg)
    elastic_m = float(np.diff(layers.edges_m)[elastic].sum())
    return gathered(say.SOIL_ELASTIC_IN_MESH(thickness_m=elastic_m) if elastic_m else NOTHING, layers.cautions)
