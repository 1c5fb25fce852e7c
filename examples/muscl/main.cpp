// All of weir's commands, with the scheme among the built-in ones:
//
//     weir-muscl verify --scheme muscl
#include "muscl.hpp"
#include "weir/program.hpp"

int main(int argc, char** argv) {
  register_muscl();
  return weir::run_command_line(argc, argv);
}
