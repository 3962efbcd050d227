"""The report year: the one year that pages and reports lead with."""

from galp_desktop.core.messages import Message, Notice

REPORT_YEAR = 2030  # that of the Sustainable Development Goals


def nearest_year(year: int, years: range) -> int:
    """`year`, or the end of `years` that it lies beyond. Years between steps are kept.

    >>> [nearest_year(year, range(2011, 2050, 5)) for year in (2000, 2030, 2050)]
    [2011, 2030, 2046]
    """
    return min(max(year, years[0]), years[-1])


def notices_on_year(year: int, years: range) -> list[Notice]:
    """Says so if a report cannot lead with `year`."""
    nearest = nearest_year(year, years)
    if nearest == year:
        return []
    message = Message(
        "reports.year_outside", wanted=year, first=years[0], last=years[-1], year=nearest
    )
    return [Notice(message)]
