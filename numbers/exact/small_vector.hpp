// A vector of trivial values that needs the heap only beyond Inline of them.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <memory>

namespace qdblas::detail {

template <class T, std::size_t Inline>
class small_vector {
 public:
  small_vector() noexcept { data_ = local_.data(); }
  small_vector(const small_vector& other) : small_vector() { *this = other; }
  small_vector& operator=(const small_vector& other) {
    if (this != &other) assign(other.begin(), other.end());
    return *this;
  }
  ~small_vector() = default;

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] bool empty() const { return size_ == 0; }
  T* begin() { return data_; }
  T* end() { return data_ + size_; }
  [[nodiscard]] const T* begin() const { return data_; }
  [[nodiscard]] const T* end() const { return data_ + size_; }
  T& operator[](std::size_t i) { return data_[i]; }
  const T& operator[](std::size_t i) const { return data_[i]; }
  T& back() { return data_[size_ - 1]; }

  void clear() { size_ = 0; }
  void pop_back() { --size_; }
  void push_back(T value) {
    reserve(size_ + 1);
    data_[size_++] = value;
  }
  void resize(std::size_t size) {
    while (size_ < size) push_back(T{});
    size_ = size;
  }
  void assign(const T* first, const T* last) {
    clear();
    for (; first != last; ++first) push_back(*first);
  }

 private:
  void reserve(std::size_t size) {
    if (size > capacity_) [[unlikely]] {
      grow(2 * size);
    }
  }
  __attribute__((noinline)) void grow(std::size_t capacity) {
    auto larger = std::make_unique<T[]>(capacity);
    std::copy_n(data_, size_, larger.get());
    heap_ = std::move(larger);
    data_ = heap_.get();
    capacity_ = capacity;
  }

  std::array<T, Inline> local_;
  std::unique_ptr<T[]> heap_;
  T* data_;
  std::size_t size_ = 0;
  std::size_t capacity_ = Inline;
};

}  // namespace qdblas::detail
