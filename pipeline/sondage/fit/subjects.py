"""The correlations that are fitted. A new one is an entry of BUILT_IN, with its title in messages/fit/subjects.py."""

from dataclasses import dataclass, replace

import numpy as np

from sondage.errors import UsageError
from sondage.fit.variables import (
    COMPRESSION_INDEX,
    CONSTRAINED_MODULUS,
    DPT,
    N60,
    PENETRATION_VARIABLES,
    SPECIMENS,
    UNDRAINED_STRENGTH,
    Variable,
    column,
)
from sondage.ground.calibration import PUBLISHED
from sondage.messages import Text, symbols
from sondage.messages.fit import subjects as say
from sondage.methods.insitu.penetration import TESTS
from sondage.methods.insitu.soil_rules import stroud_constrained_modulus_kpa, stroud_undrained_strength_kpa
from sondage.settings.fit import Correlation, Fit
from sondage.store.tables.pairs import PAIRS_BY_TEST, RATIOS

FACTOR = "F"


@dataclass(frozen=True)
class PublishedLine:
    """A published straight line, drawn beside the fit."""

    label: Text
    slope: float
    intercept: float = 0.0


@dataclass(frozen=True)
class Subject:
    """What a correlation is about. Only those with a `class_width` get the published method's Gaussian peak."""

    name: str
    title: Text
    y_label: Text
    x_label: Text
    rules: tuple[PublishedLine, ...] = ()
    published: float | None = None
    class_width: float | None = None
    predictors: tuple[str, ...] = ()  # The names of all of them, where there are several.
    grouped: bool = False  # By the user's categories, in place of the soil.
    unit: str = ""  # Of y/x.


@dataclass(frozen=True)
class Relation:
    """A correlation between quantities of the records."""

    subject: Subject
    y: Variable
    predictors: tuple[Variable, ...]
    same_rows: bool = False  # The values must be of one specimen, not of two that lie close.
    own: Correlation | None = None  # The user's filters and grouping.

    @property
    def lends(self) -> bool:
        """Whether a record may take a value from another of its own kind. Laboratories give each test its own row."""
        return not self.same_rows and SPECIMENS in [variable.source for variable in (self.y, *self.predictors)]


def _relation(
    name: str, title: Text, y: Variable, x: Variable, *rules: PublishedLine, same_rows: bool = False
) -> Relation:
    return Relation(Subject(name, title, y.label, x.label, rules, unit=_ratio_unit(y, x)), y, (x,), same_rows)


def _ratio_unit(y: Variable, x: Variable) -> str:
    if y.unit == x.unit:
        return ""
    return f"{y.unit or 1}/{x.unit}" if x.unit else y.unit


def _paired(test: str, modulus_title: Text, yield_title: Text) -> tuple[Relation, Relation]:
    """The two ratios of a calibration on a test."""
    table = PAIRS_BY_TEST[test].name
    penetration = TESTS[test]
    unit = "kPa" if penetration.ratio_unit else "MPa"
    x = replace(column(f"{table}.{penetration.column}"), label=PENETRATION_VARIABLES[test].label)

    def y(value: str, symbol: str, ratio: str) -> Variable:
        sql = f"{table}.{value} / {penetration.kpa_per_unit}"
        return Variable(SPECIMENS, sql, symbols(f"{symbol} ({unit})"), where=f"{table}.{ratio} IS NOT NULL", unit=unit)

    modulus = y("initial_modulus_kpa", "E0", "modulus_ratio")
    yield_stress = y("preconsolidation_kpa", "σc", "preconsolidation_ratio")
    return (
        _relation(RATIOS[test][0], modulus_title, modulus, x, same_rows=True),
        _relation(RATIOS[test][1], yield_title, yield_stress, x, same_rows=True),
    )


def _as_published(relation: Relation, label: Text, ratio: float, class_width: float) -> Relation:
    """With the published ratio beside it, and the Gaussian peak on the published classes."""
    rules = (PublishedLine(label, ratio),)
    return replace(relation, subject=replace(relation.subject, rules=rules, published=ratio, class_width=class_width))


def _blows_per_300mm(rig: str) -> Variable:
    blows = "blows * 0.3 / nullif(base_m - top_m, 0)"
    return Variable(DPT, blows, say.BLOWS_PER_300_MM(rig=rig), "refusal", f"rig = '{rig}'")


_QD, _PL, _EM, _N = map(column, ("dpt.qd_mpa", "pmt.pl_mpa", "pmt.em_mpa", "spt.n_spt"))
_MODULUS_TO_QD, _YIELD_TO_QD = _paired("dpt", say.MODULUS_AGAINST_QD, say.YIELD_AGAINST_QD)

