// Names the files that people mistake for Matrix Market.
#include <array>

#include "io/formats/npy.hpp"

namespace qdblas::detail::io {
namespace {

using namespace std::string_view_literals;

struct signature {
  std::size_t offset;
  std::string_view bytes;
  const char* description;
};

constexpr std::array<signature, 11> signatures = {{
    {257, "ustar\0"sv, "a tar archive; unpack it with tar -xf and name the .mtx file inside"},
    {257, "ustar  \0"sv, "a tar archive; unpack it with tar -xf and name the .mtx file inside"},
    {0, "MATLAB 5.0 MAT", "a MATLAB .mat file; convert it with scipy.io.loadmat and scipy.io.mmwrite"},
    {0, "MATLAB 7.3 MAT", "a MATLAB .mat file (HDF5); save the matrix as Matrix Market or CSV"},
    {0, "\x89HDF", "an HDF5 file; save the matrix as Matrix Market or CSV"},
    {0, "PK\x03\x04", "a zip archive, a spreadsheet or a NumPy .npz file; unpack it, or save it as CSV"},
    {0, "\xd0\xcf\x11\xe0", "an Excel workbook or another Office file; save it as CSV"},
    {4, "1AY&SY", "a bzip2 file; unpack it first with bunzip2"},
    {1, "7zXZ\0"sv, "an xz file; unpack it first with unxz"},
    {0, "\x28\xb5\x2f\xfd", "a Zstandard file; unpack it first with unzstd"},
    {0, "\x1f\x8b", "a file that was compressed twice; unpack it first with gunzip"},
}};

// Apart from its full matrices, Octave's text would pass for a table of some other shape.
bool is_packed_octave_text(std::string_view text) {
  const std::size_t type = text.find("\n# type: ");
  return text.starts_with("# Created by Octave") && type != std::string_view::npos &&
         !text.substr(type).starts_with("\n# type: matrix");
}

}  // namespace

void refuse_foreign_format(std::string_view start) {
  if (start.starts_with(npy_magic)) return;
  for (const auto& [offset, bytes, description] : signatures) {
    if (start.size() > offset && start.substr(offset).starts_with(bytes)) {
      throw bad_input(std::string("this is ") + description);
    }
  }
  if (is_packed_octave_text(start)) {
    throw bad_input("this is an Octave text file; save the full matrix with save -ascii -double");
  }
  if (start.find('\0') != std::string_view::npos) {
    throw bad_input("this is a binary file, not Matrix Market text or a table");
  }
}

}  // namespace qdblas::detail::io
