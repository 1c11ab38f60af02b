"""The calculation report as one HTML file, and a result as a notebook shows it."""

from __future__ import annotations

import functools
import importlib.metadata
import os
from pathlib import Path
from typing import TYPE_CHECKING, Any

import jinja2

import hxcore
from hxcore.errors import InputError
from hxcore.messages import Message, say
from hxcore.paths import replacing
from hxcore.report import rerun
from hxcore.report.chapter import Chapter
from hxcore.report.references import References

if TYPE_CHECKING:
    from hxcore.selection.result import Result

_SUFFIXES = (".html", ".htm")
_LIBRARIES = ("CoolProp", "ht", "fluids", "numpy", "scipy")


def destination(path: str | os.PathLike[str], source: str | os.PathLike[str] | None = None) -> Path:
    """The file to write, if a report may go there. `source` is the duty's file, which it must spare."""
    target = Path(os.path.expanduser(path)).resolve()
    if target.is_dir():
        raise InputError(f"{path} is a folder. Name a file, such as report.html.")
    if source is not None and target.exists() and os.path.exists(source) and target.samefile(source):
        raise InputError(f"{path} is the duty itself. Give the report a name of its own.")
    if not os.fspath(path).lower().endswith(_SUFFIXES):
        raise InputError(
            f"{path}: a report is an HTML file. End its name with .html, and print it for a PDF."
        )
    if not target.parent.is_dir():
        raise InputError(f"{path}: there is no folder {target.parent}. Create it first.")
    return target


def write(result: Result, path: str | os.PathLike[str], lang: str) -> None:
    """Write the report. An older file stays until the new one is whole."""
    target = destination(path)
    text = page(Chapter(result, lang))
    try:
        with replacing(target) as scratch:
            scratch.write_text(text, "utf-8", "replace", newline="\n")
    except OSError as error:
        raise InputError(f"{path} cannot be written: {error.strerror or error}.") from None


def page(top: Chapter) -> str:
    """The whole report."""
    from hxcore.report.pictures import Painter

    result = top.result
    with result._registry:
        template = _environment().get_template("report.html.jinja")
        again = {"file": rerun.FILE, "duty": rerun.duty_file(result), "command": rerun.command(result)}
        return template.render(
            top=top, c=top, painter=Painter(), references=References(), versions=_versions(top), again=again
        )


def summary(result: Result) -> str:
    """The answer as tables, with no style that would reach the rest of a notebook."""
    with result._registry:
        top = Chapter(result, "en")
        return _environment().get_template("summary.html.jinja").render(top=top, c=top)


def _versions(top: Chapter) -> list[str]:
    """Of hxcore, of every outside plugin that had a part in the answer, and of the libraries."""
    found = [f"hxcore {hxcore.__version__}"]
    for chapter in top:
        result = chapter.result
        plugins = [result._registry.owner(result.duty.model), *(part.plugin for part in result._applications)]
        found += [plugin.label for plugin in plugins if not plugin.builtin]
        if chapter.row and chapter.row.family.plugin != "user":
            owner = next((p for p in result._registry.plugins if p.name == chapter.row.family.plugin), None)
            found += [owner.label] if owner and not owner.builtin else []
    found += [f"{name} {importlib.metadata.version(name)}" for name in _LIBRARIES]
    return list(dict.fromkeys(found))


@jinja2.pass_context
def _in_language(context: Any, value: Any) -> Any:
    """Whatever message a template prints is worded by the chapter `c`."""
    return context["c"].words(value) if isinstance(value, Message) else value


@functools.cache
def _environment() -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("templates")),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=_in_language,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {"say": say, "Message": Message}
    return environment
