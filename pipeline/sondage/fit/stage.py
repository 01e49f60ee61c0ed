"""The order of the work: first what belongs to each touched site, then what belongs to the whole project."""

from collections.abc import Collection
from pathlib import Path

import pandas as pd

from sondage.fit import attrition, calibration_file, in_use, indirect, load_tests, unfound
from sondage.fit.batch import batches
from sondage.fit.comparisons import Comparisons, compare
from sondage.fit.correlations import analyse
from sondage.fit.factors import Families, store_comparisons
from sondage.fit.output import Output
from sondage.fit.pairs import pair_specimens
from sondage.fit.project_calibration import Evidence
from sondage.fit.sample import Sample
from sondage.fit.soil_models import stage as soil_models
from sondage.fit.soil_models.observations import gather_observations
from sondage.fit.specimens import fit_specimens
from sondage.fit.stiffening import stiffening_sums, summarise_stiffening
from sondage.fit.subjects import FACTOR, Relation, relations
from sondage.fit.values import gather_values
from sondage.settings import Settings
from sondage.store import Database
from sondage.store.tables import calibrations, correlation_checks, correlations, fits, pairs
from sondage.store.tables.soil_models import SOIL_OBSERVATIONS

SITE_TABLES = (
    fits.OEDOMETER_FITS,
    fits.OEDOMETER_FIT_POINTS,
    fits.PRECONSOLIDATION,
    *pairs.PAIRS_BY_TEST.values(),
    correlations.CORRELATION_VALUES,
    SOIL_OBSERVATIONS,
    *load_tests.TABLES,
)
PROJECT_TABLES = (
    pairs.PAIR_CRITERIA,
    pairs.PAIR_RADII,
    fits.STIFFENING,
    correlations.CORRELATION_SUBJECTS,
    correlations.CORRELATIONS,
    correlation_checks.CORRELATION_OUTLIERS,
    correlations.CORRELATION_CURVES,
    correlation_checks.CORRELATION_CLASSES,
    correlation_checks.CORRELATION_PEAKS,
    correlation_checks.CORRELATION_LAWS,
    correlation_checks.CORRELATION_QUANTILES,
    correlations.CORRELATION_SITES,
    correlations.CORRELATION_TERMS,
    calibrations.INDIRECT_RATIOS,
    correlation_checks.VALIDATION,
    *soil_models.TABLES,
    correlations.FINDINGS,
)


def run(db: Database, settings: Settings, sites: Collection[str] | None, root: Path | None) -> None:
    """Bring the fits up to date. `sites` are those whose records changed; all must be given when the settings do.

    `root` is the project's folder, under which files of calibrations and soil models are sought and written.
    """
    wanted = relations(settings.fit)
    output = Output()
    derive = settings.calibration == "project"
    calibration = None if derive else calibration_file.ready_made(settings.calibration, root)
    models = soil_models.ready_made(settings, root)
    test = calibration.test if calibration else settings.fit.calibration.test
    # The pairs of a test that the user names are counted even before a calibration is derived from them.
    counted = settings.fit.calibration.test if "test" in settings.fit.calibration.model_fields_set else test
    touched = None if sites is None else sorted(sites)
    _fit_sites(db, settings, wanted, touched)
    compared = None if derive else touched  # New constants change the DPT settlements of every site.
    comparisons = _compare_sites(db, settings, test, compared)

    sums = stiffening_sums(db, counted)
    attrition.summarise_specimens(db, output)
    summarise_stiffening(sums, output)
    attrition.summarise_pairs(db, settings.fit, counted, output)

    evidence = Evidence.gather(db, settings, sums, comparisons) if derive else None
    if evidence:
        calibration = calibration_file.derived(evidence, root, output)
    families = Families(settings, calibration)
    store_comparisons(db, families, comparisons, compared)
    in_use.check_measurements(db, settings, output)
    if calibration:
        in_use.describe(db, settings, calibration, output)
    else:
        in_use.suggest_other_tests(db, settings, test, output)

    _fit_correlations(db, wanted, families, evidence, output)
    if calibration:
        in_use.describe_updates(db, settings, output)
    indirect.convert_to_probing(db, wanted, settings.fit.pairing, output)
    soil_models.run(db, settings, models, root, output)
    output.write(db, PROJECT_TABLES)


def _fit_sites(db: Database, settings: Settings, wanted: list[Relation], touched: list[str] | None) -> None:
    for table in SITE_TABLES:
        db.delete(table, touched)
    for batch in batches(db, settings, _sites(db, "SELECT DISTINCT site FROM locations", touched)):
        fit_specimens(batch)
        pair_specimens(batch)
        gather_values(batch, wanted)
        gather_observations(batch)
        load_tests.fit_load_tests(batch)


def _compare_sites(db: Database, settings: Settings, test: str, touched: list[str] | None) -> Comparisons:
    """The batches are loaded afresh: profiles read before the curves were fitted lack their indices."""
    measured = _sites(db, "SELECT DISTINCT site FROM locations", [given.site for given in settings.fit.measured])
    paired = _sites(db, f"SELECT DISTINCT site FROM {pairs.PAIRS_BY_TEST[test].name} WHERE excluded IS NULL", None)
    sites = {*paired, *measured} if touched is None else {*paired, *measured}.intersection(touched)
    return Comparisons.joined([part for batch in batches(db, settings, sorted(sites)) for part in compare(batch, test)])


def _sites(db: Database, sql: str, among: list[str] | None) -> list[str]:
    found = {site for (site,) in db.rows(sql)}
    return sorted(found if among is None else found.intersection(among))


def _fit_correlations(
    db: Database, wanted: list[Relation], families: Families, evidence: Evidence | None, output: Output
) -> None:
    names = {name for (name,) in db.rows("SELECT DISTINCT name FROM correlation_values")}
    subjects = [relation.subject for relation in wanted if relation.subject.name in names or relation.own]
    ratios = sum(subject.name in pairs.RATIOS["dpt"] for subject in subjects)
    subjects[ratios:ratios] = families.subjects(names)
    settings = families.settings.fit
    unfilled = {relation.subject.name: Sample(relation.subject, pd.DataFrame()) for relation in wanted}
    for subject in subjects:
        if evidence and subject.name == FACTOR:
            analyse(evidence.sample(subject), settings, output, evidence.refit)
        else:
            sample = Sample.load(db, subject)
            if len(sample):
                unfilled.pop(subject.name, None)
            else:
                unfilled[subject.name] = sample
            analyse(sample, settings, output)
    for relation in wanted:
        if relation.subject.name in unfilled:
            unfound.explain(db, relation, unfilled[relation.subject.name], settings.pairing, output)
