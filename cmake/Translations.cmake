# Thai is built into episiam_text. `cmake --build build -t translations` adds new strings to the .ts file.

set(ts ${PROJECT_SOURCE_DIR}/translations/episiam_th.ts)

# message("code", "text") is collected as translate("context", "text") would be, and Tr::later as Tr::tr.
set(EPISIAM_LUPDATE $<TARGET_FILE:Qt6::lupdate> -silent -locations none -no-obsolete -disable-heuristic sametext
    -disable-heuristic similartext -disable-heuristic number -tr-function-alias translate+=message,tr+=later -I ${PROJECT_SOURCE_DIR}
    ${PROJECT_SOURCE_DIR}/core ${PROJECT_SOURCE_DIR}/widgets ${PROJECT_SOURCE_DIR}/app)
add_custom_target(translations COMMAND ${EPISIAM_LUPDATE} -ts ${ts} VERBATIM)
