#include "dispatch/runtime/profile.hpp"

#include <charconv>
#include <nlohmann/json.hpp>

namespace qdblas::detail {
namespace {

using nlohmann::json;

constexpr const char* format_name = "qdblas-tuning";
constexpr int format_version = 1;

const json& member(const json& object, const std::string& name, json::value_t type) {
  if (!object.is_object() || !object.contains(name)) throw profile_error("\"" + name + "\" is missing");
  const json& value = object[name];
  if (value.type() != type) throw profile_error("\"" + name + "\" is not a valid " + json(type).type_name());
  return value;
}

profile_entry parse_entry(const json& object) {
  profile_entry entry;
  entry.cpu = member(object, "cpu", json::value_t::string).get<std::string>();
  entry.isa = member(object, "isa", json::value_t::string).get<std::string>();
  const json& parameters = member(object, "parameters", json::value_t::object);
  for (auto item = parameters.begin(); item != parameters.end(); ++item) {
    if (!item->is_string() && !item->is_number())
      throw profile_error(item.key() + " is neither a name nor a number");
    entry.parameters[item.key()] = item->is_string() ? item->get<std::string>() : item->dump();
  }
  return entry;
}

}  // namespace

std::vector<profile_entry> parse_profile(std::string_view text) {
  if (text.size() > largest_profile_bytes) throw profile_error("it is larger than 1 MB");
  json root;
  try {
    root = json::parse(text);
  } catch (const json::parse_error& error) {
    throw profile_error("it is not valid JSON, at byte " + std::to_string(error.byte));
  } catch (const json::exception&) {
    throw profile_error("it holds a number that is out of range");
  }
  if (member(root, "format", json::value_t::string) != format_name)
    throw profile_error("it is not a qdblas tuning profile");
  const json& version = member(root, "version", json::value_t::number_unsigned);
  if (version != format_version) {
    throw profile_error("it has format version " + version.dump() + ", and this qdblas reads version " +
                        std::to_string(format_version));
  }
  std::vector<profile_entry> entries;
  for (const json& object : member(root, "profiles", json::value_t::array))
    entries.push_back(parse_entry(object));
  return entries;
}

std::string format_profile(const std::vector<profile_entry>& entries) {
  json profiles = json::array();
  for (const profile_entry& entry : entries) {
    json parameters = json::object();
    for (const auto& [name, value] : entry.parameters) {
      std::int64_t number = 0;
      std::from_chars(value.data(), value.data() + value.size(), number);
      parameters[name] = std::to_string(number) == value ? json(number) : json(value);
    }
    profiles.push_back({{"cpu", entry.cpu}, {"isa", entry.isa}, {"parameters", parameters}});
  }
  const json root = {{"format", format_name}, {"version", format_version}, {"profiles", profiles}};
  return root.dump(2, ' ', false, json::error_handler_t::replace) + "\n";
}

}  // namespace qdblas::detail
