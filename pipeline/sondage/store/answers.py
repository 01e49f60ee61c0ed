"""Reads the verdicts and the conclusions of a case, the worst site first."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from sondage.messages import Phrase, Text, decoded, gathered, joined
from sondage.messages import conclusion as say
from sondage.messages.design import SYNTHETIC_SITE
from sondage.store import sentences
from sondage.store.database import Database
from sondage.store.sentences import Row

ANSWERED = "answered"  # The verdict of a case that sets no load against a limit. It is not said to pass.
_SAID_BY_THE_SENTENCE = (say.CHECK_FAILS_AT, say.NOTHING_WORKS_AT, say.NO_ANSWER_AT)

# In these queries, $1 is the name of the case and $2 the most sites.
_CONCLUSIONS = f"""SELECT * REPLACE (
        if(verdict = 'passes' AND contains(warnings_coded, '{say.NOTHING_TO_VERIFY.code}'), '{ANSWERED}', verdict)
        AS verdict)
    FROM case_conclusions WHERE case_name = $1"""
_WORST_SITES = f"""FROM ({_CONCLUSIONS})
    ORDER BY verdict = 'fails' DESC, verdict = 'no answer', utilisation DESC NULLS FIRST, failing DESC, site LIMIT $2"""
# Those that fail, that govern, that give the answer, and that settle most.
_NAMED_LOCATIONS = f"""FROM location_answers
    JOIN (SELECT site, governing_location, answer_location FROM ({_WORST_SITES})) USING (site) WHERE case_name = $1
    QUALIFY verdict = 'fails' OR location IN (governing_location, answer_location)
        OR row_number() OVER (PARTITION BY site ORDER BY settlement_mm DESC NULLS LAST, location) = 1
    ORDER BY site, utilisation DESC NULLS FIRST, location"""


@dataclass(frozen=True)
class Conclusion:
    """The answer of one case at one site."""

    site: str
    verdict: str  # passes, fails, no answer, or ANSWERED.
    sentence: Text
    governing_location: str | None
    warnings: Text  # Less those that the sentence says, and that of synthetic data, which every result carries.


def verdict_words(verdict: str) -> Text:
    return say.ANSWERED if verdict == ANSWERED else say.VERDICTS[verdict]


def verdict_counts(db: Database, case_name: str) -> dict[str, int]:
    """How many sites have each verdict, the failure first."""
    order = "ORDER BY verdict = 'fails' DESC, verdict = 'no answer', verdict"
    return dict(db.rows(f"SELECT verdict, count(*) FROM ({_CONCLUSIONS}) GROUP BY verdict {order}", [case_name]))


def tally(counts: Mapping[str, int]) -> Text:
    """Such as "Fails at 2 sites, passes at 7 sites." """
    parts = (say.VERDICT_AT_SITES(verdict=verdict_words(verdict), count=count) for verdict, count in counts.items())
    return say.SENTENCE(text=joined(parts))


def conclusions(db: Database, case_name: str, most: int) -> list[Conclusion]:
    """Those of the first sites: where the case fails worst, then where it passes, then where it has no answer."""
    sites = db.records(_WORST_SITES, [case_name, most])
    if case_name in scheduled_cases(db):
        return [_conclusion(site, sentences.of_schedule(site)) for site in sites]
    places: dict[str, dict[str, Row]] = defaultdict(dict)
    for row in db.records(_NAMED_LOCATIONS, [case_name, most]):
        places[row["site"]][row["location"]] = row
    return [_conclusion(site, sentences.of_site(site, places[site["site"]]), *_SAID_BY_THE_SENTENCE) for site in sites]


def scheduled_cases(db: Database) -> set[str]:
    return {name for (name,) in db.rows("SELECT case_name FROM case_inputs WHERE name = 'schedule'")}


def _conclusion(site: Row, sentence: Text, *already_said: Phrase) -> Conclusion:
    warnings = decoded(site["warnings_coded"] or "").parts
    others = gathered(*(part for part in warnings if not part.says(SYNTHETIC_SITE, *already_said)))
    return Conclusion(site["site"], site["verdict"], sentence, site["governing_location"], others)
