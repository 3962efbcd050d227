"""Light and dark colours. Series use Okabe and Ito's set, which colour-blind people tell apart."""

from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFontMetrics, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from galp_desktop.core.ages import Sex
from galp_desktop.reports.kit.colours import BY_SEX

SEX_COLOURS = {Sex.MALE: "#1a84c7", Sex.FEMALE: "#d55e00", Sex.BOTH: "#009e73"}
SERIES_COLOURS = ("#1a84c7", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#8a8a8a")
NEUTRAL = "#8a8a8a"
TINT = QColor(26, 132, 199, 55)
"""Marks a cell on a light or a dark ground."""


def on_screen(colour: str) -> str:
    """A report's colour for the window, where print's blue is lost on a dark ground."""
    return SEX_COLOURS[Sex.MALE] if colour == BY_SEX[Sex.MALE] else colour


@dataclass(frozen=True)
class Theme:
    window: str
    base: str
    stripe: str
    line: str
    text: str
    faint: str
    accent: str
    on_accent: str
    information: str
    warning: str
    error: str


LIGHT = Theme(
    window="#f2f4f7",
    base="#ffffff",
    stripe="#f6f8fa",
    line="#c9ced6",
    text="#1b1f24",
    faint="#5c6570",
    accent="#0b63a5",
    on_accent="#ffffff",
    information="#dcecf9",
    warning="#fff0c7",
    error="#fddcd5",
)
DARK = Theme(
    window="#25282d",
    base="#1b1d21",
    stripe="#222529",
    line="#4a5058",
    text="#e8eaed",
    faint="#a3abb5",
    accent="#6ab7f0",
    on_accent="#10151a",
    information="#1d3a52",
    warning="#4d3d10",
    error="#5c2620",
)

_STYLE = """
*[role="heading"] {{ font-weight: 600; }}
*[role="title"] {{ font-size: 13pt; font-weight: 600; }}
*[role="finding"] {{ font-size: 12pt; font-weight: 600; }}
*[role="figure"] {{ font-size: 17pt; font-weight: 600; color: {accent}; }}
*[role="group"] {{ color: {faint}; font-weight: 600; padding-top: 3px; }}
*[role="hint"] {{ color: {faint}; }}
QPushButton[role="primary"] {{
    background: {accent}; color: {on_accent}; border: 2px solid {accent};
    border-radius: 3px; padding: 3px 12px;
}}
QPushButton[role="primary"]:disabled {{
    background: {window}; color: {faint}; border-color: {line};
}}
QPushButton[role="primary"]:focus, QPushButton[role="primary"]:hover {{ border-color: {text}; }}
QWidget[role="steps"] {{ background: {base}; border-bottom: 1px solid {line}; }}
QPushButton[role="step"], QPushButton[role="tool"] {{
    border: 1px solid transparent; border-radius: 4px; background: transparent; color: {text};
}}
QPushButton[role="step"] {{ padding: 5px 6px; font-weight: 600; }}
QPushButton[role="tool"] {{ padding: 1px 8px; text-align: left; }}
QPushButton[role="step"]:hover, QPushButton[role="tool"]:hover {{ background: {information}; }}
QPushButton[role="step"]:checked, QPushButton[role="tool"]:checked {{
    background: {accent}; color: {on_accent};
}}
QPushButton[role="step"]:focus, QPushButton[role="tool"]:focus {{ border: 1px dashed {text}; }}
QPushButton[role="switch"] {{
    border: 1px solid {line}; background: {window}; color: {faint}; padding: 4px 6px;
    font-weight: 600;
}}
QPushButton[role="switch"]:hover {{ background: {information}; color: {text}; }}
QPushButton[role="switch"]:checked {{
    background: {base}; color: {accent}; border-color: {accent};
}}
QPushButton[role="switch"]:focus {{ border: 1px dashed {text}; }}
QTabBar::tab {{ height: {tab_height}px; }}
QFrame[role="card"] {{ background: {base}; border: 1px solid {line}; border-radius: 4px; }}
QFrame[role="information"] {{ background: {information}; border-radius: 4px; }}
QFrame[role="warning"] {{ background: {warning}; border-radius: 4px; }}
QFrame[role="error"] {{ background: {error}; border-radius: 4px; }}
"""
# Fusion outlines these in a shade of the window's colour, which is lost on a dark ground.
_DARK_OUTLINES = """
QCheckBox::indicator:unchecked, QRadioButton::indicator:unchecked,
QAbstractItemView::indicator:unchecked {{
    width: 12px; height: 12px; border: 1px solid {faint}; background: {base};
}}
QRadioButton::indicator:unchecked {{ border-radius: 7px; }}
QSlider::groove:horizontal {{ height: 4px; border-radius: 2px; background: {line}; }}
QSlider::handle:horizontal {{
    width: 14px; margin: -5px 0; border-radius: 7px; background: {faint};
}}
QSlider::handle:horizontal:focus {{ background: {accent}; }}
"""


def apply_theme(name: str) -> None:
    """Use "light" or "dark"; any other name follows the system."""
    system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    theme = {"light": LIGHT, "dark": DARK}.get(name, DARK if system_is_dark else LIGHT)
    application = QApplication.instance()
    assert isinstance(application, QApplication)
    # In Fusion's own height, a tab that is not selected loses the accent of a capital letter.
    fields = vars(theme) | {"tab_height": QFontMetrics(application.font()).height() + 14}
    style_sheet = (_STYLE + _DARK_OUTLINES * (theme is DARK)).format_map(fields)
    if application.styleSheet() != style_sheet:
        if not application.styleSheet():
            # Windows 10's own style has no dark form.
            application.setStyle("Fusion")
        application.setPalette(_palette(theme))
        application.setStyleSheet(style_sheet)


def _palette(theme: Theme) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(theme.window), QColor(theme.window))
    texts = (role.WindowText, role.Text, role.ButtonText, role.ToolTipText)
    for roles, colour in (
        (texts, theme.text),
        ((role.Base, role.ToolTipBase), theme.base),
        ((role.AlternateBase,), theme.stripe),
        ((role.Mid,), theme.line),
        ((role.PlaceholderText,), theme.faint),
        ((role.Highlight, role.Link, role.Accent), theme.accent),
        ((role.HighlightedText,), theme.on_accent),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    for each in texts:
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(NEUTRAL))
    return palette
