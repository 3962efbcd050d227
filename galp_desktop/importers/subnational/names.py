"""Finding an area by what the user calls it."""

import re
from collections import defaultdict
from collections.abc import Sequence
from difflib import get_close_matches

from galp_desktop.analysis.areas.hierarchy import Area, some
from galp_desktop.core.countries import match_country
from galp_desktop.core.messages import InputError, Message
from galp_desktop.importers.areas import area_key


class AreaNames:
    """An area answers to its name, to its name after those of wider areas, and to its code."""

    def __init__(self, country: str, areas: Sequence[Area]) -> None:
        self._country, self._areas = country, areas
        self._by_name: dict[tuple[str, ...], list[Area]] = defaultdict(list)
        self._by_path: dict[tuple[str, ...], list[Area]] = defaultdict(list)
        for area in areas:
            self._by_name[self._key(area.name)].append(area)
            ends = [area.path[start:] for start in range(area.level)]
            for parts in (*ends, (area.code,)) if area.code else ends:
                self._by_path[self._key(",".join((*parts, area.residence)))].append(area)

    def matching(self, text: str) -> list[Area]:
        key = self._key(text)
        found = self._by_name.get(key) or self._by_path.get(key)
        if found or not key:
            return found or []
        country = match_country(key[0])
        return self.matching(",".join(key[1:])) if country and country.iso3 == self._country else []

    def find(self, text: str) -> Area:
        found = self.matching(text)
        if len(found) == 1:
            return found[0]
        if found:
            names = some(", ".join(filter(None, (*each.path, each.residence))) for each in found)
            raise InputError(Message("area_tables.several_called", name=text, names=names))
        known = {area.name.casefold(): area.name for area in self._areas if area.name}
        near = get_close_matches(text.casefold(), known, cutoff=0.5) or known
        raise InputError(
            Message("area_tables.none_called", name=text, names=some(map(known.get, near)))
        )

    def _key(self, text: str) -> tuple[str, ...]:
        return area_key(self._country, re.sub(r"[/\\]", ",", text))[1:]
