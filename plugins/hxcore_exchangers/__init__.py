"""What exchanger models share: the coolant's balance and the shell-and-tube rating. Also the stock tables."""

from pathlib import Path

import hxcore_catalog

import hxcore


@hxcore.hookimpl
def hxcore_catalogs() -> list[Path]:
    return [Path(hxcore_catalog.__file__).parent / "stock"]
