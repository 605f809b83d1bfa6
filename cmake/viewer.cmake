# Compiles the viewer's page into the library. It takes no tool but CMake.
file(GLOB_RECURSE VIEWER_SOURCES CONFIGURE_DEPENDS
  src/viewer/*.js src/viewer/*.css src/viewer/*.html)
add_custom_command(OUTPUT viewer_page.c
  COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/src/viewer -DOUTPUT=viewer_page.c
          -P ${PROJECT_SOURCE_DIR}/cmake/embed_viewer.cmake
  DEPENDS ${VIEWER_SOURCES} cmake/embed_viewer.cmake VERBATIM)
target_sources(steiner_span_core PRIVATE ${PROJECT_BINARY_DIR}/viewer_page.c)
