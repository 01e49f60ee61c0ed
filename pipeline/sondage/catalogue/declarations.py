"""How a design method and a kind of case are declared."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from sondage.messages import Message, Text, Words
from sondage.messages.ground import NO_RECORDS, VALUE_SET_ASIDE
from sondage.messages.template import in_notation


@dataclass(frozen=True)
class FactoredWording:
    """What a calculation note says of a method under a design approach, where that differs."""

    formulas: tuple[Words | str, ...]
    source: Words | None = None


class Method:
    """A design method: what the settings may ask for, and what a calculation note says of it.

    The methods that share a `role` in a kind of case answer the same question, and their calculations take the same
    arguments. One that is not `selectable` is a step that runs whenever it is needed, so `methods` cannot name it.

    Each of `formulas` is a formula or an assumption. A plain string has no word to translate: it holds only symbols,
    or as a title or a source only names.
    """

    def __init__(
        self,
        name: str,
        role: str,
        *,
        title: Words | str,
        formulas: Iterable[Words | str],
        source: Words | str,
        validity: Words,
        selectable: bool = True,
        code: str = "",
        test: str = "",
        calibrated: bool = False,
        modulus_symbol: str = "M",
        factored: FactoredWording | None = None,
    ) -> None:
        lines = [_in_symbols(line) if isinstance(line, str) else line for line in formulas]
        self.name = name
        self.role = role
        self.title = Words(title, title) if isinstance(title, str) else title
        self.formulas = Words("\n".join(line.english for line in lines), "\n".join(line.fr for line in lines))
        self.source = Words(source, source) if isinstance(source, str) else source
        self.validity = validity
        self.selectable = selectable
        self.code = code  # Whose factors apply to its resistance, as `sondage.methods.codes` names them.
        self.test = test  # The penetration test that a settlement rests on: dpt, spt or cpt.
        self.calibrated = calibrated  # Whether it applies a calibration of that test.
        self.modulus_symbol = modulus_symbol  # What its formulas call the constrained modulus of a slice.
        self.factored = self  # Its words under a design approach.
        if factored:
            self.factored = Method(
                name, role, title=title, formulas=factored.formulas, source=factored.source or source, validity=validity
            )

    def __repr__(self) -> str:
        return f"Method({self.name!r}, {self.role!r})"


def _in_symbols(formula: str) -> Words:
    """French has a decimal comma, so it parts the arguments of a function with a semicolon."""
    return Words(formula, in_notation(formula.replace(", ", "\u00a0; "), "fr"))


@dataclass(frozen=True)
class Question:
    """What a case asks above all. Its other results do not make it answered while this column is empty everywhere.

    `unanswered` takes the name of the `case`. With a `role` it also takes `why`, the main reason that those methods
    give, and nothing is said if they give none.
    """

    table: str
    column: str
    unanswered: Message
    asked_by: Callable[[Any], object] = lambda case: True  # Takes the settings of a case.
    role: str = ""


@dataclass(frozen=True, eq=False)
class CaseKind:
    """A kind of case. Its `name` is that of its section in the settings, and of its package in `sondage.design`."""

    name: str
    title: Words
    methods: tuple[Method, ...]  # In the order in which they are computed and shown.
    questions: tuple[Question, ...] = ()
    absences: tuple[Message, ...] = ()  # Its own reasons that only say that there are no such records.
    misfits: tuple[Message, ...] = ()  # Its reasons that only say that a method is not meant for such a structure.

    def method(self, name: str) -> Method:
        return {method.name: method for method in self.methods}[name]

    def having(self, *roles: str) -> tuple[Method, ...]:
        """Its methods of these roles, in their order."""
        if unknown := set(roles) - {method.role for method in self.methods}:
            raise KeyError(f"No method of {self.name} has the role {', '.join(sorted(unknown))}.")
        return tuple(method for method in self.methods if method.role in roles)

    def choices(self, *roles: str) -> tuple[str, ...]:
        """The names that a setting may give: those of these roles, or else of all."""
        return tuple(method.name for method in (self.having(*roles) if roles else self.methods) if method.selectable)

    def lacks_records(self, reason: Text) -> bool:
        """Whether a reason for giving no result only says that the method has no records to read."""
        return reason.parts[0].says(NO_RECORDS, *self.absences) and not reason.says(VALUE_SET_ASIDE)
