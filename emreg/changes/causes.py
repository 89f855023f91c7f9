"""Why a figure may change. Each piece of evidence ties one cause to a facility, year and pollutant."""

from typing import NamedTuple

from data_contracts.text import Language, Text
from emreg.stored import RunPair
from transforms.common.sql import literal

KEY = "facility_id, year, pollutant_code"


class Cause(NamedTuple):
    kind: str
    words: Text
    """`{}` stands for the subject, such as an activity or a table."""


KINDS = {
    "data": Text("new data", "новые данные"),
    "coefficient": Text("coefficient", "коэффициент"),
    "method": Text("method", "методика"),
    "unknown": Text("unknown", "не установлено"),
}
ROWS = Cause("data", Text("rows of {}", "строки {}"))
CLEANING = Cause("data", Text("gas cleaning", "газоочистка"))
MATERIAL = Cause("data", Text("own material {}", "свой материал {}"))
FACILITY = Cause("data", Text("the facility's {}", "поле {} объекта"))
LISTED = Cause("data", Text("the list of facilities", "список объектов"))
SOURCE = Cause("data", Text("a source's {}", "поле {} источника"))
PERMIT = Cause("data", Text("the permit", "норматив"))
REOPENED = Cause("data", Text("the year was reopened", "год снова открыт"))
TABLE = Cause("coefficient", Text("table {}", "таблица {}"))
RATE = Cause("coefficient", Text("the rate", "ставка"))
MULTIPLIER = Cause("coefficient", Text("a multiplier of the charge", "коэффициент к плате"))
REFERENCE = Cause("coefficient", Text("the reference data", "справочные данные"))
FORMULAS = Cause("method", Text("formulas of {}", "формулы {}"))
PERHAPS_FORMULAS = Cause("method", Text("perhaps formulas of {}", "возможно, формулы {}"))
EDITION = Cause("method", Text("the edition for {}", "выбор методики для {}"))
CHECK = Cause("method", Text("the check {}", "проверка {}"))
SETTING = Cause("method", Text("setting {}", "настройка {}"))
CODE = Cause("method", Text("the version of emreg", "версия emreg"))
UNKNOWN = Cause("unknown", Text("the registries record no cause", "в реестрах причина не отражена"))


def on_both(query: str) -> str:
    """The rows of a query for `{side}` in each registry, with the column `later` to tell them apart."""
    sides = (
        f"SELECT *, {side == 'later'} AS later FROM ({query.replace('{side}', side)})"
        for side in RunPair.sides
    )
    return f"({' UNION ALL BY NAME '.join(sides)})"


def on_one_side(query: str) -> str:
    """The rows of a query for `{side}` that only one of the registries has."""
    return f"(SELECT * EXCLUDE later FROM {on_both(query)} GROUP BY ALL HAVING count(DISTINCT later) = 1)"


class Evidence:
    """Fills the table `evidence`. Besides it there are `changes` and their `parts` by activity and edition."""

    def __init__(self, db: RunPair, language: Language) -> None:
        self.db, self._language = db, language
        db.execute("""
            CREATE TEMP TABLE evidence (
                facility_id VARCHAR, year INTEGER, pollutant_code VARCHAR, kind VARCHAR, words VARCHAR, direct BOOLEAN
            )
        """)

    def add(self, cause: Cause, rows: str, subject: str = "''", *, direct: str = "true") -> None:
        """`rows` is a FROM clause. Evidence that is not `direct` counts only where there is no other."""
        words = self._words(cause, subject)
        self.db.execute(
            f"INSERT INTO evidence SELECT DISTINCT {KEY}, '{cause.kind}', {words}, {direct} {rows}"
        )

    def of(self, cause: Cause, subject: str) -> str:
        """A query of the direct evidence so far for one cause."""
        return f"(FROM evidence WHERE direct AND words = {self._words(cause, subject)})"

    def _words(self, cause: Cause, subject: str) -> str:
        return f"replace({literal(cause.words.say(self._language))}, '{{}}', {subject})"
