"""From the codes of an age variable to the age groups of a table."""

from collections import Counter
from collections.abc import Collection, Mapping

from galp_desktop.core.ages import ENTRY_AGE, AgeGroup
from galp_desktop.importers.microdata.variables import Code, Variable, number_in
from galp_desktop.tables.ages import parse_age

OPEN_FROM = 80
_OLDEST = 120
_USUAL_UNKNOWN = ("98", "99")
_FIRST_SPECIAL_CODE = 77
_USUAL_LIMITS = (*range(70), 74)  # a survey whose oldest person is this old asked nobody older


def ages_of(variable: Variable, code: Code) -> AgeGroup | None:
    """The ages that a code stands for. Its label comes first: 3 may be "25-29"."""
    if variable.is_missing(code):
        return None
    number = number_in(code)
    if number is None or code in variable.labels:
        labelled = parse_age(variable.words_for(code))
        if isinstance(labelled, AgeGroup):
            return labelled
        if labelled or number is None or number >= _FIRST_SPECIAL_CODE:
            return None
    return AgeGroup(int(number), int(number)) if 0 <= number <= _OLDEST else None


def unknown_ages(variable: Variable, codes: Collection[Code]) -> frozenset[Code]:
    """The numbers that look like ages but are not: 98, 99, and others far above all the rest."""
    unlabelled = (code for code in codes if code not in variable.labels and number_in(code))
    bare = {code: ages for code in unlabelled if (ages := ages_of(variable, code))}
    found = {code for code in _USUAL_UNKNOWN if code in bare}
    reached = None
    for code, ages in sorted(bare.items(), key=lambda pair: pair[1].first):
        if reached and ages.first >= max(_FIRST_SPECIAL_CODE, reached + 20):
            found.add(code)
        elif code not in found:
            reached = ages.stop
    return frozenset(found)


def groups_for(
    persons: Mapping[AgeGroup, int], answered: Mapping[AgeGroup, int], youngest: int
) -> list[AgeGroup]:
    """Five-year groups, or the file's own wider ones, over the ages at which people were asked.

    Both mappings give numbers of records. Children count as asked from the age at which half of
    them have an answer.

    >>> everyone = {AgeGroup(age, age): 10 for age in range(90)}
    >>> asked = {AgeGroup(age, age): 10 for age in range(12, 28)}
    >>> [str(group) for group in groups_for(everyone, asked, youngest=10)]
    ['12-14', '15-19', '20-24', '25-27']
    """
    asked = sorted(
        (ages for ages, count in answered.items() if count and ages.stop > youngest),
        key=lambda ages: ages.first,
    )
    while asked and asked[0].stop <= ENTRY_AGE and answered[asked[0]] < persons[asked[0]] / 2:
        asked.pop(0)
    if not asked:
        return []
    groups: list[AgeGroup] = []
    first, is_open = asked[0].first, _has_no_limit(asked[-1], Counter(answered))
    for ages in asked:
        if groups and ages.first < groups[-1].stop:
            continue
        if ages.first >= OPEN_FROM or ages.last is None:
            start = min(ages.first, OPEN_FROM)
            return [*groups, AgeGroup(max(start, groups[-1].stop) if groups else start)]
        start = max(ages.first // 5 * 5, first)
        in_one = ages.first // 5 == ages.last // 5
        groups.append(AgeGroup(start, ages.first // 5 * 5 + 4) if in_one else ages)
    return [*groups[:-1], AgeGroup(groups[-1].first, None if is_open else asked[-1].last)]


def _has_no_limit(oldest: AgeGroup, answered: Counter[AgeGroup]) -> bool:
    if oldest.last not in _USUAL_LIMITS:
        return True
    # A heap on the last age: all who are older were given it too.
    below = (AgeGroup(age, age) for age in range(max(oldest.first - 5, 0), oldest.first))
    is_round = oldest.width == 1 and oldest.first >= 60 and oldest.first % 5 == 0
    return is_round and answered[oldest] > sum(answered[ages] for ages in below)
