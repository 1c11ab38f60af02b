"""The commands that list, start and check plugins."""

from __future__ import annotations

import shlex
import textwrap
from collections.abc import Mapping
from typing import Any

import click

from hxcore.cli.common import NOTHING_FITS, example, exiting, given, json_option, plugin_options, standard
from hxcore.cli.output import echo, echo_json, echo_table, width
from hxcore.plugins import Plugin
from hxcore.registry import current

_NOUNS = {
    "correlations": ("correlation", "correlations"),
    "cases": ("case", "cases"),
    "quantities": ("quantity", "quantities"),
    "fluids": ("fluid", "fluids"),
    "catalogs": ("family", "families"),
    "equipment": ("model", "models"),
}


@click.group(
    invoke_without_command=True,
    epilog=example("hxcore plugins", "hxcore plugins new my_plugin", "hxcore plugins check my_plugin"),
)
@json_option
@plugin_options
@click.pass_context
def plugins(context: click.Context, as_json: bool) -> None:
    """List the plugins with what each adds and any fault; start or check one."""
    context.obj = as_json
    if context.invoked_subcommand is None:
        _list(as_json=as_json)


@exiting
def _list(as_json: bool) -> int:
    from hxcore.checks.plugin import contributions
    from hxcore.registry import Registry

    registry = Registry(given("plugin_paths"), disable=given("disable"))
    registry.load_catalogs()
    rows = [_row(plugin, contributions(registry, plugin)) for plugin in registry.plugins]
    if as_json:
        echo_json(rows)
    else:
        cells = [[row["name"], row["version"], row["status"], _counted(row)] for row in rows]
        echo_table(["Plugin", "Version", "Status", "Adds"], cells)
        for line in registry.problems:
            _echo_folded(line)
    return NOTHING_FITS if given("strict") and registry.problems else 0


def _row(plugin: Plugin, adds: Mapping[str, list[str]]) -> dict[str, Any]:
    states = (("disabled", plugin.disabled), ("skipped", plugin.error), ("partly refused", plugin.refused))
    return {
        "name": plugin.name,
        "version": plugin.version,
        "builtin": plugin.builtin,
        "origin": plugin.origin,
        "status": next((word for word, holds in states if holds), "loaded"),
        "error": plugin.error,
        "refused": plugin.refused,
        **adds,
    }


def _counted(adds: Mapping[str, Any]) -> str:
    counts = {kind: len(adds[kind]) for kind in _NOUNS if adds[kind]}
    return ", ".join(f"{count} {_NOUNS[kind][count > 1]}" for kind, count in counts.items())


def _echo_folded(line: str) -> None:
    echo(textwrap.fill(line, width(), subsequent_indent="  ", break_long_words=False, break_on_hyphens=False))


@plugins.command(epilog=example("hxcore plugins new my_plugin"))
@click.argument("name")
@standard
def new(name: str) -> None:
    """Write a plugin that installs and passes its checks, in a new folder NAME."""
    from hxcore.cli.plugins_scaffold import write

    folder, files = write(name, current())
    echo(f"Wrote {folder}:", bold=True)
    echo_table(["", ""], [[f"  {path}", purpose] for path, purpose in files.items()])
    path = shlex.quote(folder.as_posix() if folder.is_absolute() else f"./{folder.as_posix()}")
    echo("Put your formula in the first file and its values in the second. Then:")
    for line in ("hxcore plugins check {}", "pip install -e {}", "hxcore select {}/duty.yaml"):
        echo(f"  {line.format(path)}")


@plugins.command(epilog=example("hxcore plugins check my_plugin", "hxcore plugins check my_tube.py"))
@click.argument("target", metavar="NAME-OR-PATH")
@json_option
@plugin_options
@exiting
def check(target: str, as_json: bool) -> int:
    """Run the checks that the built-in plugins pass, and exit 1 on a fault.

    Give an installed plugin's name, a .py file, or the folder of a package or of its project. With --strict,
    a correlation without a verification table fails too.
    """
    from hxcore.checks.plugin import examine

    report = examine(target, given("plugin_paths"), given("disable"))
    unverified = [item for item in report.findings if item.level == "not verified" and given("strict")]
    failed = len(report.faults) + len(unverified)
    if as_json or click.get_current_context().obj:
        echo_json(report.to_dict() | {"passed": not failed})
    else:
        for finding in report.findings:
            _echo_folded(str(finding))
        verdict = f"fails, with {failed} fault{'s' * (failed > 1)}" if failed else "passes"
        echo(f"{report.plugin.label} {verdict}. Checked: {_counted(report.adds) or 'nothing'}.", bold=True)
    return NOTHING_FITS if failed else 0
