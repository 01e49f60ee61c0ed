"""Numbers as the reader should see them: no more digits than they deserve, in the reader's notation."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from sondage.messages.template import THIN_SPACE

_MOST_TYPED_DECIMALS = 5
_MOST_TYPED_DIGITS = 6


@dataclass(frozen=True)
class Notation:
    decimal_mark: str = "."

    def fixed(self, value: float, decimals: int, *, grouped: bool = True) -> str:
        text = f"{value:z,.{decimals}f}" if grouped else f"{value:z.{decimals}f}"
        return text.replace(",", THIN_SPACE).replace(".", self.decimal_mark).replace("-", "−")

    def significant(self, value: float, digits: int = 3) -> str:
        """A computed value. Whole numbers keep one digit more, up to four, so that 9993 does not become 9990."""
        if 1e-3 <= value < 999 and "e" not in (text := f"{value:#.{digits}g}"):  # Most values, and much quicker.
            return text.removesuffix(".").replace(".", self.decimal_mark)
        if not math.isfinite(value):
            return "∞" if value > 0 else "−∞" if value < 0 else ""
        if value == 0:
            return "0"
        mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
        exponent = int(power)
        if not -5 <= exponent < 9:
            return f"{self.fixed(float(mantissa), digits - 1)}e{exponent}"
        whole_digits = max(digits, min(digits + 1, 4))
        if exponent >= whole_digits:
            value = round(value, whole_digits - 1 - exponent)
        return self.fixed(value, max(digits - 1 - exponent, 0))

    def on_scale(self, value: float, step: float, *, grouped: bool = True) -> str:
        """One of a row of round values, all with the decimals that their `step` needs."""
        decimals = max(-math.floor(math.log10(step) + 1e-9), 0)
        return self.significant(value) if decimals > 6 or step >= 1e8 else self.fixed(value, decimals, grouped=grouped)

    def __call__(self, value: float, digits: int = 3) -> str:
        """A value on its own: as typed if it looks typed, else to `digits` significant digits."""
        decimals = typed_decimals([value])
        if decimals is None or (decimals and abs(value) * 10**decimals >= 10 ** (digits + 1)):
            return self.significant(value, digits)
        return self.fixed(value, decimals)


def typed_decimals(values: Iterable[float]) -> int | None:
    """The decimals that show all the values exactly, or None if some have the long tail of a computed number."""
    decimals = 0
    for value in values:
        if not math.isfinite(value) or abs(value) >= 1e12:
            return None
        while abs(round(value, decimals) - value) > 1e-12 * abs(value):
            decimals += 1
            if decimals > _MOST_TYPED_DECIMALS or abs(value) * 10**decimals >= 10**_MOST_TYPED_DIGITS:
                return None
    return decimals
