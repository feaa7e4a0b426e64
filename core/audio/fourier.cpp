#include "core/audio/fourier.h"

#include <algorithm>
#include <fftw3.h>
#include <mutex>

namespace colla::audio {
namespace {

fftwf_complex* asComplex(float* values)
{
    return reinterpret_cast<fftwf_complex*>(values);
}

} // namespace

void makeFourierPlansSafe()
{
    static std::once_flag once;
    std::call_once(once, fftwf_make_planner_thread_safe);
}

Fourier::Fourier(int size)
    : size_(size),
      samples_(fftwf_alloc_real(size), fftwf_free),
      bins_(fftwf_alloc_real(size + 2), fftwf_free),
      forward_(nullptr, fftwf_destroy_plan),
      backward_(nullptr, fftwf_destroy_plan)
{
    if (!samples_ || !bins_)
        throw std::bad_alloc();
    makeFourierPlansSafe();
    forward_.reset(
        fftwf_plan_dft_r2c_1d(size, samples_.get(), asComplex(bins_.get()), FFTW_ESTIMATE));
    std::ranges::fill(samples(), 0);
}

std::span<std::complex<float>> Fourier::bins()
{
    return {reinterpret_cast<std::complex<float>*>(bins_.get()),
            static_cast<std::size_t>(size_ / 2 + 1)};
}

void Fourier::forward()
{
    fftwf_execute(forward_.get());
}

void Fourier::backward()
{
    if (!backward_)
        backward_.reset(
            fftwf_plan_dft_c2r_1d(size_, asComplex(bins_.get()), samples_.get(), FFTW_ESTIMATE));
    fftwf_execute(backward_.get());
}

void Fourier::power(std::span<float> out)
{
    forward();
    const float* parts = bins_.get();
    for (std::size_t i = 0; i < out.size(); ++i)
        out[i] = parts[2 * i] * parts[2 * i] + parts[2 * i + 1] * parts[2 * i + 1];
}

} // namespace colla::audio
