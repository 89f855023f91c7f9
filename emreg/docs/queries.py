"""Example SQL for analysts. The tests run each on the demo."""

EXAMPLE_QUERIES = {
    "A region's largest pollutants": """
        SELECT pollutant_code, pollutant, emitted_t, mobile_t
        FROM regional_registry
        WHERE region = 'RU-TUL' AND year = 2025
        ORDER BY emitted_t DESC LIMIT 10
    """,
    "A region's trend, a column for each year": """
        SELECT pollutant,
            sum(emitted_t) FILTER (year = 2024) AS t_2024,
            sum(emitted_t) FILTER (year = 2025) AS t_2025,
            sum(emitted_t) FILTER (year = 2026) AS t_2026
        FROM regional_registry
        WHERE region = 'RU-TUL'
        GROUP BY pollutant ORDER BY t_2026 DESC
    """,
    "The input rows behind a figure": """
        SELECT source_id, activity, method, emitted_t, file, line
        FROM emissions
        WHERE facility_id = 'ASPHALT' AND year = 2026 AND pollutant_code = '0330'
        ORDER BY emitted_t DESC
    """,
    "An input beside its results": """
        SELECT facility_id, material, material_kg, pollutant_code, emitted_t
        FROM inputs.painting JOIN emissions USING (file, line, facility_id)
        ORDER BY ALL
    """,
    "The share of solids that cleaning captures": """
        SELECT facility_id, round(100 * sum(captured_t) / sum(generated_t), 1) AS captured_pct
        FROM facility_registry JOIN pollutants USING (pollutant_code)
        WHERE year = 2025 AND state = 'solid'
        GROUP BY facility_id ORDER BY captured_pct DESC
    """,
    "Charges by taxpayer, each currency apart": """
        SELECT taxpayer_id, currency, amount, amount_over_limit, provisional
        FROM charges_by_taxpayer
        WHERE year = 2025
        ORDER BY currency, amount DESC
    """,
    "Mass that has no amount, and why": """
        SELECT year, status, rate_basis, sum(mass_t) AS mass_t
        FROM charges
        WHERE amount IS NULL
        GROUP BY ALL ORDER BY ALL
    """,
    "Permits exceeded": """
        SELECT name, year, pollutant_code, emitted_t, limit_t, excess_t
        FROM permits_exceeded JOIN facilities USING (facility_id)
        ORDER BY excess_t DESC
    """,
    "Mass that rests on a formula lost from its document": """
        SELECT activity, method, status, sum(emitted_t) AS emitted_t
        FROM emissions JOIN methods USING (activity, method)
        WHERE status <> 'printed' AND year = 2025
        GROUP BY ALL ORDER BY emitted_t DESC
    """,
    "The errors to send back to an enterprise": """
        SELECT file, line, field, value, message_ru
        FROM findings
        WHERE severity = 'error' AND facility_id = 'BAKERY'
        ORDER BY file, line
    """,
}
