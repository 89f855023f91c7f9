"""A sender speaks only for its own facilities."""

import os
import shutil
import sys

import pytest

import emreg
from tests.inboxes import calculate, published, write_csv, write_inbox
from tests.run.senders import FOLDERS, RATE, emitted, facility, listed, permit, region, write_workbook
from transforms.inbox import allowance
from transforms.inbox.labels import labels_in_folder

pytestmark = [
    pytest.mark.xdist_group("senders"),
    pytest.mark.skipif(sys.platform == "win32", reason="needs links and pipes"),
]
REFUSED = {
    "A/declared_2": [emitted("PLANT-2", 5000, revision=1)],
    "A/deep/er/declared": [emitted("PLANT-2", 13)],
    "A/sources": [{"facility_id": "PLANT-2", "source_id": 1, "height_m": 1}],
    "A/abatement": [{"facility_id": "PLANT-2", "source_id": 1, "pollutant": "0301", "efficiency_pct": 99}],
    "A/permits": [permit("PLANT-1", 1000)],
    "A/Лист3": [RATE | {"rate_per_t": 0.01}],
    "A/senders": listed({"A": ["PLANT-2"]}),
    "A/categories": [{"facility_id": "PLANT-1", "from_year": 2020, "category": "IV"}],
    "A/facilities": [facility("PLANT-1", category="IV"), facility("NEW")],
}
UNLISTED = ["a", "А", "A ", "Reference", "C"]


@pytest.fixture(scope="module")
def hostile(tmp_path_factory):
    inbox = tmp_path_factory.mktemp("senders") / "inbox"
    folders = FOLDERS | {"L": ["LINKED"], "Q": ["QUIET"], "S": ["SINGLE"]}
    files = {
        **REFUSED,
        **{f"{folder}/declared": [emitted("PLANT-1", 7, revision=5)] for folder in UNLISTED},
        "A/reference/by_construction/paints": [{"material": "МЛ-12", "volatile_pct": 1}],
        "A/typo/declared": [emitted("PLANT-3", -1)],
        "Q/facilities": [facility("QUIET", name='ЗАВОД "Луч"', latitude=None)],
        "S/declared": [{k: v for k, v in emitted("", 12).items() if k != "facility_id"}],
        "../outside/declared": [emitted("PLANT-1", 1, source_id="secret"), emitted("LINKED", 1)],
    }
    region(inbox, files, folders)
    write_csv(
        inbox / "senders_2.csv", listed({"A/../B": ["PLANT-1"], "reference": ["PLANT-1"], "G": ["PLANT-9"]})
    )
    write_csv(inbox / "G/declared.csv", [emitted("PLANT-9", 1)])
    shutil.rmtree(inbox / "L")
    for link, target in {
        "L": "../outside",
        "A/rival": "../B",
        "A/up": "..",
        "A/out.csv": "../../outside/declared.csv",
    }.items():
        (inbox / link).symlink_to(target)
    (inbox / "A/emreg.toml").write_text("split_nitrogen_oxides = true")
    shutil.copy(inbox / "B/declared.csv", inbox / "A/declared_3.csv")
    shutil.copy(inbox / "facilities.csv", inbox / "Q/Объекты.csv")
    os.mkfifo(inbox / "H/pipe.csv")
    (inbox / "H/cut.xlsx").write_bytes(b"PK\x03\x04 cut short")
    own, rivals = [emitted("PLANT-1", 3, source_id=2)], [emitted("PLANT-2", 3, source_id=2)]
    write_workbook(inbox / "A/book.xlsx", {"declared": own, "declared 2": rivals, "tax_rates": [RATE]})
    return inbox, calculate(inbox)


def findings(hostile, **where):
    return [found for found in hostile[1].findings if where.items() <= found.items()]


def test_only_what_each_sender_says_of_itself_counts(hostile):
    masses = sorted((row["facility_id"], row["file"], row["emitted_t"]) for row in hostile[1].emissions)
    assert masses == [
        ("HOLD-1", "H/declared.csv", 12),
        ("HOLD-2", "H/declared.csv", 12),
        ("PLANT-1", "A/book.xlsx#declared", 3),
        ("PLANT-1", "A/declared.csv", 12),
        ("PLANT-2", "B/declared.csv", 12),
        ("QUIET", "Q/declared.csv", 12),
        ("SINGLE", "S/declared.csv", 12),
    ]


def test_each_trespass_is_refused_and_belongs_to_the_trespasser(hostile):
    own = [f"{name}.csv" for name in (*REFUSED, "A/typo/declared", "A/out", "A/declared_3")]
    own += [
        "A/rival",
        "A/up",
        "A/reference",
        "A/emreg.toml",
        "A/book.xlsx#declared 2",
        "A/book.xlsx#tax_rates",
    ]
    assert {(found["file"], found["facility_id"]) for found in findings(hostile, code="not_allowed")} == {
        *((file, "PLANT-1") for file in own),
        *((f"{folder}/declared.csv", None) for folder in UNLISTED),
        ("L", "LINKED"),
    }


