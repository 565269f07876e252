# find_package(EpiSiam) gives the target EpiSiam::core.

include(CMakeFindDependencyMacro)
find_dependency(Threads)
find_dependency(NLopt)
find_dependency(hwy 1.0)
find_dependency(Qt6 6.4 COMPONENTS Core)
find_dependency(QuaZip-Qt6)
find_dependency(PkgConfig)
pkg_check_modules(Sbml REQUIRED QUIET IMPORTED_TARGET libsbml)

include(${CMAKE_CURRENT_LIST_DIR}/EpiSiamTargets.cmake)
