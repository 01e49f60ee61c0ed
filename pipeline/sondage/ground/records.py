"""The records of some sites, read from the database when first asked for, and cleared of implausible values."""

from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from sondage.ground import screening
from sondage.ground.lending import Neighbours
from sondage.ground.series import Series
from sondage.ground.steps import SURFACE_GAP_M
from sondage.methods.laboratory.compression import OedometerCurves
from sondage.methods.laboratory.load_steps import MeasuredSteps
from sondage.numerics.ragged import Floats, Groups, Indices, Mask, expand
from sondage.store import Database
from sondage.store.tables import all_tables
from sondage.store.tables.fits import SPECIMEN_KEY
from sondage.store.tables.records import DPT, LAYERS, LOCATIONS, SAMPLES, SITES

SPECIMEN = list(SPECIMEN_KEY)
FITTED = ["e0", "cc", "cs", "preconsolidation_kpa"]
MODULUS = "constrained_modulus_kpa"
PENETRATION_COLUMNS = {"dpt": ("qd_mpa",), "spt": ("n_spt", "n60"), "cpt": ("qc_mpa", "qt_mpa")}
ASSUMED = DPT.column("assumed").coded.name
# One site may hold ten million rows of probing: only these columns are read, and their text as categories.
PROBING = [
    *("site", "location", "probe", "top_m", "base_m", "blows", "qd_mpa"),
    *("refusal", "rig", ASSUMED, "small_set", "digitised", "hand_held"),
]


@dataclass(frozen=True)
class Holding:
    """One kind of record, sorted by location, and whose records each location uses."""

    rows: pd.DataFrame
    offsets: Indices
    lender: Indices
    shift_m: Floats
    needed: tuple[str, ...]  # The columns that the flags `set_aside` and `unusual` of its records speak of.

    @cached_property
    def set_aside(self) -> "Holding":
        """Only the rows in which a needed value was set aside."""
        rows = self.rows[screening.flagged(self.rows, "set_aside", *self.needed)]
        return replace(self, rows=rows, offsets=np.searchsorted(rows["owner"], np.arange(len(self.offsets))))

    def at(self, locations: Indices) -> pd.DataFrame:
        """The records that these locations use, in their own depths; `profile` is the position in `locations`."""
        return self.of(self.lender[locations], self.shift_m[locations])

    def of(self, lender: Indices, shift_m: Floats) -> pd.DataFrame:
        """The records of these lenders, with each one's shift added to their depths."""
        profile, row = expand(self.offsets[lender], np.where(lender < 0, 0, self.offsets[lender + 1]))
        rows = self.rows.take(row).reset_index(drop=True)
        if categories := [name for name, kind in rows.dtypes.items() if isinstance(kind, pd.CategoricalDtype)]:
            rows = rows.astype(dict.fromkeys(categories, object))
        shift = shift_m[profile]
        rows["profile"] = profile
        for flag in screening.FLAGS:
            if (flags := screening.flagged(rows, flag, *self.needed)).any():
                rows[flag] = flags
        depths = [name for name in screening.DEPTHS if name in rows]
        return rows.assign(**{name: rows[name] + shift for name in depths}) if shift.any() else rows


