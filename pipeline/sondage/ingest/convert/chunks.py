"""Typed rows as the compressed Arrow chunks that staging writes and resolving reads.

Storing the same rows in ordinary columns of the database takes ten times as long.
"""

from collections.abc import Iterator

import numpy as np
import pyarrow as pa

from sondage.ingest.convert.cells import Labels
from sondage.ingest.convert.rows import TypedRows
from sondage.numerics.ragged import Indices
from sondage.store.kinds import Kind

CHUNK_ROWS = 100_000
_CODEC = "zstd"  # Of the whole stream: starting it for each column would take most of the time of a small chunk.


def chunks_of(rows: TypedRows) -> Iterator[TypedRows]:
    """Cut so that a location lies in few chunks, and a batch of locations need not open them all."""
    if len(rows) <= CHUNK_ROWS:
        yield rows
        return
    place = rows.groups("site", "location")
    order = np.argsort(place, kind="stable") if (np.diff(place) < 0).any() else None
    for start in range(0, len(rows), CHUNK_ROWS):
        part = slice(start, start + CHUNK_ROWS)
        yield rows.take(part if order is None else order[part])


def places_in(rows: TypedRows) -> tuple[Indices, list[tuple[str, str]]]:
    """Each row's place, and each place's stated site and location, "" where there is none."""
    key = rows.groups("site", "location")
    starts = np.flatnonzero(np.diff(key, prepend=-1))  # A place is mostly one run of rows.
    _, firsts, of_run = np.unique(key[starts], return_index=True, return_inverse=True)
    sites, locations = (rows.text(name)[starts[firsts]].texts() for name in ("site", "location"))
    return np.repeat(of_run, np.diff(starts, append=len(key))), list(zip(sites, locations, strict=True))


def packed(rows: TypedRows) -> bytes:
    columns = {"row_number": pa.array(rows.lines)}
    columns |= {name: pa.array(values) for name, values in rows.numbers.items() if not np.isnan(values).all()}
    for name, labels in rows.texts.items():
        used = labels.compacted()
        columns[name] = pa.DictionaryArray.from_arrays(used.codes + 1, pa.array(["", *used.names], pa.string()))
    batch = pa.record_batch(columns)
    sink = pa.BufferOutputStream()
    with pa.CompressedOutputStream(sink, _CODEC) as stream, pa.ipc.new_stream(stream, batch.schema) as writer:
        writer.write_batch(batch)
    return sink.getvalue().to_pybytes()


def unpacked(kind: Kind, path: str, sheet: str | None, data: bytes) -> TypedRows:
    batch = pa.ipc.open_stream(pa.CompressedInputStream(pa.BufferReader(data), _CODEC)).read_next_batch()
    numbers = {}
    texts = {}
    for name, column in zip(batch.schema.names, batch.columns, strict=True):
        if isinstance(column, pa.DictionaryArray):
            texts[name] = Labels(column.indices.to_numpy() - 1, column.dictionary.to_pylist()[1:])
        else:
            numbers[name] = column.to_numpy()
    return TypedRows(kind, path, sheet, numbers.pop("row_number"), numbers, texts, {})
