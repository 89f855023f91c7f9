import shutil

import pytest

import emreg
from tests.inboxes import painted, published, write_inbox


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
        "Source 0001, 2025: Painting",
        "Data: painting.csv, line 2.",
        "= 49.5 %  [table А.23, row “Эмали: МЛ-12”]",
        "= 1800 × 30 × 50.5 × 10⁻⁷",
        "= 0.2727 t",
        "= 84 %  [abatement.csv, line 2]",
        "СО 153-34.02.317-2003, table 37, row “",
        "= 0.2727 × (1 − 0.84) = 0.043632 t",
        "Rejected, and in no total:\n  painting.csv, line 5",
    ):
        assert words in text
    assert "1042" not in text


def test_the_result_comes_first(explain):
    assert "0.043632" in "".join(explain("1", "2902").splitlines()[:5])


def test_errata_overrides_and_own_rows_are_named(explain):
    assert "Erratum: printed as 464; 46 is used." in explain("2")
    assert "It overrides 30: table А.22" in explain("2")
    assert "the user's reference row, reference/by_construction/paints.csv:2" in explain("3")


def test_a_source_is_found_as_it_is_written_in_an_inventory(explain):
    assert explain("ИЗА № 2") == explain("0002")


def test_in_russian_and_by_a_pollutants_name(explain):
    assert "= 0,1794474 т" in explain("1", "уайт-спирит", language="ru")
