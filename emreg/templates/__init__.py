"""Files to fill in. A filled-in template is read as it is."""

import csv
import io
from pathlib import Path

from data_contracts.text import Language, Text
from emreg.templates.carrying import Known
from emreg.templates.contents import Template, template_of
from transforms.common.errors import WrongCallError

__all__ = ["csv_template", "write_template", "write_whole_workbook"]

_WRONG_SUFFIX = Text(
    "A template is a .csv or an .xlsx file, and {name} is neither.",
    "Шаблон записывается в файл .csv или .xlsx, а указан {name}.",
)


def csv_template(table: str, language: Language, *, overrides: bool = False) -> str:
    """The header alone, since an example left in the file would be counted."""
    return _csv(template_of(table, overrides=overrides), language)


def write_template(table: str, to: Path, language: Language, *, overrides: bool = False) -> None:
    """`table` is a table of the inbox, or `edition/table` for one's own reference rows."""
    template = template_of(table, overrides=overrides)
    if to.suffix.casefold() == ".csv":
        # Without the byte-order mark Excel takes UTF-8 for the system's code page.
        content = _csv(template, language).encode("utf-8-sig" if language == "ru" else "utf-8")
    elif to.suffix.casefold() == ".xlsx":
        from emreg.templates.workbook import workbook

        content = workbook(template, language)
    else:
        raise WrongCallError(_WRONG_SUFFIX.fill(name=to.name))
    to.parent.mkdir(parents=True, exist_ok=True)
    to.write_bytes(content)


def write_whole_workbook(to: Path, known: Known, language: Language, *, overrides: bool = False) -> None:
    from emreg.templates.whole import whole_workbook

    content = whole_workbook(known, language, overrides=overrides)
    to.parent.mkdir(parents=True, exist_ok=True)
    to.write_bytes(content)


def _csv(template: Template, language: Language) -> str:
    text = io.StringIO()
    if language == "ru":
        csv.writer(text, delimiter=";", lineterminator="\n").writerow(template.russian_headers)
    else:
        csv.writer(text, lineterminator="\n").writerow(column.name for column in template.columns)
    return text.getvalue()
