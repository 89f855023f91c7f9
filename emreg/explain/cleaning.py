"""The lines from what a method gives to what is published."""

from collections.abc import Sequence

from data_contracts.text import Text
from emreg.explain.model import Line
from emreg.explain.steps import substitute
from reference.tables import Row
from transforms.engine.abatement import shares

_TITLES = {
    "generated_t": Text("Generated", "Образуется"),
    "captured_t": Text("Captured", "Уловлено"),
    "utilised_t": Text("Utilised", "Утилизировано"),
    "emitted_t": Text("Emitted", "Выброшено"),
    "peak_g_s": Text("Peak after cleaning", "Максимальный разовый выброс после очистки"),
    "burst_g_s": Text("Burst after cleaning", "Залповый выброс после очистки"),
}
_STAGE = Text("Efficiency of stage {stage} {device}", "Эффективность ступени {stage} {device}")
_UPTIME = Text("Uptime of stage {stage}", "Обеспеченность очисткой, ступень {stage}")
_CAUGHT = Text("Share that cleaning catches", "Улавливаемая доля")
_USED = Text("Share of the catch that is utilised", "Утилизируемая доля уловленного")
_MEASURED_AFTER = Text(
    "The figures above were taken after cleaning.", "Значения выше получены после очистки."
)


def cleaning_lines(stages: Sequence[Row], published: Row, *, after_cleaning: bool) -> list[Line]:
    if not stages:
        return [Line("emitted_t", published["emitted_t"], "t", _TITLES["emitted_t"])]
    lines = []
    for stage in stages:
        number, place = stage["stage"], f"{stage['file']}:{stage['line']}"
        origin = ", ".join(filter(None, (place, stage["efficiency_source"])))
        title = Text(*(text.strip() for text in _STAGE.fill(stage=number, device=stage["device"] or "")))
        lines += [
            Line(f"efficiency_{number}", stage["efficiency_pct"], "%", title, origin=Text(origin, origin)),
            Line(
                f"uptime_{number}",
                stage["uptime_pct"],
                "%",
                _UPTIME.fill(stage=number),
                origin=Text(place, place),
            ),
        ]
    caught, used = shares(stages)
    values = {**published, "caught": caught, "used": used, **{line.name: line.value for line in lines}}

    def worked(name: str, formula: str, notes: Sequence[Text] = ()) -> Line:
        unit = "" if name == "caught" else "t"
        return Line(
            name,
            values[name],
            unit,
            _TITLES.get(name, _CAUGHT),
            formula,
            substitute(formula, values),
            notes=notes,
        )

    passing = " * ".join(f"(1 - efficiency_{s['stage']} * uptime_{s['stage']} / 1e4)" for s in stages)
    lines.append(worked("caught", f"1 - {passing}"))
    if after_cleaning:
        lines.append(worked("generated_t", "emitted_t / (1 - caught)", [_MEASURED_AFTER]))
    lines.append(worked("captured_t", "generated_t * caught"))
    if used:
        lines += [Line("used", used, "", _USED), worked("utilised_t", "captured_t * used")]
    lines.append(worked("emitted_t", "generated_t - captured_t"))
    for rate in (rate for rate in ("peak_g_s", "burst_g_s") if published[rate] is not None):
        formula = "" if after_cleaning else f"{rate} * (1 - caught)"
        lines.append(Line(rate, published[rate], "g/s", _TITLES[rate], formula))
    return lines
