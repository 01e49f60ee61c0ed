"""The solves of one section. Each takes and returns plain values, so that it can run in another process."""

from dataclasses import dataclass, replace

import numpy as np

from sondage.design.finite.fields import OUTCOMES, field_of
from sondage.design.finite.records import SolveOutcome
from sondage.fem import Model, Status, X, Z
from sondage.fem.consolidation import consolidate
from sondage.fem.embankment import Lift, Section, build, margins
from sondage.inputs import Progress
from sondage.methods.constants import WATER_KN_M3
from sondage.methods.elasticity import constrained_over_young
from sondage.numerics.ragged import Floats
from sondage.numerics.search import bisect
from sondage.store.fields import MeshField

YEAR_S = 365.25 * 86_400
CURVE_SHARES = np.geomspace(1e-3, 3.5, 25)  # Of t90.
DRAWN_SLIP_M = 0.1  # A slip has a shape, but no size.
SECTION_REACH = 1.5  # Of the toe's offset.


@dataclass(frozen=True, eq=False)
class Building:
    """The arrays of heights and movements have an entry for each lift that stands."""

    outcome: SolveOutcome
    out_of_balance: float
    height_m: Floats
    settlement_mm: Floats
    toe_movement_mm: Floats
    collapse_height_m: float
    offset_m: Floats
    surface_mm: Floats
    greatest_strain: float  # The vertical one, on the axis.
    needed_dilation: bool
    field: MeshField


@dataclass(frozen=True, eq=False)
class Reduction:
    """The factor is NaN if the solver failed, and the depth if no slip formed."""

    height_m: float
    factor: float
    depth_m: float
    out_of_balance: float
    field: MeshField | None


@dataclass(frozen=True, eq=False)
class Draining:
    converged: bool
    out_of_balance: float
    t50_years: float
    t90_years: float
    time_years: Floats
    degree: Floats  # The settlement on the axis, over its last value.


def building(section: Section, progress: Progress) -> Building:
    """Collapse is judged with associated flow, as the safety factor is. The movements are with the soil's own."""
    lifts = _lifts(replace(section, associated=True), progress)
    needed_dilation = False
    if not section.is_associated and (standing := sum(lift.outcome.converged for lift in lifts)):
        own = _lifts(section, progress, standing)
        needed_dilation = not own[-1].outcome.converged
        lifts = lifts if needed_dilation else own + lifts[standing:]
    last = lifts[-1]
    stood = [lift for lift in lifts if lift.outcome.converged]
    lift_m = section.fill.heights_m[0]
    mesh = section.mesh
    surface = mesh.nodes(x=(0, SECTION_REACH * section.fill.toe_m), z=0)
    axis = mesh.nodes(x=0, z=(0, np.inf))[::2]
    moved_m = last.model.displacement_m
    return Building(
        outcome=OUTCOMES[last.outcome.status],
        out_of_balance=max(lift.outcome.out_of_balance for lift in lifts),
        height_m=np.array([lift.height_m for lift in stood]),
        settlement_mm=1000 * np.array([lift.settlement_m for lift in stood]),
        toe_movement_mm=1000 * np.array([lift.toe_movement_m for lift in stood]),
        collapse_height_m=last.height_m - (1 - last.outcome.reached) * lift_m,
        offset_m=mesh.nodes_m[surface, X],
        surface_mm=1000 * moved_m[surface, Z],
        greatest_strain=float((-np.diff(moved_m[axis, Z]) / np.diff(mesh.nodes_m[axis, Z])).max()),
        needed_dilation=needed_dilation,
        field=_field(section, last.model),
    )


def reductions(section: Section, heights_m: Floats, progress: Progress) -> list[Reduction]:
    """The last has a field, whose displacements are those of the slip."""
    found = []
    for margin in margins(section, list(heights_m)):
        safety = margin.safety
        field = None
        if safety and safety.status is Status.COLLAPSED and margin.height_m == heights_m[-1]:
            slip_m = safety.mechanism_m * DRAWN_SLIP_M / np.hypot(*safety.mechanism_m.T).max()
            field = _field(section, safety.model, safety.model.displacement_m - slip_m)
        found.append(Reduction(margin.height_m, margin.factor, margin.depth_m, margin.out_of_balance, field))
        progress("strength reduction", len(found), len(heights_m))
    return found


def draining(
    section: Section, cv_m2_year: Floats, radial_per_year: Floats, drained_base: bool, progress: Progress
) -> Draining:
    """Each layer has a cv, and a rate at which it drains into any columns: 1/τ of Barron's U = 1 − exp(−t/τ)."""
    section = replace(section, slow=np.isfinite(cv_m2_year))
    soil = section.ground.materials
    mesh = section.mesh
    permeability_m_s = cv_m2_year / YEAR_S * WATER_KN_M3 / (soil.young_kpa * constrained_over_young(soil.poisson))
    model = section.at_rest()
    section.place(model, section.fill.heights_m[-1])
    faces = [mesh.nodes(z=0), *([mesh.nodes(z=section.ground.edges_m[-1])] if drained_base else [])]
    found = consolidate(
        model,
        np.where(section.is_fill, np.inf, permeability_m_s[section.layer]),
        np.concatenate(faces),
        drains_per_m2=(radial_per_year / cv_m2_year)[section.layer] * (section.is_treated & ~section.is_wall),
    )
    progress("consolidation", 1, 1)

    def degree(time_years: Floats) -> Floats:
        return found.displacement_m(section.axis_node, Z, time_years * YEAR_S) / found.drained_m[section.axis_node, Z]

    wanted = np.array([0.5, 0.9])
    longest_years = np.full(2, 20 * found.decay_s.max() / YEAR_S)
    years = bisect(lambda time_years: degree(time_years) < wanted, np.zeros(2), longest_years)
    years[degree(np.zeros(2)) >= wanted] = 0
    time_years = CURVE_SHARES * (years[1] or found.decay_s.max() / YEAR_S)
    return Draining(found.converged, found.out_of_balance, years[0], years[1], time_years, degree(time_years))


def _lifts(section: Section, progress: Progress, most: int | None = None) -> list[Lift]:
    lifts = []
    for lift in build(section):
        lifts.append(lift)
        progress("lifts", len(lifts), section.fill.lifts)
        if len(lifts) == most:
            break
    return lifts


def _field(section: Section, model: Model, since_m: Floats | float = 0.0) -> MeshField:
    parts = [section.is_fill, section.is_slab, section.is_wall]
    material = np.select(parts, len(section.ground.materials) + np.arange(len(parts)), section.layer)
    return field_of(model, material, np.any(parts, axis=0), since_m)
