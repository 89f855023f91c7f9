import json
import tarfile

import frictionless
import pandas as pd
import pandera.errors
import pytest
from typer.testing import CliRunner

import emreg
from emreg.cli import app
from tests.inboxes import FACILITY, KEY, ROOT, declared, painted, published, write_inbox
from transforms.run.derive import PUBLISHED

pytestmark = pytest.mark.xdist_group("export")
FORMULA = '=HYPERLINK("x"); Завод,\n«Один»'


def inbox_of(folder, name, mass_t):
    """Every text that must not become public has SECRET in it, and every such number is 7.77."""
    of_facility = {"facility_id": "F1"}
    own_paint = {"material": "SECRET paint", "volatile_pct": 7.77, "pollutant": "0616", "share_pct": 100}
    rows = [
        declared(mass_t, peak_g_s=1, exclusive_group="SECRET", equipment="SECRET"),
        declared(2, period="2026"),
        declared(-1, "SECRET", period="2026"),
        declared(1, facility_id="B1", period="2025-Q1"),
    ]
    files = {
        "facilities": [
            {**FACILITY, "name": name, "taxpayer_id": "SECRET", "category": "II"},
            {"facility_id": "B1", "name": "Цех", "region": "BY-HO"},
        ],
        "senders": [{"folder": "SECRET", "facility_id": name} for name in ("F1", "B1")],
        "tax_rates_SECRET": [{"country": "RU", "year": 2025, "pollutant": "0301", "rate_per_t": 7.77}],
        "permits_SECRET": [{**of_facility, "year": 2025, "pollutant": "0301", "limit_t": 7.77}],
        "reference/ru_power_2003/air_limits": [{"pollutant_code": "0301", "peak_limit_mg_m3": 1}],
        "SECRET/declared": rows,
        "SECRET/sources": [
            {**of_facility, "source_id": KEY["source_id"], "name": "SECRET", "height_m": 7.77}
        ],
        "SECRET/claims": [{**of_facility, "year": 2025, "pollutant": "0301", "mass_t": 7.77}],
        "SECRET/paint_compositions": [{**of_facility, **own_paint, "basis": "SECRET"}],
        "SECRET/painting": [painted(100, "SECRET paint")],
    }
    return write_inbox(folder, files)


@pytest.fixture(scope="module")
def out(tmp_path_factory):
    """2025 was closed at 5 t under another name, and the inbox has since changed both."""
    folder = tmp_path_factory.mktemp("export")
    published(inbox_of(folder / "inbox", FORMULA, 5), folder / "out")
    emreg.close_year(folder / "out", 2025, note="SECRET")
    published(inbox_of(folder / "inbox", "Новое имя", 9), folder / "out")
    return folder / "out"


@pytest.fixture(scope="module")
def exports(out):
    for form in ("parquet", "csv"):
        emreg.export(out, out.parent / form, format=form)
    return {form: out.parent / form for form in ("parquet", "csv")}


