"""``hxcore new``: a duty file to start from."""

from __future__ import annotations

import click

from hxcore.cli import output
from hxcore.cli.common import example, standard
from hxcore.errors import InputError
from hxcore.reading.names import fold, shown
from hxcore.selection.duty import models_for
from hxcore.selection.equipment import command_of
from hxcore.selection.glossary import english
from hxcore.selection.templates import template
from hxcore.spelling import did_you_mean


@click.command(epilog=example("hxcore new condenser > duty.yaml", "hxcore new air cooler"))
@click.argument("kind", nargs=-1)
@standard
def new(kind: tuple[str, ...]) -> None:
    """Print a commented duty file, ready to run.

    Without KIND, list the kinds.
    """
    models = [*models_for("select"), *models_for("design")]
    first = {model.kind: model for model in reversed(models)}
    named = {m.kind if first[m.kind] is m else m.name.replace("_", " "): m for m in models}
    if not kind:
        rows = ([name, command_of(model), model.title] for name, model in named.items())
        output.echo_table(["Kind", "Command", "What it is"], rows)
        return
    wanted = english(fold(" ".join(kind)))
    found = [m for name, m in named.items() if fold(name) == wanted] or [
        m for m in models if m.name == wanted
    ]
    if not found:
        hint = did_you_mean(" ".join(kind), named, 1)
        raise InputError(f"there is no kind {shown(' '.join(kind))}.{hint} 'hxcore new' lists them.")
    output.echo(template(found[0]).rstrip())
