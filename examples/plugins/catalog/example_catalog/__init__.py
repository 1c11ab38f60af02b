"""A catalog for a built-in model: a YAML description and a CSV, with no code but the hook."""

from pathlib import Path

import hxcore


@hxcore.hookimpl
def hxcore_catalogs():
    return [Path(__file__).with_name("works.yaml")]
