"""Each facility shows one thing. Sulphur dioxide costs 100 a tonne, and category III pays it once."""

import json

import pytest
from typer.testing import CliRunner

from emreg.cli import app
from tests.inboxes import published, write_inbox
from tests.review.rows import facility, mass, rate, row, table

pytestmark = pytest.mark.xdist_group("review_rules")

OIL = {"method": "ru_practicum", "fuel": "Мазут малосернистый", "capacity_t_h": 4, "hours": 4000}
QUARTERS = ("Q1", "Q2", "Q3", "Q4")
SPECIAL = {
    "OVER": {"category": "II"},
    "UNCATEGORISED": {"category": None},
    "EXEMPT": {"category": "IV"},
    "UNRATED": {"region": "BY-HO", "category": None},
}
TWO_YEARS = {
    "STEADY": (10, 19), "HALVED": (10, 5), "DOUBLED": (10, 20), "SAME": (7, 7), **dict.fromkeys(SPECIAL, (10, 4))
}  # fmt: skip
DECLARED = [
    *(mass(name, t, year) for name, both in TWO_YEARS.items() for year, t in zip((2025, 2026), both, strict=True)),
    mass("SOURCE", 10, 2025), mass("SOURCE", 3, 2025, source_id="0002"), mass("SOURCE", 11),
    mass("RENUMBERED", 10, 2025), mass("RENUMBERED", 11, source_id="0009"),
    mass("ACTIVITY", 1, 2025, pollutant="2902"), mass("ACTIVITY", 1.1, pollutant="2902"),
    *(mass("QUARTER", 3, f"2025-{quarter}") for quarter in QUARTERS), mass("QUARTER", 2, "2026-Q1"),
    mass("NEWCOMER", 2, "2026-Q3"),
    mass("SEASONAL", 2, "2025-Q3"), mass("SEASONAL", 2.5, "2026-Q3"),
    mass("CYCLONE", 10, measured_at="inlet"),
    mass("SCRUBBER", 10, 2025, measured_at="inlet"), mass("SCRUBBER", 12, measured_at="inlet"),
    *(mass(name, 10, pollutant="2902", measured_at="inlet") for name in ("FINE-CYCLONE", "BAG")),
    mass("PEAK", 40, peak_g_s=1), mass("CONTINUOUS", 31.5, peak_g_s=1),
    mass("NO-SUCH-ROW", 1, pollutant="0301"), mass("FLOW", 1), mass("CLAIM", 10), mass("CHARGE", 10),
    mass("BAD-CLAIM", 10), mass("GIANT", 5000, 2025),
    mass("REJECTED", -1), mass("SOME-REJECTED", 1), mass("SOME-REJECTED", -1, source_id="0002"),
]  # fmt: skip
COMBUSTION = [
    row("ACTIVITY", 2025, **OIL, fuel_amount=500),
    row("SULPHUR", **OIL, fuel_amount=500, sulphur_pct=0.005),
    row("ANALYSIS", **OIL, fuel_amount=500, sulphur_pct=0.3),
    row("FUEL", **OIL, fuel_amount=5),
]
PAINTS = {"OWN-PAINT": ("ПФ-115", 5), "NEW-PAINT": ("Эмаль Новая", 5), "FAIR-PAINT": ("ПФ-115", 40)}
PAINTING = [
    row(name, method="by_construction", material=material, application="pneumatic", material_kg=1000)
    for name, (material, _) in PAINTS.items()
]
WELDING = [row("OWN-WIRE", material="Проволока Новая", material_kg=1000)]


def cleaning(facility_id, pollutant, efficiency_pct, **columns):
    given = {"pollutant": pollutant, "efficiency_pct": efficiency_pct, **columns}
    return {"facility_id": facility_id, "source_id": "0001", **given}


