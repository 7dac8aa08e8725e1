import pytest

import make_installer


def test_a_download_of_100_mb_fails_the_build(tmp_path):
    download = tmp_path / "setup.exe"
    with download.open("wb") as file:
        file.truncate(99_999_999)
        make_installer.report_sizes([download])
        file.truncate(100_000_000)
        with pytest.raises(SystemExit, match="must be under 100 MB"):
            make_installer.report_sizes([download])
    download.unlink()
