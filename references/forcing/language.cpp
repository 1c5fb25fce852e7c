#include "references/forcing/language.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

namespace weir::detail {
namespace {

using Spellings = std::array<const char*, 3>;

const std::map<Op, Spellings>& spellings() {
  const auto same = [](const char* text) { return Spellings{text, text, text}; };
  static const std::map<Op, Spellings> all{
      {Op::add, same("{} + {}")},
      {Op::subtract, same("{} - {}")},
      {Op::multiply, same("{} * {}")},
      {Op::divide, {"{} / {}", "{} / {}", "np.divide({}, {})"}},
      {Op::negate, same("-{}")},
      {Op::power, {"pow({}, {})", "{} ** {}", "np.power({}, {})"}},
      {Op::less, {"{} < {}", "merge(1d0, 0d0, {} < {})", "1.0 * ({} < {})"}},
      {Op::less_equal, {"{} <= {}", "merge(1d0, 0d0, {} <= {})", "1.0 * ({} <= {})"}},
      {Op::equal, {"{} == {}", "merge(1d0, 0d0, {} == {})", "1.0 * ({} == {})"}},
      {Op::choose,
       {"{} != 0 ? {} : {}", "merge({1}, {2}, abs({0}) > 0)", "np.where({} != 0, {}, {})"}},
      {Op::min, {"fmin({}, {})", "min({}, {})", "np.minimum({}, {})"}},
      {Op::max, {"fmax({}, {})", "max({}, {})", "np.maximum({}, {})"}},
      {Op::abs, {"fabs({})", "abs({})", "np.abs({})"}},
      {Op::sign,
       {"({0} > 0) - ({0} < 0)", "merge(sign(1d0, {0}), 0d0, abs({0}) > 0)", "np.sign({})"}},
      {Op::floor, {"floor({})", "{0} - modulo({0}, 1d0)", "np.floor({})"}},
      {Op::cbrt, {"cbrt({})", "sign(abs({0}) ** (1d0 / 3), {0})", "np.cbrt({})"}},
      {Op::asin, {"asin({})", "asin({})", "np.arcsin({})"}},
      {Op::acos, {"acos({})", "acos({})", "np.arccos({})"}},
      {Op::atan, {"atan({})", "atan({})", "np.arctan({})"}}};
  return all;
}

std::string in_c(const Routine& routine) {
  Names parameters;
  for (const std::string& name : routine.parameters) parameters.push_back("double " + name);
  for (const std::string& name : routine.results) parameters.push_back("double *" + name);
  std::string text =
      fmt::format("\n/* {} */\nvoid {}({}) {{\n", routine.comment, routine.name, join(parameters));
  for (const std::string& name : routine.parameters) text += fmt::format("  (void){};\n", name);
  for (const auto& [name, value] : routine.steps)
    text += fmt::format("  const double {} = {};\n", name, value);
  for (std::size_t k = 0; k < routine.results.size(); ++k)
    text += fmt::format("  *{} = {};\n", routine.results[k], routine.values[k]);
  return text + "}\n";
}

std::string in_fortran(const Routine& routine) {
  std::string text = fmt::format(
      "\n  ! {0}\n  elemental subroutine {1}({2}, {3})\n    double precision, intent(in) :: {2}\n"
      "    double precision, intent(out) :: {3}\n",
      routine.comment, routine.name, join(routine.parameters), join(routine.results));
  constexpr std::size_t kPerLine = 12;
  for (std::size_t k = 0; k < routine.steps.size(); k += kPerLine) {
    Names names;
    for (std::size_t n = k; n < std::min(k + kPerLine, routine.steps.size()); ++n)
      names.push_back(routine.steps[n][0]);
    text += fmt::format("    double precision :: {}\n", join(names));
  }
  for (const auto& [name, value] : routine.steps) text += fmt::format("    {} = {}\n", name, value);
  for (std::size_t k = 0; k < routine.results.size(); ++k)
    text += fmt::format("    {} = {}\n", routine.results[k], routine.values[k]);
  return text + "  end subroutine\n";
}

// Both branches of a choice are computed, and the one that is not taken may have no value.
std::string in_python(const Routine& routine) {
  std::string text =
      fmt::format("\n\n@np.errstate(all=\"ignore\")\ndef {}({}):\n    \"\"\"{} Returns {}.\"\"\"\n",
                  routine.name, join(routine.parameters), routine.comment, join(routine.results));
  for (const auto& [name, value] : routine.steps) text += fmt::format("    {} = {}\n", name, value);
  Names values;
  for (const std::string& value : routine.values) values.push_back(value + " + zero");
  return text + fmt::format("    zero = np.zeros_like({}, dtype=float)\n    return {}\n",
                            join(routine.parameters, " + "), join(values));
}

}  // namespace

const Names& language_names() {
  static const Names names{"c", "fortran", "python"};
  return names;
}

std::string extension_of(Language language) {
  return std::array{".c", ".f90", ".py"}[static_cast<int>(language)];
}

std::string literal_in(Language language, const std::string& digits) {
  std::string text = fmt::format("{}", std::strtod(digits.c_str(), nullptr));
  const std::size_t exponent = text.find('e');
  if (language == Language::fortran)
    return exponent == std::string::npos ? text + "d0" : text.replace(exponent, 1, "d");
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

std::string operation_in(Language language, Op op, const Names& arguments) {
  if (!spellings().contains(op)) {
    static const std::map<Op, const char*> functions{
        {Op::sqrt, "sqrt"}, {Op::exp, "exp"},   {Op::log, "log"},
        {Op::sin, "sin"},   {Op::cos, "cos"},   {Op::tan, "tan"},
        {Op::sinh, "sinh"}, {Op::cosh, "cosh"}, {Op::tanh, "tanh"}};
    return fmt::format("{}{}({})", language == Language::python ? "np." : "", functions.at(op),
                       arguments[0]);
  }
  Names all = arguments;
  all.resize(3);
  return fmt::format(fmt::runtime(spellings().at(op)[static_cast<int>(language)]), all[0], all[1],
                     all[2]);
}

std::string whole_power_in(Language language, const std::string& base, int exponent) {
  const std::string power =
      language == Language::fortran ? fmt::format("({})", exponent) : fmt::format("{}.0", exponent);
  return operation_in(language, Op::power, {base, power});
}

std::string source_in(Language language, const std::vector<Routine>& routines) {
  const std::string title = "A manufactured solution, as 'weir forcing' prints it.";
  std::string text;
  for (const Routine& routine : routines)
    text += std::array{in_c, in_fortran, in_python}[static_cast<int>(language)](routine);
  if (language == Language::c) return "/* " + title + " */\n#include <math.h>\n" + text;
  if (language == Language::python) return "# " + title + "\nimport numpy as np\n" + text;
  return "! " + title + "\nmodule manufactured\n  implicit none\ncontains\n" + text +
         "end module\n";
}

}  // namespace weir::detail
