import duckdb
import pytest

from transforms.run.job import Job
from transforms.run.pipeline import Progress, Runner, run_job


@pytest.fixture(scope="session")
def registry(tmp_path_factory):
    """Runs an inbox given as CSV texts, and returns a function that queries its registry."""

    def run(*, settings="", reference=None, folder=None, **tables):
        folder = folder or tmp_path_factory.mktemp("law")
        inbox = folder / "inbox"
        (inbox / "reference").mkdir(parents=True, exist_ok=True)
        tables |= {f"reference/{name}": text for name, text in (reference or {}).items()}
        for name, text in tables.items():
            (inbox / f"{name}.csv").write_text(text, encoding="utf-8")
        (inbox / "emreg.toml").write_text(settings)
        result = run_job(Job(inbox, folder / "out"), Runner(), Progress())
        assert result.published, result.refusal

        def ask(query):
            with duckdb.connect(result.registry, read_only=True) as db:
                return db.execute(query).fetchall()

        return ask

    return run