def invoke(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


@pytest.mark.parametrize("form", ["parquet", "csv"])
def test_frictionless_validates_every_table(exports, form):
    report = frictionless.validate(str(exports[form] / "datapackage.json"))
    assert report.flatten(["taskNumber", "type", "message"]) == []
    assert {task.name for task in report.tasks} >= {"inputs.declared", *(table.name for table in PUBLISHED)}


def test_a_closed_year_is_as_published_with_names_beside_the_codes(exports):
    rows = pd.read_parquet(exports["parquet"] / "facility_registry.parquet")
    rows = rows.query("facility_id == 'F1' and pollutant_code == '0301'")
    assert rows[["facility_name", "emitted_t"]].to_numpy().tolist() == [[FORMULA, 5], ["Новое имя", 2]]
    assert set(rows["pollutant_name"]) == {"Азота диоксид"}
    assert set(rows["region_name"]) == {"Московская область"}


def test_text_stays_text_in_csv(exports):
    rows = pd.read_csv(exports["csv"] / "emissions.csv", dtype=str).query(
        "facility_id == 'F1' and year == '2025'"
    )
    assert set(rows["facility_name"]) == {f"'{FORMULA}"}
    assert set(rows["source_id"]) == {"0001"}


def test_a_public_export_keeps_nothing_private_nor_of_an_earlier_export(out, tmp_path):
    emreg.export(out, tmp_path, format="csv")
    assert "SECRET" in (tmp_path / "findings.csv").read_text(encoding="utf-8")
    assert invoke("export", out, "--to", tmp_path, "--format", "csv", "--public").exit_code == 0
    listed = json.loads((tmp_path / "datapackage.json").read_text(encoding="utf-8"))["resources"]
    assert {path.name for path in tmp_path.iterdir()} == {"datapackage.json", *(r["path"] for r in listed)}
    for path in tmp_path.iterdir():
        text = path.read_text(encoding="utf-8")
        assert "SECRET" not in text and ",7.77," not in text and ",7.770" not in text, path
        assert ".csv" not in text or path.suffix == ".json", path
    assert (
        pd.read_csv(tmp_path / "regional_registry.csv").query("pollutant_code == 301")["emitted_t"].sum() == 8
    )
    assert frictionless.validate(str(tmp_path / "datapackage.json")).valid


def test_it_writes_over_nothing_of_the_users_or_the_registrys(out, tmp_path):
    (tmp_path / "facilities.csv").write_text("mine")
    for to, form in ((tmp_path, "csv"), (out, "parquet"), (out / "current", "csv")):
        with pytest.raises(emreg.WrongCallError):
            emreg.export(out, to, format=form)
    assert [path.read_text() for path in tmp_path.iterdir()] == ["mine"]


def test_a_registry_of_the_first_release_is_exported(tmp_path):
    with tarfile.open(ROOT / "tests/years/format_1/folder.tar.xz") as archive:
        archive.extractall(tmp_path / "old", filter="data")
    registry = min((tmp_path / "old").rglob("registry.duckdb"), key=lambda path: len(path.parts))
    emreg.export(registry, tmp_path / "export", public=True)
    with emreg.open_registry(registry) as opened:
        stored = opened.table("facility_registry")
    exported = pd.read_parquet(tmp_path / "export/facility_registry.parquet")
    assert sorted(exported["emitted_t"]) == sorted(stored["emitted_t"])
    assert exported["facility_name"].notna().all()


def test_published_tables_meet_their_schemas_and_a_changed_figure_does_not(out, exports):
    with emreg.open_registry(out) as registry:
        for name in ("inputs.declared", *(table.name for table in PUBLISHED)):
            emreg.schema(name).validate(registry.table(name), lazy=True)
    emissions = pd.read_parquet(exports["parquet"] / "emissions.parquet")
    charges = pd.read_parquet(exports["parquet"] / "charges.parquet")
    emreg.schema("emissions").validate(emissions)
    emreg.schema("charges").validate(charges)
    for name, faulty in (
        ("emissions", emissions.assign(emitted_t=100.0)),
        ("emissions", emissions.assign(period="2025-13")),
        ("emissions", pd.concat([emissions] * 2, ignore_index=True)),
        ("charges", charges.assign(currency="USD")),
        ("charges", charges.assign(amount="much")),
    ):
        with pytest.raises(pandera.errors.SchemaError):
            emreg.schema(name).validate(faulty)


def test_a_query_is_written_to_a_parquet_file(out, tmp_path):
    sql = (
        "SELECT year, sum(emitted_t) AS t FROM emissions WHERE pollutant_code = '0301' GROUP BY 1 ORDER BY 1"
    )
    invoke("query", out, sql, "--to", tmp_path / "sums.parquet")
    assert pd.read_parquet(tmp_path / "sums.parquet").to_dict("list") == {"year": [2025, 2026], "t": [6, 2]}
    for wrong in (
        ["--format", "parquet"],
        ["--to", tmp_path / "a.csv"],
        ["--to", out / "facility_registry.parquet"],
    ):
        with pytest.raises(emreg.WrongCallError):
            invoke("query", out, sql, *wrong)
