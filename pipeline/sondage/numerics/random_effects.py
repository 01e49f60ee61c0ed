"""Linear model with a random intercept per site, fitted by restricted maximum likelihood (REML).

    y = X beta + u[site] + error,    u ~ N(0, between²),    error ~ N(0, within²)

The likelihood depends on the data only through sums per site, and on one free number: the share of the variance
that lies between sites. A fit is therefore a bounded search in one dimension. It cannot fail to converge, and it can
end exactly at no spread between sites.

statsmodels' MixedLM fits the same model, and the tests hold this solver against it. It is not used here because a
validation repeats the fit for every site left out. With 5 values a site, one fit takes 0.9 ms of processor time
against MixedLM's 56 ms for 34 sites, and 1.2 ms against 1.6 s for 1,000 sites.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.special import stdtrit

from sondage.messages import Declined
from sondage.messages.fit import statistics as say
from sondage.numerics.ragged import Floats, Indices, Mask

MOST_SINGLE_SITES = 60  # Beyond this, sites are left out in GROUPS groups: no fit then depends much on one site.
GROUPS = 5
_SHARES = np.concatenate([np.linspace(0, 0.95, 20), 1 - np.logspace(-2, -8, 7)])
_RESAMPLES = 2000
_NO_SCATTER = 1e-9  # Root mean square residual, relative to the values, that is only rounding.


class TooThinError(Declined, ValueError):
    """The values cannot support the estimate. `reason` tells the user why."""


@dataclass(frozen=True)
class SiteModel:
    """A fitted model. With one site, or one value a site, the spreads cannot be told apart and all is `within`."""

    coefficients: Floats
    covariance: Floats
    between: float
    within: float
    n: int
    sites: int
    estimate_dof: float
    prediction_dof: float

    @property
    def separable(self) -> bool:
        return 1 < self.sites < self.n

    @property
    def total(self) -> float:
        return float(np.hypot(self.between, self.within))

    def interval(self, index: int = 0, level: float = 0.95) -> tuple[float, float]:
        """Confidence interval of one coefficient: Student's t on sites - 1."""
        half = stdtrit(self.estimate_dof, 0.5 + level / 2) * np.sqrt(self.covariance[index, index])
        return float(self.coefficients[index] - half), float(self.coefficients[index] + half)

    def predict(self, x: ArrayLike | None = None, level: float = 0.90) -> tuple[Floats, Floats, Floats]:
        """Centre and limits of one value at a new site, for each x (one row if the model has no slope)."""
        return self.predict_design(_design(x, 1), level)

    def predict_design(self, design: Floats, level: float = 0.90) -> tuple[Floats, Floats, Floats]:
        """The same for each row of any design matrix."""
        centre = design @ self.coefficients
        variance = self.total**2 + np.einsum("ij,jk,ik->i", design, self.covariance, design)
        half = stdtrit(self.prediction_dof, 0.5 + level / 2) * np.sqrt(variance)
        return centre, centre - half, centre + half


def site_codes(sites: ArrayLike) -> NDArray[np.intp]:
    """Number the sites from 0 in sorted order."""
    labels = np.asarray(sites)
    if labels.dtype.kind == "i" and len(labels) and 0 <= labels.min() <= labels.max() <= 10 * len(labels):
        return (np.cumsum(np.bincount(labels) > 0) - 1)[labels]  # The same, without sorting.
    return np.unique(labels, return_inverse=True)[1]


def fit_site_model(y: ArrayLike, sites: ArrayLike, x: ArrayLike | None = None) -> SiteModel:
    """Fit the mean of y, or a straight line on x, with a random intercept per site."""
    values = np.asarray(y, dtype=np.float64)
    return fit_design(values, _design(x, len(values)), site_codes(sites))


def fit_design(y: Floats, design: Floats, codes: NDArray[np.intp]) -> SiteModel:
    """The same for any design matrix; `codes` numbers the sites from 0 without gaps."""
    n, terms = design.shape
    if n < terms + 2:
        raise TooThinError(say.ESTIMATE_TOO_FEW_VALUES(needed=terms + 2, count=n))
    start, _, rank, _ = np.linalg.lstsq(design, y, rcond=1e-9)
    if rank < terms:
        raise TooThinError(say.ESTIMATE_X_ALL_EQUAL)
    residual = y - design @ start  # Sums of squares of residuals do not cancel as those of y would.
    if np.sqrt(np.mean(residual**2)) <= _NO_SCATTER * max(1.0, float(np.abs(y).max())):
        raise TooThinError(say.ESTIMATE_WITHOUT_SCATTER)
    sums = _Sums.of(np.column_stack([design, residual]), codes)
    sites = int(sums.sites.sum())
    separable = 1 < sites < n
    share = sums.best_share() if separable else 0.0
    products = sums.products(np.array([share]))[0]
    inverse = np.linalg.inv(products[:-1, :-1])
    step = inverse @ products[:-1, -1]
    # With no scatter inside the sites the search ends at its bound, and only the sites' means carry information.
    dof = sites - 1 if share > 1 - 1e-7 else n - terms
    within2 = float(products[-1, -1] - products[:-1, -1] @ step) / dof
    between2 = within2 * share / (1 - share)
    return SiteModel(
        coefficients=start + step,
        covariance=within2 * inverse,
        between=float(np.sqrt(between2)),
        within=float(np.sqrt(within2)),
        n=n,
        sites=sites,
        estimate_dof=sites - 1 if separable else n - terms,
        prediction_dof=sums.satterthwaite(between2, within2) if separable else n - terms,
    )


