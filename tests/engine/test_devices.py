"""Which printed efficiency a named device takes: by the document of the cleaned row, and by the substance."""

import pytest
from pytest import approx

from emreg.changes.difference import difference
from tests.inboxes import KEY, calculate, declared, published, rows_of, write_inbox

pytestmark = pytest.mark.xdist_group("devices")

# Source: the device, what it is said to clean, and the percentage that it catches of each code.
BY_SUBSTANCE = {
    "0011": ("Гидрофильтр барботажно-вихревой", "gases", {"0616": 45, "0301": 0}),
    "0012": ("Гидрофильтр каскадный", "0616", {"0616": 25}),
    "0013": ("Гидрофильтр каскадный", "solids", {"2902": 91}),
    "0014": ("Двухступенчатый абсорбционный аппарат", "gases", {"0316": 94, "0303": 25, "0349": 13.5}),
    "0015": ("Двухступенчатый абсорбционный аппарат (пары хлора)", "gases", {"0349": 13.5, "0316": 0}),
    "0016": ("Пенные аппараты", "gases", {"0322": 82.5, "0337": 0}),
    "0017": ("Скруббер НИИОГАЗа", "0316", {"0316": 55}),
    "0018": ("ФВГ-Т", "solids", {"0203": 97.5, "2902": 0}),
    "0019": ("Рукавный фильтр", "solids", {"2908": 99}),
    "0020": ("Циклон", "solids", {"2908": 0}),
}
# Tables 3.13.2 and А.13, for a Russian facility.
BY_DOCUMENT = {
    "6001": ("Рукавный фильтр", "ru_asphalt", 95),
    "6002": ("Рукавный фильтр", "by_construction", 99),
    "6003": ("Циклон ЦН-15", "ru_asphalt", 75),
    "6004": ("Циклоны", "by_construction", 85),
    "6005": ("Мокрый пылеуловитель бурового станка", "by_construction", 90),
}


def named(source_id, device, pollutant="solids"):
    return {"facility_id": "F1", "source_id": source_id, "pollutant": pollutant, "device": device}


def drilled(source_id, edition):
    return {
        **KEY,
        "source_id": source_id,
        "method": edition,
        "pollutant": "2908",
        "dust_g_h": 900,
        "hours": 800,
    }


@pytest.fixture(scope="module")
def outcome(tmp_path_factory):
    files = {
        "abatement": [
            *(named(source, device, what) for source, (device, what, _) in BY_SUBSTANCE.items()),
            *(named(source, device) for source, (device, _, _) in BY_DOCUMENT.items()),
        ],
        "declared": [
            declared(100, code, source_id=source, measured_at="inlet")
            for source, (_, _, caught) in BY_SUBSTANCE.items()
            for code in caught
        ],
        "drilling": [drilled(source, edition) for source, (_, edition, _) in BY_DOCUMENT.items()],
    }
    return calculate(write_inbox(tmp_path_factory.mktemp("devices"), files))


@pytest.mark.parametrize("source", BY_SUBSTANCE)
def test_a_device_cleans_what_it_is_printed_for(outcome, source):
    assert outcome.by_pollutant("captured_t", source_id=source) == approx(BY_SUBSTANCE[source][2])


@pytest.mark.parametrize("source", BY_DOCUMENT)
def test_drilling_takes_the_table_of_its_own_document(outcome, source):
    [result] = [row for row in outcome.emissions if row["source_id"] == source]
    assert 100 * result["captured_t"] / result["generated_t"] == approx(BY_DOCUMENT[source][2])


def test_what_passes_a_device_is_named(outcome):
    told = {f["line"]: f["message"] for f in outcome.findings if f["code"] == "not_cleaned"}
    passing = {
        line: [code for code, pct in caught.items() if not pct]
        for line, (_, _, caught) in enumerate(BY_SUBSTANCE.values(), 2)
    }
    assert set(told) == {line for line, codes in passing.items() if codes}
    assert all(f": {passing[line][0]}." in message for line, message in told.items())
    assert not outcome.codes("error")


def test_a_device_named_for_another_substance_is_accepted_and_cleans_nothing(inbox):
    pairs = [("ФВГ-Т", "2902"), ("Сетчатый фильтр", "2908"), ("Установка рекуперации растворителей", "0337")]
    pairs += [("ФВГ-Т", "0301"), ("Циклон ЦН-15", "0330")]
    files = {
        "abatement": [named(f"000{n}", device, code) for n, (device, code) in enumerate(pairs)],
        "declared": [
            declared(100, code, source_id=f"000{n}", measured_at="inlet") for n, (_, code) in enumerate(pairs)
        ],
    }
    outcome = calculate(write_inbox(inbox, files))
    assert outcome.by_pollutant() == {code: 100 for _, code in pairs}
    told = [f for f in outcome.findings if f["field"] == "device"]
    assert [f["code"] for f in told] == ["not_cleaned"] * 3 + ["unknown_key"] * 2
    assert all("cleans nothing" in f["message"] and "efficiency_pct" in f["message"] for f in told[:3])


def test_the_published_efficiency_follows_the_rows_that_are_cleaned(inbox, tmp_path):
    def run(**files):
        published(write_inbox(inbox, files), tmp_path / "out")
        [stated] = rows_of(tmp_path / "out", "SELECT efficiency_pct, efficiency_source FROM abatement")
        caught = "SELECT activity, round(100 * captured_t / generated_t, 6) FROM emissions"
        return *stated, dict(rows_of(tmp_path / "out", caught))

    efficiency, source, caught = run(
        abatement=[named("0001", "Рукавный фильтр")], drilling=[drilled("0001", "ru_asphalt")]
    )
    assert (efficiency, caught) == (95, {"drilling": 95})
    assert "3.13.2" in source

    efficiency, source, caught = run(declared=[declared(100, "2902", measured_at="inlet")])
    assert (efficiency, caught) == (None, {"drilling": 95, "declared": 99})
    assert "95 %: ru_asphalt" in source
    assert "99 %: ru_power_2003" in source

    own = {"device": "Рукавный фильтр бурового станка", "applies_to": "solids", "efficiency_pct": 60}
    assert run(**{"reference/ru_asphalt/cleaning_devices": [own]})[2] == {"drilling": 60, "declared": 99}


def test_a_change_in_what_a_device_is_printed_for_is_put_down_to_its_table(inbox, tmp_path):
    def run(chromium_t, **files):
        masses = [declared(chromium_t, "0203", measured_at="inlet"), declared(9, "2902", measured_at="inlet")]
        files |= {"abatement": [named("0001", "ФВГ-Т")], "declared": masses}
        published(write_inbox(inbox, files), tmp_path / "out")

    run(1)
    for_any_dust = {"device": "ФВГ-Т", "applies_to": "solids", "efficiency_pct": 97.5}
    run(2, **{"reference/by_construction/cleaning_devices": [for_any_dust]})
    with difference(tmp_path / "out", None, None, "en") as found:
        why = dict(found.db.execute("SELECT pollutant_code, why FROM changes").fetchall())
    assert "cleaning_devices" in why["2902"]
    assert "cleaning_devices" not in why["0203"]
