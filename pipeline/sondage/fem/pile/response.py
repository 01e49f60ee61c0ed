"""What is read from a state of the model: the pile's movement, and its forces from those on its faces."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from sondage.fem.elements import POINTS
from sondage.fem.mesh import X, Z
from sondage.fem.pile.balance import Balance
from sondage.fem.pile.contact import SIDE_POINTS
from sondage.fem.pile.model import PileModel, State
from sondage.fem.pile.rings import DOWN, RADIAL, ROUND
from sondage.numerics.ragged import Floats

_SIMPSON = np.array([1, 1, 4]) / 6


@dataclass(frozen=True, eq=False)
class PileResponse:
    """The signs are those of `methods.lateral`. The last shear and the last moment are those that the toe takes."""

    load_kn: float
    head_deflection_m: float
    head_rotation_rad: float
    head_moment_knm: float
    toe_rotation_rad: float
    depth_m: Floats  # Of the edges of the elements, as are the next three.
    deflection_m: Floats
    shear_kn: Floats
    moment_knm: Floats
    mean_deflection_m: Floats  # Of each element, as are the next two.
    reaction_kn_m: Floats
    couple_knm_m: Floats  # Of the friction up and down the shaft.
    gap_depth_m: float  # Down to which the soil has parted from the shaft.
    out_of_balance: float

    @property
    def middle_m(self) -> Floats:
        return (self.depth_m[1:] + self.depth_m[:-1]) / 2


def shaft_deflection_m(model: PileModel, movement: Floats) -> Floats:
    """At the top, the base and the middle of each element of the shaft."""
    sideways = model.amplitudes(movement)[:, 1].reshape(-1, 3)[model.section.shaft[:, 0]]
    return (sideways[..., RADIAL] - sideways[..., ROUND]) / 2


def response(model: PileModel, found: Balance, head_moment_knm: float) -> PileResponse:
    section = model.section
    contact = model.contact
    state = found.state
    cos = np.cos(section.angles)
    pressure_kn, along_kn, round_kn = state.traction_kpa * contact.area_m2[:, None] / len(cos)
    shaft = slice(SIDE_POINTS * len(section.shaft))
    force_kn = pressure_kn[shaft] @ cos - round_kn[shaft] @ np.sin(section.angles)
    # Friction up one side of the shaft and down the other resists the turning too.
    couple_knm = along_kn[shaft] @ cos * contact.radius_m[shaft]

    def above_edges(at_points: Floats) -> Floats:
        return np.append(0.0, np.cumsum(at_points)[SIDE_POINTS - 1 :: SIDE_POINTS])

    depth_m = np.append(0.0, section.nodes_m[section.shaft[:, 0, 1], Z])
    ground_m, ground_rad = state.movement[[model.deflection, model.rotation]]
    ground_knm = head_moment_knm + found.load_kn * model.lever_m - model.restraint_knm * ground_rad
    shear_kn = found.load_kn - above_edges(force_kn)
    head_m, head_rad = model.pile.head_movement(np.array(found.load_kn), ground_knm, ground_m, ground_rad)
    deflection_m = shaft_deflection_m(model, state.movement)
    rim = section.shaft[-1, 0, 1]
    parted = (state.springs_kpa[0, shaft] < 0).any(axis=1) & model.ground.opens
    touched = ~model.ground.at(model.ground.idle, contact.depth_m[shaft]).astype(bool)
    first_closed = np.append(~parted & touched, True).argmax()
    return PileResponse(
        load_kn=found.load_kn,
        head_deflection_m=float(head_m),
        head_rotation_rad=float(head_rad),
        head_moment_knm=float(ground_knm - found.load_kn * model.pile.load_height_m),
        toe_rotation_rad=float(model.amplitudes(state.movement)[3 * rim + DOWN, 1] / section.nodes_m[rim, X]),
        depth_m=depth_m,
        deflection_m=np.append(ground_m, deflection_m[:, 1]),
        shear_kn=shear_kn,
        moment_knm=ground_knm + shear_kn * depth_m + above_edges(force_kn * contact.depth_m[shaft] - couple_knm),
        mean_deflection_m=deflection_m @ _SIMPSON,
        reaction_kn_m=-np.diff(shear_kn) / np.diff(depth_m),
        couple_knm_m=np.diff(above_edges(couple_knm)) / np.diff(depth_m),
        gap_depth_m=float(contact.depth_m[shaft][:first_closed][touched[:first_closed]].max(initial=0.0)),
        out_of_balance=found.out_of_balance,
    )


class SymmetryPlane(NamedTuple):
    """The section behind the pile and then the one in front. x runs along the load."""

    nodes_m: Floats
    elements: NDArray[np.intp]
    displacement_m: Floats
    stress_kpa: Floats  # Of each element, at the angle nearest to the plane: xx, zz, yy and xz.
    yielded_share: Floats


def symmetry_plane(model: PileModel, state: State) -> SymmetryPlane:
    section = model.section
    amplitudes = model.amplitudes(state.movement).reshape(len(section.nodes_m), 3, -1)[:, [RADIAL, DOWN]]
    behind_m = amplitudes @ (-1.0) ** np.arange(section.harmonics + 1)
    mirror = np.array([-1, 1])
    shape = len(section.elements), POINTS, len(section.angles)
    stress_kpa = state.stress_kpa[:4].reshape(4, *shape).mean(axis=2).T
    yielded = np.bincount(state.yielding, minlength=np.prod(shape)).reshape(shape).mean(axis=1)
    front = np.arange(len(section.nodes_m)) + len(section.nodes_m)
    behind = np.where(section.nodes_m[:, X] > 0, front - len(front), front)  # The two halves share the axis.
    return SymmetryPlane(
        nodes_m=np.vstack([section.nodes_m * mirror, section.nodes_m]),
        elements=np.vstack([behind[section.elements[:, [1, 0, 3, 2, 4, 7, 6, 5]]], front[section.elements]]),
        displacement_m=np.vstack([behind_m * mirror, amplitudes.sum(axis=2)]),
        stress_kpa=np.vstack([stress_kpa[-1] * [1, 1, 1, -1], stress_kpa[0]]),
        yielded_share=np.append(yielded[:, -1], yielded[:, 0]),
    )
