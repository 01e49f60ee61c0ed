"""The blows of one location: their meshes, their solves and their rows."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import cast

import numpy as np

from sondage.catalogue.blow import FINITE_ELEMENTS
from sondage.design.blow.ground import ConeGround, cone_ground, follow_blow
from sondage.design.blow.rig import blow_rig
from sondage.design.compression.modelled import modelled_view
from sondage.design.core import calculates
from sondage.design.finite import (
    FINER,
    METHOD,
    Job,
    ModelPlace,
    SoilLayers,
    Solve,
    soil_layers,
    store_layers,
    store_solve,
)
from sondage.fem import Z
from sondage.fem.blow import MOST_STEPS, REACH, Blow, Ending, History, cone_mesh, seating_steps
from sondage.messages import NOTHING, Declined, Text, gathered
from sondage.messages import blow as say
from sondage.messages.ground import PROBING_SET_TOO_SMALL
from sondage.methods.insitu.driving import DUTCH_MINIMUM_SET_M
from sondage.settings.blow import BlowCase
from sondage.store.tables.blows import BLOW_HISTORY, BLOW_RESULTS

USUAL_REFINEMENT = 0.7
REFUSAL_SET_M = 1e-4
TOLERABLE_IMBALANCE = 0.02
PROBED_WITHIN_M = 0.2
HISTORY_POINTS = 400


@dataclass(frozen=True, eq=False)
class _Depth:
    depth_m: float
    layers: SoilLayers
    grounds: tuple[ConeGround, ...]  # On the case's mesh, and on the finer one.


@calculates(FINITE_ELEMENTS)
class BlowModel:
    def __init__(self, place: ModelPlace) -> None:
        """The location is declined only if none of its depths can be modelled."""
        remark = say.BLOW_AT_ONE_LOCATION(location=place.name) if place.remark else NOTHING
        self._place = replace(place, remark=remark)
        self._case = cast(BlowCase, place.case)
        self._rig = blow_rig(self._case, place.context.settings.rigs)
        self._depths: list[_Depth] = []
        self._reasons: list[Text] = []
        for depth_m in sorted(self._case.depths_m):
            try:
                self._depths.append(self._lay_out(depth_m))
            except Declined as declined:
                self._reasons.append(declined.reason)
        if not self._depths:
            raise Declined(self._reasons[0])

    def _lay_out(self, depth_m: float) -> _Depth:
        radius_m = self._rig.cone_radius_m
        layers = soil_layers(self._place, depth_m + REACH * radius_m, logged_to_m=depth_m, strengths={"undrained"})
        view = modelled_view(self._place.profiles)
        refine = USUAL_REFINEMENT * self._case.mesh_fineness
        meshes = (cone_mesh(radius_m, depth_m, refine=refine * finer) for finer in (1, FINER))
        grounds = tuple(cone_ground(one, layers, view.effective_stress_kpa(0, one.centres_m[:, Z])) for one in meshes)
        if seating_steps(grounds[-1].soil()) > MOST_STEPS:
            raise Declined(say.BLOW_TOO_LONG(depth_m=depth_m, most=MOST_STEPS))
        return _Depth(depth_m, layers, grounds)

    def jobs(self) -> Sequence[Job]:
        return [
            partial(follow_blow, ground, self._rig.driver, self._rig.rods_m(depth.depth_m))
            for depth in self._depths
            for ground in depth.grounds
        ]

    def store(self, answers: Sequence[tuple[float, Blow]]) -> None:
        results = self._place.results
        for reason in self._reasons:
            results.skip(METHOD, 0, reason)
        for depth, (pushed_kn, blow), (_, finer) in zip(self._depths, answers[::2], answers[1::2], strict=True):
            if blow.ending is Ending.UNFINISHED:
                results.skip(METHOD, 0, say.BLOW_TOO_LONG(depth_m=depth.depth_m, most=MOST_STEPS))
                continue
            store_layers(self._place, depth.layers, say.ANALYSIS(depth_m=depth.depth_m))
            self._store_result(depth, pushed_kn, blow, self._store_solve(depth, blow, finer))
            self._store_working(depth.depth_m, pushed_kn, blow)
            self._store_history(depth.depth_m, blow.history)

    def _stress_mpa(self, force_kn: float) -> float:
        return force_kn / self._rig.cone_area_m2 / 1000

    def _store_solve(self, depth: _Depth, blow: Blow, finer: Blow) -> Text:
        """The meshes are compared on the set, unless it is only a bound."""
        if Ending.SINKING in (blow.ending, finer.ending):
            quantity, unit = say.TIP_RESISTANCE, "MPa"
            value, finer_value = (self._stress_mpa(one.resistance_kn) for one in (blow, finer))
        else:
            quantity, unit = say.SET, "mm"
            value, finer_value = (1000 * one.set_m * (one.set_m >= REFUSAL_SET_M) for one in (blow, finer))
        mesh = depth.grounds[0].mesh
        solve = Solve(
            say.ANALYSIS(depth_m=depth.depth_m),
            "equilibrium",
            len(mesh.elements),
            mesh.nodes_m.size,
            abs(blow.imbalance),
            quantity,
            value,
            math.nan if finer.ending is Ending.UNFINISHED else finer_value,
            unit,
        )
        return store_solve(self._place, solve)

    def _store_result(self, depth: _Depth, pushed_kn: float, blow: Blow, of_solve: Text) -> None:
        depth_m, layers = depth.depth_m, depth.layers
        sinks = blow.ending is Ending.SINKING
        refuses = blow.set_m < REFUSAL_SET_M
        read_m = math.nan if sinks or refuses else blow.set_m
        drained = np.isnan(layers.cu_kpa[np.searchsorted(layers.top_m, depth_m, side="right") - 1])
        cautions = (
            (sinks, say.CONE_SINKS(depth_m=depth_m, set_mm=1000 * blow.set_m)),
            (refuses, say.CONE_REFUSES(depth_m=depth_m)),
            (read_m < DUTCH_MINIMUM_SET_M, PROBING_SET_TOO_SMALL),
            (drained and depth_m > layers.water_depth_m, say.BLOW_TAKEN_AS_DRAINED(depth_m=depth_m)),
            (
                abs(blow.imbalance) > TOLERABLE_IMBALANCE,
                say.BLOW_ENERGY_UNBALANCED(share_pct=100 * abs(blow.imbalance)),
            ),
        )
        said = [text for holds, text in cautions if holds]
        self._place.results.add(
            BLOW_RESULTS,
            0,
            method=METHOD,
            depth_m=depth_m,
            set_mm=0.0 if refuses else 1000 * blow.set_m,
            energy_ratio=blow.energy_ratio,
            tip_resistance_mpa=self._stress_mpa(pushed_kn if refuses else blow.resistance_kn),
            qd_mpa=self._rig.dutch_mpa(read_m, depth_m),
            wave_equation_qd_mpa=self._rig.wave_equation_mpa(read_m, depth_m),
            probed_qd_mpa=self._probed_mpa(depth_m),
            warnings=gathered(*said, of_solve, say.BLOW_IS_IDEAL, self._rig.assumed, layers.cautions),
        )

    def _probed_mpa(self, depth_m: float) -> float:
        log = self._place.profiles.qd_mpa
        span = (0, depth_m - PROBED_WITHIN_M, depth_m + PROBED_WITHIN_M)
        return float(log.mean(*span)) if log.touches(*span) else math.nan

    def _store_working(self, depth_m: float, pushed_kn: float, blow: Blow) -> None:
        rig = self._rig
        for symbol, description, value, unit in (
            ("M", say.HAMMER, rig.driver.hammer_kg, "kg"),
            ("h", say.DROP, rig.driver.drop_m, "m"),
            ("A", say.CONE_AREA, 1e4 * rig.cone_area_m2, "cm²"),
            ("ε", say.RESTITUTION, rig.driver.restitution, ""),
            ("L", say.RODS, rig.rods_m(depth_m), "m"),
            ("M'", say.DRIVEN_MASS, rig.driven_kg(depth_m), "kg"),
            ("qc", say.PUSHED, self._stress_mpa(pushed_kn), "MPa"),
            ("Wi", say.IMPACT_LOSS, 1000 * blow.impact_kj, "J"),
            ("Wc", say.CONE_WORK, 1000 * blow.cone_kj, "J"),
            ("Wr", say.REBOUND, 1000 * blow.rebound_kj, "J"),
        ):
            self._place.results.value(METHOD, 0, symbol, description, value, unit, context=say.CONE_AT(depth_m=depth_m))

    def _store_history(self, depth_m: float, history: History) -> None:
        steps = len(history.time_s)
        starts = np.unique((steps * np.linspace(0, 1, HISTORY_POINTS, endpoint=False) ** 2).astype(np.intp))
        counts = np.diff(starts, append=steps)
        ends = (
            ("head", history.head_kn, history.head_m_s, history.head_m),
            ("cone", history.tip_kn, history.tip_m_s, history.tip_m),
        )
        for rod_end, force_kn, velocity_m_s, moved_m in ends:
            columns = {
                "time_ms": 1000 * history.time_s,
                "force_kn": force_kn,
                "velocity_m_s": velocity_m_s,
                "displacement_mm": 1000 * moved_m,
            }
            means = {name: np.add.reduceat(values, starts) / counts for name, values in columns.items()}
            self._place.results.add(BLOW_HISTORY, 0, method=METHOD, depth_m=depth_m, rod_end=rod_end, **means)
