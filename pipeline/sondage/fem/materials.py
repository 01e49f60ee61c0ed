"""What the elements are made of: elastic, or elastic and perfectly plastic after Mohr and Coulomb."""

from dataclasses import dataclass, fields, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from sondage.fem.errors import BadMaterial
from sondage.fem.mohr_coulomb import Law
from sondage.numerics.ragged import Floats

UNDRAINED_POISSON = 0.495
_CRITICAL_FRICTION_DEG = 30.0
_RANGES = {
    "young_kpa": (1.0, 1e12),
    "poisson": (0.0, 0.499),
    "unit_weight_kn_m3": (0.0, 1e6),  # A thin row of elements may carry a surcharge as its weight.
    "cohesion_kpa": (0.0, np.inf),
    "friction_deg": (0.0, 60.0),
    "dilation_deg": (0.0, 60.0),
    "tension_kpa": (0.0, np.inf),
}


@dataclass(frozen=True, eq=False)
class Materials:
    """Each field is a number or a sequence, with an entry for each layer or each element. All become arrays.

    An infinite cohesion, the default, is elastic. No friction is Tresca's soil, whose cohesion is cu. `tension_kpa` is
    the tensile strength, which is never more than the apex of the envelope allows. The unit weight is the total one.
    """

    young_kpa: Any
    poisson: Any
    unit_weight_kn_m3: Any = 0.0
    cohesion_kpa: Any = np.inf
    friction_deg: Any = 0.0
    dilation_deg: Any = 0.0
    tension_kpa: Any = np.inf

    def __post_init__(self) -> None:
        given = np.broadcast_arrays(*(np.atleast_1d(np.asarray(getattr(self, name), float)) for name in _RANGES))
        for (name, (least, most)), values in zip(_RANGES.items(), given, strict=True):
            wrong = ~((values >= least) & (values <= most))
            if wrong.any():
                raise BadMaterial(name, float(values[wrong][0]), least, most)
            object.__setattr__(self, name, values.copy())
        for at in np.flatnonzero(self.dilation_deg > self.friction_deg)[:1]:
            raise BadMaterial("dilation_deg", float(self.dilation_deg[at]), 0.0, float(self.friction_deg[at]))

    def __len__(self) -> int:
        return len(self.young_kpa)

    def take(self, index: ArrayLike) -> "Materials":
        """The entries at `index`: given the layer of each element, the material of each element."""
        return Materials(*(getattr(self, field.name)[np.asarray(index)] for field in fields(self)))

    def where(self, mask: ArrayLike, other: "Materials") -> "Materials":
        """These materials, with `other` in their place where `mask` is true."""
        return Materials(*(np.where(mask, getattr(other, f.name), getattr(self, f.name)) for f in fields(self)))

    def weakened(self, factor: ArrayLike) -> "Materials":
        """With the cohesion, tan φ and the tensile strength divided by `factor`. Dilation never exceeds friction."""
        friction_deg = np.minimum(np.degrees(np.arctan(np.tan(np.radians(self.friction_deg)) / factor)), 60)
        return replace(
            self,
            cohesion_kpa=self.cohesion_kpa / factor,
            friction_deg=friction_deg,
            dilation_deg=np.minimum(self.dilation_deg, friction_deg),
            tension_kpa=self.tension_kpa / factor,
        )

    def dilating(self) -> "Materials":
        """With the usual dilation: as much as the friction exceeds 30°."""
        return replace(self, dilation_deg=np.maximum(self.friction_deg - _CRITICAL_FRICTION_DEG, 0))

    def undrained(self, cu_kpa: Floats, poisson: float = UNDRAINED_POISSON) -> "Materials":
        """Tresca's soil of the same shear modulus and weight, wherever `cu_kpa` is not NaN."""
        young_kpa = self.young_kpa * (1 + poisson) / (1 + self.poisson)
        tresca = Materials(young_kpa, poisson, self.unit_weight_kn_m3, np.nan_to_num(cu_kpa))
        return self.where(~np.isnan(cu_kpa), tresca)

    def associated(self) -> "Materials":
        """With dilation equal to friction, as limit analysis supposes. It can only raise a collapse load."""
        return replace(self, dilation_deg=self.friction_deg)

    def davis(self) -> "Materials":
        """The associated soil that is as strong as this one is on a slip surface, after Davis (1968).

        The cohesion and tan φ are multiplied by cos ψ cos φ / (1 − sin ψ sin φ).
        """
        friction, dilation = np.radians(self.friction_deg), np.radians(self.dilation_deg)
        factor = (1 - np.sin(dilation) * np.sin(friction)) / (np.cos(dilation) * np.cos(friction))
        return self.weakened(factor).associated()

    def law(self) -> Law:
        """The constants of the return mapping, for each entry."""
        friction = np.radians(self.friction_deg)
        sin_friction, sin_dilation = np.sin(friction), np.sin(np.radians(self.dilation_deg))
        shear_kpa = self.young_kpa / (2 * (1 + self.poisson))
        passive = (1 + sin_friction) / (1 - sin_friction)
        apex_kpa = np.divide(self.cohesion_kpa, np.tan(friction), out=np.full(len(self), np.inf), where=friction > 0)
        return Law(
            lame_kpa=2 * shear_kpa * self.poisson / (1 - 2 * self.poisson),
            shear_kpa=shear_kpa,
            passive=passive,
            dilatancy=(1 + sin_dilation) / (1 - sin_dilation),
            unconfined_kpa=2 * self.cohesion_kpa * np.sqrt(passive),
            tension_kpa=np.minimum(self.tension_kpa, apex_kpa),
        )
