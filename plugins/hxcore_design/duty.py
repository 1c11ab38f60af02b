"""What the duties of several designs share: keys, defaults and checks."""

from collections.abc import Mapping, Sequence
from typing import Any

from hxcore import InputError, say
from hxcore.equipment import Key, Sheet, figure, listed

MARGIN = Key("margin", "%", say("Margin asked for"), default=0.1, minimum=0, maximum=3, example="10 %")
COUNT = Key(
    "count", title=say("Number of identical units in parallel"), type="integer", maximum=1000, example="1"
)
OUTER_DIAMETER = Key(
    "tube.outer_diameter", "m", say("Tube outer diameter"), minimum=0.003, maximum=0.12, example="25 mm"
)
INNER_DIAMETER = Key(
    "tube.inner_diameter", "m", say("Tube bore"), minimum=0.002, maximum=0.12, example="20 mm"
)
TUBE_LENGTH = Key("tube.length", "m", say("Tube length"), minimum=0.05, maximum=20, example="4 m")
MAX_LENGTH = Key("max_length", "m", say("Longest tube"), minimum=0.1, maximum=20, example="2 m")
FIN_DIAMETER = Key("tube.fin_diameter", "m", say("Fin diameter"), maximum=0.3, example="28 mm")
FIN_PITCH = Key("tube.fin_pitch", "m", say("Fin pitch"), minimum=3e-4, maximum=0.1, example="3 mm")
FIN_THICKNESS = Key(
    "tube.fin_thickness", "m", say("Fin thickness"), minimum=5e-5, maximum=0.01, example="1 mm"
)


def default(sheet: Sheet, key: Key, value: Any, why: str, *, doubtful: bool = False) -> Any:
    """The duty's value of a key, or else this one, which is then listed among the assumptions.

    "How sure" tries a `doubtful` default at half and at twice its value.
    """
    name = key.name.replace(".", "_")
    if name not in sheet:
        sheet.put(name, key.title, key.unit, value)
        sheet.assume(say("{title}: {value}, {why}", title=key.title, value=figure(value, key.unit), why=why))
        if doubtful:
            sheet.span(key.name, value / 2, 2 * value)
    return sheet[name]


def fill(sheet: Sheet, keys: Sequence[Key], usual: Mapping[str, Any], source: str = "") -> None:
    """Enter the usual value of each of these keys that the duty leaves out, and list them in one sentence."""
    taken = []
    for key in keys:
        name = key.name.replace(".", "_")
        if name not in sheet and key.name in usual:
            value = sheet.put(name, key.title, key.unit, usual[key.name], source=source)
            shown = value if key.choices else figure(value, key.unit)
            taken.append(say("{key} {value}", key=key.name, value=shown))
    if taken:
        sheet.assume(say("By default: {values}", values=listed(taken, "; ")))


def ordered(sheet: Sheet, low: str, high: str) -> None:
    """Refuse a duty in which the temperature under one key is not below that under another."""
    cold, warm = (sheet[key.replace(".", "_")] for key in (low, high))
    message = say(
        "{key} ({value}) must be below {other} ({limit}). Change one of them.",
        key=low,
        value=figure(cold, "K"),
        other=high,
        limit=figure(warm, "K"),
    )
    sheet.refuse(cold > warm - 1e-6, message)


def larger(key: Key, value: float, other: Key, limit: float) -> None:
    """Refuse a size that is not above another, such as a tube without a wall."""
    if value <= limit:
        raise InputError(
            f"{other.name} ({figure(limit, 'm')}) must be below {key.name} ({figure(value, 'm')}). Give both."
        )


def one_of(sheet: Sheet, *keys: str) -> None:
    """Refuse a duty that gives more than one of these keys."""
    given = [key for key in keys if key in sheet.duty]
    sheet.refuse(len(given) > 1, say("{keys} follow from each other: give one of them.", keys=listed(given)))
