"""Hand-written DuckDB SQL, with no validation."""

import sys
from pathlib import Path

from benchmarks.baselines.shared import MASSES, RATES, TABLES, connect, finish


def main(inbox: Path, out: Path) -> None:
    db = connect(out)
    fixed = ", ".join(f"sum({mass}::DECIMAL(38, 15)) AS {mass}" for mass in MASSES)
    sums = ", ".join(f"sum({mass}) AS {mass}" for mass in MASSES)
    db.execute(f"""
        CREATE TABLE facilities AS FROM read_csv('{inbox}/facilities.csv');
        CREATE TABLE abatement AS
        FROM read_csv('{inbox}/abatement.csv', types = {{source_id: 'VARCHAR', pollutant: 'VARCHAR'}});
        CREATE TABLE painting AS
        FROM read_csv('{inbox}/painting*.csv', filename = 'file', types = {{source_id: 'VARCHAR', period: 'VARCHAR'}});
        CREATE TEMP TABLE factors AS
        WITH paints AS (FROM read_csv('{TABLES}/paints.csv')), ways AS (FROM read_csv('{TABLES}/paint_application.csv'))
        SELECT material, application, pollutant_code, volatile_pct * share_pct * 1e-4 AS share
        FROM paints
        JOIN read_csv('{TABLES}/paint_solvents.csv', types = {{pollutant_code: 'VARCHAR'}}) USING (material), ways
        UNION ALL SELECT material, application, '2902', (100 - volatile_pct) * aerosol_pct * 1e-4 FROM paints, ways;

        CREATE TABLE emissions AS
        SELECT p.facility_id, p.source_id, period, period[:4]::INTEGER AS year, 'painting' AS activity, method,
            pollutant_code, material_kg * share / 1000 AS generated_t,
            if(efficiency_pct IS NULL, 0, generated_t) AS treated_t,
            generated_t * coalesce(efficiency_pct, 0) / 100 AS captured_t, 0::DOUBLE AS utilised_t,
            generated_t - captured_t AS emitted_t,
            0.28 * peak_kg_h * share * (1 - coalesce(efficiency_pct, 0) / 100) AS peak_g_s,
            false AS mobile, file, p.rowid::INTEGER + 2 AS line
        FROM painting p JOIN factors USING (material, application)
        LEFT JOIN abatement a
            ON p.facility_id = a.facility_id AND p.source_id = a.source_id AND pollutant = pollutant_code;

        CREATE TABLE facility_registry AS
        WITH periods AS (
            SELECT facility_id, source_id, period, year, pollutant_code, {fixed},
                sum(peak_g_s::DECIMAL(38, 15)) AS peak_g_s
            FROM emissions GROUP BY ALL
        ), sources AS (
            SELECT facility_id, source_id, year, pollutant_code, {sums}, max(peak_g_s) AS peak_g_s
            FROM periods GROUP BY ALL
        )
        SELECT region, facility_id, year, pollutant_code, {sums}, sum(peak_g_s) AS peak_g_s, true AS complete
        FROM sources JOIN facilities USING (facility_id) GROUP BY ALL;

        CREATE TABLE regional_registry AS
        SELECT region, year, pollutant_code, {sums}, count(*) AS facilities FROM facility_registry GROUP BY ALL;

        CREATE TABLE charges AS
        SELECT facility_id, r.year, pollutant_code, 'within' AS band, emitted_t::DECIMAL(38, 12) AS mass_t,
            rate_per_t::DECIMAL(18, 4) AS rate_per_t, round(mass_t * rate_per_t::DECIMAL(18, 4), 2) AS amount,
            'RUB' AS currency, false AS provisional
        FROM facility_registry r
        JOIN read_csv('{RATES}/ru_rate_lines.csv', types = {{pollutant_code: 'VARCHAR'}}) USING (pollutant_code)
        JOIN read_csv('{RATES}/ru_rates.csv') USING (year, rate_line)
    """)
    finish(db, out)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
