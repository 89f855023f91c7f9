"""The order in which a row tries its activity's editions, and what must be said of the one that took it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from data_contracts.activity import APPLIANCE
from data_contracts.text import Text
from methods.declaration import Method
from reference.editions import EDITIONS, by_preference

_FOREIGN = Text(
    "No edition of the facility's country has this row's keys and inputs, so `{edition}` was used. "
    "Name an edition in `method` to see what it lacks.",
    "Ни в одной методике страны объекта нет всех данных этой строки, поэтому взята методика `{edition}`. "
    "Укажите методику в столбце `method`, чтобы увидеть, чего ей не хватает.",
)
_TEACHING = Text(
    "This row was calculated by `{edition}`, which was written for teaching. Check that the regulator accepts "
    "it, and name an edition in `method`.",
    "Строка рассчитана по методике `{edition}`, а это учебное издание. Уточните, принимает ли её надзорный "
    "орган, и укажите методику в столбце `method`.",
)
_ASSUMED = Text(
    "Nothing says what the equipment is, so it was taken as `appliance={taken}`. Another kind would be "
    "calculated differently. Fill in `appliance`.",
    "Вид оборудования нигде не указан, поэтому принято: `appliance={taken}`. Для другого вида расчёт был бы "
    "иным. Заполните столбец `appliance`.",
)
_AGAINST_NAME = Text(
    "By its name this is `appliance={said}`, but `{edition}` describes `appliance={taken}`, and it was "
    "calculated so. Check `method`, or fill in `appliance`.",
    "Судя по названию, это `appliance={said}`, но в методике `{edition}` описан другой вид: `appliance={taken}`, "
    "и расчёт выполнен для него. Проверьте столбец `method` или заполните столбец `appliance`.",
)
_NOT_AS_NAMED = Text(
    "By its name this is `appliance={said}`, but the row lacks what that needs, so it was calculated as "
    "`appliance={taken}`. Fill in `appliance` to see what it lacks.",
    "Судя по названию, это `appliance={said}`, но для такого расчёта не хватает данных, поэтому принято: "
    "`appliance={taken}`. Заполните столбец `appliance`, чтобы увидеть, чего не хватает.",
)


class Candidate(NamedTuple):
    edition: str
    appliance: str | None


class Remark(NamedTuple):
    code: str
    field: str
    message: Text


@dataclass(frozen=True)
class Situation:
    """All that decides the order. Many rows share one."""

    country: str | None
    named: str | None
    given: str | None
    """The appliance in its own column."""
    cued: str | None
    """The appliance by the row's words."""

    @property
    def assumes_appliance(self) -> bool:
        return not (self.named or self.given or self.cued)


@dataclass(frozen=True)
class Editions:
    methods: Mapping[str, Method]
    appliances: Sequence[str]
    """The one to assume first."""
    preferred: Sequence[str]
    """The regulator's order."""

    def order(self, situation: Situation) -> list[Candidate]:
        usual = [edition for edition in by_preference(situation.country) if edition in self.methods]
        editions = [situation.named] if situation.named else list(dict.fromkeys([*self.preferred, *usual]))
        if not self.appliances:
            return [Candidate(edition, None) for edition in editions]
        kinds = self.methods[situation.named].describes if situation.named else self.appliances
        # Words only come first: a row that names a boiler and lacks its output must still be calculated.
        kinds = (
            [situation.given] if situation.given else sorted(kinds, key=lambda kind: kind != situation.cued)
        )
        fitting = [
            Candidate(e, kind) for kind in kinds for e in editions if kind in self.methods[e].describes
        ]
        if situation.cued and not (situation.given or situation.named):
            # A last resort is no reason to overrule the row's own words.
            return [
                c
                for c in fitting
                if c.appliance == situation.cued or EDITIONS[c.edition].standing != "second_hand"
            ]
        return fitting

    def remarks(self, situation: Situation, taken: Candidate, *, rivalled: bool) -> Iterator[Remark]:
        """`rivalled`: another kind of appliance would have fitted too."""
        words = {"edition": taken.edition, "taken": taken.appliance, "said": situation.cued}
        if self.appliances and situation.assumes_appliance:
            if rivalled or taken.appliance != self.appliances[0]:
                yield Remark("assumed_appliance", APPLIANCE, _ASSUMED.fill(**words))
        elif not situation.given and situation.cued not in (None, taken.appliance):
            message = _AGAINST_NAME if situation.named else _NOT_AS_NAMED
            yield Remark("assumed_appliance", APPLIANCE, message.fill(**words))
        if situation.named or taken.edition in self.preferred[:1]:
            return
        edition = EDITIONS[taken.edition]
        has_own = any(EDITIONS[name].country == situation.country for name in self.methods)
        if has_own and edition.country != situation.country and taken.edition not in self.preferred:
            yield Remark("foreign_edition", "method", _FOREIGN.fill(**words))
        if edition.standing == "teaching" and len(self.methods) > 1:
            yield Remark("teaching_edition", "method", _TEACHING.fill(**words))
