import re
from pathlib import Path

import pytest

import emreg
from emreg.docs.catalogue import classifications, second_readings
from emreg.docs.coverage import KINDS, activities_of, coverage_rows, natural_order
from emreg.docs.markdown import prose, table
from emreg.docs.pages import generated_pages, stale_pages, write_pages
from emreg.docs.queries import EXAMPLE_QUERIES
from methods.catalogue import all_methods
from reference.editions import EDITIONS
from reference.tables import load_table, table_ids

DOCS = Path(__file__).parents[2] / "docs"


@pytest.fixture(scope="module")
def pages():
    return generated_pages()


def test_the_committed_pages_are_current(pages):
    committed = {path: (DOCS / path).read_text("utf-8") for path in pages if (DOCS / path).exists()}
    assert [path for path in pages if committed.get(path) != pages[path]] == [], "Run: python -m emreg.docs"


def test_no_stale_page_is_left(pages):
    assert stale_pages(DOCS, pages) == []
    assert {page.relative_to(DOCS).as_posix() for page in DOCS.glob("methods/**/*.md")} <= set(pages)


def test_writing_removes_a_stale_page_and_keeps_a_written_one(pages, tmp_path):
    stale, written = tmp_path / "gone.md", tmp_path / "guide.md"
    stale.write_text(pages["errata.md"], encoding="utf-8")
    written.write_text("# Guide")
    assert len(write_pages(tmp_path)) == len(pages) + 1
    assert (stale.exists(), written.exists()) == (False, True)


def test_every_link_leads_somewhere(pages):
    known = {(DOCS / path).resolve() for path in pages}
    targets = {
        ((DOCS / path).parent / link).resolve()
        for path, text in pages.items()
        for link in re.findall(r"\]\(([\w./-]+)[#)]", text)
    }
    assert len(targets) > len(all_methods())
    assert [target for target in targets - known if not target.exists()] == []


def test_a_page_states_the_formula_and_ends_with_the_limits(pages):
    page = pages["methods/coatings/painting.md"]
    method = all_methods()["painting"]["by_construction"]
    assert "`reference/by_construction/paints.csv`" in page
    assert "| `generated_t` |" in page
    assert page.endswith(f"- {prose(method.limits[-1])}\n")


def test_text_stays_text_in_a_table():
    assert (
        table(("a", "b"), [(prose("2*3 <5 `x*y || z`"), "")]).splitlines()[-1] == r"| 2\*3 \<5 `x*y \|\| z` |"
    )


def test_coverage_names_real_methods_or_gives_a_reason():
    rows = coverage_rows()
    assert {row["edition"] for row in rows} == set(EDITIONS)
    assert {row["kind"] for row in rows} == set(KINDS)
    assert [row for row in rows if not row["number"] or not (row["activity"] or row["note"].strip())] == []
    methods = [method for editions in all_methods().values() for method in editions.values()]
    declared = {(method.activity.name, method.edition) for method in methods}
    # A method may also borrow a table from another document.
    borrowed = {(m.activity.name, table_id.split("/")[0]) for m in methods for table_id in m.table_ids}
    for row in rows:
        named = {(activity, row["edition"]) for activity in activities_of(row)}
        assert named <= declared | (borrowed if row["kind"] == "table" else set()), row
    assert declared <= {(activity, row["edition"]) for row in rows for activity in activities_of(row)}


def test_the_second_reading_is_as_the_catalogue_tells_it():
    samples = second_readings()
    read_again = {sample["table"] for sample in samples if int(sample["rows_read_again"])}
    assert set(table_ids()) - read_again == set(classifications())
    assert [name for name in classifications() if load_table(name).values] == []
    assert [(s["table"], s["differences"]) for s in samples if s["differences"] != "0"] == [
        ("ru_power_2003/furnace_losses", "2")
    ]
    assert {sample["differences"] for sample in {s["table"]: s for s in samples}.values()} == {"0"}


def test_numbers_sort_as_a_reader_expects():
    ordered = ["2", "2.9", "2.10", "10", "L2 table 3", "L10 (1)", "А.2", "А.10", "Б.1"]
    assert sorted(ordered[4:] + ordered[3::-1], key=natural_order) == ordered


@pytest.mark.parametrize("title", EXAMPLE_QUERIES)
def test_each_example_query_finds_rows_in_the_demo(demo_folder, title):
    with emreg.open_registry(demo_folder) as registry:
        assert registry.execute(EXAMPLE_QUERIES[title]).fetchall()
