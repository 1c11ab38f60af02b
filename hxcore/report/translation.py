"""Messages, units and citations in the reader's language.

A ``translations*.yaml`` maps an English template to ``{ru: ..., uk: ...}``. Two keys hold mappings of their
own: ``(units)`` the words of unit labels, and ``(citations)`` the phrases of sources.
"""

from __future__ import annotations

import numbers
import re
import string
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hxcore.catalog.model import USER, Family
from hxcore.errors import InputError
from hxcore.messages import Message, lower_first, say
from hxcore.reading.units import shown_unit

if TYPE_CHECKING:
    from hxcore.plugins import Plugin
    from hxcore.registry import Registry

LANGUAGES = ("en", "ru", "uk")
UNITS, CITATIONS = "(units)", "(citations)"
CORE = Path(__file__).parent.parent
# Plain strings are users' text and stay as they are, except under these placeholders.
_FLUID_FIELDS = ("fluid", "coolant", "refrigerant", "solute", "tested")
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_POWER = re.compile(r"(?<=[a-zа-я])[234]\b")
_BEFORE_A_UNIT = re.compile(r"([:\d][fg]}) (?=%|°C|{unit}|[KК]\b|[mм]/)")
_AREA_OR_VOLUME = re.compile(r"\b(c?m|mm|м|мм|см)([23])\b")


def fields(template: str) -> set[tuple[str, str | None, str | None]]:
    """The placeholders of a template, each with its format and conversion."""
    return {tuple(part[1:]) for part in string.Formatter().parse(template) if part[1] is not None}  # type: ignore[misc]


def _imported_file(family: Family) -> str | None:
    return family.title.removeprefix("Imported from ") if family.plugin == USER else None


def files(registry: Registry) -> Iterator[tuple[Plugin | None, Path]]:
    """Every file of translations: the core's, then those beside each plugin's module and catalogs."""
    places: dict[Path, Plugin | None] = {CORE: None}
    for plugin in registry.plugins:
        if plugin.folder is not None and not plugin.error:
            places.setdefault(plugin.folder, plugin)
    for source in registry.catalogs:
        for folder in (source.path, source.path.parent):
            places.setdefault(folder, source.plugin)
    for folder, owner in sorted(places.items(), key=lambda item: not (item[1] is None or item[1].builtin)):
        yield from ((owner, path) for path in sorted(folder.glob("translations*.yaml")))


@lru_cache(maxsize=64)
def _read(path: Path, stamp: tuple[int, int]) -> dict[str, Any]:
    import yaml

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    found = yaml.load(path.read_text("utf-8-sig"), loader)
    if not isinstance(found, dict | None):
        raise ValueError("it is not a mapping of English texts")
    return found or {}


def read(path: Path) -> dict[str, Any]:
    """The entries of one file, every scalar as text."""
    status = path.stat()
    return _read(path, (status.st_mtime_ns, status.st_size))


