# Fails if OBJECTS use anything from the ENGINES libraries but what is listed here. Pages, commands and
# studies reach solvers, fitters and planners only through core/tasks. Includes cannot enforce that, since a
# project's settings are declared beside the functions that take them; so this reads the symbols, with NM.

cmake_minimum_required(VERSION 3.25)

set(allowed
    # These only read a result or a setting that is already there.
    "Comparison::goodness" "Comparison::notes" "Fit::settings" "Fit::verdict" "Stability::holds"
    "cancelled" "Response::parse" "rangeOrDefault" "[A-Za-z]+Options::validate"
    # These only edit a model's text.
    "withChangePoint" "withChangeMoved"
    # Closed forms and scores, which the logistic study sets beside the paper's own.
    "Logistic::[A-Za-z]+" "scoreOf" "lastValueForecasts")
list(JOIN allowed "|" allowed)

# The demangled names whose kind matches, without their arguments.
function(symbols result kind)
    execute_process(COMMAND ${NM} --demangle ${ARGN} OUTPUT_VARIABLE table COMMAND_ERROR_IS_FATAL ANY)
    string(REPLACE "[abi:cxx11]" "" table "${table}")
    string(REGEX MATCHALL " ${kind} episiam::[A-Za-z0-9_:~]+" names "${table}")
    list(TRANSFORM names REPLACE "^ . episiam::" "")
    list(REMOVE_DUPLICATES names)
    set(${result} "${names}" PARENT_SCOPE)
endfunction()

symbols(forbidden T --defined-only --extern-only ${ENGINES})
list(FILTER forbidden EXCLUDE REGEX "^(${allowed})$")
if(NOT forbidden)
    message(FATAL_ERROR "No symbols were read from ${ENGINES}.")
endif()
list(FILTER OBJECTS EXCLUDE REGEX "\\.[gp]ch$")
foreach(object IN LISTS OBJECTS)
    symbols(used U --undefined-only ${object})
    foreach(name IN LISTS used)
        if(name IN_LIST forbidden)
            cmake_path(GET object STEM source)
            message(SEND_ERROR "${source} calls ${name} directly. Call a task from core/tasks instead.")
        endif()
    endforeach()
endforeach()
