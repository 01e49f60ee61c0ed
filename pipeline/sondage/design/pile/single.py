"""What the methods for the settlement of a lone pile are given and give back, and Frank's rule."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from sondage.catalogue.pile import FRANK, PILE
from sondage.design.core import Results, calculates, calculations
from sondage.design.pile.bands import settlement_band
from sondage.design.pile.capacity import PileCapacity
from sondage.design.pile.loads import PileLoads
from sondage.ground import Series
from sondage.ground.coverage import LEAST_TESTED_SHARE
from sondage.messages import Text
from sondage.messages.ground import NO_RECORDS
from sondage.messages.notes import Notes
from sondage.messages.pile import settlement as say
from sondage.methods.piles.settlement import FRANK_LOAD_SHARE, frank_settlement_mm
from sondage.numerics.ragged import Floats, Mask, divide
from sondage.store.tables.piles import PILE_SETTLEMENTS

STEEL_CATEGORIES = range(12, 21)


@dataclass(frozen=True, eq=False)
class LonePiles:
    """The piles of a capacity, under their service load. Results are stored for the `chosen` ones."""

    capacity: PileCapacity
    chosen: Mask
    loads: PileLoads
    is_characteristic: bool = False  # Under the whole unfactored load, and on characteristic moduli.

    @cached_property
    def load_kn(self) -> Floats:
        if self.loads.given:
            if self.is_characteristic:
                return self.loads.unfactored_kn(self.capacity.drag.load_kn)
            return self.loads.design_kn("sls_quasi_permanent", self.capacity.drag.load_kn)
        return FRANK_LOAD_SHARE * self.capacity.creep_kn

    def covered_by(self, log: Series) -> Mask:
        """Whether a log has tested enough of the resisting shaft, and all the ground under the tip."""
        piles = self.capacity.piles
        bearing = self.capacity.tip.bearing
        top_m = self.capacity.friction_top_m
        share = divide(log.tested_m(piles.profile, top_m, piles.tip_m), piles.tip_m - top_m)
        return ~(share < LEAST_TESTED_SHARE) & log.covers(piles.profile, bearing.top_m, bearing.base_m)

    def log_cautions(self, log: Series, records: Text) -> Notes:
        capacity = self.capacity
        top_m, base_m = capacity.friction_top_m, capacity.tip.bearing.base_m
        return capacity.model.strata.log_cautions(log, records, capacity.piles, top_m, base_m)

    def load_cautions(self) -> Notes:
        case = self.capacity.case
        notes = Notes(len(self.load_kn)).add(self.load_kn > self.capacity.creep_kn, say.CREEP_LOAD_EXCEEDED)
        notes.add(self.capacity.model.downdrag.acts, say.GROUND_SETTLES_TOO)
        notes.add(case.spacing_m is not None and case.schedule is None, say.GROUP_SETTLES_MORE)
        as_concrete = case.technique.number in STEEL_CATEGORIES and "young_modulus_kpa" not in case.model_fields_set
        return notes.add(as_concrete, say.TAKEN_AS_CONCRETE)

    def overloaded(self) -> Notes:
        """The reason why a pile that cannot carry its load has no settlement."""
        total_kn = self.capacity.total_kn
        notes = Notes(len(total_kn))
        return notes.add(self.load_kn >= total_kn, say.OVERLOADED, load_kn=self.load_kn, resistance_kn=total_kn)


@dataclass(frozen=True, eq=False)
class HeadSettlement:
    """The answer of one method. Its calculation takes the `LonePiles`, and the `Results` to show its working in."""

    load_kn: Floats
    settlement_m: ArrayLike
    reasons: Notes  # Why a pile has none.
    warnings: Notes


def store_settlements(results: Results, lone: LonePiles) -> None:
    capacity = lone.capacity
    piles = capacity.piles
    for name, calculation in calculations(PILE.having("settlement")).items():
        wanted = lone.chosen
        if calculation.records:
            logged = calculation.log(capacity.model.strata.profiles).present[piles.profile]
            results.skip(name, piles.profile, NO_RECORDS(records=calculation.records), wanted & ~logged)
            wanted = wanted & logged
        head: HeadSettlement = calculation.compute(lone, results)
        results.skip(name, piles.profile, piles.at_length(head.reasons, wanted))
        settlement_mm = np.multiply(1000, head.settlement_m)
        results.add(
            PILE_SETTLEMENTS,
            piles.profile,
            wanted & ~head.reasons.said,
            method=name,
            length_m=piles.tip_m,
            load_kn=head.load_kn,
            settlement_mm=settlement_mm,
            resistance_method=capacity.model.method.name,
            warnings=head.warnings.merge(capacity.reminder()),
            **settlement_band(capacity, name, head.load_kn, settlement_mm),
        )


@calculates(FRANK)
def _frank(lone: LonePiles, results: Results) -> HeadSettlement:
    case = lone.capacity.case
    load_kn = FRANK_LOAD_SHARE * lone.capacity.creep_kn
    settlement_m = frank_settlement_mm(case.diameter_m, displaces_soil=case.technique.displaces_soil) / 1000
    return HeadSettlement(load_kn, settlement_m, Notes(len(load_kn)), Notes(len(load_kn)).add(True, say.RULE_OF_THUMB))
