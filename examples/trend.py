"""From the demo to a trend and a top ten. Run `emreg demo DIR`, and then `python examples/trend.py DIR`."""

import sys

import emreg

with emreg.open_registry(sys.argv[1] if len(sys.argv) > 1 else "demo") as registry:
    totals = registry.table("facility_registry")
    names = registry.table("pollutants").set_index("pollutant_code")["name_en"]

# Reports and charges count stationary_t; emitted_t has the mobile sources too.
# A blank is a year that the region did not report, which is not a year without emissions.
trend = totals.pivot_table(index="region", columns="year", values="stationary_t", aggfunc="sum")
print("Stationary sources, t", trend.round(3).to_string(na_rep=""), sep="\n", end="\n\n")

year = totals["year"].max()
top_ten = totals[totals["year"] == year].nlargest(10, "stationary_t")
top_ten["pollutant"] = top_ten["pollutant_code"].map(names)
print(f"The ten largest emissions of {year}, t")
print(top_ten[["facility_id", "pollutant_code", "pollutant", "stationary_t"]].round(3).to_string(index=False))
