# CPack runs this on the files that it is about to pack. Debian wants the changelog and the manual pages compressed,
# with no time stamp, and the same modes whatever the builder's umask.

set(root ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX})
file(GLOB pages ${root}/share/man/man1/*.1)
execute_process(COMMAND gzip --best --no-name ${root}/share/doc/episiam/changelog ${pages} COMMAND_ERROR_IS_FATAL ANY)
execute_process(COMMAND chmod --recursive u=rwX,go=rX ${root} COMMAND_ERROR_IS_FATAL ANY)
