"""The commands that work out one duty."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import click

import hxcore
from hxcore.cli import output
from hxcore.cli.common import NOTHING_FITS, example, is_strict, json_option, standard
from hxcore.report.text import all_warnings, lines, translator
from hxcore.report.translation import LANGUAGES


def _on_a_duty(command: Callable[..., Any]) -> Callable[..., Any]:
    """Add the duty and the options for telling its result."""
    for add in (
        click.option(
            "--lang",
            type=click.Choice(LANGUAGES, case_sensitive=False),
            default="en",
            help="The language of the report and of the text. JSON stays English.",
        ),
        click.option("--report", metavar="FILE.html", help="Also write the calculation report."),
        json_option,
        click.argument("duty", type=click.Path()),
    ):
        command = add(command)
    return command


@click.command(
    epilog=example(
        "hxcore select examples/duties/condenser.yaml",
        "hxcore select examples/duties/condenser.yaml --report condenser.html --lang ru",
    )
)
@_on_a_duty
@standard
def select(**options: Any) -> int:
    """Choose the standard unit for a duty file."""
    return _tell(hxcore.select, **options)


@click.command(epilog=example("hxcore rate examples/duties/condenser.yaml --unit KTG-50"))
@click.option("--unit", required=True, metavar="NAME", help="The unit's designation, in any usual spelling.")
@_on_a_duty
@standard
def rate(unit: str, **options: Any) -> int:
    """Check a given unit at a duty.

    Leave out the saturation temperature, or give the coolant's flow in place of its outlet and leave out
    the load, to have that solved for.
    """
    return _tell(lambda duty: hxcore.rate(duty, unit), **options)


@click.command(epilog=example("hxcore design examples/duties/cascade.yaml"))
@_on_a_duty
@standard
def design(**options: Any) -> int:
    """Size an apparatus that has no catalog."""
    return _tell(hxcore.design, **options)


def _tell(
    work: Callable[[str], hxcore.Result], duty: str, as_json: bool, report: str | None, lang: str
) -> int:
    if report is not None:
        from hxcore.report.html import destination

        destination(report, duty)
    result = work(duty)
    if report is not None:
        result.report(report, lang)
    if as_json:
        output.echo_json(result.to_dict())
        for text in map(translator(result, lang), all_warnings(result)):
            output.warn(text)
    else:
        for number, line in enumerate(lines(result, output.width(), lang)):
            output.echo(line, bold=number == 0)
    if is_strict() and not result.in_range:
        output.warn("a correlation is outside its range, and --strict was given.", "error")
        return NOTHING_FITS
    return 0 if result.ok else NOTHING_FITS
