"""`galp data`."""

import argparse


def add_arguments(parser: argparse.ArgumentParser) -> None:
    raise NotImplementedError


def run(arguments: argparse.Namespace) -> int:
    raise NotImplementedError
