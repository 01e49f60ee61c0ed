"""Says what the calibration in use rests on, and which of the user's settlements it leaves out."""

import numpy as np

from sondage.fit.factors import SHOWN_MM
from sondage.fit.output import Output
from sondage.fit.sample import never_mixed
from sondage.ground.calibration import PUBLISHED, Calibration
from sondage.ground.shared_holes import grounds
from sondage.messages import NOTHING, SPACE, Text, joined
from sondage.messages.fit import calibration as say
from sondage.methods.insitu.penetration import TESTS
from sondage.problems import Problem
from sondage.settings import Settings
from sondage.store import Database
from sondage.store.tables.calibrations import SETTLEMENT_COMPARISONS
from sondage.store.tables.pairs import PAIRS_BY_TEST

REFERENCES = {"computed": say.CALIBRATION_ON_COMPUTED, "measured": say.CALIBRATION_ON_MEASURED}
UNSAFE_BIAS = 1.5  # Of what is found to what was predicted.
UNSAFE_SHARE = 0.1  # Above the band, which leaves 5 % there.
OWN_COMPARISONS = """
    SELECT site, probe, reference, reference_mm, dpt_mm, coalesce(synthetic, false) AS synthetic
    FROM settlement_comparisons JOIN sites USING (site) WHERE excluded IS NULL ORDER BY ALL
"""


def describe(db: Database, settings: Settings, calibration: Calibration, output: Output) -> None:
    origin = calibration.provenance
    test = calibration.penetration
    lower, upper = calibration.band(SHOWN_MM)
    constants = say.CALIBRATION_CONSTANTS_IN_KPA if test.ratio_unit else say.CALIBRATION_CONSTANTS
    output.say(
        "calibration",
        say.PUBLISHED_CALIBRATION_IN_USE
        if calibration is PUBLISHED
        else say.NAMED_CALIBRATION_IN_USE(name=calibration.name),
        constants(
            symbol=test.symbol,
            modulus_ratio=calibration.modulus_ratio,
            preconsolidation_ratio=calibration.preconsolidation_ratio,
            factor=calibration.factor,
            comparisons=origin.comparisons,
            groups=origin.sites,
        ),
        say.CALIBRATION_BAND(lower_mm=lower, upper_mm=upper),
        REFERENCES[calibration.reference],
        say.CALIBRATION_SERVES_METHOD(method=test.method) if test.name != "dpt" else NOTHING,
    )
    if origin.synthetic:
        output.say("calibration", say.CALIBRATION_FROM_SYNTHETIC, caution=True)
    if settings.calibration != "project":
        _hold_against_own_ground(db, calibration, output)
        _say_whether_enough(db, settings, calibration, output)
        suggest_other_tests(db, settings, calibration.test, output)
        _warn_of_ignored_test(settings, calibration, output)


def _hold_against_own_ground(db: Database, calibration: Calibration, output: Output) -> None:
    """How a calibration from elsewhere does here. Measured settlements are the reference, if there are any."""
    rows = never_mixed(db.frame(OWN_COMPARISONS))
    if rows.empty:
        return
    if (is_measured := rows["reference"] == "measured").any():
        rows = rows[is_measured]
    result_mm = calibration.factor * rows["dpt_mm"]
    lower, upper = calibration.band(result_mm)
    by_profile = np.log(rows["reference_mm"] / result_mm).groupby([rows["site"], rows["probe"]]).mean()
    bias = float(np.exp(by_profile.mean()))
    unsafe = bool(bias > UNSAFE_BIAS or (rows["reference_mm"] > upper).mean() > UNSAFE_SHARE)
    inside = rows["reference_mm"].between(lower, upper).sum()
    output.say(
        "calibration",
        say.CALIBRATION_CHECKED(inside=inside, count=len(rows), profiles=len(by_profile), bias=bias),
        say.CALIBRATION_UNDERESTIMATES if unsafe else NOTHING,
        caution=unsafe,
    )


