"""The published JSON Schemas, ready to check a document against."""

from __future__ import annotations

import functools
import json
from importlib import resources
from typing import Any


@functools.cache
def validator(name: str) -> Any:
    """The validator of ``<name>.schema.json``."""
    from jsonschema import Draft202012Validator

    text = resources.files("hxcore_schemas").joinpath(f"{name}.schema.json").read_text("utf-8")
    return Draft202012Validator(json.loads(text))
