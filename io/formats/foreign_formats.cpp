// Names the files that people mistake for Matrix Market.
#include <array>

#include "io/bytes/byte_source.hpp"

namespace qdblas::detail::io {
namespace {

using namespace std::string_view_literals;

struct signature {
  std::size_t offset;
  std::string_view bytes;
  const char* description;
};

constexpr std::array<signature, 12> signatures = {{
    {257, "ustar\0"sv, "a tar archive; unpack it with tar -xf and name the .mtx file inside"},
    {257, "ustar  \0"sv, "a tar archive; unpack it with tar -xf and name the .mtx file inside"},
    {0, "MATLAB 5.0 MAT", "a MATLAB .mat file; convert it with scipy.io.loadmat and scipy.io.mmwrite"},
    {0, "MATLAB 7.3 MAT", "a MATLAB .mat file (HDF5); save the matrix as Matrix Market or CSV"},
    {0, "\x89HDF", "an HDF5 file; save the matrix as Matrix Market or CSV"},
    {0, "\x93NUMPY", "a NumPy .npy file; save the array with numpy.savetxt or scipy.io.mmwrite"},
    {0, "PK\x03\x04", "a zip archive, a spreadsheet or a NumPy .npz file; unpack it, or save it as CSV"},
    {0, "\xd0\xcf\x11\xe0", "an Excel workbook or another Office file; save it as CSV"},
    {4, "1AY&SY", "a bzip2 file; unpack it first with bunzip2"},
    {1, "7zXZ\0"sv, "an xz file; unpack it first with unxz"},
    {0, "\x28\xb5\x2f\xfd", "a Zstandard file; unpack it first with unzstd"},
    {0, "\x1f\x8b", "a file that was compressed twice; unpack it first with gunzip"},
}};

// Its third line starts with a type code such as RUA, and its fourth with a Fortran format.
bool is_harwell_boeing(std::string_view text) {
  const auto next_line = [&] {
    const std::size_t end = text.find('\n');
    text.remove_prefix(end == std::string_view::npos ? text.size() : end + 1);
  };
  const auto has = [&](std::size_t i, std::string_view choices) {
    return i < text.size() && choices.find(text[i]) != std::string_view::npos;
  };
  next_line();
  next_line();
  if (!has(0, "RCPIQrcpiq") || !has(1, "SUHZRsuhzr") || !has(2, "AEae") || !has(3, " ")) return false;
  next_line();
  return has(text.find_first_not_of(' '), "(");
}

// Apart from its full matrices, Octave's text would pass for a table of some other shape.
bool is_packed_octave_text(std::string_view text) {
  const std::size_t type = text.find("\n# type: ");
  return text.starts_with("# Created by Octave") && type != std::string_view::npos &&
         !text.substr(type).starts_with("\n# type: matrix");
}

}  // namespace

void refuse_foreign_format(std::string_view start) {
  for (const auto& [offset, bytes, description] : signatures) {
    if (start.size() > offset && start.substr(offset).starts_with(bytes)) {
      throw bad_input(std::string("this is ") + description);
    }
  }
  if (is_harwell_boeing(start)) {
    throw bad_input(
        "this is a Harwell-Boeing or Rutherford-Boeing file; get its Matrix Market version, or "
        "convert it with scipy.io.hb_read and scipy.io.mmwrite");
  }
  if (is_packed_octave_text(start)) {
    throw bad_input("this is an Octave text file; save the full matrix with save -ascii -double");
  }
  if (start.find('\0') != std::string_view::npos) {
    throw bad_input("this is a binary file, not Matrix Market text or a table");
  }
}

}  // namespace qdblas::detail::io
