"""Her faulty rows as she sent them: a sheet for each of her sheets, with the cells marked."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

from xlsxwriter.utility import xl_col_to_name

from data_contracts.findings import ROUTINE_CODES, file_in_words
from data_contracts.text import Language, Text
from emreg.receipts.gathering import Receipt
from emreg.reports.output.grid import Cell, Grid, Heading, Marked, heading
from emreg.reports.output.notation import plain
from emreg.reports.subjects import Record

_MOST_SHEETS = 30
_NAME = Text("Errors {number}", "Ошибки {number}")
_TITLE = Text("Rows with errors: {file}", "Строки с ошибками: {file}")
_HOW = Text(
    "Red is an error and yellow a warning. Correct the rows in your own file and send that again: "
    "changes made in this receipt are not read.",
    "Красным отмечены ошибки, жёлтым — предупреждения. Исправьте строки в своём файле и пришлите его заново: "
    "правки в самой квитанции не читаются.",
)
_MORE = Text(
    "Not every faulty row is shown here; see the sheet of findings.",
    "Здесь показаны не все строки с ошибками; см. лист «Замечания».",
)


def faulty_row_grids(receipt: Receipt, language: Language) -> dict[Text, Grid]:
    sheets: dict[str, dict[int, list[Record]]] = defaultdict(lambda: defaultdict(list))
    cut_short = set()
    for finding in receipt.findings:
        if finding["cells"] is None:
            cut_short |= {finding["file"]} if finding["severity"] == "error" and finding["line"] else set()
        elif finding["severity"] == "error" or (
            finding["code"] not in ROUTINE_CODES and finding["line"] in sheets.get(finding["file"], ())
        ):
            sheets[finding["file"]][finding["line"]].append(finding)
    return {
        _NAME.fill(number=number): _grid(rows, language, file in cut_short)
        for number, (file, rows) in enumerate(list(sheets.items())[:_MOST_SHEETS], 1)
    }


def _grid(rows: Mapping[int, Sequence[Record]], language: Language, cut_short: bool) -> Grid:
    """Columns that are blank in all these rows are left out, so the others carry their letters or numbers."""
    first = next(iter(rows.values()))[0]
    headers = dict(enumerate(first["headers"] or (), 1))
    shown = sorted(
        {at for found in rows.values() for at, cell in enumerate(found[0]["cells"], 1) if cell}
        | {
            finding["column_number"]
            for found in rows.values()
            for finding in found
            if finding["column_number"]
        }
    )
    headings = [heading("Line", "Строка", "count"), heading("What to correct", "Что исправить")]
    for at in shown:
        header = plain(headers.get(at, ""))
        headings.append(
            Heading(Text(header, header), "code", xl_col_to_name(at - 1) if first["sheet"] else str(at))
        )
    title = _TITLE.fill(file=file_in_words(first["file"], first["sheet"]))
    body = [_row(line, found, shown, language) for line, found in rows.items()]
    return Grid(title, headings, body, notes=[_HOW, *[_MORE] * cut_short])


def _row(line: int, found: Sequence[Record], shown: Sequence[int], language: Language) -> list[Cell]:
    cells = dict(enumerate(found[0]["cells"], 1))
    # Errors come first, and win. What is about no cell of hers marks the advice.
    marks = {finding["column_number"]: finding["severity"] for finding in reversed(found)}

    def marked(text: str, at: int | None) -> str:
        return Marked(text, marks[at]) if at in marks else text

    advice = "\n".join(
        ": ".join(filter(None, (finding[f"column_{language}"], finding[f"message_{language}"])))
        for finding in found
    )
    return [line, marked(advice, None), *(marked(cells.get(at, ""), at) for at in shown)]
