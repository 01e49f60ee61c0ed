"""Settlement summed over slices, by each kind of test. Footings, embankments, piles and columns all build on it."""

from sondage.design.compression.base import Estimate, LayerSum
from sondage.design.compression.dpt import CptSum, DptSum, SptSum
from sondage.design.compression.en1997 import En1997Sum
from sondage.design.compression.measured import CurveSum, MvSum
from sondage.design.compression.oedometer import OedometerSum
from sondage.design.compression.pressuremeter import PressuremeterSum

LAYER_SUMS: dict[str, type[LayerSum]] = {
    kind.method.name: kind
    for kind in (PressuremeterSum, OedometerSum, DptSum, En1997Sum, CurveSum, MvSum, SptSum, CptSum)
}

__all__ = ["LAYER_SUMS", "Estimate", "LayerSum"]
