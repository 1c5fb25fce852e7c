# A script that writes OUTPUT, a source file that holds the text of every file in FOLDER.
get_filename_component(kind "${FOLDER}" NAME)
file(GLOB paths "${FOLDER}/*")
set(names "")
foreach(path IN LISTS paths)
  get_filename_component(name "${path}" NAME_WLE)
  get_filename_component(extension "${path}" LAST_EXT)
  list(APPEND names "${name}")
endforeach()
list(SORT names COMPARE NATURAL)

set(source "#include \"references/case/embedded.hpp\"
const std::vector<weir::detail::EmbeddedFile>& weir::detail::embedded_${kind}() {
  using namespace std::string_view_literals;
  static const std::vector<EmbeddedFile> files{\n")
foreach(name IN LISTS names)
  file(READ "${FOLDER}/${name}${extension}" text)
  string(APPEND source "{\"${name}\", R\"weir(${text})weir\"sv},\n")
endforeach()
file(WRITE "${OUTPUT}" "${source}};\n  return files;\n}\n")
