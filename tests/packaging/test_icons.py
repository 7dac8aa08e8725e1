from PySide6.QtGui import QImageReader

import icons


def test_the_ico_holds_the_drawing_at_each_size(qapp, tmp_path):
    icons.write_ico(tmp_path / "app.ico")
    reader = QImageReader(str(tmp_path / "app.ico"))
    widths_px = []
    for index in range(reader.imageCount()):
        reader.jumpToImage(index)
        image = reader.read()
        widths_px.append(image.width())
        assert image.pixelColor(image.rect().center()).alpha() == 255
        assert image.pixelColor(0, 0).alpha() == 0
    assert widths_px == [16, 24, 32, 48, 64, 256]
