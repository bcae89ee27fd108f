"""Prints Basix's DOF transformations for elements that have our basis: element, entity, move, matrix."""

from fractions import Fraction

import basix

P, RT, N1E = basix.ElementFamily.P, basix.ElementFamily.RT, basix.ElementFamily.N1E
CASES = [
    ("lagrange", P, "tetrahedron", 5, 0),
    ("lagrange", P, "hexahedron", 4, 0),
    ("rt", RT, "triangle", 3, 1),
    ("rt", RT, "tetrahedron", 3, 1),
    ("rt", RT, "hexahedron", 2, 1),
    ("n1curl", N1E, "triangle", 3, 1),
    ("n1curl", N1E, "tetrahedron", 2, 1),
    ("n1curl", N1E, "hexahedron", 1, 1),
    ("bdm", basix.ElementFamily.BDM, "tetrahedron", 2, 0),
    ("n2curl", basix.ElementFamily.N2E, "tetrahedron", 2, 0),
]

for name, family, cell, degree, shift in CASES:
    element = basix.create_element(family, getattr(basix.CellType, cell), degree, basix.LagrangeVariant.equispaced)
    for entity, matrices in element.entity_transformations().items():
        for move, matrix in enumerate(matrices):
            if matrix.size:
                rows = ";".join(",".join(str(Fraction(c).limit_denominator(1000)) for c in row) for row in matrix)
                print(f"{name}:{cell}:{degree - shift}", "edge:0" if entity == "interval" else "face:0", move, rows)
