"""The lines of a formula as HTML: raised powers, a dot for times, and the reader's decimal sign."""

from __future__ import annotations

import re

from markupsafe import Markup, escape

from hxcore.messages import Message, say
from hxcore.report.translation import Translator

_NUMBER = r"\d+(?:\.\d+)?"
_TOKEN = re.compile(
    rf"""'[^']*'|"[^"]*"|is (?:not )?given\b|[^\W\d]\w*|{_NUMBER}(?:e[-+]?\d+)?|, |[<>!=]=|."""
)
_SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "!=": "≠", "==": "=", "pi": "π"}
_KEYWORDS: dict[str, Message] = {
    word.template: word
    for word in (
        say("where"),
        say("if"),
        say("else"),
        say("and"),
        say("or"),
        say("not"),
        say("is given"),
        say("is not given"),
    )
}


def typeset(line: str, words: Translator) -> Markup:
    """One line in the notation of :mod:`hxcore.correlations.formula`."""
    return Markup("".join(_run(_TOKEN.findall(line), words)))


def _run(tokens: list[str], words: Translator, breaks: bool = True) -> list[str]:
    parts, place = [], 0
    while place < len(tokens):
        token, before = tokens[place], tokens[place - 1] if place else ""
        place += 1
        if token == "^":
            end = _end_of_operand(tokens, place)
            power = tokens[place:end]
            if power[:1] == ["("] and _end_of_brackets(power, 0) == len(power):
                power = power[1:-1]
            parts.append(f"<sup>{''.join(_run(power, words, False))}</sup>")
            place = end
        elif number := re.fullmatch(rf"({_NUMBER})(?:e\+?(-?)0*(\d+))?", token):
            parts.append(_number(number, words, before in ("/", "%") or tokens[place : place + 1] == ["^"]))
        elif token in _KEYWORDS:
            parts.append(f"<i>{escape(words(_KEYWORDS[token]))}</i>")
        elif token == ", ":
            parts.append(", " if words.lang == "en" else "; ")
        else:
            parts.append(str(escape(_SIGNS.get(token, token))))
            parts += ["<wbr>"] * (breaks and token in ("*", "/"))
    return parts


def _number(found: re.Match[str], words: Translator, apart: bool) -> str:
    """A power of ten is bracketed if it must stand `apart` from a sign beside it."""
    digits, sign, power = found.groups()
    if power is None:
        return words.number(digits)
    ten = f"10<sup>{words.number(sign + power)}</sup>"
    text = ten if digits == "1" else f"{words.number(digits)}·{ten}"
    return f"({text})" if apart else text


def _end_of_operand(tokens: list[str], place: int) -> int:
    """Where the power that starts here ends: past its sign, its brackets and a power of its own."""
    while tokens[place : place + 1] in (["-"], ["+"]):
        place += 1
    if tokens[place : place + 1] != ["("]:
        place += 1
    while tokens[place : place + 1] in (["("], ["["], ["."]):
        place = place + 2 if tokens[place] == "." else _end_of_brackets(tokens, place)
    return _end_of_operand(tokens, place + 1) if tokens[place : place + 1] == ["^"] else place


def _end_of_brackets(tokens: list[str], start: int) -> int:
    depth = 0
    for place in range(start, len(tokens)):
        depth += (tokens[place] in ("(", "[")) - (tokens[place] in (")", "]"))
        if not depth:
            return place + 1
    return len(tokens)
