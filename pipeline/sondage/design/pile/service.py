"""The settlement of a lone pile, held against the allowable one."""

from dataclasses import dataclass

import numpy as np

from sondage.catalogue.pile import FRANK_ZHAO, MAYNE, RANDOLPH_WROTH
from sondage.design.core import Results, Verification, calculation
from sondage.design.pile.capacity import PileCapacity
from sondage.design.pile.loads import PileLoads
from sondage.design.pile.single import HeadSettlement, LonePiles
from sondage.messages.notes import Notes
from sondage.messages.pile import settlement as say
from sondage.numerics.ragged import Floats

PREFERRED = (FRANK_ZHAO, MAYNE, RANDOLPH_WROTH)  # Frank's rule is left out, since it takes no account of the load.


@dataclass(frozen=True, eq=False)
class ServiceSettlement:
    """Of each pile, by the first of the preferred methods that gives one. NaN and None where none does."""

    settlement_mm: Floats
    method: np.ndarray
    warnings: Notes

    @classmethod
    def of(
        cls, capacity: PileCapacity, loads: PileLoads, *, checked: bool, working: Results | None = None
    ) -> "ServiceSettlement":
        """Eurocode 7 has its own load and moduli for the settlement that is `checked`."""
        profiles = capacity.model.strata.profiles
        piles = capacity.piles
        warnings = Notes(len(piles))
        settlement_mm = np.full(len(piles), np.nan)
        name = np.full(len(piles), None, dtype=object)
        is_characteristic = checked and capacity.case.design_approach is not None
        for method in PREFERRED if capacity.model.shafts else ():
            one = calculation(method)
            pending = capacity.computed & np.isnan(settlement_mm)
            if one.records:
                pending &= one.log(profiles).present[piles.profile]
            if not pending.any():
                continue
            lone = LonePiles(capacity, pending, loads, is_characteristic=is_characteristic)
            head: HeadSettlement = one.compute(lone, Results(capacity.case, profiles) if working is None else working)
            taken = pending & ~head.reasons.said
            settlement_mm = np.where(taken, np.multiply(1000, head.settlement_m), settlement_mm)
            name[taken] = method.name
            warnings.merge(head.warnings, taken)
            if working is not None:
                for value in (
                    ("Q", say.SETTLING_LOAD, head.load_kn, "kN"),
                    ("s", say.OF_THE_HEAD, settlement_mm, "mm"),
                ):
                    working.value(
                        method.name, piles.profile, *value, context=piles.labels, where=taken & capacity.detailed
                    )
        return cls(settlement_mm, name, warnings)

    def against(self, allowable_mm: float) -> Verification:
        return Verification("settlement", "service", self.settlement_mm, allowable_mm)
