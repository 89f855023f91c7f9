"""The `emreg` command. It exits with 1 if nothing was done, and with 2 if the call was wrong."""

import re
import sys

from data_contracts.text import Text
from emreg.terminal.console import choose_language, show, tolerate_any_console
from transforms.common.errors import EmregError, WrongCallError
from transforms.common.startup import leave_at_once
from transforms.run.spare import spare_for

_FILE_FAULT = Text(
    "A file could not be read or written: {cause}", "Не удалось прочитать или записать файл: {cause}"
)


def main() -> None:
    tolerate_any_console()
    # The help is worded as the commands are imported, so the language comes first.
    if asked := re.search(r"\0--lang[=\0](en|ru)\0", "\0".join([*sys.argv, ""])):
        choose_language(asked[1])
    try:
        with spare_for(sys.argv[1:]):
            from emreg.cli import app

            app(prog_name="emreg")
    except SystemExit as leaving:
        if isinstance(leaving.code, int):
            leave_at_once(leaving.code)
        raise
    except EmregError as error:
        sys.stdout.flush()
        show(error.text, sys.stderr)
        sys.exit(2 if isinstance(error, WrongCallError) else 1)
    except OSError as error:
        show(_FILE_FAULT.fill(cause=error), sys.stderr)
        sys.exit(1)
