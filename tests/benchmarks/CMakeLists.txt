find_package(benchmark REQUIRED)
add_executable(undine_benchmarks)
undine_sources(undine_benchmarks *.cpp)
target_link_libraries(undine_benchmarks PRIVATE undine_render benchmark::benchmark)
