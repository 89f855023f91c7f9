"""Category, completeness and doubt belong to a facility and year."""

from decimal import Decimal

import pytest

import emreg
from tests.inboxes import FACILITY, declared, painted, published, rows_of, write_csv, write_inbox

pytestmark = pytest.mark.xdist_group("standing")
YEARS = (2026, 2027, 2028)
INCOMPLETE = {
    "SOUND": [],
    "TYPO": [2027],
    "NO_YEAR": [2026, 2027, 2028],
    "PERMIT": [2028],
    "SOURCE": [2026, 2027, 2028],
    "CATEGORY": [2027, 2028],
    "HEADER": [2026],
    "CONFLICT": [2028],
    "REVISION": [2027],
}
# What a declared row of 2902 says, what a row of painting says, and whether they may be one emission.
TWICE = {
    "SAME": ({}, {}, True),
    "MONTH_IN_YEAR": ({"period": "2026-05"}, {}, True),
    "MONTH_IN_QUARTER": ({"period": "2026-06"}, {"period": "2026-Q2"}, True),
    "OTHER_QUARTER": ({"period": "2026-07"}, {"period": "2026-Q2"}, False),
    "OTHER_YEAR": ({"period": "2027"}, {}, False),
    "OTHER_SOURCE": ({"source_id": "0002"}, {}, False),
    "OTHER_POLLUTANT": ({"pollutant": "0330"}, {}, False),
    "ONE_NAMED": ({"equipment": "Камера 1"}, {}, True),
    "OTHER_NAMED": ({}, {"equipment": "Камера 1"}, True),
    "NAMED_ALIKE": ({"equipment": "Камера 1"}, {"equipment": "камера  1"}, True),
    "NAMED_APART": ({"equipment": "Камера 1"}, {"equipment": "Камера 2"}, False),
    "NOTHING_DECLARED": ({"mass_t": 0}, {}, False),
}
CATEGORIES = [
    {"facility_id": "MOVED", "from_year": 2027, "category": "II", "protected_area": True},
    {"facility_id": "MOVED", "from_year": 2028, "category": "I"},
    {"facility_id": "CATEGORY", "from_year": 2027, "category": "V"},
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("standing")
    yearly = [*INCOMPLETE, "MOVED"]
    files = {
        "facilities": [
            {**FACILITY, "facility_id": name, "category": "III"} for name in (*yearly, *TWICE, "MEASURED")
        ],
        "categories": CATEGORIES,
        "declared": [
            *(declared(12, facility_id=name, period=year) for name in yearly for year in YEARS),
            declared(-1, facility_id="TYPO", period=2027, source_id=2),
            declared(1, facility_id="NO_YEAR", period="весна", source_id=2),
            declared(1, facility_id="REVISION", period=2027, source_id=2, revision=1),
            *(
                declared(1, "2902", facility_id=name, period=2026) | given
                for name, (given, *_) in TWICE.items()
            ),
        ],
        "late/declared": [
            declared(13, facility_id="CONFLICT", period=2028),
            declared(1, facility_id="CONFLICT", period=2028, source_id=2),
            declared(2, facility_id="REVISION", period=2027, source_id=2, revision="вторая"),
        ],
        "headless/declared": [{"facility_id": "HEADER", "source_id": 2, "period": 2026, "pollutant": "0301"}],
        "painting": [
            *(painted(100, facility_id=name, period=2026) | given for name, (_, given, _) in TWICE.items()),
            painted(100, facility_id="MEASURED", period=2026),
        ],
        "stack_flow": [
            {"facility_id": "MEASURED", "source_id": 1, "period": 2026, "pollutant": "2902"}
            | {"measured_g_s": 1, "hours": 100}
        ],
        "permits": [
            *({"facility_id": "MOVED", "year": year, "pollutant": "0301", "limit_t": 10} for year in YEARS),
            {"facility_id": "PERMIT", "year": 2028, "pollutant": "0301", "limit_t": -1},
        ],
        "sources": [{"facility_id": "SOURCE", "source_id": 1, "height_m": -1}],
    }
    published(write_inbox(folder / "inbox", files), folder / "out")
    return folder


@pytest.mark.parametrize(("facility", "years"), INCOMPLETE.items())
def test_a_fault_counts_against_the_years_it_may_be_of(folder, facility, years):
    listed = f"SELECT DISTINCT year FROM {{}} AND facility_id = '{facility}' ORDER BY year".format
    for rows in ("facility_registry WHERE NOT complete", "charges WHERE provisional"):
        assert rows_of(folder / "out", listed(rows)) == [(year,) for year in years]


def test_an_emission_given_twice_is_warned_of_and_its_charge_is_provisional(folder):
    doubled = sorted(["MEASURED", *(name for name, (*_, twice) in TWICE.items() if twice)])
    warned = "SELECT facility_id, value FROM findings WHERE code = 'possible_double_count' ORDER BY 1"
    doubted = """
        SELECT facility_id, pollutant_code FROM charges JOIN facility_years USING (facility_id, year)
        WHERE provisional AND complete ORDER BY 1
    """
    expected = [(name, "2902") for name in doubled]
    assert rows_of(folder / "out", warned) == rows_of(folder / "out", doubted) == expected


def test_a_category_and_a_territory_hold_from_their_year(folder):
    multipliers = """
        SELECT category, band_multiplier, territory_multiplier FROM charges
        WHERE facility_id = 'MOVED' AND band = 'above' ORDER BY year
    """
    assert rows_of(folder / "out", multipliers) == [("III", 25, 1), ("II", 100, 2), ("I", 100, 2)]
    write_csv(folder / "inbox" / "categories.csv", [CATEGORIES[0] | {"from_year": 2026}, CATEGORIES[2]])
    assert published(folder / "inbox", folder / "out").files_recalculated == 1
    # (10 t + 2 t × 100) × 219 roubles × 2
    bill = "SELECT amount FROM charges_by_facility WHERE facility_id = 'MOVED' AND year = 2026"
    assert rows_of(folder / "out", bill) == [(Decimal(91980),)]
    changes = emreg.diff(folder / "out").set_index("year")["why"]
    assert changes[2026] == "new data: the facility's category, the facility's protected_area"
