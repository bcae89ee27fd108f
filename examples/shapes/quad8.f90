! Eight-node quadrilateral, with one mistake
N(1) = -0.25d0*(1 - xi)*(1 - eta)*(1 + xi + eta)
N(2) = -0.25d0*(1 + xi)*(1 - eta)*(1 - xi + eta)
N(3) = -0.25d0*(1 + xi)*(1 + eta)*(1 - xi - eta)
N(4) = -0.25d0*(1 - xi)*(1 + eta)*(1 + xi - eta)
N(5) = 0.5d0*(1 - xi**2)*(1 - eta)
N(6) = 0.5d0*(1 - eta**2)*(1 + xi)
N(7) = 0.25d0*(1 - xi**2)*(1 + eta)
N(8) = 0.5d0*(1 - eta**2)*(1 - xi)
