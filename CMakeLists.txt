cmake_minimum_required(VERSION 3.16)

file(STRINGS include/steiner_span.h VERSION_LINE REGEX "^#define SS_VERSION ")
string(REGEX MATCH "[0-9.]+" VERSION "${VERSION_LINE}")
project(steiner-span VERSION ${VERSION} LANGUAGES C
        DESCRIPTION "Light Steiner spanners in the plane, in 3-D and on the Earth")

find_package(PkgConfig REQUIRED)
pkg_check_modules(CMOCKA QUIET IMPORTED_TARGET cmocka)

option(STEINER_SPAN_TESTS "Build the tests; on by default when cmocka is there" ${CMOCKA_FOUND})
option(STEINER_SPAN_WERROR "Treat warnings as errors" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()
string(JOIN " " CMAKE_C_FLAGS_SANITIZE -O1 -g1 -fno-omit-frame-pointer
       -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_definitions(_XOPEN_SOURCE=700)
# Fused multiply-adds would make the output depend on the processor.
add_compile_options(-ffp-contract=off -fno-math-errno)
set(STRICT_WARNINGS -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes
    -Wmissing-prototypes -Wvla $<$<BOOL:${STEINER_SPAN_WERROR}>:-Werror>)

# 1.7.13 brought cJSON_ParseWithLength. src/base/arithmetic.c states the needs of arithmetic.
pkg_check_modules(CJSON REQUIRED IMPORTED_TARGET libcjson>=1.7.13)
pkg_check_modules(PROJ REQUIRED IMPORTED_TARGET proj)
find_package(Iconv REQUIRED)
pkg_check_modules(EXPAT REQUIRED IMPORTED_TARGET expat)
find_package(ZLIB REQUIRED)
find_package(Threads REQUIRED)
set(DEPENDENCIES PkgConfig::CJSON PkgConfig::EXPAT PkgConfig::PROJ Iconv::Iconv ZLIB::ZLIB
    Threads::Threads m)

# The program and the tests link this archive, so they run from anywhere and tests reach internals.
file(GLOB_RECURSE LIBRARY_SOURCES CONFIGURE_DEPENDS src/*.c)
file(GLOB_RECURSE CLI_SOURCES CONFIGURE_DEPENDS src/cli/*.c)
list(REMOVE_ITEM LIBRARY_SOURCES ${CLI_SOURCES})
add_library(steiner_span_core STATIC ${LIBRARY_SOURCES})
set_target_properties(steiner_span_core PROPERTIES
  POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden)
target_include_directories(steiner_span_core PUBLIC include PRIVATE src)
target_compile_options(steiner_span_core PRIVATE ${STRICT_WARNINGS})
target_link_libraries(steiner_span_core PUBLIC ${DEPENDENCIES})

# The installed library: the same objects, with only the public header's names exported. The
# soname stays as it is for as long as scripts/check-abi passes.
add_library(steiner_span SHARED $<TARGET_OBJECTS:steiner_span_core>)
add_dependencies(steiner_span steiner_span_core)
set_target_properties(steiner_span PROPERTIES LINKER_LANGUAGE C
  VERSION 1.${PROJECT_VERSION} SOVERSION 1)
target_link_libraries(steiner_span PRIVATE ${DEPENDENCIES})
if(NOT APPLE)
  target_link_options(steiner_span PRIVATE
    LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map)
endif()

add_executable(steiner-span ${CLI_SOURCES})
target_include_directories(steiner-span PRIVATE src/cli)
target_compile_options(steiner-span PRIVATE ${STRICT_WARNINGS})
target_link_libraries(steiner-span PRIVATE steiner_span_core)

include(cmake/viewer.cmake)
include(cmake/install.cmake)
include(cmake/package.cmake)
add_subdirectory(bench EXCLUDE_FROM_ALL)

if(STEINER_SPAN_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
