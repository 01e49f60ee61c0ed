from sondage.messages.fit.predictions import PREDICTIONS_DISAGREE
from sondage.messages.ground_model import CAVITY_LOGGED
from sondage.store import Database, cautions, notes
from sondage.store.tables import all_tables


def test_the_check_of_a_soil_model_against_a_measured_specimen_is_no_hazard_of_the_ground():
    said = {
        all_tables()["strata"]: CAVITY_LOGGED(location="A", depth_m=9.0),
        all_tables()["soil_predictions"]: PREDICTIONS_DISAGREE(predictors="w", value=15.1),
    }
    with Database.memory() as db:
        for table, warning in said.items():
            db.insert(table, {"site": ["s"], "location": ["A"], "warnings": [warning]})
        notes.refresh(db, said)
        assert db.rows("SELECT count(*) FROM notes WHERE weight = 'hazard'") == [(2,)]
        [hazard] = cautions.of_the_ground(db, ["s"])
    assert hazard.text.says(CAVITY_LOGGED)