@pytest.mark.parametrize("facility_id", ["PLANT-2", "QUIET", "SINGLE"])
def test_a_rival_and_a_repeated_facility_row_get_no_finding(hostile, facility_id):
    assert findings(hostile, facility_id=facility_id) == []


def test_an_unreadable_file_belongs_to_every_facility_of_its_sender(hostile):
    assert {(f["file"], f["facility_id"]) for f in findings(hostile, code="unreadable_file")} == {
        (file, name) for file in ("H/pipe.csv", "H/cut.xlsx") for name in FOLDERS["H"]
    }


def test_findings_tell_nothing_of_other_senders(hostile):
    [typo] = findings(hostile, file="A/typo/declared.csv")
    assert typo["message"].endswith("Nearest: PLANT-1.")
    for found in hostile[1].findings:
        assert "PLANT-2" not in found["message"]
        assert "B/" not in found["message"]
    assert [found["code"] for found in findings(hostile, file="G/declared.csv")] == ["unknown_facility"]


def test_a_folder_in_senders_is_a_plain_name(hostile):
    assert [found["value"] for found in findings(hostile, code="bad_folder")] == ["A/../B", "reference"]


def test_the_registry_knows_each_files_sender(hostile):
    senders = {file["file"]: file["sender"] for file in hostile[1].files}
    assert (senders["permits.csv"], senders["A/deep/er/declared.csv"]) == (None, "A")


def test_checking_a_senders_folder_says_what_the_night_would(inbox):
    region(inbox, {"A/permits": [permit("PLANT-1", 99)], "B/declared_2": [emitted("PLANT-2", -1)]})
    found = emreg.check([inbox / "A"])
    assert found[["code", "file", "facility_id"]].values.tolist() == [
        ["not_allowed", "A/permits.csv", "PLANT-1"],
        ["no_peak", "A/declared.csv", "PLANT-1"],
    ]


@pytest.mark.parametrize(
    "spoil",
    [
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(b"PK\x03\x04 cut short"),
        lambda path: path.write_text("who,what\nA,PLANT-1\n"),
        lambda path: path.write_text("folder,facility_id\nA/x,PLANT-1\n"),
        lambda path: (path.unlink(), path.symlink_to("nothing")),
        lambda path: (path.unlink(), os.mkfifo(path)),
        lambda path: write_workbook(
            path.rename(path.with_name("all.xlsx")), {"a": [RATE], "b": listed(FOLDERS)}, hidden="b"
        ),
    ],
)
def test_a_faulty_senders_table_never_opens_the_gates(inbox, out, spoil):
    spoil(region(inbox) / "senders.csv")
    with pytest.raises(emreg.EmregError, match="seems to hold the senders table"):
        published(inbox, out)


def test_an_inbox_without_senders_is_warned_of_what_it_trusts(inbox):
    files = {
        "senders": [],
        "A/tax_rates": [RATE | {"year": 2025}],
        "A/declared_late": [emitted("PLANT-2", 5, revision=1)],
    }
    files |= {
        "H/late/declared": [emitted("HOLD-1", 1, revision=1)],
        "office/permits": [permit("HOLD-1", 1) | {"year": 2025}],
    }
    outcome = calculate(region(inbox, files | {"office/senders": listed({"A": ["PLANT-1"]})}))
    assert outcome.by_pollutant(facility_id="PLANT-2") == {"0301": 5}
    assert [(f["code"], f["file"]) for f in outcome.findings if f["code"] != "superseded"] == [
        ("replaces_other_folder", "A/declared_late.csv"),
        ("regulators_table", "A/tax_rates.csv"),
        ("not_allowed", "office/senders.csv"),
    ]


def test_findings_beyond_the_limit_are_told_of_once_for_each_facility(inbox, monkeypatch):
    monkeypatch.setattr(allowance.FINDINGS_KEPT, "most", 4)
    outcome = calculate(region(inbox, {"H/declared_2": [emitted("PLANT-2", n) for n in range(9)]}))
    assert sorted(outcome.codes("error")) == ["not_allowed"] * 4 + ["too_many_findings"] * 2


def test_an_inventorys_sources_give_way_to_a_table_of_sources(inbox):
    source = {"facility_id": "F1", "source_id": 1, "height_m": 10}
    write_workbook(inbox / "book.xlsx", {"sources": [source]})
    outcome = calculate(write_inbox(inbox, {"sources": [source | {"diameter_m": 1}]}))
    assert [(f["code"], f["file"]) for f in outcome.findings] == [("repeated_row", "book.xlsx#sources")]


def test_no_two_names_share_a_label_and_none_reads_as_anothers_sheet():
    names = ["a", "a#b", "a%23b", "a%23b#c", "a#b#c", "\udcff", "\\xff", "\\xff#a", "\udcff#a", "%a%23b"]
    labels = labels_in_folder(names).values()
    assert len(set(labels)) == len(names)
    assert not [(a, b) for a in labels for b in labels if a.startswith(f"{b}#")]
