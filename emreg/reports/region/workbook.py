"""The registry of a region as a workbook."""

from collections.abc import Sequence
from pathlib import Path

from data_contracts.text import Text
from emreg.explain.charges import CURRENCIES, SECOND_HAND
from emreg.reports import common
from emreg.reports.common import (
    CODE,
    FACILITY,
    FACILITY_ID,
    MOBILE,
    NO,
    POLLUTANT,
    STATIONARY,
    YES,
    mass_where,
)
from emreg.reports.output.grid import Grid, heading
from emreg.reports.output.workbook import write_workbook
from emreg.reports.region import inspection, tables
from emreg.reports.region.municipalities import municipalities, municipalities_grid
from emreg.reports.subjects import Record, RegionYear

_MOST_FINDINGS = 10_000
_PROVISIONAL = heading("Provisional", "Предварительно", "code")


def write_registry(subject: RegionYear, path: Path) -> None:
    facilities = tables.facility_totals(subject)
    sheets = {
        Text("Substances", "Вещества"): tables.substances_grid(subject),
        Text("Facilities", "Объекты"): _facilities(facilities),
        Text("Registry", "Реестр"): _registry(subject),
        Text("Activities", "Виды работ"): tables.activities_grid(subject),
        Text("Years", "Годы"): tables.years_grid(common.yearly_masses(subject)),
        Text("Limits exceeded", "Превышения"): tables.exceedances_grid(subject),
        Text("Charges", "Начисления"): tables.charges_grid(subject),
        Text("Payers", "Плательщики"): _payers(subject),
        Text("Data quality", "Качество данных"): tables.quality_grid(subject, facilities),
        Text("Missing reports", "Не отчитались"): inspection.unreported_grid(subject),
        Text("Review", "На проверку"): inspection.review_grid(subject),
        Text("Findings", "Замечания"): common.findings_grid(subject, _MOST_FINDINGS, with_facility=True),
    }
    if areas := municipalities(subject, facilities):
        sheets[Text("Municipalities", "Муниципалитеты")] = municipalities_grid(areas, facilities)
    write_workbook(path, subject, Text("Registry of emissions to air", "Реестр выбросов в атмосферу"), sheets)


def _facilities(facilities: Sequence[Record]) -> Grid:
    columns = {
        "facility_id": FACILITY_ID,
        "name": FACILITY,
        "taxpayer_id": common.TAXPAYER,
        "municipality": heading("Municipality", "Муниципальное образование"),
        "industry": heading("Industry", "Отрасль"),
        "category": heading("Category", "Категория", "code"),
        "latitude": heading("Latitude", "Широта", "number"),
        "longitude": heading("Longitude", "Долгота", "number"),
        "stationary_t": STATIONARY,
        "mobile_t": MOBILE,
    }
    rows = [[*(row[name] for name in columns), YES if row["incomplete"] else NO] for row in facilities]
    sums = [common.sum_or_none(facilities, name) for name in ("stationary_t", "mobile_t")]
    total = [None, common.TOTAL, *[None] * 6, *sums, None]
    title = Text("Facilities, the largest first", "Объекты по убыванию выброса")
    return Grid(title, [*columns.values(), _PROVISIONAL], rows, [total])


def _registry(subject: RegionYear) -> Grid:
    masses = ", ".join(mass_where("NOT mobile", name) for name in ("generated_t", "captured_t", "utilised_t"))
    rows = subject.rows(f"""
        SELECT facility_id, name, pollutant_code, coalesce(name_{subject.language}, pollutant_code),
            {masses}, {tables.APART}
        FROM emissions JOIN facilities USING (facility_id) LEFT JOIN pollutants USING (pollutant_code)
        WHERE {subject.where} GROUP BY ALL ORDER BY facility_id, pollutant_code
    """)
    utilised = heading("Utilised, t", "Утилизировано, т", "mass")
    headings = [
        FACILITY_ID, FACILITY, CODE, POLLUTANT, common.GENERATED, common.CAPTURED, utilised,
        common.EMITTED_BY_STATIONARY, MOBILE,
    ]  # fmt: skip
    title = Text("Emissions by facility and substance", "Выбросы по объектам и веществам")
    return Grid(title, headings, rows, notes=[common.MOBILE_APART])


def _payers(subject: RegionYear) -> Grid:
    payers = subject.records(f"""
        SELECT c.*, taxpayer_id FROM charges_by_facility c JOIN facilities USING (facility_id)
        WHERE {subject.where} ORDER BY currency, amount DESC NULLS LAST, facility_id
    """)
    rows = [
        [
            p["facility_id"], p["name"], common.amount_cell(p["amount"]), p["amount_over_limit"],
            CURRENCIES[p["currency"]], p["unpriced_t"] or None, YES if p["provisional"] else NO, p["taxpayer_id"],
        ]
        for p in payers
    ]  # fmt: skip
    over = heading("Of that, over the limit", "В том числе сверх норматива", "money")
    headings = [
        FACILITY_ID,
        FACILITY,
        tables.AMOUNT,
        over,
        tables.CURRENCY,
        tables.UNPRICED,
        _PROVISIONAL,
        common.TAXPAYER,
    ]
    title = Text("Charges by facility", "Начисления по объектам")
    return Grid(title, headings, rows, notes=[SECOND_HAND], empty=common.NOTHING_TO_CHARGE)
