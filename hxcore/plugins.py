"""Finding plugins and asking each, on its own, what it contributes."""

from __future__ import annotations

import contextlib
import hashlib
import importlib.machinery
import importlib.metadata
import os
import sys
import traceback
import types
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pluggy

from hxcore import hookspecs
from hxcore.errors import Error, InputError, PluginError
from hxcore.spelling import did_you_mean

KINDS = ("quantities", "cases", "correlations", "fluids", "catalogs", "equipment")
"""What a plugin can contribute, each through the hook ``hxcore_<kind>``."""

_NOTHING = "declares nothing. Is @hxcore.correlation or @hxcore.hookimpl missing?"

Loader = Callable[[], Any]


@dataclass(eq=False)
class Plugin:
    """A source of contributions. `error` says why it is skipped; `refused` lists lesser faults.

    `load_error` is the error if it does not depend on the other plugins. `names` are those it answers to.
    """

    name: str
    version: str = ""
    builtin: bool = False
    origin: str = ""
    names: set[str] = field(default_factory=set)
    #: Where its module lies, and so its translations.
    folder: Path | None = None
    disabled: bool = False
    load_error: str | None = None
    error: str | None = None
    refused: list[str] = field(default_factory=list)
    items: dict[str, list[Any]] = field(default_factory=lambda: {kind: [] for kind in KINDS})

    @property
    def label(self) -> str:
        return f"{self.name} {self.version}".strip()

    def to_dict(self) -> dict[str, str]:
        return {"plugin": self.name, "version": self.version}


def installed() -> list[tuple[Plugin, Loader]]:
    """Each entry point of the group ``hxcore`` with its loader, built-ins first."""
    found: dict[str, list[tuple[Plugin, Loader]]] = {}
    for distribution in importlib.metadata.distributions():
        # One by one, since entry_points() gives up altogether at a damaged file of any package.
        with contextlib.suppress(OSError, ValueError):
            if "[hxcore]" in (distribution.read_text("entry_points.txt") or ""):
                about = distribution.metadata
                name, version = (about[key] if key in about else "" for key in ("Name", "Version"))  # noqa: SIM401
                found.setdefault(name.replace("_", "-").lower(), _points(distribution, name, version))
    every = [item for items in found.values() for item in items]
    return sorted(every, key=lambda item: (not item[0].builtin, item[0].name, item[0].origin))


def _points(distribution: Any, name: str, version: str) -> list[tuple[Plugin, Loader]]:
    def damaged() -> None:
        raise PluginError("its list of entry points cannot be read. Install it again.")

    builtin = name == "hxcore"
    try:
        points = distribution.entry_points.select(group="hxcore")
    except (TypeError, ValueError):
        return [(Plugin(name, version, names={name}), damaged)]
    found: list[tuple[Plugin, Loader]] = []
    for point in points:
        module = point.value.partition(":")[0].strip()
        names = {point.name, module, module.removeprefix("hxcore_") if builtin else name}
        found.append((Plugin(point.name, version, builtin, point.value, names), point.load))
    return found


def from_path(path: str | os.PathLike[str]) -> tuple[Plugin, Loader]:
    """A plugin that is a file, a package or a project around one. Its version is a digest of its code."""
    file = code_at(path)
    is_package = file.name == "__init__.py"
    name = file.parent.name if is_package else file.stem
    texts = [part.read_bytes() for part in (sorted(file.parent.rglob("*.py")) if is_package else [file])]

    def load() -> types.ModuleType:
        # A package keeps its name, by which its modules may import each other.
        module = types.ModuleType(name if is_package else f"hxcore_file_{name}")
        module.__file__ = str(file)
        if is_package:
            module.__path__, module.__package__ = [str(file.parent)], name
        with _standing_in(module):
            exec(compile(file.read_bytes(), file, "exec", dont_inherit=True), module.__dict__)
        return module

    return Plugin(name, hashlib.sha256(b"".join(texts)).hexdigest()[:8], False, str(file), {name}), load


def code_at(path: str | os.PathLike[str]) -> Path:
    """The file that a path to a plugin leads to."""
    given = Path(path).expanduser()
    if not given.exists():
        raise InputError(f"there is no plugin at {path}: no such file or folder.")
    places = [given / "__init__.py"] if given.is_dir() else [given]
    if (given / "pyproject.toml").is_file():
        module = _entry_module(given / "pyproject.toml").replace(".", "/")
        places = [given / top / f"{module}{end}" for top in ("", "src") for end in ("/__init__.py", ".py")]
    for place in places:
        if place.suffix == ".py" and place.is_file():
            return place.resolve()
    raise InputError(
        f"{path} is no plugin. Give a .py file, a folder with __init__.py, or the project around either."
    )


