from pathlib import Path

import pytest

import sondage
from benchmarks.dense_site import write_site
from benchmarks.measuring import measure

SETTINGS = """
files = [{ synthetic = true }]
report.max_pages = 2
footing = [{ name = "F", width_m = 1, depth_m = 1, pressures_kpa = [100] }]
"""


@pytest.mark.slow
def test_2500_holes_on_a_hectare_are_run_in_little_memory(tmp_path, monkeypatch):
    """Comparing every test with every other takes 2.75 GB."""
    monkeypatch.setenv("LOKY_MAX_CPU_COUNT", "1")
    monkeypatch.setenv("PYTHONPATH", str(Path(sondage.__file__).parents[1]))
    write_site(tmp_path / "data" / "raw", 2_500)
    (tmp_path / "sondage.toml").write_text(SETTINGS)
    assert 0 < measure("-m", "sondage", "run", "-C", tmp_path).peak_gb < 1.5
    assert sondage.table("settlements", tmp_path)["location"].nunique() == 2_500
