"""Options that can be given more than once."""

import argparse
from typing import Any


def add_repeatable(
    parser: argparse._ActionsContainer, flag: str, text: str, **details: Any
) -> None:
    parser.add_argument(flag, action="append", default=[], help=f"{text}; repeatable", **details)
