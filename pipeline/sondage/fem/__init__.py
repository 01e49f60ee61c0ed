"""Finite elements for soil, in plane strain and axisymmetry: arrays in, arrays out.

Units are m, kN and kPa. x runs across, or out from the axis, and z is depth: settlement is positive, and fill lies at
z < 0. Compression is positive. A stress is effective, with components xx, zz, yy (the hoop, or out of the plane) and
xz. A force is per metre run in plane strain, and for the whole circle in axisymmetry.

| to | use |
| --- | --- |
| space the lines of a grid, with one on each stratum | `graded` |
| mesh a grid, which may slope and have cells left out | `grid_mesh`, which gives a `Mesh` |
| say what each element is made of | `Materials`, whose `take` spreads a list of layers over the elements |
| hold, load, build and read the ground | `Model` |
| bring it to equilibrium after any change | `solve`, which gives an `Outcome` |
| find its factor of safety | `strength_reduction`, which gives a `Safety` |
| use the soil law in a model of another shape | `mohr_coulomb.return_principal`, and `plane.return_stress` |

Bad input raises a `ModelError`, whose fields hold the figures. Collapse and a solver's failure raise nothing: they are
the `Status` of an outcome, which the caller must read.

A layer 4 m thick, with an oedometric modulus of 10 MPa, under 50 kPa:

>>> mesh = grid_mesh([0, 1], graded([0, 4], fine_at=[0], size_m=0.5))
>>> model = Model(mesh, Materials(young_kpa=10_000, poisson=0, unit_weight_kn_m3=18, friction_deg=30, cohesion_kpa=50))
>>> model.box()
>>> model.geostatic(k0=0.5, water_m=1)
>>> model.press("fill", mesh.edges(z=0), 50)
>>> solve(model).status
<Status.CONVERGED: 'converged'>
>>> model.displacement_m[mesh.nodes(x=0, z=0), Z].round(4)
array([0.02])
"""

from sondage.fem.errors import BadMaterial, LayerTooThin, MeshTooLarge, ModelError
from sondage.fem.grading import CLOSEST_BREAKS_M, graded
from sondage.fem.materials import UNDRAINED_POISSON, Materials
from sondage.fem.mesh import MOST_ELEMENTS, Mesh, X, Z, grid_mesh
from sondage.fem.model import Model
from sondage.fem.safety import Safety, strength_reduction
from sondage.fem.stages import Outcome, Status, solve

__all__ = [
    "CLOSEST_BREAKS_M",
    "MOST_ELEMENTS",
    "UNDRAINED_POISSON",
    "BadMaterial",
    "LayerTooThin",
    "Materials",
    "Mesh",
    "MeshTooLarge",
    "Model",
    "ModelError",
    "Outcome",
    "Safety",
    "Status",
    "X",
    "Z",
    "graded",
    "grid_mesh",
    "solve",
    "strength_reduction",
]
