"""The plugins' tables as one SQLite file, named by the text it was built from and by its own checksum.

The file is only ever put in place whole and is read into memory, so there are no locks to hold, and
a damaged file fails its checksum instead of giving a wrong figure.
"""

from __future__ import annotations

import contextlib
import hashlib
import sqlite3
import time
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import hxcore
from hxcore.paths import cache_dir, replacing

if TYPE_CHECKING:
    from hxcore.registry import CatalogSource

_KEPT_FILES = 8
_ABANDONED_AFTER_S = 3600
# The code that decides what a built file holds.
_BUILDERS = ("catalog", "reading")


def descriptions(path: Path) -> list[Path]:
    """The description that a path names, or those in the folder that it names."""
    if not path.is_dir():
        return [path]
    found = (item for item in path.glob("*") if item.suffix.lower() in (".yaml", ".yml"))
    return sorted(item for item in found if item.stem != "translations" and not item.name.startswith("."))


def load(sources: Sequence[CatalogSource]) -> bytes:
    """The database of these sources, built now unless a sound one is in the cache."""
    folder, stem = cache_dir() / "catalogs", _fingerprint(sources)
    with contextlib.suppress(OSError):
        for path in folder.glob(f"{stem}-*.sqlite"):
            content = path.read_bytes()
            if path.stem == f"{stem}-{_digest(content)}":
                return content
            path.unlink()

    from hxcore.catalog.build import build

    content = build(sources)
    # Text that changed while it was being read must not be filed under its old name.
    if _fingerprint(sources) == stem:
        with contextlib.suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            with replacing(folder / f"{stem}-{_digest(content)}.sqlite") as scratch:
                scratch.write_bytes(content)
            _prune(folder)
    return content


@contextlib.contextmanager
def opened(content: bytes) -> Iterator[sqlite3.Connection]:
    """A private copy of the database, in memory."""
    with contextlib.closing(sqlite3.connect(":memory:")) as connection:
        connection.deserialize(content)
        yield connection


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def _fingerprint(sources: Sequence[CatalogSource]) -> str:
    code = (path for name in _BUILDERS for path in (Path(hxcore.__file__).parent / name).glob("*.py"))
    parts = [hxcore.__version__, *map(_of_file, sorted(code))]
    for source in sources:
        parts += [source.plugin.name, source.plugin.version, Path(source.path).name]
        for path in descriptions(Path(source.path)):
            parts += [path.name, _of_file(path), _of_file(path.with_suffix(".csv"))]
    return _digest(repr(parts).encode())


def _of_file(path: Path) -> str:
    try:
        return _digest(path.read_bytes())
    except OSError:
        return "unreadable"


def _prune(folder: Path) -> None:
    """Drop the oldest databases, and what killed builds left behind."""
    ages = {path: time.time() - path.stat().st_mtime for path in folder.iterdir()}
    whole = sorted((path for path in ages if not path.name.startswith(".")), key=ages.__getitem__)
    left = [path for path in ages if path.name.startswith(".") and ages[path] > _ABANDONED_AFTER_S]
    for path in whole[_KEPT_FILES:] + left:
        path.unlink(missing_ok=True)
