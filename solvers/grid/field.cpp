#include "weir/field.hpp"

#include <sys/mman.h>

#include <new>

namespace weir::detail {
namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20;

// A sweep down the columns of a large grid meets a new small page in every row.
bool wants_huge_pages(std::size_t bytes) { return bytes >= kHugePage; }

std::align_val_t alignment_for(std::size_t bytes) {
  return std::align_val_t{wants_huge_pages(bytes) ? kHugePage : kCacheLine};
}

}  // namespace

void* allocate_field(std::size_t bytes) {
  void* memory = ::operator new(bytes, alignment_for(bytes));
#ifdef MADV_HUGEPAGE
  if (wants_huge_pages(bytes)) ::madvise(memory, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);
#endif
  return memory;
}

void free_field(void* memory, std::size_t bytes) {
  ::operator delete(memory, alignment_for(bytes));
}

}  // namespace weir::detail
