"""Choosing one part of a plant from its section of the duty."""

import re
from collections.abc import Mapping
from typing import Any

import hxcore
from hxcore import InputError, Result, catalog
from hxcore.equipment import Duty

_CYCLE = ("suction", "superheat", "liquid", "subcooling", "superheat_in")
#: The plant's own keys that each part takes over.
_SHARED = {
    "compressor": ("refrigerant", "load", "evaporating", "condensing", *_CYCLE),
    "condenser": ("refrigerant", "condensing"),
    "evaporator": ("refrigerant", "load", "evaporating"),
}
_KINDS = {
    "compressor": ("compressor",),
    "condenser": ("condenser",),
    "evaporator": ("evaporator", "air cooler", "battery"),
}
_STREAM_KEY = re.compile(r"(?<![\w.])(?:coolant|air)\.[a-z_]+")


def choose(duty: Duty, part: str, **more: Any) -> Result:
    """The result of ``select`` for one part. Its errors name the keys as they stand in the plant's duty."""
    section = dict(duty.get(part, {}))
    for key in section:
        if (part, key) == ("condenser", "load"):
            raise InputError("condenser.load follows from the compressor that is chosen: remove it.")
        if key in _SHARED["compressor"]:
            raise InputError(
                f"{part}.{key} holds for the whole plant: give {key} at the top of the duty only."
            )
    inherited = {
        case: name
        for case, name in duty.get("correlations", {}).items()
        if part != "compressor" and f"correlations.{case}" not in section
    }
    own = {key: duty[key] for key in (*_SHARED[part], "margin") if key in duty} | section | more
    own |= {f"correlations.{case}": name for case, name in inherited.items()}
    try:
        result = hxcore.select(own | {"equipment": _kind(part, section)})
        _refuse_kind(part, result.duty.model.kind not in _KINDS[part])
    except InputError as error:
        raise type(error)(qualified(str(error), part, section)) from None
    unused = inherited.keys() - cases(result)
    if unused:
        kept = {case: name for case, name in result.duty["correlations"].items() if case not in unused}
        result.duty = result.duty.changed({"correlations": kept or None})
    return result


def cases(result: Result) -> set[str]:
    """The cases of the correlations behind a result."""
    return {item.case for item in result.correlations}


def with_stream_keys(text: str, part: str) -> str:
    """A part's message, with the part's name before the keys of its coolant or air."""
    return _STREAM_KEY.sub(rf"{part}.\g<0>", text) if _STREAM_KEY.search(text) else text


def qualified(text: str, part: str, section: Mapping[str, Any]) -> str:
    """A part's message, with the part's name before each of its keys."""
    text = with_stream_keys(text, part)
    written = "|".join(map(re.escape, (*section, "equipment")))
    text = re.sub(rf"(^|key ')({written})(?=[ :'])", rf"\g<1>{part}.\g<2>", text)
    if f"{part}." in text or text.startswith(_SHARED["compressor"]):
        return text
    return f"{part}: {text}"


def _kind(part: str, section: Mapping[str, Any]) -> str:
    """The value of `equipment` for a part."""
    kind = _implied(part, section)
    _refuse_kind(part, any(kind in kinds for other, kinds in _KINDS.items() if other != part))
    if kind == "battery" and any(key.startswith("coolant.") for key in section):
        raise InputError(
            "in a plant the refrigerant boils in the batteries. For batteries on brine, describe the brine's "
            "evaporator here, and select the batteries with a duty of their own."
        )
    return kind


def _refuse_kind(part: str, wrong: bool) -> None:
    if wrong:
        raise InputError(f"equipment must be one of: {', '.join(_KINDS[part])}.")


def _implied(part: str, section: Mapping[str, Any]) -> str:
    """What the section says that it is, or else what its family or its keys imply."""
    kinds = _KINDS[part]
    if "equipment" in section:
        return str(section["equipment"]).strip().lower()
    if "family" in section:
        try:
            family = catalog.family(str(section["family"]))
        except InputError as error:
            raise InputError(f"family: {error}") from None
        return next((kind for kind in kinds if kind == (family.kind or "").replace("_", " ")), kinds[0])
    return (
        "air cooler" if part == "evaporator" and any(key.startswith("air.") for key in section) else kinds[0]
    )
