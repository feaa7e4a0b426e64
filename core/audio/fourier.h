#pragma once

#include <complex>
#include <memory>
#include <span>

struct fftwf_plan_s;

namespace colla::audio {

/// Lets several threads make FFTW plans. Call it before using a library that makes its own.
void makeFourierPlansSafe();

/// The discrete Fourier transform of real samples, with buffers of its own. It allocates only on
/// construction, which any thread may do.
class Fourier {
public:
    explicit Fourier(int size);

    int size() const { return size_; }

    /// Zero at first. forward() leaves them as they are.
    std::span<float> samples() { return {samples_.get(), static_cast<std::size_t>(size_)}; }
    std::span<std::complex<float>> bins();

    void forward();

    /// From the bins, which it destroys, to size() times the samples. The first call allocates.
    void backward();

    /// Transforms the samples and fills `out` with the squared magnitudes of the first bins.
    void power(std::span<float> out);

private:
    using Buffer = std::unique_ptr<float, void (*)(void*)>;
    using Plan = std::unique_ptr<fftwf_plan_s, void (*)(fftwf_plan_s*)>;

    int size_;
    Buffer samples_;
    Buffer bins_;
    Plan forward_;
    Plan backward_;
};

} // namespace colla::audio
