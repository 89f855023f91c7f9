# Deploys emreg's flow to a work pool. Copy it into your project, and set the folders, the time and the pool.
# emission-registry must be installed where you run `prefect deploy`, and where the worker runs.
name: emission-registry

# The code is installed, so there is nothing to pull.
pull: []

deployments:
  - name: pooled
    entrypoint: emreg.registry_flow
    # As the worker sees them. Give whole paths: a worker's own folder is a temporary one.
    parameters:
      inbox: /srv/inbox
      out: /srv/registry
    schedules:
      - cron: "30 2 * * *"
        timezone: Europe/Moscow
    concurrency_limit: 1
    work_pool:
      name: emreg
      job_variables:
        env:
          DO_NOT_TRACK: "1"
