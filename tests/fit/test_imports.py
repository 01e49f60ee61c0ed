import os
import subprocess
import sys

SCRIPT = """
import sys, sondage
sondage.run(sys.argv[1], stage="fit")
print(*sys.modules)
"""


def test_the_stage_leaves_out_the_libraries_that_are_slow_to_import(make_project):
    """Every changed file reruns all the correlations, and these three would add a second to it."""
    rows = [f"s{i % 6},A,{1 + i},{8 + i * 7 % 11},{1 + i * 3 % 7 / 10}" for i in range(24)]
    root = make_project({"pmt.csv": "\n".join(["site,location,depth_m,em_mpa,pl_mpa", *rows])})
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    modules = subprocess.check_output([sys.executable, "-c", SCRIPT, root], text=True, env=environment)
    assert "sondage.fit.correlations" in modules.split()
    assert not {"scipy.stats", "sklearn", "statsmodels"} & set(modules.split())
