"""Expected amounts are tonnes times the inbox's own rates: 100 and 10 RUB/t, times the band's multiplier."""

import json
import re
import shutil

import pytest
from pytest import approx

import emreg
from tests.inboxes import ROOT, command

pytestmark = pytest.mark.xdist_group("what_if")
DECLARED = "facility_id,source_id,period,pollutant,mass_t,revision\n"
ABATEMENT = "facility_id,source_id,pollutant,efficiency_pct,stage,year\n"
PERMITS = "facility_id,year,pollutant,limit_t\n"
RATES = "country,year,pollutant,rate_per_t\n"
PAINTS = "material,volatile_pct\n"
KEY = "facility_id,source_id,period,method,"
NAMES = ["RATE", "PERMIT", "FILTER", "CLASS", "ROWS", "STOP", "MEND", "PAINT", "SAME", "SITE", "GAS"]
INBOX = {
    "facilities.csv": "facility_id,name,region,category,protected_area\n"
    + "".join(
        f"{name},Завод,RU-TUL,{'I' if name == 'PERMIT' else 'II'},{name == 'SITE'}\n" for name in NAMES
    ),
    "senders.csv": "folder,facility_id\n" + "".join(f"plant,{name}\n" for name in NAMES),
    "tax_rates.csv": RATES + "RU,2026,0301,100\nRU,2026,0330,10\nRU,2026,2902,10\n",
    "permits.csv": PERMITS
    + "".join(f"{n},2026,{code},100\n" for n in NAMES for code in ("0301", "0330", "2902")),
    "emreg.toml": "split_nitrogen_oxides = true\n",
    "reference/by_construction/paints.csv": PAINTS + "МЛ-12,40\nНЦ-007,30\n",
    "plant/abatement.csv": ABATEMENT + "FILTER,1,solids,50,,2026\nFILTER,1,solids,50,2,\n",
    "plant/declared.csv": DECLARED
    + "RATE,1,2026,0330,3,\nPERMIT,1,2026,0301,10,\nSAME,3,2026,2902,40,\nCLASS,1,2026,0301,1,\n"
    "ROWS,1,2026-Q1,0301,1,7\nROWS,1,2026-Q2,0301,2,7\nROWS,2,2026,0301,4,7\nROWS,3,2026,0301,8,\n"
    "STOP,1,2026,0301,5,\nSTOP,2,2026,0301,1,\nSTOP,1,2025,0301,5,\nMEND,1,2026,0301,-1,\n"
    "SAME,1,2026,0301,1,\nSITE,1,2026,0301,1,\n",
    "plant/declared_inlet.csv": "facility_id,source_id,period,pollutant,mass_t,measured_at\n"
    "FILTER,1,2026,2902,40,inlet\n",
    "plant/painting.csv": KEY + "material,application,material_kg\n"
    "PAINT,1,2025,by_construction,МЛ-12,pneumatic,1000\nSAME,2,2025,by_construction,НЦ-007,pneumatic,1000\n",
    "plant/welding.csv": KEY + "material,material_kg\nGAS,1,2025,ru_power_2003,propane_butane,1000\n",
}
OVERLAY = {
    "tax_rates.csv": RATES + "RU,2026,0330,15\nRU,2031,0330,15\n",
    "plant/permits.csv": PERMITS + "PERMIT,2026,0301,8\n",
    "abatement.csv": ABATEMENT + "FILTER,0001,solids,90,1,\nSAME,3,solids,90,,\n",
    "categories.csv": "facility_id,from_year,category\nCLASS,2026,IV\n",
    "facilities.csv": "facility_id,name,region\nSITE,Другое имя,RU-MOS\n",
    "declared.csv": DECLARED
    + "ROWS,1,2026,0301,1,\nMEND,1,2026,0301,2,\n"
    + "".join(f"ROWS,2,2026-Q{quarter},0301,0.5,\n" for quarter in "1234"),
    "stops.csv": "facility_id,source_id,period\nSTOP,1,2026\n",
    "emreg.toml": "keep_runs = 3\n",
    "reference/by_construction/paints.csv": PAINTS + "МЛ-12,50\n",
}


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")
    return folder


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.fixture(scope="module")
def inbox(tmp_path_factory):
    return write(tmp_path_factory.mktemp("what_if") / "inbox", INBOX)


@pytest.fixture(scope="module")
def changes(inbox):
    overlay = write(inbox.parent / "plan", OVERLAY)
    before = contents(inbox.parent)
    found = emreg.what_if(inbox, overlay)
    assert contents(inbox.parent) == before
    return found


