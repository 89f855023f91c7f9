"""What can be wrong, apart from where it is."""

from typing import NamedTuple

from data_contracts.findings import NEAREST, Severity, as_typed
from data_contracts.text import Text


class Problem(NamedTuple):
    severity: Severity
    code: str
    message: Text

    def fill(self, **values: object) -> "Problem":
        """A plain string is taken for the user's own text. What marks names must come as a Text."""
        own = {name: as_typed(value) for name, value in values.items() if isinstance(value, str)}
        return self._replace(message=self.message.fill(**values | own))

    def then(self, advice: Text) -> "Problem":
        return self._replace(message=self.message.then(advice))

    def suggesting(self, nearest: list[str]) -> "Problem":
        if not nearest:
            return self
        return self.then(NEAREST.fill(names=as_typed("; ".join(nearest))))


def error(code: str, en: str, ru: str) -> Problem:
    return Problem("error", code, Text(en, ru))


def warning(code: str, en: str, ru: str) -> Problem:
    return Problem("warning", code, Text(en, ru))


class RefusedError(Exception):
    """A file or sheet cannot be read."""

    def __init__(self, problem: Problem, line: int | None = None) -> None:
        super().__init__(problem.message.en)
        self.problem = problem
        self.line = line


class CellError(ValueError):
    """A cell cannot be read."""

    def __init__(self, problem: Problem) -> None:
        super().__init__(problem.message.en)
        self.problem = problem
