from collections import Counter, defaultdict

import pytest

from data_contracts.law import BANDS, SURENESS
from data_contracts.matching import Vocabulary
from reference.form_rows import form_row
from reference.pollutants import pollutant_names, pollutants
from reference.regions import regions
from reference.tables import load_table

LIMITS = ("by_construction/air_limits", "ru_power_2003/air_limits")


def rows(table_id):
    return load_table(table_id).rows


def test_every_line_has_a_rate_for_each_year_and_no_rate_falls():
    series = defaultdict(list)
    for row in sorted(rows("law/ru_rates"), key=lambda row: row["year"]):
        assert row["rate_index"] in ((1, 1.045) if row["year"] == 2025 else (1,))
        series[row["rate_line"]].append(row["rate_per_t"])
    assert sorted(series) == list(range(1, 200))
    for rates in series.values():
        assert len(rates) == 6
        assert rates[1:] == sorted(rates[1:])
        assert rates[0] <= rates[1] * 1.001


def test_every_rate_line_is_reached_by_a_code():
    assert {row["rate_line"] for row in rows("law/ru_rate_lines")} == set(range(1, 200))


@pytest.mark.parametrize("name", ["ru_rates", "ru_rate_lines", "band_multipliers", "charge_rules"])
def test_every_figure_says_how_sure_it_is(name):
    assert {row["sure"] for row in rows(f"law/{name}")} <= set(SURENESS) - {"user"}


def test_multipliers_cover_every_band_and_never_fall_with_it():
    bands = defaultdict(dict)
    for row in rows("law/band_multipliers"):
        bands[row["country"], row["category"], row["from_year"]][row["band"]] = row["multiplier"]
    for multipliers in bands.values():
        assert [multipliers[band] for band in BANDS] == sorted(multipliers.values())


@pytest.mark.parametrize("table_id", LIMITS)
def test_every_substance_is_in_the_catalogue_with_a_limit(table_id):
    for row in rows(table_id):
        assert row["pollutant_code"] in pollutants()
        assert row["hazard_class"] in (None, 1, 2, 3, 4)
        assert row["peak_limit_mg_m3"] or row["daily_limit_mg_m3"] or row["guide_limit_mg_m3"]


def test_a_one_time_limit_below_the_daily_one_is_marked_suspect():
    table = load_table(LIMITS[0])
    odd = [row for row in table.rows if (row["peak_limit_mg_m3"] or 1e9) < (row["daily_limit_mg_m3"] or 0)]
    assert [row["pollutant_code"] for row in odd] == ["0508", "1406"]
    assert all(any(erratum.covers(row) for erratum in table.errata) for row in odd)


def test_the_two_documents_agree_on_hazard_classes_but_for_petrol():
    belarus, russia = (
        {r["pollutant_code"]: r["hazard_class"] for r in rows(t) if r["hazard_class"]} for t in LIMITS
    )
    assert {code for code in belarus.keys() & russia.keys() if belarus[code] != russia[code]} == {"2704"}


def test_the_limits_from_2021_are_marked_and_leave_no_older_substance_out():
    dated = {row["pollutant_code"]: row for row in rows("law/ru_air_limits")}
    marks = Counter((row["list"], row["sure"]) for row in dated.values())
    assert marks == {("2021", "two"): 14, ("2021", "one"): 66, ("before 2021", "one"): 808}
    assert {row["pollutant_code"] for row in rows(LIMITS[1])} <= set(dated)
    assert all((row["peak_limit_mg_m3"] or 1e9) >= (row["daily_limit_mg_m3"] or 0) for row in dated.values())


def test_summation_groups_are_whole_and_name_known_codes():
    members = rows("by_construction/summation_groups")
    sizes = Counter(row["group_code"] for row in members)
    assert sorted(map(int, sizes)) == [*range(6001, 6052), 6201, 6202, 6203, 6301, 6302]
    assert min(sizes.values()) == 2
    assert {row["pollutant_code"] for row in members} - {None} <= set(pollutants())


def test_no_spelling_belongs_to_two_pollutants_or_two_regions():
    for pollutant in pollutants().values():
        for spelling in (*pollutant.name, *pollutant.spellings):
            assert pollutant_names().match(spelling.upper()) == pollutant.code, spelling
    spellings = [(name, r.code) for r in regions().values() for name in (r.name, *r.spellings)]
    names = Vocabulary(spellings)
    assert all(names.match(name.upper()) == code for name, code in spellings)


def test_only_belarus_and_north_ossetia_have_no_climate_zone():
    assert {r.code for r in regions().values() if r.country == "RU" and not r.climate_zone} == {"RU-SE"}
    assert not any(r.climate_zone for r in regions().values() if r.country == "BY")


def test_form_rows():
    expected = {"2908": 102, "0330": 104, "0337": 105, "0304": 106, "0410": 107, "0621": 108, "0303": 109}
    assert {code: form_row(code) for code in expected} == expected
    assert form_row("X-LIGROIN") == 108
    assert form_row("9876") == form_row("X-UNHEARD-OF") == 109
    assert {form_row(code) for code in pollutants()} == {102, *range(104, 110)}
