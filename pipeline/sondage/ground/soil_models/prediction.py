"""Predicts a parameter with its 90 % band, by the model whose band is usually narrowest among those that apply."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from sondage.crs import LOCAL
from sondage.ground.soil_models.model import ModelSource, SoilModel, SoilModels, Span
from sondage.ground.soil_models.terms import CLASSES, FINE_SOILS, SOFT, STRESS, is_soft, terms_of
from sondage.messages import NOTHING, joined
from sondage.messages.fit import predictions as say
from sondage.messages.notes import Notes
from sondage.messages.soils import SOIL_CLASSES
from sondage.numerics.ragged import Floats, Groups, Indices
from sondage.numerics.random_effects import shrinkage
from sondage.store.tables.records import LOCAL_GRID_M

LEVEL = 0.90
DISAGREEMENT = 2.0
REGION_MARGIN_M = 50_000.0


@dataclass(frozen=True)
class LocalTests:
    """Measurements of the parameter at the sites to predict for. Sites are numbered as for those places."""

    terms: pd.DataFrame
    log_value: Floats
    site: Indices


@dataclass(frozen=True)
class Estimates:
    """Logarithms, place by place; NaN where no model applies."""

    model: Indices  # Its position among the models given, or -1.
    centre: Floats
    half_band: Floats
    # The error that all places of a site share: what is left of the site effect, and the error of the coefficients.
    between: Floats
    within: Floats
    local_tests: Indices
    rivals: Floats  # [model, place] The centre by each model that was fitted on the soil, and applies.

    @classmethod
    def none(cls, count: int, models: int) -> "Estimates":
        centre, half_band, between, within = np.full((4, count), np.nan)
        tests = np.zeros(count, dtype=np.intp)
        rivals = np.full((models, count), np.nan)
        return cls(np.full(count, -1), centre, half_band, between, within, tests, rivals)


def estimate(
    models: Sequence[SoilModel], terms: pd.DataFrame, site: Indices | None = None, local: LocalTests | None = None
) -> Estimates:
    """Choose a model for each place, and predict with it.

    A model that was fitted on the place's soil is preferred, and in organic soil one that has a term for it. Peat is
    predicted only by a model that was fitted on peat. The choice never depends on a predictor's value: an extreme
    value widens the band of its model, so the softest ground would go to a model that ignores it.

    Each model is updated by the local tests at which its own predictors are known.
    """
    count = len(terms)
    best = Estimates.none(count, len(models))
    best_standing = np.full(count, -1)
    best_usual = np.full(count, np.inf)
    site = np.zeros(count, dtype=np.intp) if site is None else site
    for number, model in enumerate(models):
        design, unknown_variance = _design(model, terms)
        tests, mean_design, mean_residual = _local_means(model, local, int(site.max(initial=0)) + 1)
        weight = shrinkage(model.between, model.within, tests)[site]
        centre = design @ model.coefficients + weight * mean_residual[site]
        # The update takes over part of the coefficients' error too.
        design = design - weight[:, None] * mean_design[site]
        shared = model.between**2 * (1 - weight) + ((design @ np.array(model.covariance)) * design).sum(axis=1)
        own = model.within**2 + unknown_variance
        student = stdtrit(model.dof, 0.5 + LEVEL / 2)
        half_band = student * np.sqrt(np.maximum(shared, 0) + own)
        cost = 1 + len(model.coefficients) / model.values  # Of the coefficients' error, on average.
        usual = student * np.sqrt(cost * (model.between**2 * (1 - weight) + own))

        suits = _suits(model, terms)
        applies = ~np.isnan(half_band) & (suits | (terms["peat"].to_numpy() == 0))
        allows_for_organic = (terms["organic"].to_numpy() == 0) | ("organic" in model.terms)
        standing = 2 * suits + allows_for_organic
        narrower = applies & np.where(standing == best_standing, usual < best_usual, standing > best_standing)
        best_standing[narrower] = standing[narrower]
        best_usual[narrower] = usual[narrower]
        best.rivals[number] = np.where(suits, centre, np.nan)
        best.model[narrower] = number
        best.centre[narrower] = centre[narrower]
        best.half_band[narrower] = half_band[narrower]
        best.between[narrower] = np.sqrt(np.maximum(shared, 0))[narrower]
        best.within[narrower] = np.sqrt(own)[narrower]
        best.local_tests[narrower] = tests[site][narrower]
    return best


def predict(models: SoilModels, parameter: str, known: pd.DataFrame, tests: pd.DataFrame | None = None) -> pd.DataFrame:
    """A row for each row of `known`, which is as `terms_of` takes it and may have `site`, `x_m`, `y_m` and `crs`.

    `tests` are measurements, each with its `value` and what is known beside it. They narrow the band at their `site`.
    The column `warnings` holds texts.
    """
    candidates = models.of(parameter)
    terms = terms_of(known)
    places = known.reindex(columns=["site", "soil_class", "x_m", "y_m", "crs"])
    site, names = pd.factorize(places["site"].astype(object).fillna(""))
    local = None
    if tests is not None and len(tests):
        about = tests.reindex(columns=["site", "soil_class"]).astype(object)
        its_site = pd.Index(names).get_indexer(about["site"].fillna(""))
        usable = (its_site >= 0) & is_fine(about["soil_class"])
        local = LocalTests(terms_of(tests[usable]), np.log(tests["value"].to_numpy(float)[usable]), its_site[usable])
    found = estimate(candidates, terms, site, local)
    fine = is_fine(places["soil_class"])
    model = np.where(fine, found.model, -1)
    given = np.where(model >= 0, 1.0, np.nan)

    breaches = Notes(len(known))
    remarks = Notes(len(known))
    breaches.add(~fine, say.PREDICTION_SOIL_NOT_FINE, soil=_named(places["soil_class"]))
    breaches.add_first(model < 0, say.PREDICTION_WITHOUT_MODEL)
    elsewhere = np.zeros(len(known), dtype=bool)
    for number in np.unique(model[model >= 0]):
        elsewhere |= _add_doubts(models, candidates[number], model == number, terms, places, breaches, remarks)
    _add_disagreements(candidates, found, model >= 0, breaches)
    return pd.DataFrame(
        {
            "predicted": given * np.exp(found.centre),
            "lower": given * np.exp(found.centre - found.half_band),
            "upper": given * np.exp(found.centre + found.half_band),
            "between_sites": given * found.between,
            "within_sites": given * found.within,
            "predictors": np.array([*(", ".join(one.needs) for one in candidates), None], dtype=object)[model],
            "local_tests": np.where(model >= 0, found.local_tests, 0),
            "in_range": ~breaches.said,
            "in_region": ~elsewhere,
            "warnings": Notes(len(known)).merge(breaches).merge(remarks).text,
        },
        index=known.index,
    )


def is_fine(soil_class: pd.Series) -> np.ndarray:
    """Whether each class is a fine soil. An unknown one counts as fine."""
    return (soil_class.isna() | soil_class.isin(FINE_SOILS)).to_numpy(dtype=bool)


def _named(soil_class: pd.Series) -> np.ndarray:
    number, classes = pd.factorize(soil_class)
    return np.array([*map(SOIL_CLASSES.term, classes), NOTHING], dtype=object)[number]


def _suits(model: SoilModel, terms: pd.DataFrame) -> np.ndarray:
    """Whether the model was fitted on each place's class of soil."""
    classes = {name: terms[name].to_numpy() > 0 for name in CLASSES}
    classes["clay"] = ~np.any(list(classes.values()), axis=0)
    return np.any(
        [np.zeros(len(terms), dtype=bool), *(classes[name] for name in classes if name in model.soils)], axis=0
    )