def _entry_module(project: Path) -> str:
    import tomllib

    try:
        (value,) = tomllib.loads(project.read_text("utf-8-sig"))["project"]["entry-points"]["hxcore"].values()
    except (tomllib.TOMLDecodeError, UnicodeError) as error:
        raise InputError(f"{project} cannot be read: {error}.") from None
    except (KeyError, TypeError, ValueError, AttributeError):
        raise InputError(
            f"{project} must have one line under [project.entry-points.hxcore]. "
            "If it has several, give the folder of one package."
        ) from None
    return str(value).partition(":")[0].strip()


@contextlib.contextmanager
def _standing_in(module: types.ModuleType) -> Iterator[None]:
    """Make a module importable afresh. One that is installed under its name gets the name back afterwards."""
    name = module.__name__

    def take_out() -> dict[str, Any]:
        return {key: sys.modules.pop(key) for key in list(sys.modules) if f"{key}.".startswith(f"{name}.")}

    earlier = take_out()
    spec = getattr(earlier.get(name), "__spec__", None) or importlib.machinery.PathFinder.find_spec(name)
    sys.modules[name] = module
    try:
        yield
    finally:
        if spec is not None and spec.origin:
            take_out()
            sys.modules.update(earlier)


def collect(plugin: Plugin, load: Loader, kind_of: Callable[[Any], str | None]) -> None:
    """Fill in what a plugin contributes, or the reason why it must be skipped whole."""
    stage = "on import"
    try:
        # What a plugin prints must not end up in a command's JSON.
        with contextlib.redirect_stdout(sys.stderr):
            source = load()
            stage = "in its hooks"
            manager = _manager(source, plugin.name)
            items = {}
            for kind in KINDS:
                stage = f"in hxcore_{kind}"
                items[kind] = _answers(getattr(manager.hook, f"hxcore_{kind}")(), kind, kind_of)
    except (Exception, SystemExit) as error:
        reason = str(error) if isinstance(error, Error) else f"{type(error).__name__}: {error}"
        plugin.load_error = " ".join(f"failed {stage}: {reason}{_place(error)}".split())
        return
    if not manager.get_hookcallers(source):
        # A module without hooks offers the declarations at its top level, less the fluids that it looked up.
        for value in [source, *getattr(source, "__dict__", {}).values()]:
            found = kind_of(value)
            looked_up = found == "fluids" and not hasattr(value, "source")
            if found and found != "catalogs" and not looked_up and value not in items[found]:
                items[found].append(value)
        if not plugin.builtin and not any(items.values()):
            plugin.load_error = _NOTHING
    plugin.items = items
    if isinstance(file := getattr(source, "__file__", None), str):
        plugin.folder = Path(file).parent


def _place(error: BaseException) -> str:
    """The line of the plugin's own code at which it failed."""
    others = (str(Path(__file__).parent) + os.sep, str(Path(pluggy.__file__).parent), "<")
    for frame in traceback.extract_tb(error.__traceback__)[::-1]:
        if not frame.filename.startswith(others) and "importlib" not in Path(frame.filename).parts:
            return f" ({'/'.join(Path(frame.filename).parts[-2:])}, line {frame.lineno})"
    return ""


def _manager(source: Any, name: str) -> pluggy.PluginManager:
    manager = pluggy.PluginManager("hxcore")
    manager.add_hookspecs(hookspecs)
    hooks = [f"hxcore_{kind}" for kind in KINDS]
    for attribute in dir(source):
        options = manager.parse_hookimpl_opts(source, attribute)
        if options is None and attribute.startswith("hxcore_") and callable(getattr(source, attribute)):
            raise PluginError(f"{attribute} lacks the decorator @hxcore.hookimpl.")
        if options is not None and not options.get("optionalhook"):
            hook = options.get("specname") or attribute
            if hook not in hooks:
                raise PluginError(f"there is no hook {hook}.{did_you_mean(hook, hooks, 1)}")
    manager.register(source, name)
    return manager


def _answers(answers: list[Any], kind: str, kind_of: Callable[[Any], str | None]) -> list[Any]:
    items = [
        item
        for answer in answers
        for item in (answer if isinstance(answer, Iterable) and not kind_of(answer) else [answer])
    ]
    for item in items:
        if kind_of(item) != kind:
            hint = " Is @hxcore.correlation missing?" if kind == "correlations" else ""
            hint = " Return an instance, not the class." if isinstance(item, type) else hint
            raise PluginError(f"{getattr(item, '__name__', item)!r} is not one of the {kind}.{hint}")
    return items
