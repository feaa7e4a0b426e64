cmake_minimum_required(VERSION 3.25)
project(Colla VERSION 0.2.0 LANGUAGES CXX
    DESCRIPTION "Editor and aligner for score-to-performance alignments")

option(COLLA_EDITOR "Build the editor, which needs Qt" ON)
option(COLLA_TESTS "Build the tests, with the editor" ON)
option(COLLA_LAB "Build the fits and benchmarks without the tests too; they need no Qt" OFF)
option(COLLA_MIDI_PORTS "Open MIDI ports, which needs RtMidi; the editor does" ON)
option(COLLA_PYTHON "Build the Python package in python/, which needs nanobind" OFF)
option(COLLA_WARNINGS_AS_ERRORS "Fail on any compiler warning" OFF)
option(COLLA_UNITY "Compile each folder as one; without it a small change builds sooner" ON)
set(COLLA_SANITIZE "" CACHE STRING "The sanitizers to build with, as -fsanitize takes them")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(COLLA_WARNINGS_AS_ERRORS)
    set(CMAKE_COMPILE_WARNING_AS_ERROR ON)
endif()

find_program(CCACHE ccache)
if(CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

# Indices are int, so sign conversions are by design. Fused multiply-add is off so that the
# aligner gives the same links on every processor.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
    -Wold-style-cast -Woverloaded-virtual -Wnon-virtual-dtor -Wno-missing-field-initializers
    -ffp-contract=off)

if(COLLA_SANITIZE)
    add_compile_options(-fsanitize=${COLLA_SANITIZE} -fno-sanitize-recover=all
        -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
    add_link_options(-fsanitize=${COLLA_SANITIZE})
endif()

# As Debian builds its programs. The C library's checks need optimised code.
if(LINUX AND CMAKE_BUILD_TYPE STREQUAL Release AND NOT COLLA_SANITIZE)
    set(COLLA_HARDENING -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2)
    add_link_options(LINKER:-z,relro,-z,now)
endif()

# Precompiled, these nearly halve the time of a build.
set(COLLA_COMMON_HEADERS <algorithm> <array> <cmath> <filesystem> <functional> <map> <memory>
    <numeric> <optional> <set> <span> <string> <unordered_map> <utility> <vector> <fmt/format.h>)

# Compiles the sources of each of a target's folders as one, which halves a build again.
function(colla_unite_folders target)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ${COLLA_UNITY} UNITY_BUILD_MODE GROUP)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "^/.*\\.cpp$")
    foreach(source IN LISTS sources)
        file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${source}/..)
        string(MAKE_C_IDENTIFIER ${folder} group)
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
endfunction()

include(packaging/libraries.cmake)
add_subdirectory(core)
if(COLLA_EDITOR)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Multimedia Svg LinguistTools)
    # moc 6.4 cannot parse the <concepts> of libstdc++, and has no need of it.
    set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)
    add_subdirectory(ui)
endif()
add_subdirectory(app)
if(COLLA_PYTHON)
    add_subdirectory(python)
endif()
if(NOT SKBUILD)
    add_subdirectory(packaging)
endif()
if(COLLA_LAB OR (COLLA_TESTS AND COLLA_EDITOR))
    add_subdirectory(lab)
endif()
if(COLLA_TESTS AND COLLA_EDITOR)
    enable_testing()
    add_subdirectory(tests)
elseif(COLLA_SANITIZE MATCHES fuzzer)
    add_subdirectory(tests/fuzz)
endif()
