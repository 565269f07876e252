find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

episiam_sources(support_sources support)
add_library(episiam_test_support STATIC ${support_sources})
episiam_compile_options(episiam_test_support)
target_link_libraries(episiam_test_support PUBLIC episiam_figure episiam_study GTest::gtest GTest::gmock Qt6::Test Qt6::Widgets)
target_compile_definitions(episiam_test_support PUBLIC EPISIAM_SOURCE="${PROJECT_SOURCE_DIR}" EPISIAM_BIN="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
target_precompile_headers(episiam_test_support PRIVATE <gmock/gmock.h> <QApplication> <QJsonObject> <QJsonArray> <QTest> <random> <stop_token>)

# The tests themselves are not optimised: they would take longer to compile than to run.
function(episiam_tests name folder)
    episiam_sources(sources ${folder})
    add_executable(${name} ${sources})
    episiam_compile_options(${name})
    target_link_libraries(${name} PRIVATE episiam_test_support ${ARGN})
    target_precompile_headers(${name} REUSE_FROM episiam_test_support)
    target_compile_options(${name} PRIVATE ${unoptimised})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
    gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 PROPERTIES TIMEOUT ${test_seconds})
endfunction()
set(test_seconds 600)
if(CMAKE_BUILD_TYPE STREQUAL Sanitized)
    set(test_seconds 7200)
endif()
set(unoptimised $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0 -fPIC>)
target_compile_options(episiam_test_support PRIVATE ${unoptimised})

add_subdirectory(fuzz)
episiam_tests(core_tests core episiam_fuzz_readers)
episiam_tests(window_tests window episiam_workbench)
episiam_tests(cli_tests cli)
add_dependencies(cli_tests episiam-cli)
add_dependencies(window_tests episiam-cli)

add_library(direct_call OBJECT layers/direct_call.cpp)
episiam_compile_options(direct_call)
episiam_call_check(check direct_call)
add_test(NAME Layers.ADirectCallOfTheFitterIsRefused COMMAND ${check})
set_tests_properties(Layers.ADirectCallOfTheFitterIsRefused PROPERTIES PASS_REGULAR_EXPRESSION "calls fit directly")

add_test(NAME Translations.EveryStringHasThai
    COMMAND ${CMAKE_COMMAND} "-DLUPDATE=${EPISIAM_LUPDATE}" -DTS=${PROJECT_SOURCE_DIR}/translations/episiam_th.ts
            -P ${CMAKE_CURRENT_SOURCE_DIR}/check_translations.cmake)

# Built here too, so that the compiler and clang-tidy check it.
add_executable(first_program ../examples/first_program/main.cpp)
episiam_compile_options(first_program)
target_link_libraries(first_program PRIVATE EpiSiam::core)
set_target_properties(first_program PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

function(episiam_package_test name project)
    add_test(NAME Package.${name}
        COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/package/${name}
                -DPROJECT=${PROJECT_SOURCE_DIR}/${project} -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER}
                -DFLAGS=${CMAKE_CXX_FLAGS} -P ${CMAKE_CURRENT_SOURCE_DIR}/package/check.cmake)
    # Every installation writes its manifest to the same file. The cost makes ctest begin these early.
    set_tests_properties(Package.${name} PROPERTIES RESOURCE_LOCK installation COST 100)
endfunction()
episiam_package_test(TheExampleBuildsAgainstTheInstalledCore examples/first_program)
episiam_package_test(ReleasedProgramsStillBuildAndRun tests/package/release-0.1)

if(EPISIAM_BENCHMARKS)
    add_subdirectory(benchmarks)
endif()
