"""Tabulates Basix's elements into a folder for `unisolve verify`. Usage: tabulate_basix.py FOLDER"""

import sys

import basix

import element_file

SIMPLICES = ["triangle", "tetrahedron"]
CUBES = ["quadrilateral", "hexahedron"]
EQUISPACED = (basix.LagrangeVariant.equispaced,)

# Our name, Basix's name, cells, our degrees, Basix's degree minus ours, and Basix's variants.
FAMILIES = [
    ("lagrange", "P", ["interval", *SIMPLICES, *CUBES, "prism", "pyramid"], [1, 2, 3], 0, EQUISPACED),
    ("raviart-thomas", "RT", SIMPLICES + CUBES, [0, 1], 1, EQUISPACED),
    ("nedelec1", "N1E", SIMPLICES + CUBES, [0, 1], 1, EQUISPACED),
    ("brezzi-douglas-marini", "BDM", SIMPLICES, [1, 2], 0, EQUISPACED),
    ("nedelec2", "N2E", SIMPLICES, [1, 2], 0, EQUISPACED),
    ("crouzeix-raviart", "CR", SIMPLICES, [1], 0, ()),
    ("regge", "Regge", SIMPLICES, [0, 1, 2], 0, ()),
    ("hellan-herrmann-johnson", "HHJ", ["triangle"], [0, 1, 2], 0, ()),
    ("hermite", "Hermite", ["interval", *SIMPLICES], [3], 0, ()),
    ("serendipity", "serendipity", CUBES, [1, 2, 3], 0, (*EQUISPACED, basix.DPCVariant.simplex_equispaced)),
]


def main(folder):
    for family, name, cells, degrees, shift, variants in FAMILIES:
        for cell in cells:
            shape = getattr(basix.CellType, cell)
            for degree in degrees:
                element = basix.create_element(getattr(basix.ElementFamily, name), shape, degree + shift, *variants)
                points = element_file.sample_points(cell, degree)
                values = element.tabulate(0, points)[0].reshape(len(points), element.dim, *element.value_shape)
                element_file.write(
                    folder,
                    f"Basix {basix.__version__}",
                    family,
                    degree,
                    cell,
                    basix.geometry(shape),
                    basix.topology(shape),
                    element.entity_dofs,
                    points,
                    values,
                )


if __name__ == "__main__":
    main(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
