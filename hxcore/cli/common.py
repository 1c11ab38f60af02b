"""What every command shares: plugin options, exit codes and errors told in a sentence."""

from __future__ import annotations

import functools
import sys
from collections.abc import Callable
from typing import Any

import click

from hxcore.cli.output import warn
from hxcore.errors import Error, PluginError, RangeError

NOTHING_FITS = 1
BAD_INPUT = 2

json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON and nothing else on stdout.")


def example(*lines: str) -> str:
    """The epilog with which every command's help ends."""
    return "\b\nExample:\n" + "\n".join(f"  {line}" for line in lines)


def _keep(context: click.Context, option: click.Parameter, value: Any) -> None:
    """Gather an option wherever it stands on the line: `meta` is shared by a command and its groups."""
    if value:
        context.meta.setdefault(f"hxcore.{option.name}", []).extend([value] if value is True else value)


def given(name: str) -> list[Any]:
    """The values of one of the plugin options, before the command's name and after it."""
    return list(click.get_current_context().meta.get(f"hxcore.{name}", ()))


def is_strict() -> bool:
    """Whether ``--strict`` was given to the running command."""
    return bool(given("strict"))


def plugin_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add ``--plugin``, ``--disable`` and ``--strict`` to a command or a group."""
    option = functools.partial(click.option, expose_value=False, callback=_keep)
    for add in (
        option("--strict", is_flag=True, help="Fail on a skipped plugin or a violated range."),
        option("--disable", multiple=True, metavar="NAME", help="Leave out an installed plugin."),
        option(
            "--plugin",
            "plugin_paths",
            multiple=True,
            metavar="FILE.py",
            help="Load a plugin from a file or folder.",
        ),
    ):
        command = add(command)
    return command


def standard(command: Callable[..., int | None]) -> Callable[..., None]:
    """Add the plugin options, run the command with those plugins, and exit with what it returns."""

    @functools.wraps(command)
    def run(**options: Any) -> int | None:
        from hxcore.registry import Registry

        with Registry(given("plugin_paths"), disable=given("disable")) as registry:
            if is_strict():
                registry.load_catalogs()
                if registry.problems:
                    raise PluginError("a plugin was skipped or refused, and --strict was given.")
            return command(**options)

    return plugin_options(exiting(run))


def exiting(command: Callable[..., int | None]) -> Callable[..., None]:
    """Exit with what a command returns, or tell its error in a sentence."""

    @functools.wraps(command)
    def run(**options: Any) -> None:
        try:
            code = command(**options)
        except Error as error:
            warn(str(error), "error")
            code = NOTHING_FITS if isinstance(error, RangeError | PluginError) else BAD_INPUT
        except BrokenPipeError:
            raise
        except OSError as error:
            warn(f"{error.filename or 'a file'}: {error.strerror or error}.", "error")
            code = BAD_INPUT
        sys.exit(code or 0)

    return run
