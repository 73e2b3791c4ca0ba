#pragma once

#include <cstdint>
#include <utility>

namespace ionfront {

/// Owns one of the HDF5 library's identifiers, of any kind. One that is negative stands for a call that has failed.
class Hdf5Handle {
public:
    /// Keeps the library from printing its errors, on this thread. Call it before any of the library's functions.
    static void prepareLibrary();

    explicit Hdf5Handle(std::int64_t id = -1) : id_(id) {}
    ~Hdf5Handle() { close(); }
    Hdf5Handle(Hdf5Handle&& other) noexcept : id_(std::exchange(other.id_, -1)) {}
    Hdf5Handle& operator=(Hdf5Handle&& other) noexcept {
        std::swap(id_, other.id_);
        return *this;
    }

    [[nodiscard]] std::int64_t id() const { return id_; }
    [[nodiscard]] bool isValid() const { return id_ >= 0; }

    /// Returns false if what was written could not be stored.
    bool close();

private:
    std::int64_t id_;
};

} // namespace ionfront
