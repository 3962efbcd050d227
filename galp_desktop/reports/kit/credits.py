"""The credit and the licence of each publisher whose data a report may rest on.

The licences ask for the publisher's name, a link to the terms, and word of any change.
"""

import re
from collections.abc import Iterable

from galp_desktop.core.population import Population
from galp_desktop.i18n.language import tr
from galp_desktop.reports.kit.provenance import Credit

BUILT_IN_REVISIONS = ("2022", "2024")
"""Those that the built-in population and rates are made from."""


def united_nations(populations: Iterable[Population], *, with_rates: bool = False) -> list[Credit]:
    """Empty for the user's own populations. `with_rates` is for the built-in births and deaths."""
    revisions = set(BUILT_IN_REVISIONS if with_rates else ())
    for each in populations:
        revisions.update(re.findall(r"UN WPP (\d{4})", each.source))
        if each.source.startswith("UN WPP") and not each.files:
            revisions.add(BUILT_IN_REVISIONS[0])  # it gives the built-in one its single ages
    if not revisions:
        return []
    text = tr(
        "United Nations, Department of Economic and Social Affairs, Population Division: World "
        "Population Prospects {years}. Adapted.",
        years=", ".join(sorted(revisions)),
    )
    return [_licensed(text, "CC BY 3.0 IGO", "by/3.0/igo")]


def uis() -> Credit:
    text = tr("UNESCO Institute for Statistics (UIS): literacy rates. Adapted.")
    return _licensed(text, "CC BY-SA 4.0", "by-sa/4.0")


def wittgenstein() -> Credit:
    text = tr(
        "Wittgenstein Centre for Demography and Global Human Capital: Data Explorer. Adapted."
    )
    return _licensed(text, "CC BY 4.0", "by/4.0")


def of_boundaries(names: Iterable[str]) -> list[Credit]:
    """`names` are those of the sources of a report's maps."""
    if "Natural Earth" not in names:
        return []
    return [tr("Natural Earth: boundaries of countries. Adapted. In the public domain.")]


def _licensed(text: str, licence: str, address: str) -> Credit:
    link = f"https://creativecommons.org/licenses/{address}/"
    return " ".join([text, tr("Licence: {name} ({link}).", name=licence, link=link)])
