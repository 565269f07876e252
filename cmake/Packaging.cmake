# `cmake --install`, and the Debian package that `./run deb` makes.

set(CMAKE_INSTALL_DOCDIR ${CMAKE_INSTALL_DATAROOTDIR}/doc/episiam)
install(TARGETS episiam episiam-cli BUNDLE DESTINATION .)
install(FILES README.md README.th.md LICENSE.md TYPE DOC)
install(FILES packaging/copyright packaging/changelog TYPE DOC)
install(DIRECTORY docs examples TYPE DOC)
install(FILES datasets/README.md DESTINATION ${CMAKE_INSTALL_DOCDIR}/datasets)
install(FILES packaging/org.episiam.EpiSiam.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES packaging/org.episiam.EpiSiam.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES packaging/episiam.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages)
install(FILES resources/icons/episiam.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
foreach(program episiam episiam-cli)
    install(FILES packaging/episiam.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 RENAME ${program}.1)
endforeach()

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME episiam)
# The project has no address, which lintian counts as an error.
set(CPACK_PACKAGE_CONTACT "The EpiSiam project")
set(CPACK_PACKAGE_DESCRIPTION "Draw a model, fit it to data, forecast and plan, in Thai or English. EpiSiam
derives the reproduction number and the equilibria of any model, and holds
Thailand's COVID-19 figures. The package has the window (episiam), the command
line (episiam-cli) and the manual.")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "workbench for compartmental epidemic models")
set(CPACK_STRIP_FILES ON)
# The programs, without the core's headers and libraries.
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};Unspecified;/")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded while the program runs, so the linker does not know of them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-wayland, fonts-noto-core, libthai0")
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/packaging/debian_policy.cmake)
include(CPack)