BUILT_IN = (
    _as_published(_MODULUS_TO_QD, say.RAHMANI_MODULUS, PUBLISHED.modulus_ratio, class_width=0.5),
    _as_published(_YIELD_TO_QD, say.RAHMANI_YIELD, PUBLISHED.preconsolidation_ratio, class_width=0.02),
    *_paired("spt", say.MODULUS_AGAINST_N, say.YIELD_AGAINST_N),
    *_paired("cpt", say.MODULUS_AGAINST_QT, say.YIELD_AGAINST_QT),
    _relation(
        "M/N",
        say.M_AGAINST_N,
        CONSTRAINED_MODULUS,
        N60,
        PublishedLine(say.STROUD_MODULUS, float(stroud_constrained_modulus_kpa(1, plasticity_index_pct=np.nan))),
    ),
    _relation(
        "cu/N",
        say.CU_AGAINST_N,
        UNDRAINED_STRENGTH,
        N60,
        PublishedLine(say.STROUD_STRENGTH, float(stroud_undrained_strength_kpa(1, plasticity_index_pct=np.nan))),
    ),
    _relation("EM/pl", say.EM_AGAINST_PL, _EM, _PL),
    _relation("EM/pl*", say.EM_AGAINST_NET_PL, _EM, column("pmt.pl_net_mpa")),
    _relation(
        "qd/pl",
        say.QD_AGAINST_PL,
        _QD,
        _PL,
        PublishedLine(say.QD_FROM_PL, 2.95),
    ),
    _relation("qd/EM", say.QD_AGAINST_EM, _QD, _EM),
    _relation(
        "qd/qc",
        say.QD_AGAINST_QC,
        _QD,
        column("cpt.qc_mpa"),
        PublishedLine(say.QC_EQUALS_QD, 1.0),
        PublishedLine(say.LOWEST_QC, 1 / 0.3),
    ),
    _relation("qd/N", say.QD_AGAINST_N, _QD, _N),
    _relation(
        "N_DPSH-B/N",
        say.BLOWS_AGAINST_N(rig="DPSH-B"),
        _blows_per_300mm("DPSH-B"),
        _N,
        PublishedLine(say.MUROMACHI, 1.15),
        PublishedLine(say.TISSONI, 0.6),
    ),
    _relation(
        "N_DPH/N",
        say.BLOWS_AGAINST_N(rig="DPH"),
        _blows_per_300mm("DPH"),
        _N,
        PublishedLine(say.CARD_IN_SAND, 1.4),
        PublishedLine(say.CARD_IN_GRAVEL, 1.05),
    ),
    _relation(
        "Cc/e0",
        say.CC_AGAINST_E0,
        COMPRESSION_INDEX,
        Variable(SPECIMENS, "coalesce(samples.e0, oedometer_fits.e0)", symbols("e0"), parameter="e0"),
        PublishedLine(say.AZZOUZ, 0.40, -0.10),
        same_rows=True,
    ),
    _relation(
        "Cc/wL",
        say.CC_AGAINST_WL,
        COMPRESSION_INDEX,
        column("samples.liquid_limit_pct"),
        PublishedLine(say.TERZAGHI, 0.009, -0.09),
    ),
)
# The names that a user's correlation may not take. The other built-in names came in a later release, so a user's
# correlation may have one of them already, and then replaces the built-in one.
RESERVED = frozenset(relation.subject.name for relation in BUILT_IN) - {*RATIOS["spt"], *RATIOS["cpt"], "M/N", "cu/N"}


def relations(settings: Fit) -> list[Relation]:
    """The built-in correlations, then the user's."""
    found = list(BUILT_IN)
    for own in settings.correlation:
        if is_factor(own.title) or own.title in RESERVED:
            raise UsageError(f"sondage.toml, [[fit.correlation]]: the name '{own.title}' is taken. Choose another.")
        found = [relation for relation in found if relation.subject.name != own.title]
        y = column(own.y)
        predictors = tuple(map(column, own.predictors))
        subject = Subject(
            own.title,
            say.Y_AGAINST_X(y=own.y, x=", ".join(own.predictors)),
            y.label,
            predictors[0].label,
            predictors=tuple(own.predictors) if len(predictors) > 1 else (),
            grouped=own.group_by != "soil",
            unit=_ratio_unit(y, predictors[0]),
        )
        found.append(Relation(subject, y, predictors, own=own))
    return found


def is_factor(name: str) -> bool:
    return name == FACTOR or name.startswith(f"{FACTOR} (")


def factor_subject(name: str, under_published: bool, test: str = "dpt") -> Subject:
    """The factor F from one family of settlement comparisons."""
    return Subject(
        name,
        say.REFERENCE_AGAINST_TEST(test=test.upper()),
        say.REFERENCE_SETTLEMENT,
        say.SETTLEMENT_BEFORE_FACTOR(test=test.upper()),
        (PublishedLine(say.RAHMANI_FACTOR, PUBLISHED.factor),) if under_published else (),
        PUBLISHED.factor if under_published else None,
        class_width=1.0,
    )
