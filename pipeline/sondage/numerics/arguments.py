"""How a public formula takes scalars or arrays, and answers in kind.

Each check returns its argument, or raises a ValueError that names it. NaN stands for a number that is not known, and
passes every check of numbers.
"""

import inspect
import reprlib
from collections.abc import Callable, Collection
from functools import wraps
from itertools import combinations
from typing import Any, ParamSpec, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from sondage.errors import FormulaUsageError
from sondage.numerics.ragged import Floats, Mask

Quantity = Any  # A float where every argument was a scalar, else an array of their broadcast shape.
Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def broadcasting(formula: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Marks a formula whose arguments all broadcast together. If it fails and they do not, the error names them.

    Only a call that fails is looked at, since a design calls some formulas for every width that it tries.
    """

    @wraps(formula)
    def call(*positional: Arguments.args, **named: Arguments.kwargs) -> Result:
        try:
            return formula(*positional, **named)
        except (ValueError, IndexError):  # numpy raises the second where the arrays index a table.
            require_matching_shapes(**inspect.signature(formula).bind(*positional, **named).arguments)
            raise

    return call


def require_matching_shapes(**arguments: object) -> None:
    """Names the first two arguments that do not broadcast together."""
    shapes = {name: np.asarray(value, dtype=object).shape for name, value in arguments.items()}
    for (name, shape), (other, its_shape) in combinations(shapes.items(), 2):
        if any(1 != size != its_size != 1 for size, its_size in zip(shape[::-1], its_shape[::-1], strict=False)):
            raise FormulaUsageError(
                f"{name} has the shape {shape} and {other} has the shape {its_shape}, which do not match. "
                "Give arrays of one length, or a single value for one of them."
            ) from None


def floats(values: ArrayLike) -> Floats:
    """The values as an array, unchecked."""
    return np.asarray(values, dtype=np.float64)


def numeric(name: str, values: ArrayLike) -> Floats:
    """Numbers of any sign. None is a gap inside a column, but not a number by itself."""
    try:
        array = np.asarray(values)
        if array.dtype.kind in "biuf":
            return floats(array)
        if array.dtype.kind == "O" and values is not None and not any(isinstance(one, str) for one in array.flat):
            return floats(values)
    except (TypeError, ValueError):
        pass  # The error below says more than numpy's.
    raise FormulaUsageError(f"{name} must be a number or an array of numbers, not {reprlib.repr(values)}.")


def positive(name: str, values: ArrayLike) -> Floats:
    """Numbers above 0."""
    array = numeric(name, values)
    if (array <= 0).any():
        raise ValueError(f"{name} must be above 0, not {array[array <= 0].flat[0]:g}.")
    return array


def between(name: str, values: ArrayLike, least: float, most: float = np.inf) -> Floats:
    """Numbers from `least` to `most`, both included."""
    array = numeric(name, values)
    outside = (array < least) | (array > most)
    if outside.any():
        allowed = f"at least {least:g}" if most == np.inf else f"from {least:g} to {most:g}"
        raise ValueError(f"{name} must be {allowed}, not {array[outside].flat[0]:g}.")
    return array


def under(name: str, values: ArrayLike, limit: float) -> Floats:
    """Numbers from 0 up to a limit, which is not itself allowed."""
    array = between(name, values, 0)
    if (array >= limit).any():
        raise ValueError(f"{name} must be under {limit:g}, not {array[array >= limit].flat[0]:g}.")
    return array


def finite(name: str, array: Floats) -> Floats:
    """Numbers short of infinity, which the other checks allow."""
    if np.isinf(array).any():
        raise ValueError(f"{name} must be finite.")
    return array


def single(name: str, array: Floats) -> float:
    """One known number, for a formula that does not broadcast over this argument."""
    if array.ndim or not np.isfinite(array):
        raise ValueError(f"{name} must be one finite number.")
    return float(array)


def flags(name: str, values: ArrayLike) -> Mask:
    """True or False, or an array of them. By itself, numpy would take "no" and NaN for true, and None for false."""
    array = np.asarray(values)
    if array.dtype.kind != "b" and not all(isinstance(one, bool | np.bool_) for one in array.flat):
        raise FormulaUsageError(f"{name} must be True or False, not {reprlib.repr(values)}.")
    return array.astype(np.bool_, copy=False)


def flag(name: str, value: bool) -> bool:
    """One True or False."""
    if not isinstance(value, bool | np.bool_):
        raise FormulaUsageError(f"{name} must be True or False, not {reprlib.repr(value)}.")
    return bool(value)


def one_of(name: str, values: ArrayLike, choices: Collection[Any]) -> np.ndarray:
    """One of the choices, or an array of them."""
    array = np.asarray(values)
    if array.dtype.kind == "O":  # A column of pandas, whose gaps cannot be compared with text.
        array = array.astype(np.str_)
    unknown = ~np.isin(array, list(choices))
    if unknown.any():
        raise FormulaUsageError(
            f"{name} must be one of {', '.join(map(str, choices))}, not '{array[unknown].flat[0]}'."
        )
    return array


def choice(name: str, value: str, choices: Collection[str]) -> str:
    """One of the choices, and not an array of them."""
    if not isinstance(value, str) or value not in choices:
        raise FormulaUsageError(f"{name} must be one of {', '.join(choices)}, not {reprlib.repr(value)}.")
    return value


def in_kind(result: ArrayLike) -> Quantity:
    """A Python scalar for an array of no dimensions, and any other array as it is."""
    array = np.asarray(result)
    return array if array.ndim else array.item()
