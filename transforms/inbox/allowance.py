"""The most that one sender may ask of a night. Each is far above what an enterprise sends."""

from dataclasses import dataclass

from data_contracts.findings import Finding
from data_contracts.text import Text

_MIB = 2**20
_NONE_COUNTS = Text(
    "So none of it counts. Remove what is not needed, or ask the regulator for a second folder.",
    "Поэтому из неё ничего не учтено. Удалите лишнее или попросите у надзорного органа вторую папку.",
)


@dataclass
class Allowance:
    most: int
    message: Text
    shown_in: int = 1

    def exceeded(self, path: str) -> Finding:
        shown = f"{self.most // self.shown_in:,}"
        most = Text(shown, shown.replace(",", " "))
        return Finding("error", "limit_exceeded", self.message.fill(most=most), path)


def _of_folder(most: int, en: str, ru: str, shown_in: int = 1) -> Allowance:
    return Allowance(most, Text(en, ru).then(_NONE_COUNTS), shown_in)


FILES = _of_folder(
    5000, "The folder holds more than {most} files and folders.", "В папке больше {most} файлов и папок."
)
BYTES = _of_folder(1024 * _MIB, "The folder holds more than {most} MiB.", "В папке больше {most} МиБ.", _MIB)
ROWS = _of_folder(2_000_000, "The folder holds more than {most} rows.", "В папке больше {most} строк.")
TEXT_BYTES = _of_folder(
    512 * _MIB,
    "Unpacked, the folder's cells hold more than {most} MiB of text.",
    "В распакованном виде в ячейках папки больше {most} МиБ текста.",
    _MIB,
)
FAULTS = _of_folder(2_000_000, "The folder has more than {most} faults.", "В папке больше {most} замечаний.")
READING_S = _of_folder(
    300, "The folder takes more than {most} seconds to read.", "Чтение папки занимает больше {most} секунд."
)
FAILURES = _of_folder(
    8,
    "File after file in the folder could not be read.",
    "Файлы в папке один за другим не удалось прочитать.",
)
FILE_BYTES = Allowance(
    256 * _MIB,
    Text(
        "The file is larger than {most} MiB. Split it into several files.",
        "Файл больше {most} МиБ. Разделите его на несколько файлов.",
    ),
    _MIB,
)
DEPTH = Allowance(
    10,
    Text(
        "Folders are nested more than {most} deep, so this one was not read. Move its files up.",
        "Вложенность папок больше {most}, поэтому эта папка не прочитана. Перенесите её файлы выше.",
    ),
)
MEMORY_BYTES = Allowance(
    3072 * _MIB,
    Text(
        "Reading the file takes more than {most} MiB of memory. Split it, or save it as CSV.",
        "Для чтения файла нужно больше {most} МиБ памяти. Разделите его или сохраните в CSV.",
    ),
    _MIB,
)
FINDINGS_KEPT = Allowance(
    10_000,
    Text(
        "The file has more findings than the {most} that are kept. Mend those that are listed to see the rest.",
        "Замечаний к файлу больше, чем сохраняется ({most}). Исправьте перечисленные, чтобы увидеть остальные.",
    ),
)
