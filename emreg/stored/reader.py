"""One open registry: its published tables, and what only its own rules can say of a facility."""

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import NamedTuple

from data_contracts.matching import Vocabulary
from data_contracts.text import Text
from emreg.stored import declarations, findings
from emreg.stored.queries import Queries
from emreg.stored.tracing import Trace, trace_rows
from reference.pollutants import STATE_SELECTORS
from reference.tables import Row
from transforms.common.errors import WrongCallError
from transforms.common.sql import literal
from transforms.engine.abatement import shares, stages_for
from transforms.store.kept import BAD_BOUNDARIES, BOUNDARIES
from transforms.totals.registries import totals_query

_NO_FACILITY = Text(
    "The registry has no facility {id}. Nearest: {names}.", "В реестре нет объекта {id}. Ближайшие: {names}."
)


class Cleaning(NamedTuple):
    """What one result passes through. With no stages, the shares are None."""

    stages: list[Row]
    caught_share: float | None
    used_share: float | None
    """Of the catch."""


class Reader(Queries):
    @cached_property
    def run(self) -> Row:
        """The row of `runs` that published it."""
        return self.records("FROM runs ORDER BY run_id DESC LIMIT 1")[0]

    def facility(self, facility_id: str) -> Row:
        if found := self.records(f"FROM facilities WHERE facility_id = {literal(facility_id)}"):
            return found[0]
        known = Vocabulary((name, name) for (name,) in self.rows("SELECT facility_id FROM facilities"))
        raise WrongCallError(_NO_FACILITY.fill(id=facility_id, names="; ".join(known.nearest(facility_id))))

    def errors(self, facility_id: str, wanted: Callable[[int], bool]) -> list[Row]:
        """The findings that rejected something of a `wanted` year, in words whichever release stored them."""
        return findings.errors_of(self._db, facility_id, wanted)

    def totals(self, where: str, per: str) -> list[Row]:
        """Masses and peaks of these rows of `emissions`, for each `per`, year and pollutant, with its catalogue row."""
        # The rule for exclusive groups is most of the query's price, and few facilities have any.
        grouped = self.scalar(f"SELECT bool_or(exclusive_group IS NOT NULL) FROM emissions WHERE {where}")
        if grouped is None:
            return []
        summed = totals_query("chosen", per, exclusive_groups=grouped)
        return self.records(f"""
            WITH chosen AS MATERIALIZED (FROM emissions WHERE {where})
            FROM ({summed}) LEFT JOIN pollutants USING (pollutant_code) ORDER BY {per}, year, pollutant_code
        """)

    def cleaning(self, facility_id: str) -> Callable[[Row], Cleaning]:
        """Gives the cleaning of each of the facility's rows of `emissions`, joined to `pollutants`.

        Microorganisms have none.
        """
        abatement = self.records(f"FROM abatement WHERE facility_id = {literal(facility_id)}")

        def of(result: Row) -> Cleaning:
            if not result["pollutant_code"]:
                return Cleaning([], None, None)
            own = [row for row in abatement if row["source_id"] == result["source_id"]]
            selectors = [result["pollutant_code"], STATE_SELECTORS.get(result["state"])]
            stages = stages_for(own, result["year"], selectors, result["activity"], result["method"])
            return Cleaning(stages, *shares(stages))

        return of

    def traces(self, facility_id: str, methods: set[tuple[str, str]], where: str) -> Iterator[Trace]:
        """`methods` are pairs of an activity and an edition, and `where` picks among their rows of `inputs`."""
        return trace_rows(self._db, facility_id, methods, where)

    def activity_titles(self, where: str) -> dict[str, Text]:
        """Of these rows of `emissions`."""
        return declarations.activity_titles(self._db, f"SELECT activity FROM emissions WHERE {where}")

    def as_submitted(self, master_table: str, where: str) -> list[Row] | None:
        """The rows that count, without the defaults of the published ones. None if the registry lacks the table."""
        if not self.has_table(submitted := f"state.submitted_{master_table}"):
            return None
        counted = f"FROM {submitted} SEMI JOIN {master_table} USING (file, line)"
        return self.records(f"{counted} WHERE {where} ORDER BY file, line")

    def boundaries(self) -> list[tuple[list[str], bytes]]:
        """Of municipalities: the names of each, with the one to show first, and its figure as WKB."""
        if not self.has_table(BOUNDARIES.name):
            return []
        return self.rows(f"SELECT names, shape FROM {BOUNDARIES.name} ORDER BY position")

    def boundary_faults(self) -> list[Text]:
        query = (
            f"SELECT message_en, message_ru FROM findings WHERE code = {literal(BAD_BOUNDARIES)} ORDER BY ALL"
        )
        return [Text(*messages) for messages in self.rows(query)]
