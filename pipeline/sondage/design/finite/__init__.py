"""What the finite-element models of all kinds of case share: where they run, their ground, and their records."""

from sondage.design.finite.fields import OUTCOMES, field_of
from sondage.design.finite.layers import SoilLayers, soil_layers
from sondage.design.finite.model import FINER, METHOD, FiniteModel, Job, ModelPlace
from sondage.design.finite.records import Solve, store_field, store_layers, store_solve

__all__ = [
    "FINER",
    "METHOD",
    "OUTCOMES",
    "FiniteModel",
    "Job",
    "ModelPlace",
    "SoilLayers",
    "Solve",
    "field_of",
    "soil_layers",
    "store_field",
    "store_layers",
    "store_solve",
]
