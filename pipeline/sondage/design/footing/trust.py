"""What an allowable pressure or a size rests on, and how far it can be trusted."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from sondage.design.compression import Estimate
from sondage.design.compression.dpt import DptSum, is_published
from sondage.design.footing.checks import BearingLimit
from sondage.design.footing.choice import MethodChoice
from sondage.design.footing.ladder import MODELLED, SETTLEMENT_ORDER, SHEAR
from sondage.design.footing.nearby import CONE, PRESSUREMETER, NearbyTests
from sondage.design.footing.rows import settlement_remarks, wetter_ground
from sondage.design.footing.trial import Trial
from sondage.ground.model.belief import Rung
from sondage.messages import Phrase
from sondage.messages import footing as say
from sondage.messages import sizing as say_of_size
from sondage.messages.notes import Notes
from sondage.numerics.ragged import Floats, Mask

# On the ladder, a method that was passed over is worth naming only beyond the usual scatter between methods.
USUAL_DISAGREEMENT = 2.0
GROUNDS = {
    "menard": "pressuremeter",
    **dict.fromkeys(("oedometer", "mv", "oedometer_curve"), "oedometer"),
    **dict.fromkeys(("dpt", "spt_calibrated", "cpt_calibrated"), "calibrated"),
    "elastic": "own modulus",
    "schmertmann": "cone in sand",
    "burland_burbidge": "blows in sand",
    "modulus_sum": "any ground",
    **dict.fromkeys(PRESSUREMETER, "pressuremeter"),
    CONE: "cone",
    **dict.fromkeys(SHEAR, "strength"),
    "dpt_dtu": "probing",
}


@dataclass(frozen=True, eq=False)
class Trust:
    choice: MethodChoice
    nearby: NearbyTests

    def columns(
        self, trial: Trial, name: str | None, bearing: BearingLimit, gross_kpa: Floats, warnings: Notes, selected: Mask
    ) -> dict[str, Any]:
        """For results by the settlement method `name`, if any, whose own `warnings` are given.

        Only a `selected` result is set against the other settlement methods, and says why it was chosen.
        """
        case = trial.study.case
        estimate = trial.estimate(name) if name else None
        unchecked = np.isnan(bearing.allowable_kpa) | bearing.obstacles.said
        published = isinstance(estimate, DptSum) and is_published(estimate.constants)
        banded = estimate.scatter.known if estimate else np.zeros(len(unchecked), dtype=bool)
        answered = ~np.isnan(gross_kpa)

        notes = Notes(len(unchecked)).add(published, say.PRELIMINARY_ON_PUBLISHED_CALIBRATION)
        notes.merge(self._unchecked_bearing(trial, unchecked & answered, bearing))
        notes.add(answered & (name is None), say_of_size.SETTLEMENT_NOT_CHECKED)
        notes.add((case.confidence is not None) & ~banded, say.CONFIDENCE_NOT_APPLIED)
        notes.merge(_stricter_bearing(trial, gross_kpa)).merge(wetter_ground(trial, bearing, gross_kpa))
        if name and selected.any():
            notes.merge(self._stricter_settlement(trial, name, gross_kpa), selected)
        notes.merge(self.nearby.beside(trial).cautions(bearing.method, gross_kpa))
        notes.merge(warnings).merge(settlement_remarks(trial, estimate)).merge(bearing.warnings(trial))
        return {
            "allowable_settlement_mm": case.allowable_settlement_mm or np.nan,
            "confidence": np.where(banded, case.confidence or np.nan, np.nan),
            "bearing_limit_kpa": bearing.allowable_kpa,
            "bearing_method": bearing.method,
            "preliminary": unchecked | published | (name is None),
            "warnings": notes,
            "basis": _basis(trial, estimate, bearing, selected),
        }

    def _unchecked_bearing(self, trial: Trial, unchecked: Mask, bearing: BearingLimit) -> Notes:
        """Gives what the ground model allows, where the result was found without it."""
        notes = Notes(len(unchecked))
        if unchecked.any():
            modelled = self.choice.ladder.bearing_limit(trial)
            notes.add(
                unchecked & ~np.isnan(modelled.allowable_kpa) & ~modelled.obstacles.said,
                say_of_size.BEARING_NOT_MEASURED,
                method=modelled.method,
                allowable_kpa=modelled.allowable_kpa,
            )
        return notes.add_first(unchecked, say.PRELIMINARY_WITHOUT_BEARING).merge(bearing.obstacles, unchecked)

    def _stricter_settlement(self, trial: Trial, followed: str, gross_kpa: Floats) -> Notes:
        """Names the method in range that settles the most, if it would not allow the pressure."""
        study = trial.study
        on_measurements = self.choice.on_measurements[trial.footings.profile]
        allowable_mm = study.case.allowable_settlement_mm or np.inf
        most_mm = np.zeros(len(gross_kpa))
        method = np.full(len(gross_kpa), "", dtype=object)
        for name in study.settlement_methods:
            if name == followed or name not in SETTLEMENT_ORDER:
                continue
            estimate = trial.estimate(name)
            net_kpa = np.nan_to_num(gross_kpa - trial.footings_of(estimate).effective_overburden_kpa)
            settlement_mm = estimate.settlement_mm(np.maximum(net_kpa, 0)[:, None])[:, 0]
            limit_mm = allowable_mm * np.where(on_measurements & (name in MODELLED), 1, USUAL_DISAGREEMENT)
            more = ~trial.obstacles(name).said & (settlement_mm > np.maximum(limit_mm, most_mm))
            most_mm[more] = settlement_mm[more]
            method[more] = name
        return Notes(len(method)).add(
            method != "", say_of_size.OTHER_SETTLEMENT_STRICTER, method=method, settlement_mm=most_mm
        )


def _stricter_bearing(trial: Trial, gross_kpa: Floats) -> Notes:
    """Names the lowest of the bearing methods that were not followed, if it would not allow the pressure."""
    lowest_kpa = gross_kpa.copy()
    method = np.full(len(gross_kpa), "", dtype=object)
    for name in trial.study.bearing_methods if not np.isnan(gross_kpa).all() else ():
        found = trial.bearing(name)
        lower = ~found.ground.reasons.said & (found.allowable_kpa < lowest_kpa)
        lowest_kpa[lower] = found.allowable_kpa[lower]
        method[lower] = name
    return Notes(len(method)).add(method != "", say.OTHER_BEARING_STRICTER, method=method, allowable_kpa=lowest_kpa)


def _basis(trial: Trial, estimate: Estimate | None, bearing: BearingLimit, selected: Mask) -> Notes:
    """Why each method was chosen, and the weakest rung of the ladder of evidence that it leans on."""
    notes = Notes(len(selected))
    if estimate and selected.any():
        _add_basis(notes, trial, say_of_size.SETTLEMENT_BY, estimate.method.name, _settlement_rung(estimate), selected)
    for name in set(bearing.method[selected]) - {None}:
        rung = np.full(len(selected), Rung.CORRELATION) if name.startswith("dpt") else trial.bearing(name).ground.rung()
        _add_basis(notes, trial, say_of_size.BEARING_BY, name, rung, selected & (bearing.method == name))
    return notes


def _add_basis(notes: Notes, trial: Trial, sentence: Phrase, name: str, rung: Floats, where: Mask) -> None:
    case = trial.study.case
    named = name in (case.sizing_method, case.sizing_bearing_method)
    derived_modulus = name == "elastic" and not case.uses("modulus_sum")
    why = say_of_size.GROUNDS["named" if named or derived_modulus else GROUNDS[name]]
    for number, words in enumerate(say_of_size.RUNGS.values(), 1):
        notes.add(where & (rung == number), sentence(method=name, why=why, rung=words))


def _settlement_rung(estimate: Estimate) -> Floats:
    log = estimate.slices.coverage.log
    if "rung" in log.records:
        return log.with_values(log.field("rung")).maximum(*estimate.slices.read_span)
    correlated = estimate.method.test or estimate.method.name in MODELLED
    return np.full(len(estimate.load.profile), float(Rung.CORRELATION if correlated else Rung.MEASURED))
