"""Vectors and matrices as tuples, which compiled code keeps in registers. A matrix is three rows."""

from robolib._arrays import Array
from robolib._compile import inner

Vector = tuple[float, float, float]
Matrix = tuple[Vector, Vector, Vector]

ZERO = (0.0, 0.0, 0.0)
IDENTITY = ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0))


@inner
def load(table: Array, i: int, k: int) -> Vector:
    return table[i, k], table[i, k + 1], table[i, k + 2]


@inner
def store(table: Array, i: int, k: int, a: Vector) -> None:
    table[i, k], table[i, k + 1], table[i, k + 2] = a


@inner
def load_matrix(table: Array, i: int, k: int) -> Matrix:
    return load(table, i, k), load(table, i, k + 3), load(table, i, k + 6)


@inner
def store_matrix(table: Array, i: int, k: int, A: Matrix) -> None:
    store(table, i, k, A[0])
    store(table, i, k + 3, A[1])
    store(table, i, k + 6, A[2])


@inner
def add(a: Vector, b: Vector) -> Vector:
    return a[0] + b[0], a[1] + b[1], a[2] + b[2]


@inner
def add_scaled(a: Vector, s: float, b: Vector) -> Vector:
    """a + s b"""
    return a[0] + s * b[0], a[1] + s * b[1], a[2] + s * b[2]


@inner
def scale(s: float, a: Vector) -> Vector:
    return s * a[0], s * a[1], s * a[2]


@inner
def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@inner
def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@inner
def times(A: Matrix, a: Vector) -> Vector:
    """A a"""
    return dot(A[0], a), dot(A[1], a), dot(A[2], a)


@inner
def transposed_times(A: Matrix, a: Vector) -> Vector:
    """Aᵀ a"""
    return add_scaled(add_scaled(scale(a[0], A[0]), a[1], A[1]), a[2], A[2])


@inner
def transpose(A: Matrix) -> Matrix:
    x, y, z = A
    return (x[0], y[0], z[0]), (x[1], y[1], z[1]), (x[2], y[2], z[2])


@inner
def product(A: Matrix, B: Matrix) -> Matrix:
    return transposed_times(B, A[0]), transposed_times(B, A[1]), transposed_times(B, A[2])


@inner
def rotated(R: Matrix, A: Matrix) -> Matrix:
    """R A Rᵀ"""
    return product(product(R, A), transpose(R))


@inner
def matrix_sum(A: Matrix, B: Matrix) -> Matrix:
    return add(A[0], B[0]), add(A[1], B[1]), add(A[2], B[2])


@inner
def add_outer(A: Matrix, a: Vector, b: Vector) -> Matrix:
    """A + a bᵀ"""
    return add_scaled(A[0], a[0], b), add_scaled(A[1], a[1], b), add_scaled(A[2], a[2], b)


@inner
def cross_rows(p: Vector, A: Matrix) -> Matrix:
    """A [p]ᵀ: each row a becomes p × a."""
    return cross(p, A[0]), cross(p, A[1]), cross(p, A[2])


@inner
def hat(a: Vector) -> Matrix:
    return (0.0, -a[2], a[1]), (a[2], 0.0, -a[0]), (-a[1], a[0], 0.0)
