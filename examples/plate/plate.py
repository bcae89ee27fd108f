"""Solves a clamped square plate on irregular meshes with generated Argyris code. Run ./generate first.

The deflection is sin^2(pi x) sin^2(pi y). Quintics should converge to it at order 6, and their curvatures at order 4.
"""

import itertools

import numpy as np
from basis import basis
from bending import bending

STIFFNESS, POISSON = 1.0, 0.3
nodes, weights = np.polynomial.legendre.leggauss(7)
GAUSS = list(zip((nodes + 1) / 2, weights / 2))
RULE = [((s * (1 - t), t), a * b * (1 - t)) for (s, a), (t, b) in itertools.product(GAUSS, GAUSS)]


def deflection(point, i=0, j=0):
    """The derivative of the exact solution of order i in x and j in y."""
    factors = [(k == 0) - (2 * np.pi) ** k * np.cos(2 * np.pi * c + k * np.pi / 2) for c, k in zip(point, (i, j))]
    return factors[0] * factors[1] / 4


def mesh(n, random):
    """A grid with its inner points moved, and each square cut along a random diagonal."""
    points = np.array([(i, j) for j in range(n + 1) for i in range(n + 1)], float)
    points += random.uniform(-0.2, 0.2, points.shape) * (points % n > 0)
    triangles = []
    for i, j in itertools.product(range(n), repeat=2):
        a, b, c, d = np.array([0, 1, n + 1, n + 2]) + i + j * (n + 1)
        # With vertices in rising order, the two triangles at an edge agree on its normal.
        triangles += [(a, b, d), (a, c, d)] if random.random() < 0.5 else [(a, b, c), (b, c, d)]
    return points / n, triangles


def solve(points, triangles):
    """Gives the errors in the deflection and in its second derivatives."""
    # Each vertex has u, u_x, u_y, u_xx, u_xy and u_yy, and each edge a normal derivative.
    sides = [list(itertools.combinations(triangle, 2)) for triangle in triangles]
    edges = {edge: 6 * len(points) + k for k, edge in enumerate(sorted(set(sum(sides, []))))}
    size = 6 * len(points) + len(edges)
    matrix, load, samples = np.zeros((size, size)), np.zeros(size), []
    for triangle, own in zip(triangles, sides):
        dofs = [6 * v + k for v in triangle for k in range(6)] + [edges[edge] for edge in own]
        corners = points[list(triangle)]
        axes = corners[1:] - corners[0]
        matrix[np.ix_(dofs, dofs)] += bending(corners.tolist(), [STIFFNESS, POISSON])
        for point, weight in RULE:
            place, area = corners[0] + point @ axes, weight * abs(np.linalg.det(axes))
            values = np.array(basis(corners.tolist(), point))[:, :, 0]
            force = STIFFNESS * (deflection(place, 4, 0) + 2 * deflection(place, 2, 2) + deflection(place, 0, 4))
            load[dofs] += area * force * values[0]
            samples.append((dofs, place, area, values))

    # On a clamped side only the second derivative across it is free.
    fixed = np.zeros(size, bool)
    for axis, free in ((0, 3), (1, 5)):
        for end in (0, 1):
            side = set(np.flatnonzero(points[:, axis] == end))
            fixed[[6 * v + k for v in side for k in range(6) if k != free]] = True
            fixed[[dof for edge, dof in edges.items() if side.issuperset(edge)]] = True
    u = np.zeros(size)
    u[~fixed] = np.linalg.solve(matrix[np.ix_(~fixed, ~fixed)], load[~fixed])

    squares = np.zeros(4)
    for dofs, place, area, values in samples:
        exact = [deflection(place, *orders) for orders in ((0, 0), (2, 0), (1, 1), (0, 2))]
        squares += area * (values[[0, 3, 4, 5]] @ u[dofs] - exact) ** 2
    return np.sqrt([squares[0], squares[1] + 2 * squares[2] + squares[3]])


print(" n  deflection  order  curvature  order")
before = None
for n in (3, 6, 12):
    errors = solve(*mesh(n, np.random.default_rng(n)))
    orders = ["", ""] if before is None else [f"{order:.2f}" for order in np.log2(before / errors)]
    print(f"{n:2}  {errors[0]:10.2e}  {orders[0]:>5}  {errors[1]:9.2e}  {orders[1]:>5}")
    before = errors
