"""Chooses the locations of a case that finite elements solve, and solves them, on several cores if that pays."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from threadpoolctl import threadpool_limits

from sondage import catalogue
from sondage.design.core import CaseContext, Results, calculation
from sondage.design.core.conclusion import PLACE, Answers, CaseTables, by_precedence
from sondage.design.finite.model import METHOD, FiniteModel, Job, ModelPlace
from sondage.fem import BadMaterial, LayerTooThin, MeshTooLarge, ModelError
from sondage.inputs import Progress, no_progress
from sondage.messages import NOTHING, Declined, Text
from sondage.messages import finite_elements as say
from sondage.settings.finite_elements import FiniteElementCase
from sondage.settings.stone_columns import StoneColumns
from sondage.workers import cores, in_workers

MOST_TRIED = 10  # Locations of a site, in search of one that can be modelled.
MODELS_AT_ONCE = 32  # Their meshes and answers are held together, which bounds the memory.
MAX_WORKERS = 4


class Posed(NamedTuple):
    place: ModelPlace
    model: FiniteModel


Pose = Callable[[int, Text], Posed | None]  # Takes the number of a profile, and why it was chosen.


def run(kind: str, case: FiniteElementCase, results: Results, closed_forms: CaseTables, answers: Answers) -> None:
    """Adds to the `results` of the closed forms, which are of whole sites."""
    for its_kind in (kind, *_also_modelled(case, closed_forms.context)):
        model = calculation(catalogue.kind(its_kind).method(METHOD)).compute
        _run_model(model, case, results, closed_forms, answers)


def _also_modelled(case: FiniteElementCase, context: CaseContext) -> tuple[str, ...]:
    """Columns under an embankment that has finite elements get its whole section, besides their own cell."""
    if isinstance(case, StoneColumns) and case.embankment and context.case(case.embankment).finite_elements:
        return ("embankment",)
    return ()


def _run_model(
    model: type[FiniteModel], case: FiniteElementCase, results: Results, closed_forms: CaseTables, answers: Answers
) -> None:
    def pose(number: int, remark: Text) -> Posed | None:
        one = closed_forms.profiles.take([number])
        place = ModelPlace(case, one, results.on(one), closed_forms.context, closed_forms, remark)
        try:
            return Posed(place, model(place))
        except Declined as declined:
            place.results.skip(METHOD, 0, declined.reason)
        except ModelError as error:
            place.results.skip(METHOD, 0, _reason(error))
        return None

    wanted = case.finite_element_locations
    if wanted == "governing":
        posed = _at_governing(pose, _in_line(closed_forms, answers))
    else:
        chosen = closed_forms.places["location"].isin(wanted) if isinstance(wanted, list) else slice(None)
        posed = (pose(number, NOTHING) for number in closed_forms.profiles.numbers[chosen])
    models = filter(None, posed)
    context = closed_forms.context
    while some := list(islice(models, MODELS_AT_ONCE)):
        _solve(some, f"Finite elements, {case.name}", context.progress, context.may_use_workers)


def _reason(error: ModelError) -> Text:
    if isinstance(error, BadMaterial):
        return say.MATERIAL_OUT_OF_RANGE(name=error.parameter, value=error.value, least=error.least, most=error.most)
    if isinstance(error, LayerTooThin):
        return say.GAP_TOO_THIN_TO_MESH(at_m=error.at_m, thickness_m=error.thickness_m, least_m=error.least_m)
    if isinstance(error, MeshTooLarge):
        return say.MESH_PAST_SOLVER(elements=error.elements, most=error.most)
    return say.MODEL_NOT_BUILT


def _in_line(closed_forms: CaseTables, answers: Answers) -> pd.DataFrame:
    """The locations from the one that governs down. Those that the closed forms do not judge follow, deepest first."""
    places = closed_forms.places[PLACE].assign(
        number=closed_forms.profiles.numbers, end_m=closed_forms.profiles.strata.end_m
    )
    judged = by_precedence(closed_forms.places, answers)
    places = places.merge(judged.assign(rank=np.arange(len(judged))), on=PLACE, how="left")
    return places.sort_values(["rank", "end_m", "number"], ascending=[True, False, True])


def _at_governing(pose: Pose, in_line: pd.DataFrame) -> Iterator[Posed | None]:
    """Each site is taken alone, so that the choice does not depend on the batch."""
    for _, site in in_line.groupby("site"):
        first = site.iloc[0]
        candidates = site[site["end_m"].notna() | (site["number"] == first["number"])].head(MOST_TRIED)
        for number, location in zip(candidates["number"], candidates["location"], strict=True):
            if len(site) == 1:
                remark = NOTHING
            elif pd.isna(first["rank"]):
                remark = say.SOLVED_AT_DEEPEST(location=location)
            elif number == first["number"]:
                remark = say.SOLVED_AT_GOVERNING(location=location)
            else:
                remark = say.SOLVED_AT_NEXT(governing=first["location"], location=location)
            if posed := pose(number, remark):
                yield posed
                break


def _solve(models: Sequence[Posed], label: str, progress: Progress, may_use_workers: bool) -> None:
    jobs_of = [model.jobs() for _, model in models]
    jobs = [job for its_jobs in jobs_of for job in its_jobs]
    if may_use_workers and len(models) > 1 and cores() > 1:
        solving = in_workers(_do, jobs, at_most=MAX_WORKERS, queued=2)
    else:
        labels = (f"{label}, solve {number} of {len(jobs)}" for number in range(1, len(jobs) + 1))
        solving = (_do(job, partial(_within, progress, its)) for job, its in zip(jobs, labels, strict=True))
    answers: list[Any] = []
    progress(label, 0, len(jobs))
    with closing(solving):
        for answer in solving:
            answers.append(answer)
            progress(label, len(answers), len(jobs))
    remaining = iter(answers)
    for (place, model), its_jobs in zip(models, jobs_of, strict=True):
        its_answers = list(islice(remaining, len(its_jobs)))
        if errors := [answer for answer in its_answers if isinstance(answer, ModelError)]:
            place.results.skip(METHOD, 0, _reason(errors[0]))
        else:
            model.store(its_answers)


def _within(progress: Progress, label: str, task: str, done: int, total: int) -> None:
    progress(f"{label}, {task}", done, total)


def _do(job: Job, progress: Progress = no_progress) -> Any:
    """On one thread, as in a worker, so that the rounding is the same wherever a job runs.

    A model that cannot be built answers with its error, which declines its location and spares the others.
    """
    try:
        with threadpool_limits(1):
            return job(progress)
    except ModelError as error:
        return error
