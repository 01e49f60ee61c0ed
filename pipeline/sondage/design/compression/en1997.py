"""Settlement from light or heavy dynamic probing, with the moduli of EN 1997-2."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from sondage.catalogue import compression as declared
from sondage.design.compression.base import LayerSum
from sondage.design.core import calculates
from sondage.ground import steps
from sondage.ground.cautions import lender_cautions
from sondage.ground.parameters.probing_stiffness import stiffness_coefficient
from sondage.ground.settlement import Settlement
from sondage.messages import compression as say
from sondage.messages import ground
from sondage.messages.notes import Notes
from sondage.methods.insitu import en1997_dpt

PLASTICITY_LIMITS_PCT = {"plasticity_index_pct": 10, "liquid_limit_pct": 35}


@calculates(declared.EN1997_DPT, records=ground.LIGHT_PROBING, log=stiffness_coefficient)
@dataclass(frozen=True, eq=False)
class En1997Sum(LayerSum):
    def settle(self, net_kpa: ArrayLike) -> Settlement:
        slices = self.slices
        added = slices.added_kpa(net_kpa)
        modulus = en1997_dpt.mid_step_modulus_kpa(
            slices.mean[:, None, :],
            self.slices.field("w2"),
            sigma_v0_kpa=slices.sigma_v0_kpa[:, None, :],
            added_kpa=added,
        )
        return Settlement(slices, added, added / modulus, {"blows": self.slices.field("n10"), "modulus_kpa": modulus})

    @cached_property
    def breaches(self) -> Notes:
        profiles = self.slices.profiles
        span = self.slices.read_span
        water_m = profiles.water_depth_m[self.load.profile]
        notes = Notes(len(water_m))
        notes.add(water_m < span[2], say.EN1997_UNDER_WATER, depth_m=water_m)
        few = self.slices.coverage.log.flagged("too_few").touches(*span)
        notes.add(few, say.EN1997_TOO_FEW_BLOWS)
        samples = profiles.records("samples", *PLASTICITY_LIMITS_PCT)
        plastic = np.any([samples[name] > limit for name, limit in PLASTICITY_LIMITS_PCT.items()], axis=0)
        plastic_ground = steps.from_specimens(samples, np.where(plastic, 1.0, np.nan), profiles.soil)
        return notes.add(plastic_ground.touches(*span), say.EN1997_CLAY_TOO_PLASTIC)

    def warnings(self) -> Notes:
        profiles = self.slices.profiles
        span = self.slices.read_span
        many = self.slices.coverage.log.flagged("too_many").touches(*span)
        notes = super().warnings().merge(lender_cautions(profiles, profiles.soil, ground.SOIL_CLASSES, *span))
        notes.add(many, say.EN1997_BLOWS_CAPPED)
        return notes.add(True, say.EN1997_SOIL_ASSUMED)
