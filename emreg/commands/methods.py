from typing import TYPE_CHECKING, Annotated

from data_contracts.matching import Vocabulary
from data_contracts.text import Text
from emreg.commands.options import Lang, argument, option
from emreg.terminal.console import language, say, show, show_table
from emreg.terminal.rows import show_rows
from transforms.common.errors import WrongCallError

if TYPE_CHECKING:
    from data_contracts.columns import Table
    from methods.declaration import Method

HELP = Text("List the methods, or describe one activity.", "Перечислить методики или описать один вид работ.")
_UNKNOWN = Text(
    "There is no activity {name}. Nearest: {names}.", "Нет вида работ {name}. Ближайшие: {names}."
)
_LISTED = (
    Text("Activity", "Вид работ"),
    Text("Edition", "Методика"),
    Text("Status", "Статус"),
    Text("Section", "Раздел"),
    Text("Title", "Название"),
)
_STATUSES = {
    "printed": Text("printed", "формула напечатана"),
    "recovered": Text("recovered", "формула восстановлена по примеру"),
    "reconstructed": Text("reconstructed", "формула реконструирована"),
}
_COLUMNS = (Text("Column", "Столбец"), Text("Unit", "Единица"), Text("Meaning", "Смысл"))
_REQUIRED = Text("Required.", "Обязательно.")
_OVERRIDES = Text(
    "Coefficients that a row may override: {names}", "Коэффициенты, которые можно задать в строке: {names}"
)
_TABLES = Text("Tables of {edition}: {names}", "Таблицы {edition}: {names}")


def command(
    activity: Annotated[
        str | None, argument("[ACTIVITY]", "Such as painting.", "Например, painting.")
    ] = None,
    as_json: Annotated[bool, option("--json", "Print JSON.", "Вывести JSON.")] = False,
    lang: Lang = None,
) -> None:
    from methods.catalogue import all_methods, contracts

    if activity:
        names = Vocabulary((title, name) for name in all_methods() for title in contracts()[name].title)
        typed, activity = activity, names.match(activity)
        if not activity:
            raise WrongCallError(_UNKNOWN.fill(name=typed, names="; ".join(names.nearest(typed))))
    methods = [
        m for name, editions in all_methods().items() if activity in (None, name) for m in editions.values()
    ]
    if as_json:
        rows = [(m.activity.name, m.edition, m.status) for m in methods]
        show_rows(("activity", "edition", "status"), rows, "json")
        return
    show_table(
        _LISTED,
        [
            (m.activity.name, m.edition, say(_STATUSES[m.status]), m.section, say(m.activity.title))
            for m in methods
        ],
    )
    if activity:
        _describe(contracts()[activity], methods)


def _describe(contract: "Table", methods: list["Method"]) -> None:
    from data_contracts.units import unit_in
    from emreg.explain.wording import cautions
    from reference.editions import EDITIONS

    in_russian = language() == "ru"

    def meaning(name: str) -> str:
        column = contract.by_name[name]
        parts = [
            f"{say(column.title)}.",
            say(_REQUIRED) * column.required,
            say(column.hint),
            ", ".join(next(iter(names), key) if in_russian else key for key, names in column.choices.items()),
        ]
        return " ".join(filter(None, parts))

    show()
    show_table(
        _COLUMNS,
        [(c.name, unit_in(c.unit, language()), meaning(c.name)) for c in contract.columns if not c.override],
    )
    show()
    for method in methods:
        title = Text("{name}: {title}.", "{name}: {title}.").fill(
            name=method.edition, title=EDITIONS[method.edition].title
        )
        show(title.then(cautions(method.edition)))
    if overrides := [column.name for column in contract.columns if column.override]:
        show(_OVERRIDES.fill(names=", ".join(overrides)))
    for method in (method for method in methods if method.table_ids):
        show(_TABLES.fill(edition=method.edition, names=", ".join(method.table_ids)))
