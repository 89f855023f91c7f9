"""Words that plainly say what burns the fuel. They are matched in lower case, with е for ё."""


def _word(pattern: str) -> str:
    """At the start of a word. Unlike `\\b`, this also holds after `_` and after a digit."""
    return rf"(?<![^\W\d_])(?:{pattern})"


def _without(pattern: str, cue: str) -> str:
    return rf"^(?![\s\S]*(?:{pattern}))[\s\S]*(?:{cue})"


_END = r"(?![^\W\d_])"
_BOILER = _word(
    rf"коте?л(?:а|ы|ов|у|е|ом|ах)?{_END}|котлоагрегат|парогенератор|теплогенератор|водогрейн|бойлер"
    rf"|дквр|кв[- ]?(?:гм|тс|г|м|а|р)(?:{_END})|ксва?{_END}|птвм|(?:де|ке)-\d|е-\d[.,/-]|аогв"
    rf"|boilers?{_END}(?![ _-]?(?:house|room))"
)
_FORGE = _word(
    rf"горн(?:а|ы|ов|у|е|ом)?{_END}|нагревательн\w+ печ|печ\w+ нагревательн|forges?{_END}(?![ _-]?shop)"
)
_MIXER = _word(
    r"асфальто?(?:бетоно)?смесител|асфальтов\w+ смесител|сушильн\w+ барабан|барабан\w* сушильн"
    r"|дс[- ]?(?:117|158|168|185)(?!\d)|asphalt[ _-]?mixer|dry(?:er|ing)[ _-]?drum|drum[ _-]?(?:dryer|mixer)"
)
_BOILER_HOUSE = _word(
    r"котельн(?:ая|ой|ую|ые|ых)(?!\w* (?:цех|участ))|миникотельн|бмк(?!\w)|boiler[ _-]?(?:house|room)"
)
_SMITHY = _word(r"кузниц|кузня|кузнечн|smithy|blacksmith|forge[ _-]?shop")
_ASPHALT_PLANT = _word(rf"абз{_END}|асфальт(?:обетонн|ов|н)\w* (?:завод|установк)|asphalt[ _-]?plant")
# A bitumen kettle is called a boiler, and the editions for boilers and for asphalt plants both claim it.
_KETTLE = "битум|гудрон|bitumen"
_ANY_UNIT = f"{_BOILER}|{_FORGE}|{_MIXER}"
# The unit itself outweighs the place where it stands: «котёл кузнечного цеха», «котельная АБЗ».
CUES = {
    "boiler": _without(_KETTLE, _BOILER) + "|" + _without(_ANY_UNIT, _BOILER_HOUSE),
    "forge": _without(_ANY_UNIT, _SMITHY) + "|" + _FORGE,
    "asphalt_mixer": _without(f"{_ANY_UNIT}|{_BOILER_HOUSE}|{_SMITHY}", _ASPHALT_PLANT) + "|" + _MIXER,
}
