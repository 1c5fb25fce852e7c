// A shared library for tests to load. It does nothing.
extern "C" int weir_small_library() { return 0; }
