"""The most that a file may hold. Each limit is far above real use and keeps memory bounded."""

from typing import NamedTuple

from data_contracts.text import Text
from transforms.reading.problems import Problem, RefusedError

MIB = 1 << 20

_SPLIT = Text("Split it into several files.", "Разделите его на несколько файлов.")
_USE_CSV = Text("Split it, or save it as CSV.", "Разделите её или сохраните в CSV.")


class Limit(NamedTuple):
    most: int
    message: Text
    shown_in: int = 1

    def refusal(self, line: int | None = None) -> RefusedError:
        shown = self.most // self.shown_in
        most = Text(f"{shown:,}", f"{shown:,}".replace(",", " "))
        return RefusedError(Problem("error", "limit_exceeded", self.message.fill(most=most)), line)

    def check(self, amount: int, line: int | None = None) -> None:
        if amount > self.most:
            raise self.refusal(line)


FILE_BYTES = Limit(
    4096 * MIB, Text("The file is larger than {most} MiB.", "Файл больше {most} МиБ.").then(_SPLIT), MIB
)
ROWS = Limit(
    100_000_000, Text("The file has more than {most} rows.", "В файле больше {most} строк.").then(_SPLIT)
)
WORKBOOK_BYTES = Limit(
    128 * MIB, Text("The workbook is larger than {most} MiB.", "Книга больше {most} МиБ.").then(_USE_CSV), MIB
)
UNPACKED_BYTES = Limit(
    512 * MIB,
    Text(
        "Unpacked, the workbook is larger than {most} MiB.", "В распакованном виде книга больше {most} МиБ."
    ).then(_USE_CSV),
    MIB,
)
ROW_GROUP_BYTES = Limit(
    1024 * MIB,
    Text(
        "Unpacked, a group of rows is larger than {most} MiB. Write the file with smaller row groups.",
        "В распакованном виде группа строк больше {most} МиБ. Запишите файл с меньшими группами строк.",
    ),
    MIB,
)
SHEET_CELLS = Limit(
    12_000_000,
    Text(
        "The sheet spans more than {most} cells. Delete stray cells far from the table, or save it as CSV.",
        "Лист занимает больше {most} ячеек. Удалите случайные ячейки вдали от таблицы или сохраните её в CSV.",
    ),
)
COLUMNS = Limit(
    1000,
    Text(
        "There are more than {most} columns. Delete those that are not part of the table.",
        "Столбцов больше {most}. Удалите те, что не относятся к таблице.",
    ),
)
CELL_CHARACTERS = Limit(
    32_767,
    Text(
        "A cell is longer than {most} characters. Shorten it.",
        "Ячейка длиннее {most} знаков. Сократите её.",
    ),
)
LINE_BYTES = Limit(
    MIB,
    Text(
        "A line is longer than {most} MiB. Check that the file is a table with a row on each line.",
        "Строка длиннее {most} МиБ. Проверьте, что в файле таблица и каждая её строка начинается с новой строки.",
    ),
    MIB,
)
