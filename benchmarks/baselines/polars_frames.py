"""Polars, with no validation."""

import sys
from pathlib import Path

import polars as pl

from benchmarks.baselines.shared import KEY, MASSES, RATES, TABLES, store


def _read(path: Path, *numbers: str) -> pl.DataFrame:
    return pl.read_csv(path, infer_schema=False, schema_overrides=dict.fromkeys(numbers, pl.Float64))


def _factors() -> pl.DataFrame:
    paints = _read(TABLES / "paints.csv", "volatile_pct").select("material", "volatile_pct")
    pairs = paints.join(_read(TABLES / "paint_application.csv", "aerosol_pct"), how="cross")
    vapours = pairs.join(_read(TABLES / "paint_solvents.csv", "share_pct"), on="material").select(
        "material", "application", "pollutant_code", share=pl.col("volatile_pct") * pl.col("share_pct") * 1e-4
    )
    solids = (100 - pl.col("volatile_pct")) * pl.col("aerosol_pct") * 1e-4
    return pl.concat(
        [vapours, pairs.select("material", "application", pollutant_code=pl.lit("2902"), share=solids)]
    )


def main(inbox: Path, out: Path) -> None:
    facilities, abatement = _read(inbox / "facilities.csv"), _read(inbox / "abatement.csv", "efficiency_pct")
    [file] = inbox.glob("painting*.csv")
    painting = (
        _read(file, "material_kg", "peak_kg_h").with_row_index("line", 2).with_columns(file=pl.lit(file.name))
    )
    generated, caught = (
        pl.col("material_kg") * pl.col("share") / 1000,
        pl.col("efficiency_pct").fill_null(0) / 100,
    )
    emissions = (
        painting.lazy()
        .with_columns(year=pl.col("period").str.head(4).cast(pl.Int32))
        .join(_factors().lazy(), on=["material", "application"])
        .join(
            abatement.lazy().rename({"pollutant": "pollutant_code"}), [*KEY[:2], "pollutant_code"], how="left"
        )
        .select(
            *KEY,
            *("year", "method", "pollutant_code", "file", "line"),
            activity=pl.lit("painting"),
            generated_t=generated,
            treated_t=generated * pl.col("efficiency_pct").is_not_null(),
            captured_t=generated * caught,
            utilised_t=pl.lit(0.0),
            emitted_t=generated * (1 - caught),
            peak_g_s=0.28 * pl.col("peak_kg_h") * pl.col("share") * (1 - caught),
            mobile=pl.lit(False),
        )
        .collect()
    )
    by_facility = (
        emissions.lazy()
        .group_by(*KEY, "year", "pollutant_code")
        .agg(pl.sum(*MASSES, "peak_g_s"))
        .group_by(*KEY[:2], "year", "pollutant_code")
        .agg(pl.sum(*MASSES), pl.max("peak_g_s"))
        .group_by("facility_id", "year", "pollutant_code")
        .agg(pl.sum(*MASSES, "peak_g_s"), complete=pl.lit(True))
        .join(facilities.lazy().select("facility_id", "region"), on="facility_id")
        .collect()
    )
    by_region = by_facility.group_by("region", "year", "pollutant_code").agg(
        pl.sum(*MASSES), facilities=pl.len()
    )
    rates = _read(RATES / "ru_rate_lines.csv").join(
        _read(RATES / "ru_rates.csv", "rate_per_t"), on="rate_line"
    )
    charges = by_facility.join(rates.cast({"year": pl.Int32}), on=["year", "pollutant_code"]).select(
        *("facility_id", "year", "pollutant_code", "rate_per_t"),
        band=pl.lit("within"),
        mass_t="emitted_t",
        amount=(pl.col("emitted_t") * pl.col("rate_per_t")).round(2),
        currency=pl.lit("RUB"),
        provisional=pl.lit(False),
    )
    tables = {"facilities": facilities, "abatement": abatement, "painting": painting, "emissions": emissions}
    tables |= {"facility_registry": by_facility, "regional_registry": by_region, "charges": charges}
    # In pieces, so that DuckDB's threads can share the writing.
    store(out, **{name: frame.to_arrow().to_reader(122_880) for name, frame in tables.items()})


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
