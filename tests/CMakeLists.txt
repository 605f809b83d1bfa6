# Every test_NAME.c, at any depth, is a cmocka program. It is linked with tests/support, and with
# the other C files of its own folder and of the folders above it. Every test_NAME.py is a script.
# All run from the project's root, and ctest knows each by its path, such as graph/test_plane.
pkg_check_modules(CMOCKA REQUIRED IMPORTED_TARGET cmocka)
# Debian's Python modules belong to the system interpreter, whatever comes first on PATH.
find_program(TEST_PYTHON python3 HINTS /usr/bin)

file(GLOB SUPPORT_SOURCES CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${SUPPORT_SOURCES})
target_include_directories(test_support PUBLIC . ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(test_support PUBLIC steiner_span_core PkgConfig::CMOCKA)

function(link_helpers program folder)
  while(folder)
    string(MAKE_C_IDENTIFIER ${folder}_helpers helpers)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.c)
    list(FILTER sources EXCLUDE REGEX "/test_[^/]*$")
    if(sources AND NOT TARGET ${helpers})
      add_library(${helpers} OBJECT ${sources})
      target_link_libraries(${helpers} PRIVATE test_support)
    endif()
    if(sources)
      target_link_libraries(${program} PRIVATE ${helpers})
    endif()
    get_filename_component(folder "${folder}" DIRECTORY)
  endwhile()
endfunction()

file(GLOB_RECURSE C_TESTS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS test_*.c)
foreach(source ${C_TESTS})
  get_filename_component(name ${source} NAME_WE)
  get_filename_component(folder ${source} DIRECTORY)
  set(program ${name})
  if(TARGET ${program})
    string(MAKE_C_IDENTIFIER ${folder}_${name} program)
  endif()
  add_executable(${program} ${source})
  target_link_libraries(${program} PRIVATE test_support)
  link_helpers(${program} ${folder})
  add_test(NAME ${folder}/${name} COMMAND ${program} WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endforeach()

# See robust/ledger.h.
foreach(function malloc calloc realloc aligned_alloc strdup strndup free)
  target_link_options(robust_helpers INTERFACE LINKER:--wrap=${function})
endforeach()

file(GLOB_RECURSE PYTHON_TESTS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS test_*.py)
foreach(script ${PYTHON_TESTS})
  add_test(NAME ${script} COMMAND ${TEST_PYTHON} -B tests/support/run_script.py tests/${script}
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${script} PROPERTIES SKIP_RETURN_CODE 77 ENVIRONMENT
    "STEINER_SPAN=${PROJECT_BINARY_DIR}/steiner-span;PYTHONPATH=${CMAKE_CURRENT_SOURCE_DIR}/support")
endforeach()
