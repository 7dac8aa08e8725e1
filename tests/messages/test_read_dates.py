from datetime import date

import pytest
from babel.dates import format_date
from hypothesis import given
from hypothesis import strategies as st

from bearing_desktop.messages.read_dates import DateOrder, date_readings, dates_by_order

DAYS = st.dates(date(1969, 1, 1), date(2068, 12, 31))


@pytest.mark.parametrize(
    "text",
    [
        "2022-11-26",
        "2022/11/26",
        "20221126",
        "2022-11-26T23:10:00Z",
        "2022-11-26 00:00:00.000",
        "26/11/2022 14:05",
        "11/26/2022 2:05 PM",
        "26.11.22",
        "26 Nopember 2022",
        "Sabtu, 26 November 2022",
        "26-Nov-22",
        "November 26th, 2022",
        "26 de novembro de 2022",
        "26/nov./2022",
        "26. November 2022",
        "２０２２-１１-２６",
    ],
)
def test_usual_spellings(text):
    assert date_readings(text) == (date(2022, 11, 26),)


@pytest.mark.parametrize(
    "text", ["", "31/02/2026", "2026", "Mar 2026", "3/4", "1/2/202", "1/2/3/4", "about 1/2/2026"]
)
def test_no_day_is_made_up(text):
    assert date_readings(text) == ()


def test_both_orders_are_offered():
    assert date_readings("03/04/2026") == (date(2026, 4, 3), date(2026, 3, 4))
    assert date_readings("04/04/2026") == (date(2026, 4, 4),)
    assert date_readings("26-03-15") == (date(2015, 3, 26), date(2026, 3, 15))


@given(DAYS, st.sampled_from(["en_US", "en_GB", "id", "pt_BR", "de"]), st.sampled_from(["long", "full"]))
def test_a_date_in_words_reads_back(day, locale, style):
    assert date_readings(format_date(day, style, locale=locale)) == (day,)


@given(DAYS, st.sampled_from("/.-"), st.sampled_from(["%Y", "%y"]))
def test_a_date_in_digits_reads_back_in_its_order(day, mark, year):
    assert dates_by_order(day.strftime(f"%d{mark}%m{mark}{year}"))[DateOrder.DAY_FIRST] == day
    assert dates_by_order(day.strftime(f"%m{mark}%d{mark}{year}"))[DateOrder.MONTH_FIRST] == day


@given(st.text() | st.text("0123456789/-.: TMarde²٣", max_size=24))
def test_any_text_gives_only_days_in_range(text):
    assert all(1900 <= day.year <= 2999 for day in date_readings(text))
