"""Tip factors and unit friction of Fascicule 62 titre V, which NF P94-262 has superseded."""

import numpy as np
from numpy.typing import ArrayLike

from sondage.methods.piles.coefficients import STATIC_TESTS, StaticTest, by_soil_class, read_table, soil_columns
from sondage.methods.piles.resistance import WEAK_CONE_MPA, UnitFriction, unit_friction
from sondage.numerics.arguments import Quantity, between, broadcasting, choice, flag, in_kind, numeric, one_of

LONG_PILE_M = 30.0
_LONG = "_long"  # Ends the name of the row that a pile over 30 m takes, where its type has one.


@broadcasting
def fascicule_62_tip_factor(
    soil: ArrayLike, *, soil_class: ArrayLike, test: StaticTest, displaces_soil: bool
) -> Quantity:
    """The tip factor of Fascicule 62: kp in qb = kp ple*, or kc in qb = kc qce.

    `soil` and its `soil_class`, "A", "B" or "C", are those of the bearing layer. `test` is "pmt" for kp or "cpt" for
    kc. A driven or screwed pile `displaces_soil`.

    Source: a French course on deep foundations, section 5.3, tables 1 and 8. The fascicule was not consulted.

    Range: an equivalent embedment of 5 B or more. Weathered rock takes the low end of the printed range. NaN where the
    tables give no factor, as in peat, or for the cone in marl and rock.

    >>> fascicule_62_tip_factor("sand", soil_class="B", test="pmt", displaces_soil=True)
    3.7
    """
    choice("test", test, STATIC_TESTS)
    table = "f62_pmt_kp" if test == "pmt" else "f62_cpt_kc"
    row = "displacement" if flag("displaces_soil", displaces_soil) else "no_displacement"
    return in_kind(by_soil_class(table, row, soil_columns(soil), soil_class))


@broadcasting
def fascicule_62_friction_curve_kpa(pl_net_mpa: ArrayLike, *, curve: ArrayLike) -> Quantity:
    """The limit friction on one of the curves Q1 to Q7 of Fascicule 62.

    With p the net limit pressure `pl_net_mpa`, n the number of the `curve`, and qs in MPa:

        Q1 to Q4 = 0.04 n r (2 − r), with r = min(p/(1 + 0.5 n), 1), and no more than Q5
        Q5 = min((p − 0.2)/9, (p + 3.3)/32), and no less than 0
        Q6 = min((p + 0.4)/10, (p + 4)/30)
        Q7 = (p + 0.4)/10

    Source: Fascicule 62 titre V, as github.com/ahmedksentini-bit/fondation gives it.

    Range: these are not the curves of the same names in NF P94-262.

    >>> fascicule_62_friction_curve_kpa(2.0, curve=[1, 3, 5, 7]).round(1).tolist()
    [40.0, 115.2, 165.6, 240.0]
    """
    n = numeric("curve", curve)
    one_of("curve", n[~np.isnan(n)], range(1, 8))
    p = between("pl_net_mpa", pl_net_mpa, 0)
    q5 = np.maximum(np.minimum((p - 0.2) / 9, (p + 3.3) / 32), 0.0)
    q7 = (p + 0.4) / 10
    r = np.minimum(p / (1 + 0.5 * n), 1.0)
    curves = [np.minimum(0.04 * n * r * (2 - r), q5), q5, np.minimum(q7, (p + 4) / 30), q7]
    return in_kind(1000 * np.select([n <= 4, n == 5, n == 6, n == 7], curves, np.nan))


@broadcasting
def fascicule_62_pmt_friction(
    pl_net_mpa: ArrayLike, *, pile_type: str, soil: ArrayLike, soil_class: ArrayLike, over_30_m: bool = False
) -> UnitFriction:
    """The limit friction from the pressuremeter: qs on the curve that Fascicule 62 gives to this pile and soil.

    `pl_net_mpa` is pl*, and `soil_class` is "A", "B" or "C". `pile_type` is the `fascicule_62_pmt_type` of a
    `PileCategory`, or "bored_dry_grooved", "bored_casing_recovered_dry" or "hand_dug_shaft". Some bored piles take a
    lower curve in sand if they are `over_30_m` long. The `factor` of the result is the number of the curve.

    Source: a French course on deep foundations, section 5.3, table 2. Grooved piles in chalk C take Q5, as in other
    transcriptions, where the course prints Q6. The example is a hand calculation quoted by
    github.com/ahmedksentini-bit/fondation.

    Range: NaN where the table gives no curve.

    >>> friction = fascicule_62_pmt_friction(1.5, pile_type="bored_slurry", soil="sand", soil_class="B")
    >>> round(friction.qs_kpa, 1), friction.factor
    (75.0, 2.0)
    """
    rows = read_table("f62_pmt_curve")
    choice("pile_type", pile_type, [row for row in rows if not row.endswith(_LONG)])
    row = pile_type + _LONG if flag("over_30_m", over_30_m) and pile_type + _LONG in rows else pile_type
    curve = by_soil_class("f62_pmt_curve", row, soil_columns(soil), soil_class)
    return unit_friction(fascicule_62_friction_curve_kpa(pl_net_mpa, curve=curve), curve)


@broadcasting
def fascicule_62_cpt_friction(
    qc_mpa: ArrayLike, *, pile_type: str, soil: ArrayLike, soil_class: ArrayLike
) -> UnitFriction:
    """The limit friction from the cone: qs = min(qc/β, qs,max), and 0 where qc is below 1 MPa.

    `soil_class` is "A", "B" or "C". `pile_type` is the `fascicule_62_cpt_type` of a `PileCategory`, or
    "bored_casing_recovered_dry". Where the table gives only one of β and qs,max, that one decides. The `factor` of the
    result is β.

    Source: a French course on deep foundations, section 5.3, table 9. The fascicule was not consulted.

    Range: clay, silt, sand, gravel and chalk. NaN where the table gives neither coefficient.

    >>> fascicule_62_cpt_friction(30, pile_type="bored", soil="sand", soil_class="C")
    UnitFriction(qs_kpa=120.0, factor=200.0, cap_kpa=120.0)
    """
    qc = between("qc_mpa", qc_mpa, 0)
    choice("pile_type", pile_type, read_table("f62_cpt_beta"))
    column = soil_columns(soil)
    beta = by_soil_class("f62_cpt_beta", pile_type, column, soil_class)
    cap_kpa = by_soil_class("f62_cpt_qs_max", pile_type, column, soil_class)
    qs_kpa = np.select([np.isnan(qc), qc < WEAK_CONE_MPA], [np.nan, 0.0], np.fmin(1000 * qc / beta, cap_kpa))
    return unit_friction(qs_kpa, beta, cap_kpa)
