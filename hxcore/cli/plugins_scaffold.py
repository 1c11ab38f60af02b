"""The package that ``hxcore plugins new`` writes."""

from __future__ import annotations

import importlib.util
import keyword
import re
from pathlib import Path

import jinja2

import hxcore
from hxcore.errors import InputError
from hxcore.registry import Registry
from hxcore.spelling import latin

_TEMPLATES = Path(__file__).with_name("plugins_templates")
_FILES = {
    "module.py": ("{module}/__init__.py", "the correlation and the hooks"),
    "verification.csv": ("{module}/verification/{correlation}.csv", "values that the formula must give"),
    "catalog.yaml": ("{module}/catalog/condensers.yaml", "a made-up family of condensers"),
    "catalog.csv": ("{module}/catalog/condensers.csv", "its rows"),
    "duty.yaml": ("duty.yaml", "a duty that names the correlation"),
    "test.py": ("tests/test_{module}.py", "the checks, for pytest"),
    "pyproject.toml": ("pyproject.toml", "the package and its entry point"),
    "README.md": ("README.md", "what to do next"),
}
_LONGEST = 40


def write(name: str, registry: Registry) -> tuple[Path, dict[str, str]]:
    """Write a plugin into the folder `name`. Returns that, and what each file in it is for."""
    folder = Path(name).expanduser()
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise InputError(f"{folder} is there already. Choose another name, or move it away.")
    words = _words(folder.resolve().name, registry)
    templates = jinja2.Environment(
        loader=jinja2.FileSystemLoader(_TEMPLATES),
        keep_trailing_newline=True,
        undefined=jinja2.StrictUndefined,
    )
    written = {}
    for template, (place, purpose) in _FILES.items():
        path = folder / place.format(**words)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(templates.get_template(f"{template}.jinja").render(words), "utf-8")
        written[path.relative_to(folder).as_posix()] = purpose
    return folder, written


def _words(name: str, registry: Registry) -> dict[str, str]:
    """The names in the package, none of which may be taken."""
    if len(name) > _LONGEST or not re.fullmatch(r"[A-Za-z]([\w-]*[A-Za-z0-9])?", name, re.ASCII):
        mended = re.sub(r"[^a-z0-9]+", "_", latin(name).lower())[:_LONGEST].lstrip("_0123456789").rstrip("_")
        raise InputError(
            f"a plugin's name is up to {_LONGEST} Latin letters, digits, hyphens and underscores, "
            f"starting with a letter: {mended or 'my_plugin'!r}, say."
        )
    module = name.replace("-", "_").lower()
    stem = module.removeprefix("hxcore_")
    words = {
        "module": module,
        "correlation": f"{stem}_tube",
        "family": f"DEMO-{stem.upper().replace('_', '-')}",
    }
    spec = importlib.util.find_spec(module)
    if keyword.iskeyword(module) or module in ("tests", "pytest") or (spec and spec.origin):
        raise InputError(f"Python has a module or a word {module!r} already. Choose another name.")
    if words["correlation"] in registry.correlations:
        raise InputError(f"there is a correlation {words['correlation']} already. Choose another name.")
    return words | {"project": name.replace("_", "-").lower(), "hxcore": hxcore.__version__}
