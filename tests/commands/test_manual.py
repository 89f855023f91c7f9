"""The manual's links lead somewhere, and its Russian pages say the same as the English ones."""

import re
from pathlib import Path

import pytest

from methods.catalogue import contracts
from reference.editions import EDITIONS
from tests.reading.reader import read_paths
from transforms.run.stops import stops_contract

ROOT = Path(__file__).parents[2]
README, README_RU = ROOT / "README.md", ROOT / "README.ru.md"
BLOCK = re.compile(r"(?ms)^```(\w*)\n(.*?)^```")
LINK = re.compile(r"\]\(([^):\s]+)\)")


def read(page):
    return page.read_text(encoding="utf-8")


def twin_of(page):
    return README_RU if page.name == "ecologist.md" else page.with_suffix(".ru.md")


ROWS = re.findall(r"(?m)^\| the (?:ecologist|regulator) \|.*", read(README))
LISTED = [ROOT / link for row in ROWS for link in LINK.findall(row)]
TWINS = {page: twin_of(page) for page in LISTED if not read(page).startswith("<!-- Generated")}
ENGLISH = {twin: page for page, twin in TWINS.items()}
each_page = pytest.mark.parametrize("page", TWINS, ids=lambda page: page.stem)


def anchors(page):
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text(encoding="utf-8"))
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def leads_somewhere(page, link):
    path, _, anchor = link.partition("#")
    target = page.parent / path if path else page
    return target.exists() and (not anchor or anchor in anchors(target))


def sections(page):
    """Without the link to the other language."""
    return re.split(r"(?m)^(?=#+ )", re.sub(r"(?m)^\[(In English|По-русски)\].*", "", read(page)))[1:]


def side_by_side(page):
    """The Russian README is the ecologist's page, and then the list of pages."""
    twin = TWINS[page]
    russian = sections(twin)[:-1] if twin == README_RU else sections(twin)
    return zip(sections(page), russian, strict=True)


def layout(text):
    """Headings, table rows by their cells, list items and code blocks."""
    starts = re.findall(r"(?m)^(#+ |\|.*| *- |\d\. |```\w*)", text)
    return [start.count("|") or start for start in starts]


def commands(text):
    """A reader's file names and notes are in her language, so only the command and its flags must agree."""
    lines = re.findall(r"emreg ([a-z-]+)([^`\n]*)", text)
    return [(name, re.findall(r"--(?!lang)[a-z-]+", rest)) for name, rest in lines]


def programs(text):
    return [code for kind, code in BLOCK.findall(text) if kind in ("sql", "python", "toml", "bat")]


def figures(text):
    """By their digits, whatever marks thousands and decimals. An edition's year is part of its name."""
    text = LINK.sub("", BLOCK.sub(lambda block: "" if block[1] == "csv" else block[0], text))
    for name, edition in EDITIONS.items():
        text = text.replace(name, "").replace(edition.short_title.ru, "")
    numbers = re.findall(r"\d+(?:[.,]\d+| \d{3}\b)*", text)
    return {re.sub(r"\D", "", number) for number in numbers}


def codes(text):
    """Of findings, rules, settings and published tables. What has a Russian title may go by that."""
    columns = [column for table in contracts().values() for column in table.columns]
    titled = {
        *contracts(),
        *EDITIONS,
        *(name for column in columns for name in (column.name, *column.choices)),
    }
    return set(re.findall(r"`([a-z]+(?:_[a-z0-9]+)+)`", text)) - titled


def targets(page, text):
    """Each as the English page and the number of the heading."""
    for link in LINK.findall(text):
        path, _, anchor = link.partition("#")
        target = (page.parent / path).resolve() if path else page
        if target == page == README_RU and anchor == anchors(page)[-1]:
            continue
        assert target not in (TWINS if page in ENGLISH else ENGLISH), f"{link} is in the other language"
        yield ENGLISH.get(target, target), anchors(target).index(anchor) if anchor else 0


def test_every_link_of_the_manual_finds_its_page_and_heading():
    links = [
        (page, link)
        for page in (*ROOT.glob("README*.md"), *ROOT.glob("docs/*.md"))
        for link in re.findall(r"\]\(([^):\s]+)\)", page.read_text(encoding="utf-8"))
    ]
    assert len(links) > 100
    assert [(page.name, link) for page, link in links if not leads_somewhere(page, link)] == []


def test_every_russian_page_is_a_listed_twin():
    assert len(ROWS) == 2
    assert {README_RU, *ROOT.glob("docs/*.ru.md")} == set(ENGLISH)


def test_both_readmes_list_the_same_pages_for_each_reader():
    def listed(readme):
        rows = re.findall(r"(?m)^\|.*", sections(readme)[-1])
        return [[ROOT / (link.partition("#")[0] or readme) for link in LINK.findall(row)] for row in rows]

    assert listed(README_RU) == [[TWINS.get(page, page) for page in row] for row in listed(README)]


@each_page
def test_twins_link_to_each_other(page):
    for one, other in ((page, TWINS[page]), (TWINS[page], page)):
        assert (one.parent / LINK.search(read(one))[1]).resolve() == other


@each_page
def test_twins_agree_section_by_section(page):
    for english, russian in side_by_side(page):
        heading = english.partition("\n")[0]
        for aspect in (layout, commands, programs, figures, codes):
            assert aspect(russian) == aspect(english), f"{aspect.__name__} of {heading}"
        assert set(targets(TWINS[page], russian)) == set(targets(page, english)), heading


def test_russian_sample_files_are_read_as_the_english_ones(tmp_path):
    ids = {edition.short_title.ru: name for name, edition in EDITIONS.items()}

    def samples(pages):
        return [code for page in pages for kind, code in BLOCK.findall(read(page)) if kind == "csv"]

    def rows(sample):
        (path := tmp_path / "sample.csv").write_text(sample, encoding="utf-8")
        found = read_paths(path, tables={**contracts(), "stops": stops_contract()})
        assert not found.findings and len(found.rows) == sample.count("\n") - 1, sample
        return found.tables, [
            row | {"method": ids.get(row.get("method"), row.get("method"))} for row in found.rows
        ]

    assert len(samples(TWINS)) == 10
    assert list(map(rows, samples(ENGLISH))) == list(map(rows, samples(TWINS)))
