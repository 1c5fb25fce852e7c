add_test(NAME python.Package
         COMMAND ${WEIR_PYTHON} -B -m pytest -q --tb=short -p no:cacheprovider tests ../cli/tests/release-0.2
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
set(environment WEIR_PROGRAM=$<TARGET_FILE:weir> WEIR_CACHE=${CMAKE_CURRENT_BINARY_DIR}/cache
                PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR} PYTHONDONTWRITEBYTECODE=1)
set_tests_properties(python.Package PROPERTIES ENVIRONMENT "${environment}")
