"""Settlement summed over slices, for many loads and pressures at once. Design and calibration both use it.

`net_kpa` is [load, pressure], or anything that broadcasts to it.
"""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from sondage.ground.calibration import Calibration
from sondage.ground.cautions import reading_cautions, stress_cautions
from sondage.ground.coverage import Coverage, coverage
from sondage.ground.parameters.calibrated_modulus import calibrated_preconsolidation_kpa, dpt_modulus_kpa
from sondage.ground.plausibility import bounds
from sondage.ground.profiles import Profiles
from sondage.ground.series import Series
from sondage.ground.soils import SOILS
from sondage.ground.zone import Load, Slicing, Zone
from sondage.messages import Text
from sondage.messages import slices as say
from sondage.messages.ground import CC_AS_LOWER_BOUND, NO_EFFECTIVE_STRESS, OEDOMETER_PARAMETERS, READINGS
from sondage.messages.notes import Notes
from sondage.methods.laboratory.load_steps import KPA_PER_MPA
from sondage.methods.shallow.oedometer import oedometer_strain
from sondage.numerics.ragged import Floats, Indices, Mask, divide, pick, total


@dataclass(frozen=True, eq=False)
class Slices:
    """A zone with its stresses and its coverage by one log: all that does not depend on the pressure."""

    profiles: Profiles
    zone: Zone
    slicing: Slicing
    coverage: Coverage
    what: Text

    @classmethod
    def under(
        cls, profiles: Profiles, load: Load, series: Series, slicing: Slicing, what: Text, *, cut: bool = False
    ) -> "Slices":
        """`what` names the series in the plural. With `cut`, no slice straddles two of its steps."""
        zone = Zone.under(load, slicing, series.end_m[load.profile])
        zone = zone.cut_at(series) if cut else zone
        return cls(profiles, zone, slicing, coverage(zone, series, slicing, what), what)

    @cached_property
    def sigma_v0_kpa(self) -> Floats:
        """[load, slice]; NaN where the unit weights and the water leave no effective stress."""
        stress = self.profiles.effective_stress_kpa(self.zone.profile, self.zone.middle_m)
        return np.where(stress > 0, stress, np.nan)

    @cached_property
    def mean(self) -> Floats:
        """[load, slice] The harmonic mean of the log."""
        return self.coverage.log.harmonic_mean(self.zone.profile, self.zone.top_m, self.zone.base_m)

    @property
    def read_span(self) -> tuple[Indices, Floats, Floats]:
        """The profile, top and base of the part of each zone that the log reaches."""
        load = self.zone.load
        return load.profile, load.depth_m, np.fmin(self.zone.bottom_m, self.coverage.log.end_m[load.profile])

    def added_kpa(self, net_kpa: ArrayLike) -> Floats:
        """[load, pressure, slice]; NaN for a net pressure below 0."""
        net = np.atleast_2d(np.asarray(net_kpa, dtype=np.float64))
        return np.where(net >= 0, net, np.nan)[:, :, None] * self.zone.influence[:, None, :]

    def field(self, name: str) -> Floats:
        """[load, 1, slice] A column of the log's records."""
        return self.coverage.log.field_at(name, self.zone.profile, self.zone.middle_m)[:, None, :]

    @cached_property
    def curve(self) -> Indices:
        """[load, 1, slice] The number of the measured curve that stands for each slice, or -1."""
        return np.nan_to_num(self.field("curve"), nan=-1).astype(np.intp)

    def is_implausible(self, mv_m2_mn: Floats) -> Mask:
        """[load, pressure, slice] Whether each mv lies outside what is plausible in the soil of its slice."""
        least, most = self._mv_bounds
        return (mv_m2_mn < least) | (mv_m2_mn > most)

    @cached_property
    def _mv_bounds(self) -> Floats:
        soil = np.nan_to_num(self.profiles.soil.at(self.zone.profile, self.zone.middle_m)).astype(np.intp)
        return np.array(bounds("mv_m2_mn", SOILS))[:, soil[:, None, :]]

    def warnings(self) -> Notes:
        """[load] What is to be said of the coverage, the stresses and the readings."""
        profile = self.zone.load.profile
        top_m = self.zone.load.depth_m
        base_m = self.zone.bottom_m
        notes = Notes(len(profile)).merge(self.coverage.warnings)
        notes.merge(stress_cautions(self.profiles, profile, base_m))
        if self.what is OEDOMETER_PARAMETERS:
            bounded = self.coverage.log.flagged("cc_is_bound").touches(profile, top_m, base_m)
            notes.add(bounded, CC_AS_LOWER_BOUND)
        return notes.merge(reading_cautions(self.profiles, self.coverage.log, self.what, profile, top_m, base_m))


