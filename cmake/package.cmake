# The `package` target makes a .deb, and `package_source` a source archive.
set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_MAINTAINER "The steiner-span authors <authors@steiner-span.invalid>"
    CACHE STRING "Who answers for the .deb; the default address leads nowhere")
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Reads points and writes a network that joins every pair within 1+epsilon of
its distance. Holds the program, the C library and its header.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE
    GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

# The component `deb` stands in for `prefix`, and follows Debian's policy.
set(CPACK_INSTALL_CMAKE_PROJECTS "${PROJECT_BINARY_DIR};${PROJECT_NAME};Unspecified;/"
                                 "${PROJECT_BINARY_DIR};${PROJECT_NAME};deb;/")
set(DEB ${PROJECT_BINARY_DIR}/deb)
set(DEB_ONLY COMPONENT deb EXCLUDE_FROM_ALL)
install_library(deb lib/${CMAKE_LIBRARY_ARCHITECTURE} EXCLUDE_FROM_ALL)
install(FILES LICENSE RENAME copyright TYPE DOC ${DEB_ONLY})

string(TIMESTAMP NOW "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${DEB}/changelog "${PROJECT_NAME} (${PROJECT_VERSION}) unstable; urgency=medium\n\n"
     "  * Version ${PROJECT_VERSION}.\n\n -- ${CPACK_DEBIAN_PACKAGE_MAINTAINER}  ${NOW}\n")

# Debian's policy asks for a trigger. CPack calls ldconfig itself unless it is given these scripts.
file(WRITE ${DEB}/triggers "activate-noawait ldconfig\n")
foreach(script postinst postrm)
  file(WRITE ${DEB}/${script} "#!/bin/sh\nset -e\n")
endforeach()
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${DEB}/triggers ${DEB}/postinst ${DEB}/postrm)

function(install_compressed file destination)
  get_filename_component(name ${file} NAME)
  install(CODE "execute_process(COMMAND gzip -9nc \"${file}\" OUTPUT_FILE \"${DEB}/${name}.gz\")"
          ${DEB_ONLY})
  install(FILES ${DEB}/${name}.gz DESTINATION ${destination} ${DEB_ONLY})
endfunction()
install_compressed(${DEB}/changelog ${CMAKE_INSTALL_DOCDIR})
install_compressed(${PROJECT_SOURCE_DIR}/man/steiner-span.1 ${CMAKE_INSTALL_MANDIR}/man1)

set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_SOURCE_PACKAGE_FILE_NAME ${PROJECT_NAME}-${PROJECT_VERSION})
# Anchored at the root, so that a checkout under some other "build" folder is not left out whole.
string(REGEX REPLACE "[][+.*?^$()|]" "\\\\\\0" ROOT_PATTERN "${PROJECT_SOURCE_DIR}")
set(CPACK_SOURCE_IGNORE_FILES "^${ROOT_PATTERN}/(build[^/]*|\\.git|\\.mypy_cache)(/|$)"
    "/__pycache__(/|$)" "\\.egg-info(/|$)" "/_CPack_Packages(/|$)")
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)