def claim(facility_id, mass_t, **columns):
    return {"facility_id": facility_id, "year": 2026, "pollutant": "0330", "mass_t": mass_t, **columns}


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    folder = tmp_path_factory.mktemp("review")
    names = dict.fromkeys(
        ["SILENT", *(each["facility_id"] for each in DECLARED + COMBUSTION + PAINTING + WELDING)]
    )
    stack = {"source_id": "0001", "diameter_m": 1, "velocity_m_s": 10}
    files = {
        "facilities": [facility(name, **SPECIAL.get(name, {})) for name in names],
        "declared": DECLARED,
        "combustion": COMBUSTION,
        "painting": PAINTING,
        "paint_compositions": [
            {
                "facility_id": name,
                "material": material,
                "volatile_pct": pct,
                "pollutant": "0616",
                "share_pct": 100,
            }
            for name, (material, pct) in PAINTS.items()
        ],
        "welding": WELDING,
        "welding_materials": [
            {
                "facility_id": "OWN-WIRE",
                "material": "Проволока Новая",
                "pollutant": "0123",
                "factor_g_kg": 0.1,
            }
        ],
        "tax_rates": [rate(2025), rate(2026)],
        "permits": [{"facility_id": "OVER", "year": 2026, "pollutant": "0330", "limit_t": 8}],
        "sources": [
            {"facility_id": "FLOW", **stack, "flow_m3_s": 7.4},
            {"facility_id": "STEADY", **stack, "flow_m3_s": 7.5},
        ],
        "abatement": [
            cleaning("CYCLONE", "gases", 99.9, device="Циклон"),
            cleaning("SCRUBBER", "0330", 75, year=2026),
            cleaning("FINE-CYCLONE", "solids", 99.9, device="Циклон ЦН-15"),
            cleaning("BAG", "solids", 99.9, device="Рукавный фильтр"),
        ],
        "claims": [
            claim("CLAIM", 6),
            claim("NO-SUCH-ROW", 3),
            claim("CHARGE", 10, amount=250),
            claim("STEADY", 18.5, amount=1850),
            claim("BAD-CLAIM", -1),
        ],
    }
    # Each facility is its own kind, so peers would say nothing true of it.
    published(write_inbox(folder / "inbox", files, review_fewest_peers=100), folder / "out")
    return folder / "out"


@pytest.fixture(scope="module")
def items(out):
    return {item["facility_id"]: item for item in table(out, "review")}


def test_each_fault_is_listed_once_and_nothing_else(out):
    assert sorted((item["facility_id"], item["rule"]) for item in table(out, "review")) == sorted(
        {
            **dict.fromkeys(["HALVED", *SPECIAL], "emission_halved"),
            **dict.fromkeys(["OWN-PAINT", "NEW-PAINT", "OWN-WIRE"], "low_own_material"),
            "DOUBLED": "emission_doubled",
            "SAME": "same_as_last_year",
            "SOURCE": "source_gone",
            "ACTIVITY": "activity_gone",
            "QUARTER": "part_of_year",
            "NEWCOMER": "part_of_year",
            "CYCLONE": "impossible_cleaning",
            "FINE-CYCLONE": "impossible_cleaning",
            "SCRUBBER": "new_cleaning",
            "PEAK": "beyond_peak",
            "FLOW": "flow_mismatch",
            "CLAIM": "claim_differs",
            "NO-SUCH-ROW": "claim_differs",
            "CHARGE": "claim_differs",
            "GIANT": "dominates_region",
            "SULPHUR": "low_coefficient",
            "FUEL": "too_little_fuel",
        }.items()
    )


@pytest.mark.parametrize(
    ("name", "at_stake", "basis"),
    [
        ("HALVED", 5 * 100, "rates"),
        ("DOUBLED", 10 * 100, "rates"),
        ("SOURCE", 3 * 100, "rates"),
        ("QUARTER", (12 - 2) * 100, "rates"),
        ("NEWCOMER", 3 * 2 * 100, "rates"),
        ("CYCLONE", 9.99 * 100, "rates"),
        ("SCRUBBER", 9 * 100, "rates"),
        ("CLAIM", 4 * 100, "rates"),
        ("NO-SUCH-ROW", 3 * 100, "rates"),
        ("CHARGE", 1000 - 250, "rates"),
        # 4 t more fit the permit, and category II pays a hundredfold for the other 2 t.
        ("OVER", 4 * 100 + 2 * 100 * 100, "rates"),
        # 0.02 B S (1 - η), with the table's 0.5 % of sulphur and 2 % of it bound.
        ("SULPHUR", 0.02 * 500 * (0.5 - 0.005) * 0.98 * 100, "rates"),
        ("UNCATEGORISED", 6 * 100, "estimate"),
        ("EXEMPT", 0, "rates"),
    ],
)
def test_the_money_at_stake(items, name, at_stake, basis):
    assert (float(items[name]["at_stake"]), items[name]["stake_basis"]) == (pytest.approx(at_stake), basis)


