# How every target of the project is set up.

set(light_optimisation $<$<AND:$<CONFIG:Release>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O1>)

function(episiam_compile_options target)
    target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
    set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${EPISIAM_WARNINGS_AS_ERRORS})
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8)
    else()
        # An aggregate's omitted members take their defaults on purpose. GCC 12 warns falsely of
        # overlapping copies in std::string's operator+, and of unset values inside std::optional; and a unity
        # build makes it take source files for headers.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Wno-missing-field-initializers
            $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict -Wno-maybe-uninitialized -Wno-subobject-linkage> $<$<CXX_COMPILER_ID:Clang>:-Wno-sign-conversion>)
    endif()
endfunction()

# The sources and headers in a folder and below it.
function(episiam_sources result folder)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    set(${result} ${files} PARENT_SCOPE)
endfunction()

# A library of the sources in `folder`. It may include only itself and what it USES, directly or not:
# all headers share one root, so the linker alone would not notice a cycle.
function(episiam_layer name folder)
    cmake_parse_arguments(PARSE_ARGV 2 layer "" "" "USES;PUBLIC;PRIVATE")
    cmake_path(ABSOLUTE_PATH folder NORMALIZE)
    episiam_sources(files ${folder})
    add_library(episiam_${name} STATIC ${files})
    episiam_compile_options(episiam_${name})

    cmake_path(RELATIVE_PATH folder BASE_DIRECTORY ${PROJECT_SOURCE_DIR} OUTPUT_VARIABLE visible)
    foreach(used IN LISTS layer_USES)
        get_target_property(inherited episiam_${used} EPISIAM_VISIBLE)
        list(APPEND visible ${inherited})
        target_link_libraries(episiam_${name} PUBLIC episiam_${used})
    endforeach()
    list(REMOVE_DUPLICATES visible)
    set_target_properties(episiam_${name} PROPERTIES EPISIAM_VISIBLE "${visible}")
    target_link_libraries(episiam_${name} PUBLIC ${layer_PUBLIC} PRIVATE ${layer_PRIVATE})

    list(JOIN visible "|" allowed)
    foreach(file IN LISTS files)
        file(STRINGS ${file} includes REGEX "^#include \"(core|widgets|app)/")
        list(FILTER includes EXCLUDE REGEX "\"(${allowed})/")
        if(includes)
            message(SEND_ERROR "${file} reaches outside its layer: ${includes}")
        endif()
    endforeach()
endfunction()

# The command that checks a target's objects: see CheckCalls.cmake.
function(episiam_call_check result target)
    set(engines solve analysis infer control)
    list(TRANSFORM engines REPLACE "(.+)" "$<TARGET_FILE:episiam_\\1>")
    list(JOIN engines "$<SEMICOLON>" engines)
    set(${result} ${CMAKE_COMMAND} -DNM=${CMAKE_NM} "-DENGINES=${engines}"
        "-DOBJECTS=$<JOIN:$<TARGET_OBJECTS:${target}>,$<SEMICOLON>>" -P ${PROJECT_SOURCE_DIR}/cmake/CheckCalls.cmake PARENT_SCOPE)
endfunction()

# The target fails to build if it calls a solver, a fitter or a planner other than through a task.
function(episiam_only_through_tasks target)
    if(CMAKE_NM)
        episiam_call_check(check ${target})
        add_dependencies(${target} episiam_control)
        add_custom_command(TARGET ${target} PRE_LINK COMMAND ${check} VERBATIM)
    endif()
endfunction()
