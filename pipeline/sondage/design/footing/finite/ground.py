"""The footing at one location, and the ground under it in the long and the short term."""

import math
from dataclasses import dataclass, replace

import numpy as np

from sondage.design.compression.modelled import modelled_view
from sondage.design.finite import ModelPlace, SoilLayers, soil_layers
from sondage.design.finite.layers import Strength
from sondage.design.footing.geometry import Footings
from sondage.design.footing.suitability import UnsuitableGround
from sondage.fem import Materials
from sondage.fem.footing import FootingGround
from sondage.ground.soils import COHESIVE
from sondage.ground.zone import Load, Slicing, Zone
from sondage.messages import NOTHING, Declined, Text, gathered
from sondage.messages import footing_finite_elements as say
from sondage.messages.footing import UPLIFT_NOT_DEDUCTED
from sondage.settings.footing import Footing
from sondage.store.tables.footings import FOOTING_SIZES

LONGEST_AS_CIRCLE = 1.2  # L/B
LEAST_DEPTH_WIDTHS = 3.0


@dataclass(frozen=True, eq=False)
class MeshedFooting:
    """`long_term` and `associated` are None where there is no φ', and `short_term` where there is no cu."""

    footing: Footings  # The only one, on the modelled view.
    layers: SoilLayers
    long_term: FootingGround | None
    associated: FootingGround | None  # The long term with ψ = φ'.
    short_term: FootingGround | None
    long_term_lacks: Text
    cautions: Text

    @classmethod
    def at(cls, place: ModelPlace, case: Footing) -> "MeshedFooting":
        footing = Footings.of(case, modelled_view(place.profiles), 0, _width_m(place, case))
        if case.slope_deg or footing.offset.off_centre.any():
            raise Declined(say.LOAD_NOT_MESHED)
        circular = case.aspect <= LONGEST_AS_CIRCLE
        width_m = math.sqrt(4 * footing.area_m2[0] / math.pi) if circular else float(footing.width_m[0])
        layers, lacks = _layers(place, case, width_m, circular)
        drained = _drained(layers)
        ground = FootingGround(
            width_m=width_m,
            circular=circular,
            edges_m=layers.edges_m,
            soil=drained.davis(),
            overburden_kpa=float(footing.effective_overburden_kpa[0]),
            water_m=layers.water_depth_m,
            k0=layers.k0,
        )
        has_cu = ~np.isnan(layers.cu_kpa)
        if lacks and not has_cu.any():
            raise Declined(lacks)
        short_term = replace(ground, soil=ground.soil.undrained(layers.cu_kpa))
        fine_m = layers.top_m[np.isin(layers.soil_class, COHESIVE) & ~has_cu]
        cautions = gathered(
            say.LONG_TERM_NOT_MESHED if lacks else NOTHING,
            say.SHORT_TERM_NOT_MESHED(depth_m=fine_m[0]) if fine_m.size else NOTHING,
            UnsuitableGround.under(footing).warnings().text[0],
            _shape_remark(case, ground),
            layers.cautions,
            UPLIFT_NOT_DEDUCTED if layers.water_depth_m < case.depth_m else NOTHING,
        )
        return cls(
            footing=footing,
            layers=layers,
            long_term=None if lacks else ground,
            associated=None if lacks else replace(ground, soil=drained.associated()),
            short_term=short_term if has_cu.any() else None,
            long_term_lacks=lacks,
            cautions=cautions,
        )


def _width_m(place: ModelPlace, case: Footing) -> float:
    if case.width_m is not None:
        return case.width_m
    found_m = place.rows(FOOTING_SIZES)["width_m"].dropna()
    if found_m.empty:
        raise Declined(say.NO_WIDTH_TO_MESH)
    return float(found_m.iloc[0])


def _layers(place: ModelPlace, case: Footing, width_m: float, circular: bool) -> tuple[SoilLayers, Text]:
    """The layers, and why they have no φ' throughout if they have not. The log must reach half-way down the mesh."""
    number = np.zeros(1, dtype=np.intp)
    widths_m = np.array([width_m])
    load = Load.footing(
        number, case.depth_m, widths_m, widths_m * (1 if circular else np.inf), "circle" if circular else "strip"
    )
    zone = Zone.under(load, Slicing.of(case), modelled_view(place.profiles).strata.end_m)
    thickness_m = max(float(zone.bottom_m[0]) - case.depth_m, LEAST_DEPTH_WIDTHS * width_m)
    depth_m = round(case.depth_m + thickness_m, 2)
    logged_to_m = round(case.depth_m + thickness_m / 2, 2)

    def read(*strengths: Strength) -> SoilLayers:
        return soil_layers(place, depth_m, from_m=case.depth_m, logged_to_m=logged_to_m, strengths=strengths)

    try:
        return read("drained", "undrained"), NOTHING
    except Declined as declined:
        return read("undrained"), declined.reason


def _drained(layers: SoilLayers) -> Materials:
    """A layer that lacks φ' has cu in its place, and is used only in the short term."""
    return Materials(
        young_kpa=layers.young_modulus_kpa,
        poisson=layers.poisson_ratio,
        unit_weight_kn_m3=layers.unit_weight_kn_m3,
        cohesion_kpa=np.nan_to_num(layers.cohesion_kpa),
        friction_deg=np.nan_to_num(layers.friction_angle_deg),
        tension_kpa=0,
    ).dilating()


def _shape_remark(case: Footing, ground: FootingGround) -> Text:
    if case.shape != "rectangle":
        return NOTHING
    return say.MESHED_AS_CIRCLE(diameter_m=ground.width_m) if ground.circular else say.MESHED_AS_STRIP
