from datetime import UTC, datetime

import pytest
from babel.dates import format_date

from robolib.course.platforms.dates import moment


@pytest.mark.parametrize(
    "text",
    [
        "Friday, 12 November 2027, 1:05 PM",
        "Friday, November 12th, 2027, 1:05 p.m.",
        "vendredi 12 novembre 2027, 13:05",
        "viernes, 12 de noviembre de 2027, 13:05",
        "sexta-feira, 12 nov. 2027, 13:05",
        "perjantai, 12. marraskuuta 2027, 13:05",
        "perjantaina 12. marraskuuta 2027, klo 13.05",
        "piątek, 12 listopada 2027, 13:05",
        "petak, 12. studenoga 2027., 13:05",
        "пятница, 12 ноября 2027, 13:05",
        "2027. november 12., péntek, 13:05",
        "2027年11月12日 金曜日 13:05",
        "2027年 11月 12日(金曜日) 13時05分",
        "2027年11月12日 星期五 下午 01:05",
        "2027년 11월 12일 금요일 오후 1:05",
        "2027-11-12 13:05:00",
        "2027-11-12T13:05",
        "Nov 12, 2027 105 PM",
        "Nov 12, 2027 1_05 PM",
        "12 November 2027 1305",
        "12 nov. 2027 13 h 05",
    ],
)
def test_one_moment_in_many_forms(text):
    assert moment(text, UTC) == datetime(2027, 11, 12, 13, 5, tzinfo=UTC)


@pytest.mark.parametrize(("text", "hour"), [("1205 AM", 0), ("12:05 PM", 12), ("00:05", 0)])
def test_noon_and_midnight(text, hour):
    assert moment(f"Sep 1, 2027 {text}", UTC) == datetime(2027, 9, 1, hour, 5, tzinfo=UTC)


@pytest.mark.parametrize(
    "text",
    [
        "02/03/2027 13:05",
        "12 listopada 2027, 13:05",  # October in Croatian, November in Polish.
        "12 Marchetti 2027, 13:05",
        "12 November 2570, 13:05",
        "12 November 2027, 1:05 CH",  # Vietnamese for the afternoon.
        "31 November 2027, 13:05",
        "12 November 2027, 25:05",
        "12 November 2027",
        "-",
    ],
)
def test_what_is_unclear_is_not_read(text):
    assert moment(text, UTC) is None


@pytest.mark.parametrize("language", ["ar", "ca", "cs", "el", "et", "fi", "hr", "lt", "mt", "pl", "vi"])
def test_no_month_of_any_language_is_misread(language):
    for month in range(1, 13):
        right = datetime(2027, month, 12, 13, 5, tzinfo=UTC)
        text = f"{format_date(right, 'EEEE, d MMMM y', language)}, 13:05"
        assert moment(text, UTC) in (right, None), text
