"""The computer's date, in one place so that tests can set it."""

from datetime import date


def this_year() -> int:
    return date.today().year
