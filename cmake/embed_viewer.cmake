# Usage: cmake -DFOLDER=src/viewer -DOUTPUT=viewer_page.c -P embed_viewer.cmake
# Joins the viewer's sources into one page, and writes what stands before and after its result as
# the C arrays of src/io/write/pictures/viewer_page.h.
cmake_minimum_required(VERSION 3.16)

# Appends a module to SCRIPT, after those that it imports. The modules then share one scope, so an
# import must take one line and rename nothing, and no two may define one name.
function(append_module name)
  if(name IN_LIST APPENDED)
    return()
  elseif(name IN_LIST ARGN)
    message(FATAL_ERROR "The viewer's modules import each other in a circle: ${ARGN};${name}")
  endif()
  file(READ "${name}" source)
  set(import "\nimport {[^}\n]*} from \"([a-z_./]+)\"")
  get_filename_component(folder "${name}" DIRECTORY)
  string(REGEX MATCHALL "${import}" lines "${source}")
  foreach(line IN LISTS lines)
    string(REGEX REPLACE "${import}" "\\1" imported "${line}")
    get_filename_component(imported "${folder}/${imported}" ABSOLUTE)
    append_module("${imported}" ${ARGN} "${name}")
  endforeach()
  string(REGEX REPLACE "${import};" "" source "${source}")
  set(SCRIPT "${SCRIPT}${source}\n" PARENT_SCOPE)
  set(APPENDED ${APPENDED} ${name} PARENT_SCOPE)
endfunction()

# As bytes, since C promises string literals of only 4,095 characters.
function(append_array name text)
  file(WRITE ${OUTPUT}.part "${text}")
  file(READ ${OUTPUT}.part digits HEX)
  file(REMOVE ${OUTPUT}.part)
  string(REPEAT "." 32 row)
  string(REGEX REPLACE "(${row})" "\\1\n" digits "${digits}")
  string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," bytes "${digits}")
  set(CODE "${CODE}\nconst unsigned char ${name}[] = {\n${bytes}0};\n" PARENT_SCOPE)
endfunction()

get_filename_component(main "${FOLDER}/main.js" ABSOLUTE)
append_module("${main}")
file(READ ${FOLDER}/style.css STYLE)
file(READ ${FOLDER}/page.html page)
string(REPLACE "@STYLE@" "${STYLE}" page "${page}")
string(REPLACE "@SCRIPT@" "${SCRIPT}" page "${page}")
string(REGEX MATCH "^(.*)@RESULT@(.*)$" page "${page}")
set(before "${CMAKE_MATCH_1}")
set(after "${CMAKE_MATCH_2}")

set(CODE "/* Made from src/viewer by embed_viewer.cmake. */\n#include \"io/write/pictures/viewer_page.h\"\n")
append_array(VIEWER_BEFORE_RESULT "${before}")
append_array(VIEWER_AFTER_RESULT "${after}")
file(WRITE ${OUTPUT} "${CODE}")
