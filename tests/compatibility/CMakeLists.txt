cmake_minimum_required(VERSION 3.25)
project(Released LANGUAGES CXX)

find_package(Colla 0.1 REQUIRED)
add_executable(released released.cpp)
target_link_libraries(released PRIVATE Colla::core)