def spread_of_sites(y: Floats, sites: NDArray[np.intp], profiles: NDArray[np.intp]) -> float | None:
    """The spread between sites, fitted to the mean of each profile. None if too few sites have several profiles.

    A model that is fitted to all the values mistakes some of the spread between profiles for spread between sites.
    """
    _, first, unit, counts = np.unique(
        sites * (profiles.max() + 1) + profiles, return_index=True, return_inverse=True, return_counts=True
    )
    try:
        model = fit_site_model(np.bincount(unit, y) / counts, sites[first])
    except TooThinError:
        return None
    return model.between if model.separable else None


def shrinkage(between: float, within: float, count: ArrayLike) -> Floats:
    """Weight that the mean of `count` local values gets against the regional mean."""
    signal = between**2 * np.asarray(count, dtype=np.float64)
    return signal / (signal + within**2)


def training_sets(codes: Indices) -> Iterator[Mask]:
    """Masks of the values to fit to. Each site is left out alone or, if there are many, with a group of others."""
    if codes.max() < MOST_SINGLE_SITES:
        yield from (codes != code for code in np.unique(codes))
        return
    from sklearn.model_selection import GroupKFold  # Slow to import.

    for rows, _ in GroupKFold(GROUPS).split(codes, groups=codes):
        train = np.zeros(len(codes), dtype=bool)
        train[rows] = True
        yield train


def share_interval_pct(inside: Mask, sites: ArrayLike) -> tuple[float, float]:
    """The 95 % interval of the share of values for which `inside` holds, from resampling whole sites."""
    codes = site_codes(sites)
    counts = np.bincount(codes)
    hits = np.bincount(codes, inside)
    return resampled_interval(
        lambda drawn: 100 * hits[drawn].sum() / counts[drawn].sum(), len(counts), _RESAMPLES, seed=0
    )


def resampled_interval(
    statistic: Callable[[Indices], float], sites: int, resamples: int, seed: int
) -> tuple[float, float]:
    """The 95 % percentile interval of a statistic, which takes the numbers of sites drawn with replacement."""
    from scipy.stats import bootstrap

    numbers = np.arange(sites)
    if sites == 1:  # Every draw is the same.
        return statistic(numbers), statistic(numbers)
    rng = np.random.default_rng(seed)
    found = bootstrap((numbers,), statistic, n_resamples=resamples, batch=100, method="percentile", random_state=rng)
    low, high = found.confidence_interval
    return float(low), float(high)


def _design(x: ArrayLike | None, rows: int) -> Floats:
    if x is None:
        return np.ones((rows, 1))
    column = np.atleast_1d(np.asarray(x, dtype=np.float64))
    return np.column_stack([np.ones_like(column), column])


@dataclass(frozen=True)
class _Sums:
    """Cross products of [X, y]. Sites with the same number of values weigh the same, so they are added up."""

    sizes: Floats
    sites: Floats
    of_means: Floats
    about_means: Floats

    @classmethod
    def of(cls, columns: Floats, codes: NDArray[np.intp]) -> "_Sums":
        counts = np.bincount(codes)
        means = np.column_stack([np.bincount(codes, column) for column in columns.T]) / counts[:, None]
        sizes, size_of_site, sites = np.unique(counts, return_inverse=True, return_counts=True)
        of_means = np.zeros((len(sizes), columns.shape[1], columns.shape[1]))
        np.add.at(of_means, size_of_site, means[:, :, None] * means[:, None, :])
        centred = columns - means[codes]
        return cls(sizes.astype(float), sites.astype(float), of_means, np.einsum("ni,nj->ij", centred, centred))

    def _inflation(self, shares: Floats) -> Floats:
        return 1 + np.outer(shares / (1 - shares), self.sizes)

    def products(self, shares: Floats) -> Floats:
        return self.about_means + np.einsum("gs,sij->gij", self.sizes / self._inflation(shares), self.of_means)

    def deviance(self, shares: Floats) -> Floats:
        products = self.products(shares)
        of_design = np.linalg.slogdet(products[:, :-1, :-1])[1]
        of_residual = np.linalg.slogdet(products)[1] - of_design
        dof = self.sizes @ self.sites - (products.shape[1] - 1)
        return dof * of_residual + of_design + np.log(self._inflation(shares)) @ self.sites

    def best_share(self) -> float:
        from scipy.optimize import minimize_scalar

        # Unequal sites can give the likelihood two summits; the grid picks the higher before the search refines it.
        on_grid = self.deviance(_SHARES)
        best = int(np.argmin(on_grid))
        found = minimize_scalar(
            lambda share: self.deviance(np.array([share]))[0],
            bounds=(_SHARES[max(best - 1, 0)], _SHARES[min(best + 1, len(_SHARES) - 1)]),
            method="bounded",
            options={"xatol": 1e-8},
        )
        return float(found.x if found.fun < on_grid[best] - 1e-9 else _SHARES[best])

    def satterthwaite(self, between2: float, within2: float) -> float:
        """Degrees of freedom of the total variance, 2 T² / var(T), with var(T) from the expected information."""
        sites = self.sites.sum()
        n = self.sizes @ self.sites
        share = between2 / (between2 + within2)
        weight = self.sites * (1 - 1 / sites) / (1 - share + self.sizes * share) ** 2
        bb = weight @ self.sizes**2
        bw = weight @ self.sizes
        ww = weight.sum() + (n - sites) / (1 - share) ** 2
        return float(np.clip((bb * ww - bw**2) / (bb + ww - 2 * bw), sites - 1, n - 1))
