"""Keep the staging tables in step with the files: read those that changed, and forget those that are gone."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import Any

import numpy as np
import pyarrow as pa

from sondage.ingest.convert.chunks import chunks_of, packed, places_in
from sondage.ingest.staging.corrections import Correction, applied_corrections, files_with_corrections
from sondage.ingest.staging.one_file import Staged, read_input
from sondage.inputs import Input, Progress, code_fingerprint, file_hash, fingerprint
from sondage.messages import BAR, joined
from sondage.settings.files import FileRule
from sondage.store.database import Database
from sondage.store.tables import all_tables
from sondage.store.tables.core import problem_rows
from sondage.store.tables.records import SOURCES
from sondage.store.tables.staging import STAGED_CHUNKS, STAGED_FILES, STAGED_PLACES, STAGED_PROBLEMS
from sondage.workers import in_workers

FLUSH_ROWS = 2_000_000
MANY_FILES = 200  # Fewer are read sooner than workers can start.
SMALL_FILE_BYTES = 5_000_000
MAX_WORKERS = 8
FILES_PER_TASK = 20

Packed = tuple[int, dict[str, list[tuple[Any, ...]]]]  # A source's count of records, and its rows by staging table.


@dataclass(frozen=True)
class Job:
    """One file, with all that its reading depends on."""

    item: Input
    rules: Sequence[FileRule]
    corrections: Sequence[Correction]

    @cached_property
    def key(self) -> str:
        item = self.item
        settings = [rule.model_dump_json(exclude_unset=True) for rule in self.rules]
        return fingerprint(item.name, item.sha256, item.digitised_from, settings, self.corrections, code_fingerprint())

    @cached_property
    def is_small(self) -> bool:
        with suppress(OSError):
            return self.item.path.stat().st_size < SMALL_FILE_BYTES and self.item.path.suffix.lower() != ".zip"
        return False

    def read(self) -> Iterator[Packed]:
        return map(self._packed, read_input(self.item, self.rules, self.corrections))

    def _packed(self, staged: Staged) -> Packed:
        item = self.item
        reading = staged.reading
        count = sum(map(len, staged.rows))
        path = reading.path
        how_read = joined(reading.notes, BAR) or None
        tables: dict[str, list[tuple[Any, ...]]] = {
            SOURCES.name: [(path, staged.sha256, reading.format, count, item.digitised_from, how_read)],
            STAGED_FILES.name: [(item.name, path, self.key, reading.project_id, reading.synthetic)],
            STAGED_PROBLEMS.name: problem_rows(item.name, reading.problems),
            STAGED_CHUNKS.name: [],
            STAGED_PLACES.name: [],
        }
        for number, chunk in enumerate(chunk for rows in staged.rows for chunk in chunks_of(rows)):
            tables[STAGED_CHUNKS.name].append((path, number, chunk.kind.kind, chunk.sheet, packed(chunk)))
            place, names = places_in(chunk)
            sizes = np.bincount(place).tolist()
            tables[STAGED_PLACES.name] += [(path, number, *at, size) for at, size in zip(names, sizes, strict=True)]
        return count, tables


def stage_files(db: Database, inputs: Sequence[Input], rules: Sequence[FileRule], progress: Progress) -> None:
    inputs = [_hashed(item) for item in inputs]
    own_rules = [_rules_of(item.name, rules) for item in inputs]
    stored = dict(db.rows(f"SELECT DISTINCT file, fingerprint FROM {STAGED_FILES.name}"))
    _forget(db, stored.keys() - {item.name for item in inputs})
    # Another release may have packed its rows otherwise, so outdated corrections go before any are unpacked.
    correcting = files_with_corrections(db)
    outdated = [
        item.name
        for item, its_rules in zip(inputs, own_rules, strict=True)
        if item.name in correcting and stored.get(item.name) != Job(item, its_rules, []).key
    ]
    _forget(db, outdated)
    stored = {name: key for name, key in stored.items() if name not in outdated}
    # Corrections are records too, so the files that new ones concern are read in a second round.
    for _ in range(2):
        corrections = applied_corrections(db)
        jobs = [
            Job(item, its_rules, [one for one in corrections if f"{one.file}/".startswith(f"{item.name}/")])
            for item, its_rules in zip(inputs, own_rules, strict=True)
        ]
        stale = [job for job in jobs if stored.get(job.item.name) != job.key]
        _forget(db, [job.item.name for job in stale if job.item.name in stored])
        _store(db, _read_all(stale, progress))
        stored |= {job.item.name: job.key for job in stale}
        if applied_corrections(db) == corrections:
            break


def _hashed(item: Input) -> Input:
    if not item.sha256:
        with suppress(OSError):  # Reading it will say why.
            return replace(item, sha256=file_hash(item.path))
    return item


def _rules_of(name: str, rules: Sequence[FileRule]) -> list[FileRule]:
    """Any rule may concern a member of an archive."""
    return [rule for rule in rules if name.lower().endswith(".zip") or rule.matches(name)]


def _read_all(jobs: Sequence[Job], progress: Progress) -> Iterator[Packed]:
    """Many small files are read on every core. Large ones are read here, one at a time, to bound the memory."""
    small = [job for job in jobs if job.is_small] if len(jobs) >= MANY_FILES else []
    rest = [job for job in jobs if not (small and job.is_small)]
    tasks = [small[start : start + FILES_PER_TASK] for start in range(0, len(small), FILES_PER_TASK)]
    from_workers = in_workers(_read_whole, tasks, at_most=min(MAX_WORKERS, len(tasks)))
    for done, sources in enumerate(chain(chain.from_iterable(from_workers), (job.read() for job in rest))):
        progress("Reading files", done, len(jobs))
        yield from sources
    progress("Reading files", len(jobs), len(jobs))


def _read_whole(jobs: Sequence[Job]) -> list[list[Packed]]:
    return [list(job.read()) for job in jobs]


def _store(db: Database, sources: Iterable[Packed]) -> None:
    """One statement for many files keeps thousands of small ones quick."""
    waiting: defaultdict[str, list[tuple[Any, ...]]] = defaultdict(list)
    size = 0

    def flush() -> None:
        for name in list(waiting):
            db.insert_tuples(all_tables()[name], waiting.pop(name))

    for count, tables in sources:
        for name, rows in tables.items():
            waiting[name] += rows
        size += count
        if size >= FLUSH_ROWS:
            flush()
            size = 0
    flush()


def _forget(db: Database, files: Collection[str]) -> None:
    if not files:
        return
    paths = "SELECT path FROM staged_files SEMI JOIN gone USING (file)"
    statements = [f"DELETE FROM {t.name} WHERE path IN ({paths})" for t in (STAGED_CHUNKS, STAGED_PLACES, SOURCES)]
    statements += [f"DELETE FROM {t.name} WHERE file IN (FROM gone)" for t in (STAGED_PROBLEMS, STAGED_FILES)]
    with db.viewing("gone", pa.table({"file": list(files)})):
        db.execute(";".join(statements))
