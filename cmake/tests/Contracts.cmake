# A test: a type that breaks a contract gets a short compiler error that names what it lacks.
cmake_minimum_required(VERSION 3.25)

# As a plain -I, a folder of the system would come before the standard library's.
list(TRANSFORM FOLDERS PREPEND -idirafter OUTPUT_VARIABLE INCLUDES)

function(expect_error mistake concept missing)
  execute_process(COMMAND ${COMPILER} -std=gnu++20 -fsyntax-only ${INCLUDES} -D${mistake}
                          ${SOURCE}/solvers/tests/contracts_test.cpp
                  RESULT_VARIABLE status ERROR_VARIABLE errors)
  string(REGEX MATCHALL "\n" lines "${errors}")
  list(LENGTH lines length)
  if(status EQUAL 0 OR length GREATER 30 OR NOT errors MATCHES "${concept}"
     OR NOT errors MATCHES "${missing}")
    message(SEND_ERROR "${mistake} gave ${length} lines:\n${errors}")
  endif()
endfunction()

expect_error(WRONG_LANE Lane integral)
expect_error(WRONG_EQUATIONS EquationsType source)
expect_error(WRONG_KERNEL LineKernel mass_flux)
