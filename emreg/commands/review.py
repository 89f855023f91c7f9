from typing import Annotated

from data_contracts.text import Text
from emreg.api import open_registry
from emreg.commands.options import EarlierRun, Format, Lang, RegistryFolder, option

HELP = Text(
    "List what an inspector should look at, the most money first.",
    "Показать, что стоит проверить инспектору, начиная с самых крупных сумм.",
)


def command(
    folder: RegistryFolder,
    year: Annotated[int | None, option("--year", "Only this year.", "Только этот год.", "YEAR")] = None,
    facilities: Annotated[
        list[str] | None,
        option(
            "--facility", "Only this facility. May be repeated.", "Только этот объект. Можно повторять.", "ID"
        ),
    ] = None,
    form: Format = "table",
    run: EarlierRun = None,
    lang: Lang = None,
) -> None:
    from emreg.stored import Reader
    from emreg.terminal.review import show_review

    with open_registry(folder, run) as registry:
        show_review(Reader(registry.connection), year, facilities or [], form)
