"""Where hxcore keeps its files, and how it replaces one safely."""

from __future__ import annotations

import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import platformdirs


def cache_dir() -> Path:
    """The folder of everything that can be rebuilt. It may be missing or read-only."""
    home = os.environ.get("HXCORE_HOME")
    return Path(home).expanduser() / "cache" if home else platformdirs.user_cache_path("hxcore", False)


def data_dir() -> Path:
    """The folder of what users stored, which hxcore never rebuilds or clears."""
    home = os.environ.get("HXCORE_HOME")
    # A subfolder, because on Windows the cache lies inside the data folder.
    return (Path(home).expanduser() if home else platformdirs.user_data_path("hxcore", False)) / "data"


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """Yield a scratch path that takes the target's place only if the block ends well."""
    scratch = target.with_name(f".{target.stem}.{uuid.uuid4().hex[:12]}.part{target.suffix}")
    try:
        yield scratch
        with scratch.open("r+b") as written:
            os.fsync(written.fileno())
        os.replace(scratch, target)
    finally:
        scratch.unlink(missing_ok=True)
