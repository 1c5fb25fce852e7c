// The sentences that go with verdicts.
#pragma once

#include "verification/checks/check.hpp"

namespace weir::detail {

/// What was measured, against which bound. The output of a solver may follow its first line.
std::string finding_of(const Check& check);

std::string first_line(const std::string& text);

/// The case, with the option that the check sets.
std::string subject_of(const Check& check);

/// Why a study has its verdict.
std::string reason_of(const Convergence& study);

/// Why a scheme does not claim a steady state; empty if it does.
std::string reason_of(const std::optional<Exemption>& exemption);

/// "there is a negative depth at x = 1.5".
std::string describe(const Flaw& flaw);

std::string describe(const Diagnosis& diagnosis);

/// "h at x = 1.5".
std::string describe(const Location& location);

/// The words as one line for a POSIX shell.
std::string shell_line(const Names& words);

}  // namespace weir::detail