class Translator:
    """Words texts in one language. What has no translation stays English and is noted in `missed`.

    With `typeset`, powers are raised and minus signs are true ones. Where packages differ on a text, the
    plugin `own` goes first, then the core.
    """

    def __init__(
        self, lang: str, registry: Registry, own: Plugin | None = None, *, typeset: bool = False
    ) -> None:
        if lang not in LANGUAGES:
            raise InputError(f"lang must be one of {', '.join(LANGUAGES)}, not {lang!r}.")
        self.lang, self.typeset = lang, typeset
        self.missed: set[str] = set()
        self._registry, self._own = registry, own

    def __call__(self, text: Any) -> str:
        """A message in this language. Any other text is a user's or a name, and is left alone."""
        if not isinstance(text, Message) or (self.lang == "en" and not self.typeset):
            return str(text)
        template = self.word(text.template)
        if not text.values:
            return template
        if self.typeset:
            template = _BEFORE_A_UNIT.sub("\\1\u00a0", template)
        return "".join(
            literal + ("" if name is None else self._value(name, spec or "", conversion, text.values))
            for literal, name, spec, conversion in string.Formatter().parse(template)
        )

    def word(self, text: str) -> str:
        """A title, a template or another fixed text, looked up by its English."""
        found = text
        if self.lang != "en" and re.search("[A-Za-z]{2}", re.sub(r"{.*?}", "", text)):
            texts = self._tables[""]
            if text in texts:
                found = texts[text]
            elif _upper_first(text) in texts:
                found = lower_first(texts[_upper_first(text)])
            elif lower_first(text) in texts:
                found = _upper_first(texts[lower_first(text)])
            else:
                self.missed.add(text)
                return text
        return _AREA_OR_VOLUME.sub(lambda m: m[1] + m[2].translate(_RAISED), found) if self.typeset else found

    def capital(self, text: Any) -> str:
        """The same as a title or a sentence: with a capital, unless it starts with a symbol or a name."""
        text, letter = self(text), "[a-z]" if self.lang == "en" else "[а-яієїґё’]"
        starts_with_a_word = re.match(rf"{letter}{{2,}}(?![\w.]| =)" if self.lang == "en" else letter, text)
        return _upper_first(text) if starts_with_a_word else text

    def number(self, text: str) -> str:
        """A number as Python prints it, with this language's decimal sign."""
        if self.typeset:
            text = re.sub(r"e\+?(-?)0*(\d+)$", lambda m: "·10" + (m[1] + m[2]).translate(_RAISED), text)
            text = text.replace("-", "−")
        return text if self.lang == "en" else text.replace(".", ",")

    def unit(self, unit: str) -> str:
        """A unit's label, word by word."""
        unit = shown_unit(str(unit))
        if self.lang != "en":
            words = self._tables[UNITS]
            unit = re.sub(r"°?[A-Za-z]+", lambda m: words.get(m[0], m[0]), unit).replace(" ", "·")
        if self.typeset:
            unit = _POWER.sub(lambda m: m[0].translate(_RAISED), unit).replace(" ", "\u00a0")
            unit = re.sub(r"^1/(\w+)$", r"\1⁻¹", unit)
        return unit if self.lang == "en" else re.sub(r"(?<=\d)\.(?=\d)", ",", unit)

    def fluid(self, name: str) -> str:
        """A fluid's name; a brine's is its solute and its strength."""
        brine = re.fullmatch(r"(.+) ([\d.]+) %", name)
        if brine:
            return f"{self.fluid(brine[1])} {self.number(brine[2])} %"
        return name if self.lang == "en" else self._tables[""].get(name, name)

    def title_of(self, family: Family) -> str:
        """A family's title. That of a user's table names its file, which stays as it is."""
        if file := _imported_file(family):
            return self(say("Imported from {file}", file=file))
        return self.word(family.title)

    def source_of(self, family: Family) -> str:
        """Where a family's figures come from."""
        if file := _imported_file(family):
            return self(say("Your own table, {file}", file=file))
        return self.citation(family.source)

    def citation(self, text: str) -> str:
        """A source, whole if it is a message or has an entry, or else phrase by phrase."""
        if isinstance(text, Message) or self.lang == "en" or text in self._tables[""]:
            return self(text if isinstance(text, Message) else Message(text))
        phrases = self._tables[CITATIONS]
        return self._phrases.sub(lambda found: phrases[found[0]], text)

    def _value(self, name: str, spec: str, conversion: str | None, values: Mapping[str, Any]) -> str:
        formatter = string.Formatter()
        value = formatter.convert_field(formatter.get_field(name, (), values)[0], conversion)
        if name == "unit" and "number" in values:
            return self.unit(value)
        if isinstance(value, Message):
            return format(self(value), spec)
        if name in _FLUID_FIELDS and not isinstance(value, numbers.Number):
            return ", ".join(map(self.fluid, str(value).split(", ")))
        return format(value, spec) if isinstance(value, str) else self.number(format(value, spec))

    @cached_property
    def _phrases(self) -> re.Pattern[str]:
        longest_first = sorted(self._tables[CITATIONS], key=len, reverse=True)
        return re.compile(rf"(?<![\w.])(?:{'|'.join(map(re.escape, longest_first))})(?!\w)")

    @cached_property
    def _tables(self) -> dict[str, dict[str, str]]:
        import yaml

        tables: dict[str, dict[str, str]] = {"": {}, UNITS: {}, CITATIONS: {}}
        for plugin, path in sorted(files(self._registry), key=lambda item: item[0] is not self._own):
            try:
                entries = read(path)
            except (OSError, ValueError, yaml.YAMLError) as error:
                fault = " ".join(str(error).split())
                self._registry.report(
                    plugin.name if plugin else "hxcore", f"{path.name} is not used: {fault}"
                )
                continue
            for name, table in tables.items():
                section = entries.get(name) if name else entries
                for english, versions in section.items() if isinstance(section, dict) else ():
                    text = versions.get(self.lang) if isinstance(versions, dict) else None
                    if text and isinstance(text, str) and _agree(english, text):
                        table.setdefault(english, text)
        return tables


def _upper_first(text: str) -> str:
    return text[:1].upper() + text[1:]


def _agree(english: str, text: str) -> bool:
    """Whether a translation asks for just the values that the English does."""
    try:
        return fields(english) == fields(text)
    except ValueError:
        return False
