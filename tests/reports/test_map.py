"""Outlines, and the regulator's boundaries."""

import json

import pytest
from shapely import Point

import emreg
from emreg.reports.region.outlines import outline_of
from reference.regions import regions
from tests.inboxes import declared, published, rows_of, write_inbox
from tests.reports.inbox import MARKUP, district
from tests.reports.reading import values
from transforms.reading.boundaries import read_boundaries


def test_every_region_has_a_sound_outline():
    assert [code for code in regions() if not outline_of(code).is_valid or outline_of(code).is_empty] == []


def test_towns_lie_in_their_own_regions():
    towns = {
        "RU-MOW": (37.62, 55.75),  # the Kremlin
        "RU-MOS": (38.77, 55.10),  # Kolomna
        "RU-SPE": (30.36, 59.93),
        "BY-HM": (27.56, 53.90),
        "BY-MI": (28.50, 54.23),  # Barysaw
        "RU-AL": (86.75, 50.75),
        "RU-ALT": (83.77, 53.35),  # Barnaul
        "RU-CHU": (180, 67),
    }
    for code, place in towns.items():
        assert [other for other in regions() if outline_of(other).contains(Point(place))] == [code]


def test_municipalities_add_up_to_the_region(reports):
    path = reports(region="RU-TUL") / "registry.xlsx"
    rows = {name: figures for name, *figures in values(path, "Муниципалитеты")}
    stationary_t = {row[0]: row[8] for row in values(path, "Объекты")}
    # BARE has no coordinates and goes by its record; the Kaluga district is of another region.
    assert list(rows) == ["Восточный район", MARKUP, "Южный район", "Город", "Северный район", "Всего"]
    assert rows["Южный район"][:2] == [1, pytest.approx(2)]
    assert rows["Город"][:2] == [1, pytest.approx(stationary_t["PLANT"])]
    assert rows["Северный район"] == [0, None, None]
    assert sum(figures[1] or 0 for figures in rows.values()) == pytest.approx(2 * stationary_t[None])


def collection(*features):
    return json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False).encode()


SOUND = district("Город", 37, 54, 38, 55)


@pytest.mark.parametrize(
    ("content", "kept", "message"),
    [
        (b"", 0, "not JSON: line 1"),
        (b"PK\x03\x04\xff\xfe", 0, "not JSON"),
        (b"[" * 100_000, 0, "holds no features"),
        (b'{"type": "Topology"}', 0, "holds no features"),
        (collection(SOUND, district("Метры", 4e6, 7e6, 5e6, 8e6)), 1, "WGS 84"),
        (
            collection(SOUND, {**SOUND, "properties": None}),
            1,
            "1 of 2 features are left off the map (numbers 2)",
        ),
        (
            collection(None, 5, {"geometry": None}, {"geometry": {"type": "Point", "coordinates": [1, 2]}}),
            0,
            "4 of 4",
        ),
        (collection(district("Нет числа", float("nan"), 54, 38, 55)), 0, "1 of 1"),
    ],
    ids=range(8),
)
def test_what_is_wrong_with_boundaries_is_said(content, kept, message):
    boundaries, [fault] = read_boundaries(content)
    assert (len(boundaries), message in fault.en) == (kept, True)


def test_names_as_other_programs_write_them():
    properties = {"NAME_1": "Tula", "NAME_2": "Aleksin", "NL_NAME_2": "Алексин", "TYPE_2": "Raion"}
    [boundary], _ = read_boundaries(collection({**SOUND, "properties": properties}).decode().encode("cp1251"))
    assert boundary.names == ["Алексин", "Aleksin", "Tula"]


def test_bad_boundaries_stop_nothing_and_a_closed_year_keeps_its_own(tmp_path):
    facility = {"facility_id": "F1", "name": "Завод", "region": "RU-TUL", "latitude": 54.2, "longitude": 37.6}
    rows = [declared(2), declared(3, period="2026")]
    inbox = write_inbox(tmp_path / "inbox", {"facilities": [facility], "declared": rows})
    out, file = tmp_path / "out", inbox / "boundaries.geojson"
    file.write_bytes(collection(SOUND))
    published(inbox, out)
    emreg.close_year(out, 2025)
    file.write_text("{")
    assert published(inbox, out).errors == 0
    assert rows_of(out, "SELECT severity, code FROM findings WHERE file = 'boundaries.geojson'") == [
        ("warning", "bad_boundaries")
    ]
    with emreg.open_registry(out) as registry:
        closed = registry.report(tmp_path / "2025", 2025, region="RU-TUL", each=True, files=["charge"])
        current = registry.report(tmp_path / "2026", 2026, region="RU-TUL")
    assert values(closed[0], "Муниципалитеты")[0] == ["Город", 1, 2, None]
    assert closed[2] == tmp_path / "2025/F1/charge.xlsx"
    assert "boundaries.geojson — не JSON" in current[1].read_text(encoding="utf-8")
