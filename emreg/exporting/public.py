"""What a public export holds. A table or column that is not listed here stays out, so a new one cannot leak."""

PUBLIC_TABLES = frozenset([
    "emissions", "microorganisms", "source_registry", "facility_registry", "regional_registry",
    "facility_change", "regional_change", "largest_emitters", "largest_emitters_by_pollutant",
    "charges", "quarterly_charges", "charges_by_facility", "charges_by_region",
    "screening", "group_screening", "reporting_status", "closed_years",
    "facilities", "facility_years", "pollutants", "regions",
])  # fmt: skip
PUBLIC_COLUMNS = frozenset([
    # Who and where
    "facility_id", "source_id", "name", "region", "country", "municipality", "industry", "latitude", "longitude",
    "category", "facilities",
    # When, and what
    "year", "period", "quarter", "closed_at", "activity", "method", "pollutant_code", "pollutant", "name_ru",
    "name_en", "state", "mobile",
    # How much
    "generated_t", "treated_t", "captured_t", "utilised_t", "emitted_t", "stationary_t", "mobile_t", "peak_g_s",
    "burst_g_s", "cells", "cells_s", "previous_t", "change_t", "change_pct", "region_rank", "overall_rank",
    "region_share_pct",
    # Charges
    "band", "mass_t", "amount", "amount_over_limit", "unpriced_t", "currency",
    # Screening
    "group_code", "group_codes", "pollutant_codes", "limit_mg_m3", "limit_sure", "limit_list", "phi", "cm_share",
    "needs_limit", "needs_dispersion", "reason", "belarusian_group",
    # How far a figure can be relied on
    "complete", "peak_complete", "provisional", "status", "months", "sure",
])  # fmt: skip
