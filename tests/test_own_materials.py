"""A facility's own paints and welding materials. Every figure is worked out from the formulas."""

import pytest
from pytest import approx

import emreg
from emreg.changes.difference import difference
from tests.inboxes import FACILITY, KEY, calculate, declared, published, rows_of, write_inbox
from tests.reports.reading import document_text

pytestmark = pytest.mark.xdist_group("own_materials")

XYLENE, TOLUENE, ACETONE, BUTYL_ACETATE, AEROSOL = "0616", "0621", "1401", "1210", "2902"
FACILITIES = [{**FACILITY, "facility_id": name} for name in ("F1", "F2")]


def paint(material, volatile_pct, shares, **columns):
    row = {"facility_id": "F1", "material": material, "volatile_pct": volatile_pct, **columns}
    return [{**row, "pollutant": code, "share_pct": share} for code, share in shares.items()]


def electrode(material, factors, **columns):
    row = {"facility_id": "F1", "material": material, **columns}
    return [{**row, "pollutant": code, "factor_g_kg": factor} for code, factor in factors.items()]


def used(material, **columns):
    return {**KEY, "material": material, "material_kg": 1000, "hours": 500, **columns}


def brushed(material, **columns):
    return used(material, **{"application": "brush_roller", **columns})


NEW = paint("Эмаль Новая", 50, {XYLENE: 40, ACETONE: 60})
OF_NEW = {XYLENE: 0.2, ACETONE: 0.3}
FAULTY_PAINTS = {
    "МЛ-12": paint("МЛ-12", 50, {XYLENE: 20, ACETONE: 30}),
    "ГФ-021": [*paint("ГФ-021", 50, {XYLENE: 40}), *paint("гф 021", 55, {ACETONE: 60})],
    "НЦ-11": paint("НЦ-11", 50, {XYLENE: 100, ACETONE: "много"}),
    "БТ-99": paint("БТ-99", 50, {XYLENE: 50}) * 2,
    "БТ-577": paint("БТ-577", 50, {XYLENE: 50, AEROSOL: 50}),
    "АК-070": [*paint("АК-070", 50, {XYLENE: 100}), *paint("АК-070", 50, {ACETONE: 0}, facility_id="F11")],
    "ХВ-124": paint("ХВ-124", 50, {XYLENE: 100}),
}
COMPOSITIONS = [
    *NEW,
    *paint("Разбавитель Р-77", 100, {XYLENE: 30, BUTYL_ACETATE: 70}),
    *paint("ПФ-115", 10, {TOLUENE: 100}),
    *paint("ПФ-115 экстра", 20, {TOLUENE: 100}),
    *paint("Люкс белая", 10, {XYLENE: 100}),
    *paint("Люкс чёрная", 20, {XYLENE: 100}),
    *paint("Забытая", 10, {XYLENE: 100}),
    *paint("Эмаль Новая", 80, {TOLUENE: 100}, facility_id="F2"),
    *(row for rows in FAULTY_PAINTS.values() for row in rows),
]
# The practicum lets 0.8 of the solvents go. Р-4 is 26 % acetone, 12 % butyl acetate and 62 % toluene.
YIELDS = {"by_construction": 1, "ru_power_2003": 1, "ru_practicum": 0.8, "": 1}
IN_EVERY_EDITION = {
    "alone": (brushed("Эмаль Новая"), OF_NEW),
    "own-thinner": (
        brushed("Эмаль Новая", thinner="Р-77", thinner_kg=100),
        {XYLENE: 0.23, ACETONE: 0.3, BUTYL_ACETATE: 0.07},
    ),
    "listed-thinner": (
        brushed("Эмаль Новая", thinner="Р-4", thinner_kg=100),
        {XYLENE: 0.2, ACETONE: 0.326, BUTYL_ACETATE: 0.012, TOLUENE: 0.062},
    ),
    "listed-paint": (
        brushed("Р-4", thinner="Разбавитель Р-77", thinner_kg=100),
        {XYLENE: 0.03, ACETONE: 0.26, BUTYL_ACETATE: 0.19, TOLUENE: 0.62},
    ),
    "replaced": (brushed("Эмаль ПФ-115"), {TOLUENE: 0.1}),
    "lost-in-print": (brushed("ПФ-115 экстра"), {TOLUENE: 0.2}),
}
SPELT = {
    "эмаль  НОВАЯ": OF_NEW,
    "Эмaль Hовая": OF_NEW,
    "Эмаль Новая серая ГОСТ 123-45": OF_NEW,
    "Новая": OF_NEW,
    "ПФ-115 белая": {TOLUENE: 0.1},
    "Люкс чёрная": {XYLENE: 0.2},
    "Люкс белая": {XYLENE: 0.1},
}
WELDED = {
    "ок 46.00": {"0123": 0.009, "0143": 0.001},
    "Электроды МР-3 d3": {"0123": 0.005},
}
REFUSED = {
    **{name: (brushed(name), "faulty_material") for name in FAULTY_PAINTS},
    "faulty-thinner": (brushed("Р-4", thinner="БТ-99", thinner_kg=1), "faulty_material"),
    "which-colour": (brushed("Люкс"), "faulty_material"),
    "another-sort": (brushed("Грунтовка Новая"), "unknown_key"),
    "of-another": (brushed("Разбавитель Р-77", facility_id="F2"), "unknown_key"),
}


