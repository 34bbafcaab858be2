"""The error for a request that the limits rule out."""

from robolib.errors import InputError


class LimitError(InputError):
    """No trajectory meets the request. The message says which limit is in the way, and what would do."""
