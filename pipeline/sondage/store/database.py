"""One connection to a project's database, changed in place by transactions."""

from __future__ import annotations

import os
import sys
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from itertools import chain
from pathlib import Path
from typing import TYPE_CHECKING, Any

import duckdb

from sondage import ctrl_c
from sondage.errors import SondageError
from sondage.messages import verbatim
from sondage.problems import Problem
from sondage.store import ownership
from sondage.store.layout import SCHEMA_VERSION, layout_key, literal, statements
from sondage.store.schema import Table
from sondage.store.tables import all_tables
from sondage.store.tables.core import FORMAT, PROBLEMS, problem_rows

if TYPE_CHECKING:
    import pandas as pd
    import pyarrow as pa

# DuckDB 1.x clients cannot open the 2.x default.
CONFIG: dict[str, Any] = {"storage_compatibility_version": "v1.0.0", "autoinstall_known_extensions": False}
# Beyond the memory limit, work spills to the disk. Trying the two compressions costs a fifth of the time of an insert.
FILE_CONFIG = {"memory_limit": "1GB", "disabled_compression_methods": "fsst,alprd"}
MOST_THREADS = 4  # Each needs its own share of that memory to sort, and cannot spill it.
HEADERS_BYTES = 3 * 4096
FEW_SITES = 50
LOCK_SIGNS = ("could not set lock", "already open", "different configuration")


class _Loan:
    """Rows for one scan, which are taken back from DuckDB once it is done."""

    def __init__(self, rows: pa.Table) -> None:
        self._rows = rows

    def __arrow_c_stream__(self, requested_schema: object = None) -> object:
        return self._rows.__arrow_c_stream__(requested_schema)

    def close(self) -> None:
        del self._rows


