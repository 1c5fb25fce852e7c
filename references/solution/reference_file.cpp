// A reference file is a header of "# key = value" lines, one row of values for each point, and
// last a checksum of everything before it.
#include "references/solution/reference_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>

#include "references/case/embedded.hpp"
#include "support/files/checksum.hpp"
#include "support/system/environment.hpp"
#include "support/text/text.hpp"
#include "support/text/warnings.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr std::string_view kChecksumKey = "# checksum = ";

class Header {
 public:
  Header(std::string_view text, std::string file) : file_(std::move(file)) {
    for (const std::string_view line : split(text.substr(0, kLongest), '\n')) {
      const std::size_t equals = line.find('=');
      if (!line.starts_with('#') || equals == std::string_view::npos) break;
      values_[std::string(trim(line.substr(1, equals - 1)))] = trim(line.substr(equals + 1));
      length_ += line.size() + 1;
    }
    if (!values_.contains("weir reference format")) fail("this is not a reference file");
    if (at("weir reference format") != "1") fail("its format needs a newer weir");
  }

  static constexpr std::size_t kLongest = 8192;

  static bool is_readable(const std::string& text) {
    return text.starts_with("# weir reference format = 1\n") &&
           text.find("\n# columns = ") != std::string::npos;
  }

  std::size_t length() const { return length_; }

  const std::string& at(const std::string& key) const {
    if (!values_.contains(key)) fail(fmt::format("the header has no '{}'", key));
    return values_.at(key);
  }

  std::string confirmed_by() const {
    return values_.contains("confirmed by") ? at("confirmed by") : "";
  }

  double number(const std::string& key) const {
    if (!is_decimal(at(key))) fail(fmt::format("'{}' is not a number", key));
    return from_decimal<double>(at(key));
  }

  bool is_at(const Quad& time) const {
    return abs(number("time") - to_double(time)) <= 4 * epsilon<double>() * to_double(time);
  }

  RunSettings settings(int dimensions) const {
    RunSettings settings{at("scheme"), parse_cells(at("cells"), dimensions),
                         precision_named(at("precision")), at("cfl")};
    for (const std::string_view option : split(at("options"), ' ')) {
      const auto sides = split(option, '=');
      if (sides.size() == 2) settings.options[std::string(sides[0])] = sides[1];
    }
    return settings;
  }

  [[noreturn]] void fail(const std::string& message) const {
    throw InputError(fmt::format("{}: {}", file_, message));
  }

 private:
  std::string file_;
  Options values_;
  std::size_t length_ = 0;
};

[[noreturn]] void refuse_stale(const Header& header, const Case& test_case) {
  header.fail(fmt::format("this reference was made for {}; make a new one with 'weir reference'",
                          header.at("case") == test_case.name
                              ? "another version of " + test_case.name
                              : "the case " + header.at("case")));
}

void read_values(std::string_view rows, const Header& header, Solution& solution) {
  for (const std::string_view row : split(trim(rows), '\n')) {
    const auto fields = split(row, ' ');
    if (fields.size() != solution.variables.size()) header.fail("a row has the wrong length");
    for (std::size_t c = 0; c < fields.size(); ++c) {
      const std::string text(fields[c]);
      if (!is_decimal(text.substr(text.starts_with('-') ? 1 : 0))) {
        header.fail(fmt::format("'{}' is not a number", text.substr(0, 50)));
      }
      solution.variables[c].push_back(exceeds_double(solution.precision)
                                          ? from_decimal<Quad>(text)
                                          : Quad(from_decimal<double>(text)));
    }
  }
  if (std::ssize(solution.variables[0]) != solution.size()) header.fail("rows are missing");
}

// Options that a later version adds, or that only choose the instructions, do not count.
bool follows(const RunSettings& stored, const RunSettings& wanted) {
  RunSettings expected = spelt_out(wanted);
  std::erase_if(expected.options, [&](const auto& o) { return !stored.options.contains(o.first); });
  return stored == expected;
}

struct Candidate {
  std::string file;
  Header header;
  std::string_view text;  ///< empty for a file in the cache
};

std::vector<Candidate> candidates(Among among) {
  std::vector<Candidate> all;
  for (const EmbeddedFile& file : embedded_solutions()) {
    all.push_back({file.name, Header(file.text, file.name), file.text});
  }
  if (among == Among::built_in || cache_folder().empty()) return all;
  std::error_code error;
  for (const auto& entry :
       std::filesystem::directory_iterator(cache_folder() / "references", error)) {
    if (entry.path().extension() != ".txt") continue;
    std::string head(Header::kLongest, '\0');
    std::ifstream(entry.path()).read(head.data(), std::ssize(head));
    // Whatever else lies in the folder, a newer weir's references included, is not for this one.
    if (Header::is_readable(head))
      all.push_back({entry.path().string(), Header(head, entry.path().string()), {}});
  }
  return all;
}

}  // namespace

std::string Reference::describe() const {
  return fmt::format("{} on {} cells", settings.scheme, name_of(settings.cells));
}

