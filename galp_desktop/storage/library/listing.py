"""The library and its changes, as the command line and the window list them."""

from galp_desktop.core.countries import country_name, place_name
from galp_desktop.core.messages import Message, joined
from galp_desktop.i18n.language import tr
from galp_desktop.storage.library.changes import Changes, years_of
from galp_desktop.storage.library.index import Holding

Cell = str | float | None

_COUNTRIES_NAMED = 2


def headings() -> tuple[str, ...]:
    return tr("Name"), tr("Holds"), tr("Countries"), tr("Years"), tr("Imported"), tr("Source")


def cells(holding: Holding) -> tuple[str, ...]:
    countries = holding.countries
    are_few = len(countries) <= _COUNTRIES_NAMED
    imported = holding.imported
    return (
        holding.name,
        holding.kind.label,
        ", ".join(map(country_name, countries)) if are_few else str(len(countries)),
        years_of(holding),
        tr("{date}, with the program", date=imported) if holding.is_bundled else imported,
        ", ".join(holding.sources),
    )


def change_headings() -> tuple[str, ...]:
    """Three of text, and then three of figures."""
    return tr("Country"), tr("Year"), tr("Change"), tr("Before"), tr("Now"), tr("Points")


def revision_rows(changes: Changes, most: int) -> list[list[Cell]]:
    """The largest first."""
    return [
        [
            place_name(*each.key[:2]),
            str(each.key[2]),
            str(joined(each.group)) or tr("Revised"),
            *(str(it) if isinstance(it, Message) else it for it in (each.before, each.after)),
            each.points,
        ]
        for each in changes.revisions[:most]
    ]


def year_rows(changes: Changes) -> list[list[Cell]]:
    return [
        [place_name(*key[:2]), str(key[2]), what, None, None, None]
        for what, keys in ((tr("Removed"), changes.removed), (tr("Added"), changes.added))
        for key in keys
    ]
