"""Prints the least time that Basix takes to build an element. Usage: basix_build.py FAMILY CELL DEGREE"""

import sys
import timeit

import basix

family, cell = getattr(basix.ElementFamily, sys.argv[1]), getattr(basix.CellType, sys.argv[2])
variant = basix.LagrangeVariant.gll_warped if sys.argv[1] == "P" else basix.LagrangeVariant.legendre
print(min(timeit.repeat(lambda: basix.create_element(family, cell, int(sys.argv[3]), variant), number=1, repeat=4)))
