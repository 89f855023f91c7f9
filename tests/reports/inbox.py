"""One inbox for all the tests of reports, with a facility for each situation."""

import json

from methods.catalogue import all_methods
from tests.inboxes import write_inbox

MARKUP = "<script>document.title='ran'</script><img src=x onerror=alert(1)>"
HOSTILE_NAME = f"=1+2 {MARKUP} \x07\x1b[31m & {{year}} " + "Ж" * 3000
HOSTILE_SOURCE = "</text><b>&"
HOSTILE_ID = "=A1'<i>"
LOCOMOTIVE = {"method": "ru_power_2003", **all_methods()["locomotives"]["ru_power_2003"].example}

# The plant of the practicum's laboratory work 9: the sources that emit the substances under test.
PLANT = [
    ("0002", "0322", 0.00001998, 0.00000539, 78, 173),
    ("0001", "0328", 0.0000001, 0.0000092, 70, 170),
    ("0003", "0342", 0.000832, 0.0003081, 198, 80),
    ("0004", "2902", 0.01566, 0.0145, 155, 88),
    ("0004", "2930", 0.006804, 0.0063, 155, 88),
    ("0005", "2930", 0.47334, 0.0842, 160, 100),
    ("0006", "0150", 0.000295, 0.00008188, 94, 170),
    ("0007", "0322", 0.00016, 0.00002547, 104, 169),
    ("0008", "0150", 0.000725, 0.000115, 110, 68),
    ("0009", "0322", 0.00016, 0.00002547, 119, 68),
    ("0010", "0301", 0.271115, 0.0194495, 231, 154),
    ("0010", "0304", 0.044056, 0.0031605, 231, 154),
    ("0011", "1325", 0.000562, 0.0001, 236, 155),
    ("0012", "1325", 0.000562, 0.0001, 235, 159),
    ("0013", "1325", 0.000562, 0.0001, 232.5, 150),
]


def table(header, *rows):
    return [dict(zip(header.split(), row, strict=True)) for row in rows]


def district(name, west, south, east, north):
    ring = [[west, south], [east, south], [east, north], [west, north], [west, south]]
    return {
        "type": "Feature",
        "properties": {"name": name},
        "geometry": {"type": "Polygon", "coordinates": [ring]},
    }


DISTRICTS = [
    district("Город", 37.5, 54.1, 37.7, 54.3),
    district("Северный район", 37.2, 54.0, 37.8, 54.7),
    district(MARKUP, 37.8, 54.0, 38.0, 54.5),
    district("Восточный район", 38.0, 53.8, 38.5, 54.3),
    district("Южный район", 37.0, 53.3, 38.0, 54.0),
    district("Калужский район", 34.5, 54.0, 35.5, 54.5),
    district("Иультинский район", 178, 66, -178, 68),
]


def write_report_inbox(folder):
    facilities = table(
        "facility_id name region latitude longitude category protected_area",
        ("PLANT", "Мебельная фабрика", "RU-TUL", 54.2, 37.6, "II", None),
        ("WORKS", "Завод", "RU-TUL", 54.0, 38.2, "II", True),
        ("BARE", "Склад", "RU-TUL", None, None, None, None),
        ("GONE", "Закрытый цех", "RU-TUL", None, None, "II", None),
        (HOSTILE_ID, HOSTILE_NAME, "RU-TUL", 54.1, 37.9, "I", None),
        ("GOMEL", "Комбинат", "BY-HO", None, None, None, None),
        ("DEPOT", "Депо", "RU-MOS", 55, None, "II", None),
        ("WRONG", "Пекарня", "RU-KLU", None, None, "II", None),
        ("WEST", "Рудник", "RU-CHU", 64.7, 179.5, "II", None),
        ("EAST", "Порт", "RU-CHU", 64.7, -179.5, "II", None),
    )
    facilities[1]["taxpayer_id"] = "7707083893"
    facilities[2]["municipality"] = "южный  район"
    declared = table(
        "facility_id source_id period pollutant mass_t peak_g_s",
        *(("PLANT", source, 2026, code, mass, peak) for source, code, mass, peak, *_ in PLANT),
        ("WORKS", "0001", 2026, "0330", 12, 1),
        ("WORKS", "0003", 2026, "0330", 0.5, None),
        ("WORKS", "0003", 2026, "2868", 1, None),
        ("WORKS", "0004", 2026, "0330", "много", None),
        ("WORKS", "0001", 2025, "0330", 10, 1),
        ("BARE", "0001", 2026, "0301", 2, None),
        ("BARE", "0001", 2026, "0703", 3e-11, None),
        ("GONE", "0001", 2025, "0301", 7, None),
        (HOSTILE_ID, HOSTILE_SOURCE, 2026, "0301", 1, 0.1),
        (HOSTILE_ID, HOSTILE_SOURCE, 2026, "0330", MARKUP, 0.1),
        ("GOMEL", "0001", "2026-Q1", "0301", 1, None),
        ("GOMEL", "0001", "2026-Q2", "0301", 2.5, None),
        ("GOMEL", "0002", 2026, "0337", 10, None),
        ("WRONG", "0001", 2026, "0301", -1, None),
        ("WEST", "0001", 2026, "0301", 2, None),
        ("EAST", "0001", 2026, "0301", 1, None),
    )
    sources = table(
        "facility_id source_id name kind x_m y_m",
        *dict.fromkeys(("PLANT", source, None, "organised", x, y) for source, *_, x, y in PLANT),
        ("WORKS", "0001", "Труба", "organised", 0, 0),
        ("WORKS", "0002", "Кузница", "fugitive", None, None),
        (HOSTILE_ID, HOSTILE_SOURCE, "<r>&<t>=1+2</t></r>", "organised", 5, 5),
    )
    forge = {
        "source_id": "0002", "period": 2026, "method": "ru_power_2003", "fuel": "donetsk_coal",
        "furnace": "fixed_grate_manual", "fuel_amount": 10, "hours": 500,
    }  # fmt: skip
    engine = {"source_id": "6001", "period": 2026, **LOCOMOTIVE}
    files = {
        "facilities": facilities,
        "declared": declared,
        "sources": sources,
        "combustion": [
            {"facility_id": "WORKS", **forge, "equipment": "Горн"},
            {"facility_id": HOSTILE_ID, **forge, "equipment": HOSTILE_NAME},
        ],
        "locomotives": [{"facility_id": "WORKS", **engine}, {"facility_id": "DEPOT", **engine}],
        "abatement": table(
            "facility_id source_id pollutant device efficiency_pct",
            ("PLANT", "0005", "solids", "Циклон ЦН-11", 86),
            (HOSTILE_ID, HOSTILE_SOURCE, "gases", f"=1+2{MARKUP}", 50),
        ),
        "permits": table(
            "facility_id year pollutant limit_t temporary_limit_t",
            ("WORKS", 2026, "0330", 10, 11),
            ("WORKS", 2026, "0301", 5, None),
            (HOSTILE_ID, 2026, "0301", 0.5, None),
            ("GOMEL", 2026, "0301", 5, None),
            ("GOMEL", 2026, "0337", 20, None),
        ),
        "tax_rates": table("country year hazard_class rate_per_t", ("BY", 2026, 2, 1000)),
    }
    write_inbox(folder, files)
    (folder / "boundaries.geojson").write_text(
        json.dumps({"type": "FeatureCollection", "features": DISTRICTS})
    )
    return folder
