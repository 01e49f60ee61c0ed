import pytest

from sondage import UsageError
from sondage.settings import load_settings

FOOTING = '[[footing]]\nname = "F1"\ndepth_m = 1\npressures_kpa = [100]\n'


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (FOOTING + "width_m = 2\nlenght_m = 3", ["[[footing]] 'F1', lenght_m", "Did you mean 'length_m'?"]),
        (FOOTING + "width_m = 0", ["[[footing]] 'F1', width_m", "greater than 0"]),
        (FOOTING + "width_m = nan", ["width_m", "nan is not allowed"]),
        (FOOTING + "width_m = true", ["width_m", "not allowed"]),
        (FOOTING + "width_m = 2,5", ["line 5", "decimals take a point"]),
        (FOOTING.replace("[100]", "100") + "width_m = 2", ["pressures_kpa", "in brackets: [100]"]),
        (FOOTING.replace("[[footing]]", "[footing]"), ["Write [[footing]]"]),
        (FOOTING.replace("depth_m = 1\n", "width_m = 2\n"), ["depth_m", "this key is needed"]),
        (2 * (FOOTING + "width_m = 2\n"), ["2 cases are named 'F1'"]),
        ('[ground]\ncalibration = "project"', ["top of the file"]),
        ("[ground.sites.north]\nwater_depth = 2", ["north", "Did you mean 'water_depth_m'?"]),
        ("[grond]", ["Did you mean 'ground'?"]),
        ('[[digitize]]\npattern = "*"\nkind = "dpt"\ny_limits = [0]', ["y_limits, value 2: this value is needed"]),
    ],
)
def test_a_mistake_gets_its_place_cause_and_remedy(tmp_path, text, words):
    path = tmp_path / "sondage.toml"
    path.write_text(text, encoding="utf-8")
    with pytest.raises(UsageError) as raised:
        load_settings(path)
    assert [word for word in ["sondage.toml", *words] if word not in str(raised.value)] == []


def test_a_file_saved_by_notepad_is_read(tmp_path):
    path = tmp_path / "sondage.toml"
    path.write_bytes('title = "Béjaïa"\r\n'.encode("utf-8-sig"))
    assert load_settings(path).title == "Béjaïa"


def test_every_mistake_is_listed_at_once(tmp_path):
    path = tmp_path / "sondage.toml"
    path.write_text('language = "de"\n[ground]\nunit_weight_kn_m3 = -1', encoding="utf-8")
    with pytest.raises(UsageError) as raised:
        load_settings(path)
    assert len(str(raised.value).splitlines()) == 2
