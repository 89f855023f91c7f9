"""The months of a `period` in SQL, one bit each from January up."""

WHOLE_YEAR = 4095
MONTH_BITS = f"""CASE WHEN length(period) = 4 THEN {WHOLE_YEAR}
    WHEN period[6] = 'Q' THEN 7 << (3 * period[7]::INTEGER - 3)
    ELSE 1 << (period[6:7]::INTEGER - 1) END"""
