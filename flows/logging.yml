# Read when emreg is the first to import Prefect. A configuration that is not incremental would
# take over the caller's root logger and close every handler.
version: 1
incremental: true
loggers:
  prefect:
    level: "${PREFECT_LOGGING_LEVEL}"
  prefect.server:
    level: "${PREFECT_SERVER_LOGGING_LEVEL}"
