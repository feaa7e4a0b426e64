#pragma once

#include <atomic>
#include <vector>

namespace colla {

/// A queue between one writing and one reading thread, without locks or allocation.
template <class T>
class Ring {
public:
    explicit Ring(std::size_t capacity) : items_(capacity) {}

    /// For the writer: the item to fill in before push(); null if the ring is full.
    T* vacancy()
    {
        const std::size_t written = written_.load(std::memory_order_relaxed);
        const bool isFull = written - read_.load(std::memory_order_acquire) == items_.size();
        return isFull ? nullptr : &items_[written % items_.size()];
    }
    void push() { written_.fetch_add(1, std::memory_order_release); }

    /// For the reader: the oldest item, which stays until pop(); null if there is none.
    const T* front() const
    {
        const std::size_t read = read_.load(std::memory_order_relaxed);
        return read == written_.load(std::memory_order_acquire) ? nullptr
                                                                : &items_[read % items_.size()];
    }
    std::size_t size() const
    {
        return written_.load(std::memory_order_acquire) - read_.load(std::memory_order_relaxed);
    }
    void pop() { read_.fetch_add(1, std::memory_order_release); }

private:
    std::vector<T> items_;
    std::atomic<std::size_t> written_ = 0;
    std::atomic<std::size_t> read_ = 0;
};

} // namespace colla
