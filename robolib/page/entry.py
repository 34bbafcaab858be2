"""The one function that the page's worker calls. Requests and replies are JSON."""

import importlib
import json

from robolib.viz import _sketch

#: Each request's name, and the module of this package that has a function of that name.
_REQUESTS = {"numbers": "exercises", "check": "exercises", "run_cell": "cells", "widget_picture": "cells"}


def handle(request: str, arguments: str) -> str:
    """Call the function named ``request`` with the keyword arguments in the JSON object ``arguments``."""
    module = importlib.import_module(f"robolib.page.{_REQUESTS[request]}")
    with _sketch.host_draws():
        return json.dumps(getattr(module, request)(**json.loads(arguments)))
