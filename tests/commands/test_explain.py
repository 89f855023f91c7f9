import shutil

import pytest

import emreg
from emreg.explain.rows import explain_rows
from methods.catalogue import all_methods
from tests.inboxes import FACILITY, KEY, painted, published, write_inbox


@pytest.fixture(scope="module")
def explain(tmp_path_factory):
    """Explains from a lone copy of the registry, with the inbox gone."""
    folder = tmp_path_factory.mktemp("explain")
    files = {
        "painting": [
            painted(1800, peak_kg_h=3),
            painted(100, "ГФ-023", source_id="2", aerosol_pct=10),
            painted(100, "Новая", source_id="3"),
            painted(-1, source_id="4"),
        ],
        "abatement": [
            {"facility_id": "F1", "source_id": "1", "pollutant": "solids", "device": "Циклон ЦН-11"}
        ],
        "reference/by_construction/paints": [{"material": "Новая", "volatile_pct": 40}],
        "reference/by_construction/paint_solvents": [
            {"material": "Новая", "pollutant_code": "0616", "share_pct": 100}
        ],
    }
    published(write_inbox(folder / "run" / "inbox", files), folder / "run" / "out")
    shutil.copy(folder / "run" / "out" / "registry.duckdb", folder)
    shutil.rmtree(folder / "run")
    with emreg.open_registry(folder) as registry:
        yield lambda *what, **options: registry.explain("F1", *what, **options)


def test_a_figure_leads_back_to_its_line_formula_and_table(explain):
    """The aerosol of the example in by_construction section 3, behind a cyclone of 84 %."""
    text = explain("1", "2902")
    for words in (
        "Source 0001, 2025: Painting (painting.csv, line 2)",
        "volatile_pct = 49.5 %",
        "by_construction table А.23, row Эмали: МЛ-12",
        "generated_t = material_kg * aerosol_pct * solids_pct * 1e-7",
        "= 1800 * 30 * 50.5 * 1e-7 = 0.2727 t",
        "abatement.csv:2, ru_power_2003 table 37, row Циклон ЦН-11",
        "= 0.2727 - 0.229068 = 0.043632 t",
        "Rejected, and in no total: painting.csv:5 material_kg",
    ):
        assert words in text
    assert "1042" not in text


def test_errata_overrides_and_own_rows_are_named(explain):
    assert "Erratum: volatile_pct is printed as 464; 46 is used." in explain("2")
    assert "It overrides 30 from by_construction table А.22" in explain("2")
    assert "the user's reference row, reference/by_construction/paints.csv:2" in explain("3")


def test_in_russian_and_by_a_pollutants_name(explain):
    assert "= 0.1794474 т" in explain("1", "уайт-спирит", language="ru")


def test_every_method_explains_what_it_published(inbox, out):
    files = {
        activity: [
            {**KEY, "source_id": edition, "method": edition, **method.example}
            for edition, method in editions.items()
        ]
        for activity, editions in all_methods().items()
    }
    result = published(write_inbox(inbox, {"facilities": [{**FACILITY, "climate_zone": "II"}], **files}), out)
    assert result.rows_accepted == 61
    with emreg.open_registry(out) as registry:
        rows = explain_rows(registry.connection, "F1")
    assert len(rows) == 60
    for row in rows:
        for explained in row.results:
            measure = "generated_t" if explained.pollutant_code else "cells"
            [*_, worked] = (line.value for line in explained.lines if line.name == measure)
            assert worked == pytest.approx(explained.published[measure], rel=1e-12), (
                row.activity,
                row.edition,
            )
