// The stiffness matrix of plane strain on a constant-strain triangle, in Lame's parameters.
var displacement = element("vector-lagrange:triangle:1");
var lambda = Symbols.of("lambda");
var twoMu = Symbols.of("mu").times(Real.of(2));
var stiffness = matrix(displacement, (u, v) -> u.div().times(v.div()).times(lambda).plus(u.grad().sym().dot(v.grad().sym()).times(twoMu)));
print(stiffness);
print("rigid motions: " + stiffness.nullSpace().rows());
