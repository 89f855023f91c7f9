"""The money behind tonnes in doubt: by how much the facility's charge would differ.

It is for ranking, so it is worked in floats, by the facility's whole permit, and without the Belarusian reliefs.
"""

import math
from collections.abc import Collection
from functools import cache
from typing import NamedTuple

from data_contracts.law import CURRENCIES
from transforms.common.library import Library
from transforms.common.sql import Database, records
from transforms.law.tariffs import Tariffs


class Stake(NamedTuple):
    amount: float | None
    """None where no rate is known."""
    estimated: bool = False


class Stakes:
    def __init__(self, db: Database, library: Library, facility_ids: Collection[str]) -> None:
        given = records(db, "FROM tax_rates")
        self._tariffs = Tariffs(library, given)
        self._rated_years = {row["year"] for row in (*given, *library.table("law/ru_rates").rows)}
        self._rate = cache(self._find_rate)
        self._multipliers = cache(self._find_multipliers)
        wanted, parameters = "facility_id IN (SELECT unnest($1))", [sorted(facility_ids)]
        standing = f"""
            SELECT facility_id, NULL AS year, region[:2], category, protected_area FROM facilities WHERE {wanted}
            UNION ALL SELECT facility_id, year, region[:2], category, protected_area FROM facility_years WHERE {wanted}
        """
        self._standing = {row[:2]: row[2:] for row in db.execute(standing, parameters).fetchall()}
        masses = f"""
            SELECT facility_id, year, pollutant_code, coalesce(emitted_t - mobile_t, 0), limit_t, ceiling_t
            FROM facility_registry FULL JOIN (
                SELECT facility_id, year, pollutant_code, sum(least(limit_t, 1e14))::DOUBLE AS limit_t,
                    sum(least(coalesce(temporary_limit_t, limit_t), 1e14))::DOUBLE AS ceiling_t
                FROM permit_use GROUP BY ALL
            ) USING (facility_id, year, pollutant_code) WHERE {wanted}
        """
        self._masses = {row[:3]: row[3:] for row in db.execute(masses, parameters).fetchall()}

    def currency(self, facility_id: str) -> str:
        return CURRENCIES[self._standing[facility_id, None][0]]

    def of(self, facility_id: str, year: int, code: str, missing_t: float) -> Stake:
        country, category, protected = (
            self._standing.get((facility_id, year)) or self._standing[facility_id, None]
        )
        multipliers = self._multipliers(country, category, bool(protected), year)
        if multipliers is not None and not any(multipliers):
            return Stake(0.0)
        per_t, of_another_year = self._rate(country, year, code)
        if per_t is None:
            return Stake(None)
        emitted_t, limit_t, ceiling_t = self._masses.get((facility_id, year, code), (0.0, None, None))
        if multipliers is None or (limit_t is None and country == "BY"):
            return Stake(abs(missing_t) * per_t, estimated=True)
        if limit_t is None:
            limit_t = ceiling_t = math.inf if category == "III" else 0.0
        low_t, high_t = sorted((emitted_t, max(emitted_t + missing_t, 0)))
        bands = zip(multipliers, (0, limit_t, ceiling_t), (limit_t, ceiling_t, math.inf), strict=True)
        weighted_t = sum(times * max(min(high_t, top) - max(low_t, floor), 0) for times, floor, top in bands)
        return Stake(weighted_t * per_t, of_another_year)

    def _find_rate(self, country: str, year: int, code: str) -> tuple[float | None, bool]:
        """The year's, or else the nearest year's, and whether it is that."""
        for each in sorted({year, *self._rated_years}, key=lambda other: (abs(other - year), -other)):
            rate = self._tariffs.rate(country, int(each), code)
            if rate.per_t or rate.basis == "no_line":
                return rate.per_t.value * rate.index if rate.per_t else 0.0, each != year
        return None, False

    def _find_multipliers(
        self, country: str, category: str | None, protected: bool, year: int
    ) -> tuple[float, ...] | None:
        """Within the limit, within the temporary one, and above."""
        charged_as = (category or "") if country == "RU" else "any"
        within, temporary, above = (
            self._tariffs.band_multiplier(country, charged_as, band, year)
            for band in ("within", "temporary", "above")
        )
        if within is None or above is None:
            return None
        territory = self._tariffs.rule(country, "protected_area", year) if protected else None
        times = territory.value if territory else 1.0
        return tuple(band.value * times for band in (within, temporary or above, above))
