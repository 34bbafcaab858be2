"""Model-written answers. Students see the setup cell, and the answer cell without its solution."""

# %% setup
import numpy as np


# %% answer
def follow(words):
    """Gray-coded readings (n, bits) to continuous angles (n,)."""
    ### BEGIN SOLUTION
    bits = words.shape[1]
    sectors = np.cumsum(words, axis=1) % 2 @ 2 ** np.arange(bits)[::-1]
    return np.unwrap(2 * np.pi * sectors / 2**bits)
    ### END SOLUTION


# %% right
def follow(words):
    size, found = 2 ** len(words[0]), []
    for word in words:
        sector = 0
        for bit in word:
            sector = 2 * sector + (int(bit) ^ sector % 2)
        found.append(found[-1] + (sector - found[-1] + size // 2) % size - size // 2 if found else sector)
    return [2 * np.pi * sector / size for sector in found]


# %% wrong: plain binary
def follow(words):
    return np.unwrap(2 * np.pi * (words @ 0.5 ** np.arange(1, words.shape[1] + 1)))


# %% wrong: the turns are not
def follow(words):
    return 2 * np.pi * (np.cumsum(words, axis=1) % 2 @ 0.5 ** np.arange(1, words.shape[1] + 1))
