"""Ménard's settlement of a footing from the pressuremeter log."""

from dataclasses import dataclass
from functools import cached_property, partial
from operator import attrgetter

import numpy as np

from sondage.catalogue.footing import MENARD
from sondage.design.compression.base import Estimate, peat_cautions
from sondage.design.core import Results, calculates
from sondage.design.footing.geometry import Footings
from sondage.ground.cautions import reading_cautions, stress_cautions
from sondage.ground.parameters.rheology import alpha, alpha_cautions
from sondage.ground.series import TOLERANCE_M
from sondage.ground.settlement import Slices
from sondage.ground.zone import NEAR_WIDTHS, Slicing
from sondage.messages import footing as say
from sondage.messages.compression import MOSTLY_ON_ASSUMED_MODULUS
from sondage.messages.design import AT_PRESSURE
from sondage.messages.ground import PRESSUREMETER_MODULI
from sondage.messages.notes import Notes
from sondage.methods.shallow import menard
from sondage.numerics.ragged import Floats, Mask
from sondage.settings.footing import Footing

WIDEST_M = 10.0
SOFT_LAYER = 0.5  # A test whose EM is under this share of Ed shows a soft layer.
GROUPS = ("E1", "E2", "E3,5", "E6,8", "E9,16")


@calculates(MENARD, records=PRESSUREMETER_MODULI, log=attrgetter("em_mpa"))
@dataclass(frozen=True, eq=False)
class Menard(Estimate):
    """The formula has its own slices. Those of the estimate only tell how much of the loaded zone was tested."""

    case: Footing

    @classmethod
    def under(cls, footings: Footings) -> "Menard":
        case = footings.case
        profiles = footings.profiles
        slicing = Slicing(untested_ground=case.untested_ground, untested_modulus_kpa=case.untested_modulus_kpa)
        return cls(Slices.under(profiles, footings.load, profiles.em_mpa, slicing, PRESSUREMETER_MODULI), case)

    def settlement_mm(self, net_kpa: Floats) -> Floats:
        return np.where(net_kpa >= 0, net_kpa * np.add(*self._compliances)[:, None], np.nan)

    @cached_property
    def breaches(self) -> Notes:
        notes = Notes(len(self.load.profile))
        notes.add(self.load.width_m > WIDEST_M, say.MENARD_TOO_WIDE)
        return notes.add(self.case.depth_m == 0, say.MENARD_NOT_EMBEDDED)

    def show_working(self, results: Results, gross_kpa: Floats, net_kpa: Floats) -> None:
        computed = ~self.reasons.said
        show = partial(results.value, self.method.name, self.load.profile, where=computed)
        show("α", say.RHEOLOGICAL_FACTOR, self._alpha)
        show("λc", say.SHAPE_FACTOR, self._shape.lambda_c)
        show("λd", say.SHAPE_FACTOR, self._shape.lambda_d)
        weights = menard.group_weights(self._groups_mpa, self.case.pmt_rules)
        for group, modulus, weight in zip(GROUPS, self._groups_mpa.T, weights.T, strict=True):
            used = (weight > 0) & np.isfinite(modulus)
            show(group, say.GROUP_MODULUS, np.where(used, modulus, np.nan), "MPa")
            show(f"w({group})", say.GROUP_WEIGHT, np.where(used, weight, np.nan))
        show("Ed", say.DEVIATORIC_MODULUS, self._ed_mpa, "MPa")

        loaded = computed[:, None] & (net_kpa >= 0)
        context = Notes(gross_kpa.shape).add(loaded, AT_PRESSURE, pressure_kpa=gross_kpa)
        show = partial(results.value, self.method.name, self.load.profile[:, None], context=context, where=loaded)
        spherical, deviatoric = self._compliances
        show("Δq", say.NET_PRESSURE, net_kpa, "kPa")
        show("sc", say.SPHERICAL_SETTLEMENT, net_kpa * spherical[:, None], "mm")
        show("sd", say.DEVIATORIC_SETTLEMENT, net_kpa * deviatoric[:, None], "mm")

    @cached_property
    def _edges_m(self) -> Floats:
        return self.load.depth_m[:, None] + self.load.width_m[:, None] * menard.GROUP_EDGES_IN_WIDTHS

    @cached_property
    def _alpha(self) -> Floats:
        factors = alpha(self.slices.profiles)
        load = self.load
        near = factors.mean(load.profile, load.depth_m, load.depth_m + NEAR_WIDTHS * load.width_m)
        return np.where(np.isnan(near), factors.mean(load.profile, load.depth_m, self.slices.zone.bottom_m), near)

    @property
    def _shape(self) -> menard.MenardShapeFactors:
        return menard.menard_shape_factors(self.case.aspect, circle=self.case.shape == "circle")

    @cached_property
    def _untested_m(self) -> Floats:
        """[load, group]"""
        top_m, base_m = self._edges_m[:, :-1], self._edges_m[:, 1:]
        return base_m - top_m - self.slices.coverage.log.tested_m(self.load.profile[:, None], top_m, base_m)

    @property
    def _assumed_m_mpa(self) -> Floats:
        """[load, group] The untested thickness over its EM; 0 unless the case gives it a modulus."""
        return self._untested_m / (self._alpha[:, None] * (self.case.untested_modulus_kpa or np.inf) / 1000)

    def _is_mostly_assumed(self) -> Mask:
        """Each term is linear in the 1/E of its groups."""
        assumed_per_mpa = self._assumed_m_mpa / np.diff(self._edges_m)
        weights = menard.group_weights(self._groups_mpa, self.case.pmt_rules)
        spherical, deviatoric = self._compliances
        assumed = spherical * self._groups_mpa[:, 0] * assumed_per_mpa[:, 0]
        assumed += deviatoric * self._ed_mpa * (weights * assumed_per_mpa).sum(axis=1)
        return assumed > (spherical + deviatoric) / 2

    @cached_property
    def _groups_mpa(self) -> Floats:
        """[load, group] NaN where part of a group is untested and the case assumes nothing for it."""
        log = self.slices.coverage.log
        profile = self.load.profile[:, None]
        top_m, base_m = self._edges_m[:, :-1], self._edges_m[:, 1:]
        compliance = log.with_values(1 / log.value).integral(profile, top_m, base_m)
        if self.case.untested_modulus_kpa:
            compliance += self._assumed_m_mpa
        else:
            end_m = self.slices.profiles.em_mpa.end_m[profile]
            rigid_m = np.clip(base_m - end_m, 0, base_m - top_m) if self.case.untested_ground == "rigid" else 0
            compliance = np.where(self._untested_m - rigid_m > TOLERANCE_M, np.nan, compliance)
        return np.divide(base_m - top_m, compliance, out=np.full_like(compliance, np.inf), where=compliance != 0)

    @cached_property
    def _ed_mpa(self) -> Floats:
        return menard.menard_deviatoric_modulus_mpa(self._groups_mpa, code=self.case.pmt_rules)

    @cached_property
    def _compliances(self) -> tuple[Floats, Floats]:
        """sc and sd for a net pressure of 1 kPa."""
        shape = self._shape
        unit_kpa = np.where(self.reasons.said, np.nan, 1.0)
        footing = {"width_m": self.load.width_m, "alpha": self._alpha}
        return (
            menard.menard_spherical_settlement_mm(
                unit_kpa, lambda_c=shape.lambda_c, ec_mpa=self._groups_mpa[:, 0], **footing
            ),
            menard.menard_deviatoric_settlement_mm(unit_kpa, lambda_d=shape.lambda_d, ed_mpa=self._ed_mpa, **footing),
        )

    @cached_property
    def reasons(self) -> Notes:
        notes = Notes(len(self.load.profile)).merge(self.slices.coverage.reasons)
        notes.add_first(self.load.width_m < menard.REFERENCE_WIDTH_M, say.MENARD_TOO_NARROW)
        return notes.add_first(
            np.isnan(self._ed_mpa + self._alpha),
            say.MENARD_MODULI_INCOMPLETE,
            depth_m=self._edges_m[:, 3],
        )

    def warnings(self) -> Notes:
        profiles = self.slices.profiles
        profile = self.load.profile
        log = profiles.em_mpa
        span = profile, self.load.depth_m, self._edges_m[:, -1]
        notes = Notes(len(profile)).merge(self.breaches).merge(peat_cautions(self.slices))
        groups = (menard.group_weights(self._groups_mpa, self.case.pmt_rules) > 0).sum(axis=1)
        notes.add(
            groups < len(GROUPS),
            say.MENARD_SHORT_FORM,
            depth_m=self._edges_m[np.arange(len(profile)), groups],
        )
        share = self.slices.coverage.tested_share
        notes.add(share < 1, say.ZONE_PARTLY_TESTED, tested_pct=np.minimum(100 * share, 99))
        assumes = bool(self.case.untested_ground or self.case.untested_modulus_kpa)
        notes.add(assumes & ~log.covers(*span), say.UNTESTED_AS_CASE_ASSUMES(widths=menard.GROUP_EDGES_IN_WIDTHS[-1]))
        if self.case.untested_modulus_kpa:
            notes.add(self._is_mostly_assumed(), MOSTLY_ON_ASSUMED_MODULUS)
        softest = log.minimum(profile, self._edges_m[:, 2], np.maximum(self._edges_m[:, 4], self.slices.zone.bottom_m))
        notes.add(softest < SOFT_LAYER * self._ed_mpa, say.SOFT_LAYER_BURIED, em_mpa=softest)
        notes.merge(
            alpha_cautions(profiles, profile, self.load.depth_m, self.load.depth_m + NEAR_WIDTHS * self.load.width_m)
        )
        notes.merge(stress_cautions(profiles, profile, self.load.depth_m))
        return notes.merge(reading_cautions(profiles, log, PRESSUREMETER_MODULI, *span))
