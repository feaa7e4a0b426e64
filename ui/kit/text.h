#pragma once

#include "core/support/diagnostics.h"
#include "core/support/files.h"

#include <QCoreApplication>

class QLabel;

namespace colla::ui {

/// These two keep a name that is not UTF-8, which Qt's own file classes then cannot open.
QString toQString(const Path& path);
Path toPath(const QString& path);

/// For reading only.
QString shownName(const Path& path);

/// For a label that changes with each edit: the window is laid out anew only if its size changes.
void setSteadyText(QLabel& label, const QString& text);

/// The core's messages as plain text in the user's language.
class Text {
    Q_DECLARE_TR_FUNCTIONS(Text)

public:
    static QString of(const Phrase& phrase);
    /// Of the pattern of a phrase, in UTF-8.
    static std::string translation(const char* pattern);

    /// With the file's name and the line.
    static QString of(const Problem& problem);
};

} // namespace colla::ui
