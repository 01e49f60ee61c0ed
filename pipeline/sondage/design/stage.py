"""Runs the cases on the sites that need it, batch by batch, and stores their rows."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from itertools import chain

from sondage import catalogue
from sondage.design import descriptions, published
from sondage.design.batch import GROUND, SiteBatch, design_apart
from sondage.design.model_factors.evidence import MeasuredEvidence
from sondage.design.own_strata import strata_problems
from sondage.design.unanswered import case_problems
from sondage.inputs import Progress, no_progress
from sondage.settings import Settings
from sondage.store import Database
from sondage.store.appender import appending
from sondage.store.tables import all_tables, case_tables, ground_tables
from sondage.store.tables.model_factors import LOAD_TEST_PREDICTIONS
from sondage.store.tables.schedules import COLUMN_LOADS
from sondage.workers import cores, in_workers

# These two bound the memory. BATCH_ROWS is the number of rows read at once, where a location counts as a hundred.
# A load test counts as many more, since each is a case of its own.
BATCH_ROWS = 200_000
MAX_WORKERS = 3
MANY_BATCHES = 5  # With fewer batches, workers save too little time for their memory.


def run(
    db: Database, settings: Settings, touched: Mapping[str, Collection[str]], progress: Progress = no_progress
) -> None:
    """`touched` gives, for each case's name, the sites to redo. Cases and sites that are gone are named there too.

    Under the name GROUND are the sites whose ground model is to be stored anew.
    """
    for table in ground_tables():
        db.delete(table, touched.get(GROUND, ()))
    for name, sites in touched.items():
        for table in case_tables() if name != GROUND else ():
            db.delete(table, sites, case_name=name)
    evidence = MeasuredEvidence.load(db)
    batches = [replace(batch, evidence=evidence.at(batch.sites)) for batch in _batches(db, settings, touched)]
    _work_through(db, batches, "Designing", progress)
    descriptions.write(db, settings)
    problems = [problem for kind, case in settings.cases() for problem in case_problems(db, catalogue.kind(kind), case)]
    db.replace_problems(
        "design", [*strata_problems(db, settings.ground), *problems, *published.compare(db, settings.published)]
    )


def fit_model_factors(db: Database, settings: Settings, sites: Collection[str], progress: Progress) -> None:
    """Predicts anew the load tests of these sites, which may be gone, then fits the factors to those of all sites."""
    from sondage.design.model_factors.pools import store_factors

    db.delete(LOAD_TEST_PREDICTIONS, sites)
    batches = [replace(batch, touched={}, predicts_tests=True) for batch in _batches(db, settings, {GROUND: sites})]
    _work_through(db, batches, "Predicting the load tests", progress)
    store_factors(db)


def _work_through(db: Database, batches: list[SiteBatch], label: str, progress: Progress) -> None:
    own, shared = _divided(batches)
    progress(label, 0, len(batches))
    for done, _ in enumerate(chain(_design_here(db, own, progress), _design_in_workers(db, shared)), 1):
        progress(label, done, len(batches))


def _divided(batches: list[SiteBatch]) -> tuple[list[SiteBatch], list[SiteBatch]]:
    """The batches for this process, and those for workers. A very large site stays here, to be held only once."""
    large: list[SiteBatch] = []
    small: list[SiteBatch] = []
    for batch in batches:
        (large if batch.rows > 2 * BATCH_ROWS else small).append(batch)
    return (large, small) if len(small) >= MANY_BATCHES and cores() > 1 else (batches, [])


def _design_here(db: Database, batches: list[SiteBatch], progress: Progress) -> Iterator[None]:
    """Yields after each batch, for the progress to be shown."""
    for batch in batches:
        for table, rows in batch.design(db, progress):
            db.insert(table, rows)
        yield


def _design_in_workers(db: Database, batches: list[SiteBatch]) -> Iterator[None]:
    jobs = ((batch, batch.extract(db)) for batch in batches)
    with appending(db) as appender:
        for found in in_workers(design_apart, jobs, at_most=min(MAX_WORKERS, len(batches))):
            for name, rows in found:
                appender.add(all_tables()[name], rows)
            yield


def _batches(db: Database, settings: Settings, touched: Mapping[str, Collection[str]]) -> list[SiteBatch]:
    redone = {
        case.name: {site for site in touched.get(case.name, ()) if case.sites is None or site in case.sites}
        for _, case in settings.cases()
    }
    redone[GROUND] = set(touched.get(GROUND, ()))
    models = next((document for (document,) in db.rows("SELECT document FROM soil_model_sets WHERE in_use")), None)
    documents = dict(db.rows("SELECT site, document FROM calibrations WHERE in_use"))
    scheduled = [name for (name,) in db.rows("SELECT DISTINCT case_name FROM column_loads") if redone.get(name)]
    schedules = {name: db.read_texts(COLUMN_LOADS, case_name=name) for name in scheduled}
    return [
        SiteBatch(
            settings,
            sites,
            rows,
            {name: its_sites.intersection(sites) for name, its_sites in redone.items()},
            {site: documents[site] for site in (None, *sites) if site in documents},
            models,
            schedules,
        )
        for sites, rows in _cut(db, set().union(*redone.values()))
    ]


def _cut(db: Database, sites: set[str]) -> Iterator[tuple[list[str], int]]:
    if not sites:
        return
    sizes = db.rows(
        "SELECT site, sum(n) FROM (SELECT site, count(*) AS n FROM dpt GROUP BY site "
        "UNION ALL SELECT site, count(*) FROM cpt GROUP BY site "
        "UNION ALL SELECT site, 5000 * count(*) FROM load_test_fits GROUP BY site "
        "UNION ALL SELECT site, 100 * count(*) FROM locations GROUP BY site) GROUP BY site ORDER BY site"
    )
    batch: list[str] = []
    rows = 0
    for site, size in sizes:
        if site in sites:
            batch.append(site)
            rows += size
        if rows >= BATCH_ROWS:
            yield batch, rows
            batch = []
            rows = 0
    if batch:
        yield batch, rows
