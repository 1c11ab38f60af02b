"""The ``hxcore`` command."""

from __future__ import annotations

import importlib

import click

from hxcore import __version__
from hxcore.cli.common import example, plugin_options
from hxcore.cli.output import echo, echo_json, prepare_streams

# Each command's module is imported only when it is asked for.
_COMMANDS = {
    "select": "selection:select",
    "rate": "selection:rate",
    "design": "selection:design",
    "batch": "batch:batch",
    "new": "templates:new",
    "list": "correlations:list_",
    "show": "correlations:show",
    "eval": "correlations:eval_",
    "compare": "correlations:compare_",
    "catalog": "catalog:catalog",
    "plugins": "plugins:plugins",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        module, name = _COMMANDS[cmd_name].split(":")
        command: click.Command = getattr(importlib.import_module(f"hxcore.cli.{module}"), name)
        return command


@click.group(
    cls=_Commands,
    invoke_without_command=True,
    no_args_is_help=True,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog=example("hxcore select examples/duties/condenser.yaml"),
)
@click.option("--version", is_flag=True, help="Show the version and exit.")
@click.option("--json", "as_json", is_flag=True, hidden=True)
@plugin_options
@click.pass_context
def cli(context: click.Context, version: bool, as_json: bool) -> None:
    """Size refrigeration equipment with range-checked correlations and the standard catalogs."""
    if version:
        if as_json:
            echo_json({"hxcore": __version__})
        else:
            echo(f"hxcore {__version__}")
        context.exit()
    if context.invoked_subcommand is None:
        raise click.UsageError("Missing command.")
    if as_json:
        raise click.UsageError("--json goes after the command's name.")


def main() -> None:
    prepare_streams()
    cli(prog_name="hxcore")
