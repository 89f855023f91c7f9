"""The sheets of a receipt that say what was received and what it came to."""

from collections import defaultdict
from collections.abc import Sequence

from data_contracts.findings import SEVERITIES
from data_contracts.text import NO_TEXT, Language, Text
from emreg.explain.charges import CURRENCIES, SECOND_HAND
from emreg.receipts.gathering import Receipt
from emreg.reports import common
from emreg.reports.common import FACILITY_ID, MOBILE, STATIONARY, amount_cell, sum_or_none
from emreg.reports.output.grid import Cell, Grid, heading
from emreg.reports.output.notation import written
from emreg.reports.region.tables import CURRENCY
from emreg.reports.subjects import Record
from methods.catalogue import contracts

_YEAR = heading("Year", "Год", "code")
_CHARGE = heading("Charge", "Плата", "money")
_REMARK = heading("Remark", "Примечание")
_NOTHING_COUNTED = Text("No data count.", "Учтённых данных нет.")
_ALL_REJECTED = Text("Every row was rejected.", "Все строки отклонены.")
_MONTHS = Text("Months covered: {months} of 12.", "Данные есть за {months} из 12 месяцев.")
_CLOSED = Text(
    "The year is closed: later corrections change nothing here.",
    "Год закрыт: поздние исправления этих чисел не меняют.",
)
_SHARED = Text("Includes what another sender reports.", "С учётом данных другого отправителя.")
_UNPRICED = Text("The charge for {mass} t is not yet known.", "Плата за {mass} т ещё не определена.")
_STATIONARY_ONLY = Text(
    "Only stationary sources are charged. The receipt is no demand for payment.",
    "Плата начисляется только за стационарные источники. Квитанция не является требованием об уплате.",
)
_PARTLY_PRICED = Text("part has no amount", "часть без суммы")
_REPLACED = Text(
    "A replaced row gave way to a higher revision, or is in a copy of another file.",
    "Заменённая строка уступила более поздней корректировке или повторяет строку другого файла.",
)
_NOT_READ = Text("not read; see the findings", "не прочитано, см. замечания")
_REGULATORS = Text("In the regulator's data:", "В данных надзорного органа:")
_FIRST_ONLY = Text(
    "Shown: {shown} of {count}. Correct these, or see them all with emreg check.",
    "Показано {shown} из {count}. Исправьте эти; полный список даёт команда emreg check.",
)


def summary_grid(receipt: Receipt, language: Language) -> Grid:
    years, substances = defaultdict(list), defaultdict(list)
    for row in receipt.years:
        years[row["facility_id"]].append(row)
    for row in receipt.substances:
        substances[row["facility_id"], row["year"]].append(row)
    rows: list[list[Cell]] = []
    for facility in receipt.facilities:
        who = [facility["facility_id"], facility["name"]]
        for year in years[facility["facility_id"]]:
            masses = (
                sum_or_none(substances[who[0], year["year"]], name) for name in ("stationary_t", "mobile_t")
            )
            charge = (
                [amount_cell(year["amount"]), CURRENCIES[year["currency"]]]
                if year["currency"]
                else [None] * 2
            )
            remark = _remark(year, language).then(_SHARED if facility["others"] else NO_TEXT)
            rows.append([*who, str(year["year"]), *masses, *charge, remark])
        if not years[facility["facility_id"]]:
            rows.append([*who, *[None] * 5, _NOTHING_COUNTED])
    headings = [FACILITY_ID, common.FACILITY, _YEAR, STATIONARY, MOBILE, _CHARGE, CURRENCY, _REMARK]
    title = Text("Emissions and charge, by the rows that count", "Выбросы и плата по учтённым строкам")
    return Grid(title, headings, rows, notes=[_STATIONARY_ONLY, SECOND_HAND])


