"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np

from robolib import planning

# %% numbers
from robolib.checks import Draw, Given

from .checks import given

lanes = Given(**given(Draw("example")))

# %% answer
order = ...
cost = ...
### BEGIN SOLUTION
search = planning.a_star(lanes.graph, "S", "G", lanes.h.get)
order = "".join(search.expanded)
cost = search.cost
### END SOLUTION

# %% right
order = list(planning.a_star(lanes.graph, "S", "G", lanes.h.get).expanded)
cost = planning.dijkstra(lanes.graph, "S", "G").cost

# %% wrong: This is the path
order = "".join(planning.dijkstra(lanes.graph, "S", "G").path)
cost = 1

# %% wrong: Dijkstra's order
order = "".join(planning.dijkstra(lanes.graph, "S", "G").expanded)
cost = 1

# %% wrong: when G entered the queue
search = planning.a_star(lanes.graph, "S", "G", lanes.h.get)
order = "".join(search.expanded[:3]) + "G"
cost = search.cost

# %% wrong: first route to reach G
search = planning.a_star(lanes.graph, "S", "G", lanes.h.get)
order = "".join(search.expanded)
cost = search.cost + 4
