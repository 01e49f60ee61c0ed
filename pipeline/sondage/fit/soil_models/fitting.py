"""Fits a parameter's soil models: one for each set of predictors that the records support and that is worth having."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import product

import numpy as np
import pandas as pd

from sondage.fit.mixed_model import NotConvergedError
from sondage.ground.soil_models import SoilModel
from sondage.ground.soil_models.terms import CLASSES, FLOORS, PENETRATION_TERMS, STRESS, TERMS, terms_of
from sondage.messages.fit import statistics as say
from sondage.numerics.ragged import Floats, Indices, Mask
from sondage.numerics.random_effects import SiteModel, TooThinError, fit_design, site_codes

LEAST_SITES = 5
LEAST_VALUES = 20
VALUES_PER_TERM = 5
# A soil class, or organic soil, gets a term of its own from this many values and sites.
MARK_VALUES = 5
MARK_SITES = 2
DIGITS = 6
# A model takes at most one predictor of each group.
GROUPS = (PENETRATION_TERMS, ("described_strength_kpa",), ("water_content_pct",), ("liquid_limit_pct",))
# The sign that a predictor must have for M, cu and σc; Cc takes the opposite. Otherwise softer ground would gain.
STIFFENS = {**dict.fromkeys(PENETRATION_TERMS, 1), "described_strength_kpa": 1, "water_content_pct": -1}

Solver = Callable[[Floats, Floats, Indices], SiteModel]


@dataclass(frozen=True, eq=False)
class Observations:
    """The usable values of one parameter. `rows` are as `terms_of` takes them, with `value` and `group`."""

    parameter: str
    rows: pd.DataFrame

    def __len__(self) -> int:
        return len(self.rows)

    @cached_property
    def terms(self) -> pd.DataFrame:
        return terms_of(self.rows)

    @cached_property
    def columns(self) -> dict[str, Floats]:
        return {name: self.terms[name].to_numpy() for name in TERMS}

    @cached_property
    def log_value(self) -> Floats:
        return np.log(self.rows["value"].to_numpy(dtype=np.float64))

    @cached_property
    def codes(self) -> Indices:
        return pd.factorize(self.rows["group"])[0]

    @property
    def sites(self) -> int:
        return int(self.codes.max(initial=-1)) + 1


@dataclass
class Fitted:
    models: list[SoilModel] = field(default_factory=list)
    # Sets of predictors that have no model, by cause.
    too_thin: list[tuple[str, ...]] = field(default_factory=list)
    wrong_sign: list[tuple[str, ...]] = field(default_factory=list)
    not_converged: list[tuple[str, ...]] = field(default_factory=list)


def fit_models(data: Observations, source: str, solver: Solver, train: Mask | None = None) -> Fitted:
    """Try each set of predictors, simplest first. One is kept only if it beats its best subset on the same values."""
    fitted = Fitted()
    train = np.ones(len(data), dtype=bool) if train is None else train
    for needs in _candidates(data):
        rows = train & ~np.isnan([data.columns[term] for term in (STRESS, *needs)]).any(axis=0)
        try:
            model = _fit_model(data, rows, needs, source, solver)
        except NotConvergedError:
            fitted.not_converged.append(needs)
            continue
        except TooThinError:
            fitted.too_thin.append(needs)
            continue
        parts = [part for part in fitted.models if set(part.needs) < set(needs)]
        if _has_wrong_sign(model):
            fitted.wrong_sign.append(needs)
        elif not parts:
            fitted.models.append(model)
        else:
            fitted.models += _if_better(model, min(parts, key=_variance), data, rows)
    return fitted


def _if_better(model: SoilModel, simpler: SoilModel, data: Observations, rows: Mask) -> list[SoilModel]:
    """The model, if it beats the simpler one where both apply.

    The sites that have a test may happen to be the more uniform ones. That is no merit of the test, so the model's
    spreads are raised until it gains over the simpler one only what it gained on the same values.
    """
    try:
        rival = _fit_model(data, rows, tuple(simpler.needs), model.source, fit_design)
    except TooThinError:
        return []
    if _variance(model) >= _variance(rival):
        return []
    excess = max(_variance(simpler) / _variance(rival), 1.0)
    between, within = _rounded(model.between * np.sqrt(excess), model.within * np.sqrt(excess))
    return [replace(model, between=between, within=within)]


def _candidates(data: Observations) -> Iterator[tuple[str, ...]]:
    known = [[None, *(term for term in group if not np.isnan(data.columns[term]).all())] for group in GROUPS]
    yield from sorted((tuple(filter(None, choice)) for choice in product(*known)), key=len)


def _fit_model(data: Observations, rows: Mask, needs: tuple[str, ...], source: str, solver: Solver) -> SoilModel:
    """Fit one set of predictors. The values of a class too rare for a term are left out, and not taken as clay."""
    columns = data.columns
    codes = data.codes

    def is_common(among: Mask) -> bool:
        return among.sum() >= MARK_VALUES and len(np.unique(codes[among])) >= MARK_SITES

    classes = [name for name in CLASSES if is_common(rows & (columns[name] > 0))]
    rows = rows & ~np.any([columns[name] > 0 for name in CLASSES if name not in classes], axis=0)
    is_clay = rows & ~np.any([columns[name] > 0 for name in CLASSES], axis=0)
    marks = classes if is_common(is_clay) else classes[1:]  # With no clay, the first class takes the intercept.
    organic = columns["organic"] > 0
    not_peat = rows & (columns["peat"] == 0)
    if is_common(not_peat & organic) and is_common(not_peat & ~organic):
        marks = ["organic", *marks]
    if not is_common(is_clay):
        rows = rows & ~is_clay

    log_stress = columns[STRESS][rows]
    terms = (*([STRESS] if len(log_stress) and np.ptp(log_stress) > 0 else []), *needs, *marks)
    sites = len(np.unique(codes[rows]))
    if sites < LEAST_SITES or rows.sum() < max(LEAST_VALUES, VALUES_PER_TERM * (len(terms) + 1)):
        raise TooThinError(say.ESTIMATE_TOO_THIN)
    design = np.column_stack([np.ones(rows.sum()), *(columns[term][rows] for term in terms)])
    if terms[:2] == (STRESS, "net_cone_kpa") and data.parameter != "cc":
        solver = partial(_solve_normalised, solver)
    found = solver(data.log_value[rows], design, site_codes(codes[rows]))
    measured = [term for term in terms if term in FLOORS]
    return SoilModel(
        parameter=data.parameter,
        source=source,
        terms=terms,
        coefficients=_rounded(*found.coefficients),
        covariance=tuple(_rounded(*row) for row in found.covariance),
        between=_rounded(found.between)[0],
        within=_rounded(found.within)[0],
        dof=_rounded(found.prediction_dof)[0],
        values=found.n,
        sites=sites,
        soils=(*(["clay"] if is_common(is_clay) else []), *classes),
        ranges={term: _range(np.exp(columns[term][rows])) for term in measured},
        stress_mean=_rounded(log_stress.mean())[0],
        stress_spread=_rounded(log_stress.std())[0],
    )


def _has_wrong_sign(model: SoilModel) -> bool:
    direction = -1 if model.parameter == "cc" else 1
    slopes = zip(model.terms, model.coefficients[1:], strict=True)
    return any(slope * STIFFENS.get(term, 0) * direction < 0 for term, slope in slopes)


def _variance(model: SoilModel) -> float:
    """The variance of a prediction at a new site, with the average error of the coefficients."""
    return (model.between**2 + model.within**2) * (1 + len(model.coefficients) / model.values)


def _solve_normalised(solver: Solver, y: Floats, design: Floats, codes: Indices) -> SiteModel:
    """Fit with the slopes on σ'v0 and on the cone summing to 1. They are the design's second and third columns.

    That is y/σ'v0 = a ((qt − σv0)/σ'v0)^b, the form of the cone's published rules, which holds in any unit.
    """
    expansion = np.delete(np.eye(design.shape[1]), 1, axis=1)
    expansion[1, 1] = -1
    found = solver(y - design[:, 1], design @ expansion, codes)
    coefficients = expansion @ found.coefficients + np.eye(design.shape[1])[1]
    return replace(found, coefficients=coefficients, covariance=expansion @ found.covariance @ expansion.T)


def _range(values: Floats) -> tuple[float, float]:
    low, high = _rounded(values.min(), values.max())
    return low, high


def _rounded(*values: float) -> tuple[float, ...]:
    """Rounding keeps a file of models short, and the same on every machine."""
    return tuple(float(f"{value:.{DIGITS}g}") for value in values)
