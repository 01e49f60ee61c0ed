"""The passage between the moduli of an elastic solid."""

from sondage.numerics.ragged import Values


def constrained_over_young(poisson_ratio: Values) -> Values:
    """The constrained modulus of an elastic solid over its Young's modulus, (1 − ν) / ((1 + ν)(1 − 2ν))."""
    return (1 - poisson_ratio) / ((1 + poisson_ratio) * (1 - 2 * poisson_ratio))
