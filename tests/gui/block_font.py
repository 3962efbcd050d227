"""A font whose letters are blocks, about as wide and as tall as those of Windows' own font.

It has the fewest TrueType tables that Qt reads. Measures are in thousandths of the font's size.
"""

from struct import pack

FAMILY = "GALP Test Blocks"
ASCENT, DESCENT = 1080, 250
NARROW, USUAL, WIDE = 300, 560, 850
CODES = range(0x20, 0x2300)  # from the space to the mathematical signs


def _width(letter):
    if letter.isspace() or letter in "fijlrtI.,:;!'’()|-":
        return NARROW
    return WIDE if letter in "mwMW%…" else USUAL


def as_true_type():
    widths = [USUAL, *(_width(chr(code)) for code in CODES)]  # the first is for unknown letters
    count, box, name = len(widths), (0, 0, 250, 600), FAMILY.encode("utf-16-be")
    block = pack(">5h2H4B8h", 1, *box, 3, 0, *[1] * 4, 0, 0, 250, 0, 0, 600, 0, -600)
    tables = {
        b"cmap": pack(">4HI2H6I", 0, 1, 3, 10, 12, 12, 0, 28, 0, 1, CODES[0], CODES[-1], 1),
        b"glyf": block * count,
        b"head": pack(">4I2H16x9h", 1 << 16, 0, 0, 0x5F0F3CF5, 0, 1000, *box, 0, 8, 2, 1, 0),
        b"hhea": pack(">I4h22xH", 1 << 16, ASCENT, -DESCENT, 0, WIDE, count),
        b"hmtx": b"".join(pack(">Hh", width, 0) for width in widths),
        b"loca": pack(f">{count + 1}I", *(len(block) * at for at in range(count + 1))),
        b"maxp": pack(">I3H22x", 1 << 16, count, 4, 1),
        b"name": pack(">9H", 0, 1, 18, 3, 1, 0x409, 1, len(name), 0) + name,
    }
    directory, body = pack(">I4H", 1 << 16, len(tables), 128, 3, 0), b""
    for tag, table in tables.items():
        directory += pack(">4s3I", tag, 0, 12 + 16 * len(tables) + len(body), len(table))
        body += table + bytes(-len(table) % 4)
    return directory + body
