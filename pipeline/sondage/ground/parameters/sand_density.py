"""N60 as a measure of the density of a sand, where the user gives its friction angle and it has no test."""

from dataclasses import replace

import numpy as np

from sondage.ground import steps
from sondage.ground.model.belief import Rung
from sondage.ground.model.words import described_blows
from sondage.ground.profiles import Profiles, once_per_batch
from sondage.ground.series import Series
from sondage.ground.soils import GRANULAR
from sondage.methods.constants import ATMOSPHERE_KPA
from sondage.methods.insitu.strength_rules import GREATEST_PECK_COUNT, peck_friction_angle_deg

_COUNTS = np.linspace(0, GREATEST_PECK_COUNT, 241)


@once_per_batch
def n60_or_equivalent(view: Profiles) -> Series:
    """N60 on a modelled view. The field `from_angle` marks the steps that follow from a given φ'.

    The user's φ' outranks a count that comes from the description alone, and spares one that comes from the rest of
    the stratum its caution. It never lifts a count above its median from tests, or above what the description allows.
    """
    if not view.derives:
        return view.n60.with_fields(from_angle=False)
    angles = view.parameter("friction_angle_deg")
    given = angles.where((angles.field("rung") == Rung.GIVEN) & np.isin(angles.field("soil_class"), GRANULAR))
    counts = steps.cut_by(view.parameter("n60"), given)
    middles = counts.profile, (counts.top_m + counts.base_m) / 2
    normalised = np.interp(given.at(*middles), peck_friction_angle_deg(_COUNTS), _COUNTS)
    # Shallow sand gives a lower count for the same density. The higher count of deep sand is not credited.
    implied = normalised * np.sqrt(np.clip(view.effective_stress_kpa(*middles) / ATMOSPHERE_KPA, 0.25, 1))
    described_most = [described_blows(words)[1] for words in view.strata.field_at("soil", *middles, missing="")]
    rung = counts.field("rung")
    implied = np.where(np.isnan(implied), np.nan, np.fmin(implied, described_most))
    of_stratum = np.maximum(counts.value, np.minimum(implied, counts.field("median")))
    taken = np.select([rung == Rung.DESCRIPTION, rung == Rung.STRATUM], [implied, of_stratum], np.nan)
    from_angle = ~np.isnan(taken) & (taken != counts.value)
    counts = replace(counts, value=np.where(from_angle, taken, counts.value))
    return counts.with_fields(from_angle=from_angle, rung=np.where(from_angle, Rung.CORRELATION, rung))
