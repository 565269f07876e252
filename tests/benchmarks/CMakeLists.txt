find_package(benchmark REQUIRED)

# Two programs, so that the window's memory is measured with nothing else in it.
add_executable(core_benchmarks core_benchmarks.cpp)
target_link_libraries(core_benchmarks PRIVATE episiam_tasks Boost::headers benchmark::benchmark_main)
target_compile_options(core_benchmarks PRIVATE -O3)
add_executable(window_benchmark window_benchmark.cpp)
target_link_libraries(window_benchmark PRIVATE episiam_workbench)

foreach(program core_benchmarks window_benchmark)
    episiam_compile_options(${program})
    set_target_properties(${program} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
endforeach()
add_custom_target(benchmarks DEPENDS core_benchmarks window_benchmark)
