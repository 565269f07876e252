# Installs the core, builds the project in PROJECT against that copy alone, and runs its tests.

file(REMOVE_RECURSE ${WORK})
foreach(step
        "--install;${BUILD};--component;Development;--prefix;${WORK}/prefix"
        "-S;${PROJECT};-B;${WORK}/build;-G;${GENERATOR};-DCMAKE_PREFIX_PATH=${WORK}/prefix;-DCMAKE_CXX_COMPILER=${COMPILER};-DCMAKE_CXX_FLAGS=${FLAGS}"
        "--build;${WORK}/build;--parallel;1")
    execute_process(COMMAND ${CMAKE_COMMAND} ${step} OUTPUT_VARIABLE printed ERROR_VARIABLE printed RESULT_VARIABLE failed)
    if(failed)
        message(FATAL_ERROR "${printed}")
    endif()
endforeach()
execute_process(COMMAND ${CMAKE_CTEST_COMMAND} --test-dir ${WORK}/build --output-on-failure --no-tests=error COMMAND_ERROR_IS_FATAL ANY)
file(REMOVE_RECURSE ${WORK})
