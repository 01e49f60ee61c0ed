"""Which findings bear on a project. A run with nothing changed asks too, so the queries take no parameters."""

from sondage.store.database import Database


def has_pairs_to_make(db: Database) -> bool:
    """Whether there are probings and specimens, so that it matters how many of them are paired."""
    return bool(db.rows("SELECT 1 FROM probes LIMIT 1") and db.rows("SELECT 1 FROM pairs LIMIT 1"))


def rests_on_calibration(db: Database) -> bool:
    """Whether the calibration in use bears on the project: it has probings or comparisons, or another test."""
    sources = ("probes", "settlement_pairs", "calibrations WHERE test <> 'dpt'")
    return any(db.rows(f"SELECT 1 FROM {source} LIMIT 1") for source in sources)
