"""A bonded elastic half-pile of about 33,000 unknowns, in sondage and in Kratos, on one thread.

Both have the same section. Kratos has no ring elements, so it sweeps the section into twenty-node bricks. Ours takes as
many harmonics as give it no fewer unknowns, and factorises them all, though an elastic pile needs only the first.
"""

import json
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from benchmarks.fem.rivals.kratos import PEER
from benchmarks.fem.rivals.problems import Run, run_script
from sondage.fem import Materials, graded
from sondage.fem import pile as solid
from sondage.fem.pile.model import PILE_POISSON
from sondage.methods.lateral.pile import Pile

PILE = Pile(1, 10, 1e6, fixed_head=True)
SOIL = Materials(10_000, 0.3)
DEFLECTION_M = 0.01
SECTORS = 8
SOLVERS = ("LinearSolversApplication.sparse_lu", "LinearSolversApplication.sparse_cg")
LONGEST_S = 300.0
LEAST_LEAD = 3

SCRIPT = """
import json, time
import KratosMultiphysics as K
import KratosMultiphysics.LinearSolversApplication
import KratosMultiphysics.StructuralMechanicsApplication as S
from KratosMultiphysics.python_linear_solver_factory import ConstructSolver

given = json.load(open("problem.json"))
start = time.process_time()
model = K.Model()
part = model.CreateModelPart("pile", 2)
part.ProcessInfo[K.DOMAIN_SIZE] = 3
for variable in (K.DISPLACEMENT, K.REACTION, K.VOLUME_ACCELERATION):
    part.AddNodalSolutionStepVariable(variable)
nodes = [part.CreateNewNode(number + 1, *place) for number, place in enumerate(given["nodes"])]
directions = (K.DISPLACEMENT_X, K.DISPLACEMENT_Y, K.DISPLACEMENT_Z)
for direction, reaction in zip(directions, (K.REACTION_X, K.REACTION_Y, K.REACTION_Z)):
    K.VariableUtils().AddDof(direction, reaction, part)
materials = []
for number, (young, poisson) in enumerate(given["materials"]):
    material = part.CreateNewProperties(number + 1)
    material.SetValue(K.YOUNG_MODULUS, young)
    material.SetValue(K.POISSON_RATIO, poisson)
    material.SetValue(K.CONSTITUTIVE_LAW, S.LinearElastic3DLaw())
    materials.append(material)
for number, (corners, kind) in enumerate(zip(given["elements"], given["kinds"])):
    part.CreateNewElement("SmallDisplacementElement3D20N", number + 1, [n + 1 for n in corners], materials[kind])
for node, fixed in zip(nodes, given["fixed"]):
    for direction, held in zip(directions, fixed):
        if held:
            node.Fix(direction)
head = [nodes[number] for number in given["head"]]
for node in head:
    node.SetSolutionStepValue(K.DISPLACEMENT_X, given["deflection"])
builder = K.ResidualBasedBlockBuilderAndSolver(ConstructSolver(K.Parameters(json.dumps(given["solver"]))))
scheme = K.ResidualBasedIncrementalUpdateStaticScheme()
K.ResidualBasedLinearStrategy(part, scheme, builder, True, False, False, False).Solve()
force = 2 * sum(node.GetSolutionStepValue(K.REACTION_X) for node in head)
json.dump([force, time.process_time() - start], open("result", "w"))
"""


def section() -> solid.Section:
    """In the thesis's cylinder, and graded to give the bricks that many unknowns."""
    across_m = graded([0, 0.5, 12], size_m=0.15, fine_at=[0.5], growth=1.7, refine=1.3)
    along_m = graded([0, 10], size_m=0.3, fine_at=[0, 10], growth=1.35, largest_m=1.25, refine=1.3)
    below_m = graded([10, 22], size_m=0.3, fine_at=[10], growth=2.2, refine=1.3)
    return solid.section_on(across_m, np.append(along_m, below_m[1:]), 0.5, 10, harmonics=1)


