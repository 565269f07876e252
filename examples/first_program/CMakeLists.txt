cmake_minimum_required(VERSION 3.25)
project(FirstProgram LANGUAGES CXX)

find_package(EpiSiam 0.1 REQUIRED)
add_executable(first_program main.cpp)
target_link_libraries(first_program PRIVATE EpiSiam::core)

# The final sizes solve z = 1 - exp(-R0 z): 0.7968, 0.9405 and 0.9930 of the population.
enable_testing()
add_test(NAME final_sizes COMMAND first_program)
set_tests_properties(final_sizes PROPERTIES PASS_REGULAR_EXPRESSION "R0 2: 7968.*R0 3: 940[45].*R0 5: 9930")
