"""Catalogs and models."""

from pathlib import Path

import hxcore
import hxcore_catalog


@hxcore.hookimpl
def hxcore_catalogs() -> list[Path]:
    return [Path(hxcore_catalog.__file__).parent / "stock"]
