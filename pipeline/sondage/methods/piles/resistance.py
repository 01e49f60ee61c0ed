"""What the methods of resistance share: the ground that a tip mobilises, unit friction and the creep load."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from sondage.numerics.arguments import Quantity, between, broadcasting, choice, flags, in_kind, positive

CreepCode = Literal["fascicule_62", "nf_p94_262", "dtr"]

PEAK_CLIP = 1.3  # Cone readings under the tip count for no more than this multiple of their mean.
WEAK_CONE_MPA = 1.0  # Ground with a lower qc gives no friction.
FULL_EMBEDMENT_WIDTHS = 5.0
_CREEP_SHARES = {"fascicule_62": 0.7, "nf_p94_262": 0.7, "dtr": 1 / 1.5}


@dataclass(frozen=True)
class TipWindow:
    """The ground that carries a pile's tip lies between the depths `top_m` and `base_m`."""

    top_m: Quantity
    base_m: Quantity


@dataclass(frozen=True)
class UnitFriction:
    """The limit friction `qs_kpa` on a shaft, with the coefficients behind it.

    Each method says what its `factor` is. `cap_kpa` is qs,max, and is NaN where the method sets none.
    """

    qs_kpa: Quantity
    factor: Quantity
    cap_kpa: Quantity


def unit_friction(qs_kpa: ArrayLike, factor: ArrayLike, cap_kpa: ArrayLike = np.nan) -> UnitFriction:
    """The three values in one shape, and as floats if they are all scalars."""
    return UnitFriction(*(in_kind(np.array(part)) for part in np.broadcast_arrays(qs_kpa, factor, cap_kpa)))


@broadcasting
def tip_window(tip_depth_m: ArrayLike, *, diameter_m: ArrayLike, anchorage_m: ArrayLike) -> TipWindow:
    """The ground over which pl* or qc is averaged for a tip: from D − b to D + 3a.

    a = max(B/2, 0.5 m) and b = min(a, h). `tip_depth_m` is the depth D, `diameter_m` the diameter B, and `anchorage_m`
    the length h of pile inside the bearing layer.

    Source: NF P94-262 and Fascicule 62 titre V, as a French course on deep foundations gives them (section 5.3).

    Range: the pressuremeter and cone methods. The log must reach the base of the window.

    >>> tip_window(16, diameter_m=0.8, anchorage_m=2)
    TipWindow(top_m=15.5, base_m=17.5)
    """
    tip, width, anchorage = np.broadcast_arrays(
        positive("tip_depth_m", tip_depth_m), positive("diameter_m", diameter_m), between("anchorage_m", anchorage_m, 0)
    )
    a_m = np.maximum(width / 2, 0.5)
    return TipWindow(in_kind(tip - np.minimum(a_m, anchorage)), in_kind(tip + 3 * a_m))


@broadcasting
def creep_load_kn(
    tip_kn: ArrayLike, shaft_kn: ArrayLike, *, displaces_soil: ArrayLike, code: CreepCode = "fascicule_62"
) -> Quantity:
    """The load above which a pile goes on settling: 0.5 Rb + 0.7 Rs, or 0.7 (Rb + Rs) if the pile displaces soil.

    `tip_kn` and `shaft_kn` are the limit resistances Rb and Rs. `code` is "fascicule_62" or "nf_p94_262", which agree,
    or "dtr", which has 1/1.5 in place of 0.7. For a pile in tension, give a `tip_kn` of 0.

    Source: Fascicule 62 titre V, which NF P94-262 follows, and DTR-BC 2.33.2, in Goudjil and Mersel (2024). The example
    is from their table IV.11.

    Range: one pile under axial load.

    >>> round(creep_load_kn(810.12, 671.96, displaces_soil=False), 2)
    875.43
    """
    choice("code", code, _CREEP_SHARES)
    share = _CREEP_SHARES[code]
    tip_share = np.where(flags("displaces_soil", displaces_soil), share, 0.5)
    return in_kind(tip_share * between("tip_kn", tip_kn, 0) + share * between("shaft_kn", shaft_kn, 0))
