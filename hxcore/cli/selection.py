"""The commands that work out one duty."""

from __future__ import annotations

from collections.abc import Iterator

import click

import hxcore
from hxcore.cli import output
from hxcore.cli.common import NOTHING_FITS, example, is_strict, json_option, standard
from hxcore.report.text import lines

_duty = click.argument("duty", type=click.Path())


@click.command(epilog=example("hxcore select examples/duties/condenser.yaml"))
@_duty
@json_option
@standard
def select(duty: str, as_json: bool) -> int:
    """Choose the standard unit for a duty file."""
    return _tell(hxcore.select(duty), as_json)


@click.command(epilog=example("hxcore rate examples/duties/condenser.yaml --unit KTG-50"))
@_duty
@click.option("--unit", required=True, metavar="NAME", help="The unit's designation, in any usual spelling.")
@json_option
@standard
def rate(duty: str, unit: str, as_json: bool) -> int:
    """Check a given unit at a duty.

    Leave the load or the saturation temperature out of the duty to have it solved for.
    """
    return _tell(hxcore.rate(duty, unit), as_json)


@click.command(epilog=example("hxcore design examples/duties/cascade.yaml"))
@_duty
@json_option
@standard
def design(duty: str, as_json: bool) -> int:
    """Size an apparatus that has no catalog."""
    return _tell(hxcore.design(duty), as_json)


def _tell(result: hxcore.Result, as_json: bool) -> int:
    if as_json:
        output.echo_json(result.to_dict())
        for text in _warnings(result):
            output.warn(text)
    else:
        for number, line in enumerate(lines(result, output.width())):
            output.echo(line, bold=number == 0)
    if is_strict() and not result.in_range:
        output.warn("a correlation is outside its range, and --strict was given.", "error")
        return NOTHING_FITS
    return 0 if result.ok else NOTHING_FITS


def _warnings(result: hxcore.Result) -> Iterator[str]:
    yield from result.warnings
    for name, part in result.parts.items():
        yield from (f"{name}: {text}" for text in _warnings(part))
