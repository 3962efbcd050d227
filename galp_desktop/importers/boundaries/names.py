"""The forms in which the names and codes of areas are compared."""

import re
import unicodedata
from functools import lru_cache

from galp_desktop.tables.labels import unaccented

_PLAIN_LETTERS = str.maketrans(
    {"đ": "d", "ð": "d", "ł": "l", "ø": "o", "ı": "i", "æ": "ae", "œ": "oe", "&": " and "}
    | {"ة": "ه", "ى": "ي", "ی": "ي", "ک": "ك"}
    | dict.fromkeys("ʻʼʿʾ'’`", "")
)
# "City" is not among them: a city and the district around it often share a name.
_KIND_OF_AREA = re.compile(
    r"provinc(?:e|ia)|prov|districts?|distrito|distt?|regi(?:on|ao)|state|estado|etat|county"
    r"|departa?e?mento?|governorate|gouvernorat|prefecture|division|municipality|municipio"
    r"|commune|comuna|canton|cercle|wilaya|oblast|zone|tehsil|agency|territory|parish"
    r"|محافظه|ولايه|область|район"
)
_SMALL_WORDS = frozenset({"of", "the", "and", "de", "del", "du", "des", "da", "do", "et", "y"})
_CODE_BESIDE_NAME = re.compile(r"^\d+ *[-.:_] *(?=[^\W\d])|(?<=\D)\(\d+\)$")
_ELIDED = re.compile(r"(?<= )(?:d|de l)['’]")


def _words(text: str) -> list[str]:
    letters = unaccented(text).translate(_PLAIN_LETTERS)
    # Marks stay, since they are the vowels of Indian scripts.
    return "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in letters).split()


@lru_cache(maxsize=100_000)
def whole_name(text: str) -> str:
    """Without case, accents, punctuation and spaces.

    >>> whole_name("Đắk Lắk"), whole_name("MURANG'A")
    ('daklak', 'muranga')
    """
    return "".join(_words(text))


@lru_cache(maxsize=100_000)
def bare_name(text: str) -> str:
    """Also without the kind of area, and without a code that stands beside the name.

    >>> bare_name("Région de l'Est"), bare_name("State - JAMMU & KASHMIR (01)")
    ('est', 'jammukashmir')
    """
    words = _words(_ELIDED.sub("", _CODE_BESIDE_NAME.sub("", text.strip())))
    kept = (word for word in words if not (word in _SMALL_WORDS or _KIND_OF_AREA.fullmatch(word)))
    return "".join(kept) or whole_name(text)


def plain_code(text: str) -> str:
    """Without the leading zeros that spreadsheets drop. 1.11 and 11.1 stay different.

    >>> plain_code("004"), plain_code("np-01"), plain_code("1.11"), plain_code("-99")
    ('4', 'np01', '1.11', '-99')
    """
    if re.search(r"[^\W\d]", text):
        return whole_name(text)
    return re.sub(r"^0+(?=\d)", "", text.strip())
