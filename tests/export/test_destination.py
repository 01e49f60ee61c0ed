import os

from sondage.export.destination import write_whole


def test_an_export_removes_only_the_old_drafts_that_hold_nothing_of_the_users(tmp_path):
    drafts = {"00000000": ("dpt.csv", 0), "11111111": ("dpt.csv.old", 0), "22222222": ("dpt.csv", None)}
    for token, (name, modified_s) in drafts.items():
        file = tmp_path / f".sondage-export-{token}" / name
        file.parent.mkdir()
        file.write_text("rows", encoding="utf-8")
        for path in (file, file.parent) if modified_s is not None else ():
            os.utime(path, (modified_s, modified_s))
    write_whole(lambda draft: draft.write_text("new", encoding="utf-8"), tmp_path / "out.txt", folder=False)
    left = sorted(path.name for path in tmp_path.iterdir())
    assert left == [".sondage-export-11111111", ".sondage-export-22222222", "out.txt"]
