// count-links SCORE PERFORMANCE OUT: aligns the two, saves the result and says how much is linked.

#include <core/align/align_files.h>
#include <core/formats/output.h>

#include <iostream>

int main(int argc, char** argv)
{
    if (argc != 4) {
        std::cerr << "usage: count-links SCORE PERFORMANCE OUT\n";
        return 2;
    }
    try {
        colla::Warnings warnings;
        const colla::AlignedPiece piece =
            colla::alignFiles(colla::InputFile(argv[1]), colla::InputFile(argv[2]), warnings);
        colla::savePiece(piece, argv[3], colla::documentFormatOf(piece));
        for (const colla::Problem& warning : warnings)
            std::cerr << warning.text() << '\n';
        std::cout << piece.alignment.counts().linked << " of " << piece.score.notes.size()
                  << " notes are linked\n";
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
