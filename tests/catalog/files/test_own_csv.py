"""A user's CSV, as spreadsheets save it."""

import csv
import locale

import pytest

from ..samples import CSV, YAML, changed, csv_rows, csv_text, models, with_decimal_commas

CLEAN = CSV.replace("Example,", "Führungen Müller,")
ROWS = [line.split(",") for line in CLEAN.splitlines()]
HEADER, FIRST, SECOND = ROWS
GERMAN = csv_text(with_decimal_commas(ROWS), ";")
UNITS_BELOW = [heading.partition(" ")[2] for heading in HEADER]
VARIANTS = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "UTF-16": CLEAN.encode("utf-16"),
    "UTF-16 big-endian without a mark": CLEAN.encode("utf-16-be"),
    "UTF-16 with tabs": csv_text(ROWS, "\t").encode("utf-16"),
    "Windows code page": CLEAN.replace("N*m", "N·m").encode("cp1252"),
    "Windows line ends": CLEAN.replace("\n", "\r\n"),
    "semicolons and decimal commas": GERMAN,
    "quoted decimal commas": csv_text(with_decimal_commas(ROWS)),
    "a sep line": "sep=;\n" + GERMAN,
    "all quoted": csv_text(ROWS, quoting=csv.QUOTE_ALL),
    "spaces after commas": CLEAN.replace(",", ", "),
    "headings in capitals": csv_text([[it.upper().replace("_", " ") for it in HEADER], FIRST, SECOND]),
    "words in another case": CLEAN.replace("ball", "Ball").replace("flanged", "FLANGED").replace("M6", "m6"),
    "empty rows": csv_text([[], HEADER, [""] * len(HEADER), FIRST, [], SECOND, [" "]]),
    "a title": csv_text([["Guides, March; for the model shop"], ["Prices", "on request"], [], *ROWS]),
    "an empty first column": csv_text([["", *row] for row in ROWS]),
    "columns in another order": csv_text([row[::-1] for row in ROWS]),
    "the header repeated": csv_text([HEADER, FIRST, HEADER, SECOND]),
    "a comment": csv_text([HEADER, FIRST, ["# sold out", "EX"], SECOND]),
    "merged cells": csv_text([HEADER, FIRST, [""] * 5 + SECOND[5:24]]),
    "units in a row": csv_text([[it.partition(" ")[0] for it in HEADER], UNITS_BELOW, FIRST, SECOND]),
    "units in cells": CLEAN.replace(",20.5,", ",20500 N,").replace(",0.42,", ",420g,"),
    "full-width digits": CLEAN.replace("76.5", "７６．５"),
    "grouped digits": CLEAN.replace("4000", "4'000", 1).replace("4000", '"4,000.0"'),
    "all at once": ("Führungen;;\n;;\n" + GERMAN).replace("\n", "\r\n\r\n").encode("cp1252"),
}


def test_the_two_templates_hold_the_same_rows(read):
    found = read("ex.csv", CSV)
    assert (found.errors, found.warnings, models(found)) == ([], [], ["EX20F", "EX20SL"])
    assert [(it.block, it.rail) for it in found.guides] == [
        (it.block, it.rail) for it in read("ex.yaml", YAML).guides
    ]


@pytest.mark.parametrize("variant", VARIANTS)
def test_another_way_of_saving_gives_the_same_guides(read, variant):
    found = read("other.CSV", VARIANTS[variant])
    assert found.errors == []
    assert found.guides == read("clean.csv", CLEAN).guides
    assert (found.guides[0].vendor, found.guides[0].block.length) == ("Führungen Müller", 76.5)


def test_the_computers_own_code_page_is_used_and_named(read, monkeypatch):
    monkeypatch.setattr(locale, "getpreferredencoding", lambda set_locale: "cp1251")
    found = read("ex.csv", CSV.replace("Example,", "Завод,").encode("cp1251"))
    assert found.guides[0].vendor == "Завод"
    assert "read as cp1251" in found.warnings[0]


def without_decimals(rows):
    return [rows[0], [cell.partition(".")[0] or "1" for cell in rows[1]]]


