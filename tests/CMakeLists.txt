find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(benchmark REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(libzip REQUIRED IMPORTED_TARGET libzip)

add_library(colla_material STATIC support/corpus.cpp support/performer.cpp
    support/weights.cpp)
target_link_libraries(colla_material PUBLIC colla_core)

file(GLOB sources CONFIGURE_DEPENDS fit/*.cpp fit/*.h)
add_executable(colla-fit ${sources})
target_compile_options(colla-fit PRIVATE -fno-math-errno)
target_link_libraries(colla-fit PRIVATE colla_material)

file(GLOB sources CONFIGURE_DEPENDS fit/audio/*.cpp fit/audio/*.h)
add_executable(colla-fit-audio ${sources})
target_compile_options(colla-fit-audio PRIVATE -fno-math-errno -fno-trapping-math)
target_link_libraries(colla-fit-audio PRIVATE colla_material colla_playback)

add_executable(colla-make-example support/make_example.cpp)
target_link_libraries(colla-make-example PRIVATE colla_material)

add_executable(colla-bench-accuracy bench/accuracy.cpp)
target_link_libraries(colla-bench-accuracy PRIVATE colla_material)
add_executable(colla-bench-speed bench/speed.cpp)
target_link_libraries(colla-bench-speed PRIVATE colla_core benchmark::benchmark)

# The tests themselves need no speed, and build much faster unoptimised.
add_library(colla_testing STATIC support/testing.cpp)
target_compile_definitions(colla_testing PRIVATE COLLA_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_compile_options(colla_testing PUBLIC -O0)
target_link_libraries(colla_testing PUBLIC colla_material Qt6::Test)

add_library(colla_driver STATIC ui/editor_driver.cpp)
target_link_libraries(colla_driver PUBLIC colla_testing colla_ui)

# Each file FOLDER/NAME_test.cpp is a program, and the test FOLDER/NAME.
function(colla_add_tests folder library)
    file(GLOB files CONFIGURE_DEPENDS ${folder}/*_test.cpp)
    foreach(file IN LISTS files)
        cmake_path(GET file STEM program)
        add_executable(${program} ${file})
        set_target_properties(${program} PROPERTIES
            AUTOMOC ON RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
        target_link_libraries(${program} PRIVATE ${library})
        string(REPLACE _test "" name ${folder}/${program})
        add_test(NAME ${name} COMMAND ${program})
        set_tests_properties(${name} PROPERTIES
            ENVIRONMENT QT_QPA_PLATFORM=offscreen
            SKIP_REGULAR_EXPRESSION "Totals: [0-9]+ passed, 0 failed, [1-9][0-9]* skipped"
            TIMEOUT 600)
    endforeach()
endfunction()

colla_add_tests(core colla_testing)
colla_add_tests(app colla_testing)
colla_add_tests(ui colla_driver)

target_link_libraries(musicxml_test PRIVATE PkgConfig::libzip)
target_link_libraries(history_test PRIVATE rapidcheck)
target_compile_definitions(command_line_test PRIVATE COLLA_PROGRAM="$<TARGET_FILE:colla>")
add_dependencies(command_line_test colla)
