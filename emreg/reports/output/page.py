"""A report as one HTML file that needs nothing else."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from data_contracts.text import NO_TEXT, Text
from emreg.reports.output.grid import Grid, cell_text
from emreg.reports.output.notation import said
from emreg.reports.subjects import Subject

_KICKER = Text("Emissions to air in {year}", "Выбросы в атмосферу за {year} год")
_TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).parent),
    autoescape=True,
    undefined=StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
# Only a word that no column could hold may be broken.
_TEMPLATES.tests["unbreakable"] = lambda text: re.search(r"[^ ]{19}", text) is not None
_TEMPLATES.filters["keeping_unit"] = lambda title: re.sub(r", (\S{1,6})$", ",\u00a0\\1", title).replace(
    "/", "/\u2060"
)


class Card(NamedTuple):
    """A headline figure."""

    title: Text
    value: str
    unit: Text | str = ""
    remark: Text = NO_TEXT
    alarming: bool = False
    footnote: Text = NO_TEXT


@dataclass(frozen=True)
class Figure:
    title: Text
    svg: Markup | None
    notes: Sequence[Text] = ()


Block = Grid | Figure


def write_page(
    path: Path,
    subject: Subject,
    facts: Sequence[tuple[Text, Text | str]],
    cards: Sequence[Card],
    bands: Sequence[Sequence[Block]],
    links: Grid | None = None,
) -> None:
    """The blocks of one band stand side by side where there is room. `links` come last, and are not printed."""
    shown = [[b.without_blank_columns() if isinstance(b, Grid) else b for b in band] for band in bands]
    page = _TEMPLATES.get_template("page.html").render(
        subject=subject,
        kicker=_KICKER.fill(year=subject.year),
        facts=facts,
        cards=cards,
        bands=[*shown, [links]] if links else shown,
        links=links,
        say=partial(said, language=subject.language, longest=2000),
        cell_text=partial(cell_text, language=subject.language, brief=True),
    )
    path.write_text(page, encoding="utf-8")
