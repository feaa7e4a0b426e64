cmake_minimum_required(VERSION 3.25)
project(CountLinks LANGUAGES CXX)

find_package(Colla 0.1 REQUIRED)
add_executable(count-links count_links.cpp)
target_link_libraries(count-links PRIVATE Colla::core)
