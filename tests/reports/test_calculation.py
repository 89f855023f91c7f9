import re

from tests.reports.inbox import HOSTILE_ID, HOSTILE_SOURCE, MARKUP
from tests.reports.reading import document_text


def test_the_forge_reads_as_an_ecologist_would_write_it(reports):
    text = document_text(reports("WORKS") / "calculation.docx")
    assert "Источник 0002. Кузница" in text
    assert "Топливо\nДонецкий уголь" in text
    assert re.search(r"= 0,001 × \S+ × \S+ = 0,001 × 2,21 × 10 = 0,0221 т\n\[1\], 7.5", text)
    assert text.index("0301 Азота диоксид: 0,0221 т") < text.index("0,001 × 2,21 × 10")
    assert "= 10 × 10^6 / (3600 × 500) = 5,555556 г/с" in text
    assert "[1], таблица 43, строка «донецкие»" in text
    assert "[1] СО 153-34.02.317-2003" in text
    assert "Источник 6001 (передвижной)" in text
    assert "Предварительные данные" in text
    assert not re.findall("ru_power|donetsk|CASE|NULL|coalesce", text)


def test_a_mass_measured_after_cleaning_is_worked_back(reports):
    text = document_text(reports("PLANT") / "calculation.docx")
    assert re.search(r"(\w)′ = \1 / \(1 − η\) = 0,47334 / \(1 − 0,86\) = 3,381 т", text)
    assert len(re.findall(r"^Источник \d{4}$", text, re.MULTILINE)) == 13


def test_in_english(reports):
    text = document_text(reports("WORKS", language="en") / "calculation.docx")
    assert "0.001 × 2.21 × 10 = 0.0221 t" in text
    assert "Fuel\ndonetsk coal" in text


def test_users_text_stays_text(reports):
    text = document_text(reports(HOSTILE_ID) / "calculation.docx")
    assert f"=1+2 {MARKUP} \\x07" in text
    assert f"Источник {HOSTILE_SOURCE}" in text
