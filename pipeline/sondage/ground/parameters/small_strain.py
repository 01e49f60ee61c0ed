"""The shear modulus at small strain, from each reading of a cone."""

import numpy as np

from sondage.ground.profiles import Profiles, once_per_batch
from sondage.ground.series import Series
from sondage.methods.insitu.cone import GREATEST_INDEX_OF_SOIL, cone_behaviour_index, cone_shear_modulus_kpa

# Where organic soil begins. Beyond it, the rule would give the softest ground the most stiffness.
GREATEST_INDEX = GREATEST_INDEX_OF_SOIL["clay"]
# For a cone with no sleeve: the middle of the soil's zone on Robertson's chart. Other soils take that of sand, the
# lowest but for gravel, since the modulus rises with the index.
TYPICAL_INDEX = {"gravel": 1.31, "sand": 1.95, "silt": 2.78, "clay": 3.28}


@once_per_batch
def small_strain_shear_modulus_kpa(profiles: Profiles) -> Series:
    """The flag `index_assumed` marks the readings that have no sleeve friction to give their behaviour index."""
    cone = profiles.qt_mpa
    middle_m = (cone.top_m + cone.base_m) / 2
    total_kpa = profiles.total_stress_kpa(cone.profile, middle_m)
    index = cone_behaviour_index(
        cone.value,
        fs_kpa=cone.field("fs_kpa").astype(np.float64),
        total_stress_kpa=total_kpa,
        sigma_v0_kpa=profiles.effective_stress_kpa(cone.profile, middle_m),
    )
    soil = profiles.soil_at(cone.profile, middle_m)
    typical = np.select([soil == name for name in TYPICAL_INDEX], list(TYPICAL_INDEX.values()), TYPICAL_INDEX["sand"])
    net_mpa = np.maximum(cone.value - total_kpa / 1000, 0)
    taken = np.where(np.isnan(index), typical, np.minimum(index, GREATEST_INDEX))
    flagged = cone.with_fields(index_assumed=np.isnan(index) & (net_mpa > 0))
    return flagged.with_values(cone_shear_modulus_kpa(net_mpa, behaviour_index=taken))
