"""What an ecologist types about a boiler: its name, its output, and any fuel of the list."""

import re
from itertools import product

import pytest

from data_contracts.activities.combustion_cues import CUES
from reference.spellings import spellings
from tests.inboxes import KEY, calculate, write_inbox

NAMES = {
    "boiler": [
        "Котёл № 1", "Котлы водогрейные", "Дымовая труба котельной", "ДКВР-10-13", "ДКВр 4/13", "КВ-ГМ-20", "КВр-0,63",
        "ДЕ-25-14ГМ", "Е-1,0-0,9", "Котельная АБЗ", "АБЗ, котёл", "Котёл кузнечного цеха",
        "Котельная горно-обогатительной фабрики",
        "Котёл на кузнецком угле", "Steam boiler", "Asphalt plant boiler house", "chamber_boiler",
    ],
    "forge": [
        "Горн", "Кузнечный горн", "Труба кузницы", "Кузнечный участок", "Горн котельной", "Печь нагревательная",
        "forge",
    ],
    "asphalt_mixer": [
        "АБЗ", "Асфальтосмесительная установка", "Горелка сушильного барабана", "ДС-158", "дс 185", "dryer_drum",
        "Асфальтобетонный завод", "Asphalt mixer",
    ],
    None: [
        "Битумный котёл", "Топка битумного котла", "Горно-шахтный участок", "Горный цех", "Горелка", "Кузнецкий филиал",
        "Котлован", "Квартал 5", "Труба", "Котельниково", "ДС-1580",
    ],
}  # fmt: skip
ANALYSIS = {"heat_mj_kg": 20, "ash_pct": 15, "sulphur_pct": 0.5, "nox_kg_gj": 0.15}
FUELS = [names[0] for names in spellings("fuel").values()]
EVERYDAY = ["природный газ", "газ", "мазут", "дрова", "дизельное топливо", "печное топливо", "торф", "опилки"]


@pytest.mark.parametrize(("kind", "name"), [(kind, name) for kind, names in NAMES.items() for name in names])
def test_a_name_speaks_of_one_appliance_or_none(kind, name):
    plain = name.casefold().replace("ё", "е")
    assert [choice for choice, cue in CUES.items() if re.search(cue, plain)] == ([kind] if kind else [])


def errors_by_line(outcome):
    errors = {}
    for found in outcome.findings:
        if found["severity"] == "error":
            errors.setdefault(found["line"], []).append(found["message_en"])
    return errors


def test_every_listed_fuel_calculates_or_one_finding_names_all_that_it_needs(tmp_path):
    facilities = [
        {"facility_id": region, "name": "Завод", "region": region} for region in ("RU-MOS", "BY-HO")
    ]
    boiler = {**KEY, "fuel_amount": 100, "capacity_t_h": 2}
    cases = product(("RU-MOS", "BY-HO"), ("", "Ручная топка"), FUELS + EVERYDAY)
    rows = [
        {**boiler, "facility_id": facility, "source_id": number, "furnace": furnace, "fuel": fuel}
        for number, (facility, furnace, fuel) in enumerate(cases, 1)
    ]
    errors = errors_by_line(
        calculate(write_inbox(tmp_path / "1", {"facilities": facilities, "combustion": rows}))
    )
    assert {len(messages) for messages in errors.values()} == {1}
    asked = {rows[line - 2]["fuel"] for line in errors}
    assert not asked & {*EVERYDAY, "Кузнецкий уголь", "Горловский уголь", "Природный газ Серпухов-Ленинград"}
    mended = [
        rows[line - 2] | {name: value for name, value in ANALYSIS.items() if name in message}
        for line, [message] in errors.items()
    ]
    second = calculate(write_inbox(tmp_path / "2", {"facilities": facilities, "combustion": mended}))
    assert errors_by_line(second) == {}
    assert sum(row["pollutant_code"] == "0301" for row in second.emissions) == len(mended)


def test_an_output_is_read_in_any_of_its_units(tmp_path):
    outputs = {
        "Мощность, кВт": 2326, "Тепловая мощность": 2326, "Мощность котла, МВт": 2.326, "capacity_mw": 2.326,
        "Мощность, Гкал/ч": 2, "Производительность, Гкал/ч": 2, "capacity_gcal_h": 2, "Производительность": 3.71006,
    }  # fmt: skip
    files = {
        f"{number}/combustion": [
            {**KEY, "source_id": number, "fuel": "Брянск-Москва", "gas_1000m3": 100, header: value}
        ]
        for number, (header, value) in enumerate(outputs.items(), 1)
    }
    outcome = calculate(write_inbox(tmp_path, files))
    dioxide = [row["emitted_t"] for row in outcome.emissions if row["pollutant_code"] == "0301"]
    # 2326 kW are 3.71 t/h, between the 0.098 and 0.099 kg/GJ of table А.21.
    assert dioxide == pytest.approx([0.1 * 37.3 * 0.09871006] * len(outputs))
