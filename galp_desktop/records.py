"""Dataclasses that cost next to nothing to define.

`@dataclass` writes and compiles up to six methods for each class at every start, which would be a
tenth of a short command. Here the methods are closures. The classes are still dataclasses, so
`field`, `replace`, `asdict` and `__post_init__` work as usual.
"""

from collections.abc import Callable
from dataclasses import MISSING, Field, FrozenInstanceError, dataclass, field, fields
from operator import attrgetter
from typing import Any, NoReturn, TypeVar, dataclass_transform, overload

T = TypeVar("T")


@overload
def frozen(cls: type[T], /) -> type[T]: ...
@overload
def frozen(*, eq: bool) -> Callable[[type[T]], type[T]]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: Any = None, /, *, eq: bool = True) -> Any:
    """With `eq=False`, which suits arrays, an instance equals only itself.

    >>> @frozen
    ... class Census:
    ...     country: str
    ...     year: int = 2011
    >>> Census("IND"), Census("IND") == Census(year=2011, country="IND")
    (Census(country='IND', year=2011), True)
    """
    if cls is None:
        return lambda later: _freeze(later, eq)
    return _freeze(cls, eq)


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def mutable(cls: type[T]) -> type[T]:
    """For work in progress. An instance equals only itself."""
    _declare(cls)
    return cls


def _declare(cls: Any) -> None:
    cls.__doc__ = cls.__doc__ or cls.__name__  # or dataclass would work out a signature
    dataclass(cls, init=False, repr=False, eq=False)
    cls.__init__, cls.__repr__ = _initializer(fields(cls), hasattr(cls, "__post_init__")), _repr


def _freeze(cls: Any, eq: bool) -> Any:
    _declare(cls)
    cls.__setattr__ = cls.__delattr__ = _refuse_change
    if eq:
        key = attrgetter(*(each.name for each in fields(cls) if each.compare))
        cls.__hash__ = lambda self: hash(key(self))
        cls.__eq__ = lambda self, other: (
            key(self) == key(other) if type(other) is type(self) else NotImplemented
        )
    return cls


def _initializer(declared: tuple[Field[Any], ...], has_check: bool) -> Callable[..., None]:
    names = [each.name for each in declared if each.init]
    left_to_name = {count: set(names[count:]) for count in range(len(names) + 1)}
    defaults = {each.name: each.default for each in declared if each.default is not MISSING}
    factories = [(f.name, f.default_factory) for f in declared if f.default_factory is not MISSING]

    def initialize(self: Any, /, *in_order: object, **by_name: object) -> None:
        values = self.__dict__
        values |= defaults
        values |= zip(names, in_order, strict=False)
        values |= by_name
        for name, make in factories:
            if name not in values:
                values[name] = make()
        left = left_to_name.get(len(in_order))
        if left is None or not left.issuperset(by_name) or len(values) != len(declared):
            raise TypeError(f"{type(self).__name__} takes {', '.join(names)}, each at most once")
        if has_check:
            self.__post_init__()

    return initialize


def _repr(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"


def _refuse_change(self: object, name: str, *_: object) -> NoReturn:
    raise FrozenInstanceError(f"cannot change {type(self).__name__}.{name}")
