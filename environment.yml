# All that ./run needs to build and test weir, from conda-forge and with no root:
#
#   conda env create --file environment.yml    # or mamba, or micromamba
#   conda activate weir
name: weir
channels:
  - conda-forge
  - nodefaults
dependencies:
  - cxx-compiler
  - cmake >=3.25
  - ninja
  - libboost-headers
  - xsimd >=8.1
  - eigen
  - fmt
  - fast_float
  - cli11
  - tomlplusplus
  - nlohmann_json
  - gnuplot
  # For the tests
  - c-compiler
  - fortran-compiler
  - gtest
  - gmock
  - rapidcheck
  - benchmark
  - python >=3.10
  - numpy
  - pytest
  - git
