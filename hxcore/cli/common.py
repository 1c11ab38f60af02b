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


def is_strict() -> bool:
    """Whether ``--strict`` was given to the running command."""
    return bool(click.get_current_context().params.get("strict"))


def standard(command: Callable[..., int | None]) -> Callable[..., None]:
    """Add the plugin options, run the command with those plugins, and exit with what it returns."""

    @click.option("--plugin", "files", multiple=True, metavar="FILE.py", help="Load a plugin from a file.")
    @click.option("--disable", multiple=True, metavar="NAME", help="Leave out an installed plugin.")
    @click.option("--strict", is_flag=True, help="Fail on a skipped plugin or a violated range.")
    @functools.wraps(command)
    def run(files: tuple[str, ...], disable: tuple[str, ...], strict: bool, **options: Any) -> None:
        from hxcore.registry import Registry

        try:
            registry = Registry(files, disable=disable)
            if strict and registry.problems:
                raise PluginError("a plugin was skipped or refused, and --strict was given.")
            with registry:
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
