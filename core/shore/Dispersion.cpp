#include "core/shore/Dispersion.h"

#include <glm/glm.hpp>

#include <algorithm>
#include <array>

namespace undine {
namespace {

glm::vec4 solveDispersion(double relativeDepth)
{
    relativeDepth = std::max(relativeDepth, 1.01 / (greatestIndex * greatestIndex));
    double kh = relativeDepth / std::sqrt(std::tanh(relativeDepth)); // Eckart's guess, then Newton's method
    for (int i = 0; i < 8; ++i)
        kh -= (kh * std::tanh(kh) - relativeDepth) / (std::tanh(kh) + kh / std::pow(std::cosh(kh), 2));
    const double index = kh / relativeDepth;
    const double tanh = std::tanh(kh);
    const double groupShare = 0.5 + kh / std::sinh(2 * kh); // of the crests' speed
    const double stokes = (std::cosh(4 * kh) + 8 - 2 * tanh * tanh) / (8 * std::pow(std::sinh(kh), 4));
    const double perFrequency = index / groupShare / 2;
    return {index, std::sqrt(index / (2 * groupShare)),
            perFrequency * index * std::pow(kh / std::sinh(kh), 4) * (1 - tanh * tanh) / tanh,
            perFrequency * index * index * std::pow(tanh, 5) * stokes};
}

} // namespace

DepthEffect depthEffect(float relativeDepth)
{
    // A table even in the root of the depth, which is what the shallow-water speed follows.
    constexpr int steps = 1024;
    constexpr float deepRoot = 3;
    static const auto table = [] {
        std::array<glm::vec4, steps + 1> values{};
        for (int i = 0; i <= steps; ++i)
            values[i] = solveDispersion(std::pow(deepRoot * i / steps, 2));
        return values;
    }();
    const float place = std::sqrt(std::max(relativeDepth, 0.0F)) * (steps / deepRoot);
    if (!(place < steps))
        return {};
    const int below = static_cast<int>(place);
    const glm::vec4 value = glm::mix(table[below], table[below + 1], place - below);
    return {value.x, value.y, value.z, value.w};
}

} // namespace undine
