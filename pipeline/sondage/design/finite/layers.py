"""The ground of one location as the layers of a mesh, read from the ground model."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from sondage.design.compression.modelled import modelled_log, modelled_view
from sondage.design.finite.boundaries import THINNEST_M, boundaries_m
from sondage.design.finite.model import ModelPlace
from sondage.ground import Profiles, Series, readings, steps
from sondage.ground.cautions import reading_cautions, stress_cautions, weakest_rung
from sondage.ground.model.belief import Rung
from sondage.ground.series import DEEPEST_M, TOLERANCE_M
from sondage.ground.soils import WITHOUT_CU
from sondage.messages import Declined, Text, ground
from sondage.messages import finite_elements as say
from sondage.messages.design import ON_GROUND_MODEL
from sondage.messages.notes import Notes
from sondage.methods.elasticity import constrained_over_young
from sondage.numerics.ragged import Floats

GREATEST_POISSON_RATIO = 0.49
WEAK_SEAM_SHARE = 0.5
Strength = Literal["drained", "undrained"]
_RECORDS = {
    "young_modulus_kpa": ground.YOUNG_MODULI,
    "cu_kpa": ground.UNDRAINED_STRENGTHS,
    "friction_angle_deg": ground.FRICTION_ANGLES,
}
_ONE = np.zeros(1, dtype=np.intp)  # The only profile.


@dataclass(frozen=True, eq=False)
class SoilLayers:
    """Arrays have one element for each layer, from the top down with no gap. The values are medians.

    A strength that was not asked for is NaN. So is cu in a layer that has none, which then has c' and φ'.
    """

    top_m: Floats
    base_m: Floats
    soil_class: NDArray[np.object_]
    unit_weight_kn_m3: Floats  # Bulk.
    young_modulus_kpa: Floats  # Drained.
    poisson_ratio: Floats
    cu_kpa: Floats
    cohesion_kpa: Floats
    friction_angle_deg: Floats
    stiffness_origin: NDArray[np.object_]
    strength_origin: NDArray[np.object_]
    water_depth_m: float  # Infinite in dry ground.
    k0: float
    cautions: Text  # Every result that rests on these layers must say them.

    def __len__(self) -> int:
        return len(self.top_m)

    @property
    def edges_m(self) -> Floats:
        return np.append(self.top_m, self.base_m[-1])


def soil_layers(
    place: ModelPlace,
    depth_m: float,
    *,
    from_m: float = 0.0,
    logged_to_m: float | None = None,
    cuts_m: Iterable[float] = (),
    strengths: Collection[Strength] = (),
    given_strengths_only: bool = False,
    elasticity: tuple[Series, Series] | None = None,
    profiles: Profiles | None = None,
    own_strengths: Sequence[Series] = (),
    stressed: Profiles | None = None,
) -> SoilLayers:
    """The layers down to `depth_m`, or to the end of the log if the case takes a rigid base there.

    They start at `from_m`, and nothing is asked of the ground above but its weight.

    The log must reach `logged_to_m`, by default the whole depth, unless the case says what lies below. Its last layer
    is carried down from there. Each of `cuts_m` is a boundary. `drained` gives c' and φ' throughout, and `undrained`
    gives cu wherever the ground has one, and c' and φ' elsewhere. With `given_strengths_only`, a layer to which
    the user gave none has none. A model may bring its own logs of E and ν, and answer for their cautions, or another
    view of the `profiles`. The layers also follow the logs of any `own_strengths`, and take their weights and water
    from the view `stressed`, if there is one. Raises `Declined`.
    """
    measured = place.profiles if profiles is None else profiles
    view = modelled_view(measured)
    if not view.strata.present[0]:
        raise Declined(say.NO_GROUND_TO_MESH)
    reader = _LogReader(place, view, from_m, depth_m, depth_m if logged_to_m is None else logged_to_m)
    nu = reader.poisson_ratios(elasticity[1] if elasticity else modelled_log("poisson_ratio", measured))
    young = _without_gaps(elasticity[0]) if elasticity else reader.young_moduli(measured, nu)
    cu, friction = reader.strengths(measured, strengths, given_only=given_strengths_only)
    cohesion = friction.with_values(np.nan_to_num(friction.field("cohesion_kpa").astype(np.float64)))
    stressed = view if stressed is None else stressed
    weight = stressed.unit_weight_kn_m3
    water_m = float(stressed.water_depth_m[0])

    strata = view.strata
    fixed_m = [from_m, reader.depth_m, *(cut_m for cut_m in cuts_m if from_m < cut_m < reader.depth_m)]
    preferred_m = [*strata.top_m[np.diff(strata.value, prepend=strata.value[0]) != 0], water_m]
    edges_m = boundaries_m(fixed_m, preferred_m, [young, nu, cu, friction, cohesion, weight, *own_strengths])
    span = (0, edges_m[:-1], edges_m[1:])
    afloat = stressed.effective_stress_kpa(0, edges_m) < 0
    if afloat.any():
        raise Declined(say.MESH_SOIL_FLOATS(depth_m=edges_m[afloat][0]))
    has_cu = cu.tested_m(*span) >= np.diff(edges_m) / 2
    has_friction = ~has_cu | ("drained" in strengths)
    cu_kpa = np.where(has_cu | ~friction.touches(*span), cu.mean(*span), np.nan)
    reader.note_thin_layers(edges_m, cu, friction)
    middle_m = np.minimum((edges_m[:-1] + edges_m[1:]) / 2, reader.end_m - TOLERANCE_M)
    return SoilLayers(
        top_m=edges_m[:-1],
        base_m=edges_m[1:],
        soil_class=view.soil_at(0, middle_m),
        unit_weight_kn_m3=weight.mean(*span),
        young_modulus_kpa=young.harmonic_mean(*span),
        poisson_ratio=nu.mean(*span),
        cu_kpa=cu_kpa,
        cohesion_kpa=np.where(has_friction, cohesion.mean(*span), np.nan),
        friction_angle_deg=np.where(has_friction, friction.mean(*span), np.nan),
        stiffness_origin=_origins(edges_m, young),
        strength_origin=_origins(edges_m, cu, friction, *own_strengths),
        water_depth_m=water_m,
        k0=view.ground.k0,
        cautions=reader.notes.merge(stress_cautions(stressed, _ONE, reader.depth_m)).text[0],
    )


class _LogReader:
    """Reads each parameter down to the base of the mesh, and gathers what is to be said of it."""

    def __init__(self, place: ModelPlace, view: Profiles, from_m: float, depth_m: float, logged_to_m: float) -> None:
        case = place.case
        self._case = case
        self._view = view
        self._from_m = from_m
        self._logged_to_m = logged_to_m
        self._bridges = bool(case.untested_ground == "last_reading" or case.untested_modulus_kpa)
        self.end_m = float(view.strata.end_m[0])
        self.depth_m = depth_m
        self.notes = Notes(1).add(view.is_modelled, ON_GROUND_MODEL)
        if self.end_m >= depth_m - TOLERANCE_M:
            return
        if case.untested_ground == "rigid" and self.end_m >= from_m + THINNEST_M:
            self.depth_m = self.end_m
            self.notes.add(True, say.MESH_ON_RIGID_BASE(end_m=self.end_m))
        elif self._bridges or self.end_m >= logged_to_m - TOLERANCE_M:
            self.notes.add(True, say.MESH_BELOW_LOG(end_m=self.end_m, depth_m=depth_m))
        else:
            raise Declined(say.LOG_TOO_SHORT_TO_MESH(end_m=self.end_m, depth_m=logged_to_m))

    def poisson_ratios(self, log: Series) -> Series:
        nu = _without_gaps(log)
        undrained = nu.where((nu.value > GREATEST_POISSON_RATIO) & (nu.top_m < self.depth_m - TOLERANCE_M))
        if len(undrained.value):
            raise Declined(
                say.MESH_POISSON_RATIO_UNDRAINED(
                    poisson_ratio=undrained.value[0], depth_m=undrained.top_m[0], most=GREATEST_POISSON_RATIO
                )
            )
        return nu

    def young_moduli(self, profiles: Profiles, nu: Series) -> Series:
        young = modelled_log("young_modulus_kpa", profiles)
        young = young.where(young.value > 0)
        assumed_kpa = self._case.untested_modulus_kpa
        if assumed_kpa and not young.covers(0, self._from_m, self.depth_m):
            self.notes.add(True, say.MESH_TAKES_MODULUS(modulus_kpa=assumed_kpa))
            self._caution("young_modulus_kpa", young)
            untested = nu.with_values(assumed_kpa / constrained_over_young(nu.value))
            return steps.overlay(young, replace(untested, records=untested.records[[]]))
        return self._throughout("young_modulus_kpa", young)

    def strengths(self, profiles: Profiles, wanted: Collection[Strength], *, given_only: bool) -> tuple[Series, Series]:
        """cu, and φ' with c' among its fields."""
        view = profiles if profiles.is_modelled else profiles.modelled()
        cu = view.cu_kpa.where((view.cu_kpa.value > 0) & ("undrained" in wanted))
        friction = view.drained_friction_deg
        friction = friction.where(np.full(len(friction.value), bool(wanted)))
        if given_only:
            cu = steps.within(cu, view.given(readings.UNDRAINED))
            friction = steps.within(friction, view.given(readings.DRAINED))
        self._caution("cu_kpa", cu)
        cu = _to_the_base(cu, self.end_m)
        if given_only or not wanted:
            self._caution("friction_angle_deg", friction)
            return cu, _to_the_base(friction, self.end_m)
        if "drained" in wanted:
            return cu, self._throughout("friction_angle_deg", friction)
        friction = steps.without(friction, cu)
        self._caution("friction_angle_deg", friction)
        either = steps.overlay(cu.with_fields(is_cu=True), friction.with_fields(is_cu=False))
        gap = self._first_gap(either)
        coarse = gap is not None and self._view.soil_at(0, sum(gap) / 2) in WITHOUT_CU
        either = self._bridged("friction_angle_deg" if coarse else "cu_kpa", either)
        is_cu = either.field("is_cu").astype(bool)
        return either.where(is_cu), either.where(~is_cu)

    def note_thin_layers(self, edges_m: Floats, *strengths: Series) -> None:
        strata = self._view.strata
        starts = np.flatnonzero(np.diff(strata.value, prepend=np.nan) != 0)
        tops_m = strata.top_m[starts]
        thickness_m = np.append(tops_m[1:], self.end_m) - tops_m
        thin = (thickness_m < THINNEST_M - TOLERANCE_M) & (tops_m < self.depth_m - TOLERANCE_M)
        thin &= tops_m >= self._from_m
        if thin.any():
            self.notes.add(True, say.LAYER_TOO_THIN_TO_MESH(depth_m=tops_m[thin][0], thinnest_m=THINNEST_M))
        for strength in strengths:
            layer = np.searchsorted(edges_m, (strength.top_m + strength.base_m) / 2) - 1
            mean = np.append(strength.mean(0, edges_m[:-1], edges_m[1:]), np.nan)[layer]
            weak = (strength.value < WEAK_SEAM_SHARE * mean) & (strength.base_m - strength.top_m < THINNEST_M)
            if weak.any():
                self.notes.add(True, say.WEAK_SEAM_NOT_MESHED(depth_m=strength.top_m[weak][0]))

    def _throughout(self, name: str, log: Series) -> Series:
        self._caution(name, log)
        return self._bridged(name, log)

    def _caution(self, name: str, log: Series) -> None:
        if len(log.value):
            self.notes.merge(reading_cautions(self._view, log, _RECORDS[name], _ONE, self._from_m, self.depth_m))

    def _bridged(self, name: str, log: Series) -> Series:
        """The log with no gap. One that is thick enough to mesh is bridged only deep down, or if the case says so."""
        if gap := self._first_gap(log):
            top_m, base_m = gap
            if not (log.top_m < top_m).any() or not (self._bridges or top_m >= self._logged_to_m):
                raise Declined(
                    say.MESH_LACKS_PARAMETER(records=_RECORDS[name], top_m=top_m, base_m=base_m, column=name)
                )
            self.notes.add(True, say.MESH_GAP_BRIDGED(records=_RECORDS[name], depth_m=top_m))
        return _without_gaps(log)

    def _first_gap(self, log: Series) -> tuple[float, float] | None:
        last_m = min(self.end_m, self.depth_m)
        tops_m = np.maximum(np.append(0.0, log.base_m), self._from_m)
        bases_m = np.minimum(np.append(log.top_m, last_m), last_m)
        wide = (bases_m - tops_m >= THINNEST_M - TOLERANCE_M) | (not len(log.value))
        return (float(tops_m[wide][0]), float(bases_m[wide][0])) if wide.any() else None


def _without_gaps(log: Series) -> Series:
    return replace(log.extended(), top_m=np.append(0.0, log.top_m[1:]))


def _to_the_base(log: Series, end_m: float) -> Series:
    """A log that reaches the end of the strata is carried on below them."""
    if len(log.value) and log.end_m[0] >= end_m - TOLERANCE_M:
        return replace(log, base_m=np.append(log.base_m[:-1], DEEPEST_M))
    return log


def _origins(edges_m: Floats, *logs: Series) -> NDArray[np.object_]:
    """The weakest rung of the ladder of evidence in each layer; None where the logs are not the ground model's."""
    weakest = np.full(len(edges_m) - 1, np.nan)
    for log in logs:
        if "rung" in log.records:
            weakest = np.fmax(weakest, weakest_rung(log, 0, edges_m[:-1], edges_m[1:]))
    return np.array([None if np.isnan(rung) else Rung(int(rung)).name.lower() for rung in weakest], dtype=object)
