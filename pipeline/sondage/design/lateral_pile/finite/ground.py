"""The ground of the other lateral methods, gathered into layers that a mesh can follow."""

from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from sondage.design.core.gaps import modelled_among
from sondage.design.finite import ModelPlace, SoilLayers
from sondage.design.lateral_pile.segments import shafts
from sondage.design.lateral_pile.shaft import LateralShaft, NotApplicableError
from sondage.design.lateral_pile.soil_laws import by_strength, checked_friction_deg
from sondage.design.lateral_pile.stiffness import young_modulus_kpa
from sondage.fem import CLOSEST_BREAKS_M, UNDRAINED_POISSON, Materials
from sondage.fem.pile import PileGround
from sondage.ground import Profiles
from sondage.messages import Declined, gathered
from sondage.messages.finite_elements import LAYER_TOO_THIN_TO_MESH
from sondage.messages.lateral_pile import finite_elements as say
from sondage.messages.lateral_pile import reasons
from sondage.numerics.ragged import Floats, Mask
from sondage.settings.lateral_pile import LateralPile
from sondage.store.tables.lateral import LATERAL_TESTS

BELOW_TOE = 3  # The diameters of ground that are read under the toe, where the records allow.
USUAL_POISSON = 0.3
IDLE_MODULUS_KPA = 1000.0  # At most. Ground that resists nothing must not hold down the soil under it either.
_FRICTION_SHARE = 2 / 3  # Of tan φ', on the pile's faces.
_THINNEST = 0.25  # In diameters.
_THICKNESS_OVER_DEPTH = 0.15  # Within one kind of soil.
_CLAY, _SAND, _IDLE = range(3)


@dataclass(frozen=True, eq=False)
class SolidGround:
    shaft: LateralShaft  # It may reach below the toe.
    layers: SoilLayers
    meshed: PileGround


def solid_ground(place: ModelPlace, case: LateralPile) -> SolidGround:
    """From the records and the case's own layers if they suffice, and otherwise from the ground model."""
    measured = place.profiles
    try:
        return _deepest(place, case, measured)
    except NotApplicableError as declined:
        if not modelled_among(measured, measured.numbers, np.ones(1, dtype=bool)).any():
            raise Declined(declined.reason) from None
    try:
        return _deepest(place, case, measured.modelled())
    except NotApplicableError as declined:
        raise Declined(declined.reason) from None


def _deepest(place: ModelPlace, case: LateralPile, view: Profiles) -> SolidGround:
    tests = place.context.read(LATERAL_TESTS)
    deeper = case.model_copy(update={"length_m": case.length_m + BELOW_TOE * case.diameter_m})
    with suppress(NotApplicableError):
        return _gathered(next(shafts(deeper, view, tests, view.numbers)).for_method(), view, case.length_m)
    return _gathered(next(shafts(case, view, tests, view.numbers)).for_method(), view, case.length_m)


