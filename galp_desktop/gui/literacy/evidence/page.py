"""A place's observations on its series."""

from galp_desktop.gui.literacy.document import LiteracyDocument
from galp_desktop.gui.shared.pages.base import Page


class EvidencePage(Page[LiteracyDocument]):
    pass
