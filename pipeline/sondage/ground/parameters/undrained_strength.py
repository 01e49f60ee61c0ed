"""cu, where it was not recorded as such: the cohesion of a UU test, or an estimate from the limit pressure."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.ground.cautions import record_cautions
from sondage.ground.parameters.derived import is_derived
from sondage.ground.profiles import Profiles, once_per_batch
from sondage.ground.series import Series
from sondage.ground.soils import GRANULAR, MADE_GROUND, WITHOUT_CU
from sondage.ground.steps import cut_by, overlay
from sondage.messages import ground as say
from sondage.messages.design import TOPSOIL_TAKEN_AS_STRIPPED
from sondage.messages.notes import Notes
from sondage.methods.insitu.strength_rules import cu_from_limit_pressure_kpa
from sondage.numerics.ragged import Mask

STRIPPED_M = 1.0  # The deepest topsoil that is taken as stripped.


def measured_or_estimated_cu_kpa(profiles: Profiles) -> Series:
    """The recorded cu, and in other ground the one that the net limit pressure implies."""
    tests = profiles.pl_net_mpa
    return overlay(profiles.cu_kpa, tests.with_values(cu_from_limit_pressure_kpa(1000 * tests.value)))


@once_per_batch
def granular_without_cu(profiles: Profiles) -> Series:
    """The sand and gravel for which no cu is recorded. They have no short term to check."""
    granular = cut_by(profiles.soil_among(*GRANULAR), profiles.cu_kpa)
    return granular.where(~profiles.cu_kpa.touches(granular.profile, granular.top_m, granular.base_m))


@once_per_batch
def stripped_cu_kpa(profiles: Profiles) -> Series:
    """cu without the values derived for topsoil, which is stripped before a fill or a blanket is placed."""
    log = profiles.cu_kpa
    return log.where(~_is_derived_topsoil(log)) if profiles.is_modelled else log


def stripping_cautions(profiles: Profiles, profile: ArrayLike, base_m: ArrayLike) -> Notes:
    """For a result that takes `stripped_cu_kpa` from the surface down."""
    notes = Notes(np.broadcast(profile, base_m).shape)
    if profiles.is_modelled:
        log = profiles.cu_kpa
        notes.add(log.where(_is_derived_topsoil(log)).touches(profile, 0.0, base_m), TOPSOIL_TAKEN_AS_STRIPPED)
    return notes


def _is_derived_topsoil(log: Series) -> Mask:
    """[step] Topsoil that lies buried under other ground stays in place."""
    topsoil = is_derived(log) & (log.field("soil_class") == "topsoil")
    return topsoil & (log.base_m <= STRIPPED_M)


def needing_no_cu(profiles: Profiles) -> Series:
    """The ground whose lack of a cu is no gap. The ground model gives one to all made ground that may have one."""
    return profiles.soil_among(*WITHOUT_CU, *(MADE_GROUND if profiles.is_modelled and profiles.derives else ()))


def undrained_cautions(log: Series, profile: ArrayLike, top_m: ArrayLike, base_m: ArrayLike) -> Notes:
    """For a result that takes cu from the log."""
    return record_cautions(log, {say.UU_COHESION_AS_CU: log.records["cu_kpa"].isna()}, profile, top_m, base_m)
