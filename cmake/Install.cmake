# The program, the public headers, the libraries behind them, the data and a CMake package.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(weir_package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/weir)
install(TARGETS weir)
list(TRANSFORM weir_layers PREPEND weir_ OUTPUT_VARIABLE weir_libraries)
install(TARGETS ${weir_libraries} EXPORT weir INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(EXPORT weir NAMESPACE weir:: FILE weir-targets.cmake DESTINATION ${weir_package_dir})
install(DIRECTORY support/include/ solvers/include/ cli/include/ TYPE INCLUDE)
install(DIRECTORY references/data/cases references/data/limits references/data/probes
                  references/data/solutions references/data/tables
        DESTINATION ${CMAKE_INSTALL_DATADIR}/weir)
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DOCDIR} PATTERN __pycache__ EXCLUDE)
install(DIRECTORY reports/published DESTINATION ${CMAKE_INSTALL_DOCDIR}/reports)
install(FILES README.md CHANGELOG.md TYPE DOC)

write_basic_package_version_file(weir-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/weir-config.cmake ${PROJECT_BINARY_DIR}/weir-config-version.cmake
        DESTINATION ${weir_package_dir})

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The weir project")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION science)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "gnuplot-nox | gnuplot")
  # For plug-ins, and for counting instructions.
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "g++, cmake, libboost-dev, libfmt-dev, libtomlplusplus-dev, valgrind")
  # A package must run on other machines, so wider vectors than AVX2 call for a second build.
  if(CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64" AND NOT WEIR_ARCH MATCHES "^(x86-64(-v[23])?)?$")
    set(weir_portable ${PROJECT_BINARY_DIR}/portable)
    configure_file(cmake/PortableBuild.cmake.in PortableBuild.cmake @ONLY)
    set(CPACK_INSTALL_SCRIPTS ${PROJECT_BINARY_DIR}/PortableBuild.cmake)
    set(CPACK_INSTALL_CMAKE_PROJECTS ${weir_portable} weir ALL /)
  endif()
  include(CPack)
endif()
