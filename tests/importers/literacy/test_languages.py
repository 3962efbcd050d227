"""Turkish and Arabic, which the reader knows from their vocabulary files alone."""

import tomllib

import pytest

from galp_desktop.tables.vocabulary import FOLDER, concepts, pattern
from tests.importers.literacy.synthetic import (
    AGES,
    GROUPS,
    STEPS,
    F,
    M,
    assert_counts,
    counts,
    said,
)

ARABIC_DIGITS = str.maketrans("0123456789,", "٠١٢٣٤٥٦٧٨٩٬")


def test_every_pattern_compiles_and_every_concept_is_explained():
    def names(file):
        held = tomllib.loads((FOLDER / file).read_text("utf-8"))
        return {
            f"{k}.{inner}" if inner else k
            for k, v in held.items()
            for inner in (v if isinstance(v, dict) else [""])
        }

    assert all(pattern(f"<{concept}>").groups == 0 for concept in concepts())
    assert concepts().keys() == names("en.toml") | names("common.toml") | {"article"}


def test_turkish(read):
    rows = [["Yaş grubu, cinsiyet ve okuma yazma durumuna göre nüfus, Türkiye, 2019"]]
    rows += [["Yaş grubu", "ERKEK", "", "", "KADIN", "", ""]]
    rows += [["", *["Toplam", "Okuma yazma bilen", "Okuma yazma bilmeyen"] * 2]]
    rows += [[AGES[s].replace("+", " ve daha yukarı"), *counts(M, s), *counts(F, s)] for s in STEPS]
    table = read(rows)
    assert_counts(table)
    assert (table.country, table.year, said(table, warning=True)) == ("TUR", 2019, "")


def arabic():
    rows = [["فئات السن", "ذكور", "", "", "إناث", "", ""]]
    rows += [["", *["الجملة", "يقرأ ويكتب", "أُمِّيّ"] * 2]]
    for step, group in enumerate(GROUPS):
        ages = f"{group.last}-{group.first}" if group.last else f"{group.first} سنة فأكثر"
        cells = [ages, *(f"{n:,}" for n in (*counts(M, step), *counts(F, step)))]
        rows.append([cell.translate(ARABIC_DIGITS) for cell in cells])
    return rows


@pytest.mark.parametrize("is_mirrored", [False, True])
def test_arabic_with_its_digits_from_either_side(read, is_mirrored):
    rows = [row[::-1] if is_mirrored else row for row in arabic()]
    table = read(
        [["السكان حسب فئات السن والنوع والحالة التعليمية، تعداد ٢٠١٧"], *rows], country="EGY"
    )
    assert_counts(table)
    assert (table.year, said(table, warning=True)) == (2017, "")


def test_a_long_table_in_arabic_with_governorates(read):
    rows = [["المحافظة", "الجنس", "العمر", "معرفة القراءة والكتابة", "العدد"]]
    for area, scale in (("المجموع", 3), ("عمان", 2), ("إربد", 1)):
        for name, sex in (("ذكر", M), ("أنثى", F)):
            for label, at in (("متعلم", 1), ("أمي", 2)):
                rows += [[area, name, AGES[s], label, counts(sex, s, scale)[at]] for s in STEPS]
    assert_counts(read(rows, country="JOR", year=2015), scale=3)
    assert_counts(read(rows, country="JOR", year=2015, select=["إربد"]), area="إربد")