def test_tonnes_with_no_rate_rank_after_money_and_before_nothing(items):
    unrated = items["UNRATED"]
    assert (unrated["at_stake"], unrated["stake_t"], unrated["currency"]) == (None, 6, "BYN")
    ranked = sorted((item for item in items.values() if item["year"] == 2026), key=lambda item: item["rank"])
    before, after = ranked[: unrated["rank"] - 1], ranked[unrated["rank"] :]
    stakes = [item["at_stake"] for item in before]
    assert stakes == sorted(stakes, reverse=True)
    assert min(stakes) > 0
    assert {item["at_stake"] for item in after} == {0}


def test_the_evidence_is_in_both_languages(items):
    item = items["SULPHUR"]
    assert (item["source_id"], item["pollutant_code"], item["activity"]) == ("0001", "0330", "combustion")
    assert all(figure in item["message"] for figure in ("0.005", "0.049 t", "4.9 t"))
    assert all(figure in item["message_ru"] for figure in ("0,005", "0,049 т", "4,9 т"))


def test_an_amount_in_the_evidence_has_its_unit(items):
    assert "«Расход топлива, т» указано 5." in items["FUEL"]["message_ru"]
    assert "«Содержание серы, %» = 0,005" in items["SULPHUR"]["message_ru"]
    assert items["OWN-PAINT"]["message_ru"].endswith("38 % летучих веществ.")


def test_an_own_paint_is_weighed_against_its_namesake(items):
    # The lowest that a document gives ПФ-115 is 38 % of volatiles (by_construction А.22).
    assert items["OWN-PAINT"]["stake_t"] == pytest.approx(1 * (0.38 - 0.05))


def test_a_claim_changes_no_bill(out):
    bills = {each["facility_id"]: (each["amount"], each["provisional"]) for each in table(out, "charges")}
    assert bills["CLAIM"] == bills["CHARGE"] == bills["BAD-CLAIM"] == (1000, False)


@pytest.mark.parametrize(("header", "typed"), [("Сумма платы, руб.", 1500), ("Плата, тыс. руб.", 1.5)])
def test_a_filed_charge_may_be_headed_with_its_currency(tmp_path, header, typed):
    files = {"declared": [mass("F1", 10)], "claims": [claim("F1", 10, **{header: typed})]}
    published(write_inbox(tmp_path / "inbox", files), tmp_path / "out")
    assert [each["amount"] for each in table(tmp_path / "out", "claims")] == [1500]


def test_every_listed_facility_has_a_status_in_every_year(out):
    statuses = {
        (each["facility_id"], each["year"]): each["status"] for each in table(out, "reporting_status")
    }
    assert len(statuses) == 2 * len(table(out, "facilities"))
    expected = {
        "STEADY": ("reported", "reported"),
        "QUARTER": ("reported", "partial"),
        "SILENT": ("missing", "missing"),
        "GIANT": ("reported", "missing"),
        "REJECTED": ("missing", "rejected"),
        "SOME-REJECTED": ("missing", "partial"),
        "BAD-CLAIM": ("missing", "reported"),
    }
    assert {name: (statuses[name, 2025], statuses[name, 2026]) for name in expected} == expected


def test_the_command_prints_the_list(out):
    def review(*arguments):
        return CliRunner().invoke(app, ["review", str(out), "--lang", "en", *arguments])

    assert "1. 20,400.00 RUB · OVER" in review("--year", "2026").stdout
    chosen = json.loads(review("--facility", "HALVED", "--facility", "OVER", "--format", "json").stdout)
    assert [(item["facility_id"], item["at_stake"]) for item in chosen] == [("OVER", 20400), ("HALVED", 500)]
    assert "found nothing" in review("--facility", "STEADY").stdout
    assert "STEADY" in str(review("--facility", "STEDY").exception)
    assert "2025, 2026" in str(review("--year", "2062").exception)
