"""The commands ``list``, ``show``, ``eval`` and ``compare``."""

from __future__ import annotations

import click

from hxcore.cli import correlations_text as text
from hxcore.cli.common import NOTHING_FITS, example, is_strict, json_option, standard
from hxcore.cli.output import echo, echo_json, warn, width
from hxcore.correlations import assignments
from hxcore.correlations.account import account
from hxcore.correlations.comparison import compare
from hxcore.correlations.declared import list_correlations
from hxcore.correlations.description import describe
from hxcore.correlations.names import lookup
from hxcore.registry import current

_PLOT_POINTS = 240
_inputs = click.argument("words", nargs=-1, metavar="[NAME=VALUE]...")


@click.command(
    "list", epilog=example("hxcore list --case boiling --fluid ammonia", "hxcore list --author Mikheev")
)
@click.option("--case", help="A case, or a word of several cases' names, such as boiling.")
@click.option("--author", help="A surname, in any usual spelling.")
@click.option("--fluid", help="Keep those whose data cover this fluid, or that name none.")
@click.option("--status", help="printed, restored, provisional, library or unstated.")
@click.option("--from", "plugin", metavar="PLUGIN", help="Keep those of one plugin, such as ht.")
@json_option
@standard
def list_(as_json: bool, **filters: str | None) -> None:
    """List the correlations, case by case in the order of choice."""
    rows = list_correlations(**filters)
    if as_json:
        echo_json(rows)
    else:
        text.listing(rows)


@click.command(epilog=example("hxcore show mikheev_tube_turbulent", "hxcore show tube_flow"))
@click.argument("name")
@json_option
@standard
def show(name: str, as_json: bool) -> None:
    """Show a correlation's formula, inputs, range, source and evidence.

    For a case or an author, list its correlations.
    """
    kind, found = lookup(current(), name)
    if kind == "name":
        description = describe(name)
        if as_json:
            echo_json(description)
        else:
            echo(description.text(width()))
        return
    rows = list_correlations(case=found[0].case) if kind == "case" else list_correlations(author=name)
    if as_json:
        echo_json(rows)
    else:
        text.listing(rows)


@click.command(
    "eval",
    epilog=example(
        "hxcore eval mikheev Re=5000 Pr=7",
        "hxcore eval tube_flow fluid=water T=20C velocity=1.5m/s diameter=20mm",
    ),
)
@click.argument("name")
@_inputs
@json_option
@standard
def eval_(name: str, words: tuple[str, ...], as_json: bool) -> int:
    """Evaluate a correlation, or the one in range among an author's or a case's.

    Values take units (T=20C, diameter=25mm, q=3kW/m2); a bare number is SI. One may be a sweep:
    q=1..12kW/m2, or q=1..12kW/m2:12 for 12 points.
    """
    registry = current()
    lookup(registry, name)
    result = account(registry, name, assignments.read(registry.quantities, words))
    if as_json:
        echo_json(result)
    else:
        text.evaluation(result)
    for warning in result["warnings"]:
        warn(f"{warning}.")
    return NOTHING_FITS if is_strict() and result["violations"] else 0


@click.command(
    "compare",
    epilog=example(
        "hxcore compare tube_flow Re=2e4 Pr=7",
        "hxcore compare boiling_pool fluid=ammonia T_sat=-15C q=1..12kW/m2 --plot boiling.png",
    ),
)
@click.argument("case")
@_inputs
@click.option("--plot", metavar="FILE", help="Draw it to a PNG, SVG or PDF file.")
@json_option
@standard
def compare_(case: str, words: tuple[str, ...], plot: str | None, as_json: bool) -> int:
    """Put every correlation of a case side by side, with range status and spread.

    Values take units (T=20C, diameter=25mm); a bare number is SI. One may be a sweep: q=1..12kW/m2, with
    :12 after it for 12 points and :log or :lin for the spacing. --strict fails if none is in range.
    """
    quantities = current().quantities
    result = compare(case, **assignments.read(quantities, words))
    if plot is not None:
        compare(case, **assignments.read(quantities, words, _PLOT_POINTS)).plot(plot)
    if as_json:
        echo_json(result.to_dict())
    else:
        text.comparison(result)
        if plot is not None:
            echo(f"\nThe plot is in {plot}.")
    if result.is_covered:
        return 0
    warn(f"no correlation of {result.case} is in a stated range{' at some points' if result.axis() else ''}.")
    return NOTHING_FITS if is_strict() else 0
