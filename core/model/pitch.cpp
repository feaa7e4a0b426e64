#include "core/model/pitch.h"

#include <array>
#include <cstdlib>
#include <string_view>

namespace colla {
namespace {

constexpr std::string_view kSteps = "CDEFGAB";
constexpr std::string_view kStepsByFifths = "FCGDAEB";

int modulo(int value, int divisor)
{
    return (value % divisor + divisor) % divisor;
}

int floorDivide(int value, int divisor)
{
    return (value - modulo(value, divisor)) / divisor;
}

} // namespace

Spelling Spelling::of(int pitch, int fifths)
{
    const int flattest = fifths - 3; // in C major: E flat up to G sharp
    Spelling spelling = onLineOfFifths(flattest + modulo(pitch * 7 - flattest, 12));
    if (std::abs(spelling.alter) > 1)
        spelling = onLineOfFifths(fifthsAboveC(spelling) - 6 * spelling.alter);
    spelling.octave += (pitch - spelling.pitch()) / 12;
    return spelling;
}

int Spelling::pitch() const
{
    constexpr std::array<int, 7> semitonesFromA{9, 11, 0, 2, 4, 5, 7};
    return 12 * (octave + 1) + semitonesFromA[step - 'A'] + alter;
}

Spelling Spelling::transposed(int steps, int semitones) const
{
    const int degree = static_cast<int>(kSteps.find(step)) + steps;
    Spelling moved{kSteps[modulo(degree, 7)], 0, octave + floorDivide(degree, 7)};
    moved.alter = pitch() + semitones - moved.pitch();
    return std::abs(moved.alter) > 2 ? of(pitch() + semitones) : moved;
}

std::string Spelling::name() const
{
    std::string text(1, step);
    for (int i = 0; i < std::abs(alter); ++i)
        text += alter > 0 ? "♯" : "♭";
    return text + std::to_string(octave);
}

Spelling onLineOfFifths(int fifths)
{
    return {kStepsByFifths[modulo(fifths + 1, 7)], floorDivide(fifths + 1, 7), 4};
}

int fifthsAboveC(const Spelling& spelling)
{
    return static_cast<int>(kStepsByFifths.find(spelling.step)) - 1 + 7 * spelling.alter;
}

int alterInKey(char step, int fifths)
{
    return floorDivide(fifths + 6 - static_cast<int>(kStepsByFifths.find(step)), 7);
}

bool isBlackKey(int pitch)
{
    constexpr unsigned blackKeys = 0b0101'0100'1010;
    return (blackKeys >> modulo(pitch, 12) & 1U) != 0;
}

} // namespace colla
