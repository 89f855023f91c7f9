"""Which of a facility's own materials a name means."""

import re
from collections import defaultdict
from collections.abc import Collection
from functools import cache, cached_property

from data_contracts.matching import Vocabulary, fold_word_forms
from data_contracts.materials import MaterialKind
from reference.spellings import spellings
from reference.tables import table_ids
from transforms.common.library import Library


def without_fillers(name: str, fillers: str) -> str:
    return re.sub(fillers, " ", name.casefold().replace("ё", "е")).strip(" ,.;")


class MaterialNames:
    """The readings of a name that hold for every facility."""

    def __init__(self, kind: MaterialKind, library: Library) -> None:
        self._kind, self._library, self._column = kind, library, kind.columns[0]
        self.listed_as = cache(self._listed_as)

    @cached_property
    def _listed(self) -> Vocabulary:
        tables = (self._library.table(i) for i in table_ids() if i.endswith(f"/{self._kind.listed_in}"))
        keys = {row["material"] for table in tables for row in table.rows}
        others = spellings(self._column.vocabulary)
        return Vocabulary((spelling, key) for key in keys for spelling in (key, *others.get(key, ())))

    def _listed_as(self, name: str) -> set[str]:
        """The keys of the editions' materials of this name."""
        return self._listed.candidates(name) or self._listed.candidates(self.bare(name))

    def bare(self, name: str) -> str:
        return without_fillers(name, self._column.fillers) or name

    def brand(self, name: str) -> str:
        return re.sub(self._kind.sorts, "", self.bare(name))

    def may_be_one(self, name: str, other: str) -> bool:
        """Not so if each has a colour or the like that the other lacks."""
        ours, theirs = (
            set(map(fold_word_forms, re.findall(self._kind.variants, n.casefold().replace("ё", "е"))))
            for n in (name, other)
        )
        return ours <= theirs or theirs <= ours


class OwnNames:
    """Those of one facility."""

    def __init__(self, names: MaterialNames, own: Collection[str]) -> None:
        self._names = names
        self._written, self._bare, self._brands = (
            Vocabulary((reading(name), name) for name in own) for reading in (str, names.bare, names.brand)
        )
        self._by_listed: dict[str, set[str]] = defaultdict(set)
        for name in own:
            for key in names.listed_as(name):
                self._by_listed[key].add(name)

    def candidates(self, typed: str) -> set[str]:
        return {name for name in self._of_any_variant(typed) if self._names.may_be_one(typed, name)}

    def _of_any_variant(self, typed: str) -> set[str]:
        """The strictest reading that finds anything decides."""
        names = self._names
        listed, bare, brand = names.listed_as(typed), names.bare(typed), names.brand(typed)
        same = {name for key in listed for name in self._by_listed.get(key, ())}
        for vocabulary, name in ((self._written, typed), (self._written, bare), (self._bare, bare)):
            # Near twins that the documents tell apart, as С1 and С-1, stay apart.
            if found := {
                n for n in vocabulary.candidates(name) if n in same or not (listed and names.listed_as(n))
            }:
                return found
        if listed:
            return same
        # «Эмаль X» is «X», but is not «Грунтовка X».
        return {n for n in self._brands.candidates(brand) if bare == brand or names.bare(n) == names.brand(n)}
