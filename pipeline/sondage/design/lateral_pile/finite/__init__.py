"""A pile under lateral load by finite elements in three dimensions, at one location."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any, cast

import numpy as np

from sondage.catalogue.lateral_pile import FINITE_ELEMENTS
from sondage.design.core import Verification, calculates
from sondage.design.finite import (
    FINER,
    METHOD,
    OUTCOMES,
    Job,
    ModelPlace,
    Solve,
    store_field,
    store_layers,
    store_solve,
)
from sondage.design.finite.records import SolveOutcome
from sondage.design.lateral_pile.checks import verify_responses
from sondage.design.lateral_pile.curves import LARGE_DEFLECTION
from sondage.design.lateral_pile.finite import working
from sondage.design.lateral_pile.finite.ground import solid_ground
from sondage.design.lateral_pile.finite.jobs import push_pile
from sondage.design.lateral_pile.rows import LateralRows
from sondage.design.lateral_pile.springs import yield_cautions
from sondage.fem import Status
from sondage.fem.pile import PileResponse, PileSprings, Push, fit_springs, pile_section, thesis_domain, wide_domain
from sondage.messages import Text
from sondage.messages.lateral_pile import cautions, reasons, terms
from sondage.messages.lateral_pile import finite_elements as say
from sondage.messages.verification import UNDER_LOAD
from sondage.methods.codes.factors import ResistanceFactors
from sondage.settings.lateral_pile import LateralPile

TOLERABLE_DEPARTURE = 0.1  # Of the beam on the extracted curves, from the model that gave them.
_DOMAINS = {"wide": wide_domain, "thesis": thesis_domain}


@calculates(FINITE_ELEMENTS)
class SolidPile:
    def __init__(self, place: ModelPlace) -> None:
        self._place = place
        self._case = case = cast(LateralPile, place.case)
        self._ground = solid_ground(place, case)
        self._pile = replace(self._ground.shaft.pile, length_m=case.length_m)
        size = case.diameter_m, case.length_m
        domain = _DOMAINS[case.finite_element_domain](*size)
        self._section, self._finer = (
            pile_section(*size, domain, self._ground.layers.top_m[1:], case.mesh_fineness * refine)
            for refine in (1, FINER)
        )
        place.check_size(self._finer.unknowns)
        self._rows = LateralRows(np.ones(1, dtype=bool))

    def jobs(self) -> list[Job]:
        """The pile; the same on the finer mesh; and for CY, the same with the other head, unless it has a moment."""
        pile = self._pile
        runs = [(pile, self._section, LARGE_DEFLECTION * pile.diameter_m), (pile, self._finer, 0.0)]
        if not pile.moment_knm:
            runs.append((replace(pile, fixed_head=not pile.fixed_head), self._section, 0.0))
        loads_kn = self._case.loads_kn
        return [partial(push_pile, one, self._ground.meshed, section, loads_kn, to_m) for one, section, to_m in runs]

    def store(self, answers: Sequence[Any]) -> None:
        place = self._place
        pushed, finer, *other_head = (answer.push for answer in answers)
        store_layers(place, self._ground.layers)
        self._rows.begin(0, METHOD)
        springs = fit_springs(pushed.steps)
        for load_kn in self._case.loads_kn:
            if response := pushed.at_loads.get(load_kn):
                said = [self._store_solve(response, finer), *self._check_springs(springs, response)]
                self._respond(pushed, response, said)
                self._compare_heads(response, other_head)
            else:
                self._decline(load_kn, pushed, finer)
            self._verify(load_kn, pushed)
        if pushed.steps:
            working.write_load_deflection(self._rows, self._pile, pushed, self._case.loads_kn[0])
            drawn_kn = max(pushed.at_loads, default=pushed.steps[-1].load_kn)
            store_field(place, "pile", say.UNDER_LOAD(load_kn=drawn_kn), answers[0].field)
        if springs:
            working.write_solid_springs(self._rows, self._pile, self._ground.meshed, springs)
        verify_responses(place.results, self._case, self._rows.hand_over(place.results))

    def _solve(self, load_kn: float, outcome: SolveOutcome) -> partial[Solve]:
        return partial(
            Solve, say.UNDER_LOAD(load_kn=load_kn), outcome, len(self._section.elements), self._section.unknowns
        )

    def _store_solve(self, response: PileResponse, finer: Push) -> Text:
        checked = finer.at_loads.get(response.load_kn)
        both_mm = 1e3 * response.head_deflection_m, 1e3 * checked.head_deflection_m if checked else np.nan
        solve = self._solve(response.load_kn, "equilibrium")
        return store_solve(self._place, solve(response.out_of_balance, say.HEAD_DEFLECTION, *both_mm, "mm"))

    def _decline(self, load_kn: float, pushed: Push, finer: Push) -> None:
        solve = self._solve(load_kn, OUTCOMES[pushed.status])
        left = np.nan if pushed.status is Status.FAILED else pushed.steps[-1].out_of_balance
        finer_kn = np.nan if finer.status is Status.FAILED else finer.greatest_kn
        store_solve(self._place, solve(left, say.GREATEST_LOAD, pushed.greatest_kn, finer_kn, "kN"))
        if pushed.status is Status.COLLAPSED:
            self._rows.skip(reasons.LATERAL_CAPACITY_EXCEEDED(load_kn=load_kn, capacity_kn=pushed.greatest_kn))
        elif pushed.status is Status.CONVERGED:
            self._rows.skip(say.PILE_MOVES_TOO_FAR(load_kn=load_kn, reached_kn=pushed.greatest_kn))

    def _verify(self, load_kn: float, pushed: Push) -> None:
        """The model can fail a load and cannot pass one: its pile never breaks, and its strengths keep no margin."""
        too_far = pushed.status is Status.CONVERGED and load_kn not in pushed.at_loads
        if too_far or pushed.status is Status.COLLAPSED:
            factors = ResistanceFactors(self._case.safety_factor)
            check = Verification("lateral", "service", load_kn, pushed.greatest_kn, factors)
            self._place.results.verify(METHOD, 0, check, "kN", where=check.fails, context=UNDER_LOAD(load_kn=load_kn))

    def _respond(self, pushed: Push, response: PileResponse, said: list[Text]) -> None:
        pile = self._pile
        moment_knm, depth_m = working.largest_moment(pile, response)
        said = [*said, self._ground.layers.cautions, *yield_cautions(pile, moment_knm)]
        if abs(response.deflection_m[0]) > LARGE_DEFLECTION * pile.diameter_m:
            said.append(cautions.DEFLECTION_BEYOND_FAILURE)
        if self._case.finite_element_domain == "thesis":
            said.append(say.THESIS_DOMAIN_STIFFENS)
        collapses = pushed.status is Status.COLLAPSED
        self._rows.respond(
            "solid",
            said,
            load_kn=response.load_kn,
            deflection_mm=1e3 * response.head_deflection_m,
            ground_deflection_mm=1e3 * response.deflection_m[0],
            rotation_mrad=1e3 * response.head_rotation_rad if not pile.fixed_head else 0.0,
            max_moment_knm=moment_knm,
            max_moment_depth_m=depth_m,
            capacity_kn=pushed.greatest_kn if collapses else None,
        )
        working.write_profile(self._rows, response)
        self._value(response, "zg", say.GAP_DEPTH, response.gap_depth_m, "m")

    def _check_springs(self, springs: PileSprings | None, response: PileResponse) -> list[Text]:
        if springs is None:
            return []
        on_points_m, on_hyperbolas_m = (
            springs.head_deflections_m(self._pile, law, [response.load_kn])[0]
            for law in (springs.through_points, springs.on_hyperbolas)
        )
        self._value(response, "y0", say.ON_POINTS, 1e3 * on_points_m, "mm")
        self._value(response, "y0", say.ON_HYPERBOLAS, 1e3 * on_hyperbolas_m, "mm")
        agrees = abs(on_points_m / response.head_deflection_m - 1) <= TOLERABLE_DEPARTURE
        return [] if agrees else [say.SOLID_CURVES_DEPART(most_pct=100 * TOLERABLE_DEPARTURE)]

    def _compare_heads(self, response: PileResponse, other_head: list[Push]) -> None:
        if other_head and (other := other_head[0].at_loads.get(response.load_kn)):
            fixed, free = (response, other) if self._pile.fixed_head else (other, response)
            self._value(response, "CY", terms.HEAD_FIXITY_FACTOR, fixed.head_deflection_m / free.head_deflection_m)

    def _value(self, response: PileResponse, symbol: str, description: Text, value: float, unit: str = "") -> None:
        context = UNDER_LOAD(load_kn=response.load_kn)
        self._place.results.value(METHOD, 0, symbol, description, value, unit, context=context)
