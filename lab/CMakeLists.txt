# The corpus as material, the fits and the benchmarks. Only those of the editor need Qt.
find_package(benchmark REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(sndfile REQUIRED IMPORTED_TARGET sndfile)

file(GLOB sources CONFIGURE_DEPENDS material/*.cpp)
add_library(colla_material STATIC ${sources})
target_link_libraries(colla_material PUBLIC colla_playback)
target_precompile_headers(colla_material PRIVATE ${COLLA_COMMON_HEADERS})

function(colla_add_lab_program name)
    file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
    add_executable(${name} ${sources})
    colla_unite_folders(${name})
    target_link_libraries(${name} PRIVATE colla_material)
endfunction()

colla_add_lab_program(colla-fit fit/*.cpp)
colla_add_lab_program(colla-fit-audio fit/audio/*.cpp)
colla_add_lab_program(colla-fit-follower fit/follower/*.cpp)
colla_add_lab_program(colla-fit-onsets fit/onsets/*.cpp)
colla_add_lab_program(colla-fit-piano fit/piano/*.cpp)
foreach(program IN ITEMS colla-fit colla-fit-audio colla-fit-follower colla-fit-onsets)
    target_compile_options(${program} PRIVATE -fno-math-errno)
endforeach()
target_compile_options(colla-fit-audio PRIVATE -fno-trapping-math)
set_source_files_properties(material/learner.cpp PROPERTIES
    COMPILE_OPTIONS "-fno-math-errno;-fno-trapping-math" SKIP_PRECOMPILE_HEADERS ON)
target_link_libraries(colla-fit-audio PRIVATE PkgConfig::sndfile)

colla_add_lab_program(colla-make-example make_example.cpp)

file(GLOB benchmarks CONFIGURE_DEPENDS bench/*.cpp)
foreach(file IN LISTS benchmarks)
    cmake_path(GET file STEM name)
    colla_add_lab_program(colla-bench-${name} ${file})
    target_precompile_headers(colla-bench-${name} REUSE_FROM colla_material)
endforeach()
target_link_libraries(colla-bench-speed PRIVATE benchmark::benchmark)
