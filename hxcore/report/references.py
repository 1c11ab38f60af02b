"""The numbered list of works, so that a step cites "[1], eq. (3.2)" and not the whole title."""

from __future__ import annotations

import re

from hxcore.messages import Message
from hxcore.report.translation import Translator

# A work is what stands before the place in it: all up to its year, or else a long title.
_WORK = re.compile(r"[^;]{20,}?\b(?:1[89]|20)\d\d(?=[,;]|$)|[^,;\d]{50,}(?=, [^,]*\d)")


class References:
    """The works cited in one report, in the order of their first mention and in its language."""

    def __init__(self) -> None:
        self.works: list[str] = []

    def cite(self, source: str, words: Translator) -> str:
        """A source with its work as a number. One that names no work is given whole."""
        text = words.citation(source)
        if not isinstance(source, Message) and not any(work in text for work in self.works):
            self.works += [found[0]] if (found := _WORK.match(text)) else []
        for number, work in enumerate(self.works, 1):
            text = text.replace(work, f"[{number}]")
        return text
