"""Giving a ready-made .exe another icon and description, without a compiler or Windows."""

import re
import struct
from collections.abc import Mapping
from pathlib import Path

from tools.bundle import BuildError
from tools.bundle.dlls import read_binary

ICON, ICON_GROUP, VERSION, MANIFEST = 3, 14, 16, 24
_ENGLISH, _UTF_16 = 0x409, 1200
_SUBDIRECTORY = 1 << 31

Resources = Mapping[tuple[int, int], bytes]
"""Contents by kind and number."""


def icon_resources(ico: bytes) -> Resources:
    """An .ico file as Windows wants it in a program: each picture, and a list of them."""
    (total,) = struct.unpack_from("<4xH", ico)
    pictures, group = {}, ico[:6]
    for number in range(1, total + 1):
        shape, size, offset = struct.unpack_from("<8sII", ico, 16 * number - 10)
        pictures[ICON, number] = ico[offset : offset + size]
        group += struct.pack("<8sIH", shape, size, number)
    return {**pictures, (ICON_GROUP, 1): group}


def version_resource(product: str, version: str) -> Resources:
    """What Explorer's tooltip and the file's properties show."""
    major, minor, patch = [*map(int, re.findall(r"\d+", version)), 0, 0][:3]
    numbers = (major << 16 | minor, patch << 16)
    signature, layout, for_windows_nt, is_program = 0xFEEF04BD, 0x10000, 0x40004, 1
    fixed = struct.pack(
        "<6I8x2I12x", signature, layout, *numbers, *numbers, for_windows_nt, is_program
    )
    texts = {
        "FileDescription": product,
        "FileVersion": version,
        "ProductName": product,
        "ProductVersion": version,
    }
    table = _block(f"{_ENGLISH:04X}{_UTF_16:04X}", "", *(_block(*each) for each in texts.items()))
    languages = _block("Translation", struct.pack("<2H", _ENGLISH, _UTF_16))
    children = _block("StringFileInfo", "", table), _block("VarFileInfo", "", languages)
    return {(VERSION, 1): _block("VS_VERSION_INFO", fixed, *children)}


def with_resources(program: Path, resources: Resources) -> bytes:
    """`program` with only these resources. Its relocations, which follow them, move along."""
    image = read_binary(program)
    header = image.OPTIONAL_HEADER
    tables = {table.name: table for table in header.DATA_DIRECTORY}
    resource_table = tables["IMAGE_DIRECTORY_ENTRY_RESOURCE"]
    relocation_table = tables["IMAGE_DIRECTORY_ENTRY_BASERELOC"]
    addresses = [resource_table.VirtualAddress, relocation_table.VirtualAddress]
    if [section.VirtualAddress for section in image.sections[-2:]] != addresses:
        raise BuildError("The launcher must end with its resources and then its relocations.")
    section, relocations = image.sections[-2:]
    tree = _tree(resources, section.VirtualAddress)
    stored = _padded(tree, header.FileAlignment)
    tail: bytes = relocations.get_data()

    section.Misc_VirtualSize = resource_table.Size = len(tree)
    section.SizeOfRawData = len(stored)
    next_address = section.VirtualAddress + len(_padded(tree, header.SectionAlignment))
    relocations.VirtualAddress = relocation_table.VirtualAddress = next_address
    relocations.PointerToRawData = section.PointerToRawData + len(stored)
    header.SizeOfImage = next_address + len(_padded(tail, header.SectionAlignment))
    header.CheckSum = 0  # only drivers need one
    # pefile can change headers, but neither build resources nor make a section larger.
    return bytes(image.write()[: section.PointerToRawData]) + stored + tail


def _tree(resources: Resources, address: int) -> bytes:
    """Directories by kind, number and language, each sorted, and the contents after each leaf."""
    section = bytearray()

    def add(path: tuple[int, ...]) -> int:
        start = len(section)
        if len(path) == 3:
            content = resources[path[0], path[1]]
            section.extend(struct.pack("<2I8x", address + start + 16, len(content)))
            section.extend(_padded(content, 8))
            return start
        below = {(*key, _ENGLISH)[len(path)] for key in resources if key[: len(path)] == path}
        section.extend(struct.pack("<14xH", len(below)) + bytes(8 * len(below)))
        for index, name in enumerate(sorted(below)):
            child = add((*path, name))
            struct.pack_into("<2I", section, start + 16 + 8 * index, name, child)
        return start | _SUBDIRECTORY

    add(())
    return bytes(section)


def _block(key: str, value: str | bytes, *children: bytes) -> bytes:
    is_text = isinstance(value, str)
    stored = value if isinstance(value, bytes) else _wide(value) if value else b""
    block = _padded(bytes(6) + _wide(key), 4) + stored
    for child in children:
        block = _padded(block, 4) + child
    length = len(stored) // 2 if is_text else len(stored)
    return struct.pack("<3H", len(block), length, is_text) + block[6:]


def _wide(text: str) -> bytes:
    return f"{text}\0".encode("utf-16-le")


def _padded(content: bytes, multiple: int) -> bytes:
    return content + bytes(-len(content) % multiple)
