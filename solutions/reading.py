"""Reading answers, for the exercises of every chapter."""

from robolib.checks import Function, Hint, close, number, require


def positive(value: object, name: str) -> float:
    """Read an answer as one number above zero."""
    found = number(value, name)
    require(found > 0, f"{name} should be above zero.")
    return found


def function(value: object, name: str) -> Function:
    """Read an answer as a function, such as the controller that the student's own function made."""
    if not callable(value):
        raise Hint(f"{name} should be a function.")
    return value


def within(found: float, wanted: float, share: float) -> bool:
    """Whether a number is within a share of the wanted one, or is that one typed to four decimals."""
    tolerance = max(share * abs(wanted), 5.1e-5)
    return close(found, wanted, tolerance / max(1.0, abs(wanted)))
