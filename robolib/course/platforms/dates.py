"""Times as platforms write them, in many languages. A time that could mean two things is not read."""

import contextlib
import functools
import re
from dataclasses import dataclass
from datetime import datetime, time, tzinfo

from robolib.course.records.sheets import squeezed

_LANGUAGES = (
    "af bg bs ca cs cy da de el en_GB es et eu fi fr ga gl hr hu id is it ja ko lt lv ms nb nl nn pl pt "
    "ro ru sk sl sq sr sr_Latn sv tr uk zh zh_Hant"
)
#: Small words between the parts of a date: "12 de marzo", "klo 13.05", "2027年3月12日".
_SMALL_WORDS = "a as at d de del den feira h kl klo m of r uhr um uur г р 年 月 日 년 월 일 分 분"
_FILLERS = {squeezed(word) for word in _SMALL_WORDS.split()}
_MORNING = {squeezed(word) for word in ("am", "上午", "午前", "오전", "πμ")}
_AFTERNOON = {squeezed(word) for word in ("pm", "下午", "午後", "오후", "μμ")}
#: Tried in turn. The last is for file names, which cannot hold a colon: "Sep 24, 2027 926 PM".
_CLOCKS = (
    re.compile(r"(?<!\d)(\d\d?):(\d\d)(?::(\d\d))?(?!\d)"),
    re.compile(r"(?<!\d)(\d\d?) ?[h時时시] ?(\d\d)()(?!\d)"),
    re.compile(r"(?<=\s)(\d\d?)[._\uf022\uf03a]?(\d\d)()(?=\D*$)"),
)
#: A year outside these belongs to another calendar, as Thailand's 2570 does.
_YEARS = range(2000, 2100)


@dataclass(frozen=True)
class _Language:
    """Each name of a month with its number, and of a weekday with `datetime.weekday`'s."""

    months: dict[str, int]
    weekdays: dict[str, int]


def moment(text: str, zone: tzinfo) -> datetime | None:
    """The time that a text gives, if every word in it is understood and only one reading is possible.

    >>> from datetime import UTC
    >>> moment("Freitag, 12. März 2027, 13:05", UTC) == moment("Mar 12, 2027 105 PM", UTC)
    True
    >>> moment("02/03/2027 13:05", UTC) is None
    True
    """
    text = re.sub(r"(?i)(?<![^\W\d])([apπμ])\.\s?([mμ])\b\.?", r"\1\2", text)
    clock = next(filter(None, (pattern.search(text) for pattern in _CLOCKS)), None)
    if not clock:
        return None
    rest = f"{text[: clock.start()]} {text[clock.end() :]}"
    words = _words(re.sub(r"(?<=\d)(T\b|st\b|nd\b|rd\b|th\b|er\b)", "", rest))
    numbers = [int(digits) for digits in re.findall(r"\d{1,9}", rest)]
    hour = int(clock[1])
    if words & _MORNING:
        hour %= 12
    elif words & _AFTERNOON:
        hour = hour % 12 + 12
    try:
        time_of_day = time(hour, int(clock[2]), int(clock[3] or 0), tzinfo=zone)
    except ValueError:
        return None
    days = _days(numbers, words - _MORNING - _AFTERNOON, [_language("en")])
    if not days:
        languages = [_language(code) for code in _LANGUAGES.split()]
        days = _days(numbers, words - _MORNING - _AFTERNOON, languages)
    return datetime.combine(days.pop(), time_of_day) if len(days) == 1 else None


def _days(numbers: list[int], words: set[str], languages: list[_Language]) -> set[datetime]:
    """The days that could be meant. Croatian's October is Polish's November, and only the weekday tells."""
    possible, confirmed = set(), set()
    for language in languages:
        for day, other_words in _readings(numbers, words, language):
            weekdays = {language.weekdays.get(word) for word in other_words}
            if None not in weekdays:
                possible.add(day)
            if weekdays == {day.weekday()}:
                confirmed.add(day)
    return confirmed or possible


def _readings(numbers: list[int], words: set[str], language: _Language) -> list[tuple[datetime, set[str]]]:
    """Each date that the numbers and a month's name make, with the words that are left over."""
    parts = []
    if len(numbers) == 3 and numbers[0] in _YEARS:
        parts.append((numbers[0], numbers[1], numbers[2], words))
    elif len(numbers) == 2 and max(numbers) in _YEARS:
        for word in words & language.months.keys():
            parts.append((max(numbers), language.months[word], min(numbers), words - {word}))
    readings = []
    for year, month, day, other_words in parts:
        with contextlib.suppress(ValueError):
            readings.append((datetime(year, month, day), other_words))
    return readings


def _words(text: str) -> set[str]:
    words = {squeezed(word) for word in re.findall(r"[^\W\d_]+", text)}
    return words - _FILLERS


@functools.cache
def _language(code: str) -> _Language:
    """The names in Unicode's locale data, both as they stand alone and as they are inflected in a date."""
    from babel.dates import get_day_names, get_month_names

    language = _Language({}, {})
    for names_of, table in ((get_month_names, language.months), (get_day_names, language.weekdays)):
        for width in ("wide", "abbreviated"):
            for context in ("format", "stand-alone"):
                for number, name in names_of(width, context, code).items():
                    if len(words := _words(name)) == 1:
                        table[words.pop()] = number
    return language
