// For scripts/bench-runtimes, in a C++ export of the island. Prints microseconds for a height and for a step.
#include <undine/undine.hpp>

#include <chrono>
#include <fstream>
#include <iostream>

template <typename Work>
double timed(int count, const Work& work)
{
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < count; ++i)
        work(i);
    return std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now() - start).count() / count;
}

int main()
{
    std::ifstream file("data/island_water.bytes", std::ios::binary);
    const std::vector<unsigned char> bytes(std::istreambuf_iterator<char>(file), {});
    const undine::Package package(bytes.data(), bytes.size());
    const std::vector<undine::HullCell> cells = undine::hullCellsOf(undine::roundedBox({0.5, 0.3, 0.5}, 0));
    std::vector<undine::Body> crates(50);
    for (int i = 0; i < 50; ++i)
        crates[i].position = {3.0 * (i % 10) - 15, 0, 70 + 3 * std::floor(i / 10.0)};
    double sum = 0;
    const auto ask = [&](int i) { sum += undine::height(package.water(), i % 181 - 90, 40 + i % 53, i / 60.0); };
    const auto step = [&](int i) {
        for (undine::Body& crate : crates)
            undine::stepBody(crate, {cells.data(), cells.size()}, package.water(), i / 60.0, 1 / 60.0);
    };
    std::cout << timed(50000, ask) << ' ' << timed(200, step) << '\n';
    return package.isValid() && std::isfinite(sum) ? 0 : 1;
}