@pytest.fixture(scope="module")
def outcome(tmp_path_factory):
    painting = {
        **{f"{e}{name}": row | {"method": e} for name, (row, _) in IN_EVERY_EDITION.items() for e in YIELDS},
        **{name: brushed(name) for name in SPELT},
        **{name: row for name, (row, _) in REFUSED.items()},
        "sprayed": brushed("Эмаль Новая", application="pneumatic", method="ru_practicum"),
        "neighbour": brushed("Эмаль Новая", facility_id="F2"),
        "printed": brushed("ПФ-115", facility_id="F2", method="by_construction"),
    }
    editions = ("by_construction", "ru_power_2003", "")
    welding = {
        **{f"{e}{name}": used(name, method=e) for name in WELDED for e in editions},
        "stubs": used("ОК 46.00", process="co2_wire", stub_pct=10),
        "twin": used("С1", method="ru_power_2003"),
        "half": used("АНО-4", facility_id="F2"),
        "unknown": used("ОК 46.00", facility_id="F2"),
    }
    files = {
        "facilities": FACILITIES,
        "paint_compositions": COMPOSITIONS,
        "last_year/paint_compositions": [
            *(row | {"basis": "Паспорт"} for row in NEW),
            *paint("ХВ-124", 50, {ACETONE: 100}),
        ],
        "welding_materials": [
            *electrode("Электроды ОК 46.00", {"0123": 9, "0143": 1}),
            *electrode("МР-3", {"0123": 5}),
            *electrode("С-1", {"0301": 1}),
            *electrode("АНО-4", {"0123": 9}, facility_id="F2"),
            *electrode("", {"0143": 1}, facility_id="F2"),
        ],
        "painting": [row | {"source_id": name} for name, row in painting.items()],
        "welding": [row | {"source_id": name} for name, row in welding.items()],
    }
    found = calculate(write_inbox(tmp_path_factory.mktemp("own_materials"), files))
    lines = {"painting.csv": list(painting), "welding.csv": list(welding)}
    for finding in (finding for finding in found.findings if finding["file"] in lines):
        finding["source_id"] = lines[finding["file"]][finding["line"] - 2]
    return found


def told(outcome, source_id):
    return [finding for finding in outcome.findings if finding.get("source_id") == source_id]


@pytest.mark.parametrize("edition", YIELDS)
@pytest.mark.parametrize("name", IN_EVERY_EDITION)
def test_her_paints_serve_in_every_edition(outcome, name, edition):
    expected = {code: mass * YIELDS[edition] for code, mass in IN_EVERY_EDITION[name][1].items()}
    assert outcome.by_pollutant(source_id=f"{edition}{name}") == approx(expected)
    assert "material" not in [f["field"] for f in told(outcome, f"{edition}{name}")]


def test_what_is_not_volatile_gives_the_aerosol(outcome):
    assert outcome.by_pollutant(source_id="sprayed")[AEROSOL] == approx(0.5 * 0.3)


@pytest.mark.parametrize("typed", SPELT)
def test_a_name_matches_as_names_do(outcome, typed):
    assert outcome.by_pollutant(source_id=typed) == approx(SPELT[typed])


@pytest.mark.parametrize("edition", ["by_construction", "ru_power_2003", ""])
@pytest.mark.parametrize("typed", WELDED)
def test_her_electrodes_serve_in_every_edition(outcome, typed, edition):
    assert outcome.by_pollutant(source_id=f"{edition}{typed}") == approx(WELDED[typed])
    assert {finding["field"] for finding in told(outcome, f"{edition}{typed}")} <= {"hours"}


def test_her_wire_serves_in_any_process_and_leaves_a_printed_twin_alone(outcome):
    assert outcome.by_pollutant(source_id="stubs") == approx({"0123": 0.0081, "0143": 0.0009})
    assert outcome.by_pollutant(source_id="twin").keys() - {"0301"}


