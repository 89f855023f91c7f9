"""The explanation of a facility's figures, as plain text: the results, and then how they were reached."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from data_contracts.matching import Vocabulary, source_number
from data_contracts.text import Language, Text
from emreg.explain.model import RowExplanation
from emreg.explain.results import Question, brief_year, charges_text, rejected_text, sources_text, totals_text
from emreg.explain.rows import explain_rows
from emreg.explain.typesetting import as_text
from emreg.explain.wording import short_title
from emreg.explain.working import WARNING, Step, Working
from emreg.stored import Reader
from transforms.common.errors import WrongCallError
from transforms.common.sql import literal

_NOTHING = Text(
    "Facility {id} has no such result. Its sources: {sources}. Its pollutants: {codes}. Its years: {years}.",
    "У объекта {id} нет такого результата. Его источники: {sources}. Его вещества: {codes}. Его годы: {years}.",
)
_ROW = Text("Source {source}, {period}: {activity}", "Источник {source}, {period}: {activity}")
_EARLIER = Text(
    "Earlier years, each shown in full with --year:", "Прежние годы (подробно — с ключом --year):"
)
_ONE_SOURCE = Text(
    "For the formulas of one source, add --source; for those of all, --steps.",
    "Формулы одного источника покажет ключ --source, всех источников — ключ --steps.",
)
_MORE = Text(
    "--source and --pollutant narrow this down. --steps adds the routine steps and the origin of each rate.",
    "Ключи --source и --pollutant сокращают вывод. Ключ --steps добавляет вспомогательные шаги и источники ставок.",
)
# Counted in rows of `emissions`, each of which takes about five lines.
_MOST_RESULTS_OF_ALL_YEARS = 40
_MOST_RESULTS_WORKED = 150
_WIDTH = 120


@dataclass(frozen=True)
class _Year:
    question: Question
    results: int

    @cached_property
    def rows(self) -> list[RowExplanation]:
        asked = self.question
        return explain_rows(asked.db, asked.facility_id, asked.source_id, asked.code, asked.year)


def padded(code: str | None) -> str | None:
    return code.zfill(4) if code and code.isdigit() else code


def explanation(
    db: Reader,
    facility_id: str,
    source_id: str | None,
    pollutant: str | None,
    year: int | None,
    language: Language,
    *,
    steps: bool = False,
    closed: Mapping[int, Reader] | None = None,
) -> Iterator[str]:
    """`closed` has the registry of each closed year, which answers for that year in place of `db`."""
    closed = {each: kept for each, kept in (closed or {}).items() if year in (None, each)}
    question = Question(
        db,
        facility_id,
        _source_id(db, facility_id, source_id),
        _pollutant_code(db, pollutant),
        year,
        language,
    )
    years = _years(question, closed)
    facility = (years[-1].question.db if years else db).facility(facility_id)
    rejected = list(rejected_text(question, closed))
    if not years and not rejected:
        raise WrongCallError(_what_there_is(db, facility_id))
    brief = not steps and sum(each.results for each in years) > _MOST_RESULTS_OF_ALL_YEARS
    earlier, shown = (years[:-1], years[-1:]) if brief else ([], years)
    yield f"{facility['name']} ({facility_id})"
    for each in shown:
        yield from totals_text(each.question)
        yield from charges_text(each.question, in_full=steps or bool(pollutant))
    if earlier:
        yield from ("", _EARLIER.say(language), *(brief_year(each.question) for each in earlier))
    yield from rejected
    if not steps and not source_id and shown and shown[0].results > _MOST_RESULTS_WORKED:
        yield from (*sources_text(shown[0].question), "", _ONE_SOURCE.say(language))
        return
    for each in shown:
        for row in each.rows:
            yield from _row_text(row, each.question, steps=steps)
    yield from ["", _MORE.say(language)] * (not steps)


def _years(question: Question, closed: Mapping[int, Reader]) -> list[_Year]:
    def counts(asked: Question) -> dict[int, int]:
        cells = f"UNION ALL SELECT year FROM microorganisms WHERE {asked.where}" * (not asked.code)
        query = f"SELECT year, count(*) FROM (SELECT year FROM emissions WHERE {asked.where} {cells}) GROUP BY year"
        return dict(asked.db.rows(query))

    found = {year: count for year, count in counts(question).items() if year not in closed}
    for year, kept in closed.items():
        found |= counts(question.of_year(year, kept))
    return [
        _Year(question.of_year(year, closed.get(year, question.db)), count)
        for year, count in sorted(found.items())
    ]


def _what_there_is(db: Reader, facility_id: str) -> Text:
    listed = "string_agg(DISTINCT {0}::VARCHAR, ', ' ORDER BY {0}::VARCHAR)".format
    [known] = db.records(
        f"""SELECT {listed("source_id")} AS sources, {listed("pollutant_code")} AS codes, {listed("year")} AS years
        FROM emissions WHERE facility_id = {literal(facility_id)}""",
    )
    return _NOTHING.fill(id=facility_id, **{name: text or "—" for name, text in known.items()})


def _source_id(db: Reader, facility_id: str, typed: str | None) -> str | None:
    if not typed or typed.isdigit():
        return padded(typed)
    where = f"facility_id = {literal(facility_id)} AND source_id = {literal(typed)}"
    return (
        typed if db.scalar(f"SELECT count(*) FROM emissions WHERE {where}") else padded(source_number(typed))
    )


def _pollutant_code(db: Reader, typed: str | None) -> str | None:
    if not typed or typed.isdigit():
        return padded(typed)
    names = db.rows("SELECT pollutant_code, name_ru, name_en FROM pollutants")
    return Vocabulary((name, code) for code, *both in names for name in both).match(typed) or typed


def _row_text(row: RowExplanation, question: Question, *, steps: bool) -> Iterator[str]:
    language = question.language

    def citing(edition: str) -> str:
        return "" if edition == row.edition else short_title(edition).say(language)

    working = Working(row, language, citing, question.pollutants, "every_step" if steps else "brief")
    title = row.legend.method.activity.title
    yield ""
    yield _ROW.fill(source=question.source(row.source_id), period=row.period, activity=title).say(language)
    yield f"  {working.method(short_title(row.edition).say(language))}"
    yield from (f"  {WARNING.fill(message=warning).say(language)}" for warning in row.warnings)
    for part in working.parts():
        lines = [f"{part.title}: {as_text(part.outcome)}" if part.outcome else part.title]
        lines += [f"  {line}" for step in part.steps for line in _step_text(step)]
        yield from (f"  {line}".replace("\u00a0", " ") for line in lines)


def _step_text(step: Step) -> Sequence[str]:
    forms = [as_text(form) for form in step.forms]
    basis, notes = (f"  [{step.basis[0]}]" if step.basis else ""), [f"  {note}" for note in step.basis[1:]]
    whole = ": ".join(filter(None, (step.title, " = ".join(forms)))) + basis
    if len(whole) <= _WIDTH or len(forms) < 4:
        return [whole, *notes]
    return [f"{step.title}: {' = '.join(forms[:2])}{basis}", f"  = {' = '.join(forms[2:])}", *notes]
