"""A footing by finite elements, at one location: its curve up to failure, its bearing and its settlements."""

import math
from collections.abc import Sequence
from typing import cast

import numpy as np

from sondage.catalogue.footing_finite_elements import FINITE_ELEMENTS
from sondage.design.core import Verification, calculates
from sondage.design.finite import METHOD, Job, ModelPlace, field_of, store_field, store_layers, store_solve
from sondage.design.footing.finite.ground import MeshedFooting
from sondage.design.footing.finite.terms import Term, job
from sondage.fem import Status
from sondage.fem.footing import HIGHEST_KPA, LoadCurve
from sondage.messages import NOTHING, Text, gathered
from sondage.messages import footing_finite_elements as say
from sondage.messages.compression import GROUND_UNLOADED
from sondage.messages.design import AT_PRESSURE
from sondage.messages.ground_model import ORIGINS
from sondage.methods.codes.factors import FOOTING_FACTORS
from sondage.settings.footing import Footing
from sondage.store.tables.footings import ALLOWABLE_PRESSURES, BEARING, SETTLEMENTS
from sondage.store.tables.footings_working import FAILURE_CURVES, SETTLEMENT_CURVES

FACTORS = FOOTING_FACTORS["fascicule_62"]


@calculates(FINITE_ELEMENTS)
class FootingModel:
    def __init__(self, place: ModelPlace) -> None:
        self._place = place
        self._results = place.results
        self._case = cast(Footing, place.case)
        self._meshed = meshed = MeshedFooting.at(place, self._case)
        self._width_m = float(meshed.footing.width_m[0])
        self._overburden_kpa = float(meshed.footing.effective_overburden_kpa[0])
        self._gross_kpa = meshed.footing.gross_kpa[0]
        self._net_kpa = meshed.footing.net_kpa[0]
        self._applied_kpa = float(np.fmax.reduce(self._gross_kpa, initial=np.nan))
        terms = (("long term", say.LONG_TERM, meshed.long_term), ("short term", say.SHORT_TERM, meshed.short_term))
        self._terms = [(name, analysis, ground) for name, analysis, ground in terms if ground]
        self._jobs = [job(place, ground, self._net_kpa.tolist()) for *_, ground in self._terms]
        if meshed.associated:
            self._jobs.append(job(place, meshed.associated, [], checked=False))

    def jobs(self) -> list[Job]:
        return self._jobs

    def store(self, answers: Sequence[Sequence[LoadCurve]]) -> None:
        terms = [Term(*term, *curves) for term, curves in zip(self._terms, answers, strict=False)]
        store_layers(self._place, self._meshed.layers)
        self._results.value(METHOD, 0, "B", say.MESHED_WIDTH, terms[0].ground.width_m, "m")
        self._results.value(METHOD, 0, "q0", say.MESH_OVERBURDEN, self._overburden_kpa, "kPa")
        of_solves = gathered(*(self._store_term(term) for term in terms))
        failing_kpa = float(np.fmin.reduce([term.curve.ultimate_kpa for term in terms]))
        self._check_collapse(failing_kpa)
        # A term that the solver could not finish may be the weaker.
        known = not math.isnan(failing_kpa) and all(term.curve.status is not Status.FAILED for term in terms)
        allowable_kpa = self._store_bearing(failing_kpa, of_solves) if known else math.nan
        self._results.skip(METHOD, 0, self._meshed.long_term_lacks)
        if self._meshed.long_term:
            associated_kpa = answers[-1][0].ultimate_kpa
            self._results.value(
                METHOD, 0, "qnet", say.NET_ULTIMATE_ASSOCIATED, associated_kpa, "kPa", context=say.LONG_TERM
            )
            self._store_settlements(terms[0], failing_kpa)
            self._store_allowable_pressure(terms[0], allowable_kpa, of_solves)

    def _store_term(self, term: Term) -> Text:
        curve = term.curve
        if curve.status is Status.CONVERGED:
            self._results.skip(METHOD, 0, say.GROUND_DID_NOT_FAIL(analysis=term.analysis, pressure_kpa=HIGHEST_KPA))
            return NOTHING
        warnings = store_solve(self._place, term.to_failure(self._applied_kpa - self._overburden_kpa))
        if curve.status is Status.FAILED:
            return warnings
        self._results.add(
            FAILURE_CURVES,
            0,
            method=METHOD,
            term=term.name,
            pressure_kpa=self._overburden_kpa + curve.net_kpa[: curve.nearly_failed + 1],
            settlement_mm=1000 * curve.settlement_m[: curve.nearly_failed + 1],
        )
        for symbol, description, net_kpa in (
            ("q(B/10)", say.NET_AT_TENTH, curve.pressure_for_kpa(self._width_m / 10)),
            ("qnet", say.NET_ULTIMATE, curve.ultimate_kpa),
        ):
            self._results.value(METHOD, 0, symbol, description, net_kpa, "kPa", context=term.analysis)
        field = field_of(curve.model, term.ground.layer(curve.model.mesh), False)
        store_field(self._place, term.name.split()[0], term.analysis, field)
        return gathered(warnings, say.FAILS_BY_SINKING(analysis=term.analysis) if curve.still_rising else NOTHING)

    def _check_collapse(self, failing_kpa: float) -> None:
        check = Verification("bearing", "service", self._applied_kpa, failing_kpa, overburden=self._overburden_kpa)
        self._results.verify(METHOD, 0, check, "kPa", where=check.fails, context=say.NET_ULTIMATE)

    def _store_bearing(self, failing_kpa: float, of_solves: Text) -> float:
        """Returns the allowable gross pressure."""
        service, uls = (
            Verification("bearing", name, self._applied_kpa, failing_kpa, FACTORS[name], self._overburden_kpa)
            for name in ("service", "uls")
        )
        allowable_kpa = float(service.design_resistance)
        origins = set(self._meshed.layers.strength_origin)
        warnings = gathered(
            say.MESH_ALLOWS_LESS(allowable_kpa=allowable_kpa, applied_kpa=self._applied_kpa)
            if service.fails
            else NOTHING,
            of_solves,
            say.MESH_TOO_STRONG,
            say.MESH_TAKES_GLOBAL_FACTORS if self._case.design_approach else NOTHING,
            self._meshed.cautions,
        )
        self._results.add(
            BEARING,
            0,
            method=METHOD,
            ultimate_kpa=self._overburden_kpa + failing_kpa,
            allowable_kpa=allowable_kpa,
            net_allowable_kpa=allowable_kpa - self._overburden_kpa,
            design_kpa=uls.design_resistance,
            width_m=self._width_m,
            in_range=True,
            warnings=warnings,
            applied_kpa=self._applied_kpa,
            passes=service.verdict,
            selected=False,
            origin=np.array(next((origin for origin in reversed(list(ORIGINS)) if origin in origins), None)),
        )
        self._results.verify(METHOD, 0, service, "kPa", selected=False)
        return allowable_kpa

    def _store_settlements(self, term: Term, failing_kpa: float) -> None:
        allowable_mm = self._case.allowable_settlement_mm or math.nan
        highest_kpa = 0.0
        for gross_kpa, net_kpa in zip(self._gross_kpa, self._net_kpa, strict=True):
            if reason := self._why_no_settlement(gross_kpa, net_kpa, failing_kpa):
                self._results.skip(METHOD, 0, reason)
                continue
            solve = term.under(net_kpa)
            of_solve = store_solve(self._place, solve)
            if solve.outcome == "failed":
                continue
            highest_kpa = net_kpa
            large = solve.value / 1000 > self._width_m / 10
            check = Verification("settlement", "service", solve.value, allowable_mm)
            excess = (
                say.MESH_SETTLES_TOO_MUCH(settlement_mm=solve.value, allowable_mm=allowable_mm)
                if check.fails
                else NOTHING
            )
            self._results.add(
                SETTLEMENTS,
                0,
                method=METHOD,
                pressure_kpa=gross_kpa,
                settlement_mm=solve.value,
                net_pressure_kpa=net_kpa,
                width_m=self._width_m,
                in_range=not large,
                warnings=gathered(
                    excess, say.SETTLEMENT_PAST_SMALL_STRAIN if large else NOTHING, of_solve, self._meshed.cautions
                ),
                passes=check.verdict,
                selected=False,
            )
            context = AT_PRESSURE(pressure_kpa=gross_kpa) if len(self._gross_kpa) > 1 else NOTHING
            self._results.verify(METHOD, 0, check, "mm", selected=False, context=context)
        curve = term.curve
        self._results.add(
            SETTLEMENT_CURVES,
            0,
            (curve.net_kpa <= highest_kpa) & (highest_kpa > 0),
            method=METHOD,
            pressure_kpa=self._overburden_kpa + curve.net_kpa,
            settlement_mm=1000 * curve.settlement_m,
        )

    def _why_no_settlement(self, gross_kpa: float, net_kpa: float, failing_kpa: float) -> Text:
        if net_kpa < 0:
            return GROUND_UNLOADED(pressure_kpa=gross_kpa, overburden_kpa=self._overburden_kpa)
        if net_kpa > failing_kpa:
            return say.NO_SETTLEMENT_PAST_FAILURE(
                pressure_kpa=gross_kpa, ultimate_kpa=self._overburden_kpa + failing_kpa
            )
        return NOTHING

    def _store_allowable_pressure(self, term: Term, bearing_kpa: float, of_solves: Text) -> None:
        allowable_mm = self._case.allowable_settlement_mm
        if not allowable_mm or self._case.width_m is None:
            return
        limit_kpa = self._overburden_kpa + term.curve.pressure_for_kpa(allowable_mm / 1000)
        allowable_kpa = np.minimum(limit_kpa, bearing_kpa)
        self._results.add(
            ALLOWABLE_PRESSURES,
            0,
            ~np.isnan(allowable_kpa),
            method=METHOD,
            allowable_kpa=allowable_kpa,
            net_allowable_kpa=allowable_kpa - self._overburden_kpa,
            governed_by="bearing" if bearing_kpa < limit_kpa else "settlement",
            selected=False,
            width_m=self._width_m,
            allowable_settlement_mm=allowable_mm,
            settlement_limit_kpa=limit_kpa,
            bearing_limit_kpa=bearing_kpa,
            bearing_method=METHOD,
            preliminary=False,
            warnings=gathered(of_solves, say.MESH_TOO_STRONG, self._meshed.cautions),
            basis=NOTHING,
        )
