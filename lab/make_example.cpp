// colla-make-example resources/example: generates the performance of the bundled example.

#include "core/formats/input.h"
#include "core/formats/midi/midi.h"
#include "lab/material/performer.h"

#include <iostream>

int main(int argc, char** argv)
{
    if (argc != 2) {
        std::cerr << "usage: colla-make-example FOLDER\n";
        return 2;
    }
    try {
        const colla::Path folder = argv[1];
        colla::Warnings warnings;
        const colla::Score minuet = colla::InputFile(folder / "minuet.musicxml").score(warnings);
        colla::writeFile(folder / "minuet_generated.mid",
                         writeMidi(colla::synthetic::exampleOf(minuet).performance));
        return 0;
    } catch (const std::exception& error) {
        std::cerr << "colla-make-example: " << error.what() << '\n';
        return 1;
    }
}
