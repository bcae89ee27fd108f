"""Prints the nodes of the real libraries' Lagrange elements: convention, element, nodes."""

import itertools
from fractions import Fraction

import basix
import FIAT
import gmsh
import numpy
import vtk
from FIAT.reference_element import ufc_simplex
from FIAT.tensor_product import FlattenedDimensions, TensorProductElement

DIMENSIONS = {"interval": 1, "triangle": 2, "quadrilateral": 2}
DIMENSIONS.update(tetrahedron=3, hexahedron=3, prism=3, pyramid=3)


def report(convention, family, cell, degree, points):
    rows = [[str(Fraction(c).limit_denominator(100)) for c in p[: DIMENSIONS[cell]]] for p in points]
    print(convention, f"{family}:{cell}:{degree}", ";".join(",".join(row) for row in rows))


def gmsh_nodes(name, degree, incomplete):
    """Raises the order of a mesh of one reference cell, since Gmsh has no table for high-order prisms."""
    kind = gmsh.model.mesh.getElementType(name, 1)
    _, dimension, _, count, corners, _ = gmsh.model.mesh.getElementProperties(kind)
    corners = numpy.pad(numpy.reshape(corners, (count, -1)), ((0, 0), (0, 3 - dimension)))
    gmsh.clear()
    entity = gmsh.model.addDiscreteEntity(dimension)
    gmsh.model.mesh.addNodes(dimension, entity, range(1, count + 1), corners.flatten())
    gmsh.model.mesh.addElementsByType(entity, kind, [1], range(1, count + 1))
    gmsh.option.setNumber("Mesh.SecondOrderIncomplete", incomplete)
    gmsh.model.mesh.setOrder(degree)
    tags, coordinates, _ = gmsh.model.mesh.getNodes()
    places = dict(zip(tags, coordinates.reshape(-1, 3)))
    return [places[tag] for tag in gmsh.model.mesh.getElements(dimension)[2][0]]


def vtk_nodes(cell, count):
    cell.GetPointIds().SetNumberOfIds(count)
    cell.GetPoints().SetNumberOfPoints(count)
    if hasattr(cell, "SetUniformOrderFromNumPoints"):
        cell.SetUniformOrderFromNumPoints(count)
    cell.Initialize()
    return numpy.reshape(cell.GetParametricCoords(), (-1, 3))[:count]


def fiat_nodes(element):
    return [next(iter(functional.get_point_dict())) for functional in element.dual_basis()]


gmsh.initialize()
gmsh.option.setNumber("General.Terminal", 0)
GMSH = dict(zip(DIMENSIONS, ["Line", "Triangle", "Quadrangle", "Tetrahedron", "Hexahedron", "Prism", "Pyramid"]))
VTK = dict(zip(DIMENSIONS, ["Curve", "Triangle", "Quadrilateral", "Tetra", "Hexahedron", "Wedge"]))

for cell, degree in itertools.product(DIMENSIONS, range(1, 7)):
    family, shape = basix.ElementFamily.P, getattr(basix.CellType, cell)
    nodes = basix.create_element(family, shape, degree, basix.LagrangeVariant.equispaced).points
    report("basix", "lagrange", cell, degree, nodes)
    broken = basix.create_element(family, shape, degree, basix.LagrangeVariant.equispaced, True)
    report("basix", "dg", cell, degree, broken.points)
    report("gmsh", "lagrange", cell, degree, gmsh_nodes(GMSH[cell], degree, 0))
    if cell in VTK:
        report("vtk", "lagrange", cell, degree, vtk_nodes(getattr(vtk, "vtkLagrange" + VTK[cell])(), len(nodes)))
    if cell in ("interval", "triangle", "tetrahedron"):
        report("fiat", "lagrange", cell, degree, fiat_nodes(FIAT.Lagrange(ufc_simplex(DIMENSIONS[cell]), degree)))
    if cell in ("quadrilateral", "hexahedron"):
        line = product = FIAT.Lagrange(ufc_simplex(1), degree)
        for _ in range(DIMENSIONS[cell] - 1):
            product = FlattenedDimensions(TensorProductElement(product, line))
        report("fiat", "lagrange", cell, degree, fiat_nodes(product))
        if degree <= 3:
            report("gmsh", "serendipity", cell, degree, gmsh_nodes(GMSH[cell], degree, 1))

report("vtk", "lagrange", "pyramid", 1, numpy.reshape(vtk.vtkPyramid().GetParametricCoords(), (-1, 3)))

# The 19-node pyramid has parameters of its own, so its nodes are placed by its corners.
pyramid = numpy.reshape(vtk.vtkTriQuadraticPyramid().GetParametricCoords(), (-1, 3))
height = 2 * pyramid[:14, 2:] - 1
report("vtk", "lagrange", "pyramid", 2, numpy.hstack([pyramid[:14, :2] - height / 2, height]))

for cell, quadratic in (("quadrilateral", vtk.vtkQuadraticQuad()), ("hexahedron", vtk.vtkQuadraticHexahedron())):
    report("vtk", "serendipity", cell, 2, numpy.reshape(quadratic.GetParametricCoords(), (-1, 3)))
