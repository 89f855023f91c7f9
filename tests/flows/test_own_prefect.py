"""`emreg.registry_flow` in a user's Prefect: as a subflow, and on a work pool."""

import re

import pytest

import emreg
from tests.flows.servers import PATIENCE_S, ROOT, service_environment, small_inbox, started, total_t
from tests.packaging.projects import write_project

pytestmark = pytest.mark.xdist_group("servers")

OWN_DEPLOYMENT = """
  - name: own
    entrypoint: flows/nightly.py:nightly
    pull:
      - prefect.deployments.steps.set_working_directory: {directory: PROJECT}
    work_pool: {name: emreg}
"""
OWN_IMPORTS = """
import flows.tasks, transforms
assert flows.tasks.OWNER == transforms.OWNER == "user"
"""


def test_a_subflow_returns_its_result_or_fails_with_its_refusal(api, tmp_path):
    from prefect import flow

    @flow
    def parent():
        result = emreg.registry_flow(small_inbox(tmp_path), str(tmp_path / "out"))
        with pytest.raises(emreg.NotPublishedError) as caught:
            emreg.registry_flow(tmp_path / "inbox", tmp_path / "out", strict=True)
        with pytest.raises(emreg.WrongCallError, match="There is no folder"):
            emreg.registry_flow(tmp_path / "absent", tmp_path / "out")
        return result, caught.value

    state = parent(return_state=True)
    result, refused = state.result()
    assert (result.run_id, result.rows_rejected, total_t(tmp_path / "out")) == (1, 1, 3.5)
    children = {"parent_flow_run_id": {"any_": [str(state.state_details.flow_run_id)]}}
    runs = api.post("/flow_runs/filter", flow_runs=children, sort="START_TIME_ASC")
    assert [run["state_type"] for run in runs] == ["COMPLETED", "FAILED", "FAILED"]
    assert refused.text.en in runs[1]["state"]["message"]
    assert "| Rows rejected | 1 |" in api.artifact(runs[0])


def test_the_given_deployment_and_recipe_run_on_a_worker_beside_the_users_modules(api, tmp_path):
    from prefect.workers.process import ProcessWorker

    project = write_project(tmp_path / "project")
    small_inbox(tmp_path)
    given = (ROOT / "prefect.yaml").read_text().replace("/srv", str(tmp_path))
    (project / "prefect.yaml").write_text(given + OWN_DEPLOYMENT.replace("PROJECT", str(project)))
    (recipe,) = re.findall(
        r"```python\n(.*?)```", (ROOT / "docs" / "prefect.md").read_text("utf-8"), re.DOTALL
    )
    recipe = recipe.replace("/srv/registry", "/srv/own").replace("/srv", str(tmp_path))
    (project / "flows" / "nightly.py").write_text(recipe + OWN_IMPORTS)
    template = ProcessWorker.get_default_base_job_template()
    api.post("/work_pools/", name="emreg", type="process", base_job_template=template)

    def prefect(*arguments):
        env = service_environment(tmp_path / "home", PREFECT_API_URL=api.url)
        with started(["-m", "prefect", "--no-prompt", *arguments], project / "log", env) as process:
            assert process.wait(PATIENCE_S) == 0, process.output
            return process.output

    prefect("deploy", "--all")
    pooled, own = (
        api.get(f"/deployments/name/{name}") for name in ("emission-registry/pooled", "nightly/own")
    )
    assert (pooled["schedules"][0]["schedule"]["cron"], pooled["global_concurrency_limit"]["limit"]) == (
        "30 2 * * *",
        1,
    )
    runs = [
        api.post(f"/deployments/{pooled['id']}/create_flow_run", job_variables={"working_dir": str(project)}),
        api.post(f"/deployments/{own['id']}/create_flow_run"),
    ]
    said = prefect("worker", "start", "--pool", "emreg", "--run-once", "--install-policy", "never")
    assert [api.get(f"/flow_runs/{run['id']}")["state_type"] for run in runs] == ["COMPLETED"] * 2, said
    assert total_t(tmp_path / "registry") == total_t(tmp_path / "own") == 3.5
    assert ("total_up", "COMPLETED", 1) in api.tasks(runs[0], "publish")
    assert "# Run 1 is published" in api.artifact(runs[0])
