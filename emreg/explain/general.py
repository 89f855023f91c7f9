"""A formula for any row, with its branches and conditions in words. The manual is in English."""

from collections.abc import Callable, Iterator

from emreg.explain.arithmetic import names_in, unguarded
from emreg.explain.typesetting import Piece, Pieces, joined, typeset
from transforms.common.expressions import Expression

Naming = Callable[[str], Pieces]

# Each comparison, and its opposite.
_COMPARISONS = {
    "=": ("is", "is not"),
    "<>": ("is not", "is"),
    "is not distinct from": ("is", "is not"),
    "is distinct from": ("is not", "is"),
    "<": ("<", "≥"),
    ">": (">", "≤"),
    "<=": ("≤", ">"),
    ">=": ("≥", "<"),
}
_CONDITIONS = {*_COMPARISONS, "and", "or", "not", "is null", "in", "~~", "!~~", "regexp_matches"}
_CONSTANTS = {None: "nothing", True: "yes", False: "no"}


def code_name(name: str) -> Pieces:
    return [Piece(f"`{name}`")]


def value_in_words(formula: Expression, naming: Naming = code_name) -> Pieces:
    formula = unguarded(formula)
    if formula.operation == "if":
        return joined(_cases(formula, naming), "; ")
    if formula.operation == "coalesce":
        return joined((_enclosed(option, naming) for option in formula.operands), ", or else ")
    if formula.operation in _CONDITIONS:
        return [Piece("whether "), *condition_in_words(formula)]
    return _enclosed(formula, naming)


def _cases(formula: Expression, naming: Naming) -> Iterator[Pieces]:
    while formula.operation == "if":
        condition, then, formula = formula.operands
        yield [*_enclosed(then, naming), Piece(" if "), *condition_in_words(condition)]
    if formula != Expression("constant"):
        yield [Piece("otherwise "), *_enclosed(formula, naming)]


def _enclosed(formula: Expression, naming: Naming = code_name) -> Pieces:
    def wording(part: Expression) -> Pieces | None:
        match part:
            case ("name", _, name):
                return naming(name)
            case ("constant", _, str(text)):
                return code_name(text) if text else [Piece("nothing")]
            case ("constant", _, None | bool() as value):
                return [Piece(_CONSTANTS[value])]
            case ("cast" | "lower" | "trim", (inner,), _):
                return _enclosed(inner, naming)
            case ("nullif", (value, unwanted), _):
                unless = joined([_enclosed(value, naming), _enclosed(unwanted)], " unless it is ")
                return [Piece("("), *unless, Piece(")")]
            case ("||", parts, _):
                return joined((_enclosed(each, naming) for each in parts), " followed by ")
        if part.operation in ("if", "coalesce", *_CONDITIONS):
            return [Piece("("), *value_in_words(part, naming), Piece(")")]
        return None

    return typeset(formula, "en", wording)


def condition_in_words(condition: Expression, *, denied: bool = False) -> Pieces:
    """By the names of the columns, since they are what a reader fills in."""
    match condition:
        case ("not", (inner,), _):
            return condition_in_words(inner, denied=not denied)
        case ("cast", (inner,), _) | ("coalesce", (inner, ("constant", _, False)), _):
            return condition_in_words(inner, denied=denied)
        case ("is distinct from" | "is not distinct from" as test, (inner, ("constant", _, True)), _) if (
            inner.operation == "cast"
        ):
            return condition_in_words(inner, denied=denied == ("not" in test))
        case ("and" | "or" as link, parts, _):
            word = link if not denied else "or" if link == "and" else "and"
            return joined((_part_of(link, part, denied) for part in parts), f" {word} ")
        case ("is null", (tested,), _):
            return _blank_or_given(tested, denied)
        case ("in", (sought, *among), _):
            verb = " is none of " if denied else " is one of "
            return [*_enclosed(sought), Piece(verb), *joined(map(_enclosed, among), ", ")]
        case ("~~" | "!~~" as test, (text, ("constant", _, str(pattern))), _):
            verb = " is like " if denied == (test == "!~~") else " is not like "
            return [*_enclosed(text), Piece(verb), *code_name(pattern.replace("%", "…"))]
        case ("regexp_matches", (text, pattern), _):
            return [
                *_enclosed(text),
                Piece(" does not match " if denied else " matches "),
                *_enclosed(pattern),
            ]
        case (test, (left, right), _) if test in _COMPARISONS:
            return [*_enclosed(left), Piece(f" {_COMPARISONS[test][denied]} "), *_enclosed(right)]
        case ("constant", _, value):
            return [Piece("never" if bool(value) == denied else "always")]
    return [*_enclosed(condition), Piece(" is no" if denied else " is yes")]


def _part_of(link: str, part: Expression, denied: bool) -> Pieces:
    words = condition_in_words(part, denied=denied)
    inner = part.operands[0] if part.operation == "not" else part
    mixes = inner.operation in ("and", "or") and (inner is not part or inner.operation != link)
    several = inner.operation == "is null" and inner.operands[0].operation != "name"
    return [Piece("("), *words, Piece(")")] if mixes or several else words


def _blank_or_given(tested: Expression, given: bool) -> Pieces:
    state = "given" if given else "blank"
    if any(operand.operation not in ("name", tested.operation) for operand in tested.operands):
        return [*_enclosed(tested), Piece(f" is {state}")]
    names = [code_name(name) for name in dict.fromkeys(names_in(tested))]
    # The first that is given needs any one of them, and arithmetic needs them all.
    every = len(names) > 1 and given != (tested.operation in ("coalesce", "greatest", "least"))
    return [*joined(names, " and " if every else " or "), Piece(f" {'are' if every else 'is'} {state}")]
