"""Numbers from CoolProp, kept on disk so that later runs need not import it."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import Any

import numpy as np

from hxcore import paths

# Raise this whenever a table's grid, layout or meaning changes.
FORMAT = 3
_DIGEST_SIZE = 32


def coolprop() -> Any:
    """CoolProp's low-level module, whose import takes seconds."""
    import CoolProp.CoolProp

    return CoolProp.CoolProp


@cache
def coolprop_version() -> str:
    from importlib import metadata

    try:
        return metadata.version("CoolProp")
    except metadata.PackageNotFoundError:
        return str(coolprop().get_global_param_string("version"))


def stored_bytes(key: str, build: Callable[[], bytes]) -> bytes:
    """What was stored under the key; if that is missing or damaged, what ``build`` makes."""
    folder = f"coolprop-{coolprop_version()}-format-{FORMAT}"
    path = paths.cache_dir() / "fluids" / folder / (re.sub(r"[^\w-]", "_", key) + ".bin")
    label = f"{folder}/{key}".encode()
    with suppress(OSError):
        content = path.read_bytes()
        payload = content[_DIGEST_SIZE:]
        if content[:_DIGEST_SIZE] == hashlib.sha256(label + payload).digest():
            return payload
    payload = build()
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with paths.replacing(path) as scratch:
            scratch.write_bytes(hashlib.sha256(label + payload).digest() + payload)
    return payload


def stored(key: str, build: Callable[[], Any]) -> np.ndarray:
    """The same for numbers, which come back flat."""
    return np.frombuffer(stored_bytes(key, lambda: np.asarray(build(), "<f8").tobytes()), "<f8")