@pytest.mark.parametrize(
    "text, advice",
    [
        (
            csv_text(csv_rows(rail_max_length="1,200")),
            "rail_max_length is '1,200'; it must be written as 1200 or as 1.2,",
        ),
        (csv_text(without_decimals(csv_rows(rail_max_length="1,200")), ";"), "written as 1200 or as 1.2,"),
        (
            changed(GERMAN, "4000", "1.200"),
            "rail_max_length is '1.200'; it must be written as 1200 or as 1,2,",
        ),
        (changed(GERMAN, "4000", "1.234"), "written as 1234 or as 1,2340,"),
        (changed(CSV, "4000", "1,200"), "A comma inside a value, as in 1,200, is ambiguous"),
        (changed(CSV, ",320,", ",1,200,"), "A comma inside a value, as in 1,200, is ambiguous"),
    ],
    ids=range(6),
)
def test_an_ambiguous_number_is_refused_and_called_so(read, text, advice):
    found = read("ex.csv", text)
    (error,) = found.errors
    assert "row 2" in error and "ambiguous" in error and advice in error
    assert "EX20F" not in models(found)


def test_three_decimals_are_read_where_the_file_proves_its_decimal_mark(read):
    for text in (GERMAN.replace("2,25", "2,250"), CLEAN.replace("2.25", "2.250")):
        assert read("ex.csv", text).guides[0].rail.mass_per_metre == 2.25


@pytest.mark.parametrize(
    "cell", ["NaN", "inf", "0", "-76.5", "", "n/a", "#DIV/0!", "about 76", "76 kg", "=70+6"]
)
def test_a_bad_cell_names_file_row_and_field(read, cell):
    found = read("ex.csv", "Title\n\n" + csv_text(csv_rows(length=cell)))
    (error,) = found.errors
    assert error.startswith(f"{found.path}: row 4") and ": length is" in error
    assert models(found) == ["EX20SL"]


def test_a_spreadsheets_error_in_the_first_column_is_no_comment(read):
    found = read("ex.csv", csv_text([row[9:] + row[:9] for row in csv_rows(length="#REF!")]))
    assert "row 2: length is '#REF!'" in found.errors[0]


def test_rows_that_disagree_on_their_rail_are_reported(read):
    found = read("ex.csv", csv_text(csv_rows(rail_pitch="80")))
    assert "row 3: rail_pitch is '60'; it must be empty, or 80" in found.errors[0]


@pytest.mark.parametrize(
    "text, cause",
    [
        ("", "is a header"),
        (csv_text([HEADER]), "no row below the header"),
        (csv_text([row[:2] + row[3:] for row in ROWS]), "row 1: the header lacks edition"),
        (changed(CSV, "thread_depth", "thread_dept"), "did you mean thread_depth"),
        (changed(CSV, "thread_depth", "height"), "height is given twice"),
        (changed(CSV, "thread_depth", "reverse_ratio"), "use a YAML file"),
        (
            changed(CSV, "dynamic_rating [kN]", "dynamic_rating"),
            "dynamic_rating is '20.5'; it must be given a unit",
        ),
        (
            csv_text([HEADER, [it.replace("kN", "N") for it in UNITS_BELOW], FIRST]),
            "in kN in the header, but in N",
        ),
        (b"PK\x03\x04 a workbook", "save the sheet as CSV"),
        (CSV + "\0", "not text"),
        (csv_text([HEADER, *[FIRST] * 5001]), "limit: 5000 rows"),
        (csv_text([HEADER + ["x"] * 200, FIRST]), "200 columns"),
        (CSV + "\n" * 2_000_000, "limit of 2 MB"),
    ],
    ids=range(13),
)
def test_a_bad_file_names_the_cause(read, text, cause):
    found = read("ex.csv", text)
    assert found.errors[0].startswith(found.path) and cause in found.errors[0]
    assert found.guides == []


def test_a_column_of_the_users_own_is_passed_over_with_a_warning(read):
    found = read("ex.csv", csv_text([[*HEADER, "Price"], [*FIRST, "12 €"]]))
    assert models(found) == ["EX20F"]
    assert "'Price' is not used" in found.warnings[0]


def test_one_file_holds_several_series(read):
    found = read("ex.csv", csv_text(csv_rows(series="EY", rating_basis_km="100", rail="EY20")))
    assert [(it.series.name, it.series.rating_basis_km) for it in found.guides] == [("EY", 100), ("EX", 50)]
