import pytest

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.models.literacy.baseline import initialize
from galp_desktop.models.literacy.coverage import population_for
from tests import synthetic
from tests.synthetic import count_rows, texts

OLDER = {"20-24": (3500, 1500), "25-49": (12500, 12500), "50+": (10200, 40800)}
COUNTS = {"15-19": (4000, 1000)} | OLDER  # as many people as the synthetic population


def initialized(counts):
    return initialize(synthetic.table(count_rows(counts)), synthetic.population())


def groups(baseline):
    return {str(group.ages): group.rate for group in baseline.profiles[Sex.MALE].groups}


def test_people_of_unknown_literacy_or_age_are_left_out_with_their_share():
    baseline = initialized({"15-19": (4000, 1000, 5000)} | OLDER | {"": (9000, 0)})
    assert groups(baseline)["15-19"] == 0.8
    assert "unknown age are left out: 9.00%" in texts(baseline)
    assert "unknown literacy are left out: 5.00%" in texts(baseline)


def test_single_years_are_summed_and_young_children_ignored():
    singles = {"7-9": (0, 99), "15": (900, 2100), "16": (500, 0), "17-19": (1100, 400)}
    baseline = initialized(singles | OLDER)
    assert list(groups(baseline)) == ["15-19", *OLDER]
    assert groups(baseline)["15-19"] == 0.5
    assert "summed into five-year groups" in texts(baseline)


def test_a_short_first_group_stands_for_10_to_14():
    baseline = initialized({"12-14": (90, 10)} | COUNTS)
    assert groups(baseline)["10-14"] == 0.9
    assert "12-14 stands for 10-14" in texts(baseline)


def test_an_empty_10_to_14_is_the_same_as_none():
    assert groups(initialized({"10-14": (0, 0)} | COUNTS)) == groups(initialized(COUNTS))


def test_groups_past_100_join_the_top_group():
    oldest = {"50-99": (1, 1), "100-104": (1, 0), "105+": (0, 3)}
    assert groups(initialized({"15-49": (1, 1)} | oldest))["100+"] == 0.25


def test_a_group_with_nobody_in_it_follows_its_neighbours_with_a_warning():
    baseline = initialized(COUNTS | {"20-24": (0, 0)})
    assert 0.5 < baseline.profiles[Sex.MALE].adjusted[22] < 0.8
    assert any(
        each.warning and "no figures for ages 20-24" in each.text for each in baseline.notices
    )


@pytest.mark.parametrize(
    ("rates", "fault"),
    [
        ({"15+": 0.5}, "at least two age groups"),
        ({"25-64": 0.5, "65+": 0.4}, "Add the younger groups"),
        ({"15-24": 50.0, "25+": 0.4}, "not between 0 and 100%"),
    ],
)
def test_tables_that_cannot_be_projected_are_refused(rates, fault):
    with pytest.raises(InputError, match=fault):
        synthetic.baseline(rates)


@pytest.mark.parametrize(("scale", "doubt"), [(0.001, "in thousands"), (3, "another country")])
def test_a_total_far_from_the_population_is_a_warning(scale, doubt):
    scaled = {ages: (scale * yes, scale * no) for ages, (yes, no) in COUNTS.items()}
    assert any(each.warning and doubt in each.text for each in initialized(scaled).notices)
    assert not any(each.warning for each in initialized(COUNTS).notices)


def test_a_jump_off_year_outside_the_population_is_refused():
    with pytest.raises(InputError, match="covers 2010 to 2060, but the jump-off year is 2000"):
        population_for(synthetic.table(), synthetic.population(first_year=2010), None)


class TestAnArea:
    table = synthetic.table(
        count_rows({"15-19": (400, 100), "20-24": (500, 500), "25+": (7600, 15200)}), area="North"
    )
    nation = synthetic.population()

    def test_its_cohorts_keep_their_share_of_the_nation(self):
        persons = population_for(self.table, self.nation, None)
        assert persons.in_year(Sex.MALE, 2000)[[15, 20, 25]] == pytest.approx([100, 200, 300])
        assert persons.in_year(Sex.MALE, 2010)[[15, 25, 30, 35]] == pytest.approx(
            [100, 100, 200, 300]
        )
        assert persons.notices[-1].warning

    def test_its_own_population_is_taken_as_it_is(self):
        persons = population_for(self.table, synthetic.population(290), self.nation)
        assert persons.in_year(Sex.MALE, 2010)[15] == 290
        assert "own population of North" in texts(persons)

    def test_a_national_file_is_not_taken_for_its_own(self):
        persons = population_for(self.table, synthetic.population(1020), self.nation)
        assert persons.in_year(Sex.MALE, 2000)[15] == pytest.approx(100)

    def test_rates_alone_need_its_own_population(self):
        with pytest.raises(InputError, match="own population file"):
            population_for(synthetic.table(area="North"), self.nation, None)
