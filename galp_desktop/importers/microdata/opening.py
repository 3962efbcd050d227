"""Choosing the files of records among those that the user gave, and checking that they agree."""

import hashlib
from collections.abc import Sequence
from pathlib import Path

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError, Message, Notice, joined
from galp_desktop.core.places import Place, SourceFile
from galp_desktop.importers.microdata import programmes, proposals
from galp_desktop.importers.microdata.files import PACKAGE_SUFFIXES, Member, members_of
from galp_desktop.importers.microdata.reading import open_records, part_of
from galp_desktop.importers.microdata.recipe import Subject, SurveyRole
from galp_desktop.importers.microdata.survey import Part, Survey
from galp_desktop.tables.formats.source import Progress, no_progress


def open_survey(
    paths: Sequence[Path],
    subject: Subject = Subject.LITERACY,
    member: str | None = None,
    progress: Progress = no_progress,
) -> Survey:
    """Open one file; a women's and a men's; or several with the same variables.

    Of a zip file's members, `member` is read, or else those that seem to hold the subject.
    """
    paths = list({path.resolve(): path for path in paths}.values())
    listed = [(path, members_of(path)) for path in paths]
    parts, others, notices, checksums = [], [], [], []
    for number, (path, members) in enumerate(listed):
        step = part_of(progress, number, len(paths))
        chosen = _choose(_named(members, member), subject, part_of(step, 0, 2))
        if len(members) > len(chosen):
            others += [each.inner for each in members]
            names = joined(each.file.member.inner for each in chosen)
            notices.append(Notice(Message("survey.member", names=names).at(Place(path.name))))
        parts += chosen
        checksums.append(_checksum(path, part_of(step, 1, 2)))
    parts.sort(key=lambda part: part.sex is Sex.MALE)
    _check(parts, subject)
    source = SourceFile(" + ".join(path.name for path in paths), " + ".join(checksums))
    return Survey(parts, source, others, notices)


def _named(members: list[Member], name: str | None) -> list[Member]:
    if not name or not members[0].inner:
        return members
    if found := [
        each for each in members if name.lower() in (each.inner.lower(), each.name.lower())
    ]:
        return found[:1]
    message = Message("survey.no_such_member", name=name, all=joined(m.inner for m in members))
    raise InputError(message.at(Place(members[0].path.name)))


def _choose(members: Sequence[Member], subject: Subject, progress: Progress) -> list[Part]:
    parts, faults = [], []
    for number, member in enumerate(members):
        try:
            parts.append(Part(open_records(member, part_of(progress, number, len(members)))))
        except InputError as fault:
            if member.suffix in PACKAGE_SUFFIXES:
                raise
            faults.append(fault)  # a text may be just a note that came with the records
    if not parts:
        raise faults[0]
    parts.sort(key=lambda part: (_fit(part, subject), part.file.member.size), reverse=True)
    best = parts[0]
    partners = [
        part
        for part in parts
        if part.programme is best.programme
        and {part.sex, best.sex} == {Sex.MALE, Sex.FEMALE}
        and _fit(part, subject)
    ]
    return [best, *partners[:1]]


def _fit(part: Part, subject: Subject) -> int:
    question = SurveyRole(subject.value)
    if part.programme:
        is_fit = question in part.programme.variables and not programmes.repeats_people(
            part.by_name
        )
        return 10 * is_fit
    worth = {question: 4, SurveyRole.AGE: 2, SurveyRole.SEX: 1, SurveyRole.WEIGHT: 1}
    variables = part.file.variables
    return sum(worth[role] for role in worth if proposals.propose(proposals.CLUES[role], variables))


def _check(parts: Sequence[Part], subject: Subject) -> None:
    first = parts[0]
    for part in parts:
        member = part.file.member
        if part.programme and programmes.repeats_people(part.by_name):
            raise member.error(Message("survey.not_one_row_a_person"))
        if part.programme is programmes.DHS_MEMBERS and subject is Subject.LITERACY:
            raise member.error(Message("survey.household_members"))
        if part is first:
            continue
        is_partner = part.programme is first.programme and (first.sex, part.sex, len(parts)) == (
            Sex.FEMALE,
            Sex.MALE,
            2,
        )
        if not (is_partner if first.programme else part.by_name.keys() == first.by_name.keys()):
            raise member.error(Message("survey.not_together", other=first.file.member.name))


def _checksum(path: Path, progress: Progress) -> str:
    whole = Member(path, path.stat().st_size)
    digest = hashlib.sha256()
    with whole.open(lambda done: progress(done / max(whole.size, 1))) as stream:
        while block := stream.read(1 << 20):
            digest.update(block)
    return digest.hexdigest()
