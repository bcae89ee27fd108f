// Run it with: ./unisolve shell examples/jshell/session.jsh
var rt = element("raviart-thomas:triangle:1");
print(rt.basis(6).div());
print(trace(rt, "edge:0"));

// An element from its Ciarlet triple: linear polynomials, and their integrals over the edges.
var triangle = cell("triangle");
var v = Field.unknown(Shape.SCALAR, 2);
var moments = triangle.entities("edges").stream().map(edge -> Functional.integral(edge, v)).toList();
var mine = Element.of(triangle, Space.polynomials(2, 1), moments);
print(mine);
print(verify(mine, element("crouzeix-raviart:triangle:1")));
print(verify(mine, element("lagrange:triangle:1")));
