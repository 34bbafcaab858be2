"""A phone's screen and a finger on it."""

PHONE = {"viewport": {"width": 390, "height": 720}, "has_touch": True, "is_mobile": True}


def swipe(page, start, by):
    """Put a finger down at the point `start`, move it `by` so many pixels right and down, and lift it."""
    session = page.context.new_cdp_session(page)
    for step in range(6):
        point = {"x": start[0] + step * by[0] / 5, "y": start[1] + step * by[1] / 5}
        kind = "touchMove" if step else "touchStart"
        session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
    session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})


def point_on(locator, across=0.5):
    """The point at half an element's height and the share `across` of its width."""
    box = locator.bounding_box()
    return box["x"] + across * box["width"], box["y"] + box["height"] / 2