class SiteRecords:
    """Reads each table once, and works out once who lends its rows to whom."""

    def __init__(self, db: Database, sites: Collection[str] | None, distance_m: float) -> None:
        self._db = db
        self._sites = sites
        synthetic = db.read(SITES, sites).set_index("site")["synthetic"].fillna(False)
        locations = db.read(LOCATIONS, sites)
        self.locations = locations.assign(
            synthetic=synthetic.reindex(locations["site"], fill_value=False).to_numpy(bool)
        )
        self.neighbours = Neighbours(self.locations, distance_m)
        self._holdings: dict[tuple[str, tuple[str, ...]], Holding] = {}
        self._tables: dict[str, pd.DataFrame] = {}

    def holding(self, table: str, needed: tuple[str, ...] = ()) -> Holding:
        """The rows of a table. A location borrows unless one of its own has a value in a `needed` column.

        A value that was set aside counts, so that a neighbour's never takes its place. A hand-held probing is never
        lent, and serves its own location only where there is no other probing to borrow.
        """
        if (table, needed) not in self._holdings:
            rows = self._table(table)
            owner = rows["owner"].to_numpy()
            lost = screening.flagged(rows, "set_aside", *needed)
            useful = np.any([lost, *(rows[name].notna() for name in needed)], axis=0) | (not needed)
            by_hand = is_hand_held(rows)
            has = np.bincount(owner[useful & ~by_hand], minlength=len(self.locations)) > 0
            offsets = np.searchsorted(owner, np.arange(len(has) + 1))
            lender, shift_m = self.neighbours.lenders(has)
            alone = np.intersect1d(owner[useful & by_hand], np.flatnonzero(lender < 0))
            lender[alone] = alone
            self._holdings[table, needed] = Holding(rows, offsets, lender, shift_m, needed)
        return self._holdings[table, needed]

    def sounding_from(self, test: str, locations: Indices, lenders: Indices) -> pd.DataFrame:
        """The lenders' rows of a penetration test. They keep their levels, so their depths are shifted."""
        level = self.locations["ground_level_m"].to_numpy(dtype=np.float64)
        return self.holding(test, PENETRATION_COLUMNS[test]).of(
            lenders, np.nan_to_num(level[locations] - level[lenders])
        )

    @cached_property
    def water(self) -> tuple[Floats, Indices]:
        """The recorded depth of the water at each location, and the location that it was recorded at."""
        depth = self.locations["water_depth_m"].to_numpy(dtype=np.float64)
        lender, shift = self.neighbours.lenders(~np.isnan(depth))
        return np.where(lender < 0, np.nan, np.maximum(depth[lender] + shift, 0)), lender

    def _table(self, name: str) -> pd.DataFrame:
        if name not in self._tables:
            rows = self._rows(name)
            rows = rows.assign(owner=self.neighbours.rows_of(rows)).drop(columns=["site", "location"])
            if (np.diff(rows["owner"], prepend=0) < 0).any():
                rows = rows[rows["owner"] >= 0].sort_values("owner", kind="stable", ignore_index=True)
            rows = _from_the_surface(rows) if name == LAYERS.name else rows
            if (by_hand := is_hand_held(rows)).any():
                rows = rows[~(by_hand & rows["owner"].isin(rows["owner"][~by_hand]))].reset_index(drop=True)
            if name in screening.SCREENED:
                screening.screen(rows, rows if name == LAYERS.name else self._table(LAYERS.name))
            self._tables[name] = rows
        return self._tables[name]

    def _rows(self, name: str) -> pd.DataFrame:
        if name == DPT.name:
            return self._db.extract(DPT, self._sites, PROBING).to_pandas(self_destruct=True, split_blocks=True)
        return self._samples() if name == SAMPLES.name else self._read(name, [])

    def _read(self, name: str, columns: list[str]) -> pd.DataFrame:
        return self._db.read(all_tables()[name], self._sites, columns)

    def _samples(self) -> pd.DataFrame:
        """The samples, each placed at its middle, with the laboratory's values completed from the oedometer curves.

        A missing cv is the geometric mean of those of the load steps. A remoulded specimen keeps only what remoulding
        does not change.
        """
        key = SPECIMEN
        samples = self._listed_samples
        if samples.empty:
            return samples.assign(cc_is_bound=False, depth_m=np.nan, curve=np.nan, **{MODULUS: np.nan})
        fits = self._read("oedometer_fits", [*key, *FITTED, "cc_is_bound", MODULUS]).astype(dict.fromkeys(key, str))
        steps = self._points
        logarithms = steps.assign(cv_m2_year=np.log(steps["cv_m2_year"].where(steps["cv_m2_year"] > 0)))
        cv = np.exp(logarithms.groupby(key)[["cv_m2_year"]].mean()).reset_index()
        fitted = samples[key].astype(str).merge(fits, how="left", on=key).merge(cv, how="left", on=key)
        completed = {name: samples[name].fillna(fitted[name]) for name in (*FITTED, "cv_m2_year")}
        completed[MODULUS] = fitted[MODULUS]
        completed["cc_is_bound"] = samples["cc"].isna() & fitted["cc_is_bound"].eq(True).fillna(False)
        samples = samples.assign(**completed, depth_m=samples[["top_m", "base_m"]].mean(axis=1))
        samples["curve"] = np.where(self.load_steps.specimen.count() > 0, np.arange(len(samples)), np.nan)
        samples["curve_mv_m2_mn"] = self.load_steps.mean_mv_m2_mn
        return screening.in_place_only(samples)

    @cached_property
    def load_steps(self) -> MeasuredSteps:
        """The measured curves. The column `curve` of the samples gives each one's number."""
        samples = self._listed_samples
        numbers = samples[SPECIMEN].astype(str).assign(number=np.arange(len(samples)))
        points = self._points.merge(numbers).sort_values(["number", "step"])
        stress_kpa, void_ratio, mv = points[["stress_kpa", "void_ratio", "mv_m2_mn"]].to_numpy(dtype=np.float64).T
        curves = OedometerCurves(Groups.numbered(points["number"], len(samples)), stress_kpa, void_ratio)
        return MeasuredSteps.of(curves, mv, samples["e0"].to_numpy(dtype=np.float64))

    @cached_property
    def _listed_samples(self) -> pd.DataFrame:
        return self._read(SAMPLES.name, [])

    @cached_property
    def _points(self) -> pd.DataFrame:
        columns = [*SPECIMEN, "step", "stress_kpa", "void_ratio", "cv_m2_year", "mv_m2_mn"]
        return self._read("oedometer_points", columns).astype(dict.fromkeys(SPECIMEN, str))


def is_hand_held(rows: pd.DataFrame) -> Mask:
    if "hand_held" not in rows:
        return np.zeros(len(rows), dtype=bool)
    return rows["hand_held"].to_numpy(dtype=bool, na_value=False)


def without_hand_held(probing: Series) -> Series:
    """A hand-held cone stops within a metre or so, and no rule of the ground model was made for it."""
    by_hand = is_hand_held(probing.records)
    return probing.where(~by_hand[probing.record]) if by_hand.any() else probing


def _from_the_surface(layers: pd.DataFrame) -> pd.DataFrame:
    """The first layers of a log that starts a few centimetres down are carried up to the surface."""
    top_m = layers["top_m"]
    first = top_m == top_m.groupby(layers["owner"]).transform("min")
    return layers.assign(top_m=top_m.mask(first & (top_m > 0) & (top_m < SURFACE_GAP_M), 0.0))
