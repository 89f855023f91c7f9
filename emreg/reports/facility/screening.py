"""Which substances of a facility need a limit, as a table."""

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
    "dispersion model, and the shipped air quality limits are old.",
    "По пунктам 1.6–1.13 СО 153-34.02.317-2003, Cm — по ОНД-86. Это предварительная оценка, а не аттестованный "
    "расчёт рассеивания; встроенные значения ПДК могли устареть.",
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
    notes = [_METHOD]
    for flag, caveat in _CAVEATS.items():
        if codes := [row["pollutant_code"] for row in screened if row[flag] and row["phi"] is not None]:
            notes.append(caveat.fill(codes=", ".join(codes)))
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
    return Grid(title, headings, [_row(subject, row) for row in screened], notes=notes, empty=NO_STATIONARY)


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
