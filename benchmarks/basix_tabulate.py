"""Prints the least CPU time that Basix takes for values and first derivatives.

Usage: basix_tabulate.py FAMILY CELL DEGREE POINTS
"""

import sys
import time
import timeit

import basix
import numpy

family, cell = getattr(basix.ElementFamily, sys.argv[1]), getattr(basix.CellType, sys.argv[2])
element = basix.create_element(family, cell, int(sys.argv[3]), basix.LagrangeVariant.equispaced)
points = numpy.loadtxt(sys.argv[4])
print(min(timeit.repeat(lambda: element.tabulate(1, points), timer=time.process_time, number=1, repeat=7)))