def _gathered(shaft: LateralShaft, view: Profiles, toe_m: float) -> SolidGround:
    if shaft.idle[shaft.edges_m[:-1] < toe_m].all():
        raise NotApplicableError(reasons.PILE_ALL_IN_POOR_GROUND)
    clayey, sandy = by_strength(shaft)
    shaft.decline(~(clayey | sandy), reasons.STRENGTH_GAP_ALONG_PILE)
    strength = np.where(clayey, shaft.need("cu_kpa", clayey), checked_friction_deg(shaft, sandy))
    young_kpa = young_modulus_kpa(shaft)
    young_kpa = np.where(shaft.idle, np.minimum(young_kpa, IDLE_MODULUS_KPA), young_kpa)
    poisson = np.nan_to_num(shaft.values["poisson_ratio"], nan=USUAL_POISSON)
    if shaft.case.poisson_ratio is not None:
        poisson[:] = shaft.case.poisson_ratio
    kinds = np.select([shaft.idle, clayey], [_IDLE, _CLAY], _SAND)
    shaft.ignore_toe()
    shaft.warn(say.TOE_LAYER_CARRIED_DOWN(depth_m=shaft.edges_m[-1]))

    edges_m = _edges_m(shaft, toe_m, kinds, np.log([strength, young_kpa]))
    shared_m = np.diff(np.clip(shaft.edges_m, edges_m[:-1, None], edges_m[1:, None]), axis=1)  # [layer, segment]
    kind = (shared_m @ (kinds[:, None] == np.arange(3))).argmax(axis=1)
    weights = shared_m * (kinds == kind[:, None])
    lost = (shared_m - weights).any(axis=0)
    thinnest_m = _thinnest_m(shaft)
    shaft.warn(LAYER_TOO_THIN_TO_MESH(depth_m=shaft.edges_m[lost.argmax()], thinnest_m=thinnest_m), lost)
    weights /= weights.sum(axis=1, keepdims=True)
    layer_strength = np.exp(weights @ np.log(strength))
    unknown = np.full(len(kind), None)
    layers = SoilLayers(
        top_m=edges_m[:-1],
        base_m=edges_m[1:],
        soil_class=np.where(kind == _IDLE, unknown, shaft.soil[weights.argmax(axis=1)]),
        unit_weight_kn_m3=view.unit_weight_kn_m3.mean(0, edges_m[:-1], edges_m[1:]),
        young_modulus_kpa=np.exp(weights @ np.log(young_kpa)),
        poisson_ratio=np.where(kind == _CLAY, UNDRAINED_POISSON, np.minimum(weights @ poisson, UNDRAINED_POISSON)),
        cu_kpa=np.where(kind == _CLAY, layer_strength, np.nan),
        cohesion_kpa=np.where(kind == _SAND, 0.0, np.nan),
        friction_angle_deg=np.where(kind == _SAND, layer_strength, np.nan),
        stiffness_origin=unknown,
        strength_origin=unknown,
        water_depth_m=shaft.water_depth_m,
        k0=view.ground.k0,
        cautions=gathered(*shaft.warnings),
    )
    return SolidGround(shaft, layers, _meshed(layers, shaft.stress_kpa(edges_m), kind == _IDLE))


def _thinnest_m(shaft: LateralShaft) -> float:
    return max(_THINNEST * shaft.pile.diameter_m, 2 * CLOSEST_BREAKS_M)


def _edges_m(shaft: LateralShaft, toe_m: float, kinds: np.ndarray, logarithms: Floats) -> Floats:
    """Changes in the kind of soil come first, then the largest. One that would make too thin a layer is left out."""
    cuts_m = shaft.edges_m[1:-1]
    other_kind = np.diff(kinds) != 0
    change = np.where(other_kind, np.inf, np.abs(np.diff(logarithms, axis=1)).max(axis=0))
    change[np.isclose(cuts_m, shaft.water_depth_m)] += 1
    thinnest_m = _thinnest_m(shaft)
    room_m = np.where(change > np.log(3), thinnest_m, np.maximum(thinnest_m, _THICKNESS_OVER_DEPTH * cuts_m))
    kept_m = np.unique([0.0, toe_m, shaft.edges_m[-1]])
    for at in np.argsort(-change, kind="stable"):
        if change[at] > 1e-9 and np.abs(kept_m - cuts_m[at]).min() >= room_m[at]:
            kept_m = np.union1d(kept_m, [cuts_m[at]])
    return kept_m


def _meshed(layers: SoilLayers, edge_stress_kpa: Floats, idle: Mask) -> PileGround:
    friction_deg = np.nan_to_num(layers.friction_angle_deg)
    materials = Materials(
        layers.young_modulus_kpa,
        layers.poisson_ratio,
        np.diff(edge_stress_kpa) / np.diff(layers.edges_m),
        cohesion_kpa=np.where(idle, np.inf, np.nan_to_num(layers.cu_kpa)),
        friction_deg=friction_deg,
    ).dilating()
    return PileGround(layers.top_m, materials, layers.k0, _FRICTION_SHARE * np.tan(np.radians(friction_deg)), idle=idle)
