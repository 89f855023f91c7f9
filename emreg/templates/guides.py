"""The terms in which a table's sheet is described: its everyday name, and the few columns that usually matter."""

from collections.abc import Mapping
from dataclasses import dataclass

from data_contracts.text import NO_TEXT, Text


@dataclass(frozen=True)
class Guide:
    """Columns are named in one string, with spaces. Those that the contract requires need not be named."""

    sheet: str = ""
    """An alias of the table. Blank takes its title."""
    purpose: Text = NO_TEXT
    """Blank takes the table's title."""
    needed: str = ""
    """A usual row is rejected without these."""
    sometimes: str = ""
    """Some rows need these, or need one of them. Their hints say when."""
    useful: str = ""
    amounts: str = ""
    """What is entered afresh each year. A row without any of them must be rejected, not calculated."""


@dataclass(frozen=True)
class Section:
    title: Text
    colour: str
    guides: Mapping[str, Guide]
