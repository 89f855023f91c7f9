"""Makes folder.tar.xz: an inbox, and the registry, history and pin that the first release made of it.

git worktree add ../first-release 81a0c13
python tests/years/format_1/make.py ../first-release
"""

import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

DECLARED = "facility_id,source_id,period,pollutant,mass_t\n"
FIRST_NIGHT = {
    "facilities": "facility_id,name,region,latitude,category\nF1,Завод,RU-TUL,54,II\nF2,Депо,RU-TUL,54,II\n",
    "permits": "facility_id,year,pollutant,limit_t\nF1,2026,0301,100\nF2,2026,0301,100\n",
    "declared": f"{DECLARED}F1,0001,2026,0301,10\nF2,0001,2026,0301,5\nF2,0001,2027,0301,-1\n",
    "painting": "facility_id,source_id,period,method,material,application,material_kg\n"
    "F1,0002,2026,by_construction,МЛ-12,pneumatic,1000\n",
}
SECOND_NIGHT = {"declared": FIRST_NIGHT["declared"].replace("0301,10", "0301,12") + "F1,0001,2027,0301,7\n"}


def make(checkout):
    with tempfile.TemporaryDirectory() as folder:
        inbox, out = Path(folder, "inbox"), Path(folder, "out")
        inbox.mkdir()

        def emreg(*arguments):
            # With -m, the working folder comes first in the path.
            subprocess.run([sys.executable, "-m", "emreg", *map(str, arguments)], cwd=checkout, check=True)

        for night in (FIRST_NIGHT, SECOND_NIGHT):
            for name, text in night.items():
                (inbox / f"{name}.csv").write_text(text, encoding="utf-8")
            emreg("run", inbox, "--out", out, "--direct")
        emreg("pin", out, 1, "--note", "Первый счёт")
        with tarfile.open(Path(__file__).with_name("folder.tar.xz"), "w:xz", preset=9) as archive:
            for path in (inbox, out):
                archive.add(
                    path, path.name, filter=lambda member: member.replace(uname="", gname="", deep=False)
                )


if __name__ == "__main__":
    make(sys.argv[1])
