import pytest

from galp_desktop.core.ages import Sex
from galp_desktop.core.messages import InputError
from galp_desktop.locations import SAMPLES
from galp_desktop.models.literacy.scenario import AdultRule, AdultUnit, Base, EntryRule, Scenario
from galp_desktop.storage.scenario_file import read_scenario, write_scenario

ENTRY = 'base = "trend"\n[[entry]]\nsex = "female"\n'
ADULT = 'base = "trend"\n[[adult]]\nsex = "both"\nyears = [2010, 2020]\n'


def test_a_sample_reads_as_the_paper_describes_it():
    scenario = read_scenario(SAMPLES / "scenarios" / "india_5_all_girls_and_campaign.toml")
    assert scenario.base is Base.TREND
    assert scenario.entries == (EntryRule(Sex.FEMALE, (2005, 2030), 100),)
    assert scenario.adults == (AdultRule(Sex.FEMALE, (25, 25), (2010, 2030), 10),)


def test_what_is_written_reads_back_the_same(tmp_path):
    scenario = Scenario(
        'Éducation "pour" tous\\\n',
        Base.CONSTANT,
        (EntryRule(Sex.BOTH, (2005, 2030), 100 / 3, reach=True),),
        tuple(AdultRule(Sex.MALE, (15, 49), (2010, 2011), -1.5, unit) for unit in AdultUnit),
    )
    write_scenario(scenario, tmp_path / "s.toml")
    assert read_scenario(tmp_path / "s.toml") == scenario
    assert "version = 2" in (tmp_path / "s.toml").read_text(encoding="utf-8")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_notepad_files_read(tmp_path, encoding):
    (tmp_path / "s.toml").write_bytes('name = "Año"\r\nbase = "Trend"\r\n'.encode(encoding))
    assert read_scenario(tmp_path / "s.toml") == Scenario("Año", Base.TREND)


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("base = trend", "line 1"),
        ('name = "x"', '"base" must be one of'),
        ('version = 3\nbase = "trend"', "newer GALP Desktop"),
        ('base = "trend"\n[entry]\nsex = "male"', r"line \[\[entry\]\]"),
        (ENTRY + "years = [2005, 2030]\npercnt = 90", 'number 1: "percnt" is not known'),
        (ENTRY + "years = [2005, 2030]\npercent = 101", "between 0 and 100"),
        (ENTRY + "years = [2005, 2030]\npercent = nan", "between 0 and 100"),
        (ENTRY + 'years = [2005, 2030]\npercent = "90"', "without quotes"),
        (ENTRY + "years = [2005, 2030]\npercent = 90\nreach = 95", "exactly one"),
        (ENTRY + "years = [2030, 2005]\npercent = 90", "runs backwards"),
        (ENTRY + "years = [5, 30]\npercent = 90", "four digits"),
        (ENTRY + "years = [2005, 2010, 2015]\npercent = 90", "two whole numbers"),
        (ADULT + "ages = [10, 20]\npoints = 1", "between 15 and 100"),
        (ADULT + "ages = [20, 30]\npoints = 500", "between -100 and 100"),
        (ADULT + "ages = [20, 30]\npersons = inf", "must be a number"),
    ],
)
def test_faults_name_the_file_and_the_mend(tmp_path, text, fault):
    (tmp_path / "s.toml").write_text(text, encoding="utf-8")
    with pytest.raises(InputError, match=rf"^s\.toml: .*{fault}"):
        read_scenario(tmp_path / "s.toml")
