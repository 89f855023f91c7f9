from typing import Annotated

from data_contracts.text import Text
from emreg.api import open_registry
from emreg.commands.options import EarlierRun, Lang, RegistryFolder, option
from emreg.terminal.console import language, show
from transforms.common.startup import travel_light

HELP = Text("Show how a facility's figures were worked out.", "Показать, как получены цифры объекта.")


def command(
    folder: RegistryFolder,
    facility: Annotated[str, option("--facility", "The facility.", "Код объекта.", "ID")],
    source: Annotated[
        str | None, option("--source", "Only this source.", "Только этот источник.", "ID")
    ] = None,
    pollutant: Annotated[
        str | None, option("--pollutant", "Only this pollutant.", "Только это вещество.", "CODE")
    ] = None,
    year: Annotated[int | None, option("--year", "Only this year.", "Только этот год.", "YEAR")] = None,
    steps: Annotated[
        bool,
        option(
            "--steps",
            "Every year and every routine step, and the origin of each rate.",
            "Все годы, все вспомогательные шаги и источник каждой ставки.",
        ),
    ] = False,
    run: EarlierRun = None,
    lang: Lang = None,
) -> None:
    travel_light()
    with open_registry(folder, run) as registry:
        show(registry.explain(facility, source, pollutant, year, language=language(), steps=steps))
