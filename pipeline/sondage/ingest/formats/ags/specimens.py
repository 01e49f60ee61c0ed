"""Names, depths and conditions of samples and specimens.

AGS identifies a specimen by seven fields. Its name here is the sample's type and reference, then its own depth:
`U4@2.05`. Tests made at one depth of one sample so share a name, whichever file or group they come in.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from sondage.ingest.convert.cells import Labels
from sondage.ingest.convert.conditions import known_condition
from sondage.ingest.formats.ags.delivery import LOCATION_HEADINGS, Delivery
from sondage.ingest.formats.ags.group import DeliveredGroup, first_rows, key_codes, matches
from sondage.messages.formats import ags_records as say
from sondage.methods.constants import GRAVITY_M_S2
from sondage.numerics.ragged import Floats

MAX_SAMPLE_LENGTH_M = 10
DEPTH_ROUNDING_M = 0.051
DISTURBED_TYPES = "^(?:B|D|LB|AMAL|SPT|SPTLS)$"


@dataclass(frozen=True)
class SpecimenKeys:
    """One entry for each row of a group."""

    location: Labels
    name: Labels
    top_m: Floats
    reference: Labels  # What tells apart the specimens that share a name.

    def __getitem__(self, rows: slice | np.ndarray) -> "SpecimenKeys":
        return SpecimenKeys(self.location[rows], self.name[rows], self.top_m[rows], self.reference[rows])

    def followed_by(self, other: "SpecimenKeys") -> "SpecimenKeys":
        return SpecimenKeys(
            Labels.joined(self.location, other.location),
            Labels.joined(self.name, other.name),
            np.r_[self.top_m, other.top_m],
            Labels.joined(self.reference, other.reference),
        )

    def key(self) -> NDArray[np.int64]:
        return key_codes(self.location, self.name)

    def told_apart(self) -> "SpecimenKeys":
        """With `/2`, `/3` after the name of further specimens at one depth, in the order of their references."""
        place = self.key()
        in_order = np.argsort(np.argsort([f"{len(name):04}{name}" for name in self.reference.names]))
        specimen = key_codes(place, np.append(in_order, -1)[self.reference.codes])
        first = np.full(len(place), len(place))
        np.minimum.at(first, place, specimen)
        number = specimen - first[place] + 1
        suffix = Labels.of(number - 1, ["", *(f"/{n}" for n in range(2, number.max(initial=1) + 1))])
        return SpecimenKeys(self.location, end_to_end(self.name, suffix), self.top_m, self.reference)


def specimens_of(delivery: Delivery, group: DeliveredGroup) -> SpecimenKeys:
    top_m = _top_m(group)
    if delivery.own_columns:
        name = delivery.text(group, "SAMP_REF")
    else:
        depths, codes = np.unique(top_m.round(3), return_inverse=True)
        depth = Labels.of(codes, ("" if np.isnan(d) else f"@{d:.3f}".removesuffix("0") for d in depths))
        reference = group.labels("SAMP_REF").otherwise(group.labels("SAMP_ID"))
        name = end_to_end(_type_prefix(group.labels("SAMP_TYPE"), reference), reference, depth)
    further = end_to_end(group.labels("SAMP_ID").renamed(lambda name: f"{name} "), group.labels("SPEC_REF"))
    return SpecimenKeys(group.labels(*LOCATION_HEADINGS), name, top_m, further)


def condition_of(group: DeliveredGroup, *, mechanical: bool) -> Labels:
    """The condition of each specimen, as stated.

    A `mechanical` test that states none is taken to be on disturbed soil if its sample came in a bag or a tub.
    """
    stated = group.labels(f"{group.name}_COND")
    if not mechanical:  # The heading is free text there.
        return stated.renamed(known_condition)
    stated = stated.otherwise(group.labels("SPEC_PREP").renamed(known_condition))
    bagged = (stated.codes < 0) & matches(group.labels("SAMP_TYPE"), DISTURBED_TYPES)
    group.report("note", say.SPECIMEN_TAKEN_AS_DISTURBED, bagged, "SAMP_TYPE")
    return stated.otherwise(Labels(np.where(bagged, np.int32(0), np.int32(-1)), ["disturbed"]))


def unit_weight_kn_m3(group: DeliveredGroup) -> Floats:
    return (GRAVITY_M_S2 * group.measured(f"{group.name}_BDEN", unit="Mg/m3")).round(7)


def end_to_end(*parts: Labels) -> Labels:
    """The texts of each row, end to end."""
    key = key_codes(*parts)
    columns = [np.array([*part.names, ""], dtype=object)[part.codes[first_rows(key)]] for part in parts]
    return Labels.of(key, map("".join, zip(*columns, strict=True)))


def _type_prefix(kind: Labels, reference: Labels) -> Labels:
    """The sample's type, unless its reference starts with it already."""
    key = key_codes(kind, reference)
    pairs = ((kind.name(row), reference.name(row)) for row in first_rows(key))
    return Labels.of(key, ("" if written.startswith(prefix) else prefix for prefix, written in pairs))


def _top_m(group: DeliveredGroup) -> Floats:
    """The top of the specimen, or of its sample where the specimen has no depth or an impossible one."""
    sample_m = group.numbers("SAMP_TOP", "IVAN_DPTH", unit="m")
    specimen_m = group.numbers("SPEC_DPTH", unit="m")
    outside = (specimen_m < sample_m - DEPTH_ROUNDING_M) | (specimen_m > sample_m + MAX_SAMPLE_LENGTH_M)
    group.report("warning", say.SPECIMEN_OUTSIDE_SAMPLE, outside & (specimen_m != 0), "SPEC_DPTH")
    return np.where(outside | np.isnan(specimen_m), sample_m, specimen_m)
