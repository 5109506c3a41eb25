// qdblas_core(name, ...), the one function that the toolbox adds to Scilab's primitives.
#include "bindings/scilab/gateway/call.hpp"

extern "C" {
#include <Scierror.h>
#include <c_gateway_prototype.h>
// That comes first.
#include <addfunction.h>
}

namespace qdblas::scilab {
namespace {

operations all_operations() {
  operations table;
  for (const auto add : {add_entrywise, add_algebra, add_factorisations, add_text}) add(table);
  return table;
}

int run(void* environment, int count, variable* in, int /*options*/, int* /*option*/, int wanted,
        variable* out) {
  try {
    static const operations table = all_operations();
    const std::span arguments(in, count);
    const std::string name = call(environment, arguments).text(0);
    if (!table.contains(name)) throw std::invalid_argument("there is no operation " + name);
    if (wanted != 1) throw std::invalid_argument("qdblas_core has one result");
    call current(environment, arguments.subspan(1));
    table.at(name)(current);
    out[0] = current.results();
    return 0;
  } catch (const std::bad_alloc&) {
    Scierror(999, "qdblas: there is not enough memory.\n");
  } catch (const std::exception& error) {
    Scierror(999, "qdblas: %.1000s.\n", error.what());
  }
  return 1;
}

}  // namespace
}  // namespace qdblas::scilab

// What addinter calls.
extern "C" QDBLAS_API int qdblas_scilab(const wchar_t* name) {
  addCFunction(name, qdblas::scilab::run, L"qdblas_scilab");
  return 1;
}