def _design(model: SoilModel, terms: pd.DataFrame) -> tuple[Floats, Floats]:
    """The rows of the model's terms, and the variance that is added where the stress has to be taken as typical."""
    design = np.column_stack([np.ones(len(terms)), *(terms[term].to_numpy() for term in model.terms)])
    if STRESS not in model.terms:
        return design, np.zeros(len(terms))
    column = 1 + model.terms.index(STRESS)
    unknown = np.isnan(design[:, column])
    design[unknown, column] = model.stress_mean
    return design, unknown * (model.coefficients[column] * model.stress_spread) ** 2


def _local_means(model: SoilModel, local: LocalTests | None, sites: int) -> tuple[Indices, Floats, Floats]:
    """For each site: how many of its tests the model can predict, their mean terms and their mean residual."""
    if local is None:
        return np.zeros(sites, dtype=np.intp), np.zeros((sites, len(model.coefficients))), np.zeros(sites)
    design, _ = _design(model, local.terms)
    residual = local.log_value - design @ model.coefficients
    usable = ~np.isnan(residual) & _suits(model, local.terms)
    by_site = Groups(local.site[usable], sites)
    means = np.nan_to_num([by_site.mean(column) for column in (*design[usable].T, residual[usable])])
    return by_site.count(), means[:-1].T, means[-1]


