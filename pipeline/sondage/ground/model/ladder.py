"""Takes each depth's value of one parameter from the best rung of the ladder of evidence that reaches it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd
from scipy.special import ndtri

from sondage.ground import steps
from sondage.ground.cautions import FLAGS
from sondage.ground.model.belief import Belief, Rung
from sondage.ground.model.blows import LOADED_ZONE_M
from sondage.ground.model.cells import GroundCells
from sondage.ground.model.known import SPECIMEN_REACH_M, KnownValues
from sondage.ground.model.pooling import pooled
from sondage.ground.series import Series
from sondage.methods.codes.characteristic import characteristic_of_estimate
from sondage.methods.insitu.strength_rules import bjerrum_vane_factor
from sondage.numerics.ragged import Floats, Indices, Mask

BAND = float(ndtri(0.95))
FAR_BELOW = 4.0  # A test this many times under its estimate disagrees with it.
SHARED_BY_A_TEST = 0.5  # The share of the scatter within a stratum that one test leaves on the ground around it.
ORIGINS = np.array([None, *(rung.name.lower() for rung in Rung)], dtype=object)

# Whether values, as the records give them, are far above what other evidence shows in their cells.
Contradicts = Callable[[Floats, Indices, Rung], Mask]


def never_contradicts(values: Floats, cell: Indices, rung: Rung) -> Mask:
    return np.zeros(len(cell), dtype=bool)


@dataclass(frozen=True)
class ParameterKind:
    variation: float  # The coefficient of variation of a test: the middle of the range in annex A of EN 1997-1:2024.
    is_angle: bool = False
    by_vane: bool = False  # A vane may have measured it.

    def held(self, values: Floats) -> Floats:
        """As a `Belief` holds them."""
        return np.tan(np.radians(values)) if self.is_angle else values

    def stated(self, held: Floats) -> Floats:
        return np.degrees(np.arctan(held)) if self.is_angle else held

    @property
    def deviation(self) -> float:
        return float(np.sqrt(np.log1p(self.variation**2)))


@dataclass(frozen=True, eq=False)
class Ladder:
    """`evidence` is best first. `field_tests` and the `flags` of derived values have an element for each cell."""

    kind: ParameterKind
    cells: GroundCells
    prior: Belief
    evidence: Sequence[KnownValues]
    field_tests: Floats
    flags: dict[str, Mask]
    contradicts: Contradicts = never_contradicts
    # From the derived values, what is already cautious in each cell, so that no characteristic value need be lower.
    already_cautious: Callable[[Belief], Floats] | None = None

    @cached_property
    def derived(self) -> Belief:
        """The prior, corrected by the tests of each stratum."""
        cells = [np.empty(0, dtype=np.intp)]
        values = [np.empty(0)]
        conflict = self.prior.conflict.copy()
        for one in self.evidence:
            sound = (one.test_value > 0) & ~self.contradicts(one.test_value, one.test_cell, one.rung)
            cells.append(one.test_cell[sound])
            values.append(self.kind.held(one.test_value[sound]))
            conflict[one.cell[self.contradicts(one.steps.value, one.cell, one.rung)]] = True
        return pooled(replace(self.prior, conflict=conflict), self.cells, np.concatenate(cells), np.concatenate(values))

    def series(self, *, derive: bool) -> Series:
        """Without `derive`, nothing takes the place of a contradicted value. It stays, flagged as `contradicted`."""
        known = [self._known(one) for one in self.evidence if len(one.cell)]
        if not derive:
            return steps.overlay(*known, self._derived_series().where(np.empty(0, dtype=np.intp)))
        sound = [one.where(~one.field("contradicted")) for one in known]
        return steps.overlay(*sound, self._derived_series())

    def _derived_series(self) -> Series:
        cell = np.flatnonzero(~np.isnan(self.derived.median))
        belief = self.derived.take(cell)
        cautious = characteristic_of_estimate(
            belief.median, between=belief.between, within=belief.within, tests=self.field_tests[cell]
        )
        if self.already_cautious:
            cautious = np.fmax(cautious, self.already_cautious(self.derived)[cell])
        ground = self.cells.steps.where(cell)
        fields = {name: flag[cell] for name, flag in self.flags.items()}
        value = _rounded(self.kind.stated(belief.median))
        return self._described(ground, cell, belief, value, np.asarray(cautious), owner=-1, **fields)

    def _known(self, evidence: KnownValues) -> Series:
        ground = evidence.steps
        derived = self.derived.take(evidence.cell)
        held = self.kind.held(ground.value)
        is_measured = evidence.rung is Rung.MEASURED
        within = is_measured * np.where(derived.within > 0, derived.within, self.kind.deviation)
        tests = is_measured * _tests_around(ground)
        belief = Belief(
            median=held,
            between=SHARED_BY_A_TEST * within,
            within=within,
            rung=np.full(len(held), evidence.rung.value),
            rule=np.full(len(held), evidence.rule, dtype=object),
            conflict=is_measured & (derived.within > 0) & (FAR_BELOW * held < self.prior.median[evidence.cell]),
            tests=tests,
            extrapolated=np.zeros(len(held), dtype=bool),
        )
        caution = self._caution(evidence, derived, tests) if is_measured else 1.0
        fields = {name: ground.field(name) for name in ("owner", "shear_test") if name in ground.records}
        fields |= {
            name: ground.records[name].to_numpy(bool, na_value=False)[ground.record]
            for name in (*FLAGS, "unusual")
            if name in ground.records
        }
        if self.kind.is_angle:
            fields["cohesion_kpa"] = np.nan_to_num(ground.field("cohesion_kpa").astype(np.float64))
        if is_measured and "depth_m" in ground.records:
            own = ground.field("owner") == self.cells.profiles.rows[ground.profile]
            fields["test_depth_m"] = np.where(own, ground.field("depth_m").astype(np.float64), np.nan)
        fields["contradicted"] = self.contradicts(ground.value, evidence.cell, evidence.rung)
        return self._described(ground, evidence.cell, belief, ground.value, held * caution, **fields)

    def _caution(self, evidence: KnownValues, derived: Belief, tests: Indices) -> Floats:
        """The characteristic value over the measured one. A test never calls for more caution than its stratum does."""
        of_tests = np.exp(-BAND * self.kind.deviation / np.sqrt(np.maximum(tests, 1)))
        of_stratum = characteristic_of_estimate(
            1.0, between=derived.between, within=derived.within, tests=self.field_tests[evidence.cell]
        )
        share = np.where(derived.rung == Rung.STRATUM, np.maximum(of_tests, of_stratum), of_tests)
        return share * self._vane_factor(evidence)

    def _vane_factor(self, evidence: KnownValues) -> Floats | float:
        """Bjerrum's, where it lowers the strength that a vane measured."""
        if not self.kind.by_vane:
            return 1.0
        factor = np.fmin(bjerrum_vane_factor(self.cells.plasticity_index_pct[evidence.cell]), 1)
        return np.where((evidence.rung is Rung.MEASURED) & (evidence.steps.field("shear_test") == "vane"), factor, 1.0)

    def _described(
        self, ground: Series, cell: Indices, belief: Belief, value: Floats, cautious: Floats, **fields: object
    ) -> Series:
        """`value` is as it is stated, and `cautious` as a belief holds it."""
        half_band = np.exp(BAND * np.hypot(belief.between, belief.within))
        exact = half_band == 1

        def stated(held: Floats) -> Floats:
            return np.where(exact, value, _rounded(self.kind.stated(held)))

        strata = self.cells.steps
        records = {
            "median": value,
            "lower": stated(belief.median / half_band),
            "upper": stated(belief.median * half_band),
            "characteristic": stated(cautious),
            "between": belief.between.round(6),
            "within": belief.within.round(6),
            "rung": belief.rung,
            "tests": belief.tests,
            "conflict": belief.conflict,
            "extrapolated": belief.extrapolated,
            "lower_bound": belief.rule == "lower_bound",
            "inferred": ~strata.field("logged").astype(bool)[cell],
            "cohesion_kpa": 0.0,
            "contradicted": False,
            "test_depth_m": np.nan,
            **dict.fromkeys(self.flags, False),
        }
        words = {
            "origin": ORIGINS[belief.rung],
            "rule": belief.rule,
            "stratum": strata.field("stratum")[cell],
            "soil_class": self.cells.soil_class[cell],
            "shear_test": fields.pop("shear_test", np.full(len(cell), "")),
        }
        # As objects, a column of text is read with no copy.
        texts = {name: pd.Series(column, dtype=object) for name, column in words.items()}
        frame = pd.DataFrame(records | fields | texts, index=pd.RangeIndex(len(cell)))
        return replace(ground, value=value, records=frame, record=np.arange(len(cell)))


def _tests_around(ground: Series) -> Indices:
    """How many records stand for some of the loaded zone around each step."""
    middle_m = (ground.top_m + ground.base_m) / 2
    reach_m = LOADED_ZONE_M / 2 - SPECIMEN_REACH_M
    pieces = ground.pieces(ground.profile, middle_m - reach_m, middle_m + reach_m)
    record = ground.record[pieces.step]
    is_new = (np.diff(record, prepend=-1) != 0) | (np.diff(pieces.ranges.of, prepend=-1) != 0)
    return pieces.ranges.where(is_new).count()


def _rounded(values: Floats) -> Floats:
    """To five figures, so that the order of a sum never shows in a result."""
    scale = 10.0 ** (4 - np.floor(np.log10(np.where(values > 0, values, 1.0))))
    return np.round(values * scale) / scale
