"""The duty behind a result as a file and a command that give it again."""

from __future__ import annotations

import math
import re
import shlex
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
import yaml

from hxcore.reading.names import fold
from hxcore.reading.units import shown_unit
from hxcore.selection.duty import key_for, keys_of
from hxcore.selection.equipment import command_of
from hxcore.selection.glossary import english
from hxcore.selection.keys import Key

if TYPE_CHECKING:
    from hxcore.selection.result import Result

FILE = "duty.yaml"


def command(result: Result) -> str:
    """The command line, with the plugins that were loaded from a path or left out."""
    words = ["hxcore", command_of(result.duty.model), FILE]
    if result._rated_as is not None:
        words = ["hxcore", "rate", FILE, "--unit", result._rated_as]
    for plugin in result._registry.plugins:
        if plugin.disabled:
            words += ["--disable", plugin.name]
        elif plugin.origin.endswith(".py") and plugin.folder is not None and not plugin.error:
            words += [
                "--plugin",
                plugin.name if plugin.origin.endswith("__init__.py") else f"{plugin.name}.py",
            ]
    # Double quotes serve in every shell, unless they hold what one of them would expand.
    plain, safe = re.compile(r"[\w./-]+"), re.compile(r"[\w./ (),-]+")
    return " ".join(
        w if plain.fullmatch(w) else f'"{w}"' if safe.fullmatch(w) else shlex.quote(w) for w in words
    )


def duty_file(result: Result) -> str:
    """The duty as it was written. A dict's numbers are in SI, and get the unit that a file needs."""
    written = _written(result, result.duty.given, "")
    return yaml.dump(written, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=math.inf)


class _Dumper(yaml.SafeDumper):
    """Every scalar of a duty is read as text, so numbers need no quotes."""

    def represent_text(self, text: str) -> yaml.ScalarNode:
        if re.fullmatch(r"-?\d+(\.\d+)?", text):
            return self.represent_scalar(f"tag:yaml.org,2002:{'float' if '.' in text else 'int'}", text)
        return self.represent_scalar("tag:yaml.org,2002:str", text, None if text.isprintable() else '"')


_Dumper.add_representer(str, _Dumper.represent_text)


def _written(result: Result, nested: Mapping[Any, Any], above: str) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for name, value in nested.items():
        dotted = above + english(fold(str(name)))
        if isinstance(value, Mapping):
            found[str(name)] = _written(result, value, dotted + ".")
        elif value is not None:
            found[str(name)] = _text(value, _key(result, dotted))
    return found


def _key(result: Result, dotted: str) -> Key | None:
    """A key of the duty, or of the part that its section is passed on to."""
    key = key_for(keys_of(result.duty.model), dotted)
    if key is not None and key.type == "section" and key.name in result.parts:
        return _key(result.parts[key.name], dotted[len(key.name) + 1 :])
    return key


def _text(value: Any, key: Key | None) -> str:
    if isinstance(value, bool) or not isinstance(value, int | float | np.number | np.ndarray):
        return "".join([str(value), ""])
    if key is None or key.type == "text" or key.choices:
        return str(value)
    if key.unit == "%":
        return f"{100 * float(value):.15g} %"
    return f"{float(value):.15g} {shown_unit(key.unit)}".strip()
