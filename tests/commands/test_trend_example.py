import runpy
import sys

from tests.inboxes import ROOT, rows_of


def test_the_example_goes_from_the_demo_to_a_trend_and_a_top_ten(demo_folder, monkeypatch, capsys):
    monkeypatch.setattr(sys, "argv", ["trend.py", str(demo_folder)])
    runpy.run_path(str(ROOT / "examples/trend.py"))
    trend, top_ten = capsys.readouterr().out.split("\n\n")
    stationary = "FROM emissions JOIN facilities USING (facility_id) WHERE NOT mobile"
    by_year = rows_of(
        demo_folder, f"SELECT sum(emitted_t) {stationary} AND region = 'RU-TUL' GROUP BY year ORDER BY year"
    )
    [tula] = (line.split()[1:] for line in trend.splitlines() if line.startswith("RU-TUL"))
    assert list(map(float, tula)) == [round(tonnes, 3) for (tonnes,) in by_year]
    ranked = f"{stationary} AND year = 2026 GROUP BY ALL ORDER BY sum(emitted_t) DESC LIMIT 10"
    largest = rows_of(demo_folder, f"SELECT facility_id, pollutant_code {ranked}")
    assert [tuple(line.split()[:2]) for line in top_ten.splitlines()[2:]] == largest
