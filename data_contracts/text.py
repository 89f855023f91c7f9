"""Words for users, in both languages."""

from typing import Literal, NamedTuple

Language = Literal["en", "ru"]


class Text(NamedTuple):
    en: str
    ru: str

    def say(self, language: Language) -> str:
        return self.ru if language == "ru" else self.en

    def fill(self, **values: object) -> "Text":
        """Fill `{name}` fields. A value that is itself a Text gives each language its own."""

        def filled(language: Language) -> str:
            words = {k: v.say(language) if isinstance(v, Text) else v for k, v in values.items()}
            return self.say(language).format(**words)

        return Text(filled("en"), filled("ru"))

    def then(self, other: "Text") -> "Text":
        return Text(f"{self.en} {other.en}".strip(), f"{self.ru} {other.ru}".strip())


NO_TEXT = Text("", "")


def figure(number: float, significant: int = 4) -> Text:
    """For a message. A whole part is given in full, up to ten digits."""
    is_whole = 10 ** (significant - 1) <= abs(number) < 1e10
    return with_decimal_mark(f"{number:.0f}" if is_whole else f"{number:.{significant}g}")


def with_decimal_mark(digits: str) -> Text:
    """A point in English, and a comma in Russian."""
    return Text(digits, digits.replace(".", ","))
