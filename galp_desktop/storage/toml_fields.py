"""What both kinds of scenario file share: TOML as people type it, and its plain values."""

import tomllib
from collections.abc import Callable, Collection, Mapping
from enum import StrEnum
from pathlib import Path
from typing import Any, TypeVar

from galp_desktop.core.ages import Span
from galp_desktop.core.messages import InputError, Message
from galp_desktop.core.places import Place
from galp_desktop.files import reading

LARGEST_FILE = 5_000_000
YEARS = range(1900, 2201)

Fields = Mapping[str, Any]
Choice = TypeVar("Choice", bound=StrEnum)
Rule = TypeVar("Rule")
T = TypeVar("T")


def read_fields(path: Path, make: Callable[[Fields], T]) -> T:
    """What `make` gives for the file's fields. Without a name, they take the file's."""
    with reading(path), path.open("rb") as file:
        content = file.read(LARGEST_FILE + 1)
    try:
        return make({"name": path.stem} | _parse(content))
    except InputError as error:
        raise InputError(error.message.at(Place(path.name))) from error


def toml_text(fields: Fields, kinds: Collection[str]) -> str:
    """The fields as TOML. Each of `kinds` is a list of rules."""
    import tomli_w

    def line(key: str, value: object) -> str:
        # tomli-w would spread a range over four lines.
        return f"{key} = {value}\n" if isinstance(value, list) else tomli_w.dumps({key: value})

    lines = [line(key, value) for key, value in fields.items() if key not in kinds]
    for kind in kinds:
        for rule in fields[kind]:
            lines += [f"\n[[{kind}]]\n", *(line(*field) for field in rule.items())]
    return "".join(lines)


def check_version(fields: Fields, known: int) -> None:
    if fields.get("version", known) not in (known, str(known)):
        raise InputError(Message("scenario_file.newer", found=fields["version"], known=known))


def number_in(fields: Fields, key: str) -> float:
    if type(fields.get(key)) not in (int, float):
        raise InputError(Message("scenario_file.not_number", key=key))
    return float(fields[key])


def _parse(content: bytes) -> dict[str, Any]:
    if len(content) > LARGEST_FILE:
        raise InputError(Message("scenario_file.too_large"))
    try:
        return tomllib.loads(_decode(content))
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        raise InputError(Message("scenario_file.not_toml", reason=error)) from error


def _decode(content: bytes) -> str:
    """Whatever Notepad saves. Only the name can hold letters that depend on the code page."""
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        return content.decode("utf-16")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252")


def rules_in(fields: Fields, kind: str, read: Callable[[Fields], Rule]) -> tuple[Rule, ...]:
    tables = fields.get(kind, [])
    if not isinstance(tables, list) or not all(isinstance(table, dict) for table in tables):
        raise InputError(Message("scenario_file.not_rules", kind=kind))
    rules = []
    for number, table in enumerate(tables, start=1):
        try:
            rules.append(read(table))
        except InputError as error:
            raise InputError(
                Message("scenario_file.in_rule", kind=kind, number=number, fault=error)
            ) from error
    return tuple(rules)


def refuse_unknown(fields: Fields, known: Collection[str]) -> None:
    for key in fields:
        if key not in known:
            raise InputError(Message("scenario_file.unknown_key", key=key, known=", ".join(known)))


def choice_in(fields: Fields, key: str, choices: type[Choice]) -> Choice:
    try:
        return choices(str(fields.get(key)).strip().lower())
    except ValueError:
        raise InputError(
            Message("scenario_file.unknown_value", key=key, known=", ".join(choices))
        ) from None


def years_in(fields: Fields) -> Span:
    years = span_in(fields, "years")
    if years[0] not in YEARS or years[1] not in YEARS:
        raise InputError(Message("scenario_file.year_range"))
    return years


def span_in(fields: Fields, key: str) -> Span:
    value = fields.get(key)
    ends: list[Any] = value if isinstance(value, list) else [value]
    if len(ends) not in (1, 2) or any(type(end) is not int for end in ends):
        raise InputError(Message("scenario_file.not_span", key=key))
    return ends[0], ends[-1]
