"""The ground along one pile, as segments in which every recorded quantity is constant."""

from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike, NDArray

from sondage.design.core.gaps import KEPT_FACTOR
from sondage.ground.series import TOLERANCE_M
from sondage.ground.soils import COHESIVE, GRANULAR
from sondage.messages import Declined, Message, Text, ground
from sondage.messages.design import ON_GROUND_MODEL
from sondage.messages.lateral_pile import cautions, reasons
from sondage.methods.lateral.pile import Pile
from sondage.numerics.ragged import Floats, Mask
from sondage.settings.lateral_pile import LateralLayer, LateralPile

RECORDS = {  # What a message calls each quantity that the records may give.
    "em_kpa": ground.PRESSUREMETER_MODULI,
    "pl_net_kpa": ground.LIMIT_PRESSURES,
    "pl_kpa": ground.LIMIT_PRESSURES,
    "pf_net_kpa": ground.CREEP_PRESSURES,
    "qc_kpa": ground.CONE_READINGS,
    "cu_kpa": ground.UNDRAINED_STRENGTHS,
    "friction_angle_deg": ground.FRICTION_ANGLES,
    "young_modulus_kpa": ground.YOUNG_MODULI,
    "alpha": ground.RHEOLOGICAL_FACTORS,
    "poisson_ratio": ground.POISSON_RATIOS,
}
_PLAUSIBLE_MODULUS_GPA = (1, 400)  # Of a solid pile, from timber to steel.


class NotApplicableError(Declined):
    """A method lacks data, or does not suit the pile or the ground. Its reason is stored in place of a response."""


