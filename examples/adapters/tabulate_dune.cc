// Tabulates DUNE's elements, with their DOF maps, into the current folder.
//
//   g++ -std=c++17 tabulate_dune.cc -o tabulate_dune -ldunegeometry -ldunecommon
//   unisolve points $(./tabulate_dune --list) --digits 17 | ./tabulate_dune
//   unisolve verify .
#include <dune/geometry/referenceelements.hh>
#include <dune/localfunctions/crouzeixraviart.hh>
#include <dune/localfunctions/lagrange/lagrangesimplex.hh>
#include <dune/localfunctions/raviartthomas/raviartthomas0cube2d.hh>

#include <algorithm>
#include <fstream>
#include <iostream>
#include <map>

bool listing;
std::multimap<std::string, std::string> rows; // For each element's name, its points.

// Writes a JSON list, with item(i) writing each entry.
template <class Item> void list(std::ostream &out, int count, Item item) {
  out << "[";
  for (int i = 0; i < count; i++) { out << (i ? "," : ""); item(i); }
  out << "]";
}

template <class Element> void tabulate(std::string family, std::string cell, int degree, Element element) {
  using Traits = typename Element::Traits::LocalBasisType::Traits;
  constexpr int d = Traits::dimDomain, size = Traits::dimRange;
  std::string name = family + ":" + cell + ":" + std::to_string(degree);
  if (listing) { std::cout << name << "\n"; return; }
  std::vector<typename Traits::DomainType> points;
  for (auto [row, end] = rows.equal_range(name); row != end; ++row) std::istringstream(row->second) >> points.emplace_back();

  auto reference = Dune::referenceElement<double, d>(element.type());
  std::ofstream out("dune_" + family + "_" + cell + "_" + std::to_string(degree) + ".json");
  out.precision(17);
  auto vector = [&](auto v) { list(out, v.size(), [&](int i) { out << v[i]; }); };
  auto entities = [&](auto write) { // DUNE counts by codimension.
    list(out, d + 1, [&](int k) { list(out, reference.size(d - k), [&](int e) { write(e, d - k); }); });
  };
  out << R"({"format":"element/1","source":"DUNE","family":")" << family << R"(","degree":)" << degree
      << R"(,"value_shape":)" << (size > 1 ? "[" + std::to_string(size) + "]" : "[]")
      << R"(,"cell":{"type":")" << cell << R"(","vertices":)";
  list(out, reference.size(d), [&](int i) { vector(reference.position(i, d)); });
  out << R"(,"entities":)";
  entities([&](int e, int c) { list(out, reference.size(e, c, d), [&](int i) { out << reference.subEntity(e, c, i, d); }); });
  out << R"(},"entity_dofs":)";
  entities([&](unsigned e, unsigned c) {
    std::vector<int> dofs;
    for (unsigned i = 0; i < element.size(); i++)
      if (auto key = element.localCoefficients().localKey(i); key.subEntity() == e && key.codim() == c) dofs.push_back(i);
    vector(dofs);
  });
  out << R"(,"points":)";
  list(out, points.size(), [&](int p) { vector(points[p]); });
  out << R"(,"values":)";
  list(out, points.size(), [&](int p) {
    std::vector<typename Traits::RangeType> values;
    element.localBasis().evaluateFunction(points[p], values);
    list(out, values.size(), [&](int i) { vector(values[i]); });
  });
  out << "}\n";
}

int main(int count, char **) {
  listing = count > 1;
  for (std::string name, point; !listing && getline(std::cin, name, ',') && getline(std::cin, point);) {
    std::replace(point.begin(), point.end(), ',', ' ');
    rows.emplace(name, point);
  }
  tabulate("lagrange", "tetrahedron", 3, Dune::LagrangeSimplexLocalFiniteElement<double, double, 3, 3>());
  tabulate("raviart-thomas", "quadrilateral", 0, Dune::RT0Cube2DLocalFiniteElement<double, double>());
  tabulate("crouzeix-raviart", "triangle", 1, Dune::CrouzeixRaviartLocalFiniteElement<double, double, 2>());
  tabulate("crouzeix-raviart", "tetrahedron", 1, Dune::CrouzeixRaviartLocalFiniteElement<double, double, 3>());
}
