// The matrix of anisotropic heat conduction on a triangle with symbolic sides.
var linear = element("lagrange:triangle:1").on(vertices("0,0; a,0; 0,b"));
var conductivity = Field.stack(Field.of(point("2, 1")), Field.of(point("1, 3")));
print(matrix(linear, (u, v) -> u.grad().dot(conductivity.times(v.grad()))));
