"""The lines from what a method gives to what is published."""

from dataclasses import replace

from data_contracts.text import NO_TEXT, Text
from emreg.explain.model import Line, Remark
from emreg.explain.steps import Sheet
from emreg.explain.wording import clause_in_words, row_in_words
from emreg.stored.reader import Cleaning
from reference.spellings import spellings
from reference.tables import Row

CAUGHT_SHARE = "caught_share"
PLACE = Text("{file}, line {line}", "{file}, строка {line}")
_EMITTED_INDEX = Text("out", "выб")
_STAGE = Text("Efficiency of cleaning{stage}{device}", "Эффективность очистки{stage}{device}")
_UPTIME = Text("Uptime of cleaning{stage}", "Обеспеченность очисткой{stage}")
_NUMBERED = Text(", stage {number}", ", ступень {number}")
_CAUGHT = Text("Share that cleaning catches", "Улавливаемая доля")
_USED = Text("Share of the catch that is utilised", "Утилизируемая доля уловленного")
_BEFORE = Text("Generated before cleaning", "Образуется до очистки")
_MEASURED_AFTER = Text("the figures above were taken after cleaning", "значения выше получены после очистки")
_AFTER = {
    "generated_t": Text("Emitted after cleaning", "Выброс после очистки"),
    "peak_g_s": Text("Peak after cleaning", "Максимальный разовый выброс после очистки"),
    "burst_g_s": Text("Burst after cleaning", "Залповый выброс после очистки"),
}


def add_cleaning(sheet: Sheet, cleaning: Cleaning, published: Row, *, after_cleaning: bool) -> list[Line]:
    """Returns the lines that give the published figures. With no stages, the method's own collectors clean."""
    stages, caught, used = cleaning
    if stages:
        for stage in stages:
            _add_stage(sheet, stage, numbered=len(stages) > 1)
        each = [f"efficiency_{stage['stage']} * uptime_{stage['stage']} / 1e4" for stage in stages]
        formula = each[0] if len(each) == 1 else f"1 - {' * '.join(f'(1 - {share})' for share in each)}"
        sheet.add_worked(Line(CAUGHT_SHARE, caught, _CAUGHT, symbol=Text("η", "η")), formula)
    before = {name: sheet.known[name] for name in _AFTER if name in sheet.known}
    mass = before["generated_t"]
    if after_cleaning:
        line = Line(mass.name, published[mass.name], _BEFORE, "t", mass.symbol, Remark(_MEASURED_AFTER))
        outcomes = [sheet.add_worked(line, "generated_t / (1 - caught_share)")]
    else:
        outcomes = []
        for name, line in before.items():
            figure = "emitted_t" if line is mass else name
            if published[figure] is not None:
                after = Line(
                    figure, published[figure], _AFTER[name], line.unit, _indexed(line, _EMITTED_INDEX)
                )
                outcomes.append(sheet.add_worked(after, f"{name} * (1 - caught_share)"))
    title, index = Text("Captured", "Уловлено"), Text("cap", "ул")
    captured = Line("captured_t", published["captured_t"], title, "t", _indexed(mass, index))
    sheet.add_worked(captured, "generated_t * caught_share")
    if used:
        title, index = Text("Utilised", "Утилизировано"), Text("use", "ут")
        sheet.add(Line("used", used, _USED, symbol=Text("k_use", "k_ут")))
        utilised = Line("utilised_t", published["utilised_t"], title, "t", _indexed(mass, index))
        sheet.add_worked(utilised, "captured_t * used")
    return outcomes


def _indexed(line: Line, index: Text) -> Text:
    symbols = (own.partition("^")[0] for own in line.symbol)
    return Text(
        *(f"{own}{'.' if '_' in own else '_'}{word}" for own, word in zip(symbols, index, strict=True))
    )


def device_name(stage: Row) -> str:
    name = stage["device"] or ""
    return next(iter(spellings("device").get(name, ())), name)


def _add_stage(sheet: Sheet, stage: Row, *, numbered: bool) -> None:
    number, device = stage["stage"], device_name(stage)
    which, index = (_NUMBERED.fill(number=number), f"_{number}") if numbered else (NO_TEXT, "")
    place = Remark(PLACE.fill(file=stage["file"], line=stage["line"]))
    title = _STAGE.fill(stage=which, device=f" ({device})" if device else "")
    line = Line(
        f"efficiency_{number}", stage["efficiency_pct"], title, "%", Text(f"E{index}", f"Э{index}"), place
    )
    source = stage["efficiency_source"]
    sheet.add(replace(line, notes=[_efficiency_source(source)]) if source else line)
    symbol = Text(f"U{index}", f"К_об{index[1:]}")
    sheet.add(Line(f"uptime_{number}", stage["uptime_pct"], _UPTIME.fill(stage=which), "%", symbol, place))


def _efficiency_source(source: str) -> Remark:
    """The registry keeps it as `edition table N, row NAME`, or as the place of the user's own row."""
    table, _, row = source.partition(", row ")
    edition, place = clause_in_words(table, "")
    if not edition:
        return Remark(Text(source, source))
    return Remark(NO_TEXT, edition, row_in_words(place, row) if row else place)
