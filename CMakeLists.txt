cmake_minimum_required(VERSION 3.25)
project(EpiSiam VERSION 0.1.0 LANGUAGES CXX DESCRIPTION "A workbench for compartmental epidemic models")

option(EPISIAM_TESTS "Build the tests" ON)
option(EPISIAM_BENCHMARKS "Build the benchmarks" OFF)
option(EPISIAM_WARNINGS_AS_ERRORS "Fail on any compiler warning" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

find_package(Threads REQUIRED)
find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED)
find_package(NLopt REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui Widgets Charts Svg LinguistTools)

include(cmake/Targets.cmake)
add_subdirectory(core)
add_subdirectory(widgets)
add_subdirectory(app)
include(cmake/Translations.cmake)

if(EPISIAM_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
