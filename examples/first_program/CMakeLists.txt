cmake_minimum_required(VERSION 3.25)
project(FirstProgram LANGUAGES CXX)

find_package(EpiSiam 0.1 REQUIRED)
add_executable(first_program main.cpp)
target_link_libraries(first_program PRIVATE EpiSiam::core)
