#include "reports/plots/gnuplot.hpp"

#include <fmt/format.h>

#include "reports/plots/gnuplot_script.hpp"
#include "support/files/output_file.hpp"
#include "support/system/child_process.hpp"
#include "support/system/process.hpp"
#include "support/text/text.hpp"
#include "weir/error.hpp"

namespace weir::detail {
namespace {

constexpr const char* kNoGnuplot = "gnuplot is not installed";
constexpr const char* kOldScript = "-0.2.gp";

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

std::string type_of(const Path& picture) { return lower_case(picture.extension().string()); }

void require_gnuplot(const Path& picture) {
  static const bool is_installed = ChildProcess({"gnuplot", "--version"}, {}).has_started();
  if (!is_installed) throw InputError("cannot draw " + picture.string() + ": " + kNoGnuplot);
}

// A script is there to be restyled, and that work must not be lost. Returns the text to set aside,
// if there is no telling.
std::optional<std::string> script_to_keep(const Path& picture) {
  const std::string script = picture.string() + ".gp";
  std::optional<std::string> text = read_earlier_output(script);
  const Restyled restyled = text ? is_restyled(*text) : Restyled::no;
  if (restyled == Restyled::yes)
    throw InputError(fmt::format(
        "cannot write {}: it was changed after weir wrote it. Rename it, or name the picture "
        "otherwise",
        script));
  return restyled == Restyled::unknown ? text : std::nullopt;
}

Drawing required_drawing(std::span<const Figure> frames, const Path& picture) {
  Drawing drawing = drawing_of(frames, picture.filename().string());
  if (!drawing.trouble.empty())
    throw InputError("cannot draw " + picture.string() + ": " + drawing.trouble);
  return drawing;
}

}  // namespace

Drawing drawing_of(std::span<const Figure> frames, const std::string& name) {
  // With the picture's whole name in theirs, the script and data are no file of the user's.
  Drawing drawing{gnuplot_files(frames, name, type_of(name).substr(1))};
  const ScratchFolder scratch;
  for (const auto& [file, text] : drawing.sources) write_whole(scratch.path() / file, text);
  const Outcome outcome = run_program(
      {{"gnuplot", "-d", "./" + name + ".gp"}, scratch.path(), 600, true, scratch.path()});
  if (!outcome.started) {
    drawing.trouble = kNoGnuplot;
  } else if (!outcome.failure.empty()) {
    drawing.trouble = fmt::format("gnuplot {}: {}", outcome.failure, trim(outcome.errors));
  } else {
    drawing.picture = type_of(name) == ".svg" ? compacted(outcome.output) : outcome.output;
  }
  return drawing;
}

void reserve_picture(const Path& picture) {
  index_of("type of picture", type_of(picture), {".svg", ".png", ".pdf"});
  for (const char* end : {"", ".gp", ".dat", "-1.dat"}) reserve_output(picture.string() + end);
  if (script_to_keep(picture)) reserve_output(picture.string() + kOldScript);
  require_gnuplot(picture);
}

void reserve_animation(const Path& film) {
  index_of("type of animation", type_of(film), {".gif"});
  reserve_output(film);
  require_gnuplot(film);
}

void draw(const Figure& figure, const Path& picture) {
  const Drawing drawing = required_drawing({&figure, 1}, picture);
  const std::optional<std::string> old_script = script_to_keep(picture);
  std::vector<std::pair<Path, std::string_view>> files;
  if (old_script) files.emplace_back(picture.string() + kOldScript, *old_script);
  for (const auto& [name, text] : drawing.sources)
    files.emplace_back(picture.parent_path() / name, text);
  files.emplace_back(picture, drawing.picture);
  write_together(files);
}

void draw_animation(std::span<const Figure> frames, const Path& film) {
  write_whole(film, required_drawing(frames, film).picture);
}

}  // namespace weir::detail