def _remark(year: Record, language: Language) -> Text:
    remark = _CLOSED if year["closed"] else NO_TEXT
    if year["status"] == "rejected":
        return remark.then(_ALL_REJECTED)
    if year["provisional"] or year["has_errors"]:
        remark = remark.then(common.PROVISIONAL)
    if year["months"] < 12:
        remark = remark.then(_MONTHS.fill(months=year["months"]))
    if year["unpriced_t"]:
        remark = remark.then(_UNPRICED.fill(mass=written(year["unpriced_t"], "mass", language, brief=True)))
    return remark


def files_grid(receipt: Receipt) -> Grid:
    fates = ("accepted", "rejected", "superseded")

    def counts(files: Sequence[Record]) -> list[Cell]:
        sums = [sum_or_none(files, fate) for fate in fates]
        return [None if None in sums else sum(filter(None, sums)), *sums]

    rows: list[list[Cell]] = []
    for file in receipt.files:
        contract, sheet = contracts().get(file["table_name"]), file["file"][len(file["path"]) + 1 :]
        rows.append([
            file["path"], sheet.removesuffix("#sources"), contract.title if contract else _NOT_READ,
            *counts([file] if contract else []),
        ])  # fmt: skip
    headings = [
        heading("File", "Файл"), heading("Sheet", "Лист", "code"), heading("Read as", "Прочитано как"),
        heading("Rows received", "Строк получено", "count"), heading("Counted", "Учтено", "count"),
        heading("Rejected", "Отклонено", "count"), heading("Replaced", "Заменено", "count"),
    ]  # fmt: skip
    totals = [[common.TOTAL, "", "", *counts(receipt.files)]] if rows else []
    empty = Text("No file was received.", "Файлов не получено.")
    return Grid(Text("What was received", "Что получено"), headings, rows, totals, [_REPLACED], empty)


def substances_grid(receipt: Receipt, language: Language) -> Grid:
    rows: list[list[Cell]] = [
        [
            s["facility_id"], str(s["year"]), s["pollutant_code"], s[f"name_{language}"],
            s["stationary_t"], s["mobile_t"], amount_cell(s["amount"]) if s["unpriced"] else s["amount"],
            CURRENCIES.get(s["currency"]), _PARTLY_PRICED if s["unpriced"] and s["amount"] is not None else "",
        ]
        for s in receipt.substances
    ]  # fmt: skip
    headings = [
        FACILITY_ID, _YEAR, common.CODE, common.POLLUTANT, STATIONARY, MOBILE, _CHARGE, CURRENCY, _REMARK,
    ]  # fmt: skip
    title = Text("Emissions and charge by substance", "Выбросы и плата по веществам")
    return Grid(title, headings, rows, notes=[_STATIONARY_ONLY], empty=_NOTHING_COUNTED)


def findings_grid(receipt: Receipt, language: Language) -> Grid:
    rows: list[list[Cell]] = [
        [
            SEVERITIES[finding["severity"]], _place(finding), common.column_and_value(finding, language),
            finding[f"message_{language}"],
        ]
        for finding in receipt.findings
    ]  # fmt: skip
    headings = [
        heading("Severity", "Уровень", "code"), heading("Where", "Где"),
        heading("Column and value", "Столбец и значение"), heading("Cause, and what to do", "Причина и что сделать"),
    ]  # fmt: skip
    count = receipt.findings[0]["listed"] if rows else 0
    notes = [
        Text(
            "A row with an error does not count. A row with a warning counts, but deserves a look.",
            "Строка с ошибкой не учтена. Строка с предупреждением учтена, но её стоит проверить.",
        ),
        *([_FIRST_ONLY.fill(shown=len(rows), count=count)] if count > len(rows) else []),
    ]
    empty = Text("There are no findings.", "Замечаний нет.")
    return Grid(Text("All findings", "Все замечания"), headings, rows, notes=notes, empty=empty)


def _place(finding: Record) -> Text | str:
    if finding["file"] is None:
        return finding["facility_id"] or ""
    return (NO_TEXT if finding["own"] else _REGULATORS).then(common.place_and_count(finding))
