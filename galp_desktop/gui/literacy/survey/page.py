"""From a survey's records to a table."""

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.pages.base import Page


class SurveyPage(Page[LiteracyDocument]):
    pass
