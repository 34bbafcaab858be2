"""What a page of the site asks of Python, which runs there in a Web Worker. No name in here is public."""

__all__: list[str] = []
