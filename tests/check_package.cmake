# Installs the core, and builds and runs the example against that copy alone.

file(REMOVE_RECURSE ${WORK})
foreach(step
        "--install;${BUILD};--component;Development;--prefix;${WORK}/prefix"
        "-S;${EXAMPLE};-B;${WORK}/build;-G;${GENERATOR};-DCMAKE_PREFIX_PATH=${WORK}/prefix;-DCMAKE_CXX_COMPILER=${COMPILER};-DCMAKE_CXX_FLAGS=${FLAGS}"
        "--build;${WORK}/build")
    execute_process(COMMAND ${CMAKE_COMMAND} ${step} OUTPUT_QUIET COMMAND_ERROR_IS_FATAL ANY)
endforeach()
execute_process(COMMAND ${WORK}/build/first_program OUTPUT_VARIABLE printed COMMAND_ERROR_IS_FATAL ANY)
file(REMOVE_RECURSE ${WORK})

# The final sizes solve z = 1 - exp(-R0 z): 0.7968, 0.9405 and 0.9930 of the population.
if(NOT printed MATCHES "R0 2: 7968.*R0 3: 940[45].*R0 5: 9930")
    message(FATAL_ERROR "The example printed:\n${printed}")
endif()