@dataclass(frozen=True, eq=False)
class Settlement:
    """The compression of each slice under each pressure, and its sum."""

    slices: Slices
    added_kpa: Floats  # [load, pressure, slice]
    strain: Floats  # [load, pressure, slice] Of the ground that the log stands for, with any factor applied.
    parameters: dict[str, Floats]  # What the strain came from, by column name; each broadcasts like `strain`.
    tested_kpa: Floats | float = np.nan  # The highest stress at which a measured curve was read, if one was.
    implausible: Mask | bool = False  # Where such a curve, or an mv, was set aside.

    @cached_property
    def slice_mm(self) -> Floats:
        """[load, pressure, slice] The compression of the tested and the assumed ground together."""
        cover = self.slices.coverage
        read_m = cover.read_m[:, None, :]
        assumed_m = cover.assumed_m[:, None, :]
        assumed_strain = self.added_kpa / (self.slices.slicing.untested_modulus_kpa or np.inf)
        return 1000 * (np.where(read_m > 0, self.strain * read_m, 0.0) + assumed_strain * assumed_m)

    @cached_property
    def settlement_mm(self) -> Floats:
        """[load, pressure]; NaN exactly where `reasons` gives a reason."""
        return np.where(self.slices.coverage.reasons.said[:, None], np.nan, total(self.slice_mm))

    @property
    def tested_share(self) -> Floats:
        return self.slices.coverage.tested_share

    def reasons(self) -> Notes:
        """[load, pressure] Why there is no settlement."""
        slices = self.slices
        notes = Notes(self.settlement_mm.shape).merge(slices.coverage.reasons[:, None])
        notes.add_first(np.isnan(self.added_kpa[:, :, 0]), say.PRESSURE_BELOW_OVERBURDEN)
        weightless = (np.isnan(slices.sigma_v0_kpa) & (slices.coverage.read_m > 0)).any(axis=1, keepdims=True)
        failed = np.isnan(self.settlement_mm)
        notes.add_first(failed & weightless, NO_EFFECTIVE_STRESS)
        if np.ndim(self.tested_kpa):
            notes.add_first(
                failed & (self.implausible & (slices.coverage.read_m[:, None, :] > 0)).any(axis=-1),
                say.COMPRESSIBILITY_IMPLAUSIBLE,
            )
            lacking = np.isnan(self.strain) & (slices.coverage.read_m[:, None, :] > 0) & (slices.curve >= 0)
            beyond = self.tested_kpa > pick(slices.profiles.load_steps.last_kpa, slices.curve)
            notes.add_first(failed & (lacking & beyond).any(axis=-1), say.LOAD_BEYOND_OEDOMETER_CURVE)
            notes.add_first(failed & lacking.any(axis=-1), say.OEDOMETER_SHOWS_NO_COMPRESSION)
        return notes.add_first(failed, say.COMPRESSION_INDEX_UNKNOWN)


def dpt_slices(profiles: Profiles, load: Load, slicing: Slicing, test: str = "dpt") -> Slices:
    """Slices on the readings of a penetration test. SPT lie far apart, so no slice straddles the ground of two."""
    return Slices.under(profiles, load, profiles.resistance(test), slicing, READINGS[test], cut=test == "spt")


