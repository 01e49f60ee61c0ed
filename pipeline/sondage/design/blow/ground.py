"""The layers of a location as the soil round a cone, and the solve of one blow in it."""

from dataclasses import dataclass

import numpy as np

from sondage.design.finite import SoilLayers
from sondage.fem import Materials, Z
from sondage.fem.blow import Blow, Soil, TipMesh, seat, strike
from sondage.inputs import Progress
from sondage.methods.insitu.rods import Driver
from sondage.numerics.ragged import Floats

# The step of time falls as the soil nears incompressibility, and the resistance hardly changes beyond this.
CLAY_POISSON = 0.48


@dataclass(frozen=True, eq=False)
class ConeGround:
    """Plain values, which may go to a worker. An element is of the layer that holds its centre."""

    mesh: TipMesh
    materials: Materials
    vertical_kpa: Floats  # Effective.
    k0: float

    def soil(self) -> Soil:
        return Soil(self.mesh, self.materials, self.vertical_kpa, self.k0)


def cone_ground(mesh: TipMesh, layers: SoilLayers, vertical_kpa: Floats) -> ConeGround:
    has_cu = ~np.isnan(layers.cu_kpa)
    materials = Materials(
        young_kpa=layers.young_modulus_kpa,
        poisson=layers.poisson_ratio,
        unit_weight_kn_m3=layers.unit_weight_kn_m3,
        cohesion_kpa=np.where(has_cu, 0, layers.cohesion_kpa),
        friction_deg=np.where(has_cu, 0, layers.friction_angle_deg),
    ).undrained(layers.cu_kpa, CLAY_POISSON)
    layer = np.searchsorted(layers.top_m, mesh.centres_m[:, Z]) - 1
    return ConeGround(mesh, materials.take(layer), vertical_kpa, layers.k0)


def follow_blow(ground: ConeGround, driver: Driver, rods_m: float, progress: Progress) -> tuple[float, Blow]:
    """The force of the push that seats the cone, and the blow that follows."""
    soil = ground.soil()
    pushed_kn = seat(soil, float(driver.weight_kn(rods_m)) - driver.hammer_kn, progress)
    return pushed_kn, strike(soil, driver, rods_m, progress)
