// Several floats worked on at once: for any processor, for two x86 instruction sets, and for 64-bit ARM.
// fast_kernel.hpp is written in them.
#ifndef UNDINE_LANES_HPP
#define UNDINE_LANES_HPP

#include <cmath>
#include <cstdint>
#include <cstring>

// MinGW does not align its stack for wide registers, and clang-cl hides the intrinsics that were not asked for.
#if (defined(__x86_64__) && defined(__GNUC__) && !defined(_WIN32)) ||                                                  \
    (defined(_M_X64) && defined(_MSC_VER) && !defined(__clang__) && !defined(_M_ARM64EC))
#define UNDINE_X86 1
#include <immintrin.h>
#ifdef _MSC_VER
#include <intrin.h>
#define UNDINE_AVX2
#define UNDINE_AVX512
#else
#define UNDINE_AVX2 __attribute__((target("avx2,fma")))
#define UNDINE_AVX512 __attribute__((target("avx2,fma,avx512f,avx512dq")))
#endif
#else
#define UNDINE_X86 0
#endif

#if defined(__aarch64__) || defined(_M_ARM64)
#define UNDINE_NEON 1
#include <arm_neon.h>
#else
#define UNDINE_NEON 0
#endif

namespace undine {

/// An x86 processor that has Avx512 has Avx2. Every 64-bit ARM has Neon, and uses it at any limit but Portable.
enum class InstructionSet { Portable, Avx2, Avx512, Neon };

inline InstructionSet bestInstructionSet()
{
#if UNDINE_X86 && defined(_MSC_VER)
    static const InstructionSet best = [] {
        int basic[4];
        int extended[4];
        __cpuid(basic, 1);
        __cpuidex(extended, 7, 0);
        const auto hasAll = [](unsigned long long bits, unsigned long long wanted) {
            return (bits & wanted) == wanted;
        };
        // FMA, OSXSAVE and AVX; the registers that the system saves; AVX2; and AVX-512 F and DQ (Intel SDM, volume 1).
        if (!hasAll(basic[2], 0x18001000) || !hasAll(_xgetbv(0), 0x6) || !hasAll(extended[1], 0x20))
            return InstructionSet::Portable;
        return hasAll(_xgetbv(0), 0xe0) && hasAll(extended[1], 0x30000) ? InstructionSet::Avx512 : InstructionSet::Avx2;
    }();
    return best;
#elif UNDINE_X86
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma"))
        return InstructionSet::Portable;
    return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq") ? InstructionSet::Avx512
                                                                                   : InstructionSet::Avx2;
#elif UNDINE_NEON
    return InstructionSet::Neon;
#else
    return InstructionSet::Portable;
#endif
}

// clang-format off
namespace detail::portable {

#ifdef __GNUC__ // whose vector types become SSE2, NEON or WebAssembly's SIMD
using Floats = float __attribute__((vector_size(16)));
using Ints = int __attribute__((vector_size(16)));
inline Floats wholePart(Floats a) { return __builtin_convertvector(__builtin_convertvector(a, Ints), Floats); }
#else
using Floats = float;
inline Floats wholePart(Floats a) { return static_cast<float>(static_cast<int>(a)); }
#endif

struct Lanes {
    static constexpr int count = sizeof(Floats) / 4;
    Floats v;
};

inline Lanes all(float a) { return {a - Floats{}}; }
inline Lanes load(const float* a) { Lanes lanes; std::memcpy(&lanes.v, a, sizeof(lanes.v)); return lanes; }
inline void store(Lanes a, float* to) { std::memcpy(to, &a.v, sizeof(a.v)); }
inline Lanes operator+(Lanes a, Lanes b) { return {a.v + b.v}; }
inline Lanes operator-(Lanes a, Lanes b) { return {a.v - b.v}; }
inline Lanes operator*(Lanes a, Lanes b) { return {a.v * b.v}; }
inline Lanes operator/(Lanes a, Lanes b) { return {a.v / b.v}; }
inline Lanes mulAdd(Lanes a, Lanes b, Lanes c) { return {a.v * b.v + c.v}; }
/// Both give `b` where `a` is not a number.
inline Lanes lesser(Lanes a, Lanes b) { return {a.v < b.v ? a.v : b.v}; }
inline Lanes greater(Lanes a, Lanes b) { return {a.v > b.v ? a.v : b.v}; }
/// Toward zero, for values that fit an int.
inline Lanes truncated(Lanes a) { return {wholePart(a.v)}; }
/// Less the nearest whole number.
inline Lanes wrapped(Lanes a) { return a - truncated(a + Lanes{a.v < 0.0F ? all(-0.5F).v : all(0.5F).v}); }

inline Lanes root(Lanes a)
{
    float values[Lanes::count];
    store(a, values);
    for (float& value : values)
        value = std::sqrt(value);
    return load(values);
}

/// kx · x + kz · z + phase, less a whole number. The sum is in double precision.
inline Lanes turnsAt(const double* x, const double* z, double kx, double kz, double phase)
{
    const auto inLane = [&](int i) {
        const double turns = kx * x[i] + kz * z[i] + phase;
        return static_cast<float>(turns - static_cast<double>(static_cast<std::int64_t>(turns)));
    };
#ifdef __GNUC__
    return {Floats{inLane(0), inLane(1), inLane(2), inLane(3)}};
#else
    return {inLane(0)};
#endif
}

/// The two codes of each node.
inline void gather(const unsigned short* codes, Lanes node, Lanes& first, Lanes& second)
{
    float values[3][Lanes::count];
    store(node, values[2]);
    for (int i = 0; i < Lanes::count; ++i) {
        values[0][i] = codes[2 * static_cast<int>(values[2][i])];
        values[1][i] = codes[2 * static_cast<int>(values[2][i]) + 1];
    }
    first = load(values[0]);
    second = load(values[1]);
}

} // namespace detail::portable

#if UNDINE_NEON
namespace detail::neon {

struct Lanes {
    static constexpr int count = 4;
    float32x4_t v;
};

inline Lanes all(float a) { return {vdupq_n_f32(a)}; }
inline Lanes load(const float* a) { return {vld1q_f32(a)}; }
inline void store(Lanes a, float* to) { vst1q_f32(to, a.v); }
inline Lanes operator+(Lanes a, Lanes b) { return {vaddq_f32(a.v, b.v)}; }
inline Lanes operator-(Lanes a, Lanes b) { return {vsubq_f32(a.v, b.v)}; }
inline Lanes operator*(Lanes a, Lanes b) { return {vmulq_f32(a.v, b.v)}; }
inline Lanes operator/(Lanes a, Lanes b) { return {vdivq_f32(a.v, b.v)}; }
inline Lanes mulAdd(Lanes a, Lanes b, Lanes c) { return {vfmaq_f32(c.v, a.v, b.v)}; }
inline Lanes root(Lanes a) { return {vsqrtq_f32(a.v)}; }
inline Lanes lesser(Lanes a, Lanes b) { return {vminnmq_f32(a.v, b.v)}; }
inline Lanes greater(Lanes a, Lanes b) { return {vmaxnmq_f32(a.v, b.v)}; }
inline Lanes truncated(Lanes a) { return {vrndq_f32(a.v)}; }
inline Lanes wrapped(Lanes a) { return a - Lanes{vrndnq_f32(a.v)}; }

inline float32x2_t halfOfTurnsAt(const double* x, const double* z, double kx, double kz, double phase)
{
    const float64x2_t turns = vfmaq_n_f64(vfmaq_n_f64(vdupq_n_f64(phase), vld1q_f64(z), kz), vld1q_f64(x), kx);
    return vcvt_f32_f64(vsubq_f64(turns, vrndnq_f64(turns)));
}

inline Lanes turnsAt(const double* x, const double* z, double kx, double kz, double phase)
{
    return {vcombine_f32(halfOfTurnsAt(x, z, kx, kz, phase), halfOfTurnsAt(x + 2, z + 2, kx, kz, phase))};
}

inline void gather(const unsigned short* codes, Lanes node, Lanes& first, Lanes& second)
{
    std::uint32_t words[Lanes::count];
    vst1q_u32(words, vcvtq_u32_f32(node.v));
    for (std::uint32_t& word : words)
        std::memcpy(&word, codes + 2 * std::size_t{word}, sizeof(word));
    const uint32x4_t both = vld1q_u32(words);
    first = {vcvtq_f32_u32(vandq_u32(both, vdupq_n_u32(0xffff)))};
    second = {vcvtq_f32_u32(vshrq_n_u32(both, 16))};
}

} // namespace detail::neon
#endif

#if UNDINE_X86
namespace detail::avx2 {

struct Lanes {
    static constexpr int count = 8;
    __m256 v;
};

UNDINE_AVX2 inline Lanes all(float a) { return {_mm256_set1_ps(a)}; }
UNDINE_AVX2 inline Lanes load(const float* a) { return {_mm256_loadu_ps(a)}; }
UNDINE_AVX2 inline void store(Lanes a, float* to) { _mm256_storeu_ps(to, a.v); }
UNDINE_AVX2 inline Lanes operator+(Lanes a, Lanes b) { return {_mm256_add_ps(a.v, b.v)}; }
UNDINE_AVX2 inline Lanes operator-(Lanes a, Lanes b) { return {_mm256_sub_ps(a.v, b.v)}; }
UNDINE_AVX2 inline Lanes operator*(Lanes a, Lanes b) { return {_mm256_mul_ps(a.v, b.v)}; }
UNDINE_AVX2 inline Lanes operator/(Lanes a, Lanes b) { return {_mm256_div_ps(a.v, b.v)}; }
UNDINE_AVX2 inline Lanes mulAdd(Lanes a, Lanes b, Lanes c) { return {_mm256_fmadd_ps(a.v, b.v, c.v)}; }
UNDINE_AVX2 inline Lanes root(Lanes a) { return {_mm256_sqrt_ps(a.v)}; }
UNDINE_AVX2 inline Lanes lesser(Lanes a, Lanes b) { return {_mm256_min_ps(a.v, b.v)}; }
UNDINE_AVX2 inline Lanes greater(Lanes a, Lanes b) { return {_mm256_max_ps(a.v, b.v)}; }
UNDINE_AVX2 inline Lanes truncated(Lanes a) { return {_mm256_round_ps(a.v, _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC)}; }
UNDINE_AVX2 inline Lanes wrapped(Lanes a) { return a - Lanes{_mm256_round_ps(a.v, _MM_FROUND_NO_EXC)}; }

UNDINE_AVX2 inline __m128 halfOfTurnsAt(const double* x, const double* z, double kx, double kz, double phase)
{
    const __m256d turns = _mm256_fmadd_pd(_mm256_set1_pd(kx), _mm256_loadu_pd(x),
                                          _mm256_fmadd_pd(_mm256_set1_pd(kz), _mm256_loadu_pd(z), _mm256_set1_pd(phase)));
    return _mm256_cvtpd_ps(_mm256_sub_pd(turns, _mm256_round_pd(turns, _MM_FROUND_NO_EXC)));
}

UNDINE_AVX2 inline Lanes turnsAt(const double* x, const double* z, double kx, double kz, double phase)
{
    return {_mm256_set_m128(halfOfTurnsAt(x + 4, z + 4, kx, kz, phase), halfOfTurnsAt(x, z, kx, kz, phase))};
}

UNDINE_AVX2 inline void gather(const unsigned short* codes, Lanes node, Lanes& first, Lanes& second)
{
    const __m256i both = _mm256_i32gather_epi32(reinterpret_cast<const int*>(codes), _mm256_cvttps_epi32(node.v), 4);
    first = {_mm256_cvtepi32_ps(_mm256_and_si256(both, _mm256_set1_epi32(0xffff)))};
    second = {_mm256_cvtepi32_ps(_mm256_srli_epi32(both, 16))};
}

} // namespace detail::avx2

// The masked forms are used where the plain ones make GCC 12 warn about its own header (GCC bug 105593).
namespace detail::avx512 {

struct Lanes {
    static constexpr int count = 16;
    __m512 v;
};

inline constexpr __mmask16 every = 0xffff;

UNDINE_AVX512 inline Lanes all(float a) { return {_mm512_set1_ps(a)}; }
UNDINE_AVX512 inline Lanes load(const float* a) { return {_mm512_loadu_ps(a)}; }
UNDINE_AVX512 inline void store(Lanes a, float* to) { _mm512_storeu_ps(to, a.v); }
UNDINE_AVX512 inline Lanes operator+(Lanes a, Lanes b) { return {_mm512_add_ps(a.v, b.v)}; }
UNDINE_AVX512 inline Lanes operator-(Lanes a, Lanes b) { return {_mm512_sub_ps(a.v, b.v)}; }
UNDINE_AVX512 inline Lanes operator*(Lanes a, Lanes b) { return {_mm512_mul_ps(a.v, b.v)}; }
UNDINE_AVX512 inline Lanes operator/(Lanes a, Lanes b) { return {_mm512_div_ps(a.v, b.v)}; }
UNDINE_AVX512 inline Lanes mulAdd(Lanes a, Lanes b, Lanes c) { return {_mm512_fmadd_ps(a.v, b.v, c.v)}; }
UNDINE_AVX512 inline Lanes root(Lanes a) { return {_mm512_maskz_sqrt_ps(every, a.v)}; }
UNDINE_AVX512 inline Lanes lesser(Lanes a, Lanes b) { return {_mm512_maskz_min_ps(every, a.v, b.v)}; }
UNDINE_AVX512 inline Lanes greater(Lanes a, Lanes b) { return {_mm512_maskz_max_ps(every, a.v, b.v)}; }
UNDINE_AVX512 inline Lanes truncated(Lanes a) { return a - Lanes{_mm512_reduce_ps(a.v, _MM_FROUND_TO_ZERO)}; }
UNDINE_AVX512 inline Lanes wrapped(Lanes a) { return {_mm512_reduce_ps(a.v, _MM_FROUND_NO_EXC)}; }

UNDINE_AVX512 inline __m256 halfOfTurnsAt(const double* x, const double* z, double kx, double kz, double phase)
{
    const __m512d turns = _mm512_fmadd_pd(_mm512_set1_pd(kx), _mm512_loadu_pd(x),
                                          _mm512_fmadd_pd(_mm512_set1_pd(kz), _mm512_loadu_pd(z), _mm512_set1_pd(phase)));
    return _mm512_maskz_cvtpd_ps(0xff, _mm512_reduce_pd(turns, _MM_FROUND_NO_EXC));
}

UNDINE_AVX512 inline Lanes turnsAt(const double* x, const double* z, double kx, double kz, double phase)
{
    return {_mm512_insertf32x8(_mm512_castps256_ps512(halfOfTurnsAt(x, z, kx, kz, phase)),
                               halfOfTurnsAt(x + 8, z + 8, kx, kz, phase), 1)};
}

UNDINE_AVX512 inline void gather(const unsigned short* codes, Lanes node, Lanes& first, Lanes& second)
{
    const __m512i both =
        _mm512_mask_i32gather_epi32(_mm512_setzero_si512(), every, _mm512_maskz_cvttps_epi32(every, node.v), codes, 4);
    first = {_mm512_maskz_cvtepi32_ps(every, _mm512_and_si512(both, _mm512_set1_epi32(0xffff)))};
    second = {_mm512_maskz_cvtepi32_ps(every, _mm512_maskz_srli_epi32(every, both, 16))};
}

} // namespace detail::avx512
#endif
// clang-format on

} // namespace undine

#endif
