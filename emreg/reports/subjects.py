"""What a report is about: a facility or a region, in one year of one run."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from data_contracts.matching import Vocabulary
from data_contracts.text import Language, Text
from emreg.reports.output.notation import plain
from emreg.stored import Reader
from reference.regions import regions
from transforms.common.errors import WrongCallError
from transforms.common.sql import literal

Record = dict[str, Any]

_NO_REGION = Text("There is no region {name}. Nearest: {names}.", "Нет региона {name}. Ближайшие: {names}.")
_NO_YEAR = Text(
    "The registry has no emissions of {name} in {year}. Years with emissions: {years}.",
    "В реестре нет выбросов за {year} год: {name}. Годы с выбросами: {years}.",
)
_ERRORS = Text("Errors in the submitted rows: {count}.", "Ошибок в присланных строках: {count}.")
_NONE = Text("none", "нет")
STAMP = Text(
    "Emission registry, run {run_id} of {finished_at:%Y-%m-%d %H:%M} UTC",
    "Реестр выбросов, запуск № {run_id} от {finished_at:%d.%m.%Y %H:%M} UTC",
)
_CAPTION = Text("{name} ({code}), {year}", "{name} ({code}), {year} год")
_FACILITY_INCOMPLETE = Text(
    "Provisional: rows of this facility were rejected, and are in no figure here.",
    "Предварительные данные: у объекта есть отклонённые строки, в итоги они не вошли.",
)
_REGION_INCOMPLETE = Text(
    "Provisional: rejected rows are in no figure here. Facilities that have any: {count}.",
    "Предварительные данные: отклонённые строки в итоги не вошли. Объектов с такими строками: {count}.",
)
_LONGEST_TITLE = 200


@dataclass(frozen=True)
class Subject(ABC):
    db: Reader
    language: Language
    year: int
    code: str
    name: str
    whose: str
    """The SQL condition on `facility_id` that picks its rows."""

    @property
    def where(self) -> str:
        return f"{self.whose} AND year = {self.year}"

    @property
    def title(self) -> str:
        return plain(self.name, _LONGEST_TITLE)

    @property
    def caption(self) -> Text:
        return _CAPTION.fill(name=self.title, code=plain(self.code, _LONGEST_TITLE), year=self.year)

    @property
    def run(self) -> Record:
        return self.db.run

    @property
    def stamp(self) -> Text:
        return STAMP.fill(**self.run)

    @cached_property
    def incomplete_count(self) -> int:
        return int(self.db.scalar(f"SELECT count(*) FROM incomplete_years WHERE {self.where}"))

    @property
    @abstractmethod
    def cautions(self) -> list[Text]:
        """What every report says above its figures."""

    @cached_property
    def pollutant_names(self) -> dict[str, str]:
        return dict(self.rows(f"SELECT pollutant_code, name_{self.language} FROM pollutants"))

    def pollutant(self, code: str) -> str:
        return self.pollutant_names.get(code, code)

    @cached_property
    def activity_titles(self) -> dict[str, Text]:
        return self.db.activity_titles(self.whose)

    def rows(self, query: str) -> list[Any]:
        return self.db.rows(query)

    def records(self, query: str) -> list[Record]:
        return self.db.records(query)


@dataclass(frozen=True)
class RegionYear(Subject):
    folders: Mapping[str, str] = field(default_factory=dict)
    """By facility, the folder beside the region's files that has its own `files`."""
    files: Sequence[str] = ()

    @property
    def emitters(self) -> list[str]:
        """The facilities that have a report for the year."""
        query = f"""
            SELECT facility_id FROM facility_registry WHERE {self.where}
            UNION SELECT facility_id FROM microorganisms WHERE {self.where} ORDER BY facility_id
        """
        return [facility_id for (facility_id,) in self.rows(query)]

    @property
    def cautions(self) -> list[Text]:
        return [_REGION_INCOMPLETE.fill(count=self.incomplete_count)] if self.incomplete_count else []


@dataclass(frozen=True)
class FacilityYear(Subject):
    facility: Mapping[str, Any]

    @property
    def in_belarus(self) -> bool:
        return bool(self.facility["region"].startswith("BY"))

    @property
    def cautions(self) -> list[Text]:
        return [_FACILITY_INCOMPLETE] if self.incomplete_count else []

    @cached_property
    def sources(self) -> dict[str, Record]:
        """Those that are described, and those that only emitted, by number."""
        described = self.records(f"""
            FROM (FROM sources WHERE {self.whose}) FULL JOIN (
                SELECT source_id, bool_and(mobile) AS mobile FROM (
                    SELECT source_id, mobile FROM emissions WHERE {self.where}
                    UNION SELECT source_id, false FROM microorganisms WHERE {self.where}
                ) GROUP BY ALL
            ) USING (source_id) ORDER BY source_id
        """)
        return {source["source_id"]: source for source in described}

    def totals(self, per: str, condition: str = "NOT mobile") -> list[Record]:
        """Masses and peaks for each `per` and pollutant, by the registry's own rule."""
        if (per, condition) not in self._totals:
            self._totals[per, condition] = self.db.totals(f"{self.where} AND {condition}", per)
        return self._totals[per, condition]

    @cached_property
    def _totals(self) -> dict[tuple[str, str], list[Record]]:
        return {}


def facility_year(db: Reader, facility_id: str, year: int, language: Language) -> FacilityYear:
    facility = db.facility(facility_id)
    whose = f"facility_id = {literal(facility_id)}"
    dated = f"SELECT category, protected_area FROM facility_years WHERE {whose} AND year = {int(year)}"
    facility |= next(iter(db.records(dated)), {})
    subject = FacilityYear(db, language, int(year), facility_id, str(facility["name"]), whose, facility)
    _require_emissions(subject)
    return subject


def region_year(db: Reader, typed: str, year: int, language: Language) -> RegionYear:
    names = dict(db.rows("SELECT region, name FROM regions"))
    known = Vocabulary(
        (spelling, code) for code, name in names.items() for spelling in (name, *_other_spellings(code))
    )
    if (code := known.match(typed)) is None:
        raise WrongCallError(_NO_REGION.fill(name=typed, names="; ".join(known.nearest(typed))))
    whose = f"facility_id IN (SELECT facility_id FROM facilities WHERE region = {literal(code)})"
    subject = RegionYear(db, language, int(year), code, names[code], whose)
    _require_emissions(subject)
    return subject


def _other_spellings(code: str) -> Sequence[str]:
    return regions()[code].spellings if code in regions() else ()


def _require_emissions(subject: Subject) -> None:
    query = f"""
        SELECT year FROM facility_registry WHERE {subject.whose}
        UNION SELECT year FROM microorganisms WHERE {subject.whose} ORDER BY year
    """
    years = [year for (year,) in subject.rows(query)]
    if subject.year in years:
        return
    message = _NO_YEAR.fill(
        name=f"{subject.title} ({subject.code})", year=subject.year, years=", ".join(map(str, years)) or _NONE
    )
    errors = subject.db.scalar(f"SELECT count(*) FROM findings WHERE {subject.whose} AND severity = 'error'")
    raise WrongCallError(message.then(_ERRORS.fill(count=errors)) if errors else message)