class Database:
    """Filters such as `sites` take None for "all"; `where` matches columns to single values."""

    def __init__(self, connection: duckdb.DuckDBPyConnection, path: Path | None) -> None:
        self._connection = connection
        self.path = path

    @classmethod
    def memory(cls) -> Database:
        database = cls(duckdb.connect(config=CONFIG), None)
        database._lay_out()
        return database

    @classmethod
    def open(cls, path: Path, *, read_only: bool = False) -> Database:
        """Open or create the file. One of a newer format, or held by another program, is rejected untouched."""
        if read_only and not path.exists():
            raise SondageError(f"{path}: there is no database yet. Build it with 'sondage run'.")
        if not read_only:
            if _log_of(path).exists() and path.exists():  # Opening it for writing would fold the log into it.
                cls.open(path, read_only=True).close()
            path.parent.mkdir(parents=True, exist_ok=True)
        database = cls(_connect(path, read_only), path)
        try:
            database._bound_threads()
            layout = database._checked_layout()
            if not read_only and layout != layout_key():
                database._lay_out()
        except BaseException:
            database.close()
            raise
        return database

    def close(self) -> None:
        self._connection.close()

    def __enter__(self) -> Database:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """All of the changes or none, whatever interrupts them."""
        try:
            self._connection.begin()
            try:
                with ctrl_c.never_lost():
                    yield
            except BaseException:
                with suppress(duckdb.Error):  # A failure of the disk has rolled it back already.
                    self._connection.rollback()
                raise
            self._connection.commit()
            self._connection.execute("CHECKPOINT")
        except (duckdb.IOException, duckdb.FatalException, duckdb.TransactionException) as error:
            raise SondageError(
                f"{self.path}: the database could not be written ({_first_line(error)}). It still holds the last "
                "finished stage. Free some disk space, then run again."
            ) from error
        except duckdb.OutOfMemoryException as error:
            raise SondageError(
                f"{self.path}: the database ran out of memory or of room to spill ({_first_line(error)}). It still "
                "holds the last finished stage. Free some disk space, or split the largest site, then run again."
            ) from error
        except duckdb.ConstraintException as error:
            raise SondageError(
                f"{self.path}: a unique index or constraint that was added to the database rejects the new rows "
                f"({_first_line(error)}). Drop it, then run again."
            ) from error

    def execute(self, sql: str, parameters: Sequence[Any] = ()) -> None:
        self._connection.execute(sql, parameters)

    def rows(self, sql: str, parameters: Sequence[Any] = ()) -> list[tuple[Any, ...]]:
        return self._connection.execute(sql, parameters).fetchall()

    def records(self, sql: str, parameters: Sequence[Any] = ()) -> list[dict[str, Any]]:
        """Rows by the names of their columns."""
        cursor = self._connection.execute(sql, parameters)
        names = [column[0] for column in cursor.description]
        return [dict(zip(names, row, strict=True)) for row in cursor.fetchall()]

    def frame(self, sql: str, parameters: Sequence[Any] = ()) -> pd.DataFrame:
        return self._connection.execute(sql, parameters).df()

    def arrow(self, sql: str, parameters: Sequence[Any] = ()) -> pa.Table:
        import pyarrow as pa

        return pa.table(self._connection.sql(sql, params=parameters or None))

    def batches(self, sql: str, rows: int = 100_000, parameters: Sequence[Any] = ()) -> pa.RecordBatchReader:
        """Streams the result, unless it has parameters. No other query may run until it is read to its end."""
        relation = self._connection.sql(sql, params=parameters or None)
        try:
            return (getattr(relation, "to_arrow_reader", None) or relation.fetch_arrow_reader)(rows)  # Renamed in 1.5.
        except duckdb.OutOfMemoryException as error:
            raise SondageError(
                f"{self.path}: the database ran out of memory or of room to spill ({_first_line(error)}). Free some "
                "disk space, then run again."
            ) from error

    @contextmanager
    def viewing(self, name: str, rows: pd.DataFrame | pa.Table | _Loan) -> Iterator[None]:
        """Let SQL see `rows` under `name`. DuckDB keeps them in memory until the transaction ends."""
        self._connection.register(name, rows)
        try:
            yield
        finally:
            with suppress(duckdb.Error):  # Must not hide the failure that aborted the transaction.
                self._connection.unregister(name)

    def read(
        self, table: Table, sites: Collection[str] | None = None, columns: Sequence[str] = (), **where: str
    ) -> pd.DataFrame:
        """Rows in the order of the table's key. Worded columns come as their English."""
        with self.filter(sites, where) as (condition, parameters):
            return self.frame(_in_order(table, columns or table.names, condition), parameters)

    def read_texts(
        self, table: Table, sites: Collection[str] | None = None, columns: Sequence[str] = (), **where: str
    ) -> pd.DataFrame:
        """As `read`, but worded columns come as texts, which can be tested by code and said again."""
        from sondage.store.wording import texts_of

        names = list(columns or table.names)
        stored = [table.column(name).coded.name if name in table.worded else name for name in names]
        rows = self.read(table, sites, stored, **where).set_axis(names, axis=1)
        return rows.assign(**{name: texts_of(rows[name]) for name in table.worded if name in names})

    def read_as_stored(self, table: Table) -> pd.DataFrame:
        """All rows, even of a database that an earlier release wrote: what that did not know is empty."""
        columns = self._columns()
        stored = set() if table.name in ownership.usurpers(self, columns) else columns.get(table.name, set())
        fields = ", ".join(
            f'"{column.name}"' if column.name in stored else f'NULL::{column.sql_type} AS "{column.name}"'
            for column in table.columns
        )
        rows = f'SELECT {fields} FROM "{table.name}"' if stored else f"SELECT {fields} LIMIT 0"
        return self.frame(f"FROM ({rows}) ORDER BY {_quoted(table.key)}")

    def extract(
        self, table: Table, sites: Collection[str] | None, columns: Sequence[str] = (), **where: str
    ) -> pa.Table:
        """The same rows in little memory: text, which mostly repeats, is encoded as it streams out."""
        import pyarrow as pa

        def encoded(rows: pa.RecordBatch) -> pa.Table:
            # The other columns are copied: any one of DuckDB's would keep its whole batch alive.
            arrays = [a.dictionary_encode() if a.type == pa.string() else pa.concat_arrays([a]) for a in rows.columns]
            return pa.table(arrays, rows.schema.names)

        with self.filter(sites, where, few=0) as (condition, parameters):
            reader = self.batches(_in_order(table, columns or list(table.stored), condition), parameters=parameters)
            return pa.concat_tables([*map(encoded, reader)] or [encoded(pa.RecordBatch.from_pylist([], reader.schema))])

    def insert(self, table: Table, rows: pd.DataFrame | Mapping[str, Any] | pa.Table) -> None:
        """Append rows, given by column. Columns left out, and NaN, are stored as NULL. Arrow is stored as it is."""
        import pyarrow as pa

        from sondage.store.wording import storable

        if not isinstance(rows, pa.Table):
            rows = storable(table, rows)
        if not len(rows):
            return
        fields = _quoted(rows.column_names)
        with closing(_Loan(rows)) as lent, self.viewing("new_rows", lent):
            self.execute(f'INSERT INTO "{table.name}" ({fields}) SELECT {fields} FROM new_rows')

    def delete(self, table: Table, sites: Collection[str] | None = None, **where: str) -> None:
        with self.filter(sites, where) as (condition, parameters):
            self.execute(f'DELETE FROM "{table.name}" WHERE {condition}', parameters)

    def replace(
        self,
        table: Table,
        rows: pd.DataFrame | Mapping[str, Any] | pa.Table,
        sites: Collection[str] | None = None,
        **where: str,
    ) -> None:
        self.delete(table, sites, **where)
        self.insert(table, rows)

    def insert_tuples(self, table: Table, rows: Sequence[tuple[Any, ...]]) -> None:
        """Append rows that hold every column, in order."""
        if rows:
            self.insert(table, dict(zip(table.names, map(list, zip(*rows, strict=True)), strict=True)))

    def replace_problems(self, stage: str, problems: Iterable[Problem]) -> None:
        self.delete(PROBLEMS, stage=stage)
        self.insert_tuples(PROBLEMS, problem_rows(stage, problems))

    def problems(self, *stages: str) -> list[Problem]:
        """The worst first, and those of the settings and the cases before those of the files, which can be hundreds.

        They are for printing, so they come in English, which spares an idle run the import of every message.
        """
        rows = self.rows(
            "SELECT severity, cause, coalesce(remedy, ''), path, sheet, row_number, column_name, site FROM problems "
            f"WHERE stage IN ({', '.join(map(literal, stages))}) "
            "ORDER BY list_position(['error', 'warning', 'note'], severity), stage NOT IN ('settings', 'design'), "
            "path, sheet, row_number, message"
        )
        return [
            Problem(
                severity=severity,
                cause=verbatim(cause),
                remedy=verbatim(remedy),
                path=path,
                sheet=sheet,
                row=row,
                column=column,
                site=site,
            )
            for severity, cause, remedy, path, sheet, row, column, site in rows
        ]

    @contextmanager
    def filter(
        self, sites: Collection[str] | None, where: dict[str, str], few: int = FEW_SITES
    ) -> Iterator[tuple[str, list[str]]]:
        condition = " AND ".join(f'"{name}" = ?' for name in where) or "true"
        if sites is None:
            yield condition, list(where.values())
            return
        if len(sites) <= few:  # Much quicker than handing over a table.
            yield f"{condition} AND site IN ({', '.join('?' * len(sites)) or 'NULL'})", [*where.values(), *sites]
            return
        import pyarrow as pa

        with self.viewing("chosen_sites", pa.table({"site": pa.array(list(sites), pa.string())})):
            yield f"{condition} AND site IN (SELECT site FROM chosen_sites)", list(where.values())

    def _columns(self) -> dict[str, set[str]]:
        rows = self.rows(
            "SELECT table_name, list(column_name) FROM duckdb_columns() "
            "WHERE database_name = current_database() AND schema_name = 'main' AND NOT internal GROUP BY ALL"
        )
        return {table: set(columns) for table, columns in rows}

    def _bound_threads(self) -> None:
        [(threads,)] = self.rows("SELECT current_setting('threads')")
        if threads > MOST_THREADS:
            self.execute(f"SET threads = {MOST_THREADS}")

    def _checked_layout(self) -> str | None:
        """The key of the stored layout; None if any declared table or column is missing."""
        columns = self._columns()
        if FORMAT.name not in columns:
            if taken := sorted(name for name in columns if name.lower() in all_tables()):
                raise SondageError(
                    f"{self.path}: sondage did not make this database, and would overwrite its table '{taken[0]}'. "
                    "Move the file elsewhere."
                )
            return None
        [(version, layout)] = self.rows(f"SELECT max(schema_version), max(layout) FROM {FORMAT.name}")
        if (version or 0) > SCHEMA_VERSION:
            raise SondageError(
                f"{self.path}: the database has schema version {version}, and this sondage knows only up to "
                f"{SCHEMA_VERSION}. It was left untouched. Install a newer sondage."
            )
        whole = all(table.stored.keys() <= columns.get(name, set()) for name, table in all_tables().items())
        return layout if whole and not ownership.usurpers(self, columns) else None

    def _lay_out(self) -> None:
        with self.transaction():
            moved = self._make_room()
            columns = self._columns()
            comments = self.path is not None  # They take most of the time, and only a file has readers.
            script = [statements(table, columns.get(name), comments=comments) for name, table in all_tables().items()]
            self.execute(";".join(chain.from_iterable(script)))
            # The parts stay listed, so that the results of a case or a site that is gone are still found and removed.
            self.execute("UPDATE stage_parts SET fingerprint = ''; UPDATE stages SET current = false")
            self.execute(f"DELETE FROM {FORMAT.name}")
            self.execute(f"INSERT INTO {FORMAT.name} VALUES (?, ?)", [SCHEMA_VERSION, layout_key()])
            ownership.record(self, moved)

    def _make_room(self) -> dict[str, str]:
        """Rename what the user made under a name that is now declared. Returns the new names of such tables."""
        present = self._columns()
        moved = {}
        try:
            for name in ownership.usurpers(self, present):
                what = f"your table '{name}'"
                moved[name] = ownership.move_aside(self, name, present)
            what = "one of your columns"
            if present:
                ownership.move_columns_aside(self)
        except duckdb.IOException:
            raise
        except duckdb.Error as error:
            raise SondageError(
                f"{self.path}: sondage now needs the name of {what}, and cannot rename it ({_first_line(error)}). "
                "The database was left untouched. Give it another name, then run again."
            ) from error
        return moved


