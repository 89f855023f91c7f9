"""Makes the archives here: each an inbox, and the registry, history and pin that the first release made of it.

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

# A facility for each way in which a later release may come to another figure.
CORRECTED = {
    "facilities": "facility_id,name,region\n"
    + "".join(f"{name},Завод,RU-TUL\n" for name in ("BOILER", "ASH", "FILTER", "DUCT", "COAL", "CEMENT")),
    "combustion": "facility_id,source_id,period,fuel,fuel_amount,capacity_t_h\n"
    "BOILER,0001,2025,Мазут сернистый,1000,25\nASH,0001,2025,Мазут сернистый,1000,4\n",
    "painting": "facility_id,source_id,period,method,material,application,material_kg,duct_m\n"
    "FILTER,0001,2025,ru_practicum,ПФ-115,pneumatic,1000,\nDUCT,0001,2025,ru_practicum,ПФ-115,pneumatic,1000,5\n",
    "abatement": "facility_id,source_id,pollutant,device\nFILTER,0001,gases,Гидрофильтр барботажно-вихревой\n",
    "bulk_handling": "facility_id,source_id,period,method,material,pollutant,mass_t,rate_t_h,drop_m,"
    "moisture_pct,lump_mm,wind_m_s,shelter\nCOAL,6001,2025,,Уголь,2909,5000,50,2,8,30,4,open_4_sides\n"
    "CEMENT,6001,2025,ru_power_2003,Цемент,2908,100,20,2,0.4,0.1,4,open_4_sides\n",
}


def make(checkout, archive_name, nights):
    with tempfile.TemporaryDirectory() as folder:
        inbox, out = Path(folder, "inbox"), Path(folder, "out")
        inbox.mkdir()

        def emreg(*arguments):
            # With -m, the working folder comes first in the path.
            subprocess.run([sys.executable, "-m", "emreg", *map(str, arguments)], cwd=checkout, check=True)

        for night in nights:
            for name, text in night.items():
                (inbox / f"{name}.csv").write_text(text, encoding="utf-8")
            emreg("run", inbox, "--out", out, "--direct")
        emreg("pin", out, 1, "--note", "Первый счёт")
        with tarfile.open(Path(__file__).with_name(archive_name), "w:xz", preset=9) as archive:
            for path in (inbox, out):
                archive.add(
                    path, path.name, filter=lambda member: member.replace(uname="", gname="", deep=False)
                )


if __name__ == "__main__":
    make(sys.argv[1], "folder.tar.xz", [FIRST_NIGHT, SECOND_NIGHT])
    make(sys.argv[1], "corrected.tar.xz", [CORRECTED])
