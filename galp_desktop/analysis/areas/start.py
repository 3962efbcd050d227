"""What was read for a study of areas. No edit of the study changes it."""

from dataclasses import dataclass
from functools import cached_property

from galp_desktop.analysis.areas.census import Census
from galp_desktop.analysis.areas.jump_off import JumpOff, jump_off
from galp_desktop.analysis.areas.shares import Drift, OwnShares
from galp_desktop.core.messages import Notice
from galp_desktop.core.places import SourceFile
from galp_desktop.models.literacy.baseline import Baseline


@dataclass(frozen=True, eq=False)
class AreaStart:
    national: Baseline
    census: Census
    drift: Drift | None = None
    own: OwnShares | None = None
    files: tuple[SourceFile, ...] = ()
    notices: tuple[Notice, ...] = ()
    """On reading and nesting the areas."""

    @cached_property
    def jump_off(self) -> JumpOff:
        return jump_off(self.census, self.national)
