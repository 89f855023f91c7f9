"""The terms in which an input table is declared. Schemas, templates and docs are derived from them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from data_contracts.text import NO_TEXT, Text

Kind = Literal[
    "number",  # float64
    "integer",  # float64 with no fraction
    "flag",  # bool
    "text",  # free text or an identifier
    "source",  # an identifier; digits alone are padded to four
    "choice",  # one of a closed set, read as its key
    "key",  # a name in a reference table, left as typed for the engine to match
    "period",  # 2025, 2025-Q1 or 2025-03
    "pollutant",  # a code or a name, read as the code; `choices` adds words such as solids
    "region",  # an ISO 3166-2 code or a name, read as the code
]


@dataclass(frozen=True, eq=False)
class Column:
    name: str
    kind: Kind
    title: Text
    """The header, without its unit. The Russian one is what a workbook template shows."""
    unit: str = ""
    required: bool = False
    """Whether every row needs it. What only some editions need is a `Require` step of the method."""
    minimum: float | None = 0.0
    maximum: float | None = None
    positive: bool = False
    """Zero is an error too."""
    plausible: tuple[float, float] | None = None
    """A value other than zero outside this range gets a warning."""
    within_period: Literal["hours", "days"] | None = None
    choices: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """Key to its other spellings, the preferred Russian one first."""
    vocabulary: str = ""
    """The file of spellings for a `key` column."""
    aliases: Sequence[str] = ()
    """Other headers that people use, without units."""
    hint: Text = NO_TEXT
    override: bool = False
    """The column only replaces a coefficient, so a template leaves it out by default."""
    descriptive: bool = False
    """It only says whether a document applies, so it gets no warning for changing no result."""
    fillers: str = ""
    """Of a `key`: a regular expression for words in lower case that say nothing of which one is meant."""
    own_table: str = ""
    """Of a `key`: the master table in which a facility may describe materials of its own."""
    cues: Mapping[str, str] = field(default_factory=dict)
    """Of `appliance`: each choice's regular expression, for words in lower case that plainly name it."""
    cued_by: Sequence[str] = ()
    """Columns to look for the cues in, after `equipment` and before the source's name."""

    @property
    def numeric(self) -> bool:
        return self.kind in ("number", "integer")

    @property
    def sql_type(self) -> str:
        return "DOUBLE" if self.numeric else "BOOLEAN" if self.kind == "flag" else "VARCHAR"


@dataclass(frozen=True, eq=False)
class Table:
    name: str
    title: Text
    """The Russian title also names a file or sheet."""
    columns: Sequence[Column]
    role: Literal["activity", "master", "reference"] = "activity"
    key: Sequence[str] = ()
    """The columns that identify a row of master data."""
    mobile: bool = False
    aliases: Sequence[str] = ()
    example: Mapping[str, object] = field(default_factory=dict)
    """A valid row for the template of a master table. An activity takes its methods' examples."""
    sent_by: Literal["anyone", "regulator"] = "anyone"
    """Who may send it where the inbox has `senders`. Anyone speaks only for their own facilities."""

    @cached_property
    def by_name(self) -> dict[str, Column]:
        return {column.name: column for column in self.columns}