def _say_whether_enough(db: Database, settings: Settings, calibration: Calibration, output: Output) -> None:
    if calibration.test != PUBLISHED.test or not db.rows("SELECT 1 FROM pairs LIMIT 1"):
        return
    rules = settings.fit.calibration
    counts, enough = _count_pairs(db, settings, "dpt")
    if enough:
        output.say("calibration", counts, say.CALIBRATION_POSSIBLE)
        return
    verdict = say.CALIBRATION_TOO_FEW_PAIRS(pairs=rules.minimum_pairs, sites=rules.minimum_sites)
    output.say("calibration", counts, verdict, caution=True)
    if calibration is PUBLISHED and db.rows("SELECT 1 FROM dpt WHERE hand_held IS NOT TRUE LIMIT 1"):
        output.problems.append(
            Problem(severity="note", cause=joined([counts, verdict, say.PUBLISHED_CALIBRATION_IN_USE], SPACE))
        )


def _count_pairs(db: Database, settings: Settings, test: str) -> tuple[Text, bool]:
    """The counts in a sentence, and whether they are those that a calibration needs."""
    pairs = db.frame(
        f"SELECT site, modulus_ratio, preconsolidation_ratio FROM {PAIRS_BY_TEST[test].name} WHERE excluded IS NULL"
    )
    rules = settings.fit.calibration
    moduli = pairs["modulus_ratio"].count()
    yields = pairs["preconsolidation_ratio"].count()
    sites = grounds(db, pairs["site"]).nunique()
    enough = min(moduli, yields) >= rules.minimum_pairs and sites >= rules.minimum_sites
    return say.CALIBRATION_PAIRS_COUNTED(symbol=TESTS[test].symbol, moduli=moduli, yields=yields, sites=sites), enough


def suggest_other_tests(db: Database, settings: Settings, tried: str, output: Output) -> None:
    for test in sorted(TESTS.keys() - {PUBLISHED.test, tried}):
        counts, enough = _count_pairs(db, settings, test)
        if enough:
            output.say("calibration", counts, say.CALIBRATION_POSSIBLE_ON_TEST(test=test))


def _warn_of_ignored_test(settings: Settings, calibration: Calibration, output: Output) -> None:
    rules = settings.fit.calibration
    if "test" in rules.model_fields_set and rules.test != calibration.test:
        cause = say.CALIBRATION_TEST_IGNORED(named=rules.test, in_use=calibration.test)
        output.problems.append(Problem(severity="warning", path="sondage.toml", cause=cause))


def describe_updates(db: Database, settings: Settings, output: Output) -> None:
    updates = dict(db.rows("SELECT site, in_use FROM calibrations WHERE site IS NOT NULL"))
    rules = settings.fit.calibration
    if updates:
        used = sum(updates.values())
        output.say(
            "calibration",
            say.SITE_UPDATES_COUNTED(sites=len(updates), used=used),
            say.SITE_UPDATE_COUNTS_PROBINGS,
            NOTHING if used else say.SITE_UPDATES_UNUSED,
        )
    if any(updates.values()) and settings.calibration == PUBLISHED.name:
        output.say("calibration", say.SITE_UPDATE_TOO_CONFIDENT, caution=True)
    if settings.fit.measured and rules.reference != "measured":
        output.say("calibration", say.MEASUREMENTS_ONLY_COMPARED)
    output.problems += [
        Problem(severity="warning", cause=say.SITE_UPDATE_WITHOUT_COMPARISON(site=site))
        for site in (rules.site_update if isinstance(rules.site_update, list) else ())
        if site not in updates
    ]


def check_measurements(db: Database, settings: Settings, output: Output) -> None:
    """Warn of each measured settlement that is not used, since such records are rare."""
    measured = db.read_texts(SETTLEMENT_COMPARISONS, columns=("site", "location", "excluded"), reference="measured")
    rows = list(measured.itertuples(index=False, name=None))
    placed = {(site, location) for site, location, _ in rows}
    named = dict.fromkeys((given.site, given.location) for given in settings.fit.measured)
    unknown = [(*place, say.MEASUREMENT_LOCATION_UNKNOWN) for place in named if place not in placed]
    output.problems += [
        Problem(severity="warning", cause=joined([say.MEASUREMENT_NOT_USED(location=location, site=site), why], SPACE))
        for site, location, why in (*unknown, *rows)
        if why
    ]
