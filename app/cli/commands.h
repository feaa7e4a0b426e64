#pragma once

#include "core/support/diagnostics.h"

#include <stdexcept>
#include <string>
#include <vector>

/// The commands of `colla`. Each returns its exit status, or throws Error for bad input and
/// WrongCall for a wrong call.
namespace colla::cli {

constexpr int kSuccess = 0;
constexpr int kBadInput = 1;
constexpr int kWrongCall = 2;

class WrongCall : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct AlignCall {
    std::string score;
    std::string performance;
    std::string output;
    std::string format;
    std::string review;
    std::string recording;
    std::string route = "auto";
    bool quiet = false;
    bool force = false;
};

struct ConvertCall {
    std::string input;
    std::string output;
    std::string format;
    std::string part; ///< "score", "performance", or empty for what the input is
    std::string route = "all";
};

struct InfoCall {
    std::string file;
    bool json = false;
};

struct CheckCall {
    std::vector<std::string> files;
};

struct EvaluateCall {
    std::string reference;
    std::string result;
    bool json = false;
};

int run(const AlignCall& call, Warnings& warnings);
int run(const ConvertCall& call, Warnings& warnings);
int run(const InfoCall& call, Warnings& warnings);
int run(const CheckCall& call, Warnings& warnings);
int run(const EvaluateCall& call, Warnings& warnings);

} // namespace colla::cli
