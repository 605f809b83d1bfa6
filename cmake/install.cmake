# What `cmake --install` puts where. Nothing installed names the prefix, so the tree can be moved.
# The component `prefix` holds what the .deb lays out in its own way; see package.cmake.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS steiner-span)
install(FILES completions/steiner-span.bash RENAME steiner-span
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
# Debian's zsh looks in vendor-completions under /usr, and in site-functions under /usr/local.
foreach(folder site-functions vendor-completions)
  install(FILES completions/_steiner-span DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/${folder})
endforeach()
install(FILES man/steiner-span.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 COMPONENT prefix)
install(FILES LICENSE TYPE DOC COMPONENT prefix)
install(FILES README.md TYPE DOC)
install(DIRECTORY docs data TYPE DOC)

install(DIRECTORY include/ TYPE INCLUDE FILES_MATCHING PATTERN "*.h")
write_basic_package_version_file(steiner-span-config-version.cmake COMPATIBILITY AnyNewerVersion)

# The library and the files that find it. Further arguments go to each install().
function(install_library component libdir)
  set(belonging COMPONENT ${component} ${ARGN})
  install(TARGETS steiner_span EXPORT ${component} LIBRARY DESTINATION ${libdir} ${belonging}
          INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(EXPORT ${component} NAMESPACE steiner-span:: FILE steiner-span-config.cmake
          DESTINATION ${libdir}/cmake/steiner-span ${belonging})
  install(FILES ${PROJECT_BINARY_DIR}/steiner-span-config-version.cmake
          DESTINATION ${libdir}/cmake/steiner-span ${belonging})

  get_filename_component(full_libdir ${libdir} ABSOLUTE BASE_DIR ${CMAKE_INSTALL_PREFIX})
  file(RELATIVE_PATH INCLUDEDIR_FROM_LIBDIR ${full_libdir} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
  configure_file(cmake/steiner-span.pc.in ${component}/steiner-span.pc @ONLY)
  install(FILES ${PROJECT_BINARY_DIR}/${component}/steiner-span.pc DESTINATION ${libdir}/pkgconfig
          ${belonging})
endfunction()

install_library(prefix ${CMAKE_INSTALL_LIBDIR})
