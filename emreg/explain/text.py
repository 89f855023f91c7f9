"""The explanation of a facility's figures, as plain text."""

from collections.abc import Iterator, Sequence

from data_contracts.matching import Vocabulary
from data_contracts.text import Language, Text
from data_contracts.units import unit_in
from emreg.explain.charges import BAND_TITLES, ChargeExplanation, explain_charges
from emreg.explain.model import STATUSES, Line, RowExplanation, shown
from emreg.explain.rows import explain_rows
from transforms.common.errors import WrongCallError
from transforms.common.sql import Database, literal, records

_NO_FACILITY = Text(
    "The registry has no facility {id}. Nearest: {names}.", "В реестре нет объекта {id}. Ближайшие: {names}."
)
_NOTHING = Text(
    "Facility {id} has no such result. Its sources: {sources}. Its pollutants: {codes}.",
    "У объекта {id} нет такого результата. Его источники: {sources}. Его вещества: {codes}.",
)
_ROW = Text(
    "Source {source}, {period}: {activity} ({file}, line {line})",
    "Источник {source}, {period}: {activity} ({file}, строка {line})",
)
_EDITION = Text(
    "{edition}, section {section} ({status}): {document}",
    "{edition}, раздел {section} ({status}): {document}",
)
_INPUTS, _STEPS = Text("Inputs", "Исходные данные"), Text("Coefficients and terms", "Коэффициенты и величины")
_WARNING = Text("Warning: ", "Предупреждение: ")
_TOTALS = Text(
    "Totals. Masses add up. A peak adds each source's and activity's highest period, "
    "and an exclusive group's largest row.",
    "Итоги. Массы складываются. В г/с идёт наибольший период каждого источника и вида работ, а из группы "
    "неодновременной работы — наибольшая строка.",
)
_CHARGES = Text(
    "Charges, for the whole facility. The shipped rates are second-hand: check them against the acts.",
    "Плата по объекту в целом. Встроенные ставки взяты из вторичных источников: сверьте их с актами.",
)
_REJECTED = Text(
    "Rejected, and in no total: {place}: {message}", "Отклонено и не вошло в итоги: {place}: {message}"
)
_MOST_REJECTED_SHOWN = 20


def padded(code: str | None) -> str | None:
    return code.zfill(4) if code and code.isdigit() else code


def find_facility(db: Database, facility_id: str) -> dict[str, object]:
    if found := records(db, f"FROM facilities WHERE facility_id = {literal(facility_id)}"):
        return found[0]
    known = Vocabulary(
        (name, name) for (name,) in db.execute("SELECT facility_id FROM facilities").fetchall()
    )
    raise WrongCallError(_NO_FACILITY.fill(id=facility_id, names="; ".join(known.nearest(facility_id))))


def explanation(
    db: Database,
    facility_id: str,
    source_id: str | None,
    pollutant: str | None,
    year: int | None,
    language: Language,
) -> Iterator[str]:
    facility = find_facility(db, facility_id)
    source_id, code = padded(source_id), _pollutant_code(db, pollutant)
    of_facility = f"facility_id = {literal(facility_id)}"
    rows = explain_rows(db, facility_id, source_id, code, year)
    errors = records(
        db, f"FROM findings WHERE {of_facility} AND severity = 'error' ORDER BY file, line, field"
    )
    if not rows and not errors:
        listed = "string_agg(DISTINCT {0}, ', ' ORDER BY {0})".format
        [known] = records(
            db,
            f"SELECT {listed('source_id')} AS sources, {listed('pollutant_code')} AS codes "
            f"FROM emissions WHERE {of_facility}",
        )
        raise WrongCallError(
            _NOTHING.fill(id=facility_id, **{name: text or "—" for name, text in known.items()})
        )
    yield f"{facility_id}  {facility['name']}  {facility['region']}"
    for row in rows:
        yield ""
        yield from _row_text(row, language)
    yield ""
    yield from _totals_text(db, of_facility, source_id, code, year, language)
    shown_codes = {result.pollutant_code for row in rows for result in row.results}
    charges = explain_charges(db, facility_id, code, year)
    yield from _charges_text([c for c in charges if c.published["pollutant_code"] in shown_codes], language)
    for error in errors[:_MOST_REJECTED_SHOWN]:
        place = f"{error['file']}:{error['line']} {error['field'] or ''}".strip()
        yield _REJECTED.fill(place=place, message=error[f"message_{language}"]).say(language)
    if len(errors) > _MOST_REJECTED_SHOWN:
        yield f"… +{len(errors) - _MOST_REJECTED_SHOWN}"