def _add_doubts(
    models: SoilModels,
    model: SoilModel,
    used: np.ndarray,
    terms: pd.DataFrame,
    places: pd.DataFrame,
    breaches: Notes,
    remarks: Notes,
) -> np.ndarray:
    """Warn at the places that use the model. Returns the mask of those not known to lie in its region."""
    source = models.sources[model.source]
    soil = places["soil_class"]
    other_soil = (soil.notna() & ~soil.isin(model.soils)).to_numpy()
    fitted_on = joined(map(SOIL_CLASSES.term, model.soils))
    breaches.add(used & other_soil, say.PREDICTION_IN_OTHER_SOIL, soils=fitted_on, soil=_named(soil))
    for term, (low, high) in model.ranges.items():
        value = np.exp(terms[term].to_numpy())
        outside = model.is_outside(term, value)
        breaches.add(used & outside, say.PREDICTION_OUT_OF_RANGE, predictor=term, value=value, low=low, high=high)
    # Only a water content or a cone would show that such ground is in truth peat or very soft.
    is_blind = {"water_content_pct", "net_cone_kpa"}.isdisjoint(model.terms)
    (breaches if is_blind else remarks).add(used & soil.isna().to_numpy(), say.PREDICTION_CLAY_ASSUMED)
    remarks.add(used & is_blind & is_soft(terms), say.PREDICTION_FAVOURABLE_IN_SOFT_GROUND)
    for term, soft in SOFT.items():
        if not any(term in other.terms for other in models.of(model.parameter)):
            remarks.add(used & terms[term].notna().to_numpy(), say.PREDICTION_IGNORES_TEST(predictor=term))
        is_very_soft = (terms[term] < np.log(soft / 2)).to_numpy()
        unseen = used & is_very_soft & is_blind & (term not in model.terms)
        breaches.add(unseen, say.PREDICTION_MISSES_VERY_SOFT_GROUND(predictor=term))
    remarks.add(used & terms[STRESS].isna().to_numpy(), say.PREDICTION_STRESS_ASSUMED)
    remarks.add(used & source.synthetic, say.PREDICTION_FROM_SYNTHETIC)
    elsewhere = used & ~in_region(source, places)
    remarks.add(elsewhere, say.PREDICTION_OUT_OF_REGION(region=source.region_text))
    return elsewhere


def _add_disagreements(models: Sequence[SoilModel], found: Estimates, used: np.ndarray, breaches: Notes) -> None:
    """Warn where a predictor that the chosen model does not take points to far worse ground."""
    warned = ~used
    for model, centre in zip(models, found.rivals, strict=True):
        worse = (centre - found.centre) * (1 if model.parameter == "cc" else -1)
        adds = np.array([*(not set(model.needs) <= set(chosen.needs) for chosen in models), False])[found.model]
        disagrees = adds & (worse > np.log(DISAGREEMENT)) & ~warned
        breaches.add(disagrees, say.PREDICTIONS_DISAGREE, predictors=", ".join(model.needs), value=np.exp(centre))
        warned |= disagrees


def in_region(source: ModelSource, places: pd.DataFrame) -> np.ndarray:
    """Judged by coordinates. Where the grid of the place or the source is not known, one abroad can pass by chance."""
    if not (source.region and source.x_m and source.y_m):
        return np.full(len(places), not source.region)
    grid = places["crs"]
    may_be_alike = (grid.isna() if source.grids else ~grid.isin([LOCAL])).to_numpy()
    inside = may_be_alike & _is_within(Span(source.x_m, source.y_m), places)
    for name, span in source.grids.items():
        inside |= grid.isin([name]).to_numpy() & _is_within(span, places)
    return inside


def _is_within(span: Span, places: pd.DataFrame) -> np.ndarray:
    x_m, y_m = places[["x_m", "y_m"]].to_numpy(dtype=np.float64).T
    beyond_m = np.max([span.x_m[0] - x_m, x_m - span.x_m[1], span.y_m[0] - y_m, y_m - span.y_m[1]], axis=0)
    return (beyond_m <= REGION_MARGIN_M) & (np.hypot(x_m, y_m) > LOCAL_GRID_M)
