import windows_installer


def test_the_uninstaller_names_each_file_and_then_its_folder(tmp_path):
    (tmp_path / "_internal" / "Qt").mkdir(parents=True)
    (tmp_path / "_internal" / "Qt" / "a$b.dll").touch()
    (tmp_path / "program.exe").touch()
    assert windows_installer.removal_lines(tmp_path) == [
        r'Delete "$INSTDIR\program.exe"',
        r'Delete "$INSTDIR\_internal\Qt\a$$b.dll"',
        r'RMDir "$INSTDIR\_internal\Qt"',
        r'RMDir "$INSTDIR\_internal"',
    ]


def test_the_script_never_deletes_a_folder_with_its_contents():
    script = windows_installer.SCRIPT.read_text(encoding="utf-8").lower()
    assert "rmdir" in script
    assert "rmdir /r" not in script
