import gc
import pkgutil
import re
from importlib import import_module

from galp_desktop import readers
from galp_desktop.readers.patterns import regex


def test_every_pattern_of_the_readers_compiles():
    """A mistyped one would otherwise wait for the first table that needs it."""
    for module in pkgutil.walk_packages(readers.__path__, f"{readers.__name__}."):
        import_module(module.name)
    uncompiled = type(regex(""))
    patterns = [each for each in gc.get_objects() if type(each) is uncompiled]
    assert len(patterns) > 100
    for pattern in patterns:
        assert isinstance(pattern.search.__self__, re.Pattern)
