"""Messages between a worker and a student's process: one JSON list on each line."""

import json
from typing import IO

from robolib.checks.plain import Json

MAX_MESSAGE_BYTES = 48_000_000
MAX_OUTPUT_CHARACTERS = 10_000

_encode = json.JSONEncoder(separators=(",", ":"), check_circular=False).encode


class Wire:
    def __init__(self, reader: IO[bytes], writer: IO[bytes]) -> None:
        self.reader = reader
        self.writer = writer

    def send(self, *message: Json) -> None:
        self.writer.write(_encode(message).encode() + b"\n")
        self.writer.flush()

    def receive(self) -> Json:
        """The next message. `EOFError` means that the other side has gone, or sent something unreadable."""
        line = self.reader.readline(MAX_MESSAGE_BYTES)
        try:
            return json.loads(line.decode())
        except (ValueError, RecursionError):
            raise EOFError from None
