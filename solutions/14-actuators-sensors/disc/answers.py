"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def follow(words):
    """Gray-coded readings (n, bits) to continuous angles (n,)."""
    ### BEGIN SOLUTION
    bits = words.shape[1]
    binary = np.cumsum(words, axis=1) % 2
    sectors = binary @ 2 ** np.arange(bits)[::-1]
    return np.unwrap(2 * np.pi * sectors / 2**bits)
    ### END SOLUTION


# %% right
def follow(words):
    turn = 2 ** len(words[0])
    found = []
    for word in words:
        sector = 0
        for bit in word:
            sector = 2 * sector + (int(bit) ^ sector % 2)
        if found:
            sector += turn * round((found[-1] - sector) / turn)
        found.append(sector)
    return [2 * np.pi * sector / turn for sector in found]


# %% wrong: plain binary
def follow(words):
    shares_of_a_turn = 0.5 ** np.arange(1, words.shape[1] + 1)
    return np.unwrap(2 * np.pi * (words @ shares_of_a_turn))


# %% wrong: the turns are not
def follow(words):
    shares_of_a_turn = 0.5 ** np.arange(1, words.shape[1] + 1)
    binary = np.cumsum(words, axis=1) % 2
    return 2 * np.pi * (binary @ shares_of_a_turn)
