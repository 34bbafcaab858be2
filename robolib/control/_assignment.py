"""Pairing two lists at the least total cost, by shortest augmenting paths (the Hungarian method)."""

import math

from robolib._arrays import Array


def cheapest_assignment(matrix: Array) -> list[int]:
    """Return a different column for each row of a square ``matrix``, with the least sum of entries."""
    costs: list[list[float]] = matrix.tolist()
    count = len(costs)
    # A cost less its row's and its column's prices is never negative, and is zero for each pair made so far.
    row_prices = [0.0] * count
    column_prices = [0.0] * count
    row_of: dict[int, int] = {}
    column_of: dict[int, int] = {}
    for new_row in range(count):
        # Dijkstra's search from the new row, through columns and the rows that hold them, to a free column.
        distances = [math.inf] * count
        came_from = [new_row] * count
        unsettled = list(reversed(range(count)))
        passed = []
        row = new_row
        reach = 0.0
        while True:
            for column in unsettled:
                distance = reach + costs[row][column] - row_prices[row] - column_prices[column]
                if distance < distances[column]:
                    distances[column] = distance
                    came_from[column] = row
            reach = min(distances[column] for column in unsettled)
            nearest = [column for column in unsettled if distances[column] == reach]
            free = [column for column in nearest if column not in row_of]
            if free:
                break
            passed.append(nearest[0])
            row = row_of[nearest[0]]
            unsettled[unsettled.index(nearest[0])] = unsettled[-1]
            unsettled.pop()

        row_prices[new_row] += reach
        for column in passed:
            row_prices[row_of[column]] += reach - distances[column]
            column_prices[column] -= reach - distances[column]

        # Each row on the path takes the column that it led to, and gives up the one that it held.
        taken: int | None = free[-1]
        while taken is not None:
            row = came_from[taken]
            given_up = column_of.get(row)
            row_of[taken] = row
            column_of[row] = taken
            taken = given_up
    return [column_of[row] for row in range(count)]
