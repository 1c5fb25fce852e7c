// The parameters that several commands have, and how they are read.
#pragma once

#include "cli/arguments/command.hpp"
#include "verification/run/scheduler.hpp"

namespace weir::detail {

/// The shared parameters with these names, then `own`, then the output format. Wherever `--scheme`
/// stands, so do `--solver` and `--time-limit`.
std::vector<Parameter> parameters(const Names& shared, const std::vector<Parameter>& own = {});

/// `--scheme`, for a command that compares.
Parameter several_schemes();

/// Null if no case is named.
CasePtr read_case(const Arguments& arguments);

enum class Naming { required, optional };

/// The cells are left alone: their form depends on the command. A solver's file is registered.
RunSettings read_settings(const Arguments& arguments, Naming naming = Naming::required);

/// The same for each scheme and solver. With none, there is one with no scheme.
std::vector<RunSettings> read_rivals(const Arguments& arguments, Naming naming = Naming::required);
std::vector<RunSpec> read_runs(const Arguments& arguments, Naming naming = Naming::required);

/// With the case's own cells, unless others are given.
RunSpec read_run(const Arguments& arguments, Naming naming = Naming::required);

std::optional<double> read_positive(const Arguments& arguments, const std::string& name);
int read_count(const Arguments& arguments, const std::string& name, int fallback, int most);

/// "point" or "average". Throws InputError.
bool means_averages(const std::string& sampling);

/// With a progress bar if standard error is a terminal. Throws InputError if `--keep` cannot.
SchedulerOptions scheduler_options(const Arguments& arguments);

}  // namespace weir::detail
