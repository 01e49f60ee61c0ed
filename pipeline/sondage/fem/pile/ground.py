"""The layers round a pile, and how they hold its shaft."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sondage.fem.materials import Materials
from sondage.numerics.ragged import Floats


@dataclass(frozen=True, eq=False)
class PileGround:
    """Level layers from the surface down. The last is carried to the base of the mesh.

    The shaft and the toe slip at a shear stress of `adhesion_kpa` + `friction` × the pressure on them. If `opens`, they
    part from the soil rather than pull on it. A layer that is `idle` has weight, and does not touch the shaft. These
    are numbers, or have an entry for each layer. Below water, the unit weights are the buoyant ones.
    """

    top_m: ArrayLike
    materials: Materials
    k0: ArrayLike = 1.0
    friction: ArrayLike = 0.0
    adhesion_kpa: ArrayLike = 0.0
    opens: bool = True
    idle: ArrayLike = False

    @classmethod
    def bonded(cls, top_m: ArrayLike, materials: Materials) -> "PileGround":
        return cls(top_m, materials, adhesion_kpa=np.inf, opens=False)

    def layer(self, depth_m: Floats) -> NDArray[np.intp]:
        return np.searchsorted(np.asarray(self.top_m), depth_m, side="right") - 1

    def at(self, values: ArrayLike, depth_m: Floats) -> Floats:
        return np.broadcast_to(values, len(self.materials))[self.layer(depth_m)]

    def at_rest_kpa(self, depth_m: Floats) -> tuple[Floats, Floats]:
        """The vertical and the horizontal stress.

        K0 is held between the active and the passive limit of half the cohesion. Deep clay of constant cu would
        otherwise be at yield before any load.
        """
        top_m = np.asarray(self.top_m, dtype=np.float64)
        weight = self.materials.unit_weight_kn_m3
        layer = self.layer(depth_m)
        on_top_kpa = np.append(0.0, np.cumsum(weight[:-1] * np.diff(top_m)))
        vertical = on_top_kpa[layer] + weight[layer] * (depth_m - top_m[layer])
        law = self.materials.law().take(layer)
        active = (vertical - law.unconfined_kpa / 2) / law.passive
        passive = vertical * law.passive + law.unconfined_kpa / 2
        return vertical, np.clip(self.at(self.k0, depth_m) * vertical, active, passive)
