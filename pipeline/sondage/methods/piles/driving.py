"""The limit load of a driven pile, from its set under the last blows."""

from numpy.typing import ArrayLike

from sondage.methods.constants import GRAVITY_M_S2
from sondage.numerics.arguments import Quantity, between, broadcasting, in_kind, positive
from sondage.numerics.ragged import Floats

_ENR_LOSS_M = 0.00254
_HIGHEST_DROP_M = 10.0  # A higher one was given in cm or in mm.


@broadcasting
def dutch_limit_load_kn(set_m: ArrayLike, *, hammer_kg: ArrayLike, drop_m: ArrayLike, driven_kg: ArrayLike) -> Quantity:
    """The limit load by the Dutch formula: R = W h/e · W/(W + W').

    `set_m` is the permanent set e for one blow. W is the weight of the hammer, h its drop, and W' the weight of the
    pile with its helmet (`driven_kg`).

    Source: Goudjil and Mersel (2024), chapter II. In the example, 19.62 kJ / 5 mm × 1/2 is 1962 kN.

    Range: it overestimates under a set of 5 mm. Like every driving formula, it gives the resistance during driving and
    not in the long term, and only its order of magnitude.

    >>> round(dutch_limit_load_kn(0.005, hammer_kg=4000, drop_m=0.5, driven_kg=4000))
    1962
    """
    return in_kind(_energy_kj(hammer_kg, drop_m, driven_kg, restitution=0.0) / positive("set_m", set_m))


@broadcasting
def crandall_limit_load_kn(
    set_m: ArrayLike, *, elastic_set_m: ArrayLike, hammer_kg: ArrayLike, drop_m: ArrayLike, driven_kg: ArrayLike
) -> Quantity:
    """The limit load by Crandall's formula: R = W h/(e + e1/2) · W/(W + W').

    `elastic_set_m` is the rebound e1 for one blow. The other arguments are those of `dutch_limit_load_kn`.

    Source: Goudjil and Mersel (2024), chapter II. In the example, 19.62 kJ / 10 mm × 1/2 is 981 kN.

    Range: an order of magnitude of the resistance during driving.

    >>> round(crandall_limit_load_kn(0.005, elastic_set_m=0.010, hammer_kg=4000, drop_m=0.5, driven_kg=4000))
    981
    """
    travel_m = positive("set_m", set_m) + between("elastic_set_m", elastic_set_m, 0) / 2
    return dutch_limit_load_kn(travel_m, hammer_kg=hammer_kg, drop_m=drop_m, driven_kg=driven_kg)


@broadcasting
def modified_enr_limit_load_kn(
    set_m: ArrayLike,
    *,
    hammer_kg: ArrayLike,
    drop_m: ArrayLike,
    driven_kg: ArrayLike,
    efficiency: ArrayLike,
    restitution: ArrayLike,
) -> Quantity:
    """The limit load by the modified Engineering News formula: R = η W h/(e + 2.54 mm) · (W + n² W')/(W + W').

    `efficiency` is that of the hammer, η, usually 0.7 to 0.9. `restitution` is the coefficient n, usually 0.3 to 0.5.
    The other arguments are those of `dutch_limit_load_kn`.

    Source: Goudjil and Mersel (2024), chapter II. In the example, 0.8 × 19.62 kJ / 7.54 mm × 5/8 is 1301 kN.

    Range: an order of magnitude of the resistance during driving.

    >>> blow = dict(hammer_kg=4000, drop_m=0.5, driven_kg=4000)
    >>> round(modified_enr_limit_load_kn(0.005, **blow, efficiency=0.8, restitution=0.5))
    1301
    """
    energy_kj = between("efficiency", efficiency, 0, 1) * _energy_kj(hammer_kg, drop_m, driven_kg, restitution)
    return in_kind(energy_kj / (positive("set_m", set_m) + _ENR_LOSS_M))


def _energy_kj(hammer_kg: ArrayLike, drop_m: ArrayLike, driven_kg: ArrayLike, restitution: ArrayLike) -> Floats:
    """The energy of the fall that is left after the impact."""
    hammer = positive("hammer_kg", hammer_kg)
    driven = positive("driven_kg", driven_kg)
    share_left = (hammer + between("restitution", restitution, 0, 1) ** 2 * driven) / (hammer + driven)
    drop = between("drop_m", positive("drop_m", drop_m), 0, _HIGHEST_DROP_M)
    return hammer * GRAVITY_M_S2 * drop * share_left / 1000
