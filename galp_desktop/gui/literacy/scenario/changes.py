"""What the page's buttons do to the list of scenarios."""

import re
from dataclasses import replace

from galp_desktop.core.messages import Message
from galp_desktop.i18n.language import tr
from galp_desktop.models.literacy.scenario import AdultRule, Base, Scenario
from galp_desktop.models.literacy.study import Study


def on_base(study: Study, base: Base) -> Study:
    """Turn to the chosen scenario's adult rules on `base`. See `with_variant`."""
    variant = replace(study.scenario.rebased(base), name=base.value)
    return study.with_variant(variant, _has_own_name, _is_bare)


def is_plain_base(scenario: Scenario) -> bool:
    return _is_bare(scenario) and not _has_own_name(scenario)


def with_first_campaign(study: Study, rule: AdultRule) -> Study:
    """A campaign is judged against its plain base, so that stays in the list."""
    campaign = replace(study.scenario, name=tr("Campaign"), adults=(rule,))
    is_copy = any(
        is_plain_base(each) and each.base == campaign.base
        for each in study.scenarios[: study.chosen]
    )
    return (study.without_chosen() if is_copy else study).with_added(campaign)


def _is_bare(scenario: Scenario) -> bool:
    return not scenario.entries and not scenario.adults


def _has_own_name(scenario: Scenario) -> bool:
    """False for a name that only tells the base, which must follow when the base changes."""
    base = scenario.base
    given = (base.value, base.label, str(Message("rule.edited", base=base)))
    return re.sub(r"( \(\d+\))+$", "", scenario.name) not in given