def dpt_settlement(slices: Slices, net_kpa: ArrayLike, calibration: Calibration) -> Settlement:
    """Rahmani's method, with the factor F applied. An assumed modulus is taken as it is given."""
    added = slices.added_kpa(net_kpa)
    resistance = slices.mean[:, None, :]
    modulus = dpt_modulus_kpa(resistance, slices.sigma_v0_kpa[:, None, :], added, calibration)
    yield_kpa = calibrated_preconsolidation_kpa(resistance, calibration)
    parameters = {calibration.penetration.column: resistance, "preconsolidation_kpa": yield_kpa, "modulus_kpa": modulus}
    return Settlement(slices, added, calibration.factor * added / modulus, parameters)


def oedometer_settlement(slices: Slices, net_kpa: ArrayLike) -> Settlement:
    """The settlement from e0, Cc, Cs and σc. Its `modulus_kpa` is the secant over the range of the load."""
    added = slices.added_kpa(net_kpa)
    values = {name: slices.field(name) for name in ("e0", "cc", "cs", "preconsolidation_kpa")}
    strain = oedometer_strain(slices.sigma_v0_kpa[:, None, :], added, **values)
    return Settlement(slices, added, strain, values | {"modulus_kpa": divide(added, strain)})


def curve_settlement(slices: Slices, net_kpa: ArrayLike) -> Settlement:
    """The settlement from the measured curves, between the stresses before and after loading."""
    added = slices.added_kpa(net_kpa)
    sigma_v0_kpa = slices.sigma_v0_kpa[:, None, :]
    steps = slices.profiles.load_steps
    span = (slices.curve, sigma_v0_kpa, added)
    implausible = slices.is_implausible(pick(steps.mean_mv_m2_mn, slices.curve))
    strain = np.where(implausible | steps.swells(*span), np.nan, steps.strain(*span))
    return Settlement(slices, added, strain, {"modulus_kpa": divide(added, strain)}, sigma_v0_kpa + added, implausible)


def mv_settlement(slices: Slices, net_kpa: ArrayLike) -> Settlement:
    """The settlement from mv.

    A slice takes the mv of the load step that spans its mean stress. With no load steps, it takes the recorded mv.
    """
    added = slices.added_kpa(net_kpa)
    mean_kpa = slices.sigma_v0_kpa[:, None, :] + added / 2
    of_steps = slices.profiles.load_steps.mv_at(slices.curve, mean_kpa)
    mv_m2_mn = np.where(slices.curve >= 0, of_steps, slices.field("mv_m2_mn"))
    parameters = {"mv_m2_mn": mv_m2_mn, "modulus_kpa": KPA_PER_MPA / mv_m2_mn}
    implausible = slices.is_implausible(mv_m2_mn)
    strain = np.where(implausible, np.nan, mv_m2_mn * added / KPA_PER_MPA)
    return Settlement(slices, added, strain, parameters, mean_kpa, implausible)


def reference_settlement(profiles: Profiles, load: Load, slicing: Slicing, net_kpa: ArrayLike) -> Settlement:
    """The settlement that a calibration is compared with.

    It comes from the oedometer's indices or, where one of them is missing, from the measured curve.
    """
    slices = Slices.under(profiles, load, profiles.indices_or_curves, slicing, OEDOMETER_PARAMETERS, cut=True)
    by_indices = oedometer_settlement(slices, net_kpa)
    by_curve = curve_settlement(slices, net_kpa)
    strain = np.where(np.isnan(by_indices.strain) | by_curve.implausible, by_curve.strain, by_indices.strain)
    return replace(by_curve, strain=strain, parameters={})


def modulus_settlement(slices: Slices, net_kpa: ArrayLike) -> Settlement:
    """The settlement of slices whose log holds constrained moduli in kPa, such as EM/α."""
    added = slices.added_kpa(net_kpa)
    modulus = slices.mean[:, None, :]
    return Settlement(slices, added, added / modulus, {"modulus_kpa": modulus})
