#pragma once

#include <QCoreApplication>
#include <QFormLayout>
#include <QVariant>

#include <functional>

namespace colla::ui {

/// A page of the preferences, to which features add their rows. Each choice is kept as it is made.
class PreferenceForm : public QFormLayout {
    Q_OBJECT

public:
    enum class Page : std::uint8_t { General, Sound };
    using Choices = QList<std::pair<QString, QVariant>>;

    using QFormLayout::QFormLayout;

    /// A present value that is not among the choices is shown as not connected.
    void addChoice(const char* name, const QString& label, const Choices& choices,
                   const QVariant& present, const std::function<void(const QVariant&)>& choose);
    void addNote(const QString& text);
};

} // namespace colla::ui