void write_reference(const Reference& reference, const Sink& sink) {
  const Solution& solution = reference.solution;
  const RunSettings& settings = reference.settings;
  const Names names = solution.names();
  Checksum sum;
  const auto write = [&](const std::string& text) {
    sum.add(text);
    sink(text);
  };
  const auto add = [&](const std::string& key, std::string value) {
    std::ranges::replace(value, '\n', ' ');
    write(fmt::format("# {} = {}\n", key, value));
  };
  add("weir reference format", "1");
  add("case", reference.case_name);
  add("fingerprint", reference.fingerprint);
  add("time", fmt::format("{}", to_double(solution.time)));
  add("scheme", settings.scheme);
  add("cells", name_of(settings.cells));
  add("precision", name_of(settings.precision));
  add("cfl", settings.cfl);
  add("options", describe(settings.options));
  add("stored cells", name_of(solution.cells()));
  add("sampling", solution.averages ? "average" : "point");
  for (std::size_t c = 0; c < names.size(); ++c) {
    add("L1 error of " + names[c], fmt::format("{:.2e}", reference.errors[c].l1));
    add("Linf error of " + names[c], fmt::format("{:.2e}", reference.errors[c].linf));
  }
  if (!reference.confirmed_by.empty()) add("confirmed by", reference.confirmed_by);
  add("columns", join(names, " "));
  for (Index i = 0; i < solution.size(); ++i) {
    for (const Values& values : solution.variables) {
      write(exceeds_double(solution.precision) ? to_decimal(values[i], Precision::quad)
                                               : fmt::format("{}", to_double(values[i])));
      write(&values == &solution.variables.back() ? "\n" : " ");
    }
  }
  sink(fmt::format("{}{}\n", kChecksumKey, sum.digits()));
}

Reference parse_reference(std::string_view text, const std::string& file, const Case& test_case,
                          const Quad& time) {
  const Header header(text, file);
  const std::size_t end = text.rfind(kChecksumKey);
  if (end == std::string_view::npos || end < header.length() ||
      trim(text.substr(end + kChecksumKey.size())) != checksum(text.substr(0, end))) {
    header.fail("the checksum does not match: this reference is damaged, edited or cut off");
  }
  if (header.at("fingerprint") != test_case.fingerprint) refuse_stale(header, test_case);
  if (!header.is_at(time)) {
    header.fail(fmt::format("this reference is for t = {}, not t = {}", header.at("time"),
                            to_double(time)));
  }
  Reference reference{header.at("case"), test_case.fingerprint,
                      header.settings(test_case.dimensions)};
  reference.confirmed_by = header.confirmed_by();
  Solution& solution = reference.solution;
  solution = empty_solution(test_case, parse_cells(header.at("stored cells"), test_case.dimensions),
                            header.at("sampling") == "average");
  solution.time = time;
  solution.precision = reference.settings.precision;
  for (const std::string& name : test_case.variables()) {
    reference.errors.push_back(
        {header.number("L1 error of " + name), header.number("Linf error of " + name)});
    solution.variables.emplace_back();
  }
  read_values(text.substr(header.length(), end - header.length()), header, solution);
  return reference;
}

Path cache_path(const Reference& reference) {
  const RunSettings& settings = reference.settings;
  const std::string key =
      fmt::format("{} {} {} {} {} {} {}", settings.scheme, reference.fingerprint,
                  to_double(reference.solution.time), name_of(settings.precision), settings.cfl,
                  describe(settings.options), name_of(reference.solution.cells()));
  return required_cache_folder() / "references" /
         fmt::format("{}-{}-{}-{}.txt", Path(reference.case_name).stem().string(),
                     slug_of(settings.scheme), name_of(settings.cells), checksum(key).substr(0, 8));
}

std::vector<Reference> built_in_references(const Case& test_case, const Quad& time) {
  std::vector<Reference> all;
  for (const EmbeddedFile& file : embedded_solutions()) {
    if (Header(file.text, file.name).at("case") != test_case.name) continue;
    all.push_back(parse_reference(file.text, file.name, test_case, time));
  }
  return all;
}

std::optional<Reference> find_reference(const Case& test_case, const Quad& time,
                                        const GridSize& cells, Among among,
                                        const RunSettings* settings) {
  const std::vector<Candidate> all = candidates(among);
  const std::string first_variable = test_case.variables()[0];
  const Candidate* best = nullptr;
  const Candidate* unconfirmed = nullptr;
  std::pair<Index, double> best_rank;
  for (const Candidate& candidate : all) {
    const Header& header = candidate.header;
    if (header.at("fingerprint") != test_case.fingerprint || !header.is_at(time)) continue;
    if (candidate.text.empty() && header.confirmed_by().empty()) {
      unconfirmed = &candidate;
      continue;
    }
    const GridSize stored = parse_cells(header.at("stored cells"), test_case.dimensions);
    const Index shortfall = std::max<Index>({cells[0] - stored[0], cells[1] - stored[1], 0});
    if (settings && (shortfall > 0 || !follows(header.settings(test_case.dimensions), *settings)))
      continue;
    const std::pair rank(shortfall, header.number("L1 error of " + first_variable));
    if (best == nullptr || rank < best_rank)
      std::tie(best, best_rank) = std::pair(&candidate, rank);
  }
  if (best == nullptr && unconfirmed != nullptr) {
    warn(
        fmt::format("{} is not used, since no unrelated method has confirmed it; to use it, name "
                    "it with --reference",
                    unconfirmed->file));
  }
  if (best == nullptr) return {};
  if (!best->text.empty()) {
    Reference reference = parse_reference(best->text, best->file, test_case, time);
    reference.is_built_in = true;
    return reference;
  }
  return parse_reference(read_text(best->file, kLargestReference), best->file, test_case, time);
}

}  // namespace weir::detail
