"""Writes a table of values as an element file. An adapter for any library needs only this."""

import itertools
import json
import pathlib

import numpy


def sample_points(cell, degree):
    """Points inside a unit cell, two more each way than a degree needs. `unisolve points` prints such sets too."""
    dimension = {"interval": 1, "triangle": 2, "quadrilateral": 2}.get(cell, 3)
    inside = {
        "triangle": lambda x, y: x + y,
        "tetrahedron": lambda x, y, z: x + y + z,
        "prism": lambda x, y, z: x + y,
        "pyramid": lambda x, y, z: max(x, y) + z,
    }.get(cell, lambda *point: 0)
    steps = degree + 3 + dimension
    grid = itertools.product(range(1, steps), repeat=dimension)
    return numpy.array([point for point in grid if inside(*point) < steps]) / steps


def write(folder, source, family, degree, cell, vertices, entities, entity_dofs, points, values):
    """The degree is DefElement's. The values are indexed by point, then function, then the value's own indices."""
    table = {
        "format": "element/1",
        "source": source,
        "family": family,
        "degree": degree,
        "cell": {"type": cell, "vertices": numpy.asarray(vertices).tolist(), "entities": entities},
        "value_shape": list(values.shape[2:]),
        "entity_dofs": entity_dofs,
        "points": points.tolist(),
        "values": values.reshape(*values.shape[:2], -1).tolist(),
    }
    path = pathlib.Path(folder, f"{source.split()[0].lower()}_{family}_{cell}_{degree}.json")
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(table, default=int))