def bricks(plane: solid.Section) -> tuple[NDArray[np.float64], NDArray[np.intp]]:
    """Nodes and elements. Those that meet on the axis or on the pile's faces are joined."""
    first = 2 * np.arange(SECTORS)[:, None, None]
    own = plane.elements[:, [0, 1, 2, 3, 0, 1, 2, 3, 4, 5, 6, 7, 0, 1, 2, 3, 4, 5, 6, 7]]
    angle = np.pi * (first + np.repeat([2, 0, 2, 1, 0], 4)) / (2 * SECTORS)
    r_m, z_m = plane.nodes_m[own].transpose(2, 0, 1)
    places_m = np.stack(np.broadcast_arrays(r_m * np.cos(angle), r_m * np.sin(angle), z_m), axis=-1)
    nodes_m, elements = np.unique(places_m.reshape(-1, 3).round(9) + 0.0, axis=0, return_inverse=True)
    return nodes_m, elements.reshape(-1, 20)


def in_kratos(solver: str, limit_s: float) -> Run | None:
    plane = section()
    nodes_m, elements = bricks(plane)
    x_m, y_m, z_m = nodes_m.T
    r_m = np.hypot(x_m, y_m)
    head = (z_m == 0) & (r_m < PILE.diameter_m / 2 + 1e-6)
    fixed = np.outer(head | (z_m == z_m.max()), [1, 1, 1]) + np.outer(r_m > r_m.max() - 1e-6, [1, 1, 0])
    fixed[:, 1] += y_m == 0
    iterative = {} if solver.endswith("lu") else {"tolerance": 1e-7, "max_iteration": 20_000}
    given = {
        "nodes": nodes_m.tolist(),
        "elements": elements.tolist(),
        "kinds": np.tile(plane.in_pile, SECTORS).astype(int).tolist(),
        "materials": [[SOIL.young_kpa[0], SOIL.poisson[0]], [PILE.solid_modulus_kpa, PILE_POISSON]],
        "fixed": fixed.tolist(),
        "head": np.flatnonzero(head).tolist(),
        "deflection": DEFLECTION_M,
        "solver": {"solver_type": solver, **iterative},
    }
    with tempfile.TemporaryDirectory() as name:
        (Path(name) / "problem.json").write_text(json.dumps(given), encoding="utf-8")
        result = run_script(PEER, SCRIPT, Path(name), limit_s)
    return Run(*json.loads(result)) if result else None


def ours(harmonics: int) -> Run:
    start = time.process_time()
    model = solid.PileModel(PILE, solid.PileGround.bonded([0], SOIL), replace(section(), harmonics=harmonics))
    force_kn = DEFLECTION_M / solid.elastic_response(model, 1.0).head_deflection_m
    return Run(force_kn, time.process_time() - start)


def compare() -> None:
    plane = section()
    unknowns = bricks(plane)[0].size
    harmonics = int(np.ceil((unknowns / len(plane.nodes_m) - 2) / 3))
    own = ours(harmonics)
    print("\n| elastic pile | unknowns | force, kN | CPU s | times ours |\n| --- | --: | --: | --: | --: |")
    print(f"| sondage | {replace(plane, harmonics=harmonics).unknowns} | {own.force_kn:.1f} | {own.seconds:.2f} | 1 |")
    leads = []
    for solver in SOLVERS:
        run = in_kratos(solver, LONGEST_S)
        if run is None:
            print(f"| {PEER}, {solver} | {unknowns} | no answer in {LONGEST_S:g} s | | |", flush=True)
            continue
        lead = run.seconds / own.seconds
        print(f"| {PEER}, {solver} | {unknowns} | {run.force_kn:.1f} | {run.seconds:.2f} | {lead:.0f} |", flush=True)
        if abs(run.force_kn / own.force_kn - 1) < 0.01:
            leads.append(lead)
    if not leads or min(leads) < LEAST_LEAD:
        raise SystemExit(f"The elastic pile is not shown to be {LEAST_LEAD} times as fast as in Kratos.")
