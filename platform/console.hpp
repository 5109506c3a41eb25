// What the programs need to know about their terminal and their own file.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace qdblas::detail {

// Makes the standard streams pass bytes unchanged, and a limit on file sizes fail a write as a full disk
// does.
void prepare_streams();

// These four are about the standard error.
bool has_terminal();  // that can draw over a line
bool is_in_background();
int terminal_width();              // 0 if it is unknown
void show(std::string_view text);  // safe in a signal handler

std::filesystem::path own_program();

// Ends this process with the program's status. It returns only if the program cannot start, with errno set.
void become(const std::string& program, std::vector<std::string> arguments);

}  // namespace qdblas::detail
