from pathlib import Path

DATA = Path(__file__).parent / "data"
CENSUS = DATA / "census"
CASES = CENSUS.parent / "cases"
