// Each check of the scheme as a GoogleTest case.
#include "muscl.hpp"
#include "weir/gtest.hpp"

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  register_muscl();
  weir::add_test_cases("muscl");
  return RUN_ALL_TESTS();
}
