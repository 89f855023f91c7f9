import emreg
from tests.inboxes import FACILITY
from transforms.common.sql import records


def facility(facility_id, **columns):
    return {**FACILITY, "facility_id": facility_id, "category": "III", **columns}


def row(facility_id, period=2026, source_id="0001", **columns):
    return {"facility_id": facility_id, "source_id": source_id, "period": period, **columns}


def mass(facility_id, mass_t, period=2026, **columns):
    return row(facility_id, period, **{"pollutant": "0330", "mass_t": mass_t, **columns})


def rate(year, rate_per_t=100):
    return {"country": "RU", "year": year, "pollutant": "0330", "rate_per_t": rate_per_t}


def table(out, name):
    with emreg.open_registry(out) as registry:
        return records(registry.connection, f"FROM {name}")
