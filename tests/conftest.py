import os
from pathlib import Path

import pytest
from hypothesis import settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def user_folder(tmp_path, monkeypatch):
    """Keep every test away from the real user's settings, imports and language."""
    from galp_desktop.i18n.language import Language, use_language

    folder = tmp_path / "Données de l'utilisateur"
    monkeypatch.setenv("GALP_HOME", str(folder))
    monkeypatch.setenv("GALP_LANGUAGE", "en")
    yield folder
    use_language(Language())


@pytest.fixture(scope="session")
def reference():
    """The folder of public data that the project measures against but may not ship."""
    folder = os.environ.get("GALP_REFERENCE_DATA")
    if not folder or not Path(folder).is_dir():
        pytest.skip("GALP_REFERENCE_DATA does not name a folder of reference data")
    return Path(folder)