def _pollutant_code(db: Database, typed: str | None) -> str | None:
    if not typed or typed.isdigit():
        return padded(typed)
    names = db.execute("SELECT pollutant_code, name_ru, name_en FROM pollutants").fetchall()
    return Vocabulary((name, code) for code, *both in names for name in both).match(typed) or typed


def _row_text(row: RowExplanation, language: Language) -> Iterator[str]:
    place = {"source": row.source_id, "period": row.period, "file": row.file, "line": row.line}
    yield _ROW.fill(activity=row.activity_title, **place).say(language)
    edition = _EDITION.fill(
        edition=row.edition, section=row.section, status=STATUSES[row.status], document=row.document
    )
    yield f"  {edition.say(language)}"
    yield from (f"  {_WARNING.say(language)}{warning.say(language)}" for warning in row.warnings)
    blocks = [(_INPUTS.say(language), row.inputs), (_STEPS.say(language), row.shared)]
    blocks += [(f"{r.pollutant_code} {r.pollutant.say(language)}".strip(), r.lines) for r in row.results]
    for heading, lines in blocks:
        if lines:
            yield f"  {heading}"
            yield from (f"    {text}" for line in lines for text in line_text(line, language))


def _charges_text(charges: Sequence[ChargeExplanation], language: Language) -> Iterator[str]:
    if charges:
        yield ""
        yield _CHARGES.say(language)
    for charge in charges:
        row = charge.published
        yield f"  {row['year']} {row['pollutant_code']}, {BAND_TITLES[row['band']].say(language)}"
        yield from (f"    {text}" for line in charge.lines for text in line_text(line, language))


def line_text(line: Line, language: Language) -> Iterator[str]:
    value = f"{shown(line.value)} {unit_in(line.unit, language) if line.value is not None else ''}".strip()
    about = "; ".join(filter(None, (line.title.say(language), line.origin.say(language))))
    about = f"  [{about}]" if about else ""
    if line.formula:
        yield f"{line.name} = {line.formula}{about}"
        yield f"{' ' * len(line.name)} = " + " = ".join(filter(None, (line.substituted, value)))
    else:
        yield f"{line.name} = {value}{about}"
    yield from (f"  {note.say(language)}" for note in line.notes)


def _totals_text(
    db: Database,
    of_facility: str,
    source_id: str | None,
    code: str | None,
    year: int | None,
    language: Language,
) -> Iterator[str]:
    table = (
        f"source_registry WHERE source_id = {literal(source_id)} AND"
        if source_id
        else "facility_registry WHERE"
    )
    wanted = f"pollutant_code = coalesce({literal(code)}, pollutant_code) AND year = coalesce({literal(year)}, year)"
    totals = records(db, f"FROM {table} {of_facility} AND {wanted} ORDER BY year, pollutant_code")
    if totals:
        yield _TOTALS.say(language)
    tonnes, rate = unit_in("t", language), unit_in("g/s", language)
    for total in totals:
        bound = "" if total["peak_complete"] else "≥ "
        peak = "" if total["peak_g_s"] is None else f", {bound}{shown(total['peak_g_s'])} {rate}"
        yield f"  {total['year']} {total['pollutant_code']}: {shown(total['emitted_t'])} {tonnes}{peak}"
