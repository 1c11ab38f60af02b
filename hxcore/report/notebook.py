"""Tables as a notebook shows them, with every text escaped."""

from __future__ import annotations

import html
from collections.abc import Iterable


def tagged(tag: str, texts: Iterable[str]) -> str:
    """Each text as an element of its own."""
    return "".join(f"<{tag}>{html.escape(text)}</{tag}>" for text in texts)


def html_table(caption: str, head: Iterable[str], lines: Iterable[Iterable[str]]) -> str:
    body = "".join(f"<tr>{tagged('td', cells)}</tr>" for cells in lines)
    return f"<table>{tagged('caption', [caption.strip()])}<tr>{tagged('th', head)}</tr>{body}</table>"
