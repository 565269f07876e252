# Programs as a user of release 0.1 wrote them. They must go on compiling, linking and running, so mend the library
# when they do not, and never them.
cmake_minimum_required(VERSION 3.25)
project(ReleasedPrograms LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
find_package(EpiSiam 0.1 REQUIRED)
enable_testing()

# Each program links one of the released targets, and nothing else.
function(add_program name source target)
    add_executable(${name} ${source})
    target_link_libraries(${name} PRIVATE EpiSiam::${target})
    add_test(NAME ${name} COMMAND ${name})
endfunction()

foreach(layer base numeric expr symbolic model solve analysis data infer control io study)
    add_program(${layer} ${layer}.cpp episiam_${layer})
endforeach()
add_program(sbml sbml.cpp episiam_io)
add_program(core $<TARGET_OBJECTS:study> core)
add_dependencies(core study)
# Qt made these two, for the built-in files and the Thai text.
target_link_libraries(io PRIVATE EpiSiam::episiam_io_resources_1 EpiSiam::episiam_io_resources_2)

include(headers.cmake)
