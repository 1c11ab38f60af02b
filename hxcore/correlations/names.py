"""From a name, an author or a case to the correlations it may mean, best first."""

from __future__ import annotations

import functools
import re
from collections.abc import Mapping
from typing import TYPE_CHECKING

from hxcore.correlations.declaration import Correlation
from hxcore.correlations.vocabulary import Quantity
from hxcore.errors import InputError
from hxcore.spelling import did_you_mean, latin

if TYPE_CHECKING:
    from hxcore.plugins import Plugin
    from hxcore.registry import Registry

_SAME_SOUND = (
    ("shch", "sh"), ("sch", "sh"), ("tch", "ch"), ("zh", "z"), ("kh", "h"), ("ch", "h"), ("sh", "s"),
    ("tz", "c"), ("ts", "c"), ("ye", "e"), ("j", "i"), ("y", "i"), ("w", "v"), ("ff", "f"),
)  # fmt: skip
# A word this early in a quantity's title says what it is, as in "dynamic viscosity".
_EARLY = 12
# The textbooks' symbols, for the hint alone: a call takes only the quantity's name.
_SYMBOLS = {
    "T_sat": ("t0", "t_0", "tk", "t_k", "tc", "ts", "t_s", "tsat"),
    "h": ("alpha", "alfa", "α", "htc"),
    "conductivity": ("k", "k_l", "kl", "lambda", "lambda_", "lam", "λ"),
    "latent_heat": ("r", "h_fg", "hfg"),
    "diameter": ("d",),
    "velocity": ("w", "v", "u"),
}


@functools.lru_cache(maxsize=1024)
def author_key(spelling: str) -> str:
    """What the usual spellings of a surname have in common: Zhukauskas, Žukauskas, Жукаускас."""
    key = re.sub("[^a-z0-9]", "", latin(spelling).casefold())
    for one, other in _SAME_SOUND:
        key = key.replace(one, other)
    return re.sub(r"([a-z])\1+", r"\1", key)


def is_by(correlation: Correlation, author: str) -> bool:
    """Whether a correlation has this author, in any usual spelling."""
    key = author_key(author)
    return any(key == author_key(spelling) for names in correlation.authors for spelling in names.split("/"))


@functools.lru_cache(maxsize=4096)
def plain(name: str) -> str:
    """A name without regard to case, spaces and hyphens."""
    return re.sub(r"[\s_-]+", "_", name.strip()).casefold()


def ordered(registry: Registry, correlations: list[Correlation]) -> list[Correlation]:
    """The order of choice.

    Built-in correlations go before any other, and those that came with their case before later ones, so
    that a plugin changes no result that was in range. Then the provisional go last, and rank decides.
    """

    def place(item: Correlation) -> tuple[bool, bool, bool, int, str]:
        owner = registry.owner(item)
        guest = not owner.builtin and owner is not registry.owner(registry.cases[item.case])
        return not owner.builtin, guest, item.status == "provisional", -item.rank, item.name

    return sorted(correlations, key=place)


def is_automatic(registry: Registry, correlation: Correlation) -> bool:
    """Whether a case's name may lead to a correlation. One with no range must be the case's only own one."""
    if correlation.automatic or correlation.valid:
        return correlation.automatic
    host = registry.owner(registry.cases[correlation.case])
    own = [item for item in lookup(registry, correlation.case)[1] if invited(registry, item, host)]
    return own == [correlation]


def invited(registry: Registry, correlation: Correlation, host: Plugin) -> bool:
    """Whether a model of the plugin `host` may use a correlation that the duty does not name."""
    owner = registry.owner(correlation)
    return owner.builtin or owner in (host, registry.owner(registry.cases[correlation.case]))


def unknown_quantity(name: str, quantities: Mapping[str, Quantity]) -> InputError:
    """The refusal of a name, with those that it may stand for."""
    hint = quantities_like(name, quantities)
    return InputError(
        f"there is no quantity {name!r}.{hint} 'hxcore show NAME' lists a correlation's inputs."
    )


def quantities_like(name: str, quantities: Mapping[str, Quantity]) -> str:
    """A sentence with a leading space that offers ``Re`` for re or ``mu`` for viscosity, or nothing."""
    typed = name.casefold()
    found = [known for known in quantities if typed == known.casefold() or typed in _SYMBOLS.get(known, ())]
    if len(name) > 2:
        words = re.compile(rf"\b{re.escape(name.replace('_', ' '))}\b", re.IGNORECASE)
        places = {
            key: match.start() for key, item in quantities.items() if (match := words.search(item.title))
        }
        found = found or sorted(places, key=lambda key: (places[key] > _EARLY, len(key)))
    else:
        found = found or [known for known in quantities if known.startswith(name) and known.isalpha()]
    offered = " or ".join(f"{known!r} ({quantities[known].title})".removesuffix(" ()") for known in found[:3])
    return f" Did you mean {offered}?" if found else did_you_mean(name, quantities)


def cases_with(word: str, registry: Registry) -> str:
    """A sentence with a leading space that names the cases of a word, such as boiling, or nothing."""
    found = [case for case in registry.cases if f"_{plain(word)}_" in f"_{plain(case)}_"]
    return f" The cases with that word are {', '.join(found)}." if found else ""


def lookup(registry: Registry, name: str) -> tuple[str, list[Correlation]]:
    """What a name is ("name", "case" or "author"), and every correlation that it covers."""
    if not isinstance(name, str):
        raise InputError(f"a correlation is asked for by its name, author or case, not by {name!r}.")
    key = ("lookup", name)
    if key not in registry.cache:
        registry.cache[key] = _lookup(registry, name)
    found: tuple[str, list[Correlation]] = registry.cache[key]
    return found


def _lookup(registry: Registry, name: str) -> tuple[str, list[Correlation]]:
    every = list(registry.correlations.values())
    wanted = plain(name)
    for kind, matches in (
        ("name", (item for item in every if plain(item.name) == wanted)),
        ("case", (item for item in every if plain(item.case) == wanted)),
        ("author", (item for item in every if is_by(item, name))),
    ):
        if found := list(matches):
            return kind, ordered(registry, found)
    if wanted in map(plain, registry.cases):
        raise InputError(f"the case {name} has no correlation yet.")
    authors = {names.split("/")[0] for item in every for names in item.authors}
    hint = cases_with(name, registry) or (
        did_you_mean(name, [*registry.correlations, *registry.cases, *sorted(authors)])
        + " 'hxcore list' shows them all; one of your own needs --plugin or hxcore.register."
    )
    raise InputError(f"no correlation, case or author is called {name!r}.{hint}")
