"""Okabe and Ito's colours, which colour-blind readers can tell apart."""

from galp_desktop.core.ages import Sex

BY_SEX = {Sex.MALE: "#0072B2", Sex.FEMALE: "#D55E00", Sex.BOTH: "#009E73"}
SERIES = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")

INK = "#1A1A1A"
MUTED = "#595959"
HEADING = "#17405C"
RULE = "#D5DAE0"
PANEL = "#EEF3F7"
WHITE = "#FFFFFF"
WARNING_INK = "#7A3400"
WARNING_PANEL = "#FDEBD8"
EDITABLE = "#FFF8CC"


def series_colour(index: int) -> str:
    """A colour for each of any number of series: paler ones once the palette is used up."""
    lap, place = divmod(index, len(SERIES))
    return pale(SERIES[place], 1 - 0.55**lap)


def pale(colour: str, whiteness: float = 0.65) -> str:
    """Mix with white.

    >>> pale("#000000", 0.2)
    '#333333'
    """
    channels = bytes.fromhex(colour[1:])
    return "#" + bytes(round(each + (255 - each) * whiteness) for each in channels).hex().upper()


def ramp(start: str, end: str, count: int) -> list[str]:
    """`count` colours in even steps from `start`, which reach `end` if there are two or more.

    >>> ramp("#000000", "#0000FE", 3)
    ['#000000', '#00007F', '#0000FE']
    """
    ends = list(zip(bytes.fromhex(start[1:]), bytes.fromhex(end[1:]), strict=True))
    shares = (step / max(count - 1, 1) for step in range(count))
    return ["#" + bytes(round(a + (b - a) * at) for a, b in ends).hex().upper() for at in shares]
