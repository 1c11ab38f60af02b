import functools
import html
from html.parser import HTMLParser
from pathlib import Path
from unittest import mock

import pytest

import hxcore
from hxcore.report import pictures
from hxcore.report.chapter import Chapter
from hxcore.report.html import page
from hxcore.selection.duty import flatten, load, models_for

EXAMPLES = Path(__file__).parent.parent.parent / "examples" / "duties"
DRAWN = ("condenser", "compressor", "plant", "cascade")


class Element:
    """As much of a document's tree as the tests need."""

    def __init__(self, tag, attributes=()):
        self.tag, self.attributes, self.children = tag, dict(attributes), []

    def has(self, name):
        return name in (self.tag, f"#{self.attributes.get('id')}", *self.attributes.get("class", "").split())

    def all(self, name=None):
        below = [child for child in self.children if isinstance(child, Element)]
        return [
            found
            for child in below
            for found in [child] * (name is None or child.has(name)) + child.all(name)
        ]

    def text(self, without=(), between=""):
        """What is read, with a raised power as ^(...)."""
        parts = [
            child if isinstance(child, str) else child.text(without, between)
            for child in self.children
            if isinstance(child, str) or not any(map(child.has, without))
        ]
        return f"^({''.join(parts)})" if self.tag == "sup" else between.join(parts).replace("\u00a0", " ")


class Parser(HTMLParser):
    def __init__(self):
        super().__init__()
        self.open = [Element("document")]

    def handle_starttag(self, tag, attributes):
        self.open[-1].children.append(element := Element(tag, attributes))
        self.open.append(element)
        if tag in ("meta", "link", "wbr"):
            self.open.pop()

    def handle_endtag(self, tag):
        assert self.open.pop().tag == tag

    def handle_data(self, data):
        self.open[-1].children.append(data)


def _parsed(text):
    parser = Parser()
    parser.feed(text)
    (document,) = parser.open
    return document


@functools.cache
def _solved(name):
    path = EXAMPLES / f"{name}.yaml"
    kind = flatten(load(path))["equipment"].replace(" ", "_")
    selects = any(kind in (model.kind.replace(" ", "_"), model.name) for model in models_for("select"))
    return (hxcore.select if selects and "hxcore design" not in path.read_text("utf-8") else hxcore.design)(
        path
    )


class Lettering:
    """Takes the painter's place and gives just the words of a picture: drawing is most of a report's time."""

    def chart(self, chart, words):
        texts = [text for curve in chart.curves for text in (curve.label, *curve.marks)]
        return self.bars(texts, [chart.y[0], words.unit(chart.y[1])], chart.x, words)

    def bars(self, labels, series, axis, words, chosen=None, limit=None):
        texts = [*labels, *series, axis[0], words.unit(axis[1]), *(limit or ())[:1]]
        return html.escape(" ".join(map(words, texts)))


@functools.cache
def _reported(name, lang):
    top = Chapter(_solved(name), lang)
    with mock.patch.object(pictures, "Painter", pictures.Painter if name in DRAWN else Lettering):
        text = page(top)
    return text, {text for chapter in top for text in chapter.words.missed}


@pytest.fixture(params=sorted(path.stem for path in EXAMPLES.glob("*.yaml")))
def example(request):
    return request.param


@pytest.fixture
def parsed():
    return _parsed


@pytest.fixture
def solved():
    """The result of an example duty, by its name."""
    return _solved


@pytest.fixture
def reported():
    """The report of an example duty in a language, and the texts that had no translation."""
    return _reported


@pytest.fixture
def report(tmp_path):
    """The parsed report of a result."""

    def write(result, lang="en"):
        result.report(tmp_path / "report.html", lang)
        return _parsed((tmp_path / "report.html").read_text("utf-8"))

    return write
