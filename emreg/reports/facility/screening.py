"""Which substances of a facility need a limit, as a table."""

from collections.abc import Sequence

from data_contracts.text import Text
from emreg.reports.common import CODE, NO_STATIONARY, POLLUTANT, peak
from emreg.reports.output.grid import Cell, Grid, heading
from emreg.reports.output.notation import AtLeast
from emreg.reports.subjects import FacilityYear, Record

_VERDICTS = {
    "cleaned": Text("yes: it passes through cleaning", "да: проходит очистку"),
    "concentration": Text("yes: by its concentration", "да: по концентрации"),
    "summation": Text("yes: in summation group {group_codes}", "да: по группе суммации {group_codes}"),
    "below_thresholds": Text("no", "нет"),
    "no_air_limit": Text("not known: no air quality limit", "неизвестно: нет ПДК"),
    "no_peak": Text("not known: a peak is missing", "неизвестно: нет выброса в г/с"),
    "group_unknown": Text("not known: its group lacks data", "неизвестно: нет данных по группе суммации"),
}
_MODEL = Text("{verdict}; model the dispersion", "{verdict}; нужен расчёт рассеивания")
_METHOD = Text(
    "By clauses 1.6 to 1.13 of СО 153-34.02.317-2003, with Cm of ОНД-86. This is a screen, not a certified "
    "dispersion model.",
    "По пунктам 1.6–1.13 СО 153-34.02.317-2003, Cm — по ОНД-86. Это предварительная оценка, а не аттестованный "
    "расчёт рассеивания.",
)
_LOCOMOTIVES = Text(
    "The peaks include the site's own locomotives (clauses 1.2 and 1.8).",
    "В выбросы в г/с включены собственные тепловозы площадки (пункты 1.2 и 1.8).",
)
_LISTS = {
    ("2021", "two"): Text(
        "The limit is that of СанПиН 1.2.3685-21, at second hand, by two sources that agree: {codes}.",
        "ПДК по СанПиН 1.2.3685-21, по двум совпадающим вторичным источникам: {codes}.",
    ),
    ("2021", "one"): Text(
        "The limit is that of СанПиН 1.2.3685-21, at second hand, by one source: {codes}.",
        "ПДК по СанПиН 1.2.3685-21, по одному вторичному источнику: {codes}.",
    ),
    ("before 2021", "one"): Text(
        "The limit is from a list older than 2021. Check it against СанПиН 1.2.3685-21: {codes}.",
        "ПДК или ОБУВ взяты из перечня до 2021 года, сверьте их с СанПиН 1.2.3685-21: {codes}.",
    ),
    ("ru_power_2003", "one"): Text(
        "The limit is that of 2003, from table 1 of СО 153-34.02.317-2003: {codes}.",
        "ПДК 2003 года, по таблице 1 СО 153-34.02.317-2003: {codes}.",
    ),
    ("by_construction", "one"): Text(
        "The limit is from table А.32 of the Belarusian construction manual, and may be out of date: {codes}.",
        "ПДК взяты из таблицы А.32 пособия РБ по строительным работам и могли устареть: {codes}.",
    ),
    ("user", "user"): Text(
        "The limit is from the registry's own table: {codes}.", "ПДК из собственной таблицы реестра: {codes}."
    ),
    # A year that the first release calculated has no marks.
    (None, None): Text("The shipped limits may be out of date.", "Встроенные значения ПДК могли устареть."),
}
_BELARUSIAN_GROUP = Text(
    "A summation group of the Belarusian table А.33 decided the verdict, since the Russian groups are not "
    "shipped. Check it against СанПиН 1.2.3685-21: {codes}.",
    "Вывод сделан по группе суммации из белорусской таблицы А.33: российских групп в программе нет. "
    "Сверьте её с СанПиН 1.2.3685-21: {codes}.",
)
_CAVEATS = {
    "height_assumed": Text(
        "A source's height is not given, and is taken as 2 m, for: {codes}.",
        "Высота источника не задана и принята равной 2 м для веществ: {codes}.",
    ),
    "limit_suspect": Text(
        "The air quality limit may be misprinted for: {codes}.", "В значении ПДК возможна опечатка: {codes}."
    ),
}


def screening_grid(subject: FacilityYear) -> Grid:
    screened = subject.records(f"FROM screening WHERE {subject.where} ORDER BY pollutant_code")
    headings = [
        CODE,
        POLLUTANT,
        heading("Peak, g/s", "Выброс, г/с", "peak"),
        heading("Air limit, mg/m³", "ПДК, мг/м³", "number"),
        heading("Ф′", "Ф′", "ratio"),
        heading("ΣCm, share of the limit", "ΣCm, доли ПДК", "ratio"),
        heading("Needs a limit", "Нужен норматив"),
    ]
    title = Text("Screening: which substances need a limit", "Какие вещества подлежат нормированию")
    rows = [_row(subject, row) for row in screened]
    notes = _notes(screened)
    # The first release, whose rows have no such flag, left locomotives out.
    if any(row.get("belarusian_group") is not None for row in screened) and subject.records(
        f"SELECT 1 FROM emissions WHERE {subject.where} AND activity = 'locomotives' LIMIT 1"
    ):
        notes.append(_LOCOMOTIVES)
    return Grid(title, headings, rows, notes=notes, empty=NO_STATIONARY)


def _notes(screened: Sequence[Record]) -> list[Text]:
    codes: dict[Text, list[str]] = {
        note: [] for note in (*_LISTS.values(), *_CAVEATS.values(), _BELARUSIAN_GROUP)
    }
    for row in screened:
        notes = [caveat for flag, caveat in _CAVEATS.items() if row[flag] and row["phi"] is not None]
        if row["limit_mg_m3"] is not None:
            notes.append(_LISTS[row.get("limit_list"), row.get("limit_sure")])
        if row.get("belarusian_group"):
            notes.append(_BELARUSIAN_GROUP)
        for note in notes:
            codes[note].append(row["pollutant_code"])
    return [_METHOD, *(note.fill(codes=", ".join(listed)) for note, listed in codes.items() if listed)]


def _row(subject: FacilityYear, row: Record) -> list[Cell]:
    verdict = _VERDICTS[row["reason"]].fill(**row)
    ratios = [row[name] for name in ("phi", "cm_share")]
    return [
        row["pollutant_code"],
        subject.pollutant(row["pollutant_code"]),
        peak(row),
        row["limit_mg_m3"],
        *(ratio if ratio is None or row["peak_complete"] else AtLeast(ratio) for ratio in ratios),
        _MODEL.fill(verdict=verdict) if row["needs_dispersion"] else verdict,
    ]
