from galp_desktop.cli.main import main
from galp_desktop.storage.population.sources import load_population
from tests.importers.population.synthetic import tidy_rows, write_csv


def test_import_list_use_date_and_remove(tmp_path, capsys):
    def in_use(*words):
        assert main(["population", *words]) == 0
        return next(line for line in capsys.readouterr().out.splitlines() if line.startswith("*"))

    path = write_csv(tmp_path / "a.csv", [row[1:] for row in tidy_rows()])
    assert "built-in" in in_use("list")
    line = in_use("import", str(path), "--country", "Namibie", "--source", "NSA 2023")
    assert line.split()[:6] == ["*", "nsa-2023", "NSA", "2023", "Namibia", "2020-2022"]
    assert "built-in" in in_use("use", "built-in")
    in_use("use", "nsa-2023")
    in_use("date", "january")
    assert load_population("NAM").description == "NSA 2023, interpolated, 1 January"
    assert "built-in" in in_use("remove", "nsa-2023")


def test_faults_exit_with_2(tmp_path, capsys):
    path = write_csv(tmp_path / "a.csv", [row[:4] for row in tidy_rows()])
    assert main(["population", "import", str(path)]) == 2
    assert main(["population", "remove", "built-in"]) == 2
    assert "no figures for this sex" in capsys.readouterr().err
