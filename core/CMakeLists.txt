episiam_layer(base base PUBLIC Threads::Threads)
episiam_layer(numeric numeric USES base PRIVATE $<BUILD_INTERFACE:Eigen3::Eigen> $<BUILD_INTERFACE:Boost::headers>)
episiam_layer(expr expr USES numeric)
episiam_layer(model model USES expr)
episiam_layer(solve solve USES model PRIVATE $<BUILD_INTERFACE:Boost::headers> hwy::hwy)
episiam_layer(symbolic symbolic USES expr)
episiam_layer(analysis analysis USES solve symbolic)
episiam_layer(data data USES model)
episiam_layer(infer infer USES analysis data PRIVATE NLopt::nlopt)
episiam_layer(control control USES infer PRIVATE NLopt::nlopt)
episiam_layer(text text USES data PUBLIC Qt6::Core)
episiam_layer(formats formats USES text control PRIVATE QuaZip::QuaZip PkgConfig::Sbml)
episiam_layer(project project USES formats)
episiam_layer(report report USES project)
episiam_layer(tasks tasks USES report)
episiam_layer(study study USES tasks)
episiam_only_through_tasks(episiam_study)

# core/io holds only the include paths that released programs use, and no layer may include them.
add_library(episiam_io INTERFACE)
target_link_libraries(episiam_io INTERFACE episiam_tasks)

target_precompile_headers(episiam_base PRIVATE <algorithm> <array> <cmath> <complex> <functional> <map> <memory> <mutex> <numeric>
    <optional> <set> <span> <stop_token> <string> <unordered_map> <variant> <vector>)
foreach(layer expr symbolic model solve analysis data infer control)
    target_precompile_headers(episiam_${layer} REUSE_FROM episiam_base)
endforeach()
target_precompile_headers(episiam_text PRIVATE <QCoreApplication> <QJsonObject> <QJsonArray> <QRegularExpression> <algorithm> <cmath>
    <complex> <functional> <map> <memory> <mutex> <set> <span> <stop_token> <unordered_map> <variant>)
foreach(layer project report tasks study)
    target_precompile_headers(episiam_${layer} REUSE_FROM episiam_text)
endforeach()
# The flags of its own libraries keep this layer from sharing those headers.
target_precompile_headers(episiam_formats PRIVATE $<TARGET_PROPERTY:episiam_text,PRECOMPILE_HEADERS>)
# Highway includes this file again for each instruction set.
set_source_files_properties(solve/lanes.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# The solver's inner loops gain a fifth from vectorising.
foreach(layer solve control)
    target_compile_options(episiam_${layer} PRIVATE $<$<AND:$<CONFIG:Release>,$<NOT:$<CXX_COMPILER_ID:MSVC>>>:-O3>)
endforeach()

file(GLOB built_in CONFIGURE_DEPENDS ../resources/*/* ../datasets/*.csv ../datasets/*.json)
qt_add_resources(episiam_formats built_in BASE ${PROJECT_SOURCE_DIR} PREFIX / FILES ${built_in} OUTPUT_TARGETS resources)
qt_add_translations(episiam_text TS_FILES ../translations/episiam_th.ts RESOURCE_PREFIX /translations LRELEASE_OPTIONS -silent
    OUTPUT_TARGETS translations)

# What other programs link, as EpiSiam::core.
add_library(episiam_core INTERFACE)
add_library(EpiSiam::core ALIAS episiam_core)
set_target_properties(episiam_core PROPERTIES EXPORT_NAME core)
target_link_libraries(episiam_core INTERFACE episiam_study)
target_compile_features(episiam_core INTERFACE cxx_std_20)
set(layers core base numeric expr model solve symbolic analysis data infer control text formats project report tasks study io)
list(TRANSFORM layers PREPEND episiam_)
set(EPISIAM_CORE_TARGETS ${layers} ${resources} ${translations} PARENT_SCOPE)
