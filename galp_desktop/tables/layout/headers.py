"""What a header of one or several rows says about each column of figures."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from galp_desktop.core.ages import Sex
from galp_desktop.tables.facts import (
    NOTHING,
    SIDES,
    Age,
    Meaning,
    Status,
    Subject,
    Unit,
    total_of,
)
from galp_desktop.tables.formats.grid import Cell, cell_text
from galp_desktop.tables.labels import fold, one_line, sex_of_initial
from galp_desktop.tables.layout.blocks import Block
from galp_desktop.tables.vocabulary import means, mentions, pattern, without
from galp_desktop.tables.vocabulary.levels import is_level_name
from galp_desktop.tables.vocabulary.tags import (
    Label,
    area_name,
    describe,
    years_in,
)


@dataclass(eq=False)
class _Heading:
    """One label of a header, with the columns and the labels beneath it."""

    text: Cell
    columns: list[int]
    subject: Subject
    age: Age | None = None
    children: list["_Heading"] = field(default_factory=list)
    answer: bool | None = None

    @property
    def label(self) -> Label:
        label = describe(self.text)
        return label if self.answer is None else Label(NOTHING, answer=self.answer)

    def has_status_below(self) -> bool:
        return any(child.is_category() or child.has_status_below() for child in self.children)

    def is_category(self) -> bool:
        is_level = self.subject.is_level
        return is_level(self.text) if is_level else self.label.meaning.status in SIDES


def has_answers(block: Block) -> bool:
    """Whether the header says "Yes" or "Can", which may be of anything."""
    cells = (cell for row in block.header for cell in block.cells(row))
    return any(describe(cell).answer or means(fold(cell), "<able>") for cell in cells)


def column_meanings(block: Block, columns: Sequence[int]) -> dict[int, Meaning]:
    """The meaning of each of `columns` that has a heading or a role."""
    meanings: dict[int, Meaning] = {}
    _assign(_headings(block, _spread(block, columns), columns), NOTHING, meanings)
    for column in columns:
        told = block.roles.column(column).meaning
        if told != NOTHING:
            meanings[column] = told.over(meanings.get(column, NOTHING))
    return meanings


def _spread(block: Block, columns: Sequence[int]) -> list[dict[int, tuple[int, int]]]:
    """For each header row, the address of the label that stands over each column."""
    rows = block.grid.rows
    spread: list[dict[int, tuple[int, int]]] = []
    for depth, row in reversed(list(enumerate(block.header))):
        own = {c: (row, c) for c in columns if cell_text(rows[row][c])}
        merged = {
            c: (row, left)
            for (top, left), (_, right) in block.grid.merged
            if top == row and right > left and left < block.grid.width and rows[row][left] != ""
            for c in columns
            if left <= c <= right
        }
        below = {
            c: tuple(rows[r][k] for level in spread if c in level for r, k in [level[c]])
            for c in columns
        }
        below = {c: texts for c, texts in below.items() if texts}
        if not merged and below:
            higher = {c for c in columns for r in block.header[:depth] if rows[r][c] != ""}
            own = {**(_by_period(own, below) or _rightwards(own, below, higher, columns)), **own}
        spread.insert(0, {**own, **merged})
    return spread


def _by_period(
    own: dict[int, tuple[int, int]], below: dict[int, tuple[Cell, ...]]
) -> dict[int, tuple[int, int]]:
    """Where the labels below repeat in equal runs, each run has one label, left or centred."""
    columns, texts = list(below), list(below.values())
    period = len(set(texts))
    if period == len(texts) or texts != texts[:period] * (len(texts) // period):
        return {}
    runs = [columns[start : start + period] for start in range(0, len(columns), period)]
    labels = [[own[c] for c in run if c in own] for run in runs]
    if any(len(found) != 1 for found in labels):
        return {}
    return {c: found[0] for run, found in zip(runs, labels, strict=True) for c in run}


def _rightwards(
    own: dict[int, tuple[int, int]],
    below: dict[int, tuple[Cell, ...]],
    higher: set[int],
    columns: Sequence[int],
) -> dict[int, tuple[int, int]]:
    """A label goes on to the right until the labels beneath it begin again."""
    spread: dict[int, tuple[int, int]] = {}
    current, seen = None, set[tuple[Cell, ...]]()
    for column in columns:
        is_spacer = column not in own and column not in below and column not in higher
        if is_spacer and current and len(below[current[1]]) > 1:
            continue  # it parts the groups beneath the label, and not the label itself
        if column in own:
            current, seen = own[column] if column in below else None, set()
        elif column in higher or column not in below:
            current = None
        if current and (
            below[column] not in seen or not any(map(str.isalpha, fold(below[column][-1])))
        ):
            spread[column] = current
            seen.add(below[column])
        else:
            current = None
    return spread


def _headings(
    block: Block, levels: list[dict[int, tuple[int, int]]], columns: Sequence[int]
) -> list[_Heading]:
    """Build the tree of labels over `columns`."""
    if not levels:
        return []
    rows, level = block.grid.rows, levels[0]
    runs: list[tuple[tuple[int, int] | None, list[int]]] = []
    for column in columns:
        address = level.get(column)
        last = runs[-1][0] if runs else None
        repeats = (
            address
            and last
            and len(levels) > 1
            and rows[last[0]][last[1]] == rows[address[0]][address[1]]
        )
        if runs and (address == last or repeats):
            runs[-1][1].append(column)
        else:
            runs.append((address, [column]))
    headings = []
    for address, run in runs:
        children = _headings(block, levels[1:], run)
        if address is None:
            headings += children
            continue
        age = block.panel.across.get(address)
        heading = _Heading(rows[address[0]][address[1]], run, block.subject, age, children)
        if len(children) == 1 and children[0].columns == run and not (age or children[0].age):
            # One label, wrapped over two rows.
            heading.text = f"{cell_text(heading.text)} {cell_text(children[0].text)}"
            heading.children = children[0].children
        headings.append(heading)
    return headings


def _assign(fellows: list[_Heading], outer: Meaning, meanings: dict[int, Meaning]) -> None:
    _mark_able_and_unable(fellows)
    uses = Counter(fold(heading.text) for heading in fellows)
    has_leaders = bool(fellows) and uses[fold(fellows[0].text)] == 1
    previous = leader = NOTHING
    for heading in fellows:
        meaning, words = _own_meaning(heading, fellows, outer), fold(heading.text)
        is_unit = meaning.said().keys() == {"unit"} and not heading.children
        if is_unit and ("%" in words or "cent" in words):
            meaning = meaning.over(previous)  # Literate | % | Illiterate | %
        elif uses[words] == 1:
            leader = meaning._replace(status=None) if heading.label.is_total else meaning
        elif has_leaders and not meaning.age:
            meaning = meaning.over(leader)  # Total | Male | Female | Literate | Male | Female
        if heading.subject.is_level and meaning.level and outer.level and not heading.is_category():
            meaning = meaning._replace(level=f"{outer.level} {meaning.level}")  # Primary, complete
        previous = meaning
        meaning = meaning.over(outer)
        for column in heading.columns:
            meanings[column] = meaning
        _assign(heading.children, meaning, meanings)


def _mark_able_and_unable(fellows: list[_Heading]) -> None:
    """ "No sabe" is "cannot" beside "Sabe", though elsewhere it is "does not know"."""
    words = [fold(heading.text) for heading in fellows]
    if any(means(each, "<able>") for each in words):
        for heading, each in zip(fellows, words, strict=True):
            if means(each, "<able>|<unable>"):
                heading.answer = means(each, "<able>")


def _own_meaning(heading: _Heading, fellows: list[_Heading], outer: Meaning) -> Meaning:
    label = heading.label
    meaning = label.meaning._replace(age=heading.age)
    others = [other for other in fellows if other is not heading]
    if heading.age and not label.meaning.age and label.meaning.status is not Status.UNKNOWN:
        return Meaning(heading.age)
    initial = Meaning(sex=_initial_in(heading, fellows))
    if label.meaning.status is Status.UNKNOWN:
        return _not_stated(heading, others, outer).over(initial)
    if heading.subject.keeps_names and not (label.is_total or heading.age):
        return _named_category(heading, others, initial.sex)
    if label.answer is not None:
        return _yes_or_no(heading, others, outer)
    if _is_share_of_women(heading, others):
        return Meaning(level=cell_text(heading.text))
    meaning = meaning.over(initial)
    if label.is_total:
        return meaning.over(_total_of(heading, others))
    if label.rest:
        return _unknown_words(heading, others).over(meaning)
    if label.on_literacy and not heading.children and not meaning.status and not outer.status:
        # Among levels of schooling, "Literacy" is those who only went to literacy classes.
        if sum(is_level_name(other.text) and not other.label.on_literacy for other in others) > 1:
            return meaning._replace(level=one_line(heading.text))
        return meaning._replace(status=Status.LITERATE)
    return meaning


def _named_category(heading: _Heading, others: list[_Heading], initial: Sex | None) -> Meaning:
    """The words that are left beside the sex and the measure name a level."""
    subject, words = heading.subject, fold(heading.text)
    if years := subject.years(years_in(heading.text)):
        return years
    meaning = heading.label.meaning._replace(age=None, status=None).over(Meaning(sex=initial))
    name = without(words, "<sex.both>|<sex.male>|<sex.female>|<measure>|<any_year>")
    name = without(name, "[mfhvwtpe]" if initial else "<residence.urban>|<residence.rural>")
    if not name or means(name, f"<total>|{subject.heading or '<literacy>'}"):
        return meaning
    if heading.has_status_below():
        return _unknown_words(heading, others).over(meaning) if heading.label.rest else meaning
    is_named = heading.is_category() or heading.label.rest or not meaning.said()
    if not is_named or (heading.children and not others):
        return meaning
    return meaning._replace(level=one_line(heading.text) if name == words else name)


def _is_share_of_women(heading: _Heading, others: list[_Heading]) -> bool:
    """ "% female" is a rate only beside "% male"."""
    words = fold(heading.text)
    if not (found := pattern("(% )(?:de )?(?:f|<sex.female>)$").search(words)):
        return False
    return not any(fold(other.text).startswith(words[: found.end(1)]) for other in others)


def _yes_or_no(heading: _Heading, others: list[_Heading], outer: Meaning) -> Meaning:
    if any(other.label.answer is not None for other in others):
        is_literate = heading.label.answer == (outer.status is not Status.ILLITERATE)
        return Meaning(status=Status.LITERATE if is_literate else Status.ILLITERATE)
    # "No." counts persons, unless it comes first and numbers the rows.
    if outer.status or any(other.columns[0] < heading.columns[0] for other in others):
        return Meaning(unit=Unit.PERSONS)
    return Meaning(level=cell_text(heading.text))


def _initial_in(heading: _Heading, fellows: list[_Heading]) -> Sex | None:
    """The sex in "M", "literate_m", "M literate" or "rural_m_literate"."""
    words = fold(heading.text).split()
    for part in (slice(1), slice(-1, None), slice(None)):
        for letter in (word for word in words[part] if len(word) == 1):
            alike = [word for fellow in fellows for word in fold(fellow.text).split()[part]]
            sex = sex_of_initial(letter, alike)
            if sex and (sex is not Sex.BOTH or part != slice(None)):  # "ler e escrever"
                return sex
    return None


def _dimensions(others: list[_Heading]) -> set[str]:
    dimensions = {name for other in others for name in other.label.meaning.said()}
    if any(other.label.answer is not None for other in others):
        dimensions.add("status")
    return dimensions


def _total_of(heading: _Heading, others: list[_Heading]) -> Meaning:
    """ "Total" beside "Male" is of the sexes, and beside "Literate" of the statuses."""
    others = [other for other in others if other.label.meaning.status is not Status.UNKNOWN]
    dimensions = _dimensions(others) - {"age"}
    if any(other.age for other in others):
        dimensions = {"age"}
    elif "unit" in dimensions and mentions(fold(heading.text), r"po[pb]\w*"):
        dimensions.add("status")  # Population | Rate
    return total_of(dimensions)


def _not_stated(heading: _Heading, others: list[_Heading], outer: Meaning) -> Meaning:
    """What was not stated: literacy, or the age, the sex or the schooling beside it?"""
    if heading.age and any(other.age for other in others):
        return Meaning(heading.age)
    dimensions = _dimensions([o for o in others if o.label.meaning.status is not Status.UNKNOWN])
    meaning = heading.label.meaning
    if "status" not in dimensions and (outer.status or dimensions & {"sex", "residence"}):
        return meaning._replace(status=None, level=cell_text(heading.text))
    return meaning._replace(level=cell_text(heading.text)) if heading.label.rest else meaning


def _unknown_words(heading: _Heading, others: list[_Heading]) -> Meaning:
    text = one_line(heading.text)
    if heading.has_status_below():
        is_caption = heading.label.on_literacy or not any(o.has_status_below() for o in others)
        if is_caption or heading.label.meaning.said():
            return NOTHING
        return Meaning(area=area_name(text))
    return Meaning(level=text) if others or not heading.children else NOTHING
