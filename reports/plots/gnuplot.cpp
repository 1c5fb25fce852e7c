#include "reports/plots/gnuplot.hpp"

#include <fmt/format.h>

#include "reports/plots/gnuplot_script.hpp"
#include "support/system/process.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

// A fifth of gnuplot's SVG is empty groups, and attributes that have their default values.
std::string compacted(const std::string& svg) {
  constexpr std::string_view kDefaults = R"( stroke-linecap="butt" stroke-linejoin="miter")";
  Names lines;
  for (const std::string_view line : split(svg, '\n')) {
    if (line == "</g>" && !lines.empty() && lines.back().starts_with("<g ") &&
        lines.back().rfind('<') == 0) {
      lines.pop_back();
      continue;
    }
    std::string& kept = lines.emplace_back(line);
    if (const std::size_t at = kept.find(kDefaults);
        kept.starts_with("<g ") && at != std::string::npos)
      kept.erase(at, kDefaults.size());
  }
  return join(lines, "\n");
}

std::string run_script(const std::map<std::string, std::string>& files, const Path& folder,
                       const std::string& stem, const Path& picture) {
  for (const auto& [name, text] : files) write_whole(folder / name, text);
  const Outcome outcome = run_program({{"gnuplot", "-d", "./" + stem + ".gp"}, folder, 600});
  if (!outcome.started) return "gnuplot is not installed";
  if (!outcome.failure.empty())
    return fmt::format("gnuplot {}: {}", outcome.failure, trim(outcome.errors));
  write_whole(picture,
              outcome.output.starts_with("<?xml") ? compacted(outcome.output) : outcome.output);
  return "";
}

std::string type_of(const Path& picture) {
  const Names types{".svg", ".png", ".pdf"};
  return types[index_of("type of picture", lower_case(picture.extension().string()), types)].substr(
      1);
}

}  // namespace

void require_drawable(const Path& picture) {
  type_of(picture);
  require_writable(picture);
}

std::string draw(const Figure& figure, const Path& picture) {
  // With the picture's whole name in theirs, the script and data replace no file of the user's.
  const std::string stem = picture.filename().string();
  return run_script(gnuplot_files(figure, stem, type_of(picture)), picture.parent_path(), stem,
                    picture);
}

std::string draw_alone(std::span<const Figure> frames, const Path& picture) {
  const ScratchFolder scratch;
  const std::string type = lower_case(picture.extension().string()).substr(1);
  return run_script(gnuplot_files(frames, "picture", type), scratch.path(), "picture", picture);
}

void require_drawn(const std::string& trouble, const Path& picture) {
  if (!trouble.empty()) throw InputError("cannot draw " + picture.string() + ": " + trouble);
}

}  // namespace weir::detail
