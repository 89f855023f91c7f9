import random
from collections import defaultdict
from decimal import ROUND_HALF_UP, Decimal, localcontext

import duckdb
from hypothesis import example, given, settings
from hypothesis import strategies as st

from transforms.law.charges import amount_sql
from transforms.law.permits import tonnes_sql

KOPECK = Decimal("0.01")
DB = duckdb.connect()


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.decimals(0, 10**7, places=12), st.decimals(0, 10**12, places=18))
@example(Decimal("1.005"), Decimal(1))
@example(Decimal("1234567.004999999999"), Decimal(1))
@example(Decimal("12.345"), Decimal("219.02155"))
@example(Decimal("0.5"), Decimal("0.01"))
@example(Decimal("0.999999999999"), Decimal("0.005000000000005"))
def test_an_amount_is_the_exact_product_rounded_half_up(mass, price):
    query = f"SELECT {amount_sql('m', 'p')} FROM (SELECT ?::DECIMAL(38, 12) AS m, ?::DECIMAL(38, 18) AS p)"
    with localcontext(prec=80):
        expected = (mass * price).quantize(KOPECK, ROUND_HALF_UP)
    assert DB.execute(query, [f"{mass:f}", f"{price:f}"]).fetchone() == (expected,)


NEAR_HALVES = st.builds(
    lambda units, off: (units + 0.5 + off) / 1e12, st.integers(0, 10**14), st.floats(-0.2, 0.2)
)


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.lists(NEAR_HALVES | st.floats(0, 1e4), min_size=100, max_size=100))
@example([0.1 + 0.2, 1.0000000000005, 79.99999999999949, 1e20])
def test_a_charged_mass_has_15_digits_and_then_12_decimals(masses_t):
    query = f"SELECT {tonnes_sql('m')} FROM (SELECT unnest(?::DOUBLE[]) AS m)"
    with localcontext(prec=80):
        expected = [(Decimal(f"{mass:.15g}").quantize(Decimal("1e-12"), ROUND_HALF_UP),) for mass in masses_t]
    assert DB.execute(query, [masses_t]).fetchall() == expected


def test_random_permits_agree_with_a_plain_calculation(registry):
    chance = random.Random(7)
    facilities, declared, permits, expected = [], [], [], defaultdict(Decimal)
    for name in (f"F{number}" for number in range(150)):
        category = chance.choice(["I", "II", "III"])
        facilities.append(f"{name},Завод,RU-TUL,{category}")
        limits, masses = {}, defaultdict(Decimal)
        for source in chance.sample(["", "1", "2", "3"], chance.randint(0, 4)):
            limit = Decimal(chance.randint(0, 30)) / 10
            limits[source] = (limit, limit + Decimal(chance.randint(0, 10)) / 10)
            permits.append(f"{name},2025,0301,{source},{limit},{limits[source][1]}")
        for source in chance.choices("1234", k=5):
            mass = Decimal(chance.randint(0, 20)) / 10
            declared.append(f"{name},{source},2025,0301,{mass}")
            masses[source if source in limits else ""] += mass
        for source, mass in masses.items():
            limit, ceiling = limits.get(source, (mass, mass) if category == "III" else (0, 0))
            expected[name, "within", 1] += min(mass, limit)
            expected[name, "temporary", 25] += min(mass, ceiling) - min(mass, limit)
            expected[name, "above", 25 if category == "III" else 100] += mass - min(mass, ceiling)
    ask = registry(
        facilities="\n".join(["facility_id,name,region,category", *facilities]),
        declared="\n".join(["facility_id,source_id,period,pollutant,mass_t", *declared]),
        permits="\n".join(["facility_id,year,pollutant,source_id,limit_t,temporary_limit_t", *permits]),
    )
    rate = Decimal("209.59") * Decimal("1.045")
    assert sorted(ask("SELECT facility_id, band, mass_t, amount FROM charges")) == sorted(
        (name, band, mass, (mass * rate * multiplier).quantize(KOPECK, ROUND_HALF_UP))
        for (name, band, multiplier), mass in expected.items()
        if mass
    )


def test_a_run_after_each_edit_equals_a_full_run(registry, tmp_path):
    inbox = {
        "facilities": "facility_id,name,region,category\nA,А,RU-TUL,\nB,Б,BY-HO,\nC,В,RU-TUL,",
        "declared": "facility_id,source_id,period,pollutant,mass_t\nA,1,2026,0301,5\nB,1,2026-Q1,0301,5",
        "declared_c": "facility_id,source_id,period,pollutant,mass_t\nC,1,2026,0301,5",
        "permits": "facility_id,year,pollutant,limit_t\nA,2026,0301,1\nB,2026,0301,9",
    }
    edits = [
        {"facilities": inbox["facilities"] + "II"},
        {"tax_rates": "country,year,hazard_class,rate_per_t\nBY,2026,2,10"},
        {"permits": "facility_id,year,pollutant,limit_t\nB,2026,0301,2\nC,2026,0301,-1"},
        {"reference": {"ru_rates": "year,rate_line,rate_per_t\n2026,1,3"}},
        {"declared_c": "facility_id,source_id,period,pollutant,mass_t\nA,2,2026,0337,1"},
    ]
    tables = ("charges", "charge_factors", "quarterly_charges", "permit_use", "findings")

    def contents(ask):
        return [ask(f"FROM {table} ORDER BY ALL") for table in tables]

    before = contents(registry(folder=tmp_path, **inbox))
    for edit in edits:
        inbox |= edit
        after = contents(registry(folder=tmp_path, **inbox))
        assert after == contents(registry(**inbox)), edit
        assert after != before
        before = after
