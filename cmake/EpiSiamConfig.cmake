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

# Release 0.1 exported the built-in files and the Thai text under these names.
foreach(episiam_released IN ITEMS EpiSiam::episiam_io_resources_1 EpiSiam::episiam_io_resources_2)
    if(NOT TARGET ${episiam_released})
        add_library(${episiam_released} INTERFACE IMPORTED)
        target_link_libraries(${episiam_released} INTERFACE EpiSiam::episiam_io)
    endif()
endforeach()
unset(episiam_released)