def _connect(path: Path, read_only: bool) -> duckdb.DuckDBPyConnection:
    was_unfinished = _is_unfinished(path)
    try:
        return duckdb.connect(str(path), read_only=read_only, config=CONFIG | FILE_CONFIG)
    except duckdb.Error as error:
        if any(sign in str(error).lower() for sign in LOCK_SIGNS) or _is_held_on_windows(path):
            raise SondageError(
                f"{path}: the database is open in another program ({_first_line(error)}). Close that program "
                "(a database viewer, a notebook or another sondage run), then run again."
            ) from error
        if was_unfinished and not read_only:
            path.unlink()
            return _connect(path, read_only)
        raise SondageError(
            f"{path}: the database cannot be opened ({_first_line(error)}). Check the disk's free space and your "
            "right to write there. If the file is damaged, move it and its .wal file away: a run rebuilds it."
        ) from error


def _is_held_on_windows(path: Path) -> bool:
    """Windows words a sharing violation in the user's language, so its message cannot tell."""
    if sys.platform == "win32" and os.access(path, os.W_OK):
        try:
            path.open("r+b").close()
        except OSError as error:
            return isinstance(error, PermissionError)
    return False


def _log_of(path: Path) -> Path:
    return path.with_name(f"{path.name}.wal")


def _is_unfinished(path: Path) -> bool:
    """Cut off within its headers, by a kill or a full disk as it was created: it cannot hold anything."""
    if not path.is_file() or path.stat().st_size >= HEADERS_BYTES or _log_of(path).exists():
        return False
    return path.read_bytes()[8:12] in (b"", b"DUCK")


def _in_order(table: Table, columns: Sequence[str], condition: str) -> str:
    fields = _quoted(columns)
    return f'SELECT {fields} FROM "{table.name}" WHERE {condition} ORDER BY {_quoted(table.key)}'


def _quoted(names: Iterable[str]) -> str:
    return ", ".join(f'"{name}"' for name in names)


def _first_line(error: Exception) -> str:
    return str(error).splitlines()[0].split(" See also")[0].rstrip(".")