@dataclass(frozen=True)
class LateralShaft:
    """Arrays have one value per segment, NaN where it is unknown. Using a quantity adds its cautions to `warnings`."""

    case: LateralPile
    pile: Pile
    edges_m: Floats
    soil: NDArray[np.object_]
    water_depth_m: float
    edge_stress_kpa: Floats
    values: dict[str, Floats]
    record_cautions: dict[str, Text]  # What to say of each quantity, and of the stresses, if a method uses it.
    load_test: pd.DataFrame | None  # The records of an instrumented test at this location.
    idle: Mask  # The fill and peat that give no resistance, since their strength was only derived.
    is_modelled: bool = False
    lowered_m: float = 0.0  # The depth that counts as the surface, where the pile stands free through idle ground.
    characteristic_kn: float = np.inf  # The capacity of the method in hand on characteristic strengths.
    warnings: list[Text] = field(default_factory=list)

    def for_method(self) -> "LateralShaft":
        """A copy with the warnings that every method shares, and no others."""
        shaft = replace(self, warnings=[])
        modulus_gpa = self.pile.solid_modulus_kpa / 1e6
        if not _PLAUSIBLE_MODULUS_GPA[0] <= modulus_gpa <= _PLAUSIBLE_MODULUS_GPA[1]:
            shaft.warn(cautions.BENDING_STIFFNESS_IMPLAUSIBLE(modulus_gpa=modulus_gpa))
        shaft.warn(cautions.PEAT_ALONG_LATERAL_PILE, self.soil == "peat")
        shaft.warn(ON_GROUND_MODEL, self.is_modelled)
        shaft.warn(cautions.POOR_GROUND_RESISTS_NOTHING(length_m=np.diff(self.edges_m) @ self.idle), self.idle)
        return shaft

    def margin_cautions(self, load_kn: float) -> list[Text]:
        """Capacities are unfactored, but derived strengths must leave a margin at their characteristic values."""
        if load_kn * KEPT_FACTOR <= self.characteristic_kn:
            return []
        return [cautions.LATERAL_MARGIN_TOO_SMALL(capacity_kn=self.characteristic_kn, factor=KEPT_FACTOR)]

    @property
    def granular(self) -> Mask:
        return np.isin(self.soil, GRANULAR)

    @property
    def cohesive(self) -> Mask:
        return np.isin(self.soil, COHESIVE)

    @property
    def submerged(self) -> Mask:
        return self.edges_m[1:] > self.water_depth_m + TOLERANCE_M

    def segment(self, depth_m: Floats) -> NDArray[np.intp]:
        """The number of the segment at each depth."""
        return np.searchsorted(self.edges_m[1:-1], depth_m, side="right")

    def mean(self, values: ArrayLike) -> float:
        """The mean over the embedded length."""
        return float(np.diff(self.edges_m) @ np.asarray(values, dtype=np.float64)) / self.pile.length_m

    def mean_above(self, values: Floats, depth_m: Floats) -> Floats:
        """The mean from the surface down to each depth."""
        area = np.append(0.0, np.cumsum(values * np.diff(self.edges_m)))
        depth_m = np.clip(depth_m, 1e-9, self.pile.length_m)
        return np.interp(depth_m, self.edges_m, area) / depth_m

    def stress_kpa(self, depth_m: Floats) -> Floats:
        """The effective vertical stress. Call `need_stresses` first."""
        return np.interp(depth_m, self.edges_m, self.edge_stress_kpa)

    def warn(self, caution: Text, when: ArrayLike = True) -> None:
        if np.any(when):
            self.warnings.append(caution)

    def ignore_toe(self) -> None:
        self.warn(cautions.TOE_SPRINGS_IGNORED, bool(self.pile.toe_shear or self.pile.toe_moment))

    def has(self, name: str) -> Mask:
        return ~np.isnan(self.values[name])

    def need(self, name: str, where: Mask | bool = True) -> Floats:
        """A quantity that must be known and positive, in all segments or in some."""
        if not np.any(where):
            return self.values[name]
        if self.is_modelled and name == "cu_kpa":
            self.decline(self.granular & ~self.idle & ~self.has(name) & where, reasons.COARSE_SOIL_ALONG_PILE)
        if not self.has(name).any():
            raise NotApplicableError(reasons.NO_RECORDS_ALONG_PILE(records=RECORDS[name]))
        missing = ~self.has(name) & where
        if name in LateralLayer.model_fields:
            self.decline(missing, reasons.SETTABLE_GAP_ALONG_PILE, records=RECORDS[name], setting=name)
        self.decline(missing, reasons.GAP_ALONG_PILE, records=RECORDS[name])
        self.decline((self.values[name] <= 0) & where, reasons.NOT_POSITIVE_ALONG_PILE, records=RECORDS[name])
        self._caution(name)
        return self.values[name]

    def need_stresses(self) -> None:
        self.decline(np.diff(self.edge_stress_kpa) <= 0, reasons.WEIGHTLESS_ALONG_PILE)
        self._caution("stress")

    def given_or(self, name: str, typical: ArrayLike, warning: Text, where: Mask | bool = True) -> Floats:
        """A quantity as it was given, and elsewhere a typical value, which brings the warning."""
        self.warn(warning, ~self.has(name) & where)
        if np.any(self.has(name) & where):
            self._caution(name)
        return np.where(self.has(name), self.values[name], typical)

    def decline(self, where: Mask, reason: Message, **parameters: Text | str) -> None:
        """Declines the method if the mask holds anywhere. The reason gives the depths of the first such stretch."""
        if where.any():
            first = int(where.argmax())
            past = first + int(np.append(where[first:], False).argmin())
            top_m, base_m = self.edges_m[[first, past]] + self.lowered_m
            raise NotApplicableError(reason(top_m=top_m, base_m=base_m, **parameters))

    def made_for(self, soil: Text, other: Mask) -> None:
        """Warns of other soil along the pile; where that is most of it, the method runs only if it is asked for."""
        share = self.mean(other)
        share_pct = max(100 * share, 1.0)
        if share > 0.5 and self.case.methods is None:
            raise NotApplicableError(reasons.PILE_MOSTLY_IN_OTHER_SOIL(soil=soil, share_pct=share_pct))
        self.warn(cautions.PILE_PARTLY_IN_OTHER_SOIL(soil=soil, share_pct=share_pct), other)
        self.warn(cautions.SOIL_ALONG_PILE_UNKNOWN(soil=soil), ~(other | self.granular | self.cohesive))

    def _caution(self, name: str) -> None:
        if name in self.record_cautions:
            self.warnings.append(self.record_cautions[name])
