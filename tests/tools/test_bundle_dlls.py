"""The check that Windows will find every DLL, and that it fails when Windows would not."""

import pytest

from tests.tools.synthetic_windows import binary
from tools.bundle import BuildError
from tools.bundle.dlls import check_dlls

USER = "runtime/lib/numpy/core.pyd"


@pytest.fixture
def check(tmp_path):
    def lay_out_and_check(files):
        for name, content in files.items():
            (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / name).write_bytes(content)
        return check_dlls(tmp_path)

    return lay_out_and_check


@pytest.mark.parametrize("folder", ["runtime", "runtime/lib/numpy", "runtime/lib/numpy.libs"])
def test_a_dll_is_found_where_windows_looks_whatever_its_case(check, folder):
    needs = {"BLAS.dll": ["solve"], "KERNEL32.dll": ["Sleep"], "api-ms-win-crt-math.dll": ["sin"]}
    assert check({USER: binary(needs), f"{folder}/Blas.DLL": binary(exports=["solve"])}) == 2


@pytest.mark.parametrize("kind", ["imports", "delayed"])
@pytest.mark.parametrize("dll", ["msvcp140.dll", "vcruntime140_1.dll", "vcomp140.dll"])
def test_the_visual_c_runtime_is_not_taken_for_part_of_windows(check, kind, dll):
    with pytest.raises(BuildError, match=f"{USER}: needs {dll}"):
        check({USER: binary(**{kind: {dll: ["f"]}})})


def test_another_packages_copy_is_out_of_reach(check):
    with pytest.raises(BuildError, match=r"needs blas\.dll"):
        check({USER: binary({"blas.dll": ["f"]}), "runtime/lib/pandas.libs/blas.dll": binary()})


def test_an_older_copy_that_would_be_loaded_first_is_a_fault(check):
    files = {
        USER: binary({"vcruntime140.dll": ["old", "new"]}),
        "runtime/lib/numpy/vcruntime140.dll": binary(exports=["new", "old"]),
        "runtime/vcruntime140.dll": binary(exports=["old"]),
    }
    with pytest.raises(BuildError, match=r"needs new, which runtime/vcruntime140\.dll lacks"):
        check(files)


def test_every_symbol_counts_in_a_library_as_large_as_qt(check):
    names = [f"f{number:04}" for number in range(9000)]
    files = {USER: binary({"qt.dll": [*names, "last"]}), "runtime/qt.dll": binary(exports=names)}
    with pytest.raises(BuildError, match="needs last, which"):
        check(files)


@pytest.mark.parametrize(
    ("content", "fault"),
    [
        (binary(machine=0x14C), "not a binary for 64-bit"),
        (b"\x7fELF", "damaged, or not a binary for Windows"),
        (binary({"kernel32.dll": ["Sleep"]}).replace(b"Sleep", bytes(5)), "damaged in its import"),
        (binary({"kernel32.dll": ["Sleep"]})[:4100], "damaged"),
        (binary()[:100], "damaged"),
    ],
    ids=["32-bit", "Linux", "bad table", "cut in its data", "cut in its header"],
)
def test_a_binary_that_windows_cannot_load_is_named(check, content, fault):
    with pytest.raises(BuildError, match=f"{USER}: {fault}"):
        check({USER: content})
