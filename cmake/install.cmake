# What `cmake --install` puts where. Nothing installed names the prefix, so the tree can be moved.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS steiner-span)
install(FILES man/steiner-span.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES completions/steiner-span.bash RENAME steiner-span
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
# Debian's zsh looks in vendor-completions under /usr, and in site-functions under /usr/local.
foreach(folder site-functions vendor-completions)
  install(FILES completions/_steiner-span DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/${folder})
endforeach()
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs data TYPE DOC)

install(TARGETS steiner_span EXPORT steiner-span INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/ TYPE INCLUDE FILES_MATCHING PATTERN "*.h")

set(PACKAGE_DIR ${CMAKE_INSTALL_LIBDIR}/cmake/steiner-span)
install(EXPORT steiner-span NAMESPACE steiner-span:: FILE steiner-span-config.cmake
        DESTINATION ${PACKAGE_DIR})
write_basic_package_version_file(steiner-span-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/steiner-span-config-version.cmake DESTINATION ${PACKAGE_DIR})

file(RELATIVE_PATH INCLUDEDIR_FROM_LIBDIR
     ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/steiner-span.pc.in steiner-span.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/steiner-span.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
