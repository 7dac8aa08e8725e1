import pytest

from bearing_desktop.rating.bearing import BearingType
from bearing_desktop.records.register import OwnBearing
from tests.importing import codes, imported, planned, problems, workbook

HEAD = "designation,d,D,B,C,C0"


def bearings(content, data=None, **options):
    return [own.bearing for own in imported("catalog", content, data, **options).all(OwnBearing)]


def sizes(bearing):
    return bearing.bore_mm, bearing.outside_mm, bearing.width_mm, bearing.C_kN, bearing.C0_kN


@pytest.mark.parametrize(
    "text",
    [
        f"{HEAD}\n6205,25,52,15,14.8,7.8",
        "DESIGNATION,D,D,B,C,C0\n6205,52,25,15,14.8,7.8",
        "number,d,D,B,C,C0,p\n6205,25,52,15,14800,7800,3",
        "Kurzzeichen;d;D;B;C;C0;d;b\n▶ 6205;25;52;15;14.800;7.800;25;2",
        "X:Designation,X:d,X:D,X:B,X:C,X:Cl,X:Cl0\n6205,25,52,15,9,14.8,7.8",
        "Bearing,Bore diameter,Outside diameter,Width,Dynamic load rating,Static load rating\n"
        ",[mm],[mm],[mm],[N],[N]\n6205,25,52,15,14 800,7 800",
        "Designation,Dimensions (mm),,,Basic load ratings (kN),\n,d,D,B,C,C0\n6205,25,52,15,14.8,7.8",
    ],
)
def test_every_layout_gives_the_same_bearing(text):
    (bearing,) = bearings(text)
    assert (bearing.designation, bearing.type, *sizes(bearing)) == (
        "6205",
        "deep_groove_ball",
        25,
        52,
        15,
        14.8,
        7.8,
    )


def test_inches_and_pounds_are_evident_from_the_size():
    (bearing,) = bearings(f"{HEAD}\n6205,0.9843,2.0472,0.5906,3327,1754")
    assert sizes(bearing) == pytest.approx((25, 52, 15, 14.8, 7.8), rel=1e-3)


def test_a_tapered_bearing_takes_T_and_the_C_beside_C0():
    (bearing,) = bearings("Kurzzeichen,d,D,T,B,C,a,C,C0,e,Y\n30206,30,62,17.25,16,14,13,50,44,0.37,1.6")
    assert (*sizes(bearing), bearing.pressure_centre_mm) == (30, 62, 17.25, 50, 44, 13)


def test_a_blank_bore_comes_from_the_designation_and_is_said():
    text = f"{HEAD}\n6205,25,52,15,14.8,7.8\n6305,,62,17,23.4,11.6"
    assert [each.bore_mm for each in bearings(text)] == [25, 25]
    assert "bore_from_designation" in codes(planned("catalog", text))


def test_designations_stay_as_written():
    rows = [
        HEAD.split(","),
        ["22210E1", 50, 90, 23, 98, 107],
        ["618/8", 8, 16, 4, 0.8, 0.3],
        [6205.0, 25, 52, 15, 14.8, 7.8],
    ]
    assert [each.designation for each in bearings(workbook(Data=rows))] == ["22210E1", "618/8", "6205"]


def test_a_row_may_name_two_bearings():
    names = "Kurzzeichen_Lager_zylindrische_Bohrung,Kurzzeichen_Lager_kegelige_Bohrung"
    text = f"d,D,B,C,{names}\n90,160,40,331,22218 E,22218 EK"
    assert [each.bore_form for each in bearings(text)] == ["cylindrical", "tapered"]


def test_the_double_row_type():
    (bearing,) = bearings("designation,type,d,D,B,C\nX1,double_row_angular_contact_ball,25,52,20.6,21")
    assert (bearing.type, bearing.double_row) == (BearingType.ANGULAR_CONTACT_BALL, True)


def test_an_unknown_type_is_asked():
    text = f"{HEAD}\nX1,25,52,15,14.8,7.8"
    assert problems(planned("catalog", text)) == [(2, "A", "type_unclear")]
    assert bearings(text, bearing_type=BearingType.NEEDLE_ROLLER)[0].type is BearingType.NEEDLE_ROLLER


def test_newtons_under_a_kN_header_are_caught():
    assert problems(planned("catalog", "designation,d,D,B,C_kN\n6205,25,52,15,14800")) == [
        (2, "E", "rating_too_high")
    ]


def test_importing_again_updates_and_keeps_other_figures():
    data = imported("catalog", f"{HEAD}\n6205,25,52,15,14.8,7.8")
    assert not planned("catalog", f"{HEAD}\n6205,25,52,15,14.8,7.8", data).change.edits
    assert list(map(sizes, bearings("designation,d,D,B,C\n6205,25,52,15,14", data))) == [
        (25, 52, 15, 14, 7.8)
    ]
