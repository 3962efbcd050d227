"""The one notice of a table that says whether it agrees with its file's printed totals."""

from collections.abc import Iterable

from galp_desktop.core.messages import Notice

_AGREES = ("proof.agrees", "proof.agrees_one")
_VERDICTS = (*_AGREES, "proof.nothing", "proof.disagrees")


def proof_among(notices: Iterable[Notice]) -> Notice | None:
    """Tables that release 1.0 stored have none."""
    return next((notice for notice in notices if notice.message.kind in _VERDICTS), None)


def is_proved(proof: Notice) -> bool:
    return proof.message.kind in _AGREES