@pytest.mark.parametrize(
    ("facility", "change_t", "change_amount"),
    [
        ("RATE", 0, 3 * (15 - 10)),
        ("PERMIT", 0, 2 * 100 * (100 - 1)),  # category I pays a hundredfold over its limit
        ("FILTER", 40 * 0.1 * 0.5 - 40 * 0.5 * 0.5, -80),
        ("CLASS", 0, -100),
        ("ROWS", (1 - 3) + (2 - 4), -400),
        ("STOP", -5, -500),
        ("MEND", 2, 200),
    ],
)
def test_each_kind_of_row_replaces_its_own(changes, facility, change_t, change_amount):
    [row] = changes.query(f"facility_id == '{facility}'").itertuples()
    assert (row.year, row.change_t, row.change_amount) == (2026, approx(change_t), change_amount)


def test_a_coefficient_replaces_the_inboxs_own(changes):
    # Ten points more of a tonne evaporate, and spraying loses 30 % of that much less solids.
    assert changes.query("facility_id == 'PAINT'")["change_t"].item() == approx(0.1 - 0.3 * 0.1)


def test_other_settings_coefficients_and_columns_stand(changes):
    assert not {"GAS", "SAME", "SITE"} & set(changes["facility_id"])


def test_it_says_what_it_replaced_and_what_had_no_effect(changes):
    replaced = {sheet["table"]: sheet["replaces"] for sheet in changes.attrs["laid"]}
    assert (replaced["declared"], replaced["stops"], replaced["categories"]) == (4, 1, 0)
    assert any(
        w.startswith("…/plan/tax_rates.csv, line 3: No charge uses") for w in changes.attrs["warnings"]
    )
    assert any("abatement.csv, line 3" in w and "after cleaning" in w for w in changes.attrs["warnings"])
    assert changes.attrs["inbox_errors"] == 0


def test_every_error_of_the_overlay_is_raised_with_its_place(inbox, tmp_path):
    faulty = {
        "permits.csv": PERMITS + "NOBODY,2026,0301,8\n",
        "abatement.csv": ABATEMENT + "FILTER,1,solids,190,,\n",
        "declared.csv": DECLARED + "RATE,1,2026-Q1,0330,1,\n",
        "stops.csv": "facility_id,source_id,period\nSTOP,9,\nSTOP,1,2026-Q1\nGAS,,\nSTOP,1,soon\n",
        "senders.csv": "folder,facility_id\nother,RATE\n",
        "notes.docx": "text",
        "stops_2.csv": "foo,bar\n1,2\n",
    }
    with pytest.raises(emreg.EmregError) as raised:
        emreg.what_if(inbox, write(tmp_path / "plan", faulty))
    assert set(re.findall(r"^…/plan/([\w.]+)(?:, line (\d))?", str(raised.value), re.MULTILINE)) == {
        *((f"{name}.csv", "2") for name in ("permits", "abatement", "declared")),
        *(("stops.csv", line) for line in "235"),
        ("senders.csv", ""),
        ("notes.docx", ""),
        ("stops_2.csv", ""),
    }
    assert "template stops" not in str(raised.value)


def test_a_folder_that_says_nothing_or_is_misplaced_is_refused(inbox, tmp_path):
    for overlay in (tmp_path / "absent", inbox / "plant", inbox.parent):
        with pytest.raises(emreg.WrongCallError):
            emreg.what_if(inbox, overlay)
    with pytest.raises(emreg.EmregError, match="no rows and no settings"):
        emreg.what_if(inbox, tmp_path)
    with pytest.raises(emreg.EmregError, match="no setting"):
        emreg.what_if(inbox, write(tmp_path, {"emreg.toml": "split = true"}))


def test_the_manuals_recipes_work_on_the_demo(tmp_path):
    manual = (ROOT / "docs/what-if.md").read_text(encoding="utf-8")
    recipes = dict(re.findall(r"`(\w+/\w+\.csv)`:\n\n```csv\n(.*?)```", manual, re.DOTALL))
    assert len(recipes) == 3
    for name in ("facilities.csv", "permits.csv"):
        write(tmp_path / "inbox", {name: (ROOT / "emreg/demo/inbox" / name).read_text(encoding="utf-8")})
    shutil.copytree(ROOT / "emreg/demo/inbox/asphalt-plant/heating", tmp_path / "inbox/heating")
    plan = write(tmp_path / "plan", recipes)
    done = command("what-if", tmp_path / "inbox", "--with", plan, "--format", "json", "--by", "pollutant")
    assert done.returncode == 0, done.stderr
    rows = {row["pollutant_code"]: row for row in json.loads(done.stdout) if row["year"] == 2026}
    # The reactor's 33.6 t of fuel oil had 0.5 % of sulphur, and its ash bound 2 % of that.
    assert rows["0330"]["change_t"] == approx(-0.02 * 33.6 * 0.5 * 0.98)
    assert "combustion.csv" in done.stderr
