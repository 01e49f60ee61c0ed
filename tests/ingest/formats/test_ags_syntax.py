"""Files that bend or break the rules of the format."""

import pytest

from sondage.ingest.formats.ags import parse

AGS4 = """"GROUP","PROJ"
"HEADING","PROJ_ID"
"UNIT",""
"TYPE","ID"
"DATA","P7"

"GROUP","GEOL"
"HEADING","LOCA_ID","GEOL_TOP","GEOL_BASE","GEOL_DESC"
"UNIT","","m","m",""
"TYPE","ID","2DP","2DP","X"
"DATA","007","0.00","1.50","Remblai à blocs"
"DATA","007","1.50","4.25","Stiff CLAY"
"""
AGS3 = """"**PROJ"
"*PROJ_ID"
"P7"

"**GEOL"
"*HOLE_ID","*GEOL_TOP","*GEOL_BASE","*GEOL_DESC"
"<UNITS>","m","m",""
"007","0.00","1.50","Remblai à blocs"
"007","1.50","4.25","Stiff CLAY"
"""
LAYERS = [("007", 0.0, 1.5, "Remblai à blocs"), ("007", 1.5, 4.25, "Stiff CLAY")]


def layers(outcome):
    return outcome.rows("layers", "location", "top_m", "base_m", "soil")


def resaved(text, separator):
    rows = [line[1:-1].split('","') for line in text.splitlines()]
    return "\n".join(separator.join(row + [""] * (7 - len(row))) for row in rows)


SAME = {
    "as it is": lambda text: text,
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "doubled CR": lambda text: text.replace("\n", "\r\r\n"),
    "no last line end": str.rstrip,
    "end-of-file mark": lambda text: text + "\x1a",
    "byte order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "blank lines": lambda text: "\n" + text.replace("\n", "\n \n"),
    "no blank line": lambda text: text.replace("\n\n", "\n"),
    "spaces": lambda text: text.replace('","', '" , "').replace("\n", " \n"),
    "trailing commas": lambda text: text.replace('"\n', '",\n'),
    "spreadsheet": lambda text: resaved(text, ","),
    "tabs": lambda text: resaved(text, "\t"),
    "French spreadsheet": lambda text: resaved(text, ";").replace(".", ","),
    "decimal commas": lambda text: text.replace(".", ","),
    "lower-case headings": lambda text: text.replace("GEOL_", "geol_"),
}


@pytest.mark.parametrize("text", [AGS4, AGS3], ids=["AGS4", "AGS3"])
@pytest.mark.parametrize("change", SAME.values(), ids=SAME)
def test_the_way_a_file_was_saved_changes_nothing(read_file, text, change):
    outcome = read_file(change(text))
    assert (layers(outcome), outcome.problems(), outcome.reading.project_id) == (LAYERS, [], "P7")


@pytest.mark.parametrize("text", [AGS4, AGS3], ids=["AGS4", "AGS3"])
@pytest.mark.parametrize(
    ("written", "read"),
    [
        ('6"" pipe, ""old""', '6" pipe, "old"'),
        ("first\r\nsecond\r\n\r\nthird", "first second third"),
        ("ends on a break\n", "ends on a break"),
        ('6" pipe', '6" pipe'),
        ("GROUP of piles **", "GROUP of piles **"),
    ],
)
def test_quotes_and_line_breaks_stay_inside_their_field(read_file, text, written, read):
    outcome = read_file(text.replace("Remblai à blocs", written))
    assert outcome.rows("layers", "soil") == [read, "Stiff CLAY"]
    assert outcome.rows("layers", "line")[1] == text.count("\n") + written.count("\n")
    assert outcome.problems() == []


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ('"DATA","007","1.50","Made ground"', "4 fields where its HEADING row has 5"),
        ('"DATA","007","0","0.00","1.50",""', "6 fields where its HEADING row has 5"),
        ('"DATA","007","0.00","1.50","Marked "A","B" twice"', "stray quote"),
        ('"DATA","007","0.00","1.50","Cut sho', "never closed"),
        ('"DATE","007","0.00","1.50","Fill"', "does not start with DATA"),
    ],
)
def test_a_malformed_row_is_an_error_and_the_others_are_kept(read_file, row, cause):
    outcome = read_file(AGS4.replace('"DATA","007","0.00","1.50","Remblai à blocs"', row))
    [problem] = outcome.problems()
    assert (problem.severity, problem.row, layers(outcome)) == ("error", 11, LAYERS[1:])
    assert cause in str(problem.cause)


def test_a_malformed_row_in_a_group_that_is_not_read_is_a_warning(read_file, ags4):
    outcome = read_file(AGS4 + ags4(MOND="LOCA_ID, MOND_RDNG; 007"))
    assert [(problem.severity, problem.row) for problem in outcome.problems()] == [("warning", 17)]
    assert layers(outcome) == LAYERS


