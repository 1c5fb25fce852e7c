// The checks of a scheme in single precision alone, which proves no balance.
#include "weir/gtest.hpp"
#include "weir/scheme.hpp"

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  const std::string name = "fv-weno5-still";
  const weir::SchemeEntry& host = weir::find_scheme(name);
  weir::Claims claims = host.claims();
  claims.name = "single";
  claims.precisions = {"single"};
  weir::register_scheme({claims, [&](const weir::Mesh<float>& mesh, const weir::Options& options) {
                           return host.make(mesh, options);
                         }});
  weir::add_test_cases(claims.name);
  return RUN_ALL_TESTS();
}
