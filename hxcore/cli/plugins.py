"""The commands that list, start and check plugins."""

from __future__ import annotations

import click

from hxcore.cli.common import example, json_option, standard
from hxcore.cli.output import echo_json, echo_table


@click.command(epilog=example("hxcore plugins"))
@json_option
@standard
def plugins(as_json: bool) -> None:
    """List the plugins, with what each adds and any fault."""
    from hxcore.registry import current

    found = current().plugins
    if as_json:
        echo_json([{"name": item.name, "version": item.version, "error": item.error} for item in found])
    else:
        echo_table(["Plugin", "Version", "Fault"], [[p.name, p.version, p.error or ""] for p in found])
