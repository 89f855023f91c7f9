"""A plain script: pandas throughout, with the input validated by pandera."""

import sys
from pathlib import Path

import pandas as pd
import pandera.pandas as pandera

from benchmarks.baselines.shared import KEY, MASSES, RATES, TABLES, store


def _read(path: Path) -> pd.DataFrame:
    return pd.read_csv(path, dtype=dict.fromkeys((*KEY, "pollutant", "pollutant_code"), str))


def _factors() -> pd.DataFrame:
    pairs = _read(TABLES / "paints.csv").merge(_read(TABLES / "paint_application.csv"), how="cross")
    vapours = pairs.merge(_read(TABLES / "paint_solvents.csv"), on="material")
    vapours["share"] = vapours["volatile_pct"] * vapours["share_pct"] * 1e-4
    aerosol = pairs.assign(
        pollutant_code="2902", share=(100 - pairs["volatile_pct"]) * pairs["aerosol_pct"] * 1e-4
    )
    return pd.concat([vapours, aerosol])[["material", "application", "pollutant_code", "share"]]


def main(inbox: Path, out: Path) -> None:
    facilities, abatement, factors = (
        _read(inbox / "facilities.csv"),
        _read(inbox / "abatement.csv"),
        _factors(),
    )
    schema = pandera.DataFrameSchema(
        {
            "facility_id": pandera.Column(str, pandera.Check.isin(facilities["facility_id"])),
            "source_id": pandera.Column(str),
            "period": pandera.Column(str, pandera.Check.str_matches(r"\d{4}(-Q[1-4]|-\d\d)?$")),
            **{
                name: pandera.Column(str, pandera.Check.isin(factors[name]))
                for name in ("material", "application")
            },
            **{name: pandera.Column(float, pandera.Check.ge(0)) for name in ("material_kg", "peak_kg_h")},
        }
    )
    [file] = inbox.glob("painting*.csv")
    painting = schema.validate(_read(file), lazy=True)
    painting = painting.assign(file=file.name, line=painting.index + 2)
    rows = painting.assign(year=painting["period"].str[:4].astype(int)).merge(
        factors, on=["material", "application"]
    )
    rows = rows.merge(
        abatement.rename(columns={"pollutant": "pollutant_code"}), "left", [*KEY[:2], "pollutant_code"]
    )
    generated, caught = rows["material_kg"] * rows["share"] / 1000, rows["efficiency_pct"].fillna(0) / 100
    emissions = rows[[*KEY, "year", "method", "pollutant_code", "file", "line"]].assign(
        activity="painting",
        generated_t=generated,
        treated_t=generated * rows["efficiency_pct"].notna(),
        captured_t=generated * caught,
        utilised_t=0.0,
        emitted_t=generated * (1 - caught),
        peak_g_s=0.28 * rows["peak_kg_h"] * rows["share"] * (1 - caught),
        mobile=False,
    )
    by_period = emissions.groupby([*KEY, "year", "pollutant_code"])[[*MASSES, "peak_g_s"]].sum()
    by_source = by_period.groupby([*KEY[:2], "year", "pollutant_code"]).agg(
        dict.fromkeys(MASSES, "sum") | {"peak_g_s": "max"}
    )
    by_facility = by_source.groupby(["facility_id", "year", "pollutant_code"]).sum().reset_index()
    by_facility = by_facility.merge(facilities[["facility_id", "region"]]).assign(complete=True)
    regions = by_facility.groupby(["region", "year", "pollutant_code"])
    by_region = regions[MASSES].sum().assign(facilities=regions.size()).reset_index()
    rates = _read(RATES / "ru_rate_lines.csv").merge(_read(RATES / "ru_rates.csv"), on="rate_line")
    priced = by_facility.merge(rates, on=["year", "pollutant_code"])
    charges = priced[["facility_id", "year", "pollutant_code", "rate_per_t"]].assign(
        band="within",
        mass_t=priced["emitted_t"],
        amount=(priced["emitted_t"] * priced["rate_per_t"]).round(2),
        currency="RUB",
        provisional=False,
    )
    tables = {"facilities": facilities, "abatement": abatement, "painting": painting, "emissions": emissions}
    store(out, **tables, facility_registry=by_facility, regional_registry=by_region, charges=charges)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