@pytest.mark.parametrize("name", REFUSED)
def test_nothing_stands_in_for_a_material_that_is_faulty_or_is_not_hers(outcome, name):
    assert [finding["code"] for finding in told(outcome, name)] == [REFUSED[name][1]]
    assert not outcome.by_pollutant(source_id=name)


def test_each_faulty_material_is_told_why(outcome):
    said = {
        f["value"]: f["message"]
        for f in outcome.findings
        if f["code"] == "faulty_material" and "source_id" not in f
    }
    causes = {
        "МЛ-12": "add up to 50", "ГФ-021": "differs", "НЦ-11": "has an error", "БТ-99": "given twice",
        "БТ-577": "is a solid", "АК-070": "has an error", "ХВ-124": "other substances", "АНО-4": "has an error",
    }  # fmt: skip
    assert [name for name, cause in causes.items() if cause not in said[name]] == []
    assert [finding["code"] for finding in told(outcome, "half")] == ["faulty_material"]


def test_a_facility_has_only_its_own_materials(outcome):
    assert outcome.by_pollutant(source_id="neighbour") == approx({TOLUENE: 0.8})
    assert TOLUENE not in outcome.by_pollutant(source_id="printed")
    [paint_told], [electrode_told] = told(outcome, "of-another"), told(outcome, "unknown")
    assert "paint_compositions" in paint_told["message"]
    assert "welding_materials" in electrode_told["message"]
    assert "Р-77" not in paint_told["message"]
    assert "46.00" not in electrode_told["message"]


def test_a_material_that_replaces_a_printed_one_or_serves_no_row_is_named(outcome):
    def named(code):
        return {finding["value"] for finding in outcome.findings if finding["code"] == code}

    assert named("replaces_reference") == {"ПФ-115", "ПФ-115 экстра", "МР-3", "С-1"}
    assert named("unused_material") == {"Забытая", "С-1"}


def test_a_changed_material_is_recalculated_named_and_explained(inbox, out, tmp_path):
    def run(volatile_pct=None, shares=None):
        if shares:
            hers = paint("МЛ-12", volatile_pct, shares, basis="Паспорт № 7")
            write_inbox(inbox, {**files, "A/paint_compositions": hers})
        else:
            (inbox / "A/paint_compositions.csv").unlink()
        result = published(inbox, out)
        masses = rows_of(out, "SELECT facility_id, year, sum(emitted_t) FROM emissions GROUP BY ALL")
        return {(facility, year): mass for facility, year, mass in masses}, result.files_recalculated

    def causes():
        with difference(out, None, None, "en") as found:
            return found.db.execute("SELECT DISTINCT facility_id, year, why FROM changes").fetchall()

    row = brushed("МЛ-12", method="by_construction")
    files = {
        "facilities": FACILITIES,
        "senders": [{"folder": "A", "facility_id": "F1"}, {"folder": "B", "facility_id": "F2"}],
        "A/painting": [row, row | {"period": "2026"}],
        "B/painting": [row | {"facility_id": "F2"}],
        # Large enough that building on the last registry stays the quicker way.
        "B/declared": [declared(0, facility_id="F2", equipment=f"{n}" * 200) for n in range(50)],
        "B/paint_compositions": paint("МЛ-12", 1, {ACETONE: 100}),
    }
    others = {("F1", 2025): 0.4, ("F2", 2025): 0.495}
    assert run(40, {XYLENE: 100})[0] == approx(others | {("F1", 2026): 0.4})
    emreg.close_year(out, 2025)

    assert run(60, {XYLENE: 100}) == (approx(others | {("F1", 2026): 0.6}), 2)
    assert causes() == [("F1", 2026, "new data: own material МЛ-12")]
    with emreg.open_registry(out) as registry:
        for year, volatile_pct in {2025: 40, 2026: 60}.items():
            explained = " ".join(registry.explain("F1", year=year).split())
            assert f"= {volatile_pct} %" in explained
            assert "own material, A/paint_compositions.csv:2; basis: Паспорт № 7" in explained
            assert "could not repeat" not in explained
        registry.report(tmp_path / "reports", 2026, facility="F1")
    assert "paint_compositions.csv:2; основание: Паспорт № 7" in document_text(
        tmp_path / "reports/calculation.docx"
    )

    assert run(60, {XYLENE: 90})[0] == approx(others)
    assert causes() == [("F1", 2026, "new data: own material МЛ-12")]
    assert run()[0] == approx(others | {("F1", 2026): 0.495})
