"""The watched process, with a parser that does its worst on workbooks. Its last argument names the deed."""

import os
import sys
import time

from transforms.reading import watch
from transforms.reading.formats import opening

DEEDS = {
    "crashes": lambda *_: os._exit(139),
    "hangs": lambda *_: time.sleep(600),
    "swells": lambda *_: (b"x" * 2**29, time.sleep(600)),
}


def serve():
    opening._sheets = DEEDS[sys.argv[-1]]
    watch.serve()
