#include "reports/document/json_builder.hpp"
#include "reports/results/checked_files.hpp"
#include "reports/results/checks.hpp"
#include "reports/results/failures.hpp"
#include "reports/results/findings.hpp"
#include "reports/results/studies.hpp"
#include "reports/results/usual_causes.hpp"
#include "solvers/driver/registry.hpp"
#include "verification/outside/registration.hpp"

namespace weir::detail {
namespace {

Json number_in(const std::string& decimal) {
  return decimal.empty() ? Json() : Json(std::stod(decimal));
}

Json row_json(const Convergence& study, const ConvergenceRow& row) {
  Json object;
  put_cells(object, row.cells);
  object["cfl"] = number_in(row.cfl);
  object["errors"] = by_variable(study.variables, row.errors);
  object["orders"] = by_variable(study.variables, row.orders);
  if (!row.gci.empty()) object["gci"] = by_variable(study.variables, row.gci);
  object["marks"] = json_list(row.marks, [](Mark mark) { return name_of(mark); });
  if (!row.failure.empty()) object["failure"] = row.failure;
  if (row.flaw) object["failure"] = describe(*row.flaw);
  return object;
}

Json row_json(const BalanceRow& row) {
  Json object{{"scheme", row.scheme},
              {"case", row.case_name},
              {"claimed", row.claimed},
              {"verdict", balance_verdict(row)},
              {"cause", row.diagnosis ? Json(name_of(row.diagnosis->cause)) : Json()},
              {"exemption", reason_of(row.exemption)}};
  if (row.diagnosis && row.diagnosis->cause == Cause::unstable)
    object["growth_rate"] = row.diagnosis->growth_rate;
  if (row.noise)
    object["noise"] = {{"time", row.noise->time},
                       {"factor", row.noise->factor},
                       {"growth_rate", or_null(row.noise->rate)}};
  if (!row.doubt.empty()) object["reason"] = row.doubt;
  if (row.known_limit != nullptr) object["known_limit"] = row.known_limit->case_name;
  put_cells(object, row.cells);
  for (const Drift& drift : row.drifts) {
    Json& own = object["drift"][name_of(drift.precision)];
    own = {{"epsilons", drift.epsilons},   {"bound", drift.bound},
           {"time", drift.time},           {"steps", drift.steps},
           {"shortened", drift.shortened}, {"errors", by_variable(row.variables, drift.norms)}};
    if (!drift.failure.empty()) own["failure"] = drift.failure;
  }
  return object;
}

Json reading_json(const std::pair<std::string, Reading>& file) {
  const Reading& reading = file.second;
  Json columns = Json::object();
  for (const auto& [role, heading] : reading.columns) columns[role] = heading;
  return {{"file", file.first},
          {"columns", columns},
          {"unused", reading.unused},
          {"stated_time", or_null(reading.frame.time)},
          {"frame", reading.frame.number},
          {"frames", reading.frame.count},
          {"notes", reading.notes}};
}

Json location_json(const std::optional<Location>& location) {
  if (!location) return {};
  Json object{{"variable", location->variable.empty() ? Json() : Json(location->variable)},
              {"i", location->cell[0]},
              {"x", location->position[0]}};
  if (location->dimensions == 2)
    object.update({{"j", location->cell[1]}, {"y", location->position[1]}});
  return object;
}

Json check_json(const Check& check) {
  Json object{
      {"id", check.id()},
      {"scheme", check.scheme},
      {"case", subject_of(check)},
      {"check", name_of(check.kind)},
      {"verdict", name_of(check.verdict)},
      {"measured", check.measured},
      {"bound", check.bound},
      {"bound_is", check.has_lower_bound() ? "lower" : "upper"},
      {"worst", location_json(check.worst)},
      {"cause", check.cause ? Json(name_of(*check.cause)) : Json()},
      {"known_limit", check.known_limit != nullptr ? Json(check.known_limit->case_name) : Json()},
      {"command", shell_line(check.command)},
      {"finding", finding_of(check)}};
  if (check.failed())
    object.update({{"usual_causes", usual_causes(check)},
                   {"explanation", explanation_of(check)},
                   {"plot", check.plot.empty() ? Json() : Json(check.plot)}});
  return object;
}

Json entry_json(const PublishedTable& table, const Entry& entry) {
  const PublishedRow& row = *entry.row;
  Json object{
      {"table", table.id},
      {"scheme", row.settings.scheme},
      {"case", row.case_name},
      {"precision", name_of(row.settings.precision)},
      {"cells", row.settings.cells[0]},
      {"cfl", number_in(row.settings.cfl)},
      {"time", row.end_time},
      {"variable", entry.published.variable},
      {"quantity", entry.published.quantity},
      {"published", entry.published.value},
      {"measured", or_null(entry.measured)},
      {"verdict", entry.verdict == EntryVerdict::none ? Json() : Json(name_of(entry.verdict))},
      {"round_off", entry.is_round_off}};
  if (entry.shortened) object["shortened"] = *entry.shortened;
  if (!entry.note.empty()) object["note"] = entry.note;
  return object;
}

}  // namespace

std::string to_json(const RunSummary& run) {
  const RunSettings& settings = run.spec.settings;
  const bool points = claims_of(settings.scheme).sampling == Sampling::point;
  Json object{{"case", run.spec.test_case->name}, {"scheme", settings.scheme}};
  put_cells(object, settings.cells);
  object.update({{"precision", name_of(settings.precision)},
                 {"cfl", number_in(settings.cfl)},
                 {"options", settings.options},
                 {"sampling", points ? "point" : "average"},
                 {"time", run.result.time},
                 {"steps", run.result.steps},
                 {"stages", run.result.stages},
                 {"seconds", run.result.seconds},
                 {"resumed_steps", run.result.resumed_steps}});
  if (is_whole_program(settings.scheme))
    object.update({{"steps", nullptr}, {"stages", nullptr}, {"options", Json::object()}});
  if (!takes_cfl(settings.scheme)) object["cfl"] = nullptr;
  if (!run.doubt.empty()) object["warning"] = run.doubt;
  if (!run.errors.empty()) {
    object.update({{"against", run.against}, {"errors", by_variable(run.variables, run.errors)}});
  }
  return json_document(object);
}

std::string to_json(const MadeReference& made) {
  return json_document(
      {{"path", made.path.string()},
       {"errors", by_variable(made.variables, made.errors)},
       {"confirmed_by", made.confirmed_by.empty() ? Json() : Json(made.confirmed_by)}});
}

std::string to_json(const Convergence& study) {
  return json_document(
      {{"case", study.case_name},
       {"scheme", study.scheme},
       {"precision", name_of(study.precision)},
       {"time", study.time},
       {"against", study.against.empty() ? "Richardson's estimate" : study.against},
       {"claimed_order", or_null(study.claimed_order)},
       {"regularity", name_of(study.regularity)},
       {"order", or_null(study.order)},
       {"verdict", name_of(study.verdict)},
       {"reason", reason_of(study)},
       {"rows", json_list(study.rows, [&](const auto& row) { return row_json(study, row); })}});
}

std::string to_json(const std::vector<BalanceRow>& rows) {
  return json_document({{"verdict", name_of(verdict_on(rows))},
                        {"rows", json_list(rows, [](const auto& row) { return row_json(row); })}});
}

std::string to_json(const ExternalCheck& check) {
  Json rows = Json::array();
  for (const Convergence& study : check.studies) {
    for (const ConvergenceRow& row : study.rows)
      rows.emplace_back(row_json(study, row))["precision"] = name_of(study.precision);
  }
  for (const ExternalDrift& file : check.drifts) {
    Json& row = rows.emplace_back();
    put_cells(row, file.cells);
    row.update({{"errors", by_variable(check.variables, file.drift)},
                {"orders", by_variable(check.variables, {})},
                {"precision", name_of(file.precision)},
                {"digits", file.digits},
                {"allowed", file.allowed},
                {"steady_state", file.form},
                {"verdict", balance_verdict(file.balanced)},
                {"round_off", file.balanced}});
  }
  Json built_in = Json::object();
  for (const Convergence& study : check.built_in) {
    built_in[study.scheme] =
        json_list(study.rows, [&](const auto& row) { return row_json(study, row); });
  }
  return json_document({{"case", check.case_name},
                        {"verdict", name_of(check.verdict)},
                        {"reason", reason_of(check)},
                        {"order", check.studies.empty() ? Json() : or_null(check.studies[0].order)},
                        {"rows", rows},
                        {"notes", notes_of(check)},
                        {"files", json_list(check.readings, reading_json)},
                        {"built_in", built_in}});
}

std::string to_json(const Verification& result) {
  const auto fault_json = [](const FaultResult& one) {
    return Json{{"fault", one.fault.scheme},
                {"scheme", one.fault.host},
                {"mistake", one.fault.mistake},
                {"verdict", one.caught_by.empty() ? "missed" : "caught"},
                {"caught_by", one.caught_by}};
  };
  Json matrix = Json::array();
  Json orders = Json::array();
  for (const Examination& scheme : result.schemes) {
    for (const BalanceRow& row : scheme.balance) {
      Json& cell = matrix.emplace_back(row_json(row));
      for (const Drift& drift : row.drifts)
        cell["epsilons"][name_of(drift.precision)] = drift.epsilons;
      cell.erase("drift");
    }
    for (const Convergence& study : scheme.studies) {
      orders.push_back({{"scheme", study.scheme},
                        {"case", study.case_name},
                        {"order", or_null(study.order)},
                        {"errors", by_variable(study.variables, study.rows.back().errors)}});
      put_cells(orders.back(), study.rows.back().cells);
    }
  }
  return json_document({{"verdict", name_of(result.verdict())},
                        {"checks", json_list(result.checks(), check_json)},
                        {"matrix", matrix},
                        {"orders", orders},
                        {"faults", json_list(result.faults, fault_json)}});
}

std::string to_json(const std::vector<TableResult>& results) {
  Json entries = Json::array();
  Json ratios = Json::array();
  for (const TableResult& result : results) {
    for (const Entry& entry : result.entries) entries.push_back(entry_json(*result.table, entry));
    for (const CostRatio& ratio : result.cost_ratios) {
      ratios.push_back({{"table", result.table->id},
                        {"time", ratio.time},
                        {"published", ratio.published},
                        {"measured", ratio.measured}});
    }
  }
  return json_document(
      {{"verdict", name_of(verdict_on(results))}, {"entries", entries}, {"cost_ratios", ratios}});
}

}  // namespace weir::detail
