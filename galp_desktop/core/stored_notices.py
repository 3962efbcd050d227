"""Notices as the plain values of a JSON text. One that is not what it should be raises ValueError.

Each is stored as data and as text. The text stands in where the data cannot be worded: in files of
release 1.0, which hold none, and where a later release has dropped a kind or changed its values.
"""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from galp_desktop.core.messages import Joined, Message, Multilingual, Notice, Value
from galp_desktop.core.places import Place


def notices_to_fields(notices: Iterable[Notice]) -> list[dict[str, Any]]:
    return [
        {
            "text": each.text,
            "message": _to_fields(each.message),
            "warning": bool(each.warning),
            "until": each.until,
        }
        for each in notices
    ]


def notices_from_fields(listed: object) -> tuple[Notice, ...]:
    if not isinstance(listed, list):
        raise ValueError("notices")
    return tuple(map(_notice_from_fields, listed))


def _notice_from_fields(fields: object) -> Notice:
    match fields:
        case {"text": str(text), "warning": bool(warning), **rest}:
            until = rest.get("until")
            if until is None or type(until) is int:
                return Notice(_message_or_text(rest.get("message"), text), warning, until)
    raise ValueError("notice")


def _message_or_text(fields: object, text: str) -> Message:
    try:
        message = _from_fields(fields)
        str(message)
    except (LookupError, TypeError, ValueError):
        return Message.verbatim(text)
    return message if isinstance(message, Message) else Message.verbatim(text)


def _to_fields(value: Value) -> object:
    match value:
        case Message():
            values = {name: _to_fields(each) for name, each in value.values}
            place = {"place": _to_fields(value.place)} if value.place else {}
            return {"kind": value.kind, "values": values} | place
        case Place():
            return asdict(value)
        case Joined():
            return {"items": list(map(_to_fields, value.items)), "separator": value.separator}
        case Multilingual():
            return {"by_language": dict(value.by_language)}
    return value


def _from_fields(fields: object) -> Value:
    match fields:
        case str() | int() | float():
            return fields
        case {"kind": str(kind), "values": dict(values), **rest}:
            message = Message(kind, **{name: _from_fields(each) for name, each in values.items()})
            return message.at(_place(rest["place"])) if "place" in rest else message
        case {"file": str(), "sheet": str()}:
            return _place(fields)
        case {"items": list(items), "separator": str(separator)}:
            return Joined(tuple(map(_from_fields, items)), separator)
        case {"by_language": dict(names)}:
            return Multilingual(tuple((code, str(name)) for code, name in names.items()))
    raise ValueError("message")


def _place(fields: Any) -> Place:
    return Place(fields["file"], fields["sheet"], fields["row"], fields["column"])
