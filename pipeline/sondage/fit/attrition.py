"""How many specimens gave a fit and a pair, and what would give more."""

from sondage.fit.output import Output
from sondage.fit.pairs import search_radius_m
from sondage.problems import Problem
from sondage.settings.fit import Pairing
from sondage.store import Database
from sondage.store.tables.fits import PAIR_CRITERIA, PAIR_RADII

WIDER_M = (10.0, 25.0)


def summarise_specimens(db: Database, output: Output) -> None:
    [(curves, kept, yields, spread)] = db.rows(
        "SELECT count(*), count(initial_modulus_kpa), count(preconsolidation_kpa), "
        "median(preconsolidation_high_kpa / preconsolidation_low_kpa) FROM oedometer_fits"
    )
    if curves:
        output.say(
            "specimens",
            f"Oedometer curves: {curves}; with a hyperbola: {kept}; with a preconsolidation stress: {yields}.",
            f"The highest construction typically gives {spread:.2f} times the lowest." if spread else "",
        )


def summarise_pairs(db: Database, rules: Pairing, wanted: int, output: Output) -> None:
    _check_exclusions(db, rules, output)
    outcomes = [
        (set(failed.split(",") if failed else ()), count)
        for failed, count in db.rows("SELECT failed, count(*) FROM pairs GROUP BY failed")
    ]
    if not outcomes:
        return
    requirements, costs, so_far = _requirements(rules), {}, set()
    for criterion, requirement in requirements.items():
        so_far.add(criterion)
        failing = sum(count for failed, count in outcomes if criterion in failed)
        only = sum(count for failed, count in outcomes if failed == {criterion})
        left = sum(count for failed, count in outcomes if not failed & so_far)
        costs[criterion] = failing, only
        output.row(
            PAIR_CRITERIA,
            criterion=criterion,
            requirement=requirement,
            failing=failing,
            failing_only=only,
            remaining=left,
        )
    radii = _pairs_by_radius(db, rules)
    output.rows(PAIR_RADII, distance_m=list(radii), pairs=list(radii.values()))

    pairs, specimens = radii.pop(rules.distance_m), sum(count for _, count in outcomes)
    output.say("pairs", f"Specimens paired with a probing: {pairs} of {specimens}.")
    if pairs < min(wanted, specimens):
        worst = max(costs, key=costs.__getitem__)
        gains = [f"Pairs within {radius:g} m: {count}." for radius, count in radii.items() if count > pairs]
        output.say(
            "pairs",
            f"The criterion that costs most is: {requirements[worst]}.",
            "Specimens that fail it: {}; that fail no other: {}.".format(*costs[worst]),
            *(gains or [f"No distance up to {max(radii):g} m would give more pairs."]),
            *(_unplaced(db) if worst in ("distance", "qd") else ()),
            caution=True,
        )
    [(assumed,)] = db.rows("SELECT count(warnings) FROM pairs")
    if assumed:
        output.say("pairs", f"Pairs admitted with an unknown soil or water table: {assumed}.", caution=True)


def _unplaced(db: Database) -> list[str]:
    """What keeps a specimen from a probing at any distance."""
    at_sites = "WHERE site IN (SELECT site FROM pairs WHERE failed IS NOT NULL)"
    [(without_qd,)] = db.rows(
        f"SELECT count(*) FROM (SELECT 1 FROM dpt {at_sites} GROUP BY site, location HAVING count(qd_mpa) = 0)"
    )
    [(without_place,)] = db.rows(
        "SELECT count(*) FROM locations SEMI JOIN (SELECT site, location FROM probes UNION SELECT site, location "
        f"FROM pairs) USING (site, location) {at_sites} AND (x_m IS NULL OR y_m IS NULL)"
    )
    counts = {"Probings with no qd: {}.": without_qd, "Boreholes and probings with no coordinates: {}.": without_place}
    return [sentence.format(count) for sentence, count in counts.items() if count]


def _requirements(rules: Pairing) -> dict[str, str]:
    requirements = {
        "listed": rules.exclude and "not ruled out in the settings",
        "soil": rules.soils and f"a soil among {', '.join(rules.soils)}",
        "water": rules.above_water_only and "above the water table",
        "distance": f"a probing within {rules.distance_m:g} m",
        "qd": "a qd at the specimen's depth",
        "fit": "an accepted hyperbola",
    }
    return {criterion: text for criterion, text in requirements.items() if isinstance(text, str)}


def _pairs_by_radius(db: Database, rules: Pairing) -> dict[float, int]:
    radii = [rules.distance_m, *(radius for radius in WIDER_M if radius > rules.distance_m), search_radius_m(rules)]
    sql = (
        "SELECT count(*) FROM pairs "
        "WHERE failed IS NULL OR (failed IN ('distance', 'qd') AND qd_mpa > 0 AND distance_m <= ?)"
    )
    return {radius: db.rows(sql, [radius])[0][0] for radius in radii}


def _check_exclusions(db: Database, rules: Pairing, output: Output) -> None:
    found = set(db.rows("SELECT site, location, sample FROM pairs WHERE failed LIKE 'listed%'"))
    output.problems += [
        Problem(
            severity="warning",
            cause=f"[[fit.pairing.exclude]] names the specimen '{rule.sample}' of '{rule.location}' at the site "
            f"'{rule.site}', which is not in the records.",
            remedy="Spell it as the table of pairs does.",
        )
        for rule in rules.exclude
        if (rule.site, rule.location, rule.sample) not in found
    ]
