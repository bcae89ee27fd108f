"""Tabulates GetFEM's elements. GetFEM has no DOF map to give, and none is needed.

    unisolve points $(python3 tabulate_getfem.py) --format json --digits 17 | python3 tabulate_getfem.py tables
    unisolve verify tables
"""

import json
import pathlib
import sys

import getfem

ELEMENTS = {
    "lagrange:triangle:3": "FEM_PK(2,3)",
    "lagrange:hexahedron:2": "FEM_QK(3,2)",
    "serendipity:quadrilateral:2": "FEM_Q2_INCOMPLETE(2)",
    "crouzeix-raviart:triangle:1": "FEM_P1_NONCONFORMING",
    "hermite:triangle:3": "FEM_HERMITE(2)",
    "argyris:triangle:5": "FEM_ARGYRIS",
    "hsieh-clough-tocher:triangle:3": "FEM_HCT_TRIANGLE",
    "raviart-thomas:tetrahedron:0": "FEM_RT0(3)",
}
CELLS = {
    "triangle": "GT_PK(2,1)",
    "tetrahedron": "GT_PK(3,1)",
    "quadrilateral": "GT_QK(2,1)",
    "hexahedron": "GT_QK(3,1)",
}

if len(sys.argv) < 2:
    print(*ELEMENTS)
    sys.exit()
pathlib.Path(sys.argv[1]).mkdir(parents=True, exist_ok=True)
for request in map(json.loads, sys.stdin):
    family, cell, degree = request["element"].split(":")
    fem = getfem.Fem(ELEMENTS[request["element"]])
    table = {
        "format": "element/1",
        "source": "GetFEM",
        "family": family,
        "degree": int(degree),
        "cell": {"type": cell, "vertices": getfem.GeoTrans(CELLS[cell]).pts().T.tolist()},
        "value_shape": [fem.target_dim()] if fem.target_dim() > 1 else [],
        "points": request["points"],
        "values": [fem.base_value(point).tolist() for point in request["points"]],
    }
    pathlib.Path(sys.argv[1], f"getfem_{family}_{cell}_{degree}.json").write_text(json.dumps(table))
