import numpy as np
import pandas as pd

from sondage.store import appender
from sondage.store.tables.records import DPT


def test_batches_of_any_size_and_columns_are_stored_whole_and_in_order(db, monkeypatch):
    monkeypatch.setattr(appender, "ROW_GROUP", 4)
    batches = [
        {"row_number": [1, 2, 3], "site": ["a", "b", None], "qd_mpa": np.nan},
        {"row_number": np.arange(4.0, 14), "site": pd.Categorical(["c"] * 10), "refusal": True},
        {"row_number": []},
        {"row_number": [14], "site": [None], "qd_mpa": 2.5},
    ]
    with appender.appending(db) as rows:
        for batch in batches:
            rows.add(DPT, appender.typed(DPT, pd.DataFrame(batch)))
        assert db.rows("SELECT count(*) FROM dpt") == [(12,)]
    assert db.rows("SELECT row_number, site, qd_mpa, refusal FROM dpt") == [
        *((1, "a", None, None), (2, "b", None, None), (3, None, None, None)),
        *((row, "c", None, True) for row in range(4, 14)),
        (14, None, 2.5, None),
    ]
