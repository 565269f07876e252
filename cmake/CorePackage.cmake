# The core as a CMake package: the install component "Development".

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/EpiSiam)

install(TARGETS ${EPISIAM_CORE_TARGETS} EXPORT EpiSiam COMPONENT Development
    ARCHIVE DESTINATION ${CMAKE_INSTALL_LIBDIR} COMPONENT Development
    OBJECTS DESTINATION ${CMAKE_INSTALL_LIBDIR}/episiam COMPONENT Development
    INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/episiam)
install(DIRECTORY core DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/episiam COMPONENT Development FILES_MATCHING PATTERN *.h)
install(EXPORT EpiSiam NAMESPACE EpiSiam:: FILE EpiSiamTargets.cmake DESTINATION ${package_folder} COMPONENT Development)
write_basic_package_version_file(EpiSiamConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/EpiSiamConfig.cmake ${PROJECT_BINARY_DIR}/EpiSiamConfigVersion.cmake
    DESTINATION ${package_folder} COMPONENT Development)
