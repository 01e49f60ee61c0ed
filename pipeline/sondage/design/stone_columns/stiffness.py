"""Where the soil's stiffness comes from at each location."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from sondage.catalogue import Method
from sondage.catalogue import compression as declared
from sondage.catalogue.stone_columns import STIFFNESS_SOURCES
from sondage.design.compression import LayerSum
from sondage.design.compression.batches import ProfileBatch
from sondage.design.core import Calculation, calculates, calculation
from sondage.design.stone_columns.loading import ColumnLoading, cut_off
from sondage.ground import Profiles
from sondage.ground.coverage import coverage
from sondage.ground.settlement import Settlement, Slices
from sondage.ground.zone import Zone
from sondage.messages import NOTHING, ground
from sondage.messages.notes import Notes
from sondage.messages.stone_columns.treatment import NO_SOIL_STIFFNESS
from sondage.methods.elasticity import constrained_over_young
from sondage.numerics.ragged import Floats, Indices, Mask
from sondage.settings.stone_columns import StoneColumns

NEARLY_UNDRAINED = 0.499


def poisson_ratios(profiles: Profiles, zone: Zone, default: float) -> Floats:
    """The Poisson's ratio of each slice, as [load, slice].

    It is kept under 0.5, at which the constrained modulus is infinite. A location with such a layer is declined later.
    """
    given = profiles.measured().parameter("poisson_ratio").at(zone.profile, zone.middle_m)
    return np.minimum(np.nan_to_num(given, nan=default), NEARLY_UNDRAINED)


@calculates(
    declared.YOUNG_MODULUS, records=ground.YOUNG_MODULI, log=lambda profiles: profiles.parameter("young_modulus_kpa")
)
@dataclass(frozen=True, eq=False)
class YoungSum(LayerSum):
    poisson_ratio: float = 1 / 3  # Where the layer gives none.

    def settle(self, net_kpa: ArrayLike) -> Settlement:
        slices = self.slices
        nu = poisson_ratios(slices.profiles, slices.zone, self.poisson_ratio)
        added = slices.added_kpa(net_kpa)
        modulus = (slices.mean * constrained_over_young(nu))[:, None, :]
        return Settlement(slices, added, added / modulus, {"modulus_kpa": modulus})


@dataclass(frozen=True, eq=False)
class SoilStiffness:
    """The untreated ground of some profiles, by one source."""

    treated: LayerSum  # Down to the toes.
    whole: LayerSum  # Down to the bottom of the loaded zone.

    @classmethod
    def of(
        cls, source: Calculation[type[LayerSum]], loading: ColumnLoading, batch: ProfileBatch, profile: Indices
    ) -> "SoilStiffness":
        profiles = source.compute.view(batch.profiles)
        log = source.log(profiles)
        slicing = loading.slicing
        zone = loading.zone(profile, log.end_m[profile])
        zone = zone.cut_at(log) if source.compute.cut else zone

        def estimate(part: Zone) -> LayerSum:
            slices = Slices(profiles, part, slicing, coverage(part, log, slicing, source.records), source.records)
            if source.compute is YoungSum:
                return YoungSum(slices, poisson_ratio=loading.case.soil_poisson_ratio)
            return source.compute(slices, batch.calibrations.of(source.method))

        return cls(estimate(cut_off(zone, loading.case.length_m)), estimate(zone))


def sources_on(case: StoneColumns, *, modelled: bool) -> list[Method]:
    """The sources that a case allows on one view of the ground."""
    if modelled:
        return {None: [declared.MODULUS_SUM], declared.YOUNG_MODULUS.name: [declared.YOUNG_MODULUS]}.get(
            case.modulus, []
        )
    if case.modulus:
        return [method for method in STIFFNESS_SOURCES if method.name == case.modulus]
    return [method for method in STIFFNESS_SOURCES if method is not declared.MODULUS_SUM]


def choose(loading: ColumnLoading, batch: ProfileBatch, wanted: Mask) -> tuple[Iterator[SoilStiffness], Notes]:
    """The stiffness of the `wanted` profiles that share each source, and the reasons why the others have none.

    Young's moduli hold wherever they reach the toes. Otherwise the first source that covers the whole loaded zone is
    taken, and failing that the first that reaches the toes.
    """
    case = loading.case
    sources = [calculation(method) for method in sources_on(case, modelled=batch.profiles.is_modelled)]
    merit = np.zeros((len(sources), len(batch.profiles)))
    reasons = Notes(len(batch.profiles))
    for row, source in enumerate(sources):
        present = source.log(batch.profiles).present & wanted
        if lack := batch.calibrations.lack(source.method):
            reasons.add_first(present, lack)
        elif len(profile := np.flatnonzero(present)):
            found = SoilStiffness.of(source, loading, batch, profile)
            stops_short = found.whole.reasons.said & (source.compute is not YoungSum)
            merit[row, profile] = ~found.treated.reasons.said * np.where(stops_short, 1, 2)
            unexplained = ~reasons.said[profile]
            reasons[profile[unexplained]] = found.treated.reasons[unexplained]
    reasons.add_first(True, ground.NO_RECORDS(records=sources[0].records) if case.modulus else NO_SOIL_STIFFNESS)
    served = merit.any(axis=0)
    reasons[served | ~wanted] = NOTHING
    chosen = [np.flatnonzero(served & (merit.argmax(axis=0) == row)) for row in range(len(sources))]
    pairs = zip(sources, chosen, strict=True)
    return (SoilStiffness.of(source, loading, batch, profile) for source, profile in pairs if len(profile)), reasons