def test_neither_column_of_a_repeated_heading_is_used(read_file, ags4):
    outcome = read_file(ags4(DPRB="LOCA_ID, DPRB_DPTH:m, DPRB_BLOW, DPRB_BLOW; A, 0.0, 3, 30; A, 0.1, 4, 40"))
    [problem] = outcome.problems("error")
    assert (problem.row, problem.column, outcome.rows("dpt", "blows")) == (2, "DPRB_BLOW", [])


def test_rows_under_a_second_heading_row_are_not_given_the_first_ones_meaning(read_file):
    outcome = read_file(AGS4 + '"HEADING","LOCA_ID","A_A","A_B","A_C"\n"DATA","007","5.00","6.00","x"\n')
    assert layers(outcome) == LAYERS
    assert [problem.row for problem in outcome.problems("error")] == [14]


def test_a_repeated_group_is_joined_unless_its_units_differ(read_file, ags4):
    again = "LOCA_ID, GEOL_DESC, GEOL_TOP:{0}, GEOL_BASE:{0}; 008, SAND, 0, 2"
    assert layers(read_file(AGS4 + ags4(GEOL=again.format("m")))) == [*LAYERS, ("008", 0.0, 2.0, "SAND")]
    in_feet = read_file(AGS4 + ags4(GEOL=again.format("ft")))
    assert (layers(in_feet), [problem.row for problem in in_feet.problems("error")]) == (LAYERS, [17])


def test_two_projects_pasted_into_one_file_are_rejected(read_file):
    outcome = read_file(AGS4 + AGS4.replace("P7", "P8"))
    assert (layers(outcome), [problem.row for problem in outcome.problems("error")]) == ([], [17])


def test_ags3_rows_wrap_after_a_comma_and_continue_on_cont_lines(read_file):
    text = """"**GEOL"
"*HOLE_ID","*GEOL_TOP",
"*GEOL_BASE","*?GEOL_DESC",
"*?GEOL_LEG"
"<UNITS>","m","m",
"",""
"007","0.00","","Rembl",""
"<CONT>","","1.50","ai à ",""
"<CONT>","","","blocs"
"007","1.50","4.25",
"Stiff CLAY",""
"""
    outcome = read_file(text)
    assert (layers(outcome), outcome.rows("layers", "line"), outcome.problems()) == (LAYERS, [7, 10], [])


def test_a_cont_line_never_extends_the_row_before_a_malformed_one(read_file):
    outcome = read_file(AGS3 + '"007","4.25"\n"<CONT>","","0"," and SAND"\n')
    assert layers(outcome) == LAYERS
    assert [problem.row for problem in outcome.problems("error")] == [10, 11]


@pytest.mark.parametrize("flaw", ["", "\n", '"DATA","x"\n', '"DATA","B","0","1","a ""b""\nc"\n'])
def test_the_fast_and_the_slow_path_give_the_same_rows_and_lines(read_file, monkeypatch, flaw):
    rows = [f'"DATA","A","{depth}.0","{depth + 1}.0","CLAY, {depth}"\n' for depth in range(400)]
    text = AGS4 + "".join([*rows[:150], flaw, *rows[150:]]) + "\n"
    monkeypatch.setattr(parse, "STRETCH_BYTES", 3_000)
    monkeypatch.setattr(parse, "MIN_ARROW_BYTES", 2_000)
    fast_rows = []
    add_table = parse.GroupBuilder.add_table
    monkeypatch.setattr(parse.GroupBuilder, "add_table", lambda *a: (fast_rows.append(len(a[1])), add_table(*a)))
    fast = read_file(text)
    assert sum(fast_rows) > 250
    monkeypatch.setattr(parse, "MIN_ARROW_BYTES", len(text) + 1)
    slow = read_file(text)
    columns = ("layers", "line", "location", "top_m", "base_m", "soil")
    assert (fast.rows(*columns), fast.problems()) == (slow.rows(*columns), slow.problems())
    assert fast.rows(*columns)[-1] == (412 + flaw.count("\n"), "A", 399, 400, "CLAY, 399")


@pytest.mark.parametrize(
    "text",
    [
        AGS4 + '"DATA","' + "x" * 1_100_000,
        AGS4 + '"GROUP","XXXX"\n' * 5_001,
        AGS4 + '"GROUP","XXXX"\n"HEADING"' + ',"A"' * 5_001,
    ],
    ids=["line", "groups", "headings"],
)
def test_a_file_beyond_a_limit_is_rejected(read_file, text):
    outcome = read_file(text)
    [problem] = outcome.problems()
    assert (problem.severity, "limit" in str(problem.cause), layers(outcome)) == ("error", True, [])
