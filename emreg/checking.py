"""Checks one enterprise's files, and writes the findings to a workbook to send back."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from data_contracts.findings import SEVERITIES, Finding
from data_contracts.text import Language, Text
from transforms.common.errors import WrongCallError
from transforms.common.settings import Settings, load_settings
from transforms.common.sql import Database
from transforms.inbox.listing import label_of, walk
from transforms.run.trial import Trial, trial

_NO_PATH = Text("There is no file or folder {path}.", "Нет файла или папки {path}.")
_NO_FILES = Text("There are no files here to check.", "Здесь нет файлов для проверки.")
_SHEET = Text("Findings", "Замечания")
_HEADERS = {
    Text("Severity", "Тип"): 16,
    Text("File", "Файл"): 32,
    Text("Line", "Строка"): 9,
    Text("Column", "Столбец"): 20,
    Text("Value", "Значение"): 24,
    Text("Cause, and what to do", "Причина и что сделать"): 90,
    Text("Facility", "Объект"): 14,
    Text("Code", "Код замечания"): 22,
}
_ROWS_PER_SHEET = 1_000_000


def _entries(paths: Sequence[Path]) -> Iterator[tuple[Path, str] | Finding]:
    seen: set[Path] = set()
    for path in paths:
        if not path.exists():
            raise WrongCallError(_NO_PATH.fill(path=path))
        found = list(walk(path)) if path.is_dir() else [(path, label_of(path))]
        if not found:
            yield Finding("error", "empty_folder", _NO_FILES, label_of(path))
        for entry in found:
            if isinstance(entry, Finding):
                yield entry
            elif entry[0].resolve() not in seen:
                seen.add(entry[0].resolve())
                # Names within several folders may repeat, so they keep their folder.
                whole = len(paths) > 1 and not entry[1].startswith("reference/")
                yield entry[0], label_of(entry[0]) if whole else entry[1]


@contextmanager
def tried(paths: Sequence[Path]) -> Iterator[Trial]:
    entries = list(_entries(paths))
    with trial(entries, next((load_settings(path) for path in paths if path.is_dir()), Settings())) as made:
        yield made


def findings_query(language: Language) -> str:
    return f"""
        SELECT severity, file, line, field, value, message_{language} AS message, facility_id, code
        FROM state.findings ORDER BY severity, file, line NULLS FIRST, field, code
    """


def write_findings(db: Database, to: Path, language: Language) -> None:
    import xlsxwriter

    cursor = db.execute(findings_query(language))
    rows = cursor.fetchmany(_ROWS_PER_SHEET)
    options = {"constant_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    with to.open("wb") as file, xlsxwriter.Workbook(file, options) as book:
        heading = book.add_format({"bold": True, "bg_color": "#DDE5EE", "bottom": 1})
        cell = book.add_format({"text_wrap": True, "valign": "top"})
        while rows or not book.worksheets():
            number = len(book.worksheets())
            sheet = book.add_worksheet(_SHEET.say(language) + (f" {number + 1}" if number else ""))
            for column, (title, width) in enumerate(_HEADERS.items()):
                sheet.set_column(column, column, width, cell)
                sheet.write_string(0, column, title.say(language), heading)
            for line, (severity, *cells) in enumerate(rows, 1):
                for column, value in enumerate([SEVERITIES[severity].say(language), *cells]):
                    if value is not None:
                        (sheet.write_string if isinstance(value, str) else sheet.write_number)(
                            line, column, value
                        )
            sheet.freeze_panes(1, 0)
            sheet.autofilter(0, 0, len(rows), len(_HEADERS) - 1)
            rows = cursor.fetchmany(_ROWS_PER_SHEET)
